package dev.laydown.exchange.refresh;

import static dev.laydown.fixture.Importing.activity;
import static dev.laydown.fixture.Importing.told;
import static org.assertj.core.api.Assertions.assertThat;

import dev.laydown.exchange.schedulefile.Origin;
import dev.laydown.fixture.Importing;
import dev.laydown.fixture.ProjectXml;
import dev.laydown.fixture.Typist;
import dev.laydown.fixture.WorkbookFixture;
import dev.laydown.fixture.Xer;
import dev.laydown.model.Exact;
import dev.laydown.report.Plan;
import dev.laydown.verify.Replay;
import dev.laydown.workbook.layout.Field;
import dev.laydown.xlsx.reading.Book;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Cell;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** When and how much material an imported schedule uses. Day 1 is Monday 1 March 2027, and 12 March is off. */
class ScheduledUseTest {
    @TempDir
    Path folder;

    private WorkbookFixture workbook;

    @BeforeEach
    void name() {
        workbook = new WorkbookFixture(folder.resolve("site.xlsx"));
    }

    private String take(Xer xer) throws IOException {
        return told(Importing.into(workbook, xer.write(folder.resolve("site.xer"))));
    }

    private String take(ProjectXml xml) throws IOException {
        return told(Importing.into(workbook, xml.write(folder.resolve("site.xml"))));
    }

    private Plan plan() {
        return workbook.edit(Importing::typeConditions).plan();
    }

    /** The Steel that is used on each date, as "03-01 5". */
    private static List<String> use(Plan plan) {
        Replay replay = new Replay(plan.site(), plan.slots(), List.of());
        return IntStream.rangeClosed(replay.firstDay(), replay.lastDay())
                .filter(day -> !replay.stock(0, day).use().isZero())
                .mapToObj(day -> plan.site().date(day).orElseThrow().toString().substring(5) + " "
                        + Exact.text(replay.stock(0, day).use()))
                .toList();
    }

    private static Xer suspended(String dataDate, int left) {
        return new Xer()
                .dataDate(dataDate)
                .task("A", "Walls", "03-22", "03-25", 10)
                .started("03-01", 4)
                .uses("Steel", 100)
                .set(
                        "TASKRSRC",
                        "remain_qty=" + left,
                        "act_reg_qty=" + (100 - left),
                        "restart_date=2027-03-23 08:00",
                        "reend_date=2027-03-24 17:00");
    }

    @Test
    void whatIsLeftIsUsedOnTheAssignmentsDaysOnceTheWorkResumes() throws IOException {
        take(suspended("03-08", 9));
        assertThat(activity(workbook, "A"))
                .containsEntry("Resume", "2027-03-22")
                .containsEntry("Remaining days", "4");
        assertThat(use(plan())).containsExactly("03-23 4.5", "03-24 4.5");
        workbook.edit(book -> {
            Cell title = Typist.find(book.getSheet("Daily Quantities"), "Quantity left");
            Typist.put(Typist.at(title.getSheet(), title.getRowIndex() + 1, title.getColumnIndex()), 8);
        });
        assertThat(take(suspended("03-15", 4))).contains("(was 8)");
        assertThat(use(workbook.plan())).containsExactly("03-23 2", "03-24 2");
        take(new Xer()
                .dataDate("03-29")
                .task("A", "Walls", "03-01", "03-25", 10)
                .finished("03-01", "03-25")
                .uses("Steel", 100));
        assertThat(activity(workbook, "A")).doesNotContainKey("Resume");
        assertThat(workbook.site().activities().get(0).usages().get(0).left()).isEmpty();
    }

    @Test
    void twoAssignmentsOfOneMaterialKeepTheirDatesUntilTheUserTypesATotal() throws IOException {
        Xer xer = new Xer()
                .task("A", "Walls", "03-01", "03-05", 5)
                .uses("Steel", 2.25)
                .set("TASKRSRC", "restart_date=2027-03-01 08:00", "reend_date=2027-03-02 17:00")
                .uses("Steel", 3)
                .set("TASKRSRC", "restart_date=2027-03-04 08:00", "reend_date=2027-03-04 17:00");
        take(xer);
        assertThat(use(plan())).containsExactly("03-01 1.125", "03-02 1.125", "03-04 3");
        assertThat(workbook.inputs().warnings()).isEmpty();
        workbook.type("A", Field.TOTAL, 10);
        take(xer);
        assertThat(use(workbook.plan())).hasSize(5);
    }

    @Test
    void lateWorkInMsProjectHasItsRemainingDurationLeft() throws IOException {
        take(new ProjectXml()
                .statusDate("03-04")
                .task(1, 1, "Walls", "03-01", "03-05", 40)
                .with("Stop", "2027-03-02T17:00:00")
                .with("Resume", "2027-03-03T08:00:00")
                .with("ActualStart", "2027-03-01T08:00:00")
                .with("RemainingDuration", "PT24H0M0S")
                .uses("Steel", "t", 10, 6));
        assertThat(use(plan())).containsExactly("03-05 2", "03-08 2", "03-09 2");
    }

    @Test
    void aSplitTaskUsesNothingInItsGap() throws IOException {
        String day =
                "<TimephasedData><Type>1</Type><UID>1</UID><Start>2027-03-0%dT08:00:00</Start><Finish>2027-03-0%dT17:00:00</Finish><Unit>2</Unit><Value>PT%dH0M0S</Value></TimephasedData>";
        String text = new ProjectXml()
                .task(1, 1, "Walls", "03-01", "03-05", 16)
                .uses("Steel", "t", 16)
                .text()
                .replace(
                        "</Assignment>",
                        day.formatted(1, 1, 8) + day.formatted(2, 4, 0) + day.formatted(5, 5, 8) + "</Assignment>");
        Importing.into(workbook, Files.writeString(folder.resolve("site.xml"), text));
        assertThat(use(plan())).containsExactly("03-01 8", "03-05 8");
    }

    private static Xer curing() {
        return new Xer()
                .roundTheClock()
                .task("P", "Pour", "03-03", "03-03", 1)
                .uses("Steel", 1)
                .task("C", "Cure", "03-04", "03-06", 9)
                .with("clndr_id=2")
                .after("P", "FS", 0)
                .task("S", "Strip", "03-09", "03-09", 1)
                .after("C", "FS", 6);
    }

    @Test
    void curingKeepsItsWeekendToItselfAndItsLagCountsItsHours() throws IOException {
        take(curing());
        assertThat(activity(workbook, "C")).containsEntry("Calendar", "Curing").containsEntry("Duration", "3");
        assertThat(activity(workbook, "S"))
                .containsEntry("Predecessors", "C FS+2")
                .doesNotContainKey("Calendar");
        assertThat(Importing.dates(plan()))
                .containsExactlyInAnyOrder("P 03-03 03-03", "C 03-04 03-06", "S 03-09 03-09");
        assertThat(workbook.column("Revised Schedule", "Finish date")).contains("Sat 6 Mar 2027");
        assertThat(workbook.site().calendar().orElseThrow().works(LocalDate.of(2027, 3, 6)))
                .isFalse();
        // Poured on Monday, it cures until Thursday, and two more days pass.
        assertThat(Importing.dates(workbook.type("P", Field.NOT_BEFORE, LocalDate.of(2027, 3, 15))
                        .plan()))
                .containsExactlyInAnyOrder("P 03-15 03-15", "C 03-16 03-18", "S 03-22 03-22");
    }

    @Test
    void aLagFollowsTheCalendarThatTheProjectChooses() throws IOException {
        take(curing().row("SCHEDOPTIONS", "proj_id=1", "sched_calendar_on_relationship_lag=rcal_24Hour"));
        assertThat(activity(workbook, "S")).containsEntry("Predecessors", "C FS+2ed");
        take(curing().row("SCHEDOPTIONS", "proj_id=1", "sched_calendar_on_relationship_lag=rcal_Successor"));
        assertThat(activity(workbook, "S")).containsEntry("Predecessors", "C FS+6");
    }

    @Test
    void aDayOffOnWhichMaterialIsUsedIsOpenForDeliveriesAlone() throws IOException {
        take(new Xer()
                .roundTheClock()
                .task("A", "Slipform", "03-05", "03-06", 6)
                .with("clndr_id=2")
                .uses("Steel", 2)
                .task("B", "Walls", "03-05", "03-08", 2)
                .uses("Steel", 10)
                .task("C", "Roof", "03-09", "03-09", 1));
        assertThat(use(plan())).containsExactly("03-05 6", "03-06 1", "03-08 5");
    }

    @Test
    void msProjectGivesElapsedTimeLocationsAndLinksThroughInactiveTasks() throws IOException {
        String told = take(
                new ProjectXml()
                        .task(0, 0, "Clinic", "03-01", "03-09", 56)
                        .uses("Diesel", "l", 500)
                        .task(1, 1, "Block A, north", "03-01", "03-09", 56)
                        .task(2, 2, "Ground floor", "03-01", "03-09", 56)
                        .task(3, 3, "Pour", "03-01", "03-03", 24)
                        .uses("Steel", "t", 3)
                        .task(4, 3, "Option", "03-04", "03-04", 8)
                        .with("Active", 0)
                        .after(3)
                        .task(5, 3, "Cure", "03-04", "03-06", 72)
                        .with("DurationFormat", 8)
                        .after(4)
                        .task(6, 3, "Strip", "03-09", "03-09", 8)
                        .with(
                                "PredecessorLink",
                                "<PredecessorUID>5</PredecessorUID><Type>1</Type><LinkLag>28800</LinkLag><LagFormat>8</LagFormat>"));
        assertThat(told).contains("Quantities on the project's own row were left out", "Diesel");
        assertThat(activity(workbook, "5"))
                .containsEntry("Duration", "3ed")
                .containsEntry("Location", "Block A north, Ground floor");
        assertThat(activity(workbook, "6")).containsEntry("Predecessors", "5 FS+2ed");
        workbook.type("3", Field.NOT_BEFORE, LocalDate.of(2027, 3, 3));
        assertThat(Importing.dates(plan())).containsExactly("3 03-03 03-05", "5 03-06 03-08", "6 03-11 03-11");
    }

    @Test
    void aResourceIsKnownByItsIdWhateverItsNameAndPlace() throws IOException {
        Supplier<Xer> twins = () -> new Xer()
                .task("A", "Slab", "03-01", "03-01", 1)
                .uses("Rebar", 10)
                .task("B", "Walls", "03-02", "03-02", 1)
                .uses("Other", 70);
        take(twins.get().set("RSRC", "rsrc_name=Rebar"));
        take(twins.get()
                .set("RSRC", "rsrc_name=Rebar")
                .task("C", "Piles", "03-01", "03-01", 1)
                .with("task_code=0")
                .uses("Other", 5));
        assertThat(take(twins.get().set("RSRC", "rsrc_name=Bar", "rsrc_short_name=B25")))
                .contains("Rebar #2 (now Bar)");
        assertThat(workbook.column("Daily Quantities", "Material")).containsExactly("Rebar", "Rebar #2", "Rebar #2");
        assertThat(workbook.column("Daily Quantities", "Total")).containsExactly("10", "70", "");
    }

    @Test
    void aRenamedResourceIsNotTheNewOneThatTookItsName() throws IOException {
        take(new Xer().task("A", "Slab", "03-01", "03-01", 1).uses("Rebar", 10));
        take(new Xer()
                .task("A", "Slab", "03-01", "03-01", 1)
                .uses("Rebar 12", 10)
                .task("B", "Walls", "03-02", "03-02", 1)
                .uses("Rebar", 7));
        assertThat(workbook.column("Daily Quantities", "Total")).containsExactly("10", "7");
    }

    @Test
    void anXerNeedsNoCurrencyAndItsStubsOfOtherProjectsAndExpiredLimitsDoNotCount() throws IOException {
        Xer xer = new Xer()
                .task("A", "Slab", "03-01", "03-01", 1)
                .uses("Steel", 12.5)
                .crew("Fixers", 1)
                .available(6)
                .row("RSRCRATE", "rsrc_rate_id=9", "rsrc_id=2", "max_qty_per_hr=2", "start_date=2020-01-01 00:00")
                .project("EXT", "Next door")
                .set("PROJECT", "export_flag=N")
                .task("X", "Theirs", "03-01", "03-01", 1);
        for (String mark : List.of(".", ",")) {
            Files.deleteIfExists(workbook.file());
            Importing.into(
                    workbook,
                    Files.writeString(
                            folder.resolve("site.xer"),
                            xer.text()
                                    .replaceFirst("(?s)%T\tCURRTYPE.*?(?=%T)", "")
                                    .replace("12.5", "12" + mark + "5")));
            assertThat(workbook.column("Daily Quantities", "Total")).containsExactly("12.5");
        }
        assertThat(workbook.column("Site Conditions", "Available")).startsWith("6");
    }

    @Test
    void linksThatDoNotFitACellGoToASheetOfTheirOwn() throws IOException {
        Xer xer = new Xer();
        List<String> ids =
                IntStream.range(0, 200).mapToObj(k -> "X".repeat(180) + k).toList();
        ids.forEach(id -> xer.task(id, "Part", "03-01", "03-01", 1));
        xer.task("END", "Hand over", "03-02", "03-02", 1).uses("Steel", 1);
        ids.forEach(id -> xer.after(id, "FS", 0));
        take(xer);
        assertThat(workbook.edit(Importing::typeConditions)
                        .site()
                        .activities()
                        .get(0)
                        .links())
                .hasSize(200);
        take(xer);
        assertThat(workbook.site().activities().get(0).links()).hasSize(200);
    }

    @Test
    void theWorkbookRemembersTheSchedulersOwnIdsAndConstraints() throws IOException {
        take(new Xer()
                .task("A,1", "Slab", "03-02", "03-02", 1)
                .with("cstr_type=CS_MSOA", "cstr_date=2027-03-02 08:00")
                .task("007", "Walls", "03-03", "03-03", 1));
        ImportedSchedule source =
                ImportedSchedule.in(new Book(workbook.bytes())).orElseThrow();
        assertThat(source.scheduler()).isEqualTo(ImportedSchedule.Scheduler.PRIMAVERA);
        assertThat(source.origin("A_1"))
                .hasValue(new Origin(
                        "A,1",
                        Optional.of(new Origin.Constraint(
                                Origin.Type.START_NO_EARLIER_THAN, Optional.of(LocalDateTime.of(2027, 3, 2, 8, 0)))),
                        Optional.empty(),
                        Origin.Hindrance.NONE,
                        LocalTime.of(8, 0)));
        assertThat(source.origin("007").orElseThrow().first()).isEmpty();
    }

    @Test
    void aMaterialThatTheSchedulerReplacedIsNotBoughtBesideItsSuccessor() throws IOException {
        take(new Xer()
                .task("A", "Slab", "03-01", "03-01", 1)
                .uses("Rebar", 10)
                .task("B", "Walls", "03-02", "03-02", 1)
                .uses("Mesh", 7)
                .uses("Rebar", 2));
        take(new Xer()
                .task("A", "Slab", "03-01", "03-01", 1)
                .uses("Rebar", 10)
                .uses("Mesh", 3)
                .task("B", "Walls", "03-02", "03-02", 1)
                .uses("Rebar", 2)
                .uses("Fibre", 4));
        assertThat(workbook.column("Daily Quantities", "Total")).containsExactly("10", "", "2", "3", "4");
    }

    @Test
    void aBudgetWithNothingUsedOrLeftIsBought() throws IOException {
        take(new Xer().task("A", "Walls", "03-01", "03-02", 2).uses("Steel", 6).set("TASKRSRC", "remain_qty=0"));
        assertThat(use(plan())).containsExactly("03-01 3", "03-02 3");
    }

    @Test
    void aLevelOfEffortUsesItsMaterialOverItsDatesAndHoldsNothingUp() throws IOException {
        take(new Xer()
                .task("A", "Dig", "03-01", "03-02", 2)
                .task("L", "Fix throughout", "03-01", "03-03", 3)
                .with("task_type=TT_LOE")
                .after("A", "SS", 0)
                .uses("Steel", 9)
                .task("B", "Pour", "03-03", "03-03", 1)
                .after("L", "FF", 0));
        Plan plan = plan();
        assertThat(use(plan)).containsExactly("03-01 3", "03-02 3", "03-03 3");
        assertThat(plan.site().activities())
                .allMatch(activity -> activity.links().isEmpty());
    }

    @Test
    void workOnItsOwnCalendarMayBeginBeforeTheSitesFirstDay() throws IOException {
        take(new Xer()
                .roundTheClock()
                .set("PROJECT", "plan_start_date=2027-02-27 08:00")
                .dataDate("02-27")
                .task("M", "Mobilise", "02-27", "02-28", 2)
                .with("clndr_id=2")
                .task("A", "Dig", "03-01", "03-02", 2)
                .after("M", "FS", 0)
                .uses("Steel", 2));
        assertThat(Importing.dates(plan())).containsExactlyInAnyOrder("M 02-27 02-28", "A 03-01 03-02");
    }

    @Test
    void decimalCommasInXmlAreNumbersButNotInNames() throws IOException {
        Path file = Files.writeString(folder.resolve("site.xml"), """
     <APIBusinessObjects xmlns="http://xmlns.oracle.com/Primavera/P6/V8.3/API/BusinessObjects">
     <Resource><Name>Steel</Name><ObjectId>1</ObjectId><ResourceType>Material</ResourceType></Resource>
     <Project><Id>P</Id><ObjectId>1</ObjectId><PlannedStartDate>2027-03-01T08:00:00</PlannedStartDate>
     <Activity><Id>A</Id><Name>1,5</Name><ObjectId>1</ObjectId><PlannedDuration>7,5</PlannedDuration>
     <StartDate>2027-03-01T08:00:00</StartDate><FinishDate>2027-03-01T16:00:00</FinishDate></Activity>
     <ResourceAssignment><ActivityObjectId>1</ActivityObjectId><ObjectId>1</ObjectId>
     <RemainingUnits>2,5</RemainingUnits><ResourceObjectId>1</ResourceObjectId></ResourceAssignment>
     </Project></APIBusinessObjects>""");
        Importing.into(workbook, file);
        assertThat(activity(workbook, "A")).containsEntry("Name", "1,5");
        assertThat(use(plan())).containsExactly("03-01 2.5");
    }

    @Test
    void whatWouldUndoAMoveInTheSchedulerIsRemembered() throws IOException {
        take(new Xer().task("A", "Dig", "03-01", "03-02", 2).with("expect_end_date=2027-03-02 17:00"));
        assertThat(hindrance("A")).isEqualTo(Origin.Hindrance.EXPECTED_FINISH);
        Files.delete(workbook.file());
        take(new ProjectXml()
                .task(1, 1, "Dig", "03-01", "03-02", 16)
                .with("LevelingDelay", 4800)
                .with("LevelingDelayFormat", 8));
        assertThat(hindrance("1")).isEqualTo(Origin.Hindrance.LEVELING_DELAY);
    }

    private Origin.Hindrance hindrance(String id) {
        return ImportedSchedule.in(new Book(workbook.bytes()))
                .orElseThrow()
                .origin(id)
                .orElseThrow()
                .hindrance();
    }

    private static Xer walls(String id, int days) {
        return new Xer().task("A", "Dig", "03-01", "03-02", 2).task(id, "Walls", "03-03", "03-0" + (2 + days), days);
    }

    private void typeQuantity(String id, Object total) {
        workbook.edit(Importing::typeConditions)
                .edit(book ->
                        Importing.type(Typist.find(book.getSheet("Daily Quantities"), "Total"), 1, id, "Steel", total));
    }

    @Test
    void aRecodedActivityIsKnownByItsNameAndOneThatHasGoneIsAskedAbout() throws IOException {
        take(walls("B", 2));
        typeQuantity("B", 4);
        assertThat(take(walls("C", 2))).contains("B is now C");
        assertThat(use(workbook.plan())).containsExactly("03-03 2", "03-04 2");
        take(new Xer().task("A", "Dig", "03-01", "03-02", 2));
        assertThat(workbook.problems()).singleElement().asString().contains("\"C\" is gone");
    }

    @Test
    void aFormulaOnTheScheduleIsWorkedOutAgainAfterAnImport() throws IOException {
        take(walls("B", 2));
        typeQuantity("B", 1);
        workbook.edit(book -> {
            Typist.at(book.createSheet("Rates"), 0, 0).setCellFormula("3*VLOOKUP(\"B\",Activities!A:C,3,FALSE)");
            Cell total = Typist.find(book.getSheet("Daily Quantities"), "Total");
            Typist.at(total.getSheet(), total.getRowIndex() + 1, 2).setCellFormula("Rates!A1");
            book.getCreationHelper().createFormulaEvaluator().evaluateAll();
        });
        take(walls("B", 3));
        assertThat(use(workbook.plan())).containsExactly("03-03 3", "03-04 3", "03-05 3");
    }
}
