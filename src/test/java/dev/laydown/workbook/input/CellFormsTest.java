package dev.laydown.workbook.input;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.laydown.fixture.Forms;
import dev.laydown.fixture.WorkbookFixture;
import dev.laydown.model.Exact;
import dev.laydown.model.Site;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.Setting;
import dev.laydown.workbook.layout.TableKind;
import dev.laydown.workbook.template.Form;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import org.apache.commons.numbers.fraction.BigFraction;
import org.apache.poi.ss.usermodel.FormulaError;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One cell at a time, as people and schedulers type it. */
class CellFormsTest {
    private static final Form DATED = Forms.SMALL.with(Setting.START_DATE, "2027-03-01");

    @TempDir
    Path folder;

    private WorkbookFixture fixture() {
        return WorkbookFixture.of(folder, DATED);
    }

    private static String links(Site site, int activity) {
        return site.activities().get(activity).links().stream()
                .map(link -> site.activities().get(link.predecessor()).id() + " " + link.type() + " " + link.lag())
                .collect(joining(" & "));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "12FS-2 days | 12 FS -2",
                "3;4SS+1d | 3 FS 0 & 4 SS 1",
                "A100: SS 2 | A100 SS 2",
                "a-1 ff−1, 1.10 | A-1 FF -1 & 1.10 FS 0",
                "1.1SF+1 wk | 1.1 SF 5",
                "3 4 | 3 FS 0 & 4 FS 0",
                "3FS+1,5 days | 3 FS 2"
            })
    void predecessors(String typed, String meant) {
        Form form = DATED.with(
                        TableKind.ACTIVITIES, "A||4|" + typed + "\n3||1\n4||1\n12||1\nA100||1\nA-1||1\n1.1||1\n1.10||1")
                .with(TableKind.QUANTITIES, "A|Steel|4");
        assertThat(links(Forms.site(form), 0)).isEqualTo(meant);
    }

    @Test
    void aListThatExcelTurnedIntoANumber() {
        WorkbookFixture fixture = WorkbookFixture.of(
                        folder,
                        DATED.with(TableKind.ACTIVITIES, "A||4\n3||1\n4||1").with(TableKind.QUANTITIES, "A|Steel|4"))
                .type("A", Field.PREDECESSORS, 3.4);
        assertThat(links(fixture.site(), 0)).isEqualTo("3 FS 0 & 4 FS 0");
        assertThat(fixture.inputs().warnings()).singleElement().asString().startsWith("Activities!D4:");
    }

    @ParameterizedTest
    @ValueSource(strings = {"A SS+1 mon", "A XX+1"})
    void lagsWithNoLengthInWorkingDaysAreRefused(String typed) {
        assertThat(fixture().type("B", Field.PREDECESSORS, typed).problems())
                .singleElement()
                .asString()
                .startsWith("Activities!D5:");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "5 days? | 5 | 0",
                "2 wks | 10 | 0",
                "6d | 6 | 0",
                "3일 | 3 | 0",
                "2.25 | 3 | 1",
                "2,5 d | 3 | 1",
                "=2*3 | 6 | 0"
            })
    void durations(String typed, int days, int warnings) {
        Inputs inputs = fixture().type("A", Field.DURATION, typed).inputs();
        assertThat(inputs.request().site().activities().get(0).duration()).isEqualTo(days);
        assertThat(inputs.warnings()).hasSize(warnings);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "$1,200.50 | 1200.5",
                "1.200,50 € | 1200.5",
                "1\u00a0200 | 1200",
                "₩1,200,000 | 1200000",
                "0,5 | 0.5",
                "12 USD | 12",
                "１２ | 12"
            })
    void moneyAsText(String typed, String meant) {
        assertThat(fixture().set(Setting.DELAY_COST, typed).site().moving().delayCost())
                .isEqualTo(Exact.of(meant));
    }

    @Test
    void aQuantityMayCarryItsOwnUnitAndNoOther() {
        assertThat(fixture()
                        .type("Steel", Field.STOCK, "2,5 tonnes")
                        .site()
                        .materials()
                        .get(0)
                        .stock())
                .isEqualTo(Exact.of("2.5"));
        assertThat(fixture().type("Steel", Field.STOCK, "2500 m3").problems())
                .singleElement()
                .asString()
                .contains("is in m3, but the material's Unit is t");
    }

    @Test
    void dailyQuantitiesInOneCell() {
        Site site = Forms.site(DATED.with(TableKind.QUANTITIES, "A|Steel||{2,1,0,4}"));
        assertThat(site.activities().get(0).usages().get(0).daily())
                .extracting(BigFraction::intValue)
                .containsExactly(2, 1, 0, 4);
    }

    @ParameterizedTest
    @EnumSource(names = {"DURATION", "PREDECESSORS", "NOT_BEFORE", "FIXED", "TOTAL"})
    void anErrorIsAProblemAndNeverZero(Field field) {
        assertThat(fixture().type("B", field, FormulaError.REF).problems())
                .singleElement()
                .asString()
                .contains("5: " + field.label() + " shows the error #REF!");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2027-03-15",
                "15/03/2027",
                "3/15/2027",
                "15 Mar 2027",
                "March 15, 2027",
                "2027년 3월 15일",
                "15-Mar-27 08:00",
                "Mon 3/15/27",
                "11",
                "Day 11"
            })
    void daysAsText(String typed) {
        assertThat(fixture()
                        .type("C", Field.NOT_BEFORE, typed)
                        .site()
                        .activities()
                        .get(2)
                        .notBefore())
                .isEqualTo(11);
    }

    @Test
    void aTextDateWithTwoReadingsNamesBoth() {
        assertThat(fixture().set(Setting.START_DATE, "03/04/2027").problems())
                .singleElement()
                .asString()
                .contains("Site Conditions!B7", "4 March 2027", "3 April 2027");
    }

    @Test
    void aDayOffCountsForwardForAStartAndBackForTheStatusDate() {
        Site site = fixture()
                .type("C", Field.NOT_BEFORE, LocalDateTime.parse("2027-03-13T23:30"))
                .set(Setting.STATUS_DATE, LocalDate.parse("2027-03-07"))
                .site();
        assertThat(site.activities().get(2).notBefore()).isEqualTo(11);
        assertThat(site.statusDay()).isEqualTo(5);
    }

    @Test
    void the1904SystemIsReadAndWritten() {
        WorkbookFixture fixture = fixture()
                .edit(book -> book.getCTWorkbook().getWorkbookPr().setDate1904(true))
                .set(Setting.START_DATE, LocalDate.parse("2027-03-01"));
        fixture.plan();
        assertThat(fixture.summary("Project finish date")).isEqualTo("Tue 16 Mar 2027");
    }

    @Test
    void anActualDateAfterTheStatusDateNamesItsCell() {
        assertThat(fixture()
                        .set(Setting.STATUS_DATE, 3)
                        .type("B", Field.ACTUAL_START, 4)
                        .problems())
                .singleElement()
                .asString()
                .startsWith("Activities!E5: Actual start \"4\" is after the Status date");
    }

    @ParameterizedTest
    @CsvSource({"de-DE, Pacific/Kiritimati", "tr-TR, America/Los_Angeles", "ar-EG, Asia/Seoul"})
    void theMachinesLocaleAndZoneChangeNothing(String locale, String zone) {
        WorkbookFixture usual = fixture().type("A", Field.DURATION, "4 DAYS").set(Setting.DELAY_COST, "0.5");
        WorkbookFixture other = new WorkbookFixture(folder.resolve("other.xlsx")).write(usual.bytes());
        usual.plan();
        Locale wasLocale = Locale.getDefault();
        TimeZone wasZone = TimeZone.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag(locale));
            TimeZone.setDefault(TimeZone.getTimeZone(zone));
            other.plan();
        } finally {
            Locale.setDefault(wasLocale);
            TimeZone.setDefault(wasZone);
        }
        for (String sheet : List.of("Plan Summary", "Order Table", "Revised Schedule")) {
            Map<String, String> cells = new HashMap<>(usual.cells(sheet));
            cells.remove("A2");
            assertThat(other.cells(sheet)).containsAllEntriesOf(cells);
        }
    }
}
