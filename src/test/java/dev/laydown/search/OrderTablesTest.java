package dev.laydown.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.laydown.fixture.Forms;
import dev.laydown.fixture.Generated;
import dev.laydown.schedule.Schedule;
import dev.laydown.supply.Anchor;
import dev.laydown.supply.ExactOrdering;
import dev.laydown.supply.Score;
import dev.laydown.supply.Supply;
import java.util.IntSummaryStatistics;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OrderTablesTest {
    private static double[] used(Supply supply, Schedule schedule) {
        long[] ticks = supply.use(schedule)[0];
        return IntStream.rangeClosed(0, supply.horizon() + 2)
                .mapToDouble(day -> (double) ticks[Math.min(day, supply.horizon())])
                .toArray();
    }

    @Test
    void aWindowPricesAMoveAsAFullSolveDoesAndNeverBelowTheExactCost() {
        Supply supply = Forms.supply(Forms.site(Generated.project(2, 30, 1)));
        Schedule schedule = supply.network().earlySchedule();
        Shifter shifter = new Shifter(supply.network(), schedule, 30);
        OrderTables tables = new OrderTables(supply);
        assertThat(tables.solve(used(supply, schedule))).isFinite();
        Dice dice = new Dice(3);
        int kept = 0;
        for (int move = 0; move < 2_000; move++) {
            if (!shifter.shift(dice.below(30), dice.below(7) - 3)) {
                continue;
            }
            double[] before = used(supply, shifter.before());
            double[] after = used(supply, schedule);
            IntSummaryStatistics changed = IntStream.range(0, after.length)
                    .filter(day -> before[day] != after[day])
                    .summaryStatistics();
            int from = Math.max(0, changed.getMin() - 2);
            double price = tables.price(after, from, changed.getMax() + 1);
            assertThat(price).isEqualTo(new OrderTables(supply).solve(after));
            if (Double.isFinite(price)) {
                Score exact = new ExactOrdering(supply, Anchor.none(supply))
                        .solve(schedule)
                        .score();
                assertThat(exact.ok()).isTrue();
                assertThat(price).isBetween(exact.cost() - 0.1, exact.cost() * 1.02);
                tables.keep(from, changed.getMax() + 1);
                shifter.keep();
                kept++;
            } else {
                shifter.undo();
            }
        }
        assertThat(kept).isGreaterThan(100);
    }
}
