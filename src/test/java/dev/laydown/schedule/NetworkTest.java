package dev.laydown.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import dev.laydown.fixture.AllSchedules;
import dev.laydown.fixture.Forms;
import dev.laydown.fixture.Rebar;
import dev.laydown.fixture.TinySites;
import dev.laydown.model.Activity;
import dev.laydown.model.Site;
import dev.laydown.workbook.layout.TableKind;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NetworkTest {
    private static Network network(String activities) {
        return new Network(
                Forms.site(Forms.SMALL.with(TableKind.ACTIVITIES, activities).with(TableKind.QUANTITIES, "A|Steel|4")));
    }

    @Test
    void givesTheRebarCaseItsFloats() {
        Network network = new Network(Forms.site(Rebar.FORM));
        assertThat(network.finish()).isEqualTo(31);
        assertThat(IntStream.range(0, 18).map(network::totalFloat))
                .containsExactly(0, 0, 0, 0, 0, 0, 0, 0, 0, 3, 3, 14, 11, 13, 13, 11, 11, 11);
        assertThat(IntStream.range(9, 18).map(network::freeFloat)).containsExactly(0, 3, 1, 0, 0, 2, 0, 0, 11);
    }

    @ParameterizedTest
    @CsvSource({
        "A,10",
        "A FS+2,12",
        "A FS-3,7",
        "A SS,5",
        "A SS+2,7",
        "A SS-9,0",
        "A FF,7",
        "A FF-1,6",
        "A SF,2",
        "A SF+4,6"
    })
    void followsEachKindOfLink(String link, int begin) {
        assertThat(network("A||5||6\nB||3|" + link).earlyBegin(1)).isEqualTo(begin);
    }

    @Test
    void aMilestoneTakesNoTime() {
        Network network = network("A||4\nM||0|A\nB||2|M");
        assertThat(List.of(network.earlyBegin(1), network.earlyEnd(1), network.finish()))
                .containsExactly(4, 4, 6);
    }

    @Test
    void fixedWorkHoldsItsPredecessors() {
        Network network = network("A||2\nB||2|A|4||Yes\nC||10");
        assertThat(List.of(network.totalFloat(0), network.usableFloat(1))).containsExactly(1, 0);
    }

    @Test
    void totalFloatIsTheLongestDelayOfAnyValidSchedule() {
        for (int seed = 0; seed < 200; seed++) {
            Site any = TinySites.of(seed, 1);
            Site site = any.withActivities(any.activities().stream()
                    .map(a -> new Activity(
                            a.id(),
                            "",
                            a.duration(),
                            a.links(),
                            1,
                            false,
                            false,
                            a.actuals(),
                            a.usages(),
                            a.deadline(),
                            a.crews()))
                    .toList());
            Network network = new Network(site);
            List<int[][]> schedules = new AllSchedules(site).all();
            for (int i = 0; i < network.size(); i++) {
                int activity = i;
                IntSummaryStatistics starts =
                        schedules.stream().mapToInt(days -> days[activity][0]).summaryStatistics();
                assertThat(network.earlyBegin(i) + 1).isEqualTo(starts.getMin());
                assertThat(network.totalFloat(i)).as("seed %d", seed).isEqualTo(starts.getMax() - starts.getMin());
            }
        }
    }
}
