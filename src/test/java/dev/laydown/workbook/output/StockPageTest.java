package dev.laydown.workbook.output;

import static org.assertj.core.api.Assertions.assertThat;

import dev.laydown.app.service.Service;
import dev.laydown.fixture.Cases;
import dev.laydown.fixture.Forms;
import dev.laydown.fixture.SlippingSites;
import dev.laydown.fixture.WorkbookFixture;
import dev.laydown.search.Effort;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.Setting;
import dev.laydown.workbook.layout.TableKind;
import dev.laydown.workbook.template.Form;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Daily Stock with load groups, and with the likely range. */
class StockPageTest {
    private static final String SHEET = "Daily Stock";

    @TempDir
    Path folder;

    private WorkbookFixture planned(Form form) {
        WorkbookFixture fixture = WorkbookFixture.of(folder, form);
        fixture.plan(new Service(SlippingSites.SHORT_SEARCH, Effort.usual().times(0.05)));
        return fixture;
    }

    /** One truck on day 0 brings 2 t of Thin for day 1, and 3 t of Thick for day 4. */
    private static Form sizes() {
        Form form = Forms.SMALL
                .with(TableKind.MATERIALS, "Thin|t|1|1|6|1|1|0\nThick|t|1|1|6|1|1|0")
                .with(TableKind.TRUCKS, "Bar|12|100")
                .with(TableKind.ACTIVITIES, "A||1\nB||2|A\nC||1|B")
                .with(TableKind.QUANTITIES, "A|Thin|2\nC|Thick|3");
        for (int row = 0; row < 2; row++) {
            form = Cases.typed(form, TableKind.MATERIALS, row, Field.LOAD_GROUP, "Bar");
        }
        return form;
    }

    @Test
    void aGroupIsAddedUpAndChartedWithItsSizesFoldedBeneath() {
        WorkbookFixture fixture = planned(sizes());
        XSSFSheet sheet = fixture.open().getSheet(SHEET);

        assertThat(fixture.column(SHEET, "Material"))
                .containsExactly("Bar", "Bar", "Bar", "Bar", "Bar", "Thin", "Thin", "Thick", "Thick");
        assertThat(fixture.column(SHEET, "Day")).containsExactly("0", "1", "2", "3", "4", "0", "1", "0", "4");
        assertThat(fixture.column(SHEET, "Closing stock")).containsExactly("5", "3", "3", "3", "0", "2", "0", "3", "0");
        assertThat(IntStream.range(0, 9)
                        .filter(k -> sheet.getRow(Page.HEADER_ROW + 1 + k).getZeroHeight()))
                .containsExactly(5, 6, 7, 8);
        assertThat(sheet.getDrawingPatriarch().getCharts().stream()
                        .map(chart -> chart.getTitleText().getString()))
                .containsExactly("Stock in the yard against its capacity", "Bar: stock against the safety level");
        // A chart is 15 rows high. The first stands beside the four that are folded.
        assertThat(sheet.getDrawingPatriarch().getCTDrawing().getTwoCellAnchorList())
                .extracting(anchor -> anchor.getTo().getRow() - anchor.getFrom().getRow())
                .containsExactly(19, 15);
    }

    @Test
    void unlikeGoodsAddUpByTheirLoad() {
        WorkbookFixture fixture = planned(Cases.typed(sizes(), TableKind.MATERIALS, 1, Field.LOAD_PER_UNIT, "2"));

        assertThat(fixture.column(SHEET, "Unit")).startsWith("load");
        assertThat(fixture.column(SHEET, "Deliveries")).startsWith("8");
    }

    @Test
    void theLikelyRangeIsThereOnlyWhenSlipsAreAllowedFor() {
        // With no late truck, day 0 is certain. From then on work may be slow or fast.
        WorkbookFixture fixture = planned(Cases.typed(Forms.SMALL, TableKind.MATERIALS, 0, Field.LATE_TRUCKS, "0")
                .with(Setting.ALLOW_FOR_SLIPS, "Yes"));
        List<Double> low = fixture.column(SHEET, "Likely low").stream()
                .map(Double::valueOf)
                .toList();
        List<Double> high = fixture.column(SHEET, "Likely high").stream()
                .map(Double::valueOf)
                .toList();

        assertThat(low.get(0))
                .isEqualTo(high.get(0))
                .isEqualTo(Double.valueOf(fixture.column(SHEET, "Yard use").get(0)));
        assertThat(low.get(3)).isLessThan(high.get(3));
        assertThat(planned(Forms.SMALL).cells(SHEET)).doesNotContainValue("Likely low");
    }
}
