package dev.laydown.workbook.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.laydown.fixture.Forms;
import dev.laydown.fixture.Importing;
import dev.laydown.fixture.WorkbookFixture;
import dev.laydown.model.Site;
import dev.laydown.model.Slot;
import dev.laydown.schedule.Network;
import dev.laydown.weekly.progress.Review;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.Setting;
import dev.laydown.workbook.layout.TableKind;
import dev.laydown.workbook.template.Form;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Day 1 is Monday 1 March 2027. */
class CalendarsReadingTest {
    @TempDir
    Path folder;

    /** The early schedule, as "A 03-01 03-04". */
    private static List<String> dates(Pasted pasted) {
        Site site = pasted.site();
        return Importing.dates(site, new Network(site).earlySchedule().slots());
    }

    @ParameterizedTest
    @CsvSource({
        "A FS+3ed, 03-08",
        "A+4ed, 03-09",
        "A FS+72 ehrs, 03-08",
        "A FS+1ew, 03-12",
        "A FS+4 calendar days, 03-09",
        "A SS+8ed, 03-09",
        "A FF+3ed, 03-08",
        "A FS+3, 03-10"
    })
    void anElapsedLagRunsThroughTheWeekend(String link, String day) {
        assertThat(dates(new Pasted("A", "ID|Duration|Predecessors\nA|4\nB|1|" + link)))
                .endsWith("B " + day + " " + day);
    }

    @Test
    void curingGoesOnAtTheWeekendAndAMilestoneAfterItWaitsForNothing() {
        assertThat(dates(new Pasted(
                        "A", "ID|Duration|Predecessors\nA|4\nCure|2ed|A\nM|0|Cure\nDry|2ed|M\nLoad|1|Dry\nTidy|1|M")))
                .containsExactly(
                        "A 03-01 03-04",
                        "Cure 03-05 03-06",
                        "M 03-06 03-06",
                        "Dry 03-07 03-08",
                        "Load 03-09 03-09",
                        "Tidy 03-08 03-08");
    }

    @Test
    void theProjectMayFinishOnADayOff() {
        Site site = new Pasted("A", "ID|Duration|Predecessors\nA|4\nCure|2ed|A\nB|1").site();
        Network network = new Network(site);
        assertThat(network.finishDate(site)).hasValue(LocalDate.of(2027, 3, 6));
        assertThat(network.totalFloat(2))
                .as("B may not move to the Monday after")
                .isEqualTo(4);
    }

    @Test
    void aCalendarIsAWeekOrARowOfTheTable() {
        Pasted pasted = new Pasted(
                        "A", "ID|Duration|Calendar|Predecessors\nA|6|Mon-Sat\nB|6|Roofers\nC|2w|Mon-Sat\nD|6")
                .sheet(
                        "Calendars",
                        "Calendar|Working days|Days off|Extra days\nRoofers|Mon-Thu|2027-03-02 to 2027-03-03, 9 Mar 2027|2027-03-07");
        assertThat(dates(pasted)).containsExactly("A 03-01 03-06", "B 03-01 03-11", "C 03-01 03-13", "D 03-01 03-08");
        assertThat(pasted.warnings()).isEmpty();
    }

    @Test
    void aLagCountsTheCalendarThatTheSettingNames() {
        Pasted pasted = new Pasted("A", "ID|Duration|Calendar|Predecessors\nA|4|Mon-Sat\nB|1||A+2");
        assertThat(dates(pasted)).endsWith("B 03-09 03-09");
        assertThat(dates(pasted.set("Lag calendar", "Predecessor"))).endsWith("B 03-08 03-08");
    }

    @Test
    void theSiteMayWorkSingleExtraDays() {
        assertThat(dates(new Pasted("A", "ID|Duration\nA|7").set("Extra working days", "2027-03-06")))
                .containsExactly("A 03-01 03-08");
    }

    @Test
    void anUnknownCalendarIsAskedAboutAndElapsedDaysNeedDates() {
        Pasted pasted = new Pasted("A", "ID|Duration|Calendar|Predecessors\nA|4|Rofers\nB|1");
        assertThat(pasted.warnings()).singleElement().asString().startsWith("Activities!C2:");
        assertThat(pasted.sheet("Calendars", "Calendar|Working days\nRoofers|Mon-Sat")
                        .problem())
                .contains("Activities!C2:", "Did you mean \"Roofers\"");
        assertThat(new Pasted("A", "ID|Duration\nA|4ed").set("Start date", "").problem())
                .contains("Activities!B2:", "Start date");
    }

    @Test
    void scheduledDatesOnAWeekendAreKept() {
        Pasted pasted = new Pasted("A", """
                ID|Duration|Calendar|Start|Finish|Predecessors|Deadline
                A|5||2027-03-01|2027-03-05
                B|1|7 days|2027-03-07|2027-03-07|A|2027-03-07
                M|0||2027-03-08||
                """);
        assertThat(dates(pasted)).containsExactly("A 03-01 03-05", "B 03-07 03-07", "M 03-08 03-08");
        assertThat(pasted.warnings()).isEmpty();
        assertThat(Review.of(pasted.inputs().request()).schedule().pastDeadline())
                .isEmpty();
    }

    @Test
    void workUnderWayStandsStillUntilItResumes() {
        Site site = new Pasted(
                        "A",
                        "ID|Duration|Actual start|Remaining days|Resume|Predecessors\nA|5|2027-03-01|2|2027-03-18\nB|1||||A")
                .set("Status date", "2027-03-03")
                .site();
        List<Slot> slots = new Network(site).earlySchedule().slots();
        assertThat(slots.get(0).workDaysAfter(3)).containsExactly(14, 15);
        assertThat(slots.get(1).startDay()).isEqualTo(16);
    }

    @Test
    void aStatusDateOnASundayCountsTheWeekendsCuring() {
        assertThat(dates(new Pasted(
                                "A",
                                "ID|Duration|Actual start|Actual finish|Predecessors\nA|5ed|2027-03-05\nB|2ed|2027-03-05|2027-03-06\nC|1|||B+3ed")
                        .set("Status date", "2027-03-07")))
                .containsExactly("A 03-05 03-09", "B 03-05 03-06", "C 03-10 03-10");
    }

    @Test
    void workWithNothingLeftIsFinished() {
        Pasted pasted = new Pasted(
                        "A", "ID|Duration|Actual start|Remaining days|Predecessors\nA|9|2027-03-01|0\nB|1|||A")
                .set("Status date", "2027-03-03");
        assertThat(pasted.schedule()).isEqualTo("A 1-3, B 4-4");
        assertThat(pasted.warnings()).singleElement().asString().startsWith("Activities!D2:");
    }

    @Test
    void whatIsNotStoredIsNeverUsedOnADayWithoutDeliveries() {
        Form form = Forms.SMALL
                .with(Setting.START_DATE, "2027-03-04")
                .with(TableKind.ACTIVITIES, "A | Pour | 4ed")
                .with(TableKind.QUANTITIES, "A | Steel | 8");
        WorkbookFixture workbook = WorkbookFixture.of(folder, form);
        assertThat(Importing.dates(workbook.plan())).containsExactly("A 03-04 03-07");
        assertThat(Importing.dates(workbook.type("Steel", Field.STORED, "No").plan()))
                .containsExactly("A 03-04 03-09");
        assertThat(workbook.inputs().warnings().toString()).contains("not planned on Sat 6 Mar 2027");
    }

    @Test
    void anIdThatHoldsTotalIsANameAndALongLagIsCalledThat() {
        assertThat(new Pasted(
                                "Total station",
                                "ID|Duration|Predecessors\nTotal station|2\nTotal fill|3\nC|1|Total fill\nTotal phase 1|6\nTotal|6")
                        .schedule())
                .isEqualTo("Total station 1-2, Total fill 1-3, C 4-4");
        for (String lag : List.of("+6000", " FS+99999999999", " SS-6000", "+4999")) {
            assertThat(new Pasted("A", "ID|Duration|Predecessors\nA|4\nB|1|A" + lag).problem())
                    .contains("Activities!C3:", "lag", "limit");
        }
    }
}
