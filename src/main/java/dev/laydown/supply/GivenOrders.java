package dev.laydown.supply;

import dev.laydown.model.Exact;
import dev.laydown.model.Order;
import dev.laydown.model.Trucks;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/** Counts orders that come from outside the search, such as the last plan's, as far as they can still be ordered. */
public final class GivenOrders {
    private final Problem problem;
    private final long[][] deliveries;

    public GivenOrders(Problem problem, List<Order> orders) {
        this.problem = problem;
        deliveries = problem.nothing();
        Trucks.ofNew(problem.site(), orders).forEach(this::add);
    }

    /** Takes the lines of one truck if they can come on their day beside those taken before. */
    private void add(List<Order> truck) {
        int day = truck.get(0).deliveryDay();
        if (day < 0 || day > problem.horizon()) {
            return;
        }
        LoadGroup group = problem.groupOf(truck.get(0).material());
        Optional<long[]> more = steps(group, truck);
        if (more.isEmpty()) {
            return;
        }
        long[] steps = more.orElseThrow();
        Arrays.setAll(steps, k -> steps[k] + deliveries[group.material(k)][day] / group.step(k));
        if (Double.isInfinite(group.band(day, group.loads(day), steps).cost())) {
            return;
        }
        for (int k = 0; k < steps.length; k++) {
            deliveries[group.material(k)][day] = steps[k] * group.step(k);
        }
    }

    /** One delivery with its cost, loads and order day worked out anew. Empty unless it is in whole steps, and its trucks can bring it. */
    public static Optional<List<Order>> priced(Problem problem, List<Order> truck) {
        LoadGroup group = problem.groupOf(truck.get(0).material());
        int day = truck.get(0).deliveryDay();
        int loads = group.stored() ? 1 : Math.max(1, group.loads(day) == 0 ? group.mostLoads() : group.loads(day));
        return steps(group, truck)
                .filter(steps -> group.stored()
                        ? group.fitsOneTruck(day, steps)
                        : Double.isFinite(group.tariff().cost(loads, steps[0])))
                .map(steps -> group.stored()
                        ? OrderList.lines(problem, group, day, steps, 0)
                        : List.of(OrderList.pour(problem, group, day, group.trucks(day, loads, steps))));
    }

    /** By line. Empty when a quantity is not in whole steps, or is more than a day's trucks bring. */
    private static Optional<long[]> steps(LoadGroup group, List<Order> truck) {
        long[] steps = new long[group.size()];
        for (int k = 0; k < steps.length; k++) {
            for (Order line : truck) {
                if (line.material() == group.material(k)) {
                    BigFraction count = line.quantity()
                            .divide(group.model(k).material().sizes().step());
                    if (!count.subtract(Exact.floor(count)).isZero()
                            || count.doubleValue() > (double) group.most(k) * group.mostLoads()) {
                        return Optional.empty();
                    }
                    steps[k] += count.longValue();
                }
            }
        }
        return Optional.of(steps);
    }

    /** The ticks that come, by material and day. Not to be changed. */
    public long[][] deliveries() {
        return deliveries;
    }

    /** The ticks delivered so far, by material and day. */
    public long[][] bought() {
        long[][] bought = Solution.copy(deliveries);
        Arrays.stream(bought).forEach(Whole::accumulate);
        return bought;
    }
}
