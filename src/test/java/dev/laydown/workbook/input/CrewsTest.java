package dev.laydown.workbook.input;

import static dev.laydown.fixture.Forms.problems;
import static dev.laydown.fixture.Forms.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import dev.laydown.fixture.Forms;
import dev.laydown.fixture.Typist;
import dev.laydown.fixture.WorkbookFixture;
import dev.laydown.model.Crew;
import dev.laydown.model.Exact;
import dev.laydown.model.Site;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.Setting;
import dev.laydown.workbook.layout.TableKind;
import dev.laydown.workbook.template.Form;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The limits on moves: crews and deadlines. */
class CrewsTest {
    private static final String TABLE = "Fixers | 500%\nCrane\nCrane 2 | 1\nSmith, J | 1\n철근공 | 6";

    /** Activity A has this in that column. */
    private static Form with(Field field, String typed) {
        return Forms.SMALL
                .with(Setting.START_DATE, "2027-03-01")
                .with(
                        TableKind.ACTIVITIES,
                        List.of(Field.ID, Field.DURATION, Field.PREDECESSORS, field),
                        "A | 4 | | " + typed + "\nB | 4 | A\nC | 4 | B");
    }

    private static String needs(Form form) {
        Site site = Forms.site(form);
        return site.activities().get(0).crews().stream()
                .map(need -> site.moving().crews().get(need.crew()).name() + "=" + Exact.text(need.size()))
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Fixers: 4; Crane           | Fixers=4 Crane=1
            Fixers[400%],Crane         | Fixers=4 Crane=1
            fixers:4, crane;           | Fixers=4 Crane=1
            Fixers (4) + Crane[50%]    | Fixers=4 Crane=0.5
            4 x Fixers, Crane: 0,5     | Fixers=4 Crane=0.5
            4 Fixers; Crane x2         | Fixers=4 Crane=2
            Fixers 4; Crane 2          | Fixers=4 Crane 2=1
            Crane 2,Fixers             | Crane 2=1 Fixers=1
            Smith, J: 1; Fixers: 0     | Smith, J=1
            철근공 4명                    | 철근공=4
            """)
    void crewsAreReadAsPeopleAndSchedulersWriteThem(String typed, String read) {
        assertThat(needs(with(Field.CREWS, typed).with(TableKind.CREWS, TABLE))).isEqualTo(read);
    }

    @Test
    void theTableMayLeaveAvailableBlankAndEndsBeforeTheNextTitle() {
        Form form = with(Field.CREWS, "Fixers; Crane").with(TableKind.CREWS, "Fixers | 500%\nCrane");
        assertThat(Forms.site(form).moving().crews())
                .containsExactly(
                        new Crew("Fixers", Optional.of(BigFraction.of(5))), new Crew("Crane", Optional.empty()));
        assertThat(warnings(form)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Fixrs: 4           | Did you mean "Fixers"?
            Fixers: some       | is not a number
            Fixers: -1         | is negative
            Fixers: 4 Crane    | is not a number
            Fixers: 4; Fixers  | names Fixers twice
            """)
    void aMistakeNamesItsCell(String typed, String fault) {
        assertThat(problems(with(Field.CREWS, typed).with(TableKind.CREWS, TABLE)))
                .singleElement()
                .asString()
                .startsWith("[" + typed + "] ")
                .contains(fault);
    }

    @Test
    void aCrewIsListedOnce() {
        assertThat(problems(with(Field.CREWS, "Crane").with(TableKind.CREWS, "Crane | 1\nCRANE | 2")))
                .singleElement()
                .asString()
                .startsWith("[CRANE] ")
                .contains("is listed twice");
    }

    @Test
    void withNoTableTheCrewsStillCountAndThatIsSaid() {
        Form form = with(Field.CREWS, "Fixers: 4; Gang 2");
        assertThat(needs(form)).isEqualTo("Fixers=4 Gang 2=1");
        assertThat(warnings(form)).singleElement().asString().contains("No Crews table lists Fixers, Gang 2");
    }

    @ParameterizedTest
    @CsvSource({"Crew, '', 0", "Resource Names, '', 0", "Resource Names, Fixers | 5, 1"})
    void underAnotherTitleOnlyListedCrewsCount(String title, String table, int crews, @TempDir Path folder) {
        Inputs inputs = WorkbookFixture.of(
                        folder, with(Field.CREWS, "Fixers[400%],Sand[3 t]").with(TableKind.CREWS, table))
                .edit(book -> Typist.find(book.getSheet("Activities"), "Crews").setCellValue(title))
                .inputs();
        assertThat(inputs.request().site().activities().get(0).crews()).hasSize(crews);
        assertThat(inputs.warnings()).isEmpty();
        assertThat(inputs.reading().columns()).anyMatch(told -> told.matches(".* limit no move: .*Sand\\."));
    }

    @Test
    void crewsOnARowThatIsNoActivityAreNamed() {
        assertThat(warnings(Forms.SMALL
                        .with(
                                TableKind.ACTIVITIES,
                                List.of(Field.ID, Field.NAME, Field.DURATION, Field.CREWS),
                                " | Frame | | Crane: 2\nA | | 4 | Crane\nB | | 4\nC | | 4")
                        .with(TableKind.CREWS, "Crane | 2")))
                .anyMatch(warning -> warning.startsWith("[Crane: 2] Crews were not used here"));
    }

    @Test
    void aCrewThatIsIdleOrTooSmallIsNamed() {
        assertThat(warnings(with(Field.CREWS, "Fixers: 6").with(TableKind.CREWS, "Fixers | 5\nCrane | 2")))
                .satisfiesExactly(
                        small -> assertThat(small).startsWith("[Fixers: 6] This takes 6 of Fixers"),
                        idle -> assertThat(idle).startsWith("[2] The crew \"Crane\" was not used"));
    }

    @ParameterizedTest
    @CsvSource({"7, 7", "2027-03-09, 7", "2027-03-07, 5"})
    void aDeadlineOnADayOffIsTheWorkingDayBefore(String typed, int day) {
        assertThat(Forms.site(with(Field.DEADLINE, typed)).activities().get(0).deadline())
                .hasValue(day);
    }

    @Test
    void aFormulasZeroIsNoDeadline() {
        assertThat(Forms.site(with(Field.DEADLINE, "0")).activities().get(0).deadline())
                .isEmpty();
    }
}
