package dev.laydown.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.laydown.fixture.Forms;
import dev.laydown.fixture.Generated;
import dev.laydown.schedule.Schedule;
import dev.laydown.schedule.ScheduleMove;
import dev.laydown.supply.LotSizing;
import dev.laydown.supply.Problem;
import dev.laydown.supply.ReferencePlan;
import dev.laydown.supply.Score;
import java.util.IntSummaryStatistics;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class IncrementalLotSizingTest {
    private static long[] used(Problem problem, Schedule schedule) {
        return problem.use(schedule)[0];
    }

    @Test
    void aWindowPricesAMoveAsAFullSolveDoesAndNeverBelowTheExactCost() {
        Problem problem = Forms.problem(Forms.site(Generated.project(2, 30, 1)));
        Schedule schedule = problem.network().earlySchedule();
        ScheduleMove move = new ScheduleMove(problem.network(), schedule, 30);
        IncrementalLotSizing tables = new IncrementalLotSizing(problem);
        assertThat(tables.solve(used(problem, schedule))).isFinite();
        Chance random = new Chance(3);
        int kept = 0;
        for (int trial = 0; trial < 2_000; trial++) {
            if (!move.shift(random.below(30), random.below(7) - 3) || !move.complete()) {
                continue;
            }
            long[] before = used(problem, move.before());
            long[] after = used(problem, schedule);
            IntSummaryStatistics changed = IntStream.range(0, after.length)
                    .filter(day -> before[day] != after[day])
                    .summaryStatistics();
            int from = Math.max(0, changed.getMin() - 2);
            double price = tables.price(after, from, changed.getMax() + 1);
            assertThat(price).isEqualTo(new IncrementalLotSizing(problem).solve(after));
            if (Double.isFinite(price)) {
                Score exact = new LotSizing(problem, ReferencePlan.none(problem))
                        .solve(schedule)
                        .score();
                assertThat(exact.ok()).isTrue();
                assertThat(price).isBetween(exact.cost() - 0.1, exact.cost() * 1.02);
                tables.keep(from, changed.getMax() + 1);
                move.keep();
                kept++;
            } else {
                move.undo();
            }
        }
        assertThat(kept).isGreaterThan(100);
    }
}
