package dev.laydown.supply;

import java.util.Comparator;
import java.util.stream.IntStream;

/** Cuts from a plan's orders what the work does not need. Sparing the buyer a change is no reason to buy too much. */
public final class Trimming {
    private Trimming() {}

    /** Deliveries that depart from the reference anyway are cut first, and then the latest. */
    public static Solution cut(Problem problem, ReferencePlan reference, Solution plan) {
        if (reference.price() == 0) {
            return plan;
        }
        long[][] used = problem.use(plan.schedule());
        long[][] bought = Solution.copy(plan.bought());
        for (int m = 0; m < bought.length; m++) {
            LoadGroup group = problem.groupOf(m);
            long[] row = bought[m];
            long[] before = reference.deliveries()[m];
            for (int day : IntStream.range(0, row.length)
                    .filter(day -> Solution.on(row, day) > 0)
                    .boxed()
                    .sorted(Comparator.comparing((Integer day) -> Solution.on(row, day) == before[day])
                            .thenComparing(Comparator.reverseOrder()))
                    .toList()) {
                long spare = group.shared()
                        ? spareOnSharedTrucks(problem, m, used, bought, day)
                        : spare(problem.model(m), problem.deliverySlots().loads(m, day), used[m], row, day);
                IntStream.range(day, row.length).forEach(later -> row[later] -= spare);
            }
        }
        // A smaller load may need a dearer truck, if the cheap one has a Minimum load, or may miss a price break.
        Solution cut = Solution.of(problem, reference, plan.schedule(), used, bought);
        return cut.score().compareSupply(plan.score()) <= 0
                        && Score.compare(cut.score().cost(), plan.score().cost()) <= 0
                        && (!problem.quoted()
                                || Solution.of(problem, reference.withPrice(0), plan.schedule(), used, bought)
                                        .score()
                                        .noDearerThan(Solution.of(
                                                        problem,
                                                        reference.withPrice(0),
                                                        plan.schedule(),
                                                        used,
                                                        plan.bought())
                                                .score()))
                ? cut
                : plan;
    }

    /** The ticks that the day's delivery could be cut by. */
    private static long spare(MaterialModel model, int loads, long[] used, long[] bought, int day) {
        long quantity = Solution.on(bought, day);
        long needed = needed(model, used, bought, day);
        long enough = needed <= 0
                ? 0
                : model.covering(day, loads, needed) * model.fine().lot();
        return enough >= needed && enough < quantity ? quantity - enough : 0;
    }

    /** As much of the line as leaves the day's trucks a load that they take, for no more money. */
    private static long spareOnSharedTrucks(Problem problem, int m, long[][] used, long[][] bought, int day) {
        LoadGroup group = problem.groupOf(m);
        int line = group.line(m);
        long[] steps = group.stepsOn(day, bought);
        long had = steps[line];
        long least =
                Whole.divideUp(Whole.positive(needed(problem.model(m), used[m], bought[m], day)), group.step(line));
        if (least >= had) {
            return 0;
        }
        Band was = group.band(day, group.loads(day), steps);
        // Steps may be very fine, so what is kept grows ever faster.
        for (long more = 0; least + more < had; more += 1 + more / 8) {
            steps[line] = least + more;
            if (Score.compare(group.band(day, was.loads(), steps).price(), was.price()) <= 0) {
                return (had - steps[line]) * group.step(line);
            }
        }
        return 0;
    }

    /** The ticks that must come on the day, if all other deliveries stay. */
    private static long needed(MaterialModel model, long[] used, long[] bought, int day) {
        return model.stored()
                ? Solution.on(bought, day)
                        - IntStream.range(day, bought.length)
                                .mapToLong(later -> bought[later] - model.neededForSafety(later, used))
                                .min()
                                .orElseThrow()
                : model.neededOnDay(day, used);
    }
}
