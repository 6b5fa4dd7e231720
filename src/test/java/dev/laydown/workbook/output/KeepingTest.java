package dev.laydown.workbook.output;

import static org.assertj.core.api.Assertions.assertThat;

import dev.laydown.fixture.Forms;
import dev.laydown.fixture.Typist;
import dev.laydown.fixture.WorkbookFixture;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.TableKind;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFClientAnchor;
import org.apache.poi.xssf.usermodel.XSSFDrawing;
import org.apache.poi.xssf.usermodel.XSSFName;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What is the user's stays the user's. */
class KeepingTest {
    private WorkbookFixture fixture;

    @BeforeEach
    void start(@TempDir Path folder) {
        fixture = WorkbookFixture.of(folder, Forms.SMALL);
    }

    private static void furnish(XSSFWorkbook book) throws IOException {
        XSSFSheet own = book.createSheet("Mine");
        for (int row = 0; row < 3; row++) {
            Typist.put(Typist.at(own, row, 0), row == 0 ? "Trade" : "T" + row);
            Typist.put(Typist.at(own, row, 1), row == 0 ? "Men" : row);
        }
        AreaReference area = new AreaReference("A1:B3", book.getSpreadsheetVersion());
        own.createTable(area);
        book.createSheet("Pivot")
                .createPivotTable(area, new CellReference("A1"), own)
                .addRowLabel(0);
        XSSFDrawing drawing = own.createDrawingPatriarch();
        XSSFClientAnchor anchor = drawing.createAnchor(0, 0, 0, 0, 4, 0, 8, 8);
        drawing.createChart(anchor).setTitleText("Mine");
        ByteArrayOutputStream logo = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(4, 4, BufferedImage.TYPE_INT_RGB), "png", logo);
        drawing.createPicture(anchor, book.addPicture(logo.toByteArray(), Workbook.PICTURE_TYPE_PNG));
        drawing.createCellComment(anchor).setString("Ask first");
        book.setVBAProject(new ByteArrayInputStream(new byte[] {1, 2, 3}));
    }

    @Test
    void everyOtherPartSurvivesByteForByte() {
        Map<String, byte[]> before = fixture.edit(KeepingTest::furnish).parts();
        fixture.plan();
        fixture.plan();
        Map<String, byte[]> after = fixture.parts();
        assertThat(before.keySet())
                .anyMatch(name -> name.contains("vbaProject"))
                .anyMatch(name -> name.contains("pivotTable"));
        assertThat(before.keySet().stream().filter(name -> !Arrays.equals(before.get(name), after.get(name))))
                .containsExactlyInAnyOrder(
                        "[Content_Types].xml",
                        "xl/workbook.xml",
                        "xl/_rels/workbook.xml.rels",
                        "xl/styles.xml",
                        "xl/worksheets/sheet1.xml");
        assertThat(fixture.open().isMacroEnabled()).isTrue();
    }

    @Test
    void formulasAndNamesThatPointAtOurSheetsStillWork() {
        fixture.plan();
        fixture.edit(book -> {
            XSSFName name = book.createName();
            name.setNameName("Spend");
            name.setRefersToFormula("'Plan Summary'!$B$10");
            Typist.put(Typist.at(book.createSheet("Mine"), 0, 0), "=Spend+SUM('Order Table'!D:D)");
            book.setSheetOrder("Order Table", 0);
        });
        fixture.type("C", Field.TOTAL, 14).type("C", Field.DURATION, 7).plan();
        XSSFWorkbook book = fixture.open();
        assertThat(book.getSheetName(0)).isEqualTo("Order Table");
        assertThat(book.getCreationHelper()
                        .createFormulaEvaluator()
                        .evaluate(book.getSheet("Mine").getRow(0).getCell(0))
                        .getNumberValue())
                .isEqualTo(500 + 30);
    }

    @Test
    void aSheetOfTheirsWithOurNameIsNotOverwritten() {
        fixture.edit(book -> Typist.put(Typist.at(book.createSheet("fitness"), 0, 0), "Gym rota"));
        assertThat(fixture.run().notes()).singleElement().asString().contains("Fitness (Laydown)");
        fixture.plan();
        assertThat(fixture.cells("fitness")).containsExactly(Map.entry("A1", "Gym rota"));
        assertThat(fixture.open())
                .extracting(Sheet::getSheetName)
                .filteredOn(name -> name.startsWith("Fitness"))
                .containsExactly("Fitness (Laydown)");
    }

    @Test
    void theirTableOfPlacedOrdersGrows() {
        WorkbookFixture placed =
                WorkbookFixture.of(fixture.file().getParent(), Forms.SMALL.with(TableKind.PLACED, "Steel|0|6|X"));
        placed.edit(book -> book.getSheet("Placed Orders")
                        .createTable(new AreaReference("A3:D4", book.getSpreadsheetVersion())))
                .plan();
        placed.edit(book -> Typist.placeOrders(book, 1)).plan();
        assertThat(placed.open()
                        .getSheet("Placed Orders")
                        .getTables()
                        .get(0)
                        .getArea()
                        .formatAsString())
                .isEqualTo("A3:D5");
    }

    @Test
    void aCalculationChainThatNamesOurSheetIsDropped() {
        fixture.plan();
        fixture.editPart(
                        "xl/calcChain.xml",
                        unused ->
                                "<calcChain xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'><c r='Z9' i='6'/></calcChain>")
                .editPart(
                        "xl/_rels/workbook.xml.rels",
                        text -> text.replace(
                                "</Relationships>",
                                "<Relationship Id='c' Type='http://schemas.openxmlformats.org/officeDocument/2006/relationships/calcChain' Target='calcChain.xml'/></Relationships>"))
                .plan();
        assertThat(fixture.parts()).doesNotContainKey("xl/calcChain.xml");
    }

    @Test
    void aFileWithPrefixedXmlIsPlannedToo() {
        for (String part : List.of("xl/workbook.xml", "xl/styles.xml")) {
            fixture.editPart(
                    part, text -> text.replaceAll("<(/?)(\\w)", "<$1x:$2").replace("xmlns=", "xmlns:x="));
        }
        fixture.plan();
        assertThat(fixture.summary("Total cost")).isEqualTo("400");
    }
}
