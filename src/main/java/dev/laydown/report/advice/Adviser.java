package dev.laydown.report.advice;

import dev.laydown.model.Exact;
import dev.laydown.model.Status;
import dev.laydown.search.Effort;
import dev.laydown.search.Settings;
import dev.laydown.simulation.SimulatedFinish;
import dev.laydown.supply.OrderingRule;
import dev.laydown.supply.Problem;
import dev.laydown.supply.ReferencePlan;
import dev.laydown.supply.Score;
import dev.laydown.supply.Solution;
import dev.laydown.verify.Lateness;
import dev.laydown.verify.Replay;
import dev.laydown.weekly.WeeklyDecision;
import dev.laydown.weekly.progress.Run;
import dev.laydown.weekly.progress.Scenario;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.OptionalInt;
import org.apache.commons.numbers.fraction.BigFraction;

/** Works out the advice on one plan. It explains the decision, and changes nothing in it. */
public final class Adviser {
    private Adviser() {}

    public static Advice advise(
            WeeklyDecision decision, Scenarios scenarios, Settings settings, Effort effort, boolean yardStudy) {
        Problem problem = decision.problem();
        VerifiedPlan plan = new VerifiedPlan(problem.site(), decision.slots(), decision.orders(), decision.replay());
        SideSearch search = new SideSearch(problem, settings.seed(), effort);
        List<Shortage> shortages = Shortage.in(plan);
        List<Remedy> remedies = plan.ok()
                ? List.of()
                : new Remedies(new Restrictions(plan, problem.network(), shortages), search, scenarios).find();
        List<YardSize> sizes =
                yardStudy ? YardSize.study(problem.site(), decision.figures(), scenarios, search.share()) : List.of();
        // The comparison comes after the side searches, from which its replays would take memory.
        return new Advice(
                comparison(decision),
                decision.bound().impossible(),
                shortages,
                Overflow.in(plan),
                remedies,
                plan.replay().status() == Status.SHORTAGE
                        ? SimulatedFinish.withWaiting(problem, plan.slots(), plan.orders())
                        : OptionalInt.of(problem.network().finish()),
                MoveReasons.of(plan, problem),
                sizes,
                decision.generations().size() > 1 ? List.of() : search.publishedRun(),
                decision.figures(),
                scenarios.all().stream().filter(Scenario::listed).toList());
    }

    private static Comparison comparison(WeeklyDecision decision) {
        Problem problem = decision.problem();
        Score score = decision.score();
        Replay replay = decision.replay();
        double bound = decision.bound().cost();
        Solution baseline = OrderingRule.apply(
                problem, ReferencePlan.none(problem), problem.network().earlySchedule());
        // Trucks that the buyer made up may cost more than the score allows for their lines.
        boolean atBound = replay.status() == Status.OK
                && Score.compare(Math.max(score.cost(), replay.cost().doubleValue() * (1 - 1e-9)), bound) <= 0;
        BigFraction least = Exact.of(new BigDecimal(bound, new MathContext(12)).setScale(6, RoundingMode.FLOOR));
        boolean rough = score.delay() > 0 && problem.materials() > 1 && decision.outcome() != Run.Decision.AFRESH;
        return new Comparison(
                baseline.replay(problem),
                new Comparison.Unmoved(
                        decision.unmoved().status(), decision.unmoved().cost(), rough),
                decision.withoutCover().cost(),
                atBound ? replay.cost() : least,
                atBound && score.meets(decision.bound().objective()),
                score.delay() == 0 ? 0 : Lateness.added(problem.site(), decision.slots()));
    }
}
