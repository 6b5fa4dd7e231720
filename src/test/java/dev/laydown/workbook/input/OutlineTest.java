package dev.laydown.workbook.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.laydown.model.Activity;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Rows that are not work: summaries, inactive rows and levels of effort. */
class OutlineTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "ID|Duration|Predecessors|Outline Level\n1|10||1\n2|7|1|1\n3|4||2\n4|3|3|2\n5|1|2|1",
                "ID|Duration|Predecessors|Outline_Level\n0|18||0\n1|10||1\n2||1|1\n3|4||2\n4|3|3|2\n5|1|2|1",
                "ID|Duration|Predecessors|Level\n1|10||1\n2|7|1|1\n3|4||2\n4|3|3|2\n5|1|2|1",
                "ID|Duration|Predecessors|WBS\n1|10||1\n2|1 day?|1|2\n3|4||2.1\n4|3|3|2.2\n5|1|2|3",
                "ID|Duration|Predecessors|Outline number\n1|10||'1.0\n2|2 mons|1|'2.0\n3|4||2.1.1\n4|3|3|2.1.2\n5|1|2|'3.0",
                "ID|Duration|Predecessors|Task Name\n1|10||Dig\n2|7|1|Frame\n3|4||   Columns\n4|3|3|   Beams\n5|1|2|Roof",
                "ID|Duration|Predecessors|Summary\n1|10||No\n2|7|1|Yes\n3|4||No\n4|3|3|No\n5|1|2|No",
                "ID|Duration|Predecessors|Type\n1|10||Task\n2|7|1|Summary\n3|4||Task\n4|3|3|Task\n5|1|2|Task",
                "ID|Duration|Predecessors|Parent\n1|10\n3|4||2\n4|3|3|2\n5|1|2\n2|7|1"
            })
    void linksPassThroughASummaryRow(String sheet) {
        Pasted pasted = new Pasted("3", sheet);
        assertThat(pasted.schedule()).isEqualTo("1 1-10, 3 11-14, 4 15-17, 5 18-18");
        assertThat(pasted.account()).containsPattern("Summary rows.*2\\.");
    }

    @Test
    void codesThatServeAsIdsGiveTheOutline() {
        assertThat(new Pasted("2.1", "ID|Duration|Predecessors\n1|10\n2|7|1\n2.1|4\n2.2|3|2.1").schedule())
                .isEqualTo("1 1-10, 2.1 11-14, 2.2 15-17");
    }

    @Test
    void primaverasBandsAreNoWork() {
        assertThat(new Pasted("A10", """
                Activity ID|Activity Name|Original Duration|Start|Finish
                Block A||9|1|9
                  Frame||4|1|4
                    A10|Columns|4|1|4
                  Frame||5|5|9
                    A20|Beams|5|5|9
                """).schedule()).isEqualTo("A10 1-4, A20 5-9");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ID|Duration|Predecessors|Level\nA|9||1\nB|3|A|2",
                "Activity ID|Duration|Predecessors|WBS Code\nA|9||P.1\nB|3|A|P.1.1",
                "ID|Duration|Predecessors|Name\nA|9||Dig\nB|3|A|   Trim",
                "ID|Duration|Predecessors|Summary\nA|9||Dig it out\nB|3|A|Trim it"
            })
    void workThatOnlyLooksLikeASummaryStays(String sheet) {
        assertThat(new Pasted("B", sheet).schedule()).isEqualTo("A 1-9, B 10-12");
    }

    @Test
    void aSummaryStartsWithItsFirstMemberAndFinishesWithItsLast() {
        assertThat(new Pasted("A", """
                ID|Duration|Predecessors|Outline level
                L|20||1
                S|7|L FF|1
                B|3|A|2
                A|4||2
                T|1|S SS+2|1
                """).schedule()).isEqualTo("L 1-20, B 18-20, A 1-4, T 3-3");
    }

    @Test
    void aSummarysConstraintsHoldForItsMembers() {
        Activity member = new Pasted(
                        "A",
                        "ID|Duration|Outline level|Constraint type|Constraint date|Deadline\nS|4|1|Start No Earlier Than|6|30\nA|4|2")
                .site()
                .activities()
                .get(0);
        assertThat(member.notBefore()).isEqualTo(6);
        assertThat(member.deadline()).hasValue(30);
    }

    @Test
    void largeSummariesAreLinkedByTheirEnds() {
        StringBuilder sheet = new StringBuilder("ID|Duration|Predecessors|Outline level");
        for (String part : List.of("A", "B")) {
            sheet.append("\n" + part + "|30|" + (part.equals("B") ? "A" : "") + "|1");
            IntStream.rangeClosed(1, 30)
                    .forEach(k -> sheet.append("\n" + part + k + "|1|" + (k > 1 ? part + (k - 1) : "") + "|2"));
        }
        Pasted pasted = new Pasted("A1", sheet.toString());
        assertThat(pasted.schedule()).endsWith("B30 60-60");
        assertThat(pasted.site().activities()).flatMap(Activity::links).hasSize(59);
    }

    @Test
    void aQuantityOnASummaryRowIsAskedAbout() {
        assertThat(new Pasted("S", "ID|Duration|Outline level\nS|4|1\nA|4|2").problem())
                .contains("Daily Quantities!A2:", "Activities!A2", ": A.");
    }

    @Test
    void loopsThroughSummariesAndOfParentsNameTheirCells() {
        assertThat(new Pasted("A", "ID|Duration|Predecessors|Outline level\nS|4|B|1\nA|4||2\nB|1|A|1").problem())
                .contains("A → B → A", "Activities!C2", "Activities!C4");
        assertThat(new Pasted("C", "ID|Duration|Parent\nA|4|B\nB|4|A\nC|1|A").problem())
                .startsWith("Activities!C2:");
    }

    @ParameterizedTest
    @CsvSource({
        "Active, Yes, No",
        "Active, TRUE, FALSE",
        "Inactive, No, Yes",
        "Status, Active, Inactive",
        "Status, Planned, Cancelled",
        "Delete This Row, '', d"
    })
    void anInactiveRowIsLeftOutWithItsQuantity(String title, String in, String out) {
        Pasted pasted = new Pasted(
                "X", "ID|Duration|Predecessors|" + title + "\nA|4||" + in + "\nX|20|A|" + out + "\nB|5|X|" + in);
        assertThat(pasted.schedule()).isEqualTo("A 1-4, B 5-9");
        assertThat(pasted.toUse()).isZero();
        assertThat(pasted.warnings()).singleElement().asString().startsWith("Daily Quantities!A2:");
    }

    @Test
    void aLevelOfEffortHoldsNothingUp() {
        Pasted pasted = new Pasted(
                "A",
                "ID|Duration|Predecessors|Activity Type\nA|4||Task Dependent\nL|90|A SS|Level of Effort\nM||A, L FF|Finish Milestone");
        assertThat(pasted.schedule()).isEqualTo("A 1-4, M @4");
        assertThat(pasted.account()).contains("level of effort, with their links: L.");
    }

    @Test
    void smartsheetsGroupsOfRows() {
        Pasted pasted = new Pasted(
                        "Pour", "Task Name|Duration|Start|Finish|Predecessors\nPhase|9d|1|9\nDig|4d|1|4\nPour|5d|5|9|2")
                .then(book -> book.getSheet("Activities").groupRow(2, 3));
        assertThat(pasted.schedule()).isEqualTo("Dig 1-4, Pour 5-9");
    }
}
