package dev.laydown.progress;

import dev.laydown.orders.Pairing;
import java.util.List;
import java.util.function.Predicate;

/** Tells which order of an earlier plan each of today's orders is. */
public final class OrderPairs {
    /** Two orders this many days apart, or fewer, may be one that has moved. */
    public static final int NEAR = 10;

    private OrderPairs() {}

    /** By PO number, then by day and quantity, and then by nearness. */
    public static Pairing<OrderLine> of(List<OrderLine> before, List<OrderLine> after, int statusDay) {
        Predicate<OrderLine> numbered = line -> !line.poNumber().isEmpty();
        return new Pairing<>(before, after)
                .by(numbered, line -> List.of(line.material(), line.poNumber(), line.due(), line.ordered()))
                .nearest(
                        line -> List.of(line.material(), line.poNumber()),
                        (was, now) -> numbered.test(was),
                        OrderPairs::apart)
                .by(line -> List.of(
                        line.material(),
                        line.due(),
                        line.ordered(),
                        line.order().isNew()))
                .nearest(
                        line -> List.of(line.material(), line.due(), line.ordered()),
                        (was, now) -> !now.order().isNew(),
                        OrderPairs::apart)
                .nearest(OrderLine::material, (was, now) -> placedOtherwise(was, now, statusDay), OrderPairs::apart)
                .nearest(OrderLine::material, (was, now) -> replanned(was, now, statusDay), OrderPairs::apart);
    }

    /** A placed order stands for one that was due to be placed, or for one without a number whose row was changed. */
    private static boolean placedOtherwise(OrderLine was, OrderLine now, int statusDay) {
        if (now.order().isNew() || !was.poNumber().isEmpty()) {
            return false;
        }
        return was.unplaced()
                ? apart(was, now) == 0 || (was.order().orderDay() < statusDay && apart(was, now) <= NEAR)
                : now.poNumber().isEmpty() || apart(was, now) <= NEAR;
    }

    private static boolean replanned(OrderLine was, OrderLine now, int statusDay) {
        return was.unplaced()
                && was.coming()
                && was.day() >= statusDay
                && now.order().isNew()
                && now.coming()
                && apart(was, now) <= NEAR;
    }

    private static int apart(OrderLine was, OrderLine now) {
        return Math.abs(was.due() - now.due());
    }
}
