package dev.laydown.weekly;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.laydown.app.service.Planner;
import dev.laydown.app.service.Service;
import dev.laydown.fixture.Buyer;
import dev.laydown.fixture.Cases;
import dev.laydown.fixture.Forms;
import dev.laydown.fixture.SlippingSites;
import dev.laydown.fixture.Typist;
import dev.laydown.fixture.WorkbookFixture;
import dev.laydown.model.Order;
import dev.laydown.model.PlacedOrder;
import dev.laydown.model.Site;
import dev.laydown.model.SlipRules;
import dev.laydown.report.Plan;
import dev.laydown.report.wording.ActionWords;
import dev.laydown.search.Choices;
import dev.laydown.search.Effort;
import dev.laydown.simulation.Prospects;
import dev.laydown.verify.Verifier;
import dev.laydown.weekly.progress.PlanRequest;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.Setting;
import dev.laydown.workbook.layout.TableKind;
import dev.laydown.workbook.template.Form;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What allowing for slips does to a plan. */
class SlipPlanningTest {
    private static final Effort QUICK = Effort.usual().times(0.1);

    /** After a wait that cannot overrun, one day's work uses 5 t. A truck takes 6 t and two days. */
    private static final Form ONE_LOAD = Cases.typed(
            Forms.SMALL
                    .with(Setting.ALLOW_FOR_SLIPS, "Yes")
                    .with(TableKind.MATERIALS, "Steel|t|1|6|6|1||2")
                    .with(TableKind.ACTIVITIES, "A|Frame|1")
                    .with(TableKind.QUANTITIES, "A|Steel|5"),
            TableKind.ACTIVITIES,
            0,
            Field.NOT_BEFORE,
            "6");

    private static final Form BUSY = SlippingSites.form(3, 14, 2, 3).with(Setting.GENERATIONS, "1");

    @TempDir
    Path folder;

    private static Plan plan(Site site, Effort effort) {
        return Planner.plan(PlanRequest.of(site, SlippingSites.SHORT_SEARCH), Choices.NONE, effort);
    }

    private static Plan plan(Form form) {
        return Planner.plan(Forms.read(form).request(), Choices.NONE, QUICK);
    }

    private static String why(Plan plan) {
        return new ActionWords(plan).why(plan.actions().get(0));
    }

    private static List<String> orders(Plan plan, int fromOrderDay) {
        return plan.newOrders().stream()
                .filter(order -> order.orderDay() >= fromOrderDay)
                .map(order -> order.material() + ":" + order.deliveryDay() + ":" + order.quantity())
                .sorted()
                .toList();
    }

    @Test
    void aTruckComesAsEarlyAsItCanBeLate() {
        Plan plan = plan(ONE_LOAD);
        Prospects prospects = plan.prospects().orElseThrow();

        assertThat(plan.newOrders()).hasSize(1);
        int day = plan.newOrders().get(0).deliveryDay();
        assertThat(day).isEqualTo(2);
        assertThat(why(plan)).endsWith("Comes 3 working days early, in case the truck is late or work runs ahead.");
        assertThat(prospects.plan().expectedCost()).isCloseTo(100, within(1e-6));
        assertThat(prospects.plan().chanceOfWaiting()).isZero();
        // At the last moment, 15 % of the trucks cost two days on average, each at 100 for waiting and 500 for the
        // finish.
        assertThat(prospects.unprepared().expectedCost()).isCloseTo(100 + 0.15 * 2 * 600, within(1.0));
        assertThat(prospects.unprepared().chanceOfWaiting()).isCloseTo(0.15, within(1e-6));
    }

    @Test
    void typedPricesAndChancesAreUsed() {
        Form form = Cases.typed(ONE_LOAD, TableKind.MATERIALS, 0, Field.LATE_TRUCKS, "30%")
                .with(Setting.WAITING_COST, "40")
                .with(Setting.LATE_DAY_COST, "10");

        assertThat(plan(form).prospects().orElseThrow().unprepared().expectedCost())
                .isCloseTo(100 + 0.3 * 2 * 50, within(1.0));
    }

    @Test
    void aSupplierWhoIsNeverLateNeedsNoCover() {
        Plan plan = plan(Cases.typed(ONE_LOAD, TableKind.MATERIALS, 0, Field.LATE_TRUCKS, "0"));

        assertThat(Buyer.toOrder(plan)).containsExactly("5:6");
        assertThat(why(plan)).doesNotContain("early");
    }

    @Test
    void aTruckIsKeptSmallWhereSlowWorkWouldTurnAFullOneAway() {
        // A full truck just fits on day 4 if the walls go to plan. In 18 % of runs they do not, and it pays 100 again.
        // Two small trucks cost only 2 more.
        Plan plan = plan(Cases.typed(
                Forms.SMALL
                        .with(Setting.ALLOW_FOR_SLIPS, "Yes")
                        .with(Setting.YARD_CAPACITY, "10.5")
                        .with(TableKind.MATERIALS, "Steel|t|1|1|10|1||3|1|8.5")
                        .with(TableKind.TRUCKS, "Steel|5|51\nSteel|10|100")
                        .with(TableKind.ACTIVITIES, "A|Walls|4\nB|Roof|18|A")
                        .with(TableKind.QUANTITIES, "A|Steel|8\nB|Steel|9"),
                TableKind.MATERIALS,
                0,
                Field.LATE_TRUCKS,
                "0"));
        Order first = plan.newOrders().get(0);

        assertThat(first.cost()).isEqualTo(BigFraction.of(51));
    }

    @Test
    void theLastTruckBringsWhatUseMayRunOverByAndNoMore() {
        Plan plan = plan(ONE_LOAD.with(Setting.YARD_CAPACITY, "200")
                .with(TableKind.MATERIALS, "Steel|t|1|1|200|1||2")
                .with(TableKind.TRUCKS, "Steel|200|100")
                .with(TableKind.QUANTITIES, "A|Steel|100"));

        assertThat(Buyer.totalToOrder(plan)).isEqualTo(103);
        assertThat(why(plan)).endsWith("A little over the bill, in case use runs over.");
    }

    @Test
    void aBlankIsYesUnlessSafetyDaysAreTyped() {
        Form blank = ONE_LOAD.with(Setting.ALLOW_FOR_SLIPS, "");
        Plan typed = plan(Cases.typed(blank, TableKind.MATERIALS, 0, Field.SAFETY_DAYS, "1"));

        assertThat(Buyer.toOrder(plan(blank))).containsExactly("2:6");
        assertThat(Buyer.toOrder(typed)).containsExactly("5:6");
        assertThat(typed.prospects()).isEmpty();
    }

    @Test
    void aPlacedTruckIsMovedOnlyWithNoticeAndForAClearGain() {
        Form noticed = Cases.typed(ONE_LOAD, TableKind.MATERIALS, 0, Field.NOTICE, "1");
        BiFunction<Form, Integer, Integer> planned = (form, day) -> plan(
                        Forms.site(form).withPlaced(List.of(new PlacedOrder(0, day, BigFraction.of(6), "PO-1"))), QUICK)
                .site()
                .placed()
                .get(0)
                .day();

        assertThat(planned.apply(noticed, 5)).isBetween(1, 2);
        assertThat(planned.apply(noticed, 2)).isEqualTo(2);
        assertThat(planned.apply(ONE_LOAD, 5)).isEqualTo(5);
        // At 0.5 %, three days' cover saves 6 on average, which is under a tenth of a truck.
        assertThat(planned.apply(Cases.typed(noticed, TableKind.MATERIALS, 0, Field.LATE_TRUCKS, "0.5%"), 5))
                .isEqualTo(5);
    }

    @Test
    void threadsChangeNothing() {
        Plan one = Planner.plan(Forms.read(BUSY).request(), Choices.NONE, QUICK.withThreads(1));
        Plan three = Planner.plan(Forms.read(BUSY).request(), Choices.NONE, QUICK.withThreads(3));

        assertThat(three.newOrders()).isEqualTo(one.newOrders());
        assertThat(three.prospects()).isEqualTo(one.prospects());
        Prospects prospects = one.prospects().orElseThrow();
        assertThat(prospects.plan().expectedCost())
                .isLessThan(0.9 * prospects.unprepared().expectedCost());
    }

    @Test
    void aWeekThatWentToPlanChangesNoOrderAndPlanningTwiceSaysTheSame() {
        WorkbookFixture fixture = WorkbookFixture.of(folder, BUSY);
        Service service = new Service(Choices.NONE, QUICK);
        Plan first = fixture.plan(service);
        fixture.edit(book -> {
            Typist.placeOrders(book, Site.WEEK - 1);
            Typist.reportAsPlanned(book, first, Site.WEEK);
        });
        Plan second = fixture.plan(service);
        fixture.edit(book -> {
            Typist.placeOrders(book, 2 * Site.WEEK - 1);
            Typist.reportAsPlanned(book, second, 2 * Site.WEEK);
            Typist.type(book, "M0", Field.STOCK, 0);
        });
        Plan third = fixture.plan(service);
        Plan again = fixture.plan(service);

        assertThat(orders(second, Site.WEEK)).isNotEmpty().isEqualTo(orders(first, Site.WEEK));
        assertThat(second.site().placed())
                .isEqualTo(second.review().today().site().placed());
        assertThat(orders(third, 0)).isNotEqualTo(orders(second, 2 * Site.WEEK));
        assertThat(orders(again, 0)).isEqualTo(orders(third, 0));
        assertThat(again.site().placed()).isEqualTo(third.site().placed());
        assertThat(again.prospects().orElseThrow().plan())
                .isEqualTo(third.prospects().orElseThrow().plan());
    }

    @Test
    void everyRuleStillHoldsAndTheStatusIsNoWorse() {
        int changed = 0;
        Effort slight = Effort.usual().withThreads(1).times(0.01);
        for (int seed = 0; seed < 30; seed++) {
            Site site = SlippingSites.tiny(seed);
            Plan plain = plan(site, slight);
            Plan allowing = plan(site.withRules(site.rules().withSlips(new SlipRules(true, Optional.empty()))), slight);

            assertThat(Verifier.check(allowing.site(), allowing.slots(), allowing.newOrders())
                            .isPresent())
                    .as("seed %d", seed)
                    .isTrue();
            assertThat(allowing.status()).as("seed %d", seed).isLessThanOrEqualTo(plain.status());
            changed += allowing.newOrders().equals(plain.newOrders()) ? 0 : 1;
        }
        assertThat(changed).isGreaterThan(4);
    }
}
