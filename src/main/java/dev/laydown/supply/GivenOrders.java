package dev.laydown.supply;

import dev.laydown.model.Exact;
import dev.laydown.model.Order;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/** Counts orders that come from outside the search, such as the last plan's or the buyer's, as far as they can still be ordered. */
public final class GivenOrders {
    private final Problem problem;
    private final long[][] deliveries;
    private final List<Order> lines = new ArrayList<>();

    public GivenOrders(Problem problem) {
        this.problem = problem;
        deliveries = problem.nothing();
    }

    /** Takes the lines of one truck, and says so, if they can come on their day beside those taken before. */
    public boolean add(List<Order> truck) {
        int day = truck.get(0).deliveryDay();
        if (day < 0 || day > problem.horizon()) {
            return false;
        }
        LoadGroup group = problem.groupOf(truck.get(0).material());
        Optional<long[]> more = steps(group, truck);
        if (more.isEmpty()) {
            return false;
        }
        long[] steps = more.orElseThrow();
        Arrays.setAll(steps, k -> steps[k] + deliveries[group.material(k)][day] / group.step(k));
        if (Double.isInfinite(group.band(day, group.loads(day), steps).cost())) {
            return false;
        }
        for (int k = 0; k < steps.length; k++) {
            deliveries[group.material(k)][day] = steps[k] * group.step(k);
        }
        lines.addAll(truck);
        return true;
    }

    /** Whether the lines are in whole steps and, if they are stored, within the limits of one truck. */
    public static boolean fits(LoadGroup group, List<Order> truck) {
        return steps(group, truck)
                .filter(steps -> !group.stored() || group.fitsOneTruck(steps))
                .isPresent();
    }

    /** By line. Empty when a quantity is not in whole steps, or is more than a day's trucks bring. */
    static Optional<long[]> steps(LoadGroup group, List<Order> truck) {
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

    public List<Order> lines() {
        return List.copyOf(lines);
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
