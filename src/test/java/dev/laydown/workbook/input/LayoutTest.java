package dev.laydown.workbook.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.laydown.app.service.Outcome;
import dev.laydown.fixture.Forms;
import dev.laydown.fixture.Typist;
import dev.laydown.fixture.WorkbookFixture;
import dev.laydown.model.Site;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.Setting;
import dev.laydown.workbook.layout.TableKind;
import dev.laydown.workbook.template.Form;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Sheets as people lay them out. */
class LayoutTest {
    private static final Site CLEAN = Forms.site(Forms.SMALL);

    @TempDir
    Path folder;

    private WorkbookFixture fixture() {
        return WorkbookFixture.of(folder, Forms.SMALL);
    }

    private static void retype(XSSFWorkbook book, String sheet, int top, int left, String text) {
        book.removeSheetAt(book.getSheetIndex(sheet));
        Sheet fresh = book.createSheet(sheet);
        List<String> lines = text.lines().toList();
        for (int row = 0; row < lines.size(); row++) {
            String[] cells = lines.get(row).split("\\|", -1);
            for (int column = 0; column < cells.length; column++) {
                Typist.put(Typist.at(fresh, top + row, left + column), cells[column]);
            }
        }
    }

    private static void rename(XSSFWorkbook book, String sheet, String... pairs) {
        for (int k = 0; k < pairs.length; k += 2) {
            Typist.find(book.getSheet(sheet), pairs[k]).setCellValue(pairs[k + 1]);
        }
    }

    @Test
    void titlesHeadingsTotalsHiddenRowsAndOtherColumns() {
        WorkbookFixture fixture = fixture().edit(book -> {
            retype(book, "Activities", 4, 2, """
                    Block B programme

                    Zone|PREDECESSORS| original  duration (days)|Activity ID|Task Name
                    |||Substructure works
                    Red||4|A|Footings

                    Blue|a|4|B|Walls
                    Blue|b|4|C|Roof
                    ||12|Total
                    """);
            Sheet sheet = book.getSheet("Activities");
            sheet.addMergedRegion(new CellRangeAddress(4, 4, 2, 6));
            sheet.getRow(10).setZeroHeight(true);
            Typist.format(Typist.at(sheet, 1_048_575, 4), "0.00");
        });
        assertThat(fixture.site()).isEqualTo(CLEAN);
        assertThat(fixture.inputs().warnings()).isEmpty();
    }

    @Test
    void koreanNames() {
        assertThat(fixture()
                        .edit(book -> {
                            rename(book, "Activities", "ID", "공종", "Duration", "기간(일)", "Predecessors", "선행 작업");
                            rename(book, "Site Conditions", "Yard capacity", "야적장 용량", "Maximum order", "최대 주문량");
                            book.setSheetName(book.getSheetIndex("Activities"), "공정표");
                        })
                        .site())
                .isEqualTo(CLEAN);
    }

    @Test
    void nearMissesGetADidYouMean() {
        assertThat(fixture()
                        .edit(book -> {
                            rename(book, "Activities", "Predecessors", "Predecesors");
                            Typist.set(book, Setting.FLOAT_RESERVE, 2);
                            rename(book, "Site Conditions", "Float reserve", "Flaot reserve");
                        })
                        .problems())
                .hasSize(2)
                .allMatch(problem -> problem.contains("Did you mean"));
    }

    @Test
    void aRowThatLooksLikeAnActivityIsNeverDroppedInSilence() {
        assertThat(WorkbookFixture.of(folder, Forms.SMALL.with(TableKind.ACTIVITIES, "A||4\nB||4\nC||4\n|Stairs|3"))
                        .problems())
                .singleElement()
                .asString()
                .startsWith("Activities!A7:");
        assertThat(Forms.read(Forms.SMALL.with(TableKind.ACTIVITIES, "A||4\nB||4\nC||4\nD|Stairs"))
                        .warnings())
                .singleElement()
                .asString()
                .startsWith("Activities!C7:");
    }

    @Test
    void everyProblemIsListedAtOnce() {
        Form form = Forms.SMALL
                .with(TableKind.ACTIVITIES, "A||-1|Z\nB||4|C\nC||4|B")
                .with(TableKind.QUANTITIES, "B|Steel|5|1|1")
                .with(TableKind.MATERIALS, "Steel|t|1|9|6");
        assertThat(WorkbookFixture.of(folder, form).problems())
                .extracting(problem -> problem.split(":", 2)[0])
                .containsExactlyInAnyOrder(
                        "Activities!C4",
                        "Activities!D4",
                        "Activities!D5",
                        "Daily Quantities!C4",
                        "Site Conditions!D14");
    }

    @Test
    void damagedCellsGiveAPlanOrProblemsAndNeverAFault() {
        List<Object> junk = List.of(
                "",
                0,
                -1,
                1,
                2.5,
                7,
                4_999,
                1e-7,
                1e9,
                1e300,
                "abc",
                "A",
                "C SS-9",
                "Steel",
                "Yes",
                "{1,2}",
                "1,2,3",
                "=1/0",
                "=A1",
                "<&>\u0001",
                "99999999999999999999",
                "Total",
                "ID",
                "Material",
                "03/04/27",
                FormulaError.NA,
                LocalDate.parse("2027-03-03"),
                LocalDate.parse("1999-01-01"),
                "5%",
                "x".repeat(5_000));
        Form form = Forms.SMALL
                .with(Setting.START_DATE, "2027-03-01")
                .with(Setting.STATUS_DATE, "2")
                .with(Setting.GENERATIONS, "2")
                .with(TableKind.ACTIVITIES, "A|Footings|4|||||1\nB|Walls|4|A SS+3\nC|Roof|6|A")
                .with(
                        TableKind.MATERIALS,
                        List.of(
                                Field.MATERIAL,
                                Field.MAXIMUM,
                                Field.LEAD_TIME,
                                Field.SUPPLIER,
                                Field.UNIT_PRICE,
                                Field.SHELF_LIFE),
                        "Steel|6|2|Mill|90|5")
                .with(TableKind.QUOTES, "Steel|Mill|5|2027-03-08|80\nSteel|Forge|||95|1")
                .with(TableKind.SUPPLIERS, "Mill|30|Korean")
                .with(TableKind.WHAT_IF, "Slow|Steel|Lead time|4")
                .with(TableKind.PLACED, "Steel|3|6|PO-1");
        WorkbookFixture fixture = WorkbookFixture.of(folder, form);
        fixture.plan();
        fixture.edit(book -> Typist.answer(book, "Place", "PO-2"));
        byte[] clean = fixture.bytes();
        Map<Class<?>, Integer> outcomes = new HashMap<>();
        for (int seed = 0; seed < Integer.getInteger("laydown.damage", 120); seed++) {
            Random random = new Random(seed * 31L + 7);
            fixture.write(clean).edit(book -> {
                for (int k = 0; k <= random.nextInt(3); k++) {
                    String name = List.of(
                                    "Activities",
                                    "Daily Quantities",
                                    "Site Conditions",
                                    "Site Conditions",
                                    "Placed Orders",
                                    "Order Table",
                                    "This Week",
                                    "What If",
                                    "Laydown Data")
                            .get(random.nextInt(9));
                    List<Cell> cells = Typist.cells(book.getSheet(name)).toList();
                    Typist.put(cells.get(random.nextInt(cells.size())), junk.get(random.nextInt(junk.size())));
                }
            });
            Outcome outcome = fixture.run();
            assertThat(outcome)
                    .as("seed %d: %s", seed, outcome.notes())
                    .isInstanceOfAny(Outcome.Planned.class, Outcome.Refused.class);
            outcomes.merge(outcome.getClass(), 1, Integer::sum);
        }
        assertThat(outcomes.values()).hasSize(2).allMatch(count -> count > 15);
    }

    @Test
    void aLastPlanWithAnyNumberAlteredIsSetAsideWithAWarning() {
        WorkbookFixture fixture = WorkbookFixture.of(folder, Forms.SMALL.with(Setting.STATUS_DATE, "2"));
        fixture.plan();
        byte[] clean = fixture.bytes();
        for (int column = 2; column <= 7; column++) {
            int altered = column;
            fixture.write(clean)
                    .edit(book -> Typist.put(
                            Typist.find(book.getSheet("Laydown Data"), "work")
                                    .getRow()
                                    .getCell(altered),
                            7));
            Outcome.Planned planned = (Outcome.Planned) fixture.run();
            assertThat(planned.plan().changes()).as("column %d", column).isEmpty();
            assertThat(planned.notes()).anyMatch(note -> note.toString().contains("last plan"));
        }
    }
}
