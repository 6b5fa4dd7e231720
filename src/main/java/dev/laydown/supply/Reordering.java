package dev.laydown.supply;

import dev.laydown.model.Order;
import dev.laydown.schedule.Schedule;
import java.util.List;

/** Plans only the orders, on a schedule that is given and with no annealing. One instance serves one thread. */
public final class Reordering {
    private final Schedule schedule;
    private final List<Order> near;
    private final double price;
    private long work;

    /** With no regard to any earlier orders. */
    public Reordering(Schedule schedule) {
        this(schedule, List.of(), 0);
    }

    /** It keeps to the orders {@code near} where a change saves less than the price. */
    public Reordering(Schedule schedule, List<Order> near, double price) {
        this.schedule = schedule;
        this.near = near;
        this.price = near.isEmpty() ? 0 : price;
    }

    /** The best orders that it finds. Changes are not in their score. */
    public Solution on(Problem problem) {
        GivenOrders given = new GivenOrders(problem, near);
        ReferencePlan reference = new ReferencePlan(schedule, given.deliveries(), problem.firstDay(), price, 0);
        LotSizing sizing = new LotSizing(problem, reference);
        Solution best = near.isEmpty() ? sizing.solve(schedule) : sizing.solveFrom(schedule, given.bought());
        if (!best.score().supplied() && problem.materials() > 1) {
            best = (near.isEmpty() ? best : best.orBetter(sizing.solve(schedule))).orBetter(sizing.ration(schedule));
        }
        // Shared trucks are in single steps already, and a wider search of them would take too long here.
        if (problem.groups().stream().anyMatch(group -> group.stored() && !group.shared())) {
            best = best.orBetter(sizing.refineOwnTrucks(schedule, best.bought()));
        }
        work += sizing.work() + 4 * problem.size();
        return price == 0
                ? best
                : Solution.of(
                        problem,
                        ReferencePlan.none(problem),
                        schedule,
                        Trimming.cut(problem, reference, best).bought());
    }

    /** The steps of work so far. */
    public long work() {
        return work;
    }
}
