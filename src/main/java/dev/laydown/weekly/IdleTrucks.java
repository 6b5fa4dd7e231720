package dev.laydown.weekly;

import dev.laydown.model.Order;
import dev.laydown.model.Trucks;
import dev.laydown.supply.Coverage;
import dev.laydown.supply.GivenOrders;
import dev.laydown.supply.Obstacle;
import dev.laydown.supply.Problem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** No truck comes for nothing. Keeping to the last plan, or a search that is not exact, may have left one weeks before its work. */
final class IdleTrucks {
    private IdleTrucks() {}

    /** Puts each idle truck off to the last day that can take it. What is idle even then has no later day. */
    static Proposal putOff(Proposal start) {
        Proposal plan = start;
        for (boolean moved = true; moved; ) {
            moved = false;
            Problem settled = plan.settled();
            Coverage coverage = new Coverage(settled, plan.schedule());
            List<List<Order>> trucks = Trucks.ofNew(settled.site(), plan.free());
            for (int k = trucks.size() - 1; k >= 0 && !moved; k--) {
                Optional<List<Order>> later =
                        coverage.idle(trucks.get(k)) ? later(settled, coverage, trucks.get(k)) : Optional.empty();
                if (later.isPresent()) {
                    List<Order> orders = new ArrayList<>(plan.orders());
                    orders.removeAll(trucks.get(k));
                    orders.addAll(later.get());
                    orders.sort(Comparator.comparingInt(Order::deliveryDay));
                    Proposal other = new Proposal(plan.problem(), plan.schedule(), orders);
                    // Beside another delivery, it may pass a shelf life.
                    moved = other.supply().excess() <= coverage.score().excess();
                    plan = moved ? other : plan;
                }
            }
        }
        return plan;
    }

    /** The truck on its last free day. It has no lines if no work needs them, and is empty if there is no such day. */
    private static Optional<List<Order>> later(Problem settled, Coverage coverage, List<Order> truck) {
        int needed = coverage.neededBy(truck, true);
        for (int day = needed; day != Coverage.NEVER && day > truck.get(0).deliveryDay(); day--) {
            int on = day;
            if (truck.stream()
                    .allMatch(line -> settled.deliverySlots().obstacle(line.material(), on, 1) == Obstacle.NONE)) {
                return GivenOrders.priced(
                                settled,
                                truck.stream().map(line -> line.onDay(on)).toList())
                        .map(lines -> lines.stream()
                                .map(line -> line.onTruck(truck.get(0).truck()))
                                .toList());
            }
        }
        return Optional.<List<Order>>of(List.of()).filter(unused -> needed == Coverage.NEVER);
    }
}
