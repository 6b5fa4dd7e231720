package dev.laydown.supply;

import static org.assertj.core.api.Assertions.assertThat;

import dev.laydown.fixture.BruteForce;
import dev.laydown.fixture.Cases;
import dev.laydown.fixture.Forms;
import dev.laydown.fixture.Generated;
import dev.laydown.fixture.Rebar;
import dev.laydown.fixture.Solved;
import dev.laydown.fixture.TinySites;
import dev.laydown.model.Exact;
import dev.laydown.model.Moves;
import dev.laydown.model.Order;
import dev.laydown.model.PlacedOrder;
import dev.laydown.model.Site;
import dev.laydown.model.Status;
import dev.laydown.model.Trucks;
import dev.laydown.search.Choices;
import dev.laydown.search.Effort;
import dev.laydown.search.Method;
import dev.laydown.search.Search;
import dev.laydown.verify.Verifier;
import dev.laydown.workbook.layout.TableKind;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LoadGroupTest {
    private static final Choices BEST = Choices.of(Method.BEST, 1);

    private static List<String> lines(Site site, List<Order> orders) {
        return Trucks.ofNew(site, orders).stream()
                .map(truck -> "day " + truck.get(0).deliveryDay() + " by "
                        + truck.get(0).orderDay() + ": "
                        + truck.stream()
                                .map(line -> Exact.text(line.quantity()) + " "
                                        + site.materials().get(line.material()).name() + " for "
                                        + Exact.text(line.cost()))
                                .collect(Collectors.joining(", ")))
                .toList();
    }

    @Test
    void aTruckIsOrderedByItsLongestLeadTimeAndItsLinesShareItsCost() {
        Site site = Forms.site(Cases.LORRY);
        Solved solved = Solved.of(site);
        assertThat(lines(site, solved.orders()))
                .containsExactly(
                        "day 0 by -3: 4 Blocks for 66, 1 Cement for 34",
                        "day 2 by -1: 4 Blocks for 66, 1 Cement for 34");
        assertThat(solved.bound().cost()).isEqualTo(200);
    }

    @Test
    void aLineWhoseLeadTimeHasRunOutRidesOnALaterTruck() {
        Site site = Forms.site(Cases.LORRY.with(TableKind.QUANTITIES, "A|Blocks|8\nA|Cement||0|0|0|2"))
                .withStatusDate(OptionalInt.of(0));
        site = site.withMaterials(List.of(
                site.materials().get(0).withStock(BigFraction.of(2)),
                site.materials().get(1)));
        Solved solved = Solved.of(site);
        assertThat(solved.replay().status()).isEqualTo(Status.OK);
        assertThat(lines(site, solved.orders()))
                .containsExactly("day 1 by 0: 4 Blocks for 100", "day 3 by 0: 2 Blocks for 33, 2 Cement for 67");
    }

    @Test
    void placedLinesWithOneKeyTakeOneSlot() {
        Site site = Forms.site(Cases.LORRY);
        Site twice = site.withMaterials(site.materials().stream()
                .map(material -> material.withTiming(1, 1, 2))
                .toList());
        Function<String, Integer> slotsLeft = key -> Forms.problem(twice.withPlaced(List.of(
                        new PlacedOrder(0, 1, BigFraction.ONE, "PO-1"), new PlacedOrder(1, 1, BigFraction.ONE, key))))
                .deliverySlots()
                .loads(0, 1);
        assertThat(slotsLeft.apply("PO-1")).isEqualTo(1);
        assertThat(slotsLeft.apply("PO-2")).isZero();
    }

    @Test
    void firmTrucksComeBackAsTheyWereMadeUp() {
        Site one = Forms.site(Cases.LORRY);
        Site site = one.withMaterials(one.materials().stream()
                .map(material -> material.withTiming(1, 1, 2))
                .toList());
        Problem problem = Forms.problem(site);
        List<Order> given = List.of(
                new Order(0, -1, 0, BigFraction.of(3), 1, BigFraction.of(60), 0),
                new Order(1, -1, 0, BigFraction.ONE, 1, BigFraction.of(40), 0),
                new Order(0, -1, 0, BigFraction.of(3), 1, BigFraction.of(60), 1),
                new Order(1, -1, 0, BigFraction.ONE, 1, BigFraction.of(40), 1));
        Problem firm = problem.withFirm(given);
        assertThat(lines(
                        site,
                        Solution.of(firm, firm.network().earlySchedule(), List.of())
                                .orders(firm)))
                .startsWith(lines(site, given).toArray(String[]::new));
    }

    @ParameterizedTest
    @CsvSource({"2, 12, GROUPS", "2, 40, GROUPS FRACTIONS PLACED SUPPLY", "2, 30, GROUPS PRICES FRACTIONS PLACED"})
    void ordersEqualBruteForceAndTheBoundNeverExceedsIt(int materials, int cases, String features) {
        int feasible = 0;
        for (int seed = 0; seed < cases * Integer.getInteger("laydown.seeds", 1); seed++) {
            Site free = TinySites.of(seed, materials, TinySites.features(features));
            Site site = free.withMoving(free.moving().withMoves(Moves.NONE));
            BruteForce.Rank best = new BruteForce(site).onEarlySchedule();
            Solved solved = Solved.of(site, BEST, Effort.usual().withThreads(1));
            assertThat(BruteForce.Rank.of(solved.score()).withoutSurplus())
                    .as("seed %d", seed)
                    .isEqualTo(best.withoutSurplus());
            if (best.ok()) {
                assertThat(solved.bound().impossible()).as("seed %d", seed).isFalse();
                assertThat(solved.bound().cost()).as("seed %d", seed).isLessThanOrEqualTo(best.objective() + 1e-5);
                feasible++;
            }
        }
        assertThat(feasible).isGreaterThan(cases / 5);
    }

    @Test
    void theOrderingRuleKeepsEveryRuleOfSharedTrucks() {
        int shared = 0;
        for (int seed = 0; seed < 300; seed++) {
            Problem problem =
                    Forms.problem(TinySites.of(seed, 3, TinySites.features("GROUPS LOADS FRACTIONS PLACED SUPPLY")));
            Solution plan = OrderingRule.apply(
                    problem, ReferencePlan.none(problem), problem.network().earlySchedule());
            List<Order> orders = plan.orders(problem);
            assertThat(Verifier.check(problem.site(), plan.schedule().slots(), orders)
                            .isPresent())
                    .as("seed %d", seed)
                    .isTrue();
            shared += Trucks.ofNew(problem.site(), orders).stream().anyMatch(truck -> truck.size() > 1) ? 1 : 0;
        }
        assertThat(shared).isGreaterThan(100);
    }

    @Test
    void theCaseStudyInSizesCostsWhatItDoesAsOneMaterial() {
        Site site = Generated.inSizes(Forms.site(Rebar.FORM), 4);
        Problem problem = Forms.problem(site);
        assertThat(Solved.of(site).replay().cost()).isEqualTo(BigFraction.of(6_600));
        assertThat(OrderingRule.apply(
                                problem,
                                ReferencePlan.none(problem),
                                problem.network().earlySchedule())
                        .score()
                        .cost())
                .isEqualTo(7_700);
    }

    @Test
    void dealingIntoSizesChangesNeitherTheCostNorMuchOfTheWork() {
        Site whole = Forms.site(Generated.project(4, 40, 2));
        Effort effort = Effort.usual().times(0.05);
        Search plain = new Search(Forms.problem(whole), BEST.withDefaults(), effort, 0);
        Search sized = new Search(Forms.problem(Generated.inSizes(whole, 20)), BEST.withDefaults(), effort, 0);
        Score expected = plain.afresh().best().score();
        Score found = sized.afresh().best().score();
        assertThat(found.ok()).isTrue();
        assertThat(found.cost()).isEqualTo(expected.cost());
        assertThat(sized.work()).isLessThan(plain.work() * 3 / 2);
    }

    @Test
    void unlikeGoodsComeNearTheirBoundOnAnyNumberOfThreads() {
        Site site = Generated.inUnlikeGoods(Forms.site(Generated.project(2, 20, 2)), 4);
        Choices few = new Choices(Method.BEST, 3, 5, null, null, null, null, 1L, null, null);
        Solved one = Solved.of(site, few, Effort.usual().times(0.02).withThreads(1));
        assertThat(one.replay().status()).isEqualTo(Status.OK);
        assertThat(one.score().cost())
                .isBetween(one.bound().cost(), 1.08 * one.bound().cost());
        assertThat(Solved.of(site, few, Effort.usual().times(0.02).withThreads(3))
                        .orders())
                .isEqualTo(one.orders());
    }
}
