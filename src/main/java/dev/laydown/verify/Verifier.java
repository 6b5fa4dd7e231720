package dev.laydown.verify;

import dev.laydown.model.Exact;
import dev.laydown.model.Material;
import dev.laydown.model.Order;
import dev.laydown.model.OrderSizes;
import dev.laydown.model.Site;
import dev.laydown.model.Slot;
import dev.laydown.model.Truck;
import dev.laydown.model.Trucks;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Holds a plan to every rule before it is written. It works from the site and the plan, and shares no code with the search. */
public final class Verifier {
    private Verifier() {}

    /** The plan's replay. A plan that breaks a rule is a fault of the program, and throws. */
    public static Replay verified(Site site, List<Slot> slots, List<Order> orders) {
        Faults faults = new Faults();
        Optional<Replay> replay = check(site, slots, orders, faults);
        faults.throwIfAny();
        return replay.orElseThrow();
    }

    /** The plan's replay, if it keeps every rule. */
    public static Optional<Replay> check(Site site, List<Slot> slots, List<Order> orders) {
        Faults faults = new Faults();
        return check(site, slots, orders, faults).filter(unused -> faults.none());
    }

    /** A plan whose work or orders are at fault cannot be replayed. */
    private static Optional<Replay> check(Site site, List<Slot> slots, List<Order> orders, Faults faults) {
        new ScheduleCheck(site, slots, faults).run();
        Trucks.ofNew(site, orders).forEach(new OrderCheck(site, faults)::check);
        if (!faults.none()) {
            return Optional.empty();
        }
        Replay replay = new Replay(site, slots, orders);
        checkLateOrders(site, orders, replay, faults);
        checkYards(site, slots, replay, faults);
        checkShelfLife(site, orders, replay, faults);
        return Optional.of(replay);
    }

    /** A truck may come after the project only for something that is still lacking then. */
    private static void checkLateOrders(Site site, List<Order> orders, Replay replay, Faults faults) {
        for (List<Order> truck : Trucks.ofNew(site, orders)) {
            int day = truck.get(0).deliveryDay();
            faults.require(
                    day <= replay.horizon()
                            || truck.stream()
                                    .anyMatch(line -> replay.stock(line.material(), day - 1)
                                                    .closing()
                                                    .signum()
                                            < 0),
                    site.materials().get(truck.get(0).material()).groupName() + " on day " + day,
                    "comes after the project");
        }
    }

    /** A day's new orders are no more than the smallest delivery that covers the use of the shelf life. */
    private static void checkShelfLife(Site site, List<Order> orders, Replay replay, Faults faults) {
        for (int m = 0; m < site.materials().size(); m++) {
            int index = m;
            Material material = site.materials().get(m);
            if (material.stored() && material.sourcing().shelfLife().isPresent()) {
                boolean alone = material.loadGroup().isEmpty()
                        || site.materials().stream()
                                        .filter(other -> other.loadGroup().equals(material.loadGroup()))
                                        .count()
                                == 1;
                orders.stream()
                        .filter(line -> line.material() == index && line.deliveryDay() <= replay.horizon())
                        .collect(Collectors.toMap(Order::deliveryDay, Order::quantity, BigFraction::add))
                        .forEach((day, quantity) -> {
                            BigFraction need = IntStream.rangeClosed(
                                            day + 1,
                                            Math.min(
                                                    replay.lastDay(),
                                                    day
                                                            + material.sourcing()
                                                                    .shelfLife()
                                                                    .getAsInt()))
                                    .mapToObj(
                                            later -> replay.stock(index, later).use())
                                    .reduce(
                                            quantity.subtract(
                                                    replay.stock(index, day).closing()),
                                            BigFraction::add);
                            faults.require(
                                    !Exact.less(
                                            smallestDelivery(
                                                    alone
                                                            ? material.sizes()
                                                            : material.sizes().withPartLoads(),
                                                    need),
                                            quantity),
                                    material.name() + " on day " + day,
                                    "outlasts its shelf life");
                        });
            }
        }
    }

    /** Full trucks, and the least that one more can bring of the rest. */
    private static BigFraction smallestDelivery(OrderSizes sizes, BigFraction need) {
        if (need.signum() <= 0) {
            return BigFraction.ZERO;
        }
        long steps = Exact.ceiling(need.divide(sizes.step())).longValueExact();
        List<Truck> usable = sizes.trucks().stream()
                .filter(truck -> sizes.fewestSteps(truck) <= sizes.mostSteps(truck))
                .toList();
        long rest = 1
                + (steps - 1)
                        % usable.stream().mapToLong(sizes::mostSteps).max().orElseThrow();
        return sizes.step()
                .multiply(steps
                        - rest
                        + usable.stream()
                                .filter(truck -> sizes.mostSteps(truck) >= rest)
                                .mapToLong(truck -> Math.max(rest, sizes.fewestSteps(truck)))
                                .min()
                                .orElseThrow());
    }

    /** Counted stock and placed orders may overfill a yard. On such a day, no new order may add to what it holds. */
    private static void checkYards(Site site, List<Slot> slots, Replay replay, Faults faults) {
        int yards = site.logistics().yards().size();
        if (IntStream.range(0, yards).allMatch(yard -> replay.overfullDays(yard).isEmpty())) {
            return;
        }
        Replay committed = new Replay(site, slots, List.of());
        for (int yard = 0; yard < yards; yard++) {
            for (int day : replay.overfullDays(yard)) {
                faults.require(
                        !Exact.less(committed.yard(yard, Math.min(day, committed.lastDay())), replay.yard(yard, day)),
                        "day " + day,
                        "overfills the yard");
            }
        }
    }
}
