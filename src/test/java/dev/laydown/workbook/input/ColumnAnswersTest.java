package dev.laydown.workbook.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.laydown.fixture.WorkbookFixture;
import dev.laydown.model.Material;
import dev.laydown.model.Place;
import dev.laydown.model.Question;
import dev.laydown.model.Truck;
import dev.laydown.workbook.WorkbookFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Unknown columns are asked about, and the sheet Columns answers. */
class ColumnAnswersTest {
    private static final String WORK = "ID|Duration|Predecessors\nA|4\nB|5|A";

    @TempDir
    Path folder;

    private static Pasted with(String sheet, String text) {
        return new Pasted("B", WORK).sheet(sheet, text.replace('/', '\n'));
    }

    private static Pasted material(String titles, String cells) {
        return new Pasted("B", WORK)
                .tables("Material|Unit|Maximum order|" + titles + "\nRebar|t|20|" + cells + "\n\nUp to|Cost\n20|100");
    }

    private static Material rebar(Pasted pasted) {
        return pasted.site().materials().get(0);
    }

    @Test
    void everyUnknownColumnIsAskedAboutAtOnceWithTheRowToType() {
        List<Question> questions = material(
                        "Mill lead time|Bundle|Checked by|Quote valid", "20|strapped|Sam|2027-04-01")
                .questions();
        assertThat(questions).extracting(Question::subject).containsExactly("Mill lead time", "Bundle", "Quote valid");
        assertThat(questions.get(0).choices()).startsWith("Ignore", "Lead time");
        assertThat(questions.get(0).note().toString())
                .startsWith("Site Conditions!D5:")
                .contains("Materials | Mill lead time | Ignore");
    }

    @Test
    void aStarAnswersForAllThatAreLeftOnItsOwnSheet() {
        assertThat(rebar(material("WAIT_D|Bundle", "20|2").answered("Materials|*|Ignore/Materials|WAIT_D|Lead time"))
                        .leadTime())
                .isEqualTo(20);
        assertThat(material("Bundle", "2").answered("Activities|*|Ignore").problem())
                .contains("Bundle");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Minimum order value", "Minimum order ($)", "Stock %", "Lead time (from works)"})
    void aTitleWithMoreToItIsAnother(String title) {
        assertThat(material(title, "5").questions())
                .extracting(Question::subject)
                .containsExactly(title);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "Daily Quantities; Activity|Material|Size|Qty/A|Rebar|H10|4/B|Rebar|H25|6; Size",
                "Daily Quantities; 공종|품명|규격|수량/B|Rebar|D10|4/B|Rebar|D25|6; 규격",
                "Daily Quantities; Activity|Description|Qty/A|Rebar 16 mm|10/B|Steel beams|30; Description",
                "Daily Quantities; Activity|Qty/A|4//Activity|Qty|Length/B|6|3000; Length",
                "Placed Orders; Material|Delivery|Quantity|Rebooked/Rebar|3|10|26 Apr 2027; Rebooked",
                "Activities; ID|Duration|Start|Revised start/B|5|2027-03-01|2027-03-22; Revised start"
            })
    void whatCouldChangeThePlanIsAskedAboutUntilItIsIgnored(String sheet, String text, String column) {
        assertThat(with(sheet, text).problem()).contains(sheet + " | " + column + " | ");
        assertThat(with(sheet, text).answered(sheet + "|" + column + "|Ignore").warnings())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "Daily Quantities; S.No|Activity|Material|Description|Qty|Rate|Amount/1|A|Rebar|Walls|4|9|36/2|B|Rebar|Slab|6|9|54",
                "Placed Orders; Material|Order date|Delivery|Quantity|Unit price|Remarks/Rebar|2027-03-01|3|10|950|Gate 2",
                "Activities; ID|Duration|Total float|Free slack|Cost|Owner/B|5|3|2 days|900|Sam"
            })
    void harmlessColumnsStayQuiet(String sheet, String text) {
        assertThat(with(sheet, text).warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "Site Conditions|wait_d|Lead time, 3",
        "Materials|WAIT_D|lead time (weeks), 15",
        "|WAIT_D|납기, 3",
        "Materials|Lead time|Ignore, 0"
    })
    void anAnswerBeatsEvenThePublicName(String row, int days) {
        assertThat(rebar(material("Lead time|WAIT_D", "7|3").answered(row + "/|*|Ignore"))
                        .leadTime())
                .isEqualTo(days);
    }

    @Test
    void answersNameAWholeTableInAnyLanguage() {
        Pasted dutch = with("Activities", "Nr|Taak|Duur|Na/A|Graven|3/B|Storten|2|A")
                .answered("Activities|Nr|ID/Activities|Taak|Name/Activities|Duur|Duration/Activities|Na|Predecessors");
        assertThat(dutch.schedule()).isEqualTo("A 1-3, B 4-5");
        assertThat(dutch.warnings()).isEmpty();
    }

    @Test
    void anAnswerSettlesTwinsBandsAndMoney() {
        assertThat(with("Daily Quantities", "Activity|Qty|Qty/B|1|12")
                        .answered("|Qty #2|Total")
                        .toUse())
                .isEqualTo(12);
        assertThat(with("Daily Quantities", "Activity|Rate|Total/B|5|60")
                        .answered("|Total|Total")
                        .toUse())
                .isEqualTo(60);
        assertThat(with("Activities", "|Baseline/ID|Start|Duration/B|2027-03-15|1")
                        .answered("Activities|Start|Start")
                        .schedule())
                .isEqualTo("B 11-11");
    }

    @Test
    void ignoringACostOfMaterialsLeavesThatOfTrucks() {
        Pasted pasted = material("Cost", "950").answered("Site Conditions|Cost|Ignore");
        assertThat(rebar(pasted).sizes().trucks()).extracting(Truck::cost).containsExactly(BigFraction.of(100));
        assertThat(pasted.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "|X|Led time, Columns!C2, Did you mean \"Lead time\"",
        "|X|Duration, Columns!C2, no column of Materials",
        "|X|Lead time/|Y|Lead time, Columns!C3, also the answer in C2",
        "|X|Lead time/|X|Ignore, Columns!B3, another answer in C2"
    })
    void anAnswerThatCannotBeFollowedIsAProblem(String rows, String cell, String words) {
        assertThatThrownBy(material("X|Y", "1|2").answered(rows)::inputs).hasMessageContainingAll(cell + ":", words);
    }

    @Test
    void anAnswerForNoColumnIsPointedOut() {
        assertThat(new Pasted("B", WORK).answered("Activities|Duur|Duration").warnings())
                .singleElement()
                .asString()
                .startsWith("Columns!B2:");
    }

    @Test
    void answersAreWrittenBesideASheetOfStructuralColumns() throws IOException {
        byte[] before = material("WAIT_D|Code 2", "20|3310")
                .sheet("Columns", "Mark|Size\nC1|400x400")
                .bytes();
        WorkbookFixture site = new WorkbookFixture(folder.resolve("site.xlsx")).write(before);
        LocalDateTime now = LocalDateTime.of(2027, 3, 1, 8, 0);
        Optional<Path> backup = WorkbookFile.answer(site.file(), List.of(answer("WAIT_D", "Ignore")), now);
        assertThat(Files.readAllBytes(backup.orElseThrow())).isEqualTo(before);
        WorkbookFile.answer(site.file(), List.of(answer("Code 2", "Ignore"), answer("WAIT_D", "Lead time")), now);
        assertThat(site.column("Columns (Laydown)", "Read as")).containsExactly("Lead time", "Ignore");
        assertThat(site.column("Columns", "Mark")).containsExactly("C1");
        assertThat(site.site().materials().get(0).leadTime()).isEqualTo(20);
        assertThat(site.inputs().warnings()).isEmpty();
    }

    @Test
    void theTitlesOfATableThatIsNotFoundAreOffered() {
        List<Question> questions =
                with("Activities", "Planning/Nr|Taak|Duur/A|Graven|3").questions();
        assertThat(questions).extracting(Question::subject).containsExactly("Nr", "Taak", "Duur");
        assertThat(questions.get(0).choices()).contains("ID", "Duration");
    }

    @Test
    void ofTwoSheetsThatCouldBeTheOneTheUserChooses() {
        Pasted pasted = with("Placed Orders", "Material|Delivery|Quantity")
                .sheet("Buying", "PO|Material|Due|Qty\nP1|Rebar|3|5");
        assertThat(pasted.problem()).contains("Buying | Whole sheet | Placed Orders");
        assertThat(pasted.answered("Buying|Whole sheet|Ignore")
                        .inputs()
                        .request()
                        .placed())
                .isEmpty();
        assertThat(pasted.answered("Buying|Whole sheet|Placed Orders")
                        .inputs()
                        .request()
                        .placed())
                .hasSize(1);
    }

    private static Question.Answer answer(String column, String choice) {
        return new Question.Answer(new Question(Place.NOWHERE, "", "Site Conditions", column, List.of(choice)), choice);
    }
}
