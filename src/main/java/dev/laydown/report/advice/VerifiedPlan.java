package dev.laydown.report.advice;

import dev.laydown.model.Order;
import dev.laydown.model.PlacedOrder;
import dev.laydown.model.Site;
import dev.laydown.model.Slot;
import dev.laydown.model.Status;
import dev.laydown.model.Trucks;
import dev.laydown.supply.Problem;
import dev.laydown.supply.Solution;
import dev.laydown.verify.Replay;
import dev.laydown.verify.Verifier;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A verified plan, as the advice looks at it.
 *
 */
record VerifiedPlan(Site site, List<Slot> slots, List<Order> orders, Replay replay) {
    static VerifiedPlan of(Problem problem, Solution solution) {
        List<Slot> slots = solution.schedule().slots();
        List<Order> orders = solution.orders(problem);
        return new VerifiedPlan(problem.site(), slots, orders, Verifier.verified(problem.site(), slots, orders));
    }

    boolean ok() {
        return replay.status() == Status.OK;
    }

    IntStream days() {
        return IntStream.rangeClosed(replay.firstDay(), replay.lastDay());
    }

    /** The new orders of the materials that pass the test. */
    Stream<Order> newOrders(IntPredicate material) {
        return orders.stream().filter(order -> material.test(order.material()));
    }

    /** By day: the trucks that come, new or placed, with any of the materials that pass the test. */
    int[] loads(IntPredicate material) {
        int[] loads = new int[replay.lastDay() + 1];
        for (List<Order> truck : Trucks.ofNew(site, orders)) {
            if (truck.stream().anyMatch(line -> material.test(line.material()))) {
                loads[truck.get(0).deliveryDay()] += truck.get(0).loads();
            }
        }
        for (List<PlacedOrder> truck : Trucks.ofPlaced(site)) {
            PlacedOrder first = truck.get(0);
            if (first.day() >= 0 && truck.stream().anyMatch(line -> material.test(line.material()))) {
                loads[first.day()] += site.materials().get(first.material()).loadsOfPlaced(first.quantity());
            }
        }
        return loads;
    }

    /** The days after the status date on which the activity is worked in that slot. */
    int[] workDays(Slot slot) {
        return slot.workDaysAfter(site.statusDay());
    }
}
