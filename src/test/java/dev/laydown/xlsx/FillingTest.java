package dev.laydown.xlsx;

import static org.assertj.core.api.Assertions.assertThat;

import dev.laydown.fixture.Forms;
import dev.laydown.fixture.Typist;
import dev.laydown.fixture.Wholeness;
import dev.laydown.fixture.WorkbookFixture;
import dev.laydown.model.Note;
import dev.laydown.model.Place;
import dev.laydown.xlsx.editing.Cell;
import dev.laydown.xlsx.editing.Look;
import dev.laydown.xlsx.reading.Book;
import dev.laydown.xlsx.reading.Grid;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFName;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFTable;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Writing into a sheet of the user's, which here has a table of two rows and a totals row. */
class FillingTest {
    private WorkbookFixture fixture;

    @BeforeEach
    void start(@TempDir Path folder) {
        fixture = WorkbookFixture.of(folder, Forms.SMALL).edit(book -> {
            XSSFSheet log = book.createSheet("My log");
            List<List<Object>> rows = List.of(
                    List.of("Item", "Tonnes", "Double"),
                    List.of("a", 1, "=B2*2"),
                    List.of("b", 2, "=B3*2"),
                    List.of("Total", "=SUM(B2:B3)"),
                    List.of("With waste", "=B4+1"));
            for (int row = 0; row < rows.size(); row++) {
                for (int column = 0; column < rows.get(row).size(); column++) {
                    Typist.put(Typist.at(log, row, column), rows.get(row).get(column));
                }
            }
            log.addMergedRegion(CellRangeAddress.valueOf("C5:D5"));
            XSSFTable table = log.createTable(new AreaReference("A1:C4", book.getSpreadsheetVersion()));
            table.getCTTable().setTotalsRowCount(1);
            table.getCTTable()
                    .getTableColumns()
                    .getTableColumnArray(2)
                    .addNewCalculatedColumnFormula()
                    .setStringValue("B2*2");
            Typist.put(Typist.at(book.createSheet("Other"), 0, 0), "='My log'!$B$5+B5");
            XSSFName name = book.createName();
            name.setNameName("Tonnage");
            name.setRefersToFormula("'My log'!$B$4");
        });
    }

    private List<Note> revise(BiConsumer<Revision, Grid> change) throws IOException {
        Book book = new Book(fixture.bytes());
        Revision revision = new Revision(book, List.of());
        change.accept(revision, book.read(book.tabs().get(book.tabs().size() - 2)));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        revision.writeTo(out);
        assertThat(Wholeness.faults(fixture.write(out.toByteArray()))).isEmpty();
        return revision.warnings();
    }

    private static Cell number(int value) {
        return Cell.of(BigDecimal.valueOf(value), Look.KEPT);
    }

    @Test
    void rowsGoAboveTheTotalsAndEveryReferenceFollows() throws IOException {
        revise((revision, grid) -> revision.insertAbove(
                grid.tab(), grid.totalsRow(0).orElseThrow(), List.of(Map.of(1, number(10)), Map.of(1, number(20)))));
        XSSFWorkbook book = fixture.open();
        XSSFSheet log = book.getSheet("My log");
        assertThat(log.getTables().get(0).getCTTable().getRef()).isEqualTo("A1:C6");
        assertThat(log.getMergedRegion(0).formatAsString()).isEqualTo("C7:D7");
        assertThat(Typist.at(log, 4, 2).getCellFormula()).isEqualTo("B5*2");
        assertThat(book.getName("Tonnage").getRefersToFormula()).isEqualTo("'My log'!$B$6");
        XSSFCell other = book.getSheet("Other").getRow(0).getCell(0);
        assertThat(other.getCellFormula()).isEqualTo("'My log'!$B$7+B5");
        assertThat(book.getCreationHelper()
                        .createFormulaEvaluator()
                        .evaluate(other)
                        .getNumberValue())
                .isEqualTo(1 + 2 + 10 + 20 + 1);
    }

    @Test
    void aFormulaIsNeverOverwritten() throws IOException {
        List<Note> warnings = revise((revision, grid) ->
                revision.fill(grid.tab(), Map.of(new CellAddress("B2"), number(7), new CellAddress("C2"), number(8))));
        assertThat(warnings).singleElement().extracting(Note::place).isEqualTo(new Place("My log", "C2"));
        XSSFSheet log = fixture.open().getSheet("My log");
        assertThat(Typist.at(log, 1, 1).getNumericCellValue()).isEqualTo(7);
        assertThat(Typist.at(log, 1, 2).getCellFormula()).isEqualTo("B2*2");
    }

    @Test
    void aKeptLookChangesOnlyInItsFormat() throws IOException {
        fixture.edit(book -> {
            var style = book.createCellStyle();
            style.setIndention((short) 2);
            Typist.at(book.getSheet("My log"), 1, 1).setCellStyle(style);
        });
        revise((revision, grid) -> revision.fill(
                grid.tab(), Map.of(new CellAddress("B2"), number(7).with(look -> look.withFormat("0.000")))));
        var style = Typist.at(fixture.open().getSheet("My log"), 1, 1).getCellStyle();
        assertThat(style.getDataFormatString()).isEqualTo("0.000");
        assertThat(style.getIndention()).isEqualTo((short) 2);
    }
}
