package dev.laydown.app.service;

import static org.assertj.core.api.Assertions.assertThat;

import dev.laydown.fixture.BruteForce;
import dev.laydown.fixture.Cases;
import dev.laydown.fixture.Forms;
import dev.laydown.fixture.Generated;
import dev.laydown.fixture.Rebar;
import dev.laydown.fixture.TinySites;
import dev.laydown.model.Note;
import dev.laydown.model.Order;
import dev.laydown.model.Site;
import dev.laydown.model.Status;
import dev.laydown.report.Plan;
import dev.laydown.report.advice.YardSize;
import dev.laydown.report.wording.AdviceWords;
import dev.laydown.report.wording.PlanWords;
import dev.laydown.search.Choices;
import dev.laydown.search.Effort;
import dev.laydown.search.Method;
import dev.laydown.weekly.progress.PlanRequest;
import dev.laydown.workbook.layout.Setting;
import dev.laydown.workbook.layout.TableKind;
import dev.laydown.workbook.template.Form;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PlannerTest {
    @Test
    void theRebarCaseIsOptimalWithNothingMoved() {
        Plan plan = Forms.plan(Rebar.FORM);
        assertThat(plan.cost()).isEqualTo(BigFraction.of(6_600));
        assertThat(plan.comparison().baseline().cost()).isEqualTo(BigFraction.of(7_700));
        assertThat(plan.optimal()).isTrue();
        assertThat(plan.activitiesMoved()).isZero();
        assertThat(plan.savingFromMoves()).isEqualTo(BigFraction.ZERO);
    }

    @Test
    void noSavingIsClaimedOnABaselineThatRunsLow() {
        Plan plan = Cases.quickPlan(Rebar.tight(22));
        assertThat(PlanWords.saving(plan)).isEqualTo("No saving is claimed, as the baseline falls below safety stock.");
        assertThat(plan.optimal()).isFalse();
    }

    @Test
    void withNoOkPlanItNamesWhatIsShortAndAYardThatIsEnough() {
        Plan plan = Cases.quickPlan(Rebar.tight(18));
        assertThat(plan.status()).isEqualTo(Status.BELOW_SAFETY_STOCK);
        assertThat(AdviceWords.shortages(plan).get(0).what())
                .matches(
                        "Rebar is below safety stock by up to \\d+ t at the close of day \\d+.* It is needed by [A-R].*");
        // A yard of 20 t is known to be enough, and a good search finds a plan for 19 t.
        assertThat(AdviceWords.remedies(plan).get(0).toString())
                .matches(
                        "Site Conditions!B4: Make room for (19|20) t in the yard. Planned that way, it was OK and cost \\$[\\d,]+\\.");
    }

    @Test
    void aSecondDeliveryIsOfferedWhenOneTruckCannotKeepUp() {
        Plan plan = Forms.plan(Forms.SMALL.with(TableKind.QUANTITIES, "A|Steel|32"));
        assertThat(plan.status()).isEqualTo(Status.SHORTAGE);
        assertThat(AdviceWords.verdict(plan)).startsWith("No OK plan exists");
        assertThat(AdviceWords.remedies(plan)).extracting(Note::what).contains("Allow 2 deliveries a day of Steel.");
    }

    @Test
    void movesLeaveTheFloatReserve() {
        Plan plan = Forms.plan(Rebar.tight(26).with(Setting.FLOAT_RESERVE, "4"));
        assertThat(plan.activitiesMoved()).isPositive();
        assertThat(IntStream.range(0, 18))
                .allMatch(i -> plan.delay(i) == 0 || plan.network().totalFloat(i) - plan.delay(i) >= 4);
    }

    @Test
    void workMovesOnlyWhenItSavesMoreThanItsDelayCost() {
        // One truck brings all 6 t. Each day that A waits for B saves holding B's 3 t, which is 30.
        Form form = Forms.SMALL
                .with(TableKind.MATERIALS, "Steel|t|1|6|6|1|1|0|1|0||10")
                .with(TableKind.ACTIVITIES, "A||1\nB||1||4")
                .with(TableKind.QUANTITIES, "A|Steel|3\nB|Steel|3");
        assertThat(Forms.plan(form.with(Setting.DELAY_COST, "29")).delay(0)).isEqualTo(3);
        assertThat(Forms.plan(form.with(Setting.DELAY_COST, "31")).delay(0)).isZero();
    }

    @Test
    void aSmallDelayCostDoesNotLoseTheMovesThatPay() {
        Form site = Generated.project(1, 20, 1).with(Setting.MOVES, "Cheapest");
        Plan free = Forms.plan(site.with(Setting.DELAY_COST, "0"));
        Plan priced = Forms.plan(site.with(Setting.DELAY_COST, "5"));
        assertThat(free.savingFromMoves().intValue()).isGreaterThan(5 * delay(free));
        assertThat(priced.cost().intValue() + 5 * delay(priced))
                .isLessThan(free.comparison().unmoved().cost().intValue());
    }

    private static int delay(Plan plan) {
        return IntStream.range(0, plan.slots().size()).map(plan::delay).sum();
    }

    @Test
    void stockThatOverfillsTheYardIsWarnedOfAndNotAddedTo() {
        Plan plan = Forms.plan(Forms.SMALL.with(TableKind.MATERIALS, "Steel|t|1|2|6|1|1|0|1|18"));
        assertThat(plan.status()).isEqualTo(Status.YARD_OVERFULL);
        assertThat(PlanWords.warnings(plan))
                .singleElement()
                .extracting(Note::what)
                .asString()
                .contains("overfill the yard on 3 days");
        assertThat(plan.orders()).extracting(Order::deliveryDay).containsExactly(9);
    }

    @Test
    void aLargerYardNeverCostsMore() {
        List<YardSize> sizes = Cases.quickPlan(Rebar.tight(26).with(Setting.YARD_STUDY, "Yes"))
                .advice()
                .yardSizes();
        assertThat(sizes.get(0).status()).isNotEqualTo(Status.OK);
        assertThat(sizes)
                .filteredOn(size -> size.status() == Status.OK)
                .extracting(size -> size.cost().intValue())
                .isSortedAccordingTo(Comparator.reverseOrder())
                .hasSizeGreaterThan(5)
                .endsWith(6_600);
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void sharedYardsGiveVerifiedPlansThatNeverBeatBruteForce(Method method) {
        for (int seed = 0; seed < 12; seed++) {
            Site site = TinySites.of(seed, 2);
            Plan plan = Planner.plan(
                    PlanRequest.of(site, Choices.NONE),
                    Choices.of(method, 1),
                    Effort.usual().times(0.05));
            BruteForce.Rank best = new BruteForce(site).onAnySchedule();
            if (method == Method.BEST) {
                assertThat(plan.status() == Status.OK).as("seed %d", seed).isEqualTo(best.shortfall() == 0);
            }
            assertThat(plan.status() != Status.OK || plan.cost().intValue() >= best.objective())
                    .as("seed %d", seed)
                    .isTrue();
        }
    }
}
