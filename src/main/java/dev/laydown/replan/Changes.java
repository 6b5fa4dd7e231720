package dev.laydown.replan;

import dev.laydown.orders.Pairing;
import dev.laydown.progress.OrderLine;
import dev.laydown.progress.Past;
import dev.laydown.progress.Run;
import dev.laydown.progress.Today;
import dev.laydown.result.Order;
import dev.laydown.result.Slot;
import dev.laydown.site.Activity;
import dev.laydown.site.Actuals;
import dev.laydown.site.CalendarDay;
import dev.laydown.site.Site;
import dev.laydown.site.WorkCalendar;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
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

    /** An order of the earlier plan, with the day and date that it was due on then. */
    public record Before(OrderLine line, CalendarDay due) {}

    /** An order as it was and as it is. A new one has no past, and a dropped or cancelled one no present. */
    public record OrderChange(Kind kind, Optional<Before> was, Optional<OrderLine> now) {
        /** As it is, or else as it was. */
        public OrderLine line() {
            return now.orElseGet(() -> was.orElseThrow().line());
        }
    }

    /** An activity that is not finished and is no longer where the earlier plan had it, on the days and dates given. */
    public record Move(int activity, CalendarDay startWas, CalendarDay finishWas, Slot now) {}

    /** {@code lines} are all of today's orders. */
    public static Changes of(Today today, Past past, List<Slot> slots, List<OrderLine> lines) {
        return new Changes(
                past.saved().run(),
                Order.cost(today.stillToPlace(past)),
                orders(
                        today,
                        past,
                        lines.stream()
                                .filter(line -> line.standing() != OrderLine.Standing.MISSED)
                                .toList()),
                moves(today.site(), past, slots));
    }

    private static List<OrderChange> orders(Today today, Past past, List<OrderLine> lines) {
        Pairing<OrderLine> pairs = past.pair(lines);
        IntFunction<Before> before = k -> new Before(past.lines().get(k), past.due(k));
        List<OrderChange> changes = new ArrayList<>();
        for (int k = 0; k < lines.size(); k++) {
            OrderLine now = lines.get(k);
            Optional<Before> was = pairs.indexBefore(k).map(before::apply);
            kind(today.site(), was, now)
                    .ifPresent(kind -> changes.add(
                            new OrderChange(kind, was, Optional.of(now).filter(OrderLine::coming))));
        }
        List<Order> open = today.stillToPlace(past);
        pairs.gone().stream()
                .map(before::apply)
                .filter(was -> was.line().coming()
                        && (was.line().day() > today.site().statusDay()
                                || open.contains(was.line().order())))
                .forEach(was -> changes.add(new OrderChange(Kind.DROPPED, Optional.of(was), Optional.empty())));
        changes.sort(Comparator.comparingInt(change -> change.line().day()));
        return changes;
    }

    private static Optional<Kind> kind(Site site, Optional<Before> before, OrderLine now) {
        if (!now.coming()) {
            return before.filter(was -> now.standing() == OrderLine.Standing.CANCELLED
                            && was.line().listed())
                    .map(unused -> Kind.CANCELLED);
        }
        if (now.standing() == OrderLine.Standing.OVERDUE) {
            return Optional.of(Kind.OVERDUE);
        }
        if (before.filter(was -> was.line().listed()).isEmpty()) {
            return Optional.of(Kind.NEW);
        }
        OrderLine was = before.orElseThrow().line();
        // A placed order keeps its date though that has become a holiday.
        boolean moved =
                now.unplaced() ? !before.orElseThrow().due().is(now.due(), site.calendar()) : was.due() != now.due();
        if (was.ordered().equals(now.ordered())) {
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
