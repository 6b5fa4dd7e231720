package dev.laydown.replan;

import dev.laydown.supply.MaterialModel;
import dev.laydown.supply.Problem;
import dev.laydown.supply.ReferencePlan;
import dev.laydown.supply.Solution;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Cuts from a plan's orders what the work does not need. Sparing the buyer a change is no reason to buy too much. */
final class Trimming {
    private Trimming() {}

    /** Deliveries that depart from the reference anyway are cut first, and then the latest. */
    static Solution apply(Problem problem, ReferencePlan reference, Solution plan) {
        long[][] used = problem.use(plan.schedule());
        long[][] bought = Solution.copy(plan.bought());
        for (int m = 0; m < bought.length; m++) {
            long[] row = bought[m];
            long[] before = reference.deliveries()[m];
            for (int day : IntStream.range(0, row.length)
                    .filter(day -> Solution.on(row, day) > 0)
                    .boxed()
                    .sorted(Comparator.comparing((Integer day) -> Solution.on(row, day) == before[day])
                            .thenComparing(Comparator.reverseOrder()))
                    .toList()) {
                cut(problem.model(m), problem.deliverySlots().loads(m, day), used[m], row, day);
            }
        }
        return plan.orBetter(Solution.of(problem, reference, plan.schedule(), bought));
    }

    private static void cut(MaterialModel model, int loads, long[] used, long[] bought, int day) {
        long quantity = Solution.on(bought, day);
        long needed = model.stored()
                ? quantity
                        - IntStream.range(day, bought.length)
                                .mapToLong(later -> bought[later] - model.neededForSafety(later, used))
                                .min()
                                .orElseThrow()
                : model.neededOnDay(day, used);
        long enough =
                needed <= 0 ? 0 : model.covering(loads, needed) * model.fine().lot();
        if (enough >= needed && enough < quantity) {
            IntStream.range(day, bought.length).forEach(later -> bought[later] -= quantity - enough);
        }
    }
}
