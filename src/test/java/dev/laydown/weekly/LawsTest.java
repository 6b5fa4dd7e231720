package dev.laydown.weekly;

import dev.laydown.fixture.Forms;
import dev.laydown.fixture.Laws;
import dev.laydown.fixture.MixedSites;
import dev.laydown.fixture.SlippingProject;
import dev.laydown.fixture.SlippingSites;
import dev.laydown.model.Site;
import dev.laydown.report.Plan;
import dev.laydown.search.Effort;
import dev.laydown.simulation.Draws;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The six laws of a plan, week by week from start to finish. {@code -Dlaydown.sites=1000} plays more sites. */
class LawsTest {
    private static final Effort SLIGHT = Effort.usual().withThreads(1).times(0.02);

    static IntStream seeds() {
        int first = Integer.getInteger("laydown.first", 0);
        // On sites 387 and 476, an order is placed and due on a status date whose count limits the use.
        return IntStream.concat(
                IntStream.range(first, first + Integer.getInteger("laydown.sites", 25)), IntStream.of(387, 476));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyWeekKeepsThem(int seed) {
        play(seed, Forms.site(MixedSites.form(seed)));
    }

    static IntStream fewerSeeds() {
        return seeds().limit(Integer.getInteger("laydown.sites", 10));
    }

    @ParameterizedTest
    @MethodSource("fewerSeeds")
    void soDoWeeksWithQuotesAndShelfLives(int seed) {
        play(seed, Forms.site(MixedSites.withMoney(seed)));
    }

    private static void play(int seed, Site site) {
        SlippingProject.play(site, new Draws(site, seed).get(0), project -> {
            Plan plan = project.plan(SlippingSites.SHORT_SEARCH, SLIGHT);
            try {
                Laws.hold(plan);
                project.follow(plan, true);
                Plan after = project.plan(SlippingSites.SHORT_SEARCH, SLIGHT);
                Laws.holdOnceDone(plan, after);
                Laws.hold(after);
            } catch (AssertionError broken) {
                throw new AssertionError(
                        "Seed " + seed + ", day " + project.day() + ": " + broken.getMessage(), broken);
            }
        });
    }
}
