package dev.laydown.search;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.laydown.fixture.Forms;
import dev.laydown.fixture.Generated;
import dev.laydown.fixture.Solved;
import dev.laydown.model.Order;
import dev.laydown.model.PlacedOrder;
import dev.laydown.model.Site;
import dev.laydown.model.Status;
import dev.laydown.supply.LotSizing;
import dev.laydown.supply.Problem;
import dev.laydown.supply.ReferencePlan;
import dev.laydown.supply.Solution;
import dev.laydown.workbook.layout.Setting;
import dev.laydown.workbook.layout.TableKind;
import dev.laydown.workbook.template.Form;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Sites whose numbers invite rounding, scaling and edge errors, each with an answer that can be worked out by hand. */
class AwkwardSitesTest {
    private static final Form ONE_TRUCK = Forms.SMALL
            .with(Setting.YARD_CAPACITY, "30")
            .with(TableKind.MATERIALS, "Steel|t|1|0|10|1|1|0")
            .with(TableKind.TRUCKS, "Steel|10|100")
            .with(TableKind.ACTIVITIES, "A||2")
            .with(TableKind.QUANTITIES, "A|Steel|10");

    @Test
    void totalsSpreadOverManyDurationsAreNotRoundedUp() {
        // No whole tick divides 2 t by each of these primes. The yard holds one truck, so a hair more use would take
        // two.
        int[] primes = {2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47};
        Form form = ONE_TRUCK
                .with(Setting.YARD_CAPACITY, "2")
                .with(TableKind.MATERIALS, "Steel|t|1|0|2|1|1|0")
                .with(TableKind.TRUCKS, "Steel|2|100")
                .with(
                        TableKind.ACTIVITIES,
                        IntStream.range(0, primes.length)
                                .mapToObj(i -> "A" + i + "||" + primes[i] + (i == 0 ? "" : "|A" + (i - 1)))
                                .collect(joining("\n")))
                .with(
                        TableKind.QUANTITIES,
                        IntStream.range(0, primes.length)
                                .mapToObj(i -> "A" + i + "|Steel|2")
                                .collect(joining("\n")));

        Solved solved = Solved.of(Forms.site(form));

        assertThat(solved.replay().status()).isEqualTo(Status.OK);
        assertThat(solved.replay().cost()).isEqualTo(BigFraction.of(100 * primes.length));
        assertThat(solved.bound().cost()).isEqualTo(100.0 * primes.length);
    }

    @Test
    void anOrderDueBeforeTheProjectLeavesDayZeroFree() {
        Site site = Forms.site(ONE_TRUCK).withPlaced(List.of(new PlacedOrder(0, -5, BigFraction.ONE, "PO-1")));

        Solved solved = Solved.of(site);

        assertThat(solved.bound().impossible()).isFalse();
        assertThat(solved.replay().status()).isEqualTo(Status.OK);
        assertThat(solved.orders()).extracting(Order::deliveryDay).containsExactly(0);
    }

    @Test
    void aTruckLargerThanTheYardPlansAsOneThatFillsIt() {
        Form form = Generated.project(3, 30, 2).with(Setting.YARD_CAPACITY, "45");

        assertThat(flatFee(form, 10_000_000).replay().cost())
                .isEqualTo(flatFee(form, 45).replay().cost());
    }

    private static Solved flatFee(Form form, int truck) {
        return Solved.of(
                Forms.site(form.with(TableKind.MATERIALS, "M0|t|1|0|" + truck + "|1|1|0\nM1|t|1|0|" + truck + "|1|1|0")
                        .with(TableKind.TRUCKS, "M0|" + truck + "|500\nM1|" + truck + "|500")),
                Choices.of(Method.BEST, 1),
                Effort.usual().times(0.3));
    }

    @Test
    void whatCannotComeBeforeTheFinishIsOrderedForAfterIt() {
        Form form =
                ONE_TRUCK.with(TableKind.MATERIALS, "Steel|t|1|0|10|1|1|6").with(TableKind.QUANTITIES, "A|Steel|15");

        Solved solved = Solved.of(Forms.site(form).withStatusDate(OptionalInt.of(0)));

        assertThat(solved.replay().status()).isEqualTo(Status.SHORTAGE);
        assertThat(solved.orders()).extracting(Order::deliveryDay).containsExactly(6, 7);
        assertThat(solved.orders())
                .extracting(order -> order.quantity().intValue())
                .containsExactly(10, 5);
    }

    @ParameterizedTest
    @ValueSource(ints = {997, 1_234, 4_001, 7_777})
    void aTruckThatTakesTheWholeJobHasAPriceOnTheSearchGrid(int total) {
        Problem problem = Forms.problem(Forms.site(ONE_TRUCK
                .with(Setting.YARD_CAPACITY, "10000000")
                .with(TableKind.MATERIALS, "Steel|t|1|0|10000|1|1|0")
                .with(TableKind.TRUCKS, "Steel|10000|100")
                .with(TableKind.QUANTITIES, "A|Steel|" + total)));

        Solution onGrid = new LotSizing(problem, ReferencePlan.none(problem))
                .solve(problem.network().earlySchedule());

        assertThat(onGrid.score().cost()).isEqualTo(100);
    }
}
