package dev.laydown.workbook.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.laydown.fixture.Typist;
import dev.laydown.model.Activity;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The scheduler's dates, constraints and progress. */
class ScheduledDatesTest {
    private static final String LATER = """
            ID|Duration|Start|Finish|Predecessors
            A|4|2027-03-01|2027-03-04
            B|5|2027-03-22|2027-03-26|A
            """;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Start|Finish",
                "Start_Date|Finish_Date",
                "Begin date|End date",
                "(*)Start|(*)Finish",
                "Planned Start|Planned Finish",
                "Early Start|Early Finish",
                "시작일|종료일"
            })
    void workWaitsForItsStart(String titles) {
        Pasted pasted = new Pasted("B", LATER.replace("Start|Finish", titles));
        assertThat(pasted.schedule()).isEqualTo("A 1-4, B 16-20");
        assertThat(pasted.account()).contains("2 of 2");
        assertThat(pasted.warnings()).isEmpty();
    }

    @Test
    void theDatesCanBeTurnedOffAndAreThenNamed() {
        Pasted pasted = new Pasted("B", LATER).set("Use scheduled dates", "No");
        assertThat(pasted.schedule()).isEqualTo("A 1-4, B 5-9");
        assertThat(pasted.account()).contains("passed over \"Start\", \"Finish\"");
    }

    @Test
    void theEarliestStartStandsInForAStartDate() {
        Pasted pasted = new Pasted("B", LATER).set("Start date", "");
        assertThat(pasted.schedule()).isEqualTo("A 1-4, B 16-20");
        assertThat(pasted.warnings()).singleElement().asString().contains("Activities!C2", "1 Mar 2027");
    }

    @Test
    void datesStandInForDurationsAndOverruleThemAloud() {
        assertThat(new Pasted("B", "ID|Start|Finish|Predecessors\nA|2027-03-01|2027-03-09\nB|2027-03-10|2027-03-10|A")
                        .schedule())
                .isEqualTo("A 1-7, B 8-8");
        Pasted pasted = new Pasted("B", LATER.replace("B|5", "B|9"));
        assertThat(pasted.schedule()).isEqualTo("A 1-4, B 16-20");
        assertThat(pasted.warnings()).singleElement().asString().startsWith("Activities!B3:");
    }

    @Test
    void partDaysAndElapsedTimeKeepTheirDates() {
        Pasted pasted = new Pasted("B", """
                ID|Duration|Start|Finish|Predecessors
                A|0.5 days|2027-03-01|2027-03-01
                B|1 day|2027-03-01|2027-03-02|A
                C|7 edays|2027-03-02|2027-03-09|B
                D|1 mon|2027-03-15|2027-04-09|C FS+5 edays
                """);
        assertThat(pasted.schedule()).isEqualTo("A 1-1, B 1-2, C 2-7, D 11-30");
        assertThat(pasted.warnings()).isEmpty();
        assertThat(pasted.account()).contains("the dates were kept: B, C.");
    }

    @Test
    void anyDatesAreKeptWhateverTheLinks() {
        for (int seed = 0; seed < 15; seed++) {
            Random random = new Random(seed);
            StringBuilder sheet = new StringBuilder("ID|Duration|Start|Finish|Predecessors");
            List<String> expected = new ArrayList<>();
            for (int i = 0; i < 25; i++) {
                int start = 1 + random.nextInt(40);
                int finish = start + random.nextInt(8);
                String links = IntStream.range(0, Math.min(i, 3))
                        .mapToObj(k -> "T" + random.nextInt(expected.size()) + " "
                                + List.of("FS", "SS", "FF", "SF").get(random.nextInt(4)) + " "
                                + (random.nextInt(9) - 3))
                        .collect(Collectors.joining(", "));
                sheet.append("\nT" + i + "|" + (0.5 + random.nextInt(9)) + "|" + start + "|" + finish + "|" + links);
                expected.add("T" + i + " " + start + "-" + finish);
            }
            assertThat(new Pasted("T0", sheet.toString()).schedule()).isEqualTo(String.join(", ", expected));
        }
    }

    @Test
    void milestonesFallAtTheRightEndOfTheirDay() {
        assertThat(new Pasted("A", """
                ID|Duration|Start|Finish|Predecessors
                Go|0|2027-03-01|2027-03-01
                A|4|2027-03-01|2027-03-04|Go
                Dug|0|2027-03-04|2027-03-04|A
                Next|0|2027-03-05|2027-03-05|A
                Open|0|2027-03-08||A
                Shut|0||2027-03-08|A
                Due|0|2027-03-12|2027-03-12|A
                """).schedule())
                .isEqualTo("Go @0, A 1-4, Dug @4, Next @4, Open @5, Shut @6, Due @10");
    }

    @Test
    void progressTypedSinceWinsAndWhatItPushesIsListed() {
        Pasted pasted = new Pasted("B", """
                ID|Duration|Start|Finish|Predecessors|Actual start|Actual finish|Remaining days
                A|4|2027-03-01|2027-03-04||2027-03-03||3
                B|5|2027-03-05|2027-03-11|A
                C|1|2027-03-31|2027-03-31|B
                """).set("Status date", "2027-03-05");
        assertThat(pasted.schedule()).isEqualTo("A 3-8, B 9-13, C 23-23");
        assertThat(pasted.inputs().reading().notKept()).containsExactly("A", "B");
    }

    @Test
    void datesOfAnotherCalendarAreNamed() {
        Pasted pasted = new Pasted(
                "A", "ID|Duration|Start|Finish|Predecessors\nA|6|2027-03-01|2027-03-06\nB|1|2027-03-08|2027-03-08|A");
        assertThat(pasted.warnings()).singleElement().asString().contains("Activities!D2", "day off", "Working days");
        assertThat(pasted.inputs().reading().notKept()).containsExactly("A");
    }

    @Test
    void aStartThatShowsOurOwnResultsIsNoInput() {
        Pasted pasted = new Pasted("B", "ID|Duration|Predecessors|Start|Notes\nA|4\nB|5|A")
                .sheet("Revised Schedule", "Written by Laydown\n16")
                .then(book -> {
                    Typist.put(Typist.at(book.getSheet("Activities"), 2, 4), "='Revised Schedule'!A2");
                    Typist.put(Typist.at(book.getSheet("Activities"), 2, 3), "=E3");
                });
        assertThat(pasted.schedule()).isEqualTo("A 1-4, B 5-9");
        assertThat(pasted.account()).contains("Laydown's own results");
        assertThat(new Pasted("B", "ID|Duration|Predecessors|Start|Notes\nA|4\nB|5|A|=E3|16").schedule())
                .isEqualTo("A 1-4, B 16-20");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "A|4|3/1/27|3/4/27\nB|5|3/5/27|3/11/27",
                "A|4|01.03.2027|04.03.2027\nB|5|05.03.2027|11.03.2027",
                "A|4|Mon 01/03/27|Thu 04/03/27\nB|5|March 5, 2027 8:00 AM|11-Mar-27*"
            })
    void theOrderOfDayAndMonthIsTakenFromTheWholeSheet(String rows) {
        assertThat(new Pasted("B", "ID|Duration|Start|Finish\n" + rows).schedule())
                .isEqualTo("A 1-4, B 5-9");
    }

    @Test
    void whereNothingShowsThatOrderItIsAskedOnce() {
        assertThat(new Pasted("B", "ID|Start|Finish\nA|3/1/27|3/4/27\nB|3/5/27|3/11/27").problem())
                .startsWith("Activities!B2:");
    }

    @Test
    void plannedAndActualDatesUnderBands() {
        assertThat(new Pasted("B", "||Planned||Actual\nID|Duration|Start|Finish|Start|Finish\nA|4|1|4|2|3\nB|5|8|12")
                        .set("Status date", "3")
                        .schedule())
                .isEqualTo("A 2-3, B 8-12");
    }

    @ParameterizedTest
    @CsvSource({
        "Start No Earlier Than, 16, 0, false",
        "Start On or After, 16, 0, false",
        "CS_MSOA, 16, 0, false",
        "Must Start On, 16, 20, true",
        "Mandatory Finish, 12, 16, true",
        "Finish No Earlier Than, 12, 0, false",
        "Finish On or Before, 1, 16, false",
        "SNLT, 1, 20, false",
        "As Soon As Possible, 1, 0, false"
    })
    void constraints(String type, int notBefore, int deadline, boolean fixed) {
        Activity activity = new Pasted(
                        "B", "ID|Duration|Primary Constraint|Primary Constraint Date\nB|5|" + type + "|2027-03-22")
                .site()
                .activities()
                .get(0);
        assertThat(List.of(activity.notBefore(), activity.deadline().orElse(0))).containsExactly(notBefore, deadline);
        assertThat(activity.fixed()).isEqualTo(fixed);
    }

    @Test
    void halfAConstraintIsAskedAbout() {
        assertThat(new Pasted("B", "ID|Duration|Constraint Date\nB|5|2027-03-22").problem())
                .startsWith("Activities!C2:");
        assertThat(new Pasted("B", "ID|Duration|Constraint Type\nB|5|Must Start On").problem())
                .startsWith("Activities!C2:");
        assertThat(new Pasted("B", "ID|Duration|Constraint Type|Constraint Date\nB|5|Soonish|9").problem())
                .startsWith("Activities!C2:");
    }

    @Test
    void theLateFinishIsADeadline() {
        assertThat(new Pasted("B", "ID|Duration|Start|Finish|Late Finish\nB|5|1|5|9")
                        .site()
                        .activities()
                        .get(0)
                        .deadline())
                .hasValue(9);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "Activity Status; Completed; Not Started", "status_code; TK_Complete; TK_NotStart",
                        "% Complete; 100; 0", "Percent_Complete; 1; 0",
                "Progress; 100%; 0%", "Done; Yes; No", "상태; 완료; 미착수", "진행률(%); 100; 0"
            })
    void finishedWorkUsesNoMore(String title, String done, String notStarted) {
        Pasted pasted =
                new Pasted("A", "ID|Duration|Predecessors|" + title + "\nA|5||" + done + "\nB|5|A|" + notStarted);
        assertThat(pasted.problem()).contains("no Status date");
        assertThat(pasted.set("Status date", "5").schedule()).isEqualTo("A 1-5, B 6-10");
        assertThat(pasted.toUse()).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"40", "0.4", "40 %"})
    void aPercentageLeavesItsShareOfDaysAndMaterial(String done) {
        Pasted pasted = new Pasted("A", "ID|Duration|Start|Finish|% Complete|Status\nA|10|1|10|" + done + "|Late")
                .set("Status date", "8");
        assertThat(pasted.schedule()).isEqualTo("A 1-14");
        assertThat(pasted.toUse()).isEqualTo(6);
    }

    @Test
    void primaverasMarksForActualDates() {
        Pasted pasted = new Pasted("B", """
                Activity ID|Original Duration|Start|Finish|Predecessors
                M|0|01-Mar-27 A
                A|5|01-Mar-27 A|03-Mar-27 17:00 A
                B|5|04-Mar-27 A|10-Mar-27|A
                C|2|15-Mar-27*|16-Mar-27|B
                """).set("Data date", "2027-03-05");
        assertThat(pasted.schedule()).isEqualTo("M @0, A 1-3, B 4-8, C 11-12");
        assertThat(pasted.toUse()).isEqualTo(6);
    }

    @Test
    void aStatusThatIsUnknownOrContradictedIsAskedAbout() {
        assertThat(new Pasted("A", "ID|Duration|Status\nA|5|Amber\nB|5|Amber\nC|5|Amber\nD|5|Amber").problem())
                .contains("Activities!C2:", "Activities!C5");
        assertThat(new Pasted("A", "ID|Duration|Status\nA|5|Late").problem()).startsWith("Activities!C2:");
        assertThat(new Pasted("A", "ID|Duration|Status|% Complete\nA|5|Completed|40")
                        .set("Status date", "5")
                        .problem())
                .contains("Activities!C2", "Activities!D2");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "A|4|0|4\nB|5|4|9|A\nM|0|9|9|B",
                "A|4|2027-03-01|2027-03-05\nB|5|2027-03-05|2027-03-12|A\nM|0|2027-03-12|2027-03-12|B"
            })
    void aFinishThatIsStartPlusDurationAddsNoDay(String rows) {
        assertThat(new Pasted("B", "ID|Duration|Early start|Early finish|Predecessors\n" + rows).schedule())
                .isEqualTo("A 1-4, B 5-9, M @9");
    }

    @Test
    void aSchedulersRemainingDurationOfNoneIsDone() {
        assertThat(new Pasted("A", "ID|Original Duration|Remaining Duration|Predecessors\nA|5|0\nB|5|5|A")
                        .set("Data date", "5")
                        .schedule())
                .isEqualTo("A 1-5, B 6-10");
    }
}
