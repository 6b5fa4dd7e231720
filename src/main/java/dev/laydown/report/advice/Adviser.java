package dev.laydown.report.advice;

import dev.laydown.model.Exact;
import dev.laydown.model.Status;
import dev.laydown.schedule.Network;
import dev.laydown.search.Effort;
import dev.laydown.search.SearchResult;
import dev.laydown.search.Settings;
import dev.laydown.simulation.SimulatedFinish;
import dev.laydown.supply.LowerBound;
import dev.laydown.supply.OrderingRule;
import dev.laydown.supply.Problem;
import dev.laydown.supply.ReferencePlan;
import dev.laydown.supply.Score;
import dev.laydown.supply.Solution;
import dev.laydown.verify.Lateness;
import dev.laydown.verify.Replay;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.OptionalInt;
import org.apache.commons.numbers.fraction.BigFraction;

/** Works out the advice on one plan. */
public final class Adviser {
    private final Problem problem;
    private final LowerBound bound;
    private final WhatIf whatIf;
    private final WhatIf forYardStudy;

    public Adviser(Problem problem, LowerBound bound, Settings settings, Effort effort) {
        this.problem = problem;
        this.bound = bound;
        whatIf = new WhatIf(problem, settings.seed(), effort);
        forYardStudy = new WhatIf(problem, settings.seed(), effort);
    }

    /** {@code replay} is that of the best plan found, verified. */
    public Advice advise(SearchResult found, Replay replay, boolean yardStudy) {
        VerifiedPlan plan = VerifiedPlan.of(problem, found.best(), replay);
        Network network = problem.network();
        List<Shortage> shortages = Shortage.in(plan);
        List<Remedy> remedies =
                plan.ok() ? List.of() : new Remedies(new Restrictions(plan, network, shortages), whatIf).find();
        List<YardSize> sizes = yardStudy ? YardSize.study(plan, forYardStudy) : List.of();
        // The comparison comes after the side searches, from which its replays would take memory.
        return new Advice(
                comparison(found, plan),
                bound.impossible(),
                shortages,
                Overflows.in(plan),
                remedies,
                replay.status() == Status.SHORTAGE
                        ? SimulatedFinish.withWaiting(plan.site(), network, plan.slots(), plan.orders())
                        : OptionalInt.of(network.finish()),
                MoveReasons.of(plan, problem),
                sizes,
                found.generations().size() > 1 ? List.of() : whatIf.publishedRun());
    }

    private Comparison comparison(SearchResult found, VerifiedPlan plan) {
        Score score = found.best().score();
        Solution baseline = OrderingRule.apply(
                problem, ReferencePlan.none(problem), problem.network().earlySchedule());
        // Trucks that the buyer made up may cost more than the score allows for their lines.
        boolean atBound = plan.ok()
                && Score.compare(Math.max(score.cost(), plan.replay().cost().doubleValue() * (1 - 1e-9)), bound.cost())
                        <= 0;
        BigFraction least = Exact.of(new BigDecimal(bound.cost(), new MathContext(12)).setScale(6, RoundingMode.FLOOR));
        return new Comparison(
                baseline.replay(problem),
                unmoved(found, plan),
                atBound ? plan.replay().cost() : least,
                atBound && score.meets(bound.cost()),
                score.delay() == 0 ? 0 : Lateness.added(plan.site(), plan.slots()));
    }

    /** The search has planned the early schedule already, so this costs one replay. */
    private Comparison.Unmoved unmoved(SearchResult found, VerifiedPlan plan) {
        boolean moved = found.best().score().delay() > 0;
        Replay replay = moved ? found.unmoved().replay(problem) : plan.replay();
        return new Comparison.Unmoved(
                replay.status(),
                replay.cost(),
                moved && problem.materials() > 1 && found.generations().size() == 1);
    }
}
