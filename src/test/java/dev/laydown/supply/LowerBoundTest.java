package dev.laydown.supply;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.laydown.fixture.BruteForce;
import dev.laydown.fixture.Forms;
import dev.laydown.fixture.TinySites;
import dev.laydown.fixture.TinySites.Feature;
import dev.laydown.model.Moves;
import dev.laydown.model.Site;
import dev.laydown.workbook.layout.Setting;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LowerBoundTest {
    @ParameterizedTest
    @CsvSource({
        "1, 300, ''",
        "2, 30, ''",
        "1, 300, FRACTIONS PLACED",
        "1, 200, LOADS SUPPLY",
        "1, 300, PRICES LOADS FRACTIONS PLACED SUPPLY",
        "2, 25, GROUPS FRACTIONS PLACED SUPPLY MOVES",
        "1, 400, FRACTIONS PLACED SUPPLY MOVES",
        "2, 80, FRACTIONS PLACED SUPPLY MOVES"
    })
    void neverOvershootsBruteForce(int materials, int cases, String features) {
        int feasible = 0;
        int met = 0;
        for (int seed = 0; seed < cases; seed++) {
            Site site = TinySites.of(seed, materials, TinySites.features(features));
            BruteForce.Rank best = new BruteForce(site).onAnySchedule();
            LowerBound bound = LowerBound.of(Forms.problem(site));
            if (best.ok()) {
                assertThat(bound.impossible()).as("seed %d", seed).isFalse();
                assertThat(bound.objective())
                        .as("seed %d", seed)
                        .isBetween(bound.cost() - 1e-5, best.objective() + 1e-5);
                feasible++;
                met += bound.cost() > best.objective() - 1e-5 ? 1 : 0;
            }
        }
        assertThat(feasible).isGreaterThan(cases / 8);
        assertThat(met).isPositive();
    }

    @Test
    void lotSizingIsItsOwnProofWhenNoWorkCanMove() {
        for (int seed = 0; seed < 300; seed++) {
            Site free = TinySites.of(seed, 1, Feature.FRACTIONS, Feature.PLACED, Feature.SUPPLY);
            Site site = free.withMoving(free.moving().withMoves(Moves.NONE));
            BruteForce.Rank best = new BruteForce(site).onEarlySchedule();
            LowerBound bound = LowerBound.of(Forms.problem(site));
            assertThat(bound.impossible()).as("seed %d", seed).isNotEqualTo(best.ok());
            if (best.ok()) {
                assertThat(bound.cost()).as("seed %d", seed).isCloseTo(best.objective(), within(1e-5));
            }
        }
    }

    @Test
    void pricesLeaveTheBoundOnCostTrue() {
        for (int seed = 0; seed < 100; seed++) {
            BruteForce.Rank cheapest =
                    new BruteForce(TinySites.of(seed, 1, Feature.LOADS, Feature.SUPPLY)).onAnySchedule();
            Site site = TinySites.of(seed, 1, Feature.LOADS, Feature.SUPPLY, Feature.PRICES);
            if (cheapest.ok()) {
                assertThat(LowerBound.of(Forms.problem(site)).cost())
                        .as("seed %d", seed)
                        .isLessThanOrEqualTo(cheapest.objective() + 1e-5);
            }
        }
    }

    @Test
    void countsThePartLoadsThatASmallYardForces() {
        // 24 t would go on four trucks, but only 4 t fit the yard at a time.
        assertThat(LowerBound.of(Forms.problem(Forms.site(Forms.SMALL.with(Setting.YARD_CAPACITY, "4"))))
                        .cost())
                .isEqualTo(600);
    }

    @Test
    void provesThatADaysUseCannotFit() {
        assertThat(LowerBound.of(Forms.problem(Forms.site(Forms.SMALL.with(Setting.YARD_CAPACITY, "1"))))
                        .impossible())
                .isTrue();
    }
}
