package dev.laydown.supply;

import static org.assertj.core.api.Assertions.assertThat;

import dev.laydown.fixture.BruteForce;
import dev.laydown.fixture.Forms;
import dev.laydown.fixture.Rebar;
import dev.laydown.fixture.TinySites;
import dev.laydown.model.Exact;
import dev.laydown.model.Order;
import dev.laydown.model.Site;
import dev.laydown.model.Status;
import dev.laydown.report.Plan;
import dev.laydown.verify.Verifier;
import dev.laydown.workbook.layout.Setting;
import dev.laydown.workbook.layout.TableKind;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LotSizingTest {
    @ParameterizedTest
    @ValueSource(
            strings = {"", "FRACTIONS PLACED SUPPLY", "LOADS PLACED SUPPLY", "PRICES LOADS FRACTIONS PLACED SUPPLY"})
    void equalsBruteForce(String features) {
        int notOk = 0;
        for (int seed = 0; seed < 1_000; seed++) {
            Site site = TinySites.of(seed, 1, TinySites.features(features));
            Problem problem = Forms.problem(site);
            Solution best = new LotSizing(problem, ReferencePlan.none(problem))
                    .refine(problem.network().earlySchedule(), problem.nothing());
            assertThat(BruteForce.Rank.of(best.score()))
                    .as("seed %d", seed)
                    .isEqualTo(new BruteForce(site).onEarlySchedule());
            assertThat(Verifier.verified(site, best.schedule().slots(), best.orders(problem))
                                    .status()
                            == Status.OK)
                    .as("seed %d", seed)
                    .isEqualTo(best.score().ok());
            notOk += best.score().ok() ? 0 : 1;
        }
        assertThat(notOk).isBetween(100, 900);
    }

    @Test
    void deliversAsLateAsCostAllows() {
        assertThat(Forms.plan(Forms.SMALL).orders())
                .extracting(Order::deliveryDay)
                .containsExactly(0, 3, 6, 9);
    }

    @Test
    void tenthsAddUpExactly() {
        Plan plan = Forms.plan(Forms.SMALL
                .with(Setting.YARD_CAPACITY, "0.3")
                .with(TableKind.MATERIALS, "Steel|t|1|0|0.3|0.1")
                .with(TableKind.TRUCKS, "Steel|0.3|100")
                .with(TableKind.QUANTITIES, "A|Steel||0.1|0.2"));
        assertThat(plan.status()).isEqualTo(Status.OK);
        assertThat(plan.orders()).extracting(Order::quantity).containsExactly(Exact.of("0.3"));
    }

    @Test
    void aTotalSpreadInThirdsCallsNoExtraTruck() {
        Plan plan = Forms.plan(Forms.SMALL.with(TableKind.ACTIVITIES, "A||7").with(TableKind.QUANTITIES, "A|Steel|6"));
        assertThat(plan.orders()).extracting(Order::quantity).containsExactly(BigFraction.of(6));
    }

    @Test
    void stepsOfAThousandthGiveTheSameCost() {
        Plan plan = Forms.plan(Rebar.FORM.with(TableKind.MATERIALS, "Rebar|t|1|5|20|0.001|3"));
        assertThat(plan.status()).isEqualTo(Status.OK);
        assertThat(plan.cost()).isEqualTo(BigFraction.of(6_600));
    }
}
