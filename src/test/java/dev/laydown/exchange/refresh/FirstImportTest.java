package dev.laydown.exchange.refresh;

import static dev.laydown.fixture.Importing.activity;
import static dev.laydown.fixture.Importing.told;
import static org.assertj.core.api.Assertions.assertThat;

import dev.laydown.app.service.Outcome;
import dev.laydown.fixture.Importing;
import dev.laydown.fixture.ProjectXml;
import dev.laydown.fixture.Wholeness;
import dev.laydown.fixture.WorkbookFixture;
import dev.laydown.fixture.Xer;
import dev.laydown.model.Link;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mpxj.primavera.PrimaveraPMFileWriter;
import org.mpxj.primavera.PrimaveraXERFileReader;

class FirstImportTest {
    @TempDir
    Path folder;

    private WorkbookFixture workbook;

    @BeforeEach
    void name() {
        workbook = new WorkbookFixture(folder.resolve("site.xlsx"));
    }

    private Outcome.Imported take(Xer xer) throws IOException {
        return Importing.into(workbook, xer.write(folder.resolve("site.xer")));
    }

    private Outcome.Imported take(ProjectXml xml) throws IOException {
        return Importing.into(workbook, xml.write(folder.resolve("site.xml")));
    }

    private List<String> plannedDates() {
        return Importing.dates(workbook.edit(Importing::typeConditions).plan());
    }

    @Test
    void anXerBringsItsWorkCalendarCrewsAndQuantitiesAndSaysWhatIsLeftToType() throws IOException {
        Outcome.Imported imported = take(Xer.depot());
        assertThat(imported.headline()).isEqualTo("Imported 4 activities of \"Bus depot\".");
        assertThat(imported.toType().toString()).contains("Maximum order", "Yard capacity", "No truck");
        assertThat(activity(workbook, "A10")).containsEntry("Crews", "Fixers: 4");
        assertThat(activity(workbook, "A30"))
                .isEqualTo(Map.of(
                        "ID",
                        "A30",
                        "Name",
                        "Drain",
                        "Duration",
                        "2",
                        "Predecessors",
                        "A10 SS+2",
                        "Deadline",
                        "2027-03-15",
                        "Start",
                        "2027-03-03",
                        "Finish",
                        "2027-03-04"));
        assertThat(workbook.column("Daily Quantities", "Total")).containsExactly("10", "5");
        assertThat(workbook.column("Site Conditions", "Holiday")).startsWith("2027-03-12", "");
        assertThat(Wholeness.faults(workbook)).isEmpty();
        assertThat(plannedDates())
                .containsExactly("A10 03-01 03-05", "A20 03-08 03-15", "A30 03-03 03-04", "A40 03-16 03-19");
        assertThat(workbook.site().materials().get(0).unit()).isEqualTo("t");
    }

    @Test
    void p6XmlGivesTheSameRowsAsItsXer() throws Exception {
        take(Xer.depotUpdate());
        Path xml = folder.resolve("p6.xml");
        new PrimaveraPMFileWriter()
                .write(
                        new PrimaveraXERFileReader()
                                .read(folder.resolve("site.xer").toFile()),
                        xml.toFile());
        WorkbookFixture other = new WorkbookFixture(folder.resolve("other.xlsx"));
        Importing.into(other, xml);
        for (String column : List.of(
                "ID",
                "Predecessors",
                "Start",
                "Finish",
                "Actual start",
                "Remaining days",
                "Crews",
                "Resume",
                "Location")) {
            assertThat(other.column("Activities", column)).isEqualTo(workbook.column("Activities", column));
        }
        assertThat(other.column("Daily Quantities", "Total")).containsExactly("10", "6");
    }

    @Test
    void theSchedulersDatesBeatItsLogicAndItsCalendar() throws IOException {
        Outcome.Imported imported = take(new Xer()
                .task("A", "Late for no reason", "03-03", "03-04", 2)
                .uses("Steel", 4)
                .task("B", "Starts as A ends", "03-04", "03-05", 1)
                .after("A", "FS", 0)
                .task("C", "On a Saturday", "03-06", "03-06", 1)
                .after("B", "FS", 0)
                .task("D", "On the holiday", "03-12", "03-15", 2)
                .after("C", "FS", 0)
                .task("E", "Takes no time", "03-16", "03-16", 0)
                .after("D", "FS", 0));
        assertThat(told(imported)).contains("days that its calendar has off", "Sat 6 Mar 2027, Fri 12 Mar 2027");
        assertThat(plannedDates())
                .containsExactly("A 03-03 03-04", "B 03-04 03-05", "C 03-06 03-06", "D 03-12 03-15", "E 03-16 03-16");
        assertThat(workbook.site().calendar().orElseThrow().works(LocalDate.of(2027, 3, 6)))
                .isFalse();
    }

    @Test
    void aFinishAtMidnightIsTheDayBeforeUnlessTheWorkNeedsThatDay() throws IOException {
        take(new Xer()
                .task("A", "Round the clock", "03-01", "03-03", 2)
                .with("early_start_date=2027-03-01 00:00", "early_end_date=2027-03-03 00:00")
                .task("B", "Dates alone", "03-01", "03-03", 3)
                .with("early_start_date=2027-03-01 00:00", "early_end_date=2027-03-03 00:00"));
        assertThat(workbook.column("Activities", "Finish")).containsExactly("2027-03-02", "2027-03-03");
    }

    @Test
    void aCrewsLimitIsTakenUnlessOneActivityAloneExceedsIt() throws IOException {
        take(Xer.depot().crew("Crane", 1).available(2).crew("Roofers, flat", 3).available(1));
        assertThat(activity(workbook, "A40")).containsEntry("Crews", "Crane: 1; Roofers flat: 3");
        assertThat(workbook.column("Site Conditions", "Available")).startsWith("", "2", "");
    }

    @Test
    void constraintsMilestonesAndLevelsOfEffortEachFindTheirColumn() throws IOException {
        Outcome.Imported imported = take(new Xer()
                .task("M1", "Access", "03-01", "03-01", 0)
                .with("task_type=TT_Mile")
                .task("A", "Pinned", "03-02", "03-03", 2)
                .with("cstr_type=CS_MANDSTART", "cstr_date=2027-03-02 08:00")
                .task("B", "Held", "03-04", "03-05", 2)
                .with("cstr_type=CS_MSOA", "cstr_date=2027-03-04 08:00")
                .task("L", "Supervision", "03-01", "03-05", 5)
                .with("task_type=TT_LOE")
                .crew("Foremen", 1)
                .task("M2", "Done", "03-05", "03-05", 0)
                .with("task_type=TT_FinMile")
                .after("L", "FF", 0));
        assertThat(activity(workbook, "M1"))
                .containsEntry("Duration", "0")
                .containsKey("Start")
                .doesNotContainKey("Finish");
        assertThat(activity(workbook, "M2")).containsKey("Finish").doesNotContainKeys("Start", "Predecessors");
        assertThat(activity(workbook, "A")).containsEntry("Fixed", "Yes");
        assertThat(activity(workbook, "B")).containsEntry("Not before", "2027-03-04");
        assertThat(activity(workbook, "L")).containsEntry("Active", "No");
        assertThat(told(imported)).contains("not planned: L.", "were dropped: M2.");
    }

    @Test
    void msProjectGoesByUniqueIdAndItsSummariesPassOnTheirLinks() throws IOException {
        take(new ProjectXml()
                .task(7, 1, "Ground", "03-01", "03-03", 24)
                .task(3, 2, "Dig", "03-01", "03-02", 12)
                .task(9, 2, "Pour", "03-02", "03-03", 12)
                .after(3)
                .task(4, 1, "Dropped", "03-01", "03-10", 64)
                .with("Active", 0)
                .task(5, 1, "Frame", "03-04", "03-05", 16)
                .after(7)
                .after(4)
                .uses("Steel", "t", 12));
        assertThat(activity(workbook, "9")).containsEntry("Parent", "7").containsEntry("Predecessors", "3");
        assertThat(workbook.column("Daily Quantities", "Total")).containsExactly("12");
        assertThat(plannedDates()).containsExactly("3 03-01 03-02", "9 03-02 03-03", "5 03-04 03-05");
        assertThat(workbook.site().activities().get(2).links())
                .extracting(Link::predecessor)
                .contains(1);
    }

    @Test
    void progressThatIsOnlyAPercentageStillCounts() throws IOException {
        Outcome.Imported imported = take(new ProjectXml()
                .task(1, 1, "Dig", "03-01", "03-02", 16)
                .with("PercentComplete", 100)
                .task(2, 1, "Pour", "03-03", "03-09", 40)
                .with("PercentComplete", 20));
        assertThat(told(imported)).contains("so Wed 3 Mar 2027 was taken");
        assertThat(activity(workbook, "1")).containsEntry("Actual finish", "2027-03-02");
        assertThat(activity(workbook, "2"))
                .containsEntry("Actual start", "2027-03-03")
                .containsEntry("Remaining days", "4");
    }

    @Test
    void workThatShouldHaveFinishedKeepsItsRemainingDuration() throws IOException {
        take(new ProjectXml()
                .statusDate("03-19")
                .task(1, 1, "Pour", "03-01", "03-05", 40)
                .with("ActualStart", "2027-03-01T08:00:00")
                .with("RemainingDuration", "PT32H0M0S"));
        assertThat(activity(workbook, "1")).containsEntry("Duration", "5").containsEntry("Remaining days", "4");
    }

    @Test
    void actualsAfterTheDataDateAreBroughtBackAndNamed() throws IOException {
        Outcome.Imported imported = take(new Xer()
                .dataDate("03-04")
                .task("A", "Dig", "03-01", "03-05", 5)
                .finished("03-01", "03-05")
                .task("B", "Pour", "03-04", "03-05", 2)
                .uses("Steel", 2));
        assertThat(told(imported)).contains("brought back to it, for A.");
        assertThat(plannedDates()).containsExactly("A 03-01 03-03", "B 03-04 03-05");
    }

    @Test
    void namesStayTextInAnyScript() throws IOException {
        Path xer = new Xer()
                .task("007", "=철근 배근 공사", "03-01", "03-02", 2)
                .write(folder.resolve("site.xer"), Charset.forName("x-windows-949"));
        Importing.into(workbook, xer);
        assertThat(activity(workbook, "007")).containsEntry("Name", "=철근 배근 공사");

        Charset cyrillic = Charset.forName("windows-1251");
        WorkbookFixture other = new WorkbookFixture(folder.resolve("other.xlsx"));
        WorkbookFixture.QUICK.importSchedule(
                new Xer().task("A", "Бетон", "03-01", "03-02", 2).write(xer, cyrillic),
                other.file(),
                Optional.empty(),
                Optional.of(cyrillic));
        assertThat(activity(other, "A")).containsEntry("Name", "Бетон");
    }

    @Test
    void materialsPastTheLimitAreNamed() throws IOException {
        Xer xer = new Xer().task("A", "All", "03-01", "03-02", 2);
        IntStream.rangeClosed(1, 502).forEach(k -> xer.uses("Stuff " + k, k));
        assertThat(told(take(xer))).contains("left out for Stuff 501, Stuff 502.");
        assertThat(workbook.column("Daily Quantities", "Total")).hasSize(500);
    }
}
