package dev.laydown.simulation;

import dev.laydown.model.Limits;
import dev.laydown.model.Order;
import dev.laydown.model.Slot;
import dev.laydown.supply.LoadGroup;
import dev.laydown.supply.Problem;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;

/** The finish when nothing slips, the plan's orders are all that come, and work waits for its material. */
public final class SimulatedFinish {
    private SimulatedFinish() {}

    /** Empty when some material never comes. */
    public static OptionalInt withWaiting(Problem problem, List<Slot> slots, List<Order> orders) {
        SimulatedProject project = new SimulatedProject(problem, slots);
        SimulatedSite run = new SimulatedSite(project, new Pours(project, orders), RandomOutcome.NONE, Limits.DAYS);
        run.neverTurnAway();
        Booking.of(project, orders, new Week(problem.site().placed(), List.of()))
                .forEach(run::book);
        double[] supply = run.supply();
        if (Arrays.stream(project.groups)
                .flatMapToInt(LoadGroup::materials)
                .anyMatch(m -> SimulatedProject.exceeds(run.left[m], supply[m]))) {
            return OptionalInt.empty();
        }
        for (; !run.complete() && run.day() < 4 * Limits.DAYS; run.work()) {
            run.takeDeliveries();
        }
        return run.complete() ? OptionalInt.of(run.finish()) : OptionalInt.empty();
    }
}
