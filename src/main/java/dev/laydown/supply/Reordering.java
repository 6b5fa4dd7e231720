package dev.laydown.supply;

import dev.laydown.model.Order;
import dev.laydown.model.Site;
import dev.laydown.model.Slot;
import dev.laydown.model.Trucks;
import dev.laydown.schedule.Network;
import dev.laydown.schedule.Schedule;
import java.util.List;

/** Plans only the orders, on a schedule that is given and with no annealing. */
public final class Reordering {
    /** What a change to one of the given orders must save, as a share of the dearest truck. */
    private static final double CHANGE_PRICE = 0.05;

    private Reordering() {}

    /** The new orders for these dates of the site's work, which its rules must allow. */
    public static List<Order> ordersFor(Site site, List<Slot> slots, List<Order> near) {
        Problem problem = new Problem(site, new Network(site));
        return on(problem, schedule(problem.network(), slots), near).orders(problem);
    }

    private static Schedule schedule(Network network, List<Slot> slots) {
        Schedule schedule = network.earlySchedule();
        List<Slot> early = schedule.slots();
        for (int i = 0; i < slots.size(); i++) {
            Slot slot = slots.get(i).inOwnDays();
            if (!slots.get(i).equals(early.get(i))) {
                schedule.place(i, slot.begin(), slot.pauseAfter() - slot.begin() + 1, slot.pauseLength());
            }
        }
        return schedule;
    }

    /** It keeps to the orders {@code near}, of which there may be none, where a change saves little. Changes are not in its score. */
    public static Solution on(Problem problem, Schedule schedule, List<Order> near) {
        GivenOrders given = new GivenOrders(problem);
        Trucks.ofNew(problem.site(), near).forEach(given::add);
        double price = near.isEmpty()
                ? 0
                : CHANGE_PRICE * problem.site().dearestTruck().doubleValue();
        LotSizing sizing =
                new LotSizing(problem, new ReferencePlan(schedule, given.deliveries(), problem.firstDay(), price));
        Solution best = near.isEmpty() ? sizing.solve(schedule) : sizing.solveFrom(schedule, given.bought());
        if (!best.score().supplied() && problem.materials() > 1) {
            best = (near.isEmpty() ? best : best.orBetter(sizing.solve(schedule))).orBetter(sizing.ration(schedule));
        }
        // Shared trucks are in single steps already, and a wider search of them would take too long here.
        if (problem.groups().stream().anyMatch(group -> !group.shared())) {
            best = best.orBetter(sizing.refineOwnTrucks(schedule, best.bought()));
        }
        return Solution.of(problem, ReferencePlan.none(problem), schedule, best.bought());
    }
}
