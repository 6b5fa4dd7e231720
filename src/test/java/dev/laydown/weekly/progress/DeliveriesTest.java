package dev.laydown.weekly.progress;

import static dev.laydown.fixture.Buyer.toOrder;
import static dev.laydown.fixture.Buyer.totalToOrder;
import static dev.laydown.fixture.Buyer.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import dev.laydown.fixture.Buyer;
import dev.laydown.fixture.Forms;
import dev.laydown.fixture.Typist;
import dev.laydown.fixture.WorkbookFixture;
import dev.laydown.report.Plan;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.Setting;
import dev.laydown.workbook.layout.TableKind;
import dev.laydown.workbook.template.Form;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Steel is used at 2 t a day for 12 days. The plan brings 6 t on days 0, 3, 6 and 9. */
class DeliveriesTest {
    /** Day 3 is over, with 4 t in the yard and 18 t still to use. */
    private static final Form DAY_3 = Forms.SMALL
            .with(Setting.STATUS_DATE, "3")
            .with(TableKind.ACTIVITIES, "A||4|||||1\nB||4|A\nC||4|B")
            .with(TableKind.MATERIALS, "Steel|t|1|2|6|1|1|2|1|4");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "3, '', '', 14, false",
        "3, 2, '', 10, true",
        "3, 0, Open, 8, true",
        "3, 2, Received, 14, false",
        "3, 2, Cancelled, 14, false",
        "3, 6, '', 14, false",
        "3, '', Not delivered, 8, true",
        "3, '', 미입고, 8, true",
        "3, No, '', 8, true",
        "3, Yes, '', 14, false",
        "3, 2, Part-delivered, 10, true",
        "5, '', '', 8, false",
        "5, 2, '', 10, false",
        "5, '', CANCELED, 14, false",
        "5, '', 발주 취소, 14, false",
        "5, '', Delivered, 14, false",
        "5, '', 입고완료, 14, false",
        "5, '', On order, 8, false"
    })
    void onlyWhatIsStillToComeCounts(int due, String received, String status, int toOrder, boolean chased) {
        Plan plan = Forms.plan(DAY_3.with(TableKind.PLACED, "Steel|" + due + "|6|PO-1|" + received + "|" + status));

        assertThat(totalToOrder(plan)).isEqualTo(toOrder);
        assertThat(Buyer.followUps(plan)).hasSize(chased ? 1 : 0).allMatch(action -> action.startsWith("Chase PO-1 "));
        assertThat(plan.lines().get(0).planning().expected().number() == 4).isEqualTo(chased);
    }

    @ParameterizedTest
    @ValueSource(strings = {"On hold", "Received?", "Received (part)", "Partial"})
    void aStatusThatDoesNotSayWhatIsToComeIsAskedAbout(String status) {
        WorkbookFixture fixture = WorkbookFixture.of(folder, DAY_3.with(TableKind.PLACED, "Steel|5|6|PO-1||" + status));

        assertThat(fixture.problems())
                .singleElement()
                .asString()
                .startsWith("Placed Orders!F4: Status \"" + status + "\" does not say");
    }

    private WorkbookFixture onDay3(Object count) {
        WorkbookFixture fixture =
                WorkbookFixture.of(folder, Forms.SMALL.with(TableKind.MATERIALS, "Steel|t|1|2|6|1|1|2|1|0"));
        Plan first = fixture.plan();
        return fixture.edit(book -> {
            Typist.placeOrders(book, 3);
            Typist.reportAsPlanned(book, first, 3);
            Typist.type(book, "Steel", Field.STOCK, count);
        });
    }

    @Test
    void aCountThatIsOneOrderShortNamesThatOrder() {
        assertThat(warnings(onDay3(1).plan()))
                .satisfiesExactly(
                        note -> assertThat(note).contains("5 t short of the 6 t expected", "PO-1002"),
                        note -> assertThat(note).contains("pass the bill: 5 t of Steel over its 24"));
        assertThat(warnings(onDay3(5).plan())).isEmpty();
    }

    @Test
    void aForgottenCountIsRolledForward() {
        for (Object count : List.of(0, "")) {
            Plan plan = onDay3(count).plan();

            assertThat(toOrder(plan)).containsExactly("6:6", "9:6");
            assertThat(warnings(plan)).singleElement().asString().contains("rolled forward to 6 t");
        }
    }

    @Test
    void aCountOfAnEarlierDayIsRolledForwardFromThatDay() {
        Plan plan = Forms.plan(DAY_3.with(TableKind.MATERIALS, "Steel|t|1|2|6|1|1|2|1|4|1")
                .with(TableKind.PLACED, "Steel|1|5\nSteel|2|6"));

        assertThat(plan.site().materials().get(0).stock()).isEqualTo(BigFraction.of(4 + 6 - 2 * 2));
    }

    @Test
    void onlyAsManyOrdersAreNamedToCancelAsCanGoTogether() {
        Plan plan = Forms.plan(
                DAY_3.with(TableKind.PLACED, "Steel|5|6|PO-1\nSteel|8|6|PO-2\nSteel|10|6|PO-3\nSteel|11|6|PO-4"));

        assertThat(Buyer.followUps(plan)).containsExactly("Cut PO-3 2 on 10", "Cancel PO-4 6");
    }

    @Test
    void aDeliveryBeforeTheStartBesideACountIsQueriedUntilItIsAnswered() {
        Form form = Forms.SMALL.with(TableKind.MATERIALS, "Steel|t|1|2|6|1|1|2|1|6");

        assertThat(warnings(Forms.plan(form.with(TableKind.PLACED, "Steel|-3|6|PO-1"))))
                .singleElement()
                .asString()
                .contains("PO-1", "counted twice");
        assertThat(warnings(Forms.plan(form.with(TableKind.PLACED, "Steel|-3|6|PO-1|0"))))
                .isEmpty();
        assertThat(warnings(Forms.plan(form.with(TableKind.PLACED, "Steel|-3|6|PO-1||Received"))))
                .isEmpty();
    }

    @Test
    void aPlacedOrderThatBreaksASupplyRuleStandsWithAWarningUnlessItsDayIsClosed() {
        Plan plan = Forms.plan(Forms.SMALL
                .with(Setting.START_DATE, "2027-03-01")
                .with(Setting.YARD_CAPACITY, "30")
                .with(Setting.GATE_LIMIT, "1")
                .with(TableKind.MATERIALS, "Steel|t|1|2|6|1|1|2|2||||Acme||Mon, Wed, Fri")
                .with(TableKind.CLOSURES, "Acme|3|3")
                .with(TableKind.PLACED, "Steel|2|4|PO-1\nSteel|3|4|PO-2\nSteel|5|4|PO-3\nSteel|5|4|PO-4"));

        assertThat(totalToOrder(plan)).isEqualTo(24 - 16);
        assertThat(Buyer.followUps(plan)).singleElement().asString().startsWith("Move PO-2 4");
        assertThat(warnings(plan))
                .satisfiesExactly(
                        note -> assertThat(note).contains("PO-1", "Delivery days"),
                        note -> assertThat(note).contains("PO-3", "PO-4", "Gate limit is 1"));
    }

    @Test
    void aDeadlineThatIsAlreadyMissedIsWarnedOf() {
        Plan plan = Forms.plan(Forms.SMALL.with(TableKind.ACTIVITIES, "A||4||||||||4\nB||4|A|||||||6\nC||4|B"));

        assertThat(warnings(plan))
                .singleElement()
                .asString()
                .startsWith("Activities!K5: B cannot finish before day 8, which is 2 working days after");
    }
}
