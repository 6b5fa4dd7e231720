package dev.laydown.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.laydown.fixture.Forms;
import dev.laydown.fixture.Generated;
import dev.laydown.fixture.TinySites;
import dev.laydown.model.Site;
import dev.laydown.supply.Problem;
import dev.laydown.supply.ReferencePlan;
import dev.laydown.supply.Solution;
import dev.laydown.verify.Verifier;
import java.util.Arrays;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class ReplanningTest {
    private static Search search(Problem problem) {
        return new Search(problem, Choices.NONE.withDefaults(), Effort.usual().times(0.05), 0);
    }

    private static Solution from(Search search, Problem problem, Solution last) {
        long[][] deliveries = problem.nothing();
        for (int m = 0; m < deliveries.length; m++) {
            long[] bought = last.bought()[m];
            Arrays.setAll(deliveries[m], day -> Solution.on(bought, day));
        }
        ReferencePlan reference = new ReferencePlan(
                last.schedule(),
                deliveries,
                problem.firstDay(),
                problem.site().dearestTruck().doubleValue() / 4,
                0);
        Solution found =
                search.from(reference, last, 0.02 * last.score().cost()).best();
        Verifier.verified(problem.site(), found.schedule().slots(), found.orders(problem));
        return found;
    }

    private static Site sized() {
        return Generated.inSizes(Forms.site(Generated.project(4, 40, 2)), 10);
    }

    @Test
    void aPlanThatIsStillGoodStands() {
        Problem problem = Forms.problem(sized());
        Solution last = search(problem).afresh().best();

        assertThat(from(search(problem), problem, last).bought()).isDeepEqualTo(last.bought());
    }

    @Test
    void aPlanThatNoLongerFitsIsMendedWithFewerChangesThanAFreshOne() {
        Site site = sized();
        Problem roomy = Forms.problem(
                site.withYard(site.logistics().yards().get(0).capacity().multiply(BigFraction.of(5, 4))));
        Problem problem = Forms.problem(site);
        Solution old = search(roomy).afresh().best();
        Solution last = Solution.of(problem, old.schedule(), old.orders(roomy));

        Solution found = from(search(problem), problem, last);

        assertThat(last.score().valid()).isFalse();
        assertThat(found.score().ok()).isTrue();
        assertThat(found.orders(problem))
                .filteredOn(last.orders(problem)::contains)
                .hasSizeGreaterThan((int) search(problem).afresh().best().orders(problem).stream()
                        .filter(last.orders(problem)::contains)
                        .count());
    }

    @Test
    void itIsAsWellSuppliedAsAFreshPlan() {
        for (int seed = 0; seed < 60; seed++) {
            Problem problem = Forms.problem(TinySites.of(seed, 2, TinySites.features("PLACED SUPPLY MOVES")));
            Solution last = Solution.of(
                    problem, ReferencePlan.none(problem), problem.network().earlySchedule(), problem.nothing());

            assertThat(from(search(problem), problem, last)
                            .score()
                            .compareSupply(search(problem).afresh().best().score()))
                    .as("seed %d", seed)
                    .isNotPositive();
        }
    }
}
