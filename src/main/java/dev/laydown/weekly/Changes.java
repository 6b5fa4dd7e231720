package dev.laydown.weekly;

import dev.laydown.model.Activity;
import dev.laydown.model.Actuals;
import dev.laydown.model.CalendarDay;
import dev.laydown.model.Exact;
import dev.laydown.model.Site;
import dev.laydown.model.Slot;
import dev.laydown.model.WorkCalendar;
import dev.laydown.model.orders.OrderLine;
import dev.laydown.model.orders.Stage;
import dev.laydown.weekly.progress.Past;
import dev.laydown.weekly.progress.Run;
import dev.laydown.weekly.progress.Today;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * What differs from the plan of the status date before.
 *
 * @param openCost the trucks of that plan that were still to order
 * @param orders of all that are or were still to come, new or placed, by delivery day
 */
public record Changes(Run before, BigFraction openCost, List<OrderChange> orders, List<Move> moves) {
    /** What has happened to an order. */
    public enum Kind {
        NEW,
        MOVED,
        RESIZED,
        MOVED_AND_RESIZED,
        /** It is due, and has not all come. */
        OVERDUE,
        /** It was not placed and is no longer wanted, or its row has left Placed Orders. */
        DROPPED,
        CANCELLED
    }

    /** An order as it was and as it is. A new one has no past, and a dropped or cancelled one no present. */
    public record OrderChange(Kind kind, Optional<OrderLine> was, Optional<OrderLine> now) {
        /** As it is, or else as it was. */
        public OrderLine line() {
            return now.orElseGet(was::orElseThrow);
        }
    }

    /** An activity that is not finished and is no longer where the earlier plan had it, on the days and dates given. */
    public record Move(int activity, CalendarDay startWas, CalendarDay finishWas, Slot now) {}

    /** {@code lines} are all of today's orders. */
    public static Changes of(Today today, Past past, List<Slot> slots, List<OrderLine> lines) {
        return new Changes(
                past.saved().run(),
                Exact.sum(today.stillToPlace(past).stream()
                        .map(line -> line.planning().cost())
                        .toList()),
                orders(today, past, lines),
                moves(today.site(), past, slots));
    }

    /** How many deliveries changed, however many lines each has. */
    public int deliveries() {
        return (int)
                orders.stream().map(change -> change.line().id()).distinct().count();
    }

    public static List<OrderChange> orders(Today today, Past past, List<OrderLine> lines) {
        List<OrderChange> changes = new ArrayList<>();
        Set<OrderLine.Key> present = new HashSet<>();
        for (OrderLine now : lines) {
            if (now.stage() != Stage.MISSED) {
                present.add(now.key());
                kind(past.was(now), now)
                        .ifPresent(kind -> changes.add(new OrderChange(
                                kind,
                                past.was(now),
                                Optional.of(now).filter(line -> line.stage().coming()))));
            }
        }
        Set<OrderLine> open = Set.copyOf(today.stillToPlace(past));
        past.lines().stream()
                .filter(was -> was.stage().coming()
                        && !present.contains(was.key())
                        && (was.planning().expected().number() > today.site().statusDay() || open.contains(was)))
                .forEach(was -> changes.add(new OrderChange(Kind.DROPPED, Optional.of(was), Optional.empty())));
        changes.sort(Comparator.comparingInt(change -> change.line().due()));
        return changes;
    }

    private static Optional<Kind> kind(Optional<OrderLine> before, OrderLine now) {
        Optional<OrderLine> was = before.filter(line -> line.stage().listed());
        if (!now.stage().coming()) {
            return was.filter(unused -> now.stage() == Stage.CANCELLED).map(unused -> Kind.CANCELLED);
        }
        if (now.stage() == Stage.OVERDUE || was.isEmpty()) {
            return Optional.of(now.stage() == Stage.OVERDUE ? Kind.OVERDUE : Kind.NEW);
        }
        boolean moved = !was.get().terms().due().sameAs(now.terms().due());
        if (was.get().quantity().equals(now.quantity())) {
            return Optional.of(Kind.MOVED).filter(unused -> moved);
        }
        return Optional.of(moved ? Kind.MOVED_AND_RESIZED : Kind.RESIZED);
    }

    static List<Move> moves(Site site, Past past, List<Slot> slots) {
        List<Move> moves = new ArrayList<>();
        Optional<WorkCalendar> calendar = site.calendar();
        int status = site.statusDay();
        for (int i = 0; i < slots.size(); i++) {
            Slot now = slots.get(i);
            Activity activity = site.activities().get(i);
            boolean behindUs =
                    activity.actuals() instanceof Actuals.Finished || (activity.duration() == 0 && now.end() <= status);
            if (!behindUs && past.work(i).isPresent()) {
                Slot was = past.work(i).orElseThrow().slot();
                Move move = new Move(
                        i, past.saved().day(was.startDay()), past.saved().day(was.end()), now);
                if (!move.startWas().is(now.startDay(), calendar)
                        || !move.finishWas().is(now.end(), calendar)
                        || !samePause(past.slot(i).orElseThrow(), now, status)) {
                    moves.add(move);
                }
            }
        }
        return moves;
    }

    private static boolean samePause(Slot a, Slot b, int status) {
        return a.idleAfter(status) == b.idleAfter(status)
                && (a.idleAfter(status) == 0 || a.pauseAfter() + a.pauseLength() == b.pauseAfter() + b.pauseLength());
    }
}
