package dev.laydown.workbook.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.laydown.fixture.Cases;
import dev.laydown.fixture.Forms;
import dev.laydown.fixture.Rebar;
import dev.laydown.fixture.Typist;
import dev.laydown.fixture.WorkbookFixture;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.ResultSheet;
import dev.laydown.workbook.layout.Setting;
import dev.laydown.workbook.layout.TableKind;
import dev.laydown.workbook.template.Form;
import dev.laydown.xlsx.parts.CellText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.xmlbeans.XmlError;
import org.apache.xmlbeans.XmlException;
import org.apache.xmlbeans.XmlObject;
import org.apache.xmlbeans.XmlOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openxmlformats.schemas.drawingml.x2006.chart.ChartSpaceDocument;
import org.openxmlformats.schemas.drawingml.x2006.spreadsheetDrawing.WsDrDocument;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.StyleSheetDocument;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.WorkbookDocument;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.WorksheetDocument;

class ResultsTest {
    @TempDir
    Path folder;

    @Test
    void theRebarCaseReadsAsItShould() {
        WorkbookFixture fixture = WorkbookFixture.of(folder, Rebar.FORM);
        fixture.plan();
        assertThat(Stream.of("Status", "Total cost", "Baseline cost", "Lower bound", "Project finish day")
                        .map(fixture::summary))
                .containsExactly("OK", "$6,600", "$7,700", "$6,600", "31");
        assertThat(fixture.cells("Plan Summary").get("A3")).matches("This week: \\d orders to place.*");
        assertThat(fixture.column("Order Table", "Quantity").stream()
                        .mapToInt(Integer::parseInt)
                        .sum())
                .isEqualTo(140);
        assertThat(fixture.column("Daily Stock", "Use").stream()
                        .mapToInt(Integer::parseInt)
                        .sum())
                .isEqualTo(140);
        assertThat(fixture.column("Revised Schedule", "Critical"))
                .filteredOn("Yes"::equals)
                .hasSize(9);
        XSSFWorkbook book = fixture.open();
        assertThat(book.getSheetName(book.getActiveSheetIndex())).isEqualTo("This Week");
        assertThat(book)
                .filteredOn(Sheet::isSelected)
                .hasSizeLessThan(2)
                .allMatch(sheet -> sheet.getSheetName().equals("This Week"));
        assertThat(book.getSheet("Fitness").getDrawingPatriarch().getCharts()).hasSize(1);
    }

    @Test
    void theGanttChartShowsCriticalWorkMovesAndPauses() {
        // The yard holds one day of one activity's use, so B must work around A's second day.
        WorkbookFixture fixture = WorkbookFixture.of(
                folder,
                Forms.SMALL
                        .with(Setting.YARD_CAPACITY, "2")
                        .with(Setting.ALLOW_SPLITTING, "Yes")
                        .with(TableKind.ACTIVITIES, "A||3\nB||2")
                        .with(TableKind.QUANTITIES, "A|Steel||0|2|0\nB|Steel||2|2"));
        fixture.plan();
        assertThat(fixture.column("Revised Schedule", "Pause before day")).containsExactly("", "2");
        XSSFSheet sheet = fixture.open().getSheet("Revised Schedule");
        int first = Typist.find(sheet, "Free float").getColumnIndex() + 2;
        IntFunction<List<String>> fills = row -> IntStream.range(first, first + 3)
                .mapToObj(column -> sheet.getRow(row)
                        .getCell(column)
                        .getCellStyle()
                        .getFillForegroundColorColor()
                        .getARGBHex()
                        .substring(2))
                .toList();
        assertThat(fills.apply(4)).containsOnly(Palette.RED);
        assertThat(fills.apply(5)).containsExactly(Palette.ORANGE, Palette.PALE_YELLOW, Palette.ORANGE);
    }

    @Test
    void everyPartOfEverySheetIsValid() throws XmlException {
        // B must still wait for A after the first day, so that every sheet has something to show.
        Form form = Cases.CROWDED
                .with(TableKind.ACTIVITIES, "A|Frame|2||3\nB|Fence|2||3\nC|Fit-out|4|A")
                .with(Setting.START_DATE, "2027-03-01")
                .with(Setting.YARD_STUDY, "Yes")
                .with(TableKind.WHAT_IF, "Roomy & <dry> | | Yard capacity | 99")
                .with(Setting.ASSUME_PROGRESS, "Yes");
        WorkbookFixture fixture =
                WorkbookFixture.of(folder, Cases.typed(form, TableKind.MATERIALS, 0, Field.UNIT_PRICE, "80"));
        fixture.plan();
        fixture.edit(book -> Typist.placeOrders(book, 2))
                .set(Setting.STATUS_DATE, 1)
                .plan();

        assertThat(fixture.open())
                .extracting(Sheet::getSheetName)
                .containsAll(Arrays.stream(ResultSheet.values())
                        .filter(sheet -> sheet != ResultSheet.BILL_CHECK)
                        .map(ResultSheet::label)
                        .toList());
        int checked = 0;
        for (Map.Entry<String, byte[]> part : fixture.parts().entrySet()) {
            // The schema leaves out xml:space, which Excel itself writes.
            String xml = new String(part.getValue(), UTF_8).replace(" xml:space=\"preserve\"", "");
            XmlObject parsed = switch (part.getKey().replaceAll("\\d", "")) {
                case "xl/workbook.xml" -> WorkbookDocument.Factory.parse(xml);
                case "xl/styles.xml" -> StyleSheetDocument.Factory.parse(xml);
                case "xl/worksheets/sheet.xml" -> WorksheetDocument.Factory.parse(xml);
                case "xl/charts/chart.xml" -> ChartSpaceDocument.Factory.parse(xml);
                case "xl/drawings/drawing.xml" -> WsDrDocument.Factory.parse(xml);
                default -> null;
            };
            if (parsed != null) {
                List<XmlError> errors = new ArrayList<>();
                parsed.validate(new XmlOptions().setErrorListener(errors));
                assertThat(errors).as(part.getKey()).isEmpty();
                checked++;
            }
        }
        assertThat(checked)
                .isEqualTo((int) fixture.parts().keySet().stream()
                                .filter(name -> name.matches("xl/(worksheets|charts|drawings)/\\w+\\.xml"))
                                .count()
                        + 2);
    }

    @Test
    void usersTextStaysText() {
        String name = "=HYPERLINK(1) <&> _x0041_";
        WorkbookFixture fixture = WorkbookFixture.of(
                folder,
                Forms.SMALL
                        .with(Setting.PROJECT, "+1")
                        .with(Setting.CURRENCY, "\";@")
                        .with(TableKind.PLACED, "Steel|0|6|007"));
        fixture.edit(book -> Typist.at(book.getSheet("Activities"), 3, 1).setCellValue(CellText.encode(name)))
                .plan();
        assertThat(fixture.column("Revised Schedule", "Name")).startsWith(name);
        assertThat(fixture.column("Order Table", "PO number")).startsWith("007");
        assertThat(fixture.open())
                .allMatch(sheet -> Typist.cells(sheet).noneMatch(cell -> cell.getCellType() == CellType.FORMULA));
    }

    @Test
    void reRunsDoNotGrowTheFile() {
        WorkbookFixture fixture = WorkbookFixture.of(folder, Rebar.FORM);
        fixture.plan();
        Map<String, byte[]> first = fixture.parts();
        for (int run = 0; run < 3; run++) {
            fixture.plan();
        }
        assertThat(fixture.parts().keySet()).isEqualTo(first.keySet());
        fixture.parts().forEach((name, bytes) -> assertThat(bytes).as(name).hasSameSizeAs(first.get(name)));
    }
}
