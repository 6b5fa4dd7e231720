package dev.laydown.search;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.laydown.fixture.Forms;
import dev.laydown.fixture.Rebar;
import dev.laydown.schedule.Schedule;
import dev.laydown.supply.OrderingRule;
import dev.laydown.supply.Problem;
import dev.laydown.supply.ReferencePlan;
import dev.laydown.supply.Solution;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PublishedMethodTest {
    private final Problem problem = Forms.problem(Forms.site(Rebar.FORM));
    private final ReferencePlan none = ReferencePlan.none(problem);
    private final Solution baseline =
            OrderingRule.apply(problem, none, problem.network().earlySchedule());
    private final PublishedMethod method = new PublishedMethod(problem, none, baseline);

    private static Gene[] genes(Map<Character, Gene> moved) {
        return IntStream.range(0, 18)
                .mapToObj(i -> moved.getOrDefault((char) ('A' + i), Gene.UNMOVED))
                .toArray(Gene[]::new);
    }

    private Schedule tableSeven() {
        return method.decode(genes(Map.of(
                'J',
                new Gene(3, 1, 3),
                'L',
                new Gene(1, 1, 1),
                'N',
                new Gene(1, 1, 1),
                'P',
                new Gene(2, 2, 2),
                'Q',
                new Gene(3, 1, 2),
                'R',
                new Gene(5, 2, 2))));
    }

    private String byRule(Schedule schedule) {
        Solution solution = OrderingRule.apply(problem, none, schedule);
        long[] bought = solution.bought()[0];
        return IntStream.range(0, bought.length)
                        .filter(day -> Solution.on(bought, day) > 0)
                        .mapToObj(day -> day + ":" + Solution.on(bought, day))
                        .collect(joining(" "))
                + " = " + Math.round(solution.score().cost());
    }

    @Test
    void theRuleGivesTheBaseline() {
        assertThat(byRule(problem.network().earlySchedule()))
                .isEqualTo("0:6 1:9 4:9 7:20 8:17 11:20 13:20 15:15 19:9 22:6 25:9 = 7700");
    }

    @Test
    void theRuleOrdersForTableSevensGenes() {
        assertThat(byRule(tableSeven())).isEqualTo("0:6 1:9 4:9 7:18 10:20 12:19 16:20 18:19 22:8 25:12 = 7700");
    }

    @Test
    void theRuleGivesTableEight() {
        Schedule schedule = tableSeven();
        schedule.place('R' - 'A', 25, 0, 0);
        assertThat(byRule(schedule)).isEqualTo("0:6 1:9 4:9 7:18 10:20 12:19 16:20 18:15 22:12 25:12 = 7600");
    }

    @Test
    void aGeneIsCutToTheFloatThatItsPredecessorsLeave() {
        Gene[] genes = genes(Map.of('J', new Gene(2, 1, 1), 'K', new Gene(3, 2, 3)));
        assertThat(method.decode(genes).end('K' - 'A')).isEqualTo(22);
        assertThat(genes['K' - 'A']).isEqualTo(new Gene(1, 2, 1));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5})
    void crossoverChangesParentAtEachPoint(int points) {
        Gene[] father = Stream.generate(() -> new Gene(1, 1, 1)).limit(18).toArray(Gene[]::new);
        Gene[] child = method.cross(genes(Map.of()), father, points, new Chance(points));
        assertThat(IntStream.range(1, 18).filter(i -> !child[i].equals(child[i - 1])))
                .hasSize(points);
    }

    @Test
    void theRouletteGivesTableFivesShares() {
        double[] printed = {0.165, 0.330, 0.495, 0.665, 0.835, 1};
        Roulette wheel = new Roulette(Roulette.inverse(DoubleStream.of(7600, 7600, 7600, 7400, 7400, 7700)
                .map(cost -> cost / 7900)
                .toArray()));
        Chance random = new Chance(1);
        int[] spins =
                IntStream.generate(() -> wheel.spin(random)).limit(200_000).toArray();
        for (int k = 0; k < printed.length; k++) {
            int upTo = k;
            assertThat(wheel.cumulativeShare(k)).isCloseTo(printed[k], within(0.002));
            assertThat(Arrays.stream(spins).filter(spin -> spin <= upTo).count() / 200_000.0)
                    .isCloseTo(printed[k], within(0.005));
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void doesAsWellAsTheArticleAndKeepsItsElite(long seed) {
        SearchResult found =
                new Search(problem, Choices.of(Method.PUBLISHED, seed).withDefaults(), Effort.usual(), 0).afresh();
        assertThat(found.best().score().cost()).isLessThanOrEqualTo(7_300);
        assertThat(found.generations())
                .hasSize(201)
                .extracting(Generation::bestCost)
                .isSortedAccordingTo(Comparator.reverseOrder());
    }
}
