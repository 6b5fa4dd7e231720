package dev.laydown.workbook.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.laydown.fixture.Forms;
import dev.laydown.fixture.Typist;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Bills of quantities, and columns that could each be the one meant. */
class ColumnChoiceTest {
    private static Pasted bill(String text) {
        return new Pasted("B", "ID|Duration|Predecessors\nA|4\nB|5|A")
                .sheet("Daily Quantities", text.replace('/', '\n'));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Activity|Unit|Qty|Rate|Total/B|t|12|5|60",
                "Activity|Qty|Labour rate|Material rate|Total/B|12|2|3|66",
                "Activity|Qty|Total ($)/B|12|60",
                "Activity|Total (USD)|Total (t)/B|60|12",
                "Activity|Total|Rate|Amount/B|12|5|60",
                "Activity|Qty|Total/B|12|",
                "Activity|Rate|Total|Day 1|Day 2/B|5|12|9|3",
                "공종|단위|수 량|단 가|합 계/B|톤|12|5|60",
                "공종|물량|합계(원)/B|12|60",
                "공종|수량|재료비||노무비||합계/||단가|금액|단가|금액|단가|금액/B|12|2|24|3|36|5|60",
                "Activity|Floor|Qty/B|Ground|9/B|First|3",
                "Activity|Floor|Qty/B|Ground|9/B|First|3/|Subtotal|12/Total||12",
                "Activity|Total|Day 1|Day 2/B|10/B||1|1"
            })
    void twelveTonnes(String text) {
        Pasted pasted = bill(text);
        assertThat(pasted.toUse()).isEqualTo(12);
        assertThat(pasted.warnings()).isEmpty();
    }

    @Test
    void aNumberFormatGivesTheUnitOrShowsMoney() {
        Function<String, Pasted> shown = format -> bill("Activity|Total/B|2000")
                .then(book -> Typist.format(Typist.at(book.getSheet("Daily Quantities"), 1, 1), format));
        assertThat(shown.apply("#,##0\" kg\"").toUse()).isEqualTo(2);
        assertThat(shown.apply("0\\ \\k\\g").toUse()).isEqualTo(2);
        assertThat(shown.apply("[$€-407] #,##0.00").problem()).contains("is shown as money");
    }

    @ParameterizedTest
    @CsvSource({
        "Activity|Qty|Total/B|12|60, B1, C1",
        "Activity|Net qty|Gross qty/B|12|13, B1, C1",
        "Activity|Rate|Total/B|5|60, A1, A1",
        "Activity|Qty|Weight (t)/B|120|12, B1, C1",
        "공종|수량|합계/B|12|60, B1, C1"
    })
    void aBillThatLeavesDoubtIsAskedAbout(String text, String one, String other) {
        assertThat(bill(text).problem()).contains("Daily Quantities!" + one, "Daily Quantities!" + other);
    }

    @Test
    void linesAreAddedDayByDayOnceATwinIsConfirmed() {
        Pasted pasted = bill("Activity|Total|Day 1|Day 2/B|5/B||2|1/B|5");
        assertThat(pasted.problem()).startsWith("Daily Quantities!B4:");
        assertThat(pasted.answered("Daily Quantities|Repeated rows|Count")
                        .site()
                        .activities()
                        .get(1)
                        .usages()
                        .get(0)
                        .daily())
                .extracting(BigFraction::intValue)
                .containsExactly(4, 3, 2, 2, 2);
    }

    @Test
    void aColumnThatNamesMaterialsIsReadAsThemOrAskedAbout() {
        assertThat(bill("Activity|Item|Qty/A|Rebar|9/B|Rebar|3").toUse()).isEqualTo(12);
        assertThat(bill("Activity|Item|Qty/A|Rebar|9/B|Cement|3").problem())
                .contains("Daily Quantities | Item | Material");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Days|Work days",
                "Duration|Working days",
                "Calendar days|Duration",
                "Duration (calendar days)|Duration (working days)",
                "기간|작업 일수"
            })
    void workingDaysWinOverOtherDays(String titles) {
        assertThat(new Pasted("A", "ID|" + titles + "\nA|12|10").schedule()).isEqualTo("A 1-10");
    }

    @Test
    void twoColumnsThatDisagreeAreAskedAboutOnce() {
        String sheet = "ID|Original duration|Planned duration\nA|5|5 days\nB|3|3";
        assertThat(new Pasted("A", sheet).schedule()).isEqualTo("A 1-5, B 1-3");
        assertThat(new Pasted("A", sheet + "\nC|4|6\nD|1|2").problem())
                .contains("Activities!B1", "Activities!C1", "Activities!C4");
    }

    @Test
    void oneRootProblemIsReportedOnce() {
        assertThat(new Pasted("A", "Zone key|Length|Duration\nA|3|4").problem()).startsWith("Activities!A1:");
        assertThat(bill("Activity|Material|Qty" + "/B|Steel|1".repeat(40)).problem())
                .contains("Daily Quantities!B2:", "The same holds");
    }

    @Test
    void whatIsNotReadIsNamed() {
        Pasted pasted = new Pasted("A", "Task ID|Duration|Foreman|Empty\nA|4|North").sheet("Notes", "Ring Sam");
        assertThat(pasted.account())
                .isEqualTo("Activities: read \"Task ID\" as ID; passed over \"Foreman\".\nSheets not read: \"Notes\".");
        assertThat(Forms.read(Forms.SMALL).reading().lines()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "Activities; ID|Duration|Our start/B|5|2027-03-22",
                "Activities; ID|Duration|Unit/B|5|weeks",
                "Daily Quantities; Activity|Qty|No. off/B|4|3",
                "Placed Orders; Material|Delivery|Site|Quantity/Rebar|3|Quay Street|10"
            })
    void aColumnThatCouldChangeThePlanIsAProblem(String sheet, String text) {
        assertThat(bill("Activity|Qty/B|4")
                        .sheet(sheet, text.replace('/', '\n'))
                        .problem())
                .startsWith(sheet + "!C1:");
    }
}
