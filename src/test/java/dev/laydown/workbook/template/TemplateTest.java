package dev.laydown.workbook.template;

import static org.assertj.core.api.Assertions.assertThat;

import dev.laydown.fixture.Forms;
import dev.laydown.fixture.Typist;
import dev.laydown.fixture.WorkbookFixture;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.Named;
import dev.laydown.workbook.layout.Setting;
import dev.laydown.xlsx.Revision;
import dev.laydown.xlsx.editing.Look;
import dev.laydown.xlsx.parts.Poi;
import dev.laydown.xlsx.reading.Book;
import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a newcomer sees of the template. */
class TemplateTest {
    @TempDir
    Path folder;

    /** The names of the settings and columns that are in sight. */
    private static List<String> shown(XSSFWorkbook book) {
        Set<String> names = Stream.<Named>concat(Arrays.stream(Setting.values()), Arrays.stream(Field.values()))
                .filter(name -> name != Field.SETTING && name != Field.VALUE && name != Field.NEW_VALUE)
                .map(Named::label)
                .collect(Collectors.toSet());
        return StreamSupport.stream(book.spliterator(), false)
                .flatMap(Typist::cells)
                .filter(cell ->
                        !cell.getRow().getZeroHeight() && !cell.getSheet().isColumnHidden(cell.getColumnIndex()))
                .filter(cell ->
                        book.getFontAt(cell.getCellStyle().getFontIndex()).getFontHeightInPoints() == 11)
                .map(Typist::shown)
                .filter(text -> names.contains(text) || text.matches("Day \\d+"))
                .toList();
    }

    @Test
    void itShowsFewInputsAndHoldsEverySetting() {
        XSSFWorkbook book = WorkbookFixture.of(folder, Form.EMPTY).open();
        assertThat(shown(book))
                .hasSizeBetween(25, 35)
                .contains("Yard capacity", "Maximum order", "Up to", "Duration", "Total");
        Sheet conditions = book.getSheet("Site Conditions");
        assertThat(Typist.cells(conditions).map(Typist::shown))
                .containsAll(Arrays.stream(Setting.values()).map(Setting::label).toList());
        assertThat(Typist.find(conditions, "Maximum order").getRowIndex()).isLessThan(15);
        Cell slips = Typist.find(conditions, "Allow for slips");
        assertThat(Typist.shown(slips.getRow().getCell(1))).isEqualTo("Yes");
    }

    @Test
    void whatIsFilledInIsInSight() {
        assertThat(shown(WorkbookFixture.of(folder, Building.FORM).open()))
                .contains("Gate limit", "Stored", "Closed from", "Deadline", "Day 8")
                .doesNotContain("Seed", "Holding cost");
    }

    @Test
    void writingIntoAFoldOpensIt() {
        WorkbookFixture site = WorkbookFixture.of(folder, Form.EMPTY);
        XSSFWorkbook before = site.open();
        Cell start = Typist.find(before.getSheet("Activities"), "Start");
        Cell hours = Typist.find(before.getSheet("Site Conditions"), "Hours per day");
        Book book = new Book(site.bytes());
        site.write(Poi.alone(() -> {
            Revision revision = new Revision(book, List.of());
            var ten = dev.laydown.xlsx.editing.Cell.of(BigDecimal.TEN, Look.KEPT);
            revision.fill(book.tabs().get(2), Map.of(new CellAddress(3, start.getColumnIndex()), ten));
            revision.fill(book.tabs().get(1), Map.of(new CellAddress(hours.getRowIndex(), 1), ten));
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            revision.writeTo(out);
            return out.toByteArray();
        }));
        assertThat(shown(site.open())).contains("Start", "Hours per day").doesNotContain("Finish", "Seed");
    }

    @Test
    void itsEmptyTablesGiveWayToSheetsOfTheirOwn() {
        WorkbookFixture site = WorkbookFixture.of(folder, Forms.SMALL.with(Setting.START_DATE, "2027-03-01"))
                .edit(book -> {
                    Sheet holidays = book.createSheet("Holidays");
                    Typist.put(Typist.at(holidays, 0, 0), "Holiday");
                    Typist.put(Typist.at(holidays, 1, 0), LocalDate.of(2027, 3, 3));
                });
        assertThat(site.site().date(3)).contains(LocalDate.of(2027, 3, 4));
        assertThat(site.inputs().warnings()).isEmpty();
    }
}
