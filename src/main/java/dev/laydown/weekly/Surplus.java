package dev.laydown.weekly;

import dev.laydown.model.Exact;
import dev.laydown.model.Material;
import dev.laydown.model.Order;
import dev.laydown.model.OrderSizes;
import dev.laydown.model.PlacedOrder;
import dev.laydown.model.Site;
import dev.laydown.verify.Replay;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A placed order that is more than the work needs.
 *
 * @param needed the smallest order that would do in its place; 0 for none
 */
public record Surplus(PlacedOrder order, BigFraction needed) {
    /** A smaller excess is not worth a call to the supplier. */
    private static final BigFraction LEAST_SHARE = BigFraction.of(1, 10);

    /** The same where some excess is meant, as cover or to fill a truck. */
    private static final BigFraction LEAST_SHARE_OF_COVER = BigFraction.of(1, 2);

    /** The last to come are the first to go, and all that are named can go together. {@code orders} are the plan's new ones. */
    public static List<Surplus> find(Site site, Replay replay, List<Order> orders) {
        Set<Integer> toOrder = orders.stream().map(Order::material).collect(Collectors.toSet());
        List<PlacedOrder> byDay = site.placed().stream()
                .filter(site::awaits)
                .sorted(Comparator.comparingInt(PlacedOrder::day))
                .toList();
        List<Surplus> found = new ArrayList<>();
        for (int k = byDay.size() - 1; k >= 0; k--) {
            PlacedOrder order = byDay.get(k);
            Material material = site.materials().get(order.material());
            Surplus surplus = new Surplus(
                    order,
                    smallestOrder(material.sizes(), order.quantity().subtract(spare(site, replay, order, found))));
            boolean cover = material.stored()
                    && (toOrder.contains(order.material())
                            || site.rules().slips().allowed());
            if (!Exact.less(surplus.excess(), order.quantity().multiply(cover ? LEAST_SHARE_OF_COVER : LEAST_SHARE))) {
                found.add(0, surplus);
            }
        }
        return found;
    }

    public BigFraction excess() {
        return order.quantity().subtract(needed);
    }

    /** The placed orders as they would be if the buyer cut them all. */
    public static List<PlacedOrder> cut(List<PlacedOrder> placed, List<Surplus> surplus) {
        return placed.stream()
                .map(order -> surplus.stream()
                        .filter(one -> one.order.equals(order))
                        .findFirst()
                        .map(one -> order.withQuantity(one.needed))
                        .orElse(order))
                .filter(order -> !order.quantity().isZero())
                .toList();
    }

    /** What the site could do without, on every day from the order's own, once the later ones are cut. */
    private static BigFraction spare(Site site, Replay replay, PlacedOrder order, List<Surplus> cut) {
        int m = order.material();
        int first = Math.max(replay.firstDay(), order.day());
        List<Surplus> own =
                cut.stream().filter(other -> other.order.material() == m).toList();
        if (!site.materials().get(m).stored()) {
            return replay.stock(m, first).waste().subtract(cutBy(own, first));
        }
        BigFraction spare = order.quantity();
        for (int day = first; day <= replay.lastDay() && spare.signum() > 0; day++) {
            spare = Exact.min(
                    spare,
                    replay.stock(m, day)
                            .closing()
                            .subtract(replay.stock(m, day).safety())
                            .subtract(cutBy(own, day)));
        }
        return spare;
    }

    private static BigFraction cutBy(List<Surplus> cut, int day) {
        return Exact.sum(cut.stream()
                .filter(other -> other.order.day() <= day)
                .map(Surplus::excess)
                .toList());
    }

    static BigFraction smallestOrder(OrderSizes sizes, BigFraction need) {
        return need.signum() <= 0
                ? BigFraction.ZERO
                : sizes.step()
                        .multiply(Exact.ceiling(Exact.max(need, sizes.minimum()).divide(sizes.step())));
    }
}
