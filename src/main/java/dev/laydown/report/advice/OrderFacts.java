package dev.laydown.report.advice;

import dev.laydown.model.Exact;
import dev.laydown.model.Order;
import dev.laydown.model.Site;
import dev.laydown.model.orders.OrderLine;
import dev.laydown.verify.Replay;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** What a buyer wants to know of an order, beyond what the search decides. */
public final class OrderFacts {
    private OrderFacts() {}

    /** The quantity at its material's unit price, if there is one. */
    public static Optional<BigFraction> goodsValue(Site site, int material, BigFraction quantity) {
        return site.materials().get(material).sourcing().unitPrice().map(quantity::multiply);
    }

    /** Of those orders whose material has a unit price. */
    public static BigFraction goodsValue(Site site, List<Order> orders) {
        return Exact.sum(orders.stream()
                .flatMap(order -> goodsValue(site, order.material(), order.quantity()).stream())
                .toList());
    }

    /** Whether any material has a unit price. */
    public static boolean priced(Site site) {
        return site.materials().stream()
                .anyMatch(material -> material.sourcing().unitPrice().isPresent());
    }

    /**
     * The last day on which the order can come with no shortage, if all others come as planned. That is before its
     * delivery day when it comes too late. Empty when no work needs it, or it is in the stock count already.
     */
    public static OptionalInt neededBy(Site site, Replay replay, OrderLine line) {
        int m = line.material();
        int due = Math.max(0, line.planning().expected().number());
        if (!line.stage().coming() || due < replay.firstDay() || due > replay.lastDay()) {
            return OptionalInt.empty();
        }
        if (!site.materials().get(m).stored()) {
            return Exact.less(replay.stock(m, due).waste(), line.toCome()) ? OptionalInt.of(due) : OptionalInt.empty();
        }
        int first = firstLackingWithout(replay, m, due);
        return first < due
                ? OptionalInt.of(first)
                : IntStream.range(due, replay.lastDay())
                        .filter(day -> Exact.less(
                                replay.stock(m, day).closing().subtract(line.toCome()),
                                replay.stock(m, day + 1).use()))
                        .findFirst();
    }

    /** The day on whose morning work first needs the line. */
    public static OptionalInt neededFrom(Site site, Replay replay, OrderLine line) {
        int stored = site.materials().get(line.material()).stored() ? 1 : 0;
        return neededBy(site, replay, line).stream().map(day -> day + stored).findFirst();
    }

    /** The day from which the shortage before {@code due} is more than the deliveries before {@code due} make good. */
    private static int firstLackingWithout(Replay replay, int material, int due) {
        int day = due;
        BigFraction coming = BigFraction.ZERO;
        while (day > replay.firstDay()
                && Exact.less(coming, replay.stock(material, day - 1).shortage())) {
            coming = coming.add(replay.stock(material, --day).delivered());
        }
        return day;
    }
}
