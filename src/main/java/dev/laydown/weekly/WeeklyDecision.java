package dev.laydown.weekly;

import static java.util.Objects.requireNonNullElse;

import dev.laydown.model.Exact;
import dev.laydown.model.Moves;
import dev.laydown.model.Order;
import dev.laydown.model.Site;
import dev.laydown.model.Slot;
import dev.laydown.model.Trucks;
import dev.laydown.schedule.Network;
import dev.laydown.search.Choices;
import dev.laydown.search.Effort;
import dev.laydown.search.Generation;
import dev.laydown.search.Method;
import dev.laydown.simulation.Prospects;
import dev.laydown.supply.LowerBound;
import dev.laydown.supply.Problem;
import dev.laydown.supply.Score;
import dev.laydown.verify.Replay;
import dev.laydown.weekly.progress.Run;
import dev.laydown.weekly.progress.Scenario;
import dev.laydown.weekly.progress.Today;
import java.util.List;
import java.util.Optional;

/**
 * The week's one decision. The site today, the commitments and the last plan go in, and every delivery comes out with its ID,
 * day and lines. Nothing after it changes an order.
 *
 * @param problem has the placed orders as the plan counts on them
 * @param orders the new ones, by delivery day
 * @param replay the plan's stock, verified
 * @param generations of the search that led to it
 * @param withoutCover the search's own plan for this schedule, which allows for no slips
 * @param unmoved the same for the early schedule
 * @param outcome what became of the last plan
 * @param prospects how it is likely to turn out, where the site allows for slips
 */
public record WeeklyDecision(
        Problem problem,
        LowerBound bound,
        List<Slot> slots,
        List<Order> orders,
        Replay replay,
        OrderBook book,
        Score score,
        List<Generation> generations,
        Replay withoutCover,
        Replay unmoved,
        Run.Decision outcome,
        Optional<Prospects> prospects) {
    /** {@code choices} are the workbook's with the command line's. */
    public static WeeklyDecision of(Today today, Choices choices, Effort effort) {
        Site site = withMoves(today.site(), choices);
        return new Deciding(today, new Problem(site, new Network(site)), choices, effort).decide();
    }

    /** The published method moves work for nothing, as its article does. */
    private static Site withMoves(Site site, Choices choices) {
        Moves moves = requireNonNullElse(choices.moves(), site.moving().moves());
        return site.withMoving(site.moving()
                .withMoves(choices.method() == Method.PUBLISHED && moves == Moves.CAREFUL ? Moves.CHEAPEST : moves));
    }

    public Scenario.Figures figures() {
        Site site = problem.site();
        return new Scenario.Figures(
                replay.status(),
                replay.goodsCost(),
                replay.deliveryCost(),
                replay.holdingCost(),
                Exact.cents(score.objective() - score.cost()),
                Trucks.ofNew(site, orders).stream()
                        .mapToInt(truck -> truck.get(0).loads())
                        .sum(),
                replay.peakYard(0),
                site.calendarDay(problem.network().finish()),
                score.meets(bound.objective()),
                prospects.map(all -> Exact.cents(all.plan().expectedCost() - score.cost() - problem.premium(orders))));
    }
}
