package dev.laydown.exchange.export;

import dev.laydown.model.Activity;
import dev.laydown.model.CalendarDay;
import dev.laydown.model.Site;
import dev.laydown.model.Slot;
import dev.laydown.schedule.Network;
import dev.laydown.weekly.progress.Past;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * An activity that the plan has taken off its early dates.
 *
 * @param index its place among the site's activities
 * @param start its new start; empty if only a pause sets it apart
 * @param paused whether the plan pauses it, which no constraint can say
 */
record Move(int index, Activity activity, Optional<CalendarDay> start, boolean paused) {
    /** {@code site} is as it stands today, and the plan was made for it. */
    static List<Move> all(Site site, Past plan) {
        Network network = new Network(site);
        List<Slot> early = network.earlySchedule().slots();
        List<Move> moves = new ArrayList<>();
        for (int i = 0; i < early.size(); i++) {
            Activity activity = site.activities().get(i);
            Slot slot = plan.slot(i).orElseThrow();
            int delay = network.delay(slot, i);
            if (delay > 0) {
                int later = activity.started()
                        ? 0
                        : slot.inOwnDays().begin() - early.get(i).inOwnDays().begin();
                moves.add(new Move(
                        i,
                        activity,
                        Optional.of(new CalendarDay(slot.startDay(), slot.startDate(site, activity)))
                                .filter(unused -> later > 0),
                        delay > later));
            }
        }
        return moves;
    }
}
