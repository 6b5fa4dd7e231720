package dev.laydown.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.laydown.fixture.Forms;
import dev.laydown.fixture.OwnWork;
import dev.laydown.fixture.Typist;
import dev.laydown.fixture.Wholeness;
import dev.laydown.fixture.WorkbookFixture;
import dev.laydown.model.Note;
import dev.laydown.workbook.layout.Field;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFPicture;
import org.apache.poi.xssf.usermodel.XSSFPivotTable;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFTable;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What users build on the result sheets survives, or is named in a warning. */
class BelongingsTest {
    private WorkbookFixture fixture;

    @BeforeEach
    void start(@TempDir Path folder) {
        fixture = WorkbookFixture.of(folder, Forms.SMALL);
        fixture.plan();
    }

    /** Plans twice with a fifth order, and returns the first run's notes. */
    private List<String> planMore() {
        List<String> notes = fixture.type("C", Field.TOTAL, 14).type("C", Field.DURATION, 7).run().notes().stream()
                .map(Note::toString)
                .toList();
        assertThat(Wholeness.faults(fixture)).isEmpty();
        assertThat(fixture.cells("Plan Summary").values().stream().filter(text -> text.matches("[^:\\n]+: Your .*")))
                .containsExactlyInAnyOrderElementsOf(notes);
        fixture.plan();
        assertThat(Wholeness.faults(fixture)).isEmpty();
        return notes;
    }

    @Test
    void aTableFollowsTheRowsWithItsOwnColumnAndTotals() {
        fixture.edit(OwnWork::tableOnOrders);
        assertThat(planMore()).isEmpty();
        XSSFWorkbook book = fixture.open();
        XSSFTable table = book.getTable("Orders");
        assertThat(table.getDataRowCount()).isEqualTo(5);
        Function<XSSFCell, Double> result = cell ->
                book.getCreationHelper().createFormulaEvaluator().evaluate(cell).getNumberValue();
        assertThat(result.apply(book.getSheet("Mine").getRow(0).getCell(0))).isEqualTo(500);
        assertThat(result.apply(
                        table.getXSSFSheet().getRow(table.getEndRowIndex()).getCell(table.getEndColIndex())))
                .isEqualTo(600);
    }

    @Test
    void aTableThatLacksColumnsOfTodayGainsThem() {
        fixture.edit(book ->
                book.getSheet("Order Table").createTable(new AreaReference("A4:C8", book.getSpreadsheetVersion())));
        assertThat(planMore()).isEmpty();
        XSSFSheet sheet = fixture.open().getSheet("Order Table");
        assertThat(sheet.getTables().get(0).getColumnCount())
                .isEqualTo(sheet.getRow(3).getLastCellNum());
    }

    @Test
    void aPivotAndATableBesideTheRowsMoveToASheetOfTheirOwn() {
        fixture.edit(OwnWork::pivotAndRatesOnOrders);
        assertThat(planMore()).hasSize(2).allMatch(note -> note.contains("Order Table (yours)"));
        XSSFSheet annex = fixture.open().getSheet("Order Table (yours)");
        assertThat(annex.getRelations())
                .hasAtLeastOneElementOfType(XSSFPivotTable.class)
                .hasAtLeastOneElementOfType(XSSFTable.class);
        assertThat(fixture.cells("Order Table (yours)")).containsEntry("AH5", "1.2");
        assertThat(new String(fixture.parts().get("xl/pivotCache/pivotCacheDefinition1.xml"), UTF_8))
                .contains("ref=\"A4:D9\"");
    }

    @Test
    void chartsPicturesCommentsFormatsAndCodeNamesStay() {
        int ours = fixture.open()
                .getSheet("Daily Stock")
                .getDrawingPatriarch()
                .getCharts()
                .size();
        fixture.edit(OwnWork::decorateStock);
        assertThat(planMore()).singleElement().asString().contains("Your comments");
        XSSFSheet sheet = fixture.open().getSheet("Daily Stock");
        assertThat(sheet.getCTWorksheet().getSheetPr().getCodeName()).isEqualTo("Sheet9");
        assertThat(sheet.getDrawingPatriarch().getCharts())
                .hasSize(ours + 1)
                .anyMatch(chart -> chart.getTitleText().getString().equals("Mine"));
        assertThat(sheet.getDrawingPatriarch().getShapes()).hasAtLeastOneElementOfType(XSSFPicture.class);
        assertThat(sheet.getCellComment(new CellAddress("B5")).getString().getString())
                .isEqualTo("Ask first");
        assertThat(sheet.getSheetConditionalFormatting().getNumConditionalFormattings())
                .isPositive();
    }

    @Test
    void ourChartsDoNotPileUpWhenAnotherProgramRenamesThem() {
        Supplier<Long> charts = () -> fixture.parts().keySet().stream()
                .filter(name -> name.startsWith("xl/charts/"))
                .count();
        long before = charts.get();
        fixture.parts().keySet().stream()
                .filter(name -> name.startsWith("xl/drawings/drawing"))
                .forEach(name -> fixture.editPart(name, text -> text.replace("Diagramm", "Chart ")));
        fixture.plan();
        assertThat(charts.get()).isEqualTo(before);
    }

    @Test
    void aFormulaTypedAmongTheResultsIsNamed() {
        fixture.edit(book -> Typist.put(Typist.at(book.getSheet("Fitness"), 1, 30), "=1+1"));
        assertThat(planMore()).singleElement().asString().contains("Fitness", "AE2", "backup");
    }
}
