package dev.laydown.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.laydown.fixture.Forms;
import dev.laydown.fixture.Generated;
import dev.laydown.model.Site;
import dev.laydown.verify.Lateness;
import dev.laydown.workbook.layout.TableKind;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AddedLatenessTest {
    @Test
    void oneDelayedActivityMatchesTheTableOfOverruns() {
        // B lasts 4 days beside a milestone on day 8. Only factors of 3 made it late: by 4 days, 1.9 % of the time.
        // Started
        // 4 days late, factors of 1.25, 1.5, 2 and 3 make it late by 1, 2, 4 and 8 days.
        double expected = 0.040 * 1 + 0.076 * 2 + 0.047 * 4 + 0.019 * 8 - 0.019 * 4;
        Site site = Forms.site(
                Forms.SMALL.with(TableKind.ACTIVITIES, "A||0||9\nB||4").with(TableKind.QUANTITIES, "B|Steel|8"));
        Network network = new Network(site);
        Schedule schedule = network.earlySchedule();
        schedule.shift(1, network.usableFloat(1));

        assertThat(schedule.end(1)).isEqualTo(8);
        assertThat(Lateness.added(site, schedule.slots())).isCloseTo(expected, within(0.06));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void theTableAgreesWithTheVerifiersSimulationMoveAfterMove(long seed) {
        Site site = Forms.site(Generated.project(seed, 30, 1));
        Network network = new Network(site);
        Schedule schedule = network.earlySchedule();
        AddedLateness lateness = new AddedLateness(new LatenessTable(site, network), schedule);
        ScheduleMove move = new ScheduleMove(network, schedule, network.size());
        Random random = new Random(seed);
        for (int step = 0; step < 60; step++) {
            if (move.shift(random.nextInt(network.size()), random.nextInt(9) - 3) && move.complete()) {
                for (int k = 0; k < move.count(); k++) {
                    lateness.move(move.moved(k), move.before(), move.after());
                }
                move.keep();
                assertThat(lateness.days()).isCloseTo(Lateness.added(site, schedule.slots()), within(1e-9));
            }
        }
        assertThat(lateness.days()).isPositive();
    }
}
