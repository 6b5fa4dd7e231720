package dev.laydown;

import static org.assertj.core.api.Assertions.assertThat;

import dev.laydown.fixture.Samples;
import dev.laydown.fixture.Typist;
import dev.laydown.fixture.WorkbookFixture;
import dev.laydown.model.Status;
import dev.laydown.report.Plan;
import dev.laydown.workbook.layout.ResultSheet;
import dev.laydown.workbook.template.Form;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.poi.ss.usermodel.DataValidation;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SamplesTest {
    @Test
    void theShippedWorkbooksAreWhatTheCodeMakes(@TempDir Path folder) throws IOException {
        Samples.make(folder).forEach((name, made) -> {
            WorkbookFixture shipped = new WorkbookFixture(Path.of(name));
            assertThat(shipped.parts().keySet()).as(name).isEqualTo(made.parts().keySet());
            Workbook book = shipped.open();
            for (Sheet sheet : made.open()) {
                Sheet theirs = book.getSheet(sheet.getSheetName());
                assertThat(timeless(theirs))
                        .as("%s, %s: run mvn -Psamples test", name, sheet.getSheetName())
                        .isEqualTo(timeless(sheet));
                assertThat(hints(theirs)).isEqualTo(hints(sheet));
            }
        });
    }

    /** When a plan was made is told in the machine's time zone. */
    private static Map<String, String> timeless(Sheet sheet) {
        Map<String, String> cells = new TreeMap<>();
        Typist.cells(sheet).forEach(cell -> cells.put(cell.getAddress().formatAsString(), Typist.shown(cell)));
        cells.values()
                .removeIf(text ->
                        text.isEmpty() || text.startsWith(ResultSheet.MARK) || text.matches(".*2027.*\\d\\d:\\d\\d"));
        return cells;
    }

    private static List<String> hints(Sheet sheet) {
        return sheet.getDataValidations().stream()
                .map(DataValidation::getPromptBoxText)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"rebar-case", "clinic", "clinic-week-6", "from-a-bill"})
    void eachSamplePlans(String name, @TempDir Path folder) {
        WorkbookFixture fixture = new WorkbookFixture(folder.resolve("copy.xlsx"))
                .write(new WorkbookFixture(Path.of("sample-workbooks", name + ".xlsx")).bytes());
        assertThat(fixture.inputs().warnings()).isEmpty();
        Plan plan = fixture.plan();
        assertThat(plan.status()).isEqualTo(Status.OK);
        assertThat(plan.balances()).allMatch(balance -> balance.over().signum() == 0);
    }

    @Test
    void theEmptyTemplateSaysWhatToFillIn(@TempDir Path folder) {
        assertThat(WorkbookFixture.of(folder, Form.EMPTY).problems())
                .extracting(problem -> problem.replaceFirst("![A-Z]+\\d+: ([^.]+).*", ": $1"))
                .containsExactly(
                        "Site Conditions: No material is listed",
                        "Site Conditions: Yard capacity is missing",
                        "Activities: No activity is listed");
    }

    @Test
    void hintsFitExcelsLimits(@TempDir Path folder) {
        for (Sheet sheet : WorkbookFixture.of(folder, Form.EMPTY).open()) {
            assertThat(sheet.getDataValidations())
                    .filteredOn(DataValidation::getShowPromptBox)
                    .allMatch(hint -> hint.getPromptBoxTitle().length() <= 32
                            && hint.getPromptBoxText().length() <= 255);
        }
    }
}
