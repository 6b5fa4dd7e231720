package dev.laydown.weekly;

import static org.assertj.core.api.Assertions.assertThat;

import dev.laydown.fixture.Cases;
import dev.laydown.fixture.Forms;
import dev.laydown.fixture.Generated;
import dev.laydown.fixture.Solved;
import dev.laydown.fixture.Typist;
import dev.laydown.fixture.WeeklyRun;
import dev.laydown.fixture.WorkbookFixture;
import dev.laydown.model.Order;
import dev.laydown.model.PlacedOrder;
import dev.laydown.model.Site;
import dev.laydown.model.Status;
import dev.laydown.model.Trucks;
import dev.laydown.report.Plan;
import dev.laydown.schedule.Schedule;
import dev.laydown.search.Effort;
import dev.laydown.search.Monitor;
import dev.laydown.supply.Problem;
import dev.laydown.supply.ReferencePlan;
import dev.laydown.supply.Reordering;
import dev.laydown.supply.Solution;
import dev.laydown.supply.Trimming;
import dev.laydown.verify.Verifier;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.Setting;
import dev.laydown.workbook.layout.TableKind;
import dev.laydown.workbook.template.Form;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SharedTruckReplanningTest {
    private static final Site SITE = Forms.site(Cases.LORRY.with(Setting.YARD_CAPACITY, "30"));
    private static final Problem PROBLEM = Forms.problem(SITE);

    @TempDir
    Path folder;

    /** Three unlike goods on a lorry that may come twice a day, beside a material with trucks of its own. */
    private static Form project() {
        Form form = Generated.project(5, 9, 4)
                .with(Setting.MOVES, "None")
                .with(Setting.YARD_CAPACITY, "60")
                .with(TableKind.MATERIALS, "M0|t|1|0||1|2|2|2\nM1|t|1|2||1|2|3\nM2|t|0.5|0||2|1|2\nM3|t|1|2|12|1|2|2")
                .with(TableKind.TRUCKS, "Lorry|4|60\nLorry|7|90\nM3|12|200");
        for (int row = 0; row < 3; row++) {
            form = Cases.typed(form, TableKind.MATERIALS, row, Field.LOAD_GROUP, "Lorry");
        }
        return Cases.typed(form, TableKind.MATERIALS, 1, Field.LOAD_PER_UNIT, "1.5");
    }

    @Test
    void weeksThatGoToPlanKeepTheVerySameTrucks() {
        WorkbookFixture fixture = WorkbookFixture.of(folder, project());
        Plan first = fixture.plan();
        assertThat(first.status()).isEqualTo(Status.OK);
        assertThat(first.newOrders()).anyMatch(line -> line.truck() > 0);
        for (int status : List.of(2, 5)) {
            fixture.edit(book -> {
                Typist.placeOrders(book, status);
                Typist.reportAsPlanned(book, first, status);
            });
            Plan plan = fixture.plan();
            assertThat(plan.changes().orElseThrow().orders()).isEmpty();
            assertThat(trucks(plan, status)).isNotEmpty().containsExactlyInAnyOrderElementsOf(trucks(first, status));
        }
    }

    /** Those still to order after the day. A truck's number within its day is left out, as it changes when another is placed. */
    private static List<List<String>> trucks(Plan plan, int after) {
        return Trucks.ofNew(plan.site(), plan.newOrders()).stream()
                .filter(truck -> truck.get(0).orderDay() > after)
                .map(truck -> truck.stream()
                        .map(line ->
                                line.deliveryDay() + " " + line.material() + " " + line.quantity() + " " + line.cost())
                        .sorted()
                        .toList())
                .toList();
    }

    @Test
    void weeksWithMishapsBuyEachGoodOnce() {
        WorkbookFixture fixture = WorkbookFixture.of(folder, project());
        Problem start = Forms.problem(fixture.site());
        WeeklyRun run = new WeeklyRun(
                fixture, new Effort(1, 0.05, Optional.empty(), WorkbookFixture.CLOCK, Monitor.NONE), 1, true);
        while (!run.over()) {
            run.work();
            run.replan();
        }
        for (int m = 0; m < start.materials(); m++) {
            BigFraction bill = start.model(m).ticks().quantity(start.model(m).totalUse());
            assertThat(run.bought(m).subtract(bill).doubleValue())
                    .as("M%d", m)
                    .isBetween(0.0, 2.0 + WeeklyRun.MISCOUNT);
        }
    }

    private static Order line(int material, int day, int quantity) {
        return new Order(material, day - 3, day, BigFraction.of(quantity), 1, BigFraction.ZERO, 0);
    }

    private static final Schedule EARLY = PROBLEM.network().earlySchedule();

    private static List<String> lines(List<Order> orders) {
        Verifier.verified(SITE, EARLY.slots(), orders);
        return orders.stream()
                .map(line -> line.deliveryDay() + ": " + line.quantity() + " "
                        + SITE.materials().get(line.material()).name())
                .toList();
    }

    @Test
    void aFirmTruckKeepsItsLinesAndTheRestIsBoughtOnce() {
        FirmOrders firm = new FirmOrders(PROBLEM, EARLY, List.of(line(0, 0, 2), line(1, 0, 2)));
        Problem around = PROBLEM.withFirm(firm.kept());
        assertThat(lines(new Reordering(EARLY).on(around).orders(around)))
                .containsExactly("0: 2 Blocks", "0: 2 Cement", "1: 6 Blocks");
        assertThat(firm.declined()).isEmpty();
    }

    @Test
    void linesThatOverloadTheirTruckAreDeclinedTogether() {
        FirmOrders firm = new FirmOrders(PROBLEM, EARLY, List.of(line(0, 0, 4), line(1, 0, 2)));
        assertThat(firm.kept()).isEmpty();
        assertThat(firm.declined())
                .extracting(FirmOrders.Declined::objection)
                .containsExactly(FirmOrders.Objection.SIZE, FirmOrders.Objection.SIZE);
    }

    @Test
    void aLineThatNoWorkNeedsIsCutFromItsTruck() {
        List<Order> last =
                List.of(line(0, 0, 4), line(1, 0, 1), line(0, 1, 4), line(1, 1, 1), line(0, 2, 2), line(1, 2, 1));
        Solution plan = Solution.of(PROBLEM, PROBLEM.network().earlySchedule(), last);
        assertThat(lines(Trimming.cut(PROBLEM, ReferencePlan.none(PROBLEM).withPrice(1e-9), plan)
                        .orders(PROBLEM)))
                .containsExactly("0: 4 Blocks", "0: 1 Cement", "1: 4 Blocks", "1: 1 Cement");
    }

    @Test
    void reorderingKeepsTrucksThatStillDo() {
        List<Order> last = List.of(line(0, 0, 2), line(1, 0, 2), line(0, 1, 6));
        assertThat(lines(new Reordering(EARLY, last, 5).on(PROBLEM).orders(PROBLEM)))
                .containsExactly("0: 2 Blocks", "0: 2 Cement", "1: 6 Blocks");
    }

    /** Cement is short until day 5, when all of it comes. No truck can help: the lead time is too long, or the yard is full. */
    @ParameterizedTest
    @CsvSource({"7, 0", "0, 100"})
    void aLackThatAPlacedOrderMendsIsNotBoughtAgain(int leadTime, int blocksInStock) {
        Form form = Forms.SMALL
                .with(Setting.MOVES, "None")
                .with(Setting.YARD_CAPACITY, "100")
                .with(
                        TableKind.MATERIALS,
                        "Blocks|t|1|0||1|1|%1$d|1|%2$d\nCement|t|1|12||1|1|%1$d|1|0".formatted(leadTime, blocksInStock))
                .with(TableKind.TRUCKS, "Lorry|20|100")
                .with(
                        TableKind.QUANTITIES,
                        "A|Cement|8\nB|Blocks|%d\nC|Blocks|8".formatted(Math.max(4, blocksInStock)));
        for (int row = 0; row < 2; row++) {
            form = Cases.typed(form, TableKind.MATERIALS, row, Field.LOAD_GROUP, "Lorry");
        }
        Site site = Forms.site(form)
                .withStatusDate(OptionalInt.of(0))
                .withPlaced(List.of(new PlacedOrder(1, 5, BigFraction.of(8), "PO-1")));
        Problem problem = Forms.problem(site);
        assertThat(new Reordering(problem.network().earlySchedule()).on(problem).orders(problem))
                .extracting(Order::material)
                .containsOnly(0);
        assertThat(Solved.of(site).found().best().orders(problem))
                .extracting(Order::material)
                .containsOnly(0);
    }
}
