package dev.laydown.model.orders;

import dev.laydown.model.CalendarDay;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * One thing for the buyer to do, about one delivery.
 *
 * @param items the lines that it concerns
 * @param by the last day on which to do it; it may have passed
 * @param to the day on which the items are to come; empty when none is to come
 * @param neededFrom the day on whose morning work first needs them, if any does
 * @param whole whether the items are all the lines of their truck
 */
public record Action(
        Kind kind,
        List<Item> items,
        int by,
        Optional<CalendarDay> to,
        Reason reason,
        OptionalInt neededFrom,
        boolean whole) {
    /** Of two with the same last day, the first here is the more urgent. */
    public enum Kind {
        CHASE,
        EXPEDITE,
        MOVE,
        SPLIT,
        CANCEL,
        CUT,
        PLACE
    }

    /** Why it is asked. */
    public enum Reason {
        ORDER_DAY_COMES,
        OVERDUE,
        /** Work runs short before any order can come. The plan does not count on the supplier's help. */
        RUNS_SHORT,
        POUR_MOVED,
        /** A holiday or a closure. */
        DAY_CLOSED,
        NEEDED_SOONER,
        /** The plan counts on the move, which leaves room for what is needed first. */
        MAKES_ROOM,
        /** The plan does not count on the move, and so overfills a yard. */
        OVERFILLS,

        NOT_NEEDED
    }

    /** {@code quantity} is what to order, chase, move or cancel; or what is left after a cut. */
    public record Item(OrderLine line, BigFraction quantity) {}

    public static final Comparator<Action> MOST_URGENT_FIRST = Comparator.comparingInt(Action::by)
            .thenComparing(Action::kind)
            .thenComparingInt(action -> action.head().due());

    public Action {
        items = List.copyOf(items);
    }

    /** The line that speaks for the delivery. */
    public OrderLine head() {
        return items.get(0).line();
    }

    public boolean concerns(OrderLine line) {
        return items.stream().anyMatch(item -> item.line().key().equals(line.key()));
    }
}
