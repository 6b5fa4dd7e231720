package dev.laydown.exchange.refresh;

import static dev.laydown.fixture.Importing.activity;
import static dev.laydown.fixture.Importing.told;
import static org.assertj.core.api.Assertions.assertThat;

import dev.laydown.app.service.Outcome;
import dev.laydown.fixture.Forms;
import dev.laydown.fixture.Importing;
import dev.laydown.fixture.Typist;
import dev.laydown.fixture.Wholeness;
import dev.laydown.fixture.WorkbookFixture;
import dev.laydown.fixture.Xer;
import dev.laydown.model.Activity;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.Setting;
import dev.laydown.workbook.template.Form;
import dev.laydown.workbook.template.Template;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFTable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RefreshTest {
    @TempDir
    Path folder;

    private WorkbookFixture workbook;

    @BeforeEach
    void importTheBaseline() throws IOException {
        workbook = new WorkbookFixture(folder.resolve("site.xlsx"));
        take(Xer.depot());
        workbook.edit(Importing::typeConditions);
    }

    private Outcome.Imported take(Xer xer) throws IOException {
        return Importing.into(workbook, xer.write(folder.resolve("site.xer")));
    }

    private void typeQuantity(int below, String activity, int total) {
        workbook.edit(book -> Importing.type(
                Typist.find(book.getSheet("Daily Quantities"), "Total"), below, activity, "Steel", total));
    }

    private static LocalDate march(int day) {
        return LocalDate.of(2027, 3, day);
    }

    @Test
    void anUpdateRefreshesTheScheduleAndKeepsAllThatWasTyped() throws IOException {
        typeQuantity(3, "A40", 3);
        workbook.edit(book -> {
            Sheet sheet = book.getSheet("Activities");
            int own = sheet.getRow(2).getLastCellNum();
            Typist.put(Typist.at(sheet, 2, own), "Foreman");
            Typist.put(Typist.at(sheet, 6, own), "Kim");
            Typist.put(Typist.at(book.createSheet("Mine"), 0, 0), "=Activities!A7");
        });
        workbook.type("A20", Field.CAN_SPLIT, "Yes")
                .type("A40", Field.DEADLINE, march(31))
                .type("A20", Field.PREDECESSORS, "A10, A30 SS")
                .plan();
        workbook.edit(book -> Typist.placeOrders(book, 0)).plan();
        Map<String, Map<String, String>> others = Stream.of("Placed Orders", "Order Table", "Laydown Data", "Mine")
                .collect(Collectors.toMap(name -> name, workbook::cells));
        byte[] before = workbook.bytes();

        Outcome.Imported update = take(Xer.depotUpdate());

        assertThat(update.headline()).endsWith("1 new, 1 gone, 3 changed.");
        assertThat(told(update))
                .contains(
                        "end of Activities: A15.",
                        "unless finished: A30.",
                        "(the schedule has 2027-03-23)",
                        "0 new, 2 changed",
                        "Stock on hand");
        assertThat(update.backup().orElseThrow()).hasBinaryContent(before);
        others.forEach((name, cells) -> assertThat(workbook.cells(name)).isEqualTo(cells));
        assertThat(activity(workbook, "A40"))
                .containsEntry("Foreman", "Kim")
                .containsEntry("Deadline", "2027-03-31")
                .containsEntry("Predecessors", "A20, A15");
        assertThat(activity(workbook, "A20"))
                .containsEntry("Can split", "Yes")
                .containsEntry("Predecessors", "A10, A30 SS");
        assertThat(activity(workbook, "A10"))
                .containsEntry("Actual start", "2027-03-02")
                .containsEntry("Remaining days", "2")
                .containsEntry("Duration", "5");
        assertThat(workbook.column("Daily Quantities", "Total")).containsExactly("10", "6", "3");
        assertThat(Wholeness.faults(workbook)).isEmpty();
        assertThat(Importing.dates(workbook.plan()))
                .containsExactly("A10 03-02 03-09", "A20 03-10 03-17", "A40 03-18 03-23", "A15 03-10 03-11");
    }

    @Test
    void theSameScheduleAgainChangesNoCell() throws IOException {
        take(Xer.depotUpdate());
        workbook.type("A20", Field.TOTAL, 9).type("A10", Field.REMAINING, 3).type("A20", Field.NAME, "Block walls");
        List<String> sheets = List.of("Activities", "Daily Quantities", "Site Conditions");
        List<Map<String, String>> before = sheets.stream().map(workbook::cells).toList();
        assertThat(take(Xer.depotUpdate()).headline()).endsWith("0 new, 0 gone, 0 changed.");
        assertThat(sheets.stream().map(workbook::cells).toList()).isEqualTo(before);
    }

    @Test
    void theQuantityOfAnActivityThatHasGoneIsNamedByEveryImportAndPlanUntilItComesBack() throws IOException {
        typeQuantity(3, "A30", 7);
        assertThat(told(take(Xer.depotUpdate()))).contains("Daily Quantities!A6: Activity \"A30\" is gone");
        assertThat(told(take(Xer.depotUpdate()))).contains("Daily Quantities!A6: Activity \"A30\" is gone");
        assertThat(workbook.run().notes())
                .anyMatch(note -> note.place().sheet().equals("Daily Quantities")
                        && note.what().contains("A30"));
        assertThat(take(Xer.depotUpdate().task("A30", "Drain", "03-10", "03-11", 2))
                        .headline())
                .contains("1 new");
        assertThat(activity(workbook, "A30")).doesNotContainKey("Active");
    }

    @Test
    void finishedWorkThatAnExportLeavesOutStaysAndSoDoesAnActivityOfTheUsersOwn() throws IOException {
        workbook.edit(book -> Importing.type(Typist.find(book.getSheet("Activities"), "ID"), 5, "X1", "Fence", 2));
        workbook.type("A30", Field.ACTUAL_START, march(3)).type("A30", Field.ACTUAL_FINISH, march(4));
        assertThat(told(take(Xer.depotUpdate()))).contains("left as you typed them: X1.");
        assertThat(workbook.site().activities())
                .extracting(Activity::id)
                .containsExactly("A10", "A20", "A30", "A40", "X1", "A15");
    }

    @Test
    void theNewerProgressWinsAndWhatIsReplacedIsListed() throws IOException {
        workbook.set(Setting.STATUS_DATE, march(3))
                .type("A10", Field.ACTUAL_START, march(1))
                .type("A10", Field.REMAINING, 4)
                .type("A20", Field.ACTUAL_START, march(3));
        byte[] typed = workbook.bytes();
        assertThat(told(take(Xer.depotUpdate())))
                .contains("(was 2027-03-01)", "(was 4)", "though the schedule lacks it");
        assertThat(activity(workbook, "A10"))
                .containsEntry("Actual start", "2027-03-02")
                .containsEntry("Remaining days", "2");
        assertThat(activity(workbook, "A20")).containsEntry("Actual start", "2027-03-03");

        workbook.write(typed).set(Setting.STATUS_DATE, march(10));
        assertThat(told(take(Xer.depotUpdate()))).contains("Your Status date, Wed 10 Mar 2027, is later");
        assertThat(activity(workbook, "A10"))
                .containsEntry("Actual start", "2027-03-01")
                .containsEntry("Remaining days", "4");
        assertThat(workbook.site().statusDate()).hasValue(8);
    }

    @Test
    void holidaysFollowTheScheduleAndTheUsersOwnStay() throws IOException {
        workbook.edit(book -> Importing.type(Typist.find(book.getSheet("Site Conditions"), "Holiday"), 2, march(22)));
        take(Xer.depotUpdate().holidays("03-26"));
        assertThat(workbook.site().calendar().orElseThrow().holidays()).containsExactly(march(22), march(26));
    }

    @Test
    void aTableThatIsFullGetsRowsInsertedAndNothingUnderItIsLost() throws IOException {
        Xer xer = Xer.depotUpdate();
        IntStream.rangeClosed(1, 12).forEach(k -> xer.crew("Gang " + k, 1));
        assertThat(take(xer).ready()).isTrue();
        assertThat(workbook.cells("Site Conditions")).containsValues("Gang 12", "Holidays", "2027-03-12");
        assertThat(workbook.site().calendar().orElseThrow().holidays()).containsExactly(march(12));
    }

    @Test
    void aTypedQuantityIsKeptAndOneInAnotherUnitIsConverted() throws IOException {
        byte[] typed = workbook.type("A20", Field.TOTAL, 9).bytes();
        assertThat(told(take(Xer.depotUpdate()))).contains("Daily Quantities!C5 (the schedule has 6)");
        assertThat(workbook.column("Daily Quantities", "Total")).containsExactly("10", "9");

        workbook.write(typed).type("Steel", Field.UNIT, "kg");
        take(Xer.depotUpdate().uses("Steel", 2));
        assertThat(workbook.column("Daily Quantities", "Total")).containsExactly("10", "9", "2");
        assertThat(workbook.column("Daily Quantities", "Unit")).containsExactly("t", "", "t");
    }

    @Test
    void datesAreWrittenInTheWorkbooksOwnDateSystem() throws IOException {
        workbook.write(Template.bytes(Form.EMPTY))
                .edit(book -> book.getCTWorkbook().getWorkbookPr().setDate1904(true));
        take(Xer.depot());
        take(Xer.depotUpdate());
        assertThat(workbook.open().isDate1904()).isTrue();
        assertThat(activity(workbook, "A20"))
                .containsEntry("Start", "2027-03-10")
                .containsEntry("Deadline", "2027-03-17");
    }

    @Test
    void aFormulaStays() throws IOException {
        workbook.type("A20", Field.TOTAL, "=Activities!C5*2");
        take(Xer.depotUpdate());
        assertThat(Typist.at(workbook.open().getSheet("Daily Quantities"), 4, 2).getCellFormula())
                .isEqualTo("Activities!C5*2");
    }

    @Test
    void anotherProjectIsRefusedWhetherOrNotItsIdsAreTheSame() throws IOException {
        byte[] before = workbook.bytes();
        for (String id : List.of("Z1", "A10")) {
            Path other = new Xer().task(id, "Dredging", "03-01", "03-02", 2).write(folder.resolve("other.xer"));
            Outcome outcome = WorkbookFixture.QUICK.importSchedule(other, workbook.file(), Optional.empty());
            assertThat(outcome.notes()).singleElement().asString().contains("import it into a new workbook");
            assertThat(workbook.bytes()).isEqualTo(before);
        }
    }

    @Test
    void aWorkbookOfTheUsersOwnMakingGainsTheColumnsAndTablesThatItLacks() throws IOException {
        Files.delete(workbook.file());
        workbook.write(Template.bytes(Forms.SMALL)).edit(book -> {
            book.removeSheetAt(book.getSheetIndex("Activities"));
            XSSFSheet sheet = book.createSheet("Activities");
            Cell corner = Typist.at(sheet, 0, 0);
            Importing.type(corner, 0, "Task ID", "Duration (h)", "Zone");
            Importing.type(corner, 1, "A", 32, "North");
            Importing.type(corner, 2, "B", 32, "South");
            Importing.type(corner, 3, "C", 32, "South");
            XSSFTable table = sheet.createTable(new AreaReference("A1:C4", book.getSpreadsheetVersion()));
            table.setDisplayName("Work");
            Sheet conditions = book.getSheet("Site Conditions");
            int from = Typist.find(conditions, "Crews").getRowIndex();
            IntStream.rangeClosed(from, conditions.getLastRowNum())
                    .mapToObj(conditions::getRow)
                    .filter(Objects::nonNull)
                    .toList()
                    .forEach(conditions::removeRow);
        });
        Outcome.Imported imported = take(new Xer()
                .task("A", "Footings", "03-01", "03-04", 4)
                .uses("Rebar", 8)
                .crew("Fixers", 2)
                .task("B", "Walls", "03-09", "03-15", 4)
                .after("A", "FS", 2)
                .task("C", "Roof", "03-16", "03-19", 4)
                .after("B", "FS", 0)
                .task("D", "Paint", "03-22", "03-23", 2)
                .after("C", "FS", 0));
        assertThat(told(imported)).contains("left out for Rebar. The workbook has quantities of your own");
        assertThat(activity(workbook, "Task ID", "B"))
                .containsEntry("Zone", "South")
                .containsEntry("Duration (h)", "4 d");
        XSSFSheet sheet = workbook.open().getSheet("Activities");
        assertThat(sheet.getTables().get(0).getArea().formatAsString()).isEqualTo("A1:I5");
        assertThat(sheet.getColumnWidth(8)).isEqualTo(12 * 256);
        assertThat(Wholeness.faults(workbook)).isEmpty();
        assertThat(Importing.dates(workbook.plan()))
                .containsExactly("A 03-01 03-04", "B 03-09 03-15", "C 03-16 03-19", "D 03-22 03-23");
    }
}
