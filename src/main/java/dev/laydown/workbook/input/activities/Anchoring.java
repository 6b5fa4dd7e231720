package dev.laydown.workbook.input.activities;

import dev.laydown.model.Activity;
import dev.laydown.model.Actuals;
import dev.laydown.model.Link;
import dev.laydown.model.Slot;
import dev.laydown.schedule.LinkOrder;
import dev.laydown.text.English;
import dev.laydown.workbook.input.cells.Days;
import dev.laydown.workbook.input.cells.ReadingLog;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Makes the early schedule agree with the scheduler's dates. Whole days alone would lose about half of
 * them, mostly through part days. So no activity starts before its date, and a lag that the dates contradict is
 * shortened. Only the scheduler's own dates are compared, so that progress typed since still pushes later work.
 */
public final class Anchoring {
    private static final int MOST_NAMED = 20;

    private final List<ScheduledDates.Period> periods;
    private final List<Optional<Slot>> slots;
    private final List<Activity> anchored;
    private final List<String> shortened = new ArrayList<>();

    /** The activities' links must be free of loops. */
    public Anchoring(List<Activity> activities, List<ScheduledDates.Period> periods) {
        this.periods = periods;
        slots = new ArrayList<>(Collections.nCopies(activities.size(), Optional.empty()));
        BitSet followed = new BitSet();
        activities.forEach(activity -> activity.links().forEach(link -> followed.set(link.predecessor())));
        for (int i : LinkOrder.sort(activities.stream().map(Activity::links).toList())) {
            Activity activity = activities.get(i);
            slots.set(
                    i,
                    activity.duration() == 0
                            ? milestone(activity, periods.get(i), followed.get(i))
                            : work(activity, periods.get(i)));
        }
        anchored = IntStream.range(0, activities.size())
                .mapToObj(i -> anchor(i, activities.get(i)))
                .toList();
    }

    public List<Activity> activities() {
        return anchored;
    }

    private static Optional<Slot> work(Activity activity, ScheduledDates.Period period) {
        int days = period.days().orElse(activity.duration());
        return period.start()
                .map(day -> day.onOrAfter() - 1)
                .or(() -> period.finish().map(day -> day.onOrBefore() - days))
                .map(begin -> new Slot(begin, begin + days, 0, 0).countedIn(activity.workdays(), false));
    }

    /**
     * A Start alone is that morning, and a Finish alone that evening. Given both, it falls where its predecessors put it;
     * failing that, in the morning if anything follows it.
     */
    private Optional<Slot> milestone(Activity activity, ScheduledDates.Period period, boolean followed) {
        Optional<Slot> morning = period.start().map(day -> instant(activity, day.onOrAfter() - 1));
        Optional<Slot> evening = period.finish().map(day -> instant(activity, day.onOrBefore()));
        if (morning.isEmpty() || evening.isEmpty()) {
            return morning.or(() -> evening);
        }
        int slack = activity.links().stream()
                .flatMap(
                        link -> slots
                                .get(link.predecessor())
                                .map(before -> morning.get().slack(link, before))
                                .stream())
                .min(Comparator.naturalOrder())
                .orElse(Integer.MAX_VALUE);
        return slack == 0 || (slack > 0 && followed) ? morning : evening;
    }

    private static Slot instant(Activity milestone, int close) {
        return new Slot(close, close, 0, 0).countedIn(milestone.workdays(), false);
    }

    /** With one date only, an activity waits for it but may still be pushed. */
    private Activity anchor(int i, Activity activity) {
        if (slots.get(i).isEmpty()) {
            return activity;
        }
        Slot slot = slots.get(i).orElseThrow();
        ScheduledDates.Period period = periods.get(i);
        List<Link> links = activity.links().stream()
                .map(link -> slots.get(link.predecessor())
                        .filter(unused -> period.complete() || activity.duration() == 0)
                        .map(before -> fitted(link, before, slot))
                        .orElse(link))
                .toList();
        if (!links.equals(activity.links())) {
            shortened.add(activity.id());
        }
        int begin = slot.inOwnDays().begin();
        boolean morning = activity.duration() == 0
                && period.start().filter(day -> day.onOrAfter() == begin + 1).isPresent();
        return activity.withLinks(links)
                .withTiming(activity.timing().withMorning(morning))
                .notBeforeOwnDay(begin + 1);
    }

    /** An overlap counts the predecessor's days, so that it stays the same part of that work wherever the two go. */
    private static Link fitted(Link link, Slot before, Slot slot) {
        Link fitted = link;
        for (int slack = slot.slack(link, before); slack < 0; slack = slot.slack(fitted, before)) {
            int lag = fitted.lag() + (link.plain(before.workdays(), slot.workdays()) ? slack : -1);
            fitted = new Link(
                    link.predecessor(),
                    link.type(),
                    lag,
                    lag < 0 && link.lag() >= 0 ? before.workdays() : link.lagDays());
        }
        return fitted;
    }

    /** Says how many of the activities that are not done stand on their dates in the early schedule, and names the rest. */
    public void tell(List<Activity> activities, List<Slot> early, ReadingLog account) {
        List<Integer> dated = IntStream.range(0, activities.size())
                .filter(i -> slots.get(i).isPresent() && !(activities.get(i).actuals() instanceof Actuals.Finished))
                .boxed()
                .toList();
        if (dated.isEmpty()) {
            return;
        }
        List<String> lost = dated.stream()
                .filter(i -> !keeps(i, activities.get(i), early.get(i).inOwnDays()))
                .map(i -> activities.get(i).id())
                .toList();
        account.notKept(lost);
        account.ofSchedule(String.format(
                        Locale.ROOT,
                        "Scheduled dates kept, before any move: %,d of %s.",
                        dated.size() - lost.size(),
                        English.count(dated.size(), "unfinished activity"))
                + (lost.isEmpty() ? "" : " Not kept: " + English.some(lost, MOST_NAMED) + "."));
        List<String> open = activities.stream()
                .filter(activity -> !activity.started())
                .map(Activity::id)
                .filter(Set.copyOf(shortened)::contains)
                .toList();
        if (!open.isEmpty()) {
            account.ofSchedule(
                    "Where the dates break a link, the dates were kept: " + English.some(open, MOST_NAMED / 2) + ".");
        }
    }

    /** A date on a day off cannot be kept by work, though a milestone loses nothing by it. */
    private boolean keeps(int i, Activity activity, Slot early) {
        Slot slot = slots.get(i).orElseThrow().inOwnDays();
        ScheduledDates.Period period = periods.get(i);
        Optional<Days.Day> start = period.start().filter(unused -> !activity.started());
        return early.end() == slot.end()
                && (activity.started() || early.begin() == slot.begin())
                && (activity.duration() == 0
                        || Stream.concat(start.stream(), period.finish().stream())
                                .allMatch(day -> day.onOrAfter() == day.onOrBefore()));
    }
}
