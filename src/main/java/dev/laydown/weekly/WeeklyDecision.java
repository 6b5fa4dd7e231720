package dev.laydown.weekly;

import dev.laydown.model.Order;
import dev.laydown.model.Site;
import dev.laydown.model.Slot;
import dev.laydown.schedule.Network;
import dev.laydown.search.Choices;
import dev.laydown.search.Effort;
import dev.laydown.search.Generation;
import dev.laydown.simulation.Prospects;
import dev.laydown.supply.LowerBound;
import dev.laydown.supply.Problem;
import dev.laydown.supply.Score;
import dev.laydown.verify.Replay;
import dev.laydown.weekly.progress.Run;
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
    /** {@code site} is today's, and {@code choices} are the workbook's with the command line's. */
    public static WeeklyDecision of(Today today, Site site, Choices choices, Effort effort) {
        return new Deciding(today, new Problem(site, new Network(site)), choices, effort).decide();
    }
}
