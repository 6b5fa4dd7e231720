package dev.laydown.verify;

import dev.laydown.result.Order;
import dev.laydown.site.Closure;
import dev.laydown.site.Exact;
import dev.laydown.site.Material;
import dev.laydown.site.OrderSizes;
import dev.laydown.site.Site;
import dev.laydown.site.Sourcing;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/** Holds new orders to their sizes, prices, lead times and days, and to the gate. */
final class OrderCheck {
    private record MaterialDay(int material, int day) {}

    /** One or more trucks that together take up to {@code most} order steps. */
    private record Fleet(long most, BigFraction cost) {}

    private final Site site;
    private final Faults faults;
    private final Map<MaterialDay, Integer> loads = new HashMap<>();
    private final Map<Integer, Integer> throughGate = new HashMap<>();

    OrderCheck(Site site, Faults faults) {
        this.site = site;
        this.faults = faults;
        site.placed().stream().map(placed -> Order.of(site, placed)).forEach(this::count);
    }

    private void count(Order order) {
        loads.merge(new MaterialDay(order.material(), order.deliveryDay()), order.loads(), Integer::sum);
        throughGate.merge(order.deliveryDay(), order.loads(), Integer::sum);
    }

    void check(Order order) {
        count(order);
        Material material = site.materials().get(order.material());
        String at = material.name() + " on day " + order.deliveryDay();
        checkSize(order, material, at);
        checkDay(order, material, at);
        faults.require(
                loads.getOrDefault(new MaterialDay(order.material(), order.deliveryDay()), 0)
                        <= material.deliveriesPerDay(),
                at,
                "is one delivery too many");
        faults.require(
                throughGate.getOrDefault(order.deliveryDay(), 0)
                        <= site.logistics().gateLimit().orElse(Integer.MAX_VALUE),
                at,
                "passes the gate limit");
    }

    private void checkSize(Order order, Material material, String at) {
        OrderSizes sizes = material.sizes();
        BigFraction steps = order.quantity().divide(sizes.step());
        long whole = Exact.floor(steps).longValueExact();
        faults.require(steps.subtract(whole).isZero(), at, "is not in whole steps");
        faults.require(
                order.loads() == 1 || (order.loads() > 1 && !material.stored()), at, "has a wrong number of loads");
        boolean fits = whole >= sizes.fewestSteps() * order.loads() && whole <= sizes.mostSteps() * order.loads();
        faults.require(fits, at, "is too small or too large");
        faults.require(
                !fits
                        || price(sizes, whole, order.loads())
                                .filter(right -> right.subtract(order.cost()).isZero())
                                .isPresent(),
                at,
                "has the wrong price");
    }

    /** The cheapest so many trucks that carry the steps, adding one truck at a time and dropping fleets that others beat. */
    private static Optional<BigFraction> price(OrderSizes sizes, long steps, int count) {
        List<Fleet> tiers = sizes.trucks().stream()
                .map(truck -> new Fleet(
                        Math.min(
                                sizes.mostSteps(),
                                Exact.floor(Exact.min(truck.upTo(), sizes.maximum())
                                                .divide(sizes.step()))
                                        .longValueExact()),
                        truck.cost()))
                .filter(tier -> tier.most() >= sizes.fewestSteps())
                .toList();
        List<Fleet> fleets = List.of(new Fleet(0, BigFraction.ZERO));
        for (int k = 0; k < count; k++) {
            List<Fleet> larger = fleets.stream()
                    .flatMap(fleet -> tiers.stream()
                            .map(tier -> new Fleet(
                                    Math.min(steps, fleet.most() + tier.most()),
                                    fleet.cost().add(tier.cost()))))
                    .sorted(Comparator.comparingLong(Fleet::most).reversed())
                    .toList();
            fleets = new ArrayList<>();
            for (Fleet fleet : larger) {
                if (fleets.isEmpty()
                        || Exact.less(
                                fleet.cost(), fleets.get(fleets.size() - 1).cost())) {
                    fleets.add(fleet);
                }
            }
        }
        return fleets.stream()
                .filter(fleet -> fleet.most() == steps)
                .map(Fleet::cost)
                .reduce(Exact::min);
    }

    private void checkDay(Order order, Material material, String at) {
        int day = order.deliveryDay();
        Sourcing sourcing = material.sourcing();
        faults.require(order.orderDay() == day - material.leadTime(), at, "ignores the lead time");
        faults.require(
                day >= (material.stored() ? 0 : site.statusDay() + 1)
                        && order.orderDay() >= site.statusDate().orElse(Integer.MIN_VALUE),
                at,
                "is in the past");
        faults.require(
                sourcing.deliveryDays().isEmpty()
                        || site.date(day).stream()
                                .allMatch(date -> sourcing.deliveryDays().contains(date.getDayOfWeek())),
                at,
                "is not on a delivery day");
        for (Closure closure : site.logistics().closures()) {
            boolean concerned =
                    closure.supplier().isEmpty() || closure.supplier().equals(sourcing.supplier());
            faults.require(!concerned || day < closure.from() || day > closure.to(), at, "falls in a closure");
        }
    }
}
