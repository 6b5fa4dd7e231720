package dev.laydown.report.advice;

import static org.assertj.core.api.Assertions.assertThat;

import dev.laydown.fixture.Buyer;
import dev.laydown.fixture.Cases;
import dev.laydown.fixture.Forms;
import dev.laydown.model.PlacedOrder;
import dev.laydown.model.Status;
import dev.laydown.report.Plan;
import dev.laydown.report.wording.ActionWords;
import dev.laydown.report.wording.AdviceWords;
import dev.laydown.verify.Replay;
import dev.laydown.workbook.layout.Setting;
import dev.laydown.workbook.layout.TableKind;
import dev.laydown.workbook.template.Form;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Orders to put off, and the finish when work waits. */
class BadNewsTest {
    /** The 6 t that B needs on days 5 and 6 take ten days, and so come at the close of day 10. */
    private static final Form LATE = Forms.SMALL
            .with(Setting.STATUS_DATE, "0")
            .with(TableKind.MATERIALS, "Steel|t|1|2|6|1|1|10|1|0")
            .with(TableKind.ACTIVITIES, "A||4\nB||2|A\nC||3|B")
            .with(TableKind.QUANTITIES, "B|Steel|6");

    @Test
    void workThatWaitsPutsOffTheFinish() {
        Plan plan = Forms.plan(LATE);

        assertThat(plan.advice().finishWithWaiting()).hasValue(10 + 2 + 3);
        assertThat(AdviceWords.waiting(plan))
                .hasValue("If work waits for its material, the project finishes 6 working days late, on day 15.");
        assertThat(plan.actions().stream().map(new ActionWords(plan)::sentence))
                .anyMatch(text -> text.startsWith("Expedite L-001 (6 t of Steel) to day 4."));
    }

    @Test
    void workThatWaitsWithinItsFloatDoesNot() {
        Plan plan =
                Forms.plan(LATE.with(Setting.MOVES, "None").with(TableKind.ACTIVITIES, "A||4\nB||2|A\nC||3|B\nD||20"));

        assertThat(plan.status()).isEqualTo(Status.SHORTAGE);
        assertThat(plan.advice().finishWithWaiting()).hasValue(20);
    }

    @Test
    void aPourWaitsUntilItCanBeDelivered() {
        assertThat(Forms.plan(Cases.POUR.with(TableKind.CLOSURES, "|1|3"))
                        .advice()
                        .finishWithWaiting())
                .hasValue(4);
    }

    @Test
    void onlyTheOrderThatDoesNotFitIsPutOff() {
        // After PO-1 the yard holds 12 t less 2 t a day, so 6 t more fit from day 3.
        Form form = Forms.SMALL.with(TableKind.PLACED, "Steel|0|12|PO-1\nSteel|1|6|PO-2");
        Plan plan = Forms.plan(form);

        assertThat(plan.status()).isEqualTo(Status.YARD_OVERFULL);
        assertThat(Buyer.followUps(plan)).containsExactly("Move PO-2 6 on 3");
        assertThat(Forms.plan(form.with(TableKind.PLACED, "Steel|0|12|PO-1\nSteel|3|6|PO-2"))
                        .status())
                .isEqualTo(Status.OK);
    }

    @Test
    void anOrderThatIsNeededButTooLargeIsSplit() {
        Plan plan = Forms.plan(Forms.SMALL.with(TableKind.PLACED, "Steel|0|20|PO-1"));

        assertThat(Buyer.followUps(plan)).containsExactly("Split PO-1 8 on 4");
    }

    @Test
    void doingAsToldEmptiesEveryOverfullYard() {
        int checked = 0;
        for (int seed = 0; seed < 40; seed++) {
            Random dice = new Random(seed);
            Plan plan = Forms.plan(Forms.SMALL.with(
                    TableKind.PLACED,
                    IntStream.range(0, 3)
                            .mapToObj(k -> "Steel|" + dice.nextInt(5) + "|" + (2 + dice.nextInt(8)) + "|PO-" + k)
                            .collect(Collectors.joining("\n"))));
            for (Overflow overflow : plan.advice().overflows()) {
                List<PlacedOrder> placed = plan.lines().stream()
                        .filter(line -> line.stage().awaited())
                        .flatMap(line -> line.planning().intent().asked().stream()
                                .map(part ->
                                        new PlacedOrder(line.material(), part.day(), part.quantity(), line.poNumber())))
                        .toList();
                assertThat(new Replay(plan.site().withPlaced(placed), plan.slots(), List.of())
                                .overfullDays(overflow.yard()))
                        .as("seed %d", seed)
                        .isEmpty();
                checked++;
            }
        }
        assertThat(checked).isGreaterThan(5);
    }

    @Test
    void ofOrdersThatCouldEachBeSparedTheLastIsPutOff() {
        Plan plan = Forms.plan(
                Forms.SMALL.with(TableKind.PLACED, "Steel|0|8|PO-1\nSteel|2|2|PO-2\nSteel|3|6|PO-3\nSteel|4|6|PO-4"));

        assertThat(Buyer.followUps(plan)).containsExactly("Move PO-4 6 on 5");
    }
}
