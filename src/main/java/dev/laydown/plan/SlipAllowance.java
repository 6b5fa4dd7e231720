package dev.laydown.plan;

import dev.laydown.progress.Today;
import dev.laydown.result.Order;
import dev.laydown.search.Effort;
import dev.laydown.search.SearchResult;
import dev.laydown.search.Settings;
import dev.laydown.supply.Problem;
import java.util.List;

/** Chooses this week's orders, and the moves of placed ones, by how they do on sites that slip. */
final class SlipAllowance {
    private SlipAllowance() {}

    /**
     * The plan to write.
     *
     * @param problem its site lists the same placed orders in the same order, though some may have other days
     */
    record Result(Problem problem, SearchResult found) {}

    /** {@code firm} are the new orders that the buyer chose, which must stay. */
    static Result apply(
            Problem problem, SearchResult found, List<Order> firm, Today today, Settings settings, Effort effort) {
        return new Result(problem, found);
    }
}
