package dev.laydown.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.laydown.fixture.Forms;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DrawsTest {
    private static final int DRAWS = 2_000;

    private final Draws draws = new Draws(Forms.site(Forms.SMALL), 1);

    private double share(Predicate<RandomOutcome> test) {
        return (double) IntStream.range(0, DRAWS)
                        .mapToObj(draws::get)
                        .filter(test)
                        .count()
                / DRAWS;
    }

    @Test
    void theChancesAreThoseOfTheManual() {
        Map.of(2, 0.065, 3, 0.053, 4, 0.7, 5, 0.04, 6, 0.076, 8, 0.047, 12, 0.019)
                .forEach((quarters, chance) ->
                        assertThat(share(luck -> luck.quarters(1) == quarters)).isCloseTo(chance, within(0.008)));
        for (int days : List.of(1, 2, 3)) {
            assertThat(share(luck -> luck.daysLate(-7, 0.15) == days)).isCloseTo(0.05, within(0.002));
        }
        assertThat(share(luck -> Math.abs(luck.use(0) - 1) <= 0.03)).isEqualTo(1);
        assertThat(share(luck -> luck.use(0) > 1.015)).isCloseTo(0.25, within(0.002));
    }

    @Test
    void activitiesOverrunIndependently() {
        assertThat(share(luck -> luck.quarters(0) == 4 && luck.quarters(1) == 4))
                .isCloseTo(0.49, within(0.02));
    }
}
