package dev.laydown.supply;

import dev.laydown.schedule.Network;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A cost that no OK plan can beat, whatever the schedule. Each load group is bounded alone, and crews are ignored: both
 * only widen the choice, so the bound holds.
 *
 * @param objective the same for the objective of a {@link Score}, which counts goods that are wasted, and their premium, too
 * @param impossible whether it is proven that no OK plan exists
 */
public record LowerBound(double cost, double objective, boolean impossible) {
    public static LowerBound of(Problem problem) {
        if (!problem.groups().stream().allMatch(group -> group.tariff().complete())) {
            return new LowerBound(0, 0, false);
        }
        return lone(problem).orElseGet(() -> new Relaxation(problem).bound());
    }

    /** With one material and no work that could move it, lot sizing tries everything, and is its own proof. */
    private static Optional<LowerBound> lone(Problem problem) {
        Network network = problem.network();
        if (problem.materials() > 1
                || IntStream.range(0, network.size())
                        .anyMatch(i -> network.finishFloat(i) > 0 && problem.demands(i).length > 0)) {
            return Optional.empty();
        }
        LotSizing sizing = new LotSizing(problem, ReferencePlan.none(problem));
        Score best = sizing.refine(network.earlySchedule(), problem.nothing()).score();
        if (!sizing.exhaustive()) {
            return Optional.empty();
        }
        // Where goods have a price, a plan that wastes some may have less haulage than the best.
        double cost = best.ok() && !problem.model(0).material().sourcing().priced()
                ? best.cost()
                : new Relaxation(problem).bound().cost();
        return Optional.of(new LowerBound(cost, best.ok() ? best.objective() : cost, !best.ok()));
    }
}
