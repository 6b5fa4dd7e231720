package dev.laydown.supply;

import static org.assertj.core.api.Assertions.assertThat;

import dev.laydown.fixture.BruteForce;
import dev.laydown.fixture.Forms;
import dev.laydown.fixture.Solved;
import dev.laydown.fixture.TinySites;
import dev.laydown.model.Moves;
import dev.laydown.model.Site;
import dev.laydown.schedule.Schedule;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class SameDayOrdersTest {
    /** Sites on which one stored material and one that is not want a narrow gate. */
    private static List<Site> sites(int count) {
        return LongStream.iterate(0, seed -> seed + 1)
                .mapToObj(seed -> TinySites.of(seed, 2, TinySites.Feature.SUPPLY, TinySites.Feature.PLACED))
                .filter(site -> site.logistics().gateLimit().isPresent()
                        && site.materials().get(0).stored()
                                != site.materials().get(1).stored())
                .map(site -> site.withMoving(site.moving().withMoves(Moves.NONE)))
                .limit(count)
                .toList();
    }

    @Test
    void aPourIsWholeHoweverTheOrdersAreFound() {
        int crowded = 0;
        for (Site site : sites(200)) {
            Problem problem = Forms.problem(site);
            ReferencePlan none = ReferencePlan.none(problem);
            Schedule early = problem.network().earlySchedule();
            int poured = site.materials().get(0).stored() ? 1 : 0;
            long[][] whole = problem.nothing();
            SameDayOrders.claimGate(problem, problem.use(early), whole);
            long[][] hint = problem.nothing();
            for (int day = 0; day <= problem.horizon(); day++) {
                Tariff tariff = problem.model(1 - poured).fine();
                hint[1 - poured][day] = (day == 0 ? 0 : hint[1 - poured][day - 1])
                        + tariff.lot()
                                * tariff.most(
                                        Math.min(1, problem.deliverySlots().loads(1 - poured, day)));
            }
            LotSizing sizing = new LotSizing(problem, none);

            assertThat(List.of(
                            sizing.solve(early),
                            sizing.ration(early),
                            sizing.solveFrom(early, hint),
                            sizing.refine(early, hint),
                            OrderingRule.apply(problem, none, early)))
                    .allSatisfy(plan -> {
                        assertThat(plan.bought()[poured]).isEqualTo(whole[poured]);
                        assertThat(plan.score().valid()).isTrue();
                    });
            for (int day = 0; day <= problem.horizon(); day++) {
                if (problem.deliverySlots().gate(day) == 1
                        && Solution.on(whole[poured], day) > 0
                        && Solution.on(hint[1 - poured], day) > 0) {
                    assertThat(SameDayOrders.crowdedOut(
                                    problem,
                                    day,
                                    problem.use(early),
                                    hint,
                                    GateShare.on(problem, day, hint).loads()))
                            .isTrue();
                    crowded++;
                }
            }
        }
        assertThat(crowded).isPositive();
    }

    @Test
    void whatIsStoredGoesShortAsInBruteForce() {
        for (Site site : sites(40)) {
            assertThat(BruteForce.Rank.of(Solved.of(site).score()).shortage())
                    .isEqualTo(new BruteForce(site).onEarlySchedule().shortage());
        }
    }
}
