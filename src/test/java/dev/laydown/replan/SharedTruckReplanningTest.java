package dev.laydown.replan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.laydown.fixture.Cases;
import dev.laydown.fixture.Forms;
import dev.laydown.fixture.Solved;
import dev.laydown.progress.Run;
import dev.laydown.result.Order;
import dev.laydown.site.Site;
import dev.laydown.supply.Problem;
import dev.laydown.supply.ReferencePlan;
import dev.laydown.supply.Reordering;
import dev.laydown.supply.Solution;
import dev.laydown.verify.Verifier;
import dev.laydown.workbook.layout.Setting;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class SharedTruckReplanningTest {
    private static final Site SITE = Forms.site(Cases.LORRY.with(Setting.YARD_CAPACITY, "30"));
    private static final Problem PROBLEM = Forms.problem(SITE);

    private static Order line(int material, int day, int quantity) {
        return new Order(material, day - 3, day, BigFraction.of(quantity), 1, BigFraction.ZERO, 0);
    }

    private static List<String> lines(Solution plan) {
        List<Order> orders = plan.orders(PROBLEM);
        Verifier.verified(SITE, plan.schedule().slots(), orders);
        return orders.stream()
                .map(line -> line.deliveryDay() + ": " + line.quantity() + " "
                        + SITE.materials().get(line.material()).name())
                .toList();
    }

    private static Solution around(FirmOrders firm) {
        return firm.planAround(problem -> new Choice(Solved.of(problem.site()).found(), Run.Decision.AFRESH))
                .found()
                .best();
    }

    @Test
    void aFirmTruckKeepsItsLinesAndTheRestIsBoughtOnce() {
        FirmOrders firm = new FirmOrders(PROBLEM, List.of(line(0, 0, 2), line(1, 0, 2)));
        assertThat(lines(around(firm))).containsExactly("0: 2 Blocks", "0: 2 Cement", "1: 6 Blocks");
        assertThat(firm.declined()).isEmpty();
    }

    @Test
    void linesThatOverloadTheirTruckAreDeclinedTogether() {
        FirmOrders firm = new FirmOrders(PROBLEM, List.of(line(0, 0, 4), line(1, 0, 2)));
        assertThat(firm.kept()).isEmpty();
        assertThat(firm.declined())
                .extracting(FirmOrders.Declined::obstacle)
                .containsExactly(FirmOrders.Obstacle.SIZE, FirmOrders.Obstacle.SIZE);
    }

    @Test
    void aLineThatNoWorkNeedsIsCutFromItsTruck() {
        List<Order> last =
                List.of(line(0, 0, 4), line(1, 0, 1), line(0, 1, 4), line(1, 1, 1), line(0, 2, 2), line(1, 2, 1));
        Solution plan = Solution.of(PROBLEM, PROBLEM.network().earlySchedule(), last);
        assertThat(lines(Trimming.apply(PROBLEM, ReferencePlan.none(PROBLEM), plan)))
                .containsExactly("0: 4 Blocks", "0: 1 Cement", "1: 4 Blocks", "1: 1 Cement");
    }

    @Test
    void reorderingKeepsTrucksThatStillDo() {
        List<Order> last = List.of(line(0, 0, 2), line(1, 0, 2), line(0, 1, 6));
        assertThat(lines(Reordering.on(PROBLEM, PROBLEM.network().earlySchedule(), last)))
                .containsExactly("0: 2 Blocks", "0: 2 Cement", "1: 6 Blocks");
    }
}
