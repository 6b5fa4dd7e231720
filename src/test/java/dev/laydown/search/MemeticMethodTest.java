package dev.laydown.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.laydown.fixture.BruteForce;
import dev.laydown.fixture.Forms;
import dev.laydown.fixture.Generated;
import dev.laydown.fixture.Rebar;
import dev.laydown.fixture.Solved;
import dev.laydown.fixture.TinySites;
import dev.laydown.model.Site;
import dev.laydown.schedule.Schedule;
import dev.laydown.supply.LotSizing;
import dev.laydown.supply.Problem;
import dev.laydown.supply.ReferencePlan;
import dev.laydown.supply.Score;
import dev.laydown.supply.Solution;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MemeticMethodTest {
    private static Solution search(Site site, long seed, Effort effort) {
        return Solved.of(site, Choices.of(Method.BEST, seed), effort).found().best();
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5})
    void findsTheProvenOptimumInATightYard(long seed) {
        Score score = search(Forms.site(Rebar.tight(22)), seed, Effort.usual()).score();
        assertThat(score.ok()).isTrue();
        assertThat(score.cost()).isEqualTo(7_600);
    }

    /** With several materials and no OK plan, the least bad one is not always found, so those sites are only verified. */
    @ParameterizedTest
    @CsvSource({
        "1, 60, 60, ''",
        "1, 100, 100, FRACTIONS PLACED SUPPLY",
        "1, 100, 100, MOVES",
        "1, 30, 30, RISK MOVES",
        "1, 60, 60, LOADS SUPPLY",
        "1, 60, 60, PRICES LOADS FRACTIONS SUPPLY",
        "2, 30, 5, PRICES FRACTIONS SUPPLY",
        "2, 100, 20, FRACTIONS PLACED SUPPLY MOVES",
        "2, 6, 5, GROUPS FRACTIONS MOVES"
    })
    void matchesBruteForce(int materials, int cases, int fewestCompared, String features) {
        int compared = 0;
        for (int seed = 0; seed < cases * Integer.getInteger("laydown.seeds", 1); seed++) {
            Site site = TinySites.of(seed, materials, TinySites.features(features));
            Solution found = search(site, 1, Effort.usual());
            BruteForce.Rank best = new BruteForce(site).onAnySchedule();
            if (materials == 1 || best.ok()) {
                assertThat(BruteForce.Rank.of(found.score()).withoutSurplus())
                        .as("seed %d", seed)
                        .isEqualTo(best.withoutSurplus());
                compared++;
            }
        }
        assertThat(compared).isGreaterThanOrEqualTo(fewestCompared);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void givesOnePlanOnAnyNumberOfThreads(int materials) {
        Site site = Forms.site(Generated.project(4, 40, materials));
        Solution one = search(site, 7, Effort.usual().times(0.05).withThreads(1));
        Solution three = search(site, 7, Effort.usual().times(0.05).withThreads(3));
        assertThat(three.bought()).isDeepEqualTo(one.bought());
        assertThat(IntStream.range(0, 40)).allMatch(i -> one.schedule().agrees(i, three.schedule()));
    }

    @Test
    void noActivityCouldStartADaySoonerForFree() {
        Site site = Forms.site(Generated.project(5, 40, 1));
        Problem problem = Forms.problem(site);
        Solution best = search(site, 1, Effort.usual().times(0.2));
        assertThat(best.score().delay()).isPositive();
        for (int i = 0; i < 40; i++) {
            if (problem.network().slackBefore(best.schedule(), i) > 0) {
                Schedule sooner = best.schedule().copy();
                sooner.shift(i, -1);
                assertThat(new LotSizing(problem, ReferencePlan.none(problem))
                                .solve(sooner)
                                .score())
                        .isGreaterThan(best.score());
            }
        }
    }

    @Test
    void aTimeLimitEndsTheSearchByTheClock() {
        AtomicLong millis = new AtomicLong();
        InstantSource clock = () -> Instant.ofEpochMilli(millis.incrementAndGet());
        Effort effort = new Effort(1, 1, Optional.of(Duration.ofSeconds(1)), clock, Monitor.NONE);
        search(Forms.site(Rebar.tight(22)), 1, effort);
        assertThat(millis.get()).isBetween(900L, 1_100L);
    }
}
