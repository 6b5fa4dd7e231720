package dev.laydown.workbook.output;

import static dev.laydown.fixture.Cases.typed;
import static org.assertj.core.api.Assertions.assertThat;

import dev.laydown.fixture.Cases;
import dev.laydown.fixture.Forms;
import dev.laydown.fixture.Rebar;
import dev.laydown.fixture.TinySites;
import dev.laydown.fixture.Typist;
import dev.laydown.fixture.WorkbookFixture;
import dev.laydown.model.Site;
import dev.laydown.model.Status;
import dev.laydown.report.Plan;
import dev.laydown.report.wording.PlanWords;
import dev.laydown.workbook.input.Inputs;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.ResultSheet;
import dev.laydown.workbook.layout.Setting;
import dev.laydown.workbook.layout.TableKind;
import dev.laydown.workbook.template.Building;
import dev.laydown.workbook.template.Form;
import dev.laydown.workbook.template.Template;
import dev.laydown.xlsx.reading.Book;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.PageMargin;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What each result sheet shows, and when it is there at all. */
class PagesTest {
    private static final List<String> RELEASED_FIGURES = List.of(
            "Status",
            "Total cost",
            "of which deliveries",
            "of which holding",
            "Baseline cost",
            "Baseline status",
            "Saving",
            "from better ordering",
            "from moved work",
            "Lower bound",
            "Gap to the bound",
            "Proven optimal",
            "Project finish day",
            "Project finish date",
            "Status date",
            "Orders to place",
            "Activities moved",
            "Peak yard use (t)",
            "Yard capacity (t)");

    @TempDir
    Path folder;

    private WorkbookFixture planned(Form form) {
        WorkbookFixture fixture = WorkbookFixture.of(folder, form);
        fixture.plan();
        return fixture;
    }

    private static List<String> headers(WorkbookFixture fixture, String sheet) {
        return Typist.cells(fixture.open().getSheet(sheet))
                .filter(cell -> cell.getRowIndex() == Page.HEADER_ROW)
                .map(Typist::shown)
                .toList();
    }

    @Test
    void releasedFiguresKeepTheirRowsAndColumnsTheirLetters() {
        WorkbookFixture fixture = planned(Cases.CROWDED
                .with(Setting.START_DATE, "2027-03-01")
                .with(Setting.YARD_STUDY, "Yes")
                .with(Setting.MOVES, "Careful"));

        Map<String, String> summary = fixture.cells("Plan Summary");
        assertThat(IntStream.rangeClosed(9, 27)
                        .mapToObj(row -> summary.get("A" + row).strip()))
                .containsExactlyElementsOf(RELEASED_FIGURES);
        assertThat(summary)
                .containsEntry("A30", "Method")
                .containsEntry("A38", "Format version")
                .containsEntry("A42", "Added lateness")
                .containsEntry("A43", "Finish with waiting");
        assertThat(headers(fixture, "Daily Stock"))
                .startsWith(
                        "Material",
                        "Day",
                        "Date",
                        "Unit",
                        "Use before moves",
                        "Use",
                        "Deliveries",
                        "Closing stock",
                        "Safety level",
                        "Yard use",
                        "Yard capacity",
                        "Supply");
        assertThat(headers(fixture, "Revised Schedule"))
                .startsWith(
                        "ID",
                        "Name",
                        "Start day",
                        "Start date",
                        "Finish day",
                        "Finish date",
                        "Days moved",
                        "Pause before day",
                        "Pause length",
                        "Float left",
                        "Early start",
                        "Early start date",
                        "Early finish",
                        "Early finish date",
                        "Total float",
                        "Free float",
                        "Critical");
        assertThat(headers(fixture, "Fitness"))
                .startsWith("Generation", "Best fitness", "Average fitness", "Best cost", "Best is OK", "Baseline");
        assertThat(headers(fixture, "Yard Size"))
                .startsWith("Yard capacity", "Status", "Total cost", "Saving on today", "Note");
    }

    @Test
    void aPlainSiteGetsNoSheetThatItDoesNotNeed() {
        assertThat(planned(Forms.SMALL).open())
                .extracting(Sheet::getSheetName)
                .doesNotContain("Moved Work", "Cash Flow", "Call-offs", "Yard Size");
    }

    @Test
    void movedWorkIsListedWithItsDatesAndEmptiedWhenNoneMoves() {
        WorkbookFixture fixture = planned(Cases.CROWDED);

        assertThat(Stream.of(
                                "ID",
                                "Start before",
                                "Finish before",
                                "Start after",
                                "Finish after",
                                "Days moved",
                                "Float left")
                        .flatMap(name -> fixture.column("Moved Work", name).stream()))
                .containsExactly("B", "1", "2", "3", "4", "2", "2");
        assertThat(fixture.cells("Plan Summary")).containsValues("With no moves", "Shortage");

        fixture.set(Setting.MOVES, "None").plan();
        assertThat(fixture.cells("Moved Work")).hasSize(3).containsEntry("A3", "This plan moves no work.");
    }

    @Test
    void cashFlowAddsGoodsAndHaulageByMonth() {
        // Pours of 15 m3 in three trucks on Wed 31 March and Mon 3 May, and none in April.
        Form form = Cases.POUR
                .with(Setting.START_DATE, "2027-03-31")
                .with(TableKind.ACTIVITIES, "A||1\nW||22|A\nB||1|W")
                .with(TableKind.QUANTITIES, "A|Concrete|13\nB|Concrete|15");
        WorkbookFixture fixture = planned(typed(form, TableKind.MATERIALS, 0, Field.UNIT_PRICE, "80"));

        assertThat(fixture.column("Cash Flow", "Month")).containsExactly("Mar 2027", "Apr 2027", "May 2027");
        assertThat(fixture.column("Cash Flow", "Goods")).containsExactly("1,200", "0", "1,200");
        assertThat(fixture.column("Cash Flow", "Total so far")).containsExactly("1,500", "1,500", "3,000");
        assertThat(fixture.open().getSheet("Cash Flow").getDrawingPatriarch().getCharts())
                .hasSize(1);
        assertThat(fixture.column("Daily Stock", "Waste"))
                .filteredOn(waste -> !waste.equals("0"))
                .containsExactly("2");
    }

    @Test
    void cashFlowWithNoStartDateGoesByWorkingDays() {
        assertThat(planned(typed(Cases.POUR, TableKind.MATERIALS, 0, Field.UNIT_PRICE, "80"))
                        .column("Cash Flow", "From day"))
                .containsExactly("1");
    }

    @Test
    void eachYardIsShownAgainstItsOwnChangingLimit() {
        Form form = Forms.SMALL
                .with(TableKind.MATERIALS, "Steel|t|1|2|6|1|1|2\nLime|bag|1|1|6|1|1|0")
                .with(TableKind.TRUCKS, "Steel|6|100\nLime|6|10")
                .with(TableKind.QUANTITIES, "A|Steel|8\nC|Lime|4")
                .with(TableKind.YARDS, "Shed||5\nShed|10|3");
        WorkbookFixture fixture = planned(typed(form, TableKind.MATERIALS, 1, Field.YARD, "Shed"));

        assertThat(String.join("", fixture.column("Daily Stock", "Yard capacity")))
                .isEqualTo("12".repeat(13) + "5".repeat(10) + "333");
        assertThat(fixture.open().getSheet("Daily Stock").getDrawingPatriarch().getCharts())
                .extracting(chart -> chart.getTitleText().toString())
                .contains(
                        "Stock in the main yard against its capacity",
                        "Stock in the yard \"Shed\" against its capacity");
    }

    @Test
    void anOptimalFirstPlanIsChartedAgainstThePublishedGa() {
        WorkbookFixture fixture = planned(Rebar.FORM);

        assertThat(fixture.column("Fitness", "Best cost").stream().filter(cost -> !cost.isEmpty()))
                .hasSize(21)
                .doesNotContain("$6,600");
        assertThat(fixture.column("Fitness", "Optimum (this plan)")).startsWith("0.8571");
        assertThat(fixture.cells("Fitness").get("A3")).contains("published GA, for comparison only");
    }

    @Test
    void theSummarySaysHowTheWorkbookWasRead() {
        WorkbookFixture fixture = WorkbookFixture.of(folder, Forms.SMALL)
                .edit(book ->
                        Typist.find(book.getSheet("Activities"), "Duration").setCellValue("Original duration"));
        fixture.plan();

        assertThat(fixture.cells("Plan Summary").values())
                .contains("How the workbook was read")
                .anyMatch(text -> text.contains("\"Original duration\" as Duration"));
    }

    @Test
    void noSheetIsShrunkBelowNinePoints() {
        WorkbookFixture fixture = planned(Building.FORM.with(Setting.MOVES, "Cheapest"));
        XSSFWorkbook book = fixture.open();

        List<XSSFSheet> sheets = Arrays.stream(ResultSheet.values())
                .filter(kind -> kind != ResultSheet.MEMORY)
                .map(kind -> book.getSheet(kind.label()))
                .filter(Objects::nonNull)
                .toList();
        assertThat(sheets).hasSizeGreaterThan(6).allSatisfy(sheet -> {
            int least = Typist.cells(sheet)
                    .mapToInt(cell ->
                            book.getFontAt(cell.getCellStyle().getFontIndex()).getFontHeightInPoints())
                    .min()
                    .orElseThrow();
            assertThat(least * scale(sheet)).as(sheet.getSheetName()).isGreaterThanOrEqualTo(9);
        });
    }

    /** On the narrower of A4 and Letter, with Calibri's 5.25 pt to a character. */
    private static double scale(XSSFSheet sheet) {
        if (!sheet.getFitToPage()) {
            return sheet.getPrintSetup().getScale() / 100.0;
        }
        double paper = 72
                * ((sheet.getPrintSetup().getLandscape() ? 11 : 8.27)
                        - sheet.getMargin(PageMargin.LEFT)
                        - sheet.getMargin(PageMargin.RIGHT));
        double widest = Arrays.stream(sheet.getWorkbook()
                        .getPrintArea(sheet.getWorkbook().getSheetIndex(sheet))
                        .split(","))
                .map(area -> CellRangeAddress.valueOf(area.substring(area.indexOf('!') + 1)))
                .mapToDouble(area -> IntStream.rangeClosed(area.getFirstColumn(), area.getLastColumn())
                                .filter(column -> !sheet.isColumnHidden(column))
                                .map(sheet::getColumnWidth)
                                .sum()
                        / 256.0
                        * 5.25)
                .max()
                .orElseThrow();
        return Math.min(1, paper / widest);
    }

    @Test
    void anySeededSiteCanBeWordedAndWritten() throws IOException {
        byte[] blank = Template.bytes(Forms.SMALL);
        Inputs inputs = Inputs.read(new Book(blank));
        Set<Status> seen = EnumSet.noneOf(Status.class);
        for (int seed = 0; seed < Integer.getInteger("seeds", 16); seed++) {
            boolean several = seed % 2 == 1;
            Site site = TinySites.of(
                    seed,
                    several ? 2 : 1,
                    Arrays.stream(TinySites.Feature.values())
                            .filter(feature -> several || feature != TinySites.Feature.GROUPS)
                            .toArray(TinySites.Feature[]::new));
            Plan plan = Cases.quickPlan(seed % 3 == 0 ? site.withStatusDate(OptionalInt.of(0)) : site);
            Book book = new Book(blank);
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            Results.revise(book, inputs, plan, PlanWords.warnings(plan)).writeTo(out);

            assertThat(ResultSheet.SUMMARY.in(new Book(out.toByteArray())))
                    .as("seed %d", seed)
                    .isPresent();
            seen.add(plan.status());
        }
        assertThat(seen).contains(Status.OK, Status.SHORTAGE);
    }

    @Test
    void aCallOffSaysWhatToBringAndWhatChanged() {
        Form form = typed(Cases.DATED, TableKind.MATERIALS, 0, Field.SUPPLIER, "Mill & Co")
                .with(Setting.SITE_ADDRESS, "1 Quay Road")
                .with(Setting.ASSUME_PROGRESS, "Yes")
                .with(Setting.STATUS_DATE, "0")
                .with(TableKind.PLACED, "Steel|0|6|PO-1\nSteel|3|6|PO-2");
        WorkbookFixture fixture = planned(typed(form, TableKind.MATERIALS, 0, Field.STOCK, "6"));
        assertThat(fixture.cells("Call-offs"))
                .containsValues(
                        "Call-off for Mill & Co", "1 Quay Road", "PO-2", "Ordered", "Wed 3 Mar 2027", "Forecast");

        fixture.set(Setting.STATUS_DATE, 1)
                .edit(book -> {
                    Cell number = Typist.find(book.getSheet("Placed Orders"), "PO-2");
                    Typist.put(Typist.at(number.getSheet(), number.getRowIndex(), 1), 2);
                })
                .plan();
        assertThat(fixture.cells("Call-offs"))
                .containsValues("Tue 2 Mar 2027", "Was for Wed 3 Mar")
                .doesNotContainValue("PO-1");
    }
}
