package dev.laydown.workbook.input;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Links and durations as schedulers export them. */
class PastedLinksTest {
    private static final String PRIMAVERA = """
            task_code|task_name|target_drtn_hr_cnt|pred_list
            Activity ID|Activity Name|Original Duration(d)|(*)Predecessors
            A10|Dig|10
            A20|Footings|12|A10
            """;

    @ParameterizedTest
    @CsvSource({
        "1-FS=P2D, 7-11",
        "1-FS>P2D, 7-11",
        "1-FS=P-1D, 4-8",
        "1-SS, 1-5",
        "1-FF=P3D, 3-7",
        "1FS +2d, 7-11",
        "1FS+16 hrs, 7-11",
        "1SS+50%, 3-7",
        "1 FS 1w 1d, 11-15",
        "1 (SS+1), 2-6"
    })
    void spellings(String link, String days) {
        assertThat(new Pasted("2", "ID|Duration|Predecessors\n1|4\n2|5|" + link).schedule())
                .isEqualTo("1 1-4, 2 " + days);
    }

    @ParameterizedTest
    @CsvSource({
        "Duration, 40h, 8, 5",
        "Duration (hours), 40, 10, 4",
        "Duration Hours, 16, 8, 2",
        "target_drtn_hr_cnt, 45, 7.5, 6",
        "Duration, 1w 2d, 8, 7",
        "Duration, 1d 4h, 8, 2",
        "Duration, 12d*, 8, 12"
    })
    void durations(String title, String typed, String hours, int days) {
        assertThat(new Pasted("A", "ID|" + title + "\nA|" + typed)
                        .set("Hours per day", hours)
                        .schedule())
                .isEqualTo("A 1-" + days);
    }

    @Test
    void primaverasCaptionsGiveTheUnitInAnyLanguage() {
        assertThat(new Pasted(
                                "A20",
                                PRIMAVERA
                                        .replace("(d)", "(h)")
                                        .replace("|10", "|16")
                                        .replace("|12", "|8"))
                        .schedule())
                .isEqualTo("A10 1-2, A20 3-3");
        Pasted spanish = new Pasted(
                "A20",
                PRIMAVERA.replaceFirst("Activity ID.*", "ID de actividad|Nombre|Duración original(d)|(*)Predecesoras"));
        assertThat(spanish.schedule()).isEqualTo("A10 1-10, A20 11-22");
        assertThat(spanish.warnings()).singleElement().asString().contains("TASKPRED");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "TASKPRED; pred_task_id|task_id|pred_type|lag_hr_cnt/Predecessor|Successor|Relationship Type|Lag(d)/A10|A20|SS|2",
                "TASKPRED; task_pred_id|task_id|pred_task_id|pred_type|lag_hr_cnt/1|A20|A10|PR_SS|16",
                "Relationships; From|To|Type|Lag/A10|A20|Start to Start|2 days",
                "Sheet3; Activity ID|Predecessor|Link type|Lag/A20|A10|SS|2"
            })
    void aSheetOfLinks(String name, String text) {
        Pasted pasted = new Pasted("A20", PRIMAVERA).sheet(name, text.replace('/', '\n'));
        assertThat(pasted.schedule()).isEqualTo("A10 1-10, A20 3-14");
        assertThat(pasted.warnings()).isEmpty();
    }

    @Test
    void aSheetOfLinksThatCannotBeReadIsNamed() {
        assertThat(new Pasted("A", "ID|Duration\nA|4")
                        .sheet("Relationships", "Uno|Dos\nA|B")
                        .problem())
                .startsWith("Relationships");
        assertThat(new Pasted("A20", PRIMAVERA)
                        .sheet("TASKPRED", "Predecessor|Successor\nA10|A99")
                        .problem())
                .startsWith("TASKPRED!B2:");
    }

    @Test
    void typesAndLagsInColumnsOfTheirOwn() {
        String sheet = "ID|Duration|Predecessor|Type|Lag\nA|4\nB|5|A|SS|2\nC|1|A, B|";
        assertThat(new Pasted("A", sheet + "FS, SS|0, 4").schedule()).isEqualTo("A 1-4, B 3-7, C 7-7");
        assertThat(new Pasted("A", sheet + "SS").problem()).startsWith("Activities!D4:");
    }

    @Test
    void successorsServeWhereThereAreNoPredecessors() {
        assertThat(new Pasted("A", "ID|Duration|Successors\nA|4|B SS+1\nB|5").schedule())
                .isEqualTo("A 1-4, B 2-6");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Task Name|Duration|Predecessors\nDig|4\nPour|5|1\nCure|2|2FS+1d",
                "Task Name|Duration|Predecessors\nDig|4\n\nPour|5|1\nCure|2|3FS+1d",
                "Task|Duration|Predecessors\nDig|4\nPour|5|2\nCure|2|3FS+1d",
                "Name|Duration|Predecessors|Outline Level\nJob|12||0\nDig|4||1\nPour|5|1|1\nCure|2|2FS+1d|1",
                "Name|Duration|Predecessors\nDig|4\nPour|5|Dig\nCure|2|Pour+1",
                "Zone key|Name|Duration|Predecessors\nZ1|Dig|4\nZ2|Pour|5|Z1\nZ3|Cure|2|Z2+1"
            })
    void linksWithoutIds(String sheet) {
        assertThat(new Pasted("Pour", sheet).schedule()).isEqualTo("Dig 1-4, Pour 5-9, Cure 11-12");
    }

    @Test
    void namesMayRepeatUntilOneIsReferredTo() {
        String sheet = "Task Name|Duration|Predecessors\nPour|4\nStrip|3|1\nPour|5|2";
        assertThat(new Pasted("Strip", sheet).schedule()).isEqualTo("Pour 1-4, Strip 5-7, Pour (2) 8-12");
        assertThat(new Pasted("3", sheet).site().activities().get(2).usages()).hasSize(1);
        assertThat(new Pasted("Pour", sheet).problem())
                .contains("Daily Quantities!A2", "Activities!A2", "Activities!A4");
    }

    @ParameterizedTest
    @ValueSource(strings = {"WBS|Task", "No|Activity", "#|Task Name", "번호|공종"})
    void codesBesideNamesAreTheIds(String titles) {
        assertThat(new Pasted("2.1", titles + "|Duration|Predecessors\n1.1|Pour|4\n1.2|Strip|3|1.1\n2.1|Pour|5|1.2")
                        .schedule())
                .isEqualTo("1.1 1-4, 1.2 5-7, 2.1 8-12");
    }

    @Test
    void rowNumbersBesideOtherIds() {
        assertThat(new Pasted("1.2", "WBS|Name|Duration|Predecessors\n1|Job|7\n1.1|Dig|4\n1.2|Pour|3|2").schedule())
                .isEqualTo("1.1 1-4, 1.2 5-7");
        Pasted coded = new Pasted("B", "ID|Duration|Predecessors\nA|4\nB|3|1");
        assertThat(coded.schedule()).isEqualTo("A 1-4, B 5-7");
        assertThat(coded.warnings()).singleElement().asString().contains("row numbers");
        assertThat(new Pasted("20", "ID|Duration|Predecessors\n10|4\n20|3|1").problem())
                .startsWith("Activities!C3:");
    }

    @Test
    void numbersThatCouldBeRowsOrUniqueIdsAreAskedAbout() {
        String sheet = "Unique ID|Duration|Predecessors\n2|4\n1|3\n3|1|1";
        assertThat(new Pasted("3", sheet).problem()).startsWith("Activities!C4:");
        assertThat(new Pasted("3", sheet.replace("Pred", "Unique ID Pred")).schedule())
                .endsWith("3 4-4");
    }

    @Test
    void aWholeGanttProjectExport() {
        Pasted pasted = new Pasted("2", """
                ID|Name|Begin date|End date|Duration|Completion|Predecessors|Outline number|Resources
                7|Job|3/1/27|3/15/27|11|0||1
                0|  Dig|3/1/27|3/4/27|4|0||1.1|Bob
                2|  Footings|3/9/27|3/15/27|5|0|0-FS=P2D|1.2
                3|End|3/16/27|3/16/27|0|0|2|2

                ID|Name|e-mail|Phone|Default role|Standard rate
                2|Bob|||Default:0|0
                """);
        assertThat(pasted.schedule()).isEqualTo("0 1-4, 2 7-11, 3 @11");
        assertThat(pasted.warnings()).singleElement().asString().startsWith("Activities!A7:");
    }
}
