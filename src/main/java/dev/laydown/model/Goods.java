package dev.laydown.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** What the goods of new orders cost, in exact numbers. */
public final class Goods {
    private Goods() {}

    /** The cheapest ways to bring a day's loads: what they cost in all, and how much of that is haulage in each. */
    public record Split(BigFraction whole, Set<BigFraction> haulages) {
        private Split plus(Split other) {
            return new Split(
                    whole.add(other.whole),
                    haulages.stream()
                            .flatMap(one -> other.haulages.stream().map(one::add))
                            .collect(Collectors.toSet()));
        }

        private Split or(Split other) {
            return !whole.equals(other.whole)
                    ? Exact.less(whole, other.whole) ? this : other
                    : new Split(
                            whole,
                            Stream.concat(haulages.stream(), other.haulages.stream())
                                    .collect(Collectors.toSet()));
        }
    }

    /** Of those lines that have a price. */
    public static BigFraction value(Site site, List<Order> orders) {
        return Exact.sum(Trucks.ofNew(site, orders).stream()
                .flatMap(truck -> truck.stream()
                        .flatMap(line -> unitPrice(site, line, truck).map(line.quantity()::multiply).stream()))
                .toList());
    }

    /** The price of one line of the truck. Of several loads at several prices, it is their mean. */
    public static Optional<BigFraction> unitPrice(Site site, Order line, List<Order> truck) {
        Material material = site.materials().get(line.material());
        if (material.sourcing().quotes().isEmpty()) {
            return material.sourcing().unitPrice();
        }
        return split(material, line)
                .map(split -> split.whole().subtract(line.cost()).divide(line.quantity()))
                .or(() -> material.sourcing()
                        .price(line.deliveryDay(), load(site, truck).divide(Math.max(1, line.loads()))));
    }

    /** In the unit of the trucks' sizes. */
    public static BigFraction load(Site site, List<Order> truck) {
        return Exact.sum(truck.stream()
                .map(line -> line.quantity()
                        .multiply(site.materials().get(line.material()).sizes().loadPerUnit()))
                .toList());
    }

    /**
     * For several loads on a day with a price break; else empty. Between two limits of a truck or a price the cost is linear, so
     * in some cheapest way all loads but one are at such a limit.
     */
    public static Optional<Split> split(Material material, Order order) {
        List<BigFraction> breaks = material.sourcing().breaks(order.deliveryDay());
        if (order.loads() < 2 || breaks.isEmpty()) {
            return Optional.empty();
        }
        OrderSizes sizes = material.sizes();
        long all = Exact.floor(order.quantity().divide(sizes.step())).longValueExact();
        Map<Long, Split> limits = new HashMap<>();
        Stream.concat(
                        sizes.trucks().stream()
                                .flatMap(truck -> Stream.of(sizes.fewestSteps(truck), sizes.mostSteps(truck))),
                        breaks.stream()
                                .map(load -> Exact.ceiling(load.divide(sizes.loadOfStep()))
                                        .longValueExact())
                                .flatMap(steps -> Stream.of(steps - 1, steps)))
                .forEach(steps ->
                        oneLoad(material, order.deliveryDay(), steps).ifPresent(load -> limits.put(steps, load)));
        Map<Long, Split> sofar = Map.of(0L, new Split(BigFraction.ZERO, Set.of(BigFraction.ZERO)));
        for (int left = order.loads() - 1; left > 0; left--) {
            long least = all - left * sizes.mostSteps();
            Map<Long, Split> more = new HashMap<>();
            sofar.forEach((steps, some) -> limits.forEach((own, load) -> {
                if (steps + own >= least && steps + own < all) {
                    more.merge(steps + own, some.plus(load), Split::or);
                }
            }));
            sofar = more;
        }
        return sofar.entrySet().stream()
                .flatMap(some ->
                        oneLoad(material, order.deliveryDay(), all - some.getKey()).map(some.getValue()::plus).stream())
                .reduce(Split::or);
    }

    private static Optional<Split> oneLoad(Material material, int day, long steps) {
        OrderSizes sizes = material.sizes();
        BigFraction quantity = sizes.step().multiply(steps);
        BigFraction goods = material.sourcing()
                .price(day, sizes.loadOfStep().multiply(steps))
                .orElse(BigFraction.ZERO)
                .multiply(quantity);
        return sizes.price(quantity)
                .filter(unused -> steps >= sizes.fewestSteps() && steps <= sizes.mostSteps())
                .map(haulage -> new Split(haulage.add(goods), Set.of(haulage)));
    }
}
