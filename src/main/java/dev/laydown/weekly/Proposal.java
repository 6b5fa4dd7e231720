package dev.laydown.weekly;

import dev.laydown.model.Order;
import dev.laydown.schedule.Schedule;
import dev.laydown.supply.Coverage;
import dev.laydown.supply.Problem;
import dev.laydown.supply.Score;
import java.util.ArrayList;
import java.util.List;

/**
 * A whole answer to the week: the work, and every delivery.
 *
 * @param problem has the placed orders as they are counted on, and the buyer's firm orders
 * @param orders all the new ones, by delivery day
 */
record Proposal(Problem problem, Schedule schedule, List<Order> orders) {
    /** The problem with every delivery settled. */
    Problem settled() {
        return problem.withFirm(orders);
    }

    /** Only its ranks of supply mean anything. */
    Score supply() {
        return new Coverage(settled(), schedule).score();
    }

    /** The new orders that the buyer did not choose. */
    List<Order> free() {
        List<Order> free = new ArrayList<>(orders);
        for (Order own : problem.firm()) {
            free.stream()
                    .filter(line -> line.sameLoad(own.material(), own.deliveryDay(), own.quantity()))
                    .findFirst()
                    .ifPresent(free::remove);
        }
        return free;
    }
}
