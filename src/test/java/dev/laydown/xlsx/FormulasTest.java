package dev.laydown.xlsx;

import static org.assertj.core.api.Assertions.assertThat;

import dev.laydown.fixture.Forms;
import dev.laydown.fixture.Typist;
import dev.laydown.fixture.WorkbookFixture;
import dev.laydown.model.Note;
import dev.laydown.xlsx.reading.Book;
import dev.laydown.xlsx.reading.Value;
import java.nio.file.Path;
import java.util.List;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which result of a formula is read, before and after the workbook is planned. */
class FormulasTest {
    private static final String LIBRARY = "calcId='124519' fullCalcOnLoad='1'";

    private WorkbookFixture fixture;

    @BeforeEach
    void start(@TempDir Path folder) {
        fixture = WorkbookFixture.of(folder, Forms.SMALL);
    }

    /** Fills A1, A2 and so on of a new sheet. Each formula may be followed by {@code |} and its saved result. */
    private void formulas(String settings, String... cells) {
        fixture.edit(book -> {
            XSSFSheet sheet = book.createSheet("Mine");
            for (int row = 0; row < cells.length; row++) {
                String[] halves = cells[row].split("\\|", -1);
                Cell cell = Typist.at(sheet, row, 0);
                cell.setCellFormula(halves[0]);
                if (halves.length > 1) {
                    cell.setCellValue(Double.parseDouble(halves[1]));
                }
            }
        });
        fixture.editPart(
                "xl/workbook.xml",
                text -> text.replaceAll("<calcPr[^>]*>", "")
                        .replace("</workbook>", "<calcPr " + settings + "/></workbook>"));
    }

    private static Value first(Book book) {
        return book.read(book.tabs().stream()
                        .filter(tab -> tab.name().equals("Mine"))
                        .findFirst()
                        .orElseThrow())
                .at(0, 0);
    }

    private Value first() {
        return first(new Book(fixture.bytes()));
    }

    private List<Note> warnings() {
        Book book = new Book(fixture.bytes());
        first(book);
        return book.warnings();
    }

    @ParameterizedTest
    @CsvSource(quoteCharacter = '`', textBlock = """
            ``,                                    0
            calcId='124519',                       0
            calcId='191029' calcMode='manual',     0
            calcId='124519' fullCalcOnLoad='1',    5
            fullCalcOnLoad='true',                 5
            """)
    void aSavedZeroIsReadTheSameOnEveryRun(String settings, double read) {
        formulas(settings, "2+3|0");
        assertThat(first().number()).isEqualTo(read);
        for (int run = 0; run < 2; run++) {
            fixture.plan();
            assertThat(first().number()).isEqualTo(read);
        }
    }

    @Test
    void aRequestToCalculateThatAnEarlierReleaseLeftIsNoSignOfPlaceholders() {
        fixture.plan();
        formulas("calcId='191029' fullCalcOnLoad='1'", "2+3|0");
        assertThat(first().number()).isZero();
    }

    @Test
    void zerosBesideOtherResultsAreResults() {
        formulas(LIBRARY, "2+3|0", "2+4|6");
        assertThat(first().number()).isZero();
    }

    @Test
    void aPlaceholderThatCannotBeWorkedOutIsNotReadAsZero() {
        formulas(LIBRARY, "INFO(\"numfile\")|0");
        assertThat(first().kind()).isEqualTo(Value.Kind.ERROR);
    }

    @Test
    void aMissingResultIsWorkedOutFromTheSavedOnes() {
        formulas("", "A2*2", "2+3|7");
        assertThat(first().number()).isEqualTo(14);
        assertThat(warnings()).isEmpty();
    }

    @Test
    void aFormulaThatPoiMayGetWrongIsNotWorkedOut() {
        formulas("", "IFERROR(A2*2,0)", "IFERROR(LOOKUP(2,1/(B1:B9=1),C1:C9),0)");
        assertThat(first().kind()).isEqualTo(Value.Kind.ERROR);
    }

    @Test
    void manualCalculationIsNamed() {
        formulas("calcMode='manual'", "2+3|5");
        assertThat(warnings()).singleElement().asString().contains("Manual");
    }
}
