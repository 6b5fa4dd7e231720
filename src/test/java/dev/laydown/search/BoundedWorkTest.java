package dev.laydown.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.laydown.fixture.Forms;
import dev.laydown.fixture.Rebar;
import dev.laydown.model.Limits;
import dev.laydown.model.Site;
import dev.laydown.model.TooLarge;
import dev.laydown.model.Usage;
import dev.laydown.supply.OrderingRule;
import dev.laydown.supply.Problem;
import dev.laydown.supply.ReferencePlan;
import dev.laydown.supply.Score;
import dev.laydown.supply.Solution;
import dev.laydown.workbook.layout.Setting;
import dev.laydown.workbook.layout.TableKind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class BoundedWorkTest {
    @Test
    void aSearchStopsBreedingWhenItsWorkIsSpent() {
        Problem problem = Forms.problem(Forms.site(Rebar.FORM));
        ReferencePlan none = ReferencePlan.none(problem);
        Solution start = OrderingRule.apply(problem, none, problem.network().earlySchedule());
        Settings endless = new Choices(
                        Method.PUBLISHED, 20, Choices.MOST_GENERATIONS, null, null, null, 2, 1L, null, null)
                .withDefaults();
        List<List<Generation>> runs = new ArrayList<>();
        for (int threads : new int[] {1, 3}) {
            WorkMeter meter = new WorkMeter(101.0 * OrderingRule.work(problem));
            meter.spendOnOnePlan(OrderingRule.work(problem));
            runs.add(new Evolution<>(
                            new PublishedMethod(problem, none, start),
                            endless,
                            Effort.usual().withThreads(threads),
                            meter)
                    .run(start)
                    .generations());
            assertThat(meter.spent()).isEqualTo(101 * OrderingRule.work(problem));
        }
        // 20 children, four times 18, and the last 8.
        assertThat(runs.get(0)).hasSize(6).isEqualTo(runs.get(1));
    }

    @Test
    void aHundredTrucksADayInFineStepsTakeLittleWork() {
        Site small = Forms.site(Forms.SMALL
                .with(Setting.YARD_CAPACITY, "5000")
                .with(TableKind.MATERIALS, "Steel|t|1|0|10|0.001|1|0|100")
                .with(TableKind.TRUCKS, "Steel|3|50\nSteel|7|80\nSteel|10|100"));
        Site site = small.withActivities(small.activities().stream()
                .map(activity -> activity.withUsages(List.of(Usage.spread(0, BigFraction.of(3_000), 4))))
                .toList());
        Search search = new Search(Forms.problem(site), Choices.NONE.withDefaults(), Effort.usual(), 0);
        Score score = search.afresh().best().score();
        assertThat(score.ok()).isTrue();
        assertThat(score.cost()).isEqualTo(900 * 100);
        assertThat(search.work()).isLessThan(100_000_000);
    }

    @Test
    void workThatNeedsTooManyTrucksIsRefusedByItsMaterial() {
        Site small = Forms.site(Forms.SMALL);
        Site site = small.withActivities(small.activities().stream()
                .map(activity -> activity.withUsages(List.of(Usage.spread(0, BigFraction.of(200_000), 4))))
                .toList());
        assertThatThrownBy(() -> Forms.problem(site))
                .isInstanceOf(TooLarge.class)
                .hasMessageContaining("at least 100,000 trucks")
                .hasMessageContaining("Steel takes the most");
    }

    @Test
    void tooManyMaterialsForSoManyDaysAreRefused() {
        Site site = Forms.site(Forms.SMALL.with(TableKind.ACTIVITIES, "A||4\nB||4\nC||4||2500"));
        assertThatThrownBy(() -> Forms.problem(site.withMaterials(
                        Collections.nCopies(Limits.MATERIALS, site.materials().get(0)))))
                .isInstanceOf(TooLarge.class)
                .hasMessageContaining("the limit is 2,000 days");
    }
}
