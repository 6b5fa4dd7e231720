package dev.laydown.weekly;

import dev.laydown.model.Order;
import dev.laydown.model.Slot;
import dev.laydown.model.Trucks;
import dev.laydown.schedule.Network;
import dev.laydown.schedule.Schedule;
import dev.laydown.supply.GivenOrders;
import dev.laydown.supply.Problem;
import dev.laydown.supply.ReferencePlan;
import dev.laydown.supply.Solution;
import dev.laydown.weekly.progress.Past;
import java.util.List;

/**
 * An earlier plan, as much of it as progress and today's rules allow.
 *
 * @param reference has no price on changes
 * @param whole whether every activity and order could stay as it was
 */
record CarriedPlan(ReferencePlan reference, Solution solution, boolean whole) {
    /** {@code open} are that plan's orders that are still to place. */
    static CarriedPlan of(Problem problem, Past past, List<Order> open) {
        Schedule schedule = schedule(problem.network(), past);
        boolean whole = Changes.moves(problem.site(), past, schedule.slots()).isEmpty();
        GivenOrders given = new GivenOrders(problem);
        for (List<Order> truck : Trucks.ofNew(problem.site(), open)) {
            // What comes after the horizon is no choice of the search: it follows from what is lacking by then.
            if (truck.get(0).deliveryDay() <= problem.horizon() && !given.add(truck)) {
                whole = false;
            }
        }
        ReferencePlan reference = new ReferencePlan(schedule, given.deliveries(), problem.firstDay(), 0);
        // A lone material's day is always split the same way, and at today's prices.
        List<Order> lines = given.lines().stream()
                .filter(line -> problem.groupOf(line.material()).shared())
                .toList();
        return new CarriedPlan(
                reference,
                Solution.of(problem, reference, schedule, given.bought()).withGiven(lines),
                whole);
    }

    private static Schedule schedule(Network network, Past past) {
        Schedule schedule = network.earlySchedule();
        for (int i = 0; i < schedule.size(); i++) {
            Slot slot = past.slot(i).map(Slot::inOwnDays).orElse(null);
            if (slot != null && network.usableFloat(i) > 0) {
                int before = slot.pauseAfter() - slot.begin() + 1;
                schedule.place(
                        i, slot.begin(), before, before > 1 && before <= schedule.days(i) ? slot.pauseLength() : 0);
            }
        }
        network.repair(schedule);
        return schedule;
    }

    Schedule schedule() {
        return solution.schedule();
    }
}
