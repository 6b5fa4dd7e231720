package dev.laydown.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.laydown.fixture.BruteForce;
import dev.laydown.fixture.Forms;
import dev.laydown.fixture.Generated;
import dev.laydown.fixture.Solved;
import dev.laydown.fixture.TinySites;
import dev.laydown.fixture.TinySites.Feature;
import dev.laydown.model.Moves;
import dev.laydown.model.Site;
import dev.laydown.supply.Score;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MovesTest {
    private static Solved solved(Site site, Moves moves, Method method) {
        return Solved.of(
                site.withMoving(site.moving().withMoves(moves)),
                Choices.of(method, 1),
                Effort.usual().times(0.1));
    }

    @ParameterizedTest
    @CsvSource({"BEST, 1", "BEST, 3", "PUBLISHED, 1"})
    void noneMovesNothingAndCarefulIsNeverWorse(Method method, int materials) {
        Site site = Forms.site(Generated.project(6, 40, materials));

        Solved none = solved(site, Moves.NONE, method);
        Solved careful = solved(site, Moves.CAREFUL, method);
        Solved cheapest = solved(site, Moves.CHEAPEST, method);

        assertThat(none.slots())
                .isEqualTo(none.problem().network().earlySchedule().slots());
        assertThat(none.score().ok()).isTrue();
        assertThat(careful.score().objective()).isLessThanOrEqualTo(none.score().objective());
        assertThat(careful.score().delay()).isLessThan(cheapest.score().delay());
    }

    /** The verifier, which {@link Solved} calls, holds each plan to its crews, deadlines, days and gate. */
    @Test
    void thePublishedMethodKeepsEveryRuleAndNeverBeatsBruteForce() {
        int moved = 0;
        for (int seed = 0; seed < 60; seed++) {
            Site site =
                    TinySites.of(seed, 1 + seed % 2, Feature.FRACTIONS, Feature.PLACED, Feature.SUPPLY, Feature.MOVES);
            Score score = solved(site, Moves.CHEAPEST, Method.PUBLISHED).score();
            moved += score.delay() > 0 ? 1 : 0;
            if (score.ok()) {
                BruteForce.Rank best = new BruteForce(site).onAnySchedule();
                assertThat(best.ok()).as("seed %d", seed).isTrue();
                assertThat(score.objective()).as("seed %d", seed).isGreaterThan(best.objective() - 1e-5);
            }
        }
        assertThat(moved).isGreaterThan(5);
    }
}
