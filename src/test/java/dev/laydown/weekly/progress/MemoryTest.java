package dev.laydown.weekly.progress;

import static dev.laydown.fixture.Buyer.toOrder;
import static dev.laydown.fixture.Buyer.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.laydown.app.service.Planner;
import dev.laydown.fixture.Buyer;
import dev.laydown.fixture.Forms;
import dev.laydown.fixture.Typist;
import dev.laydown.fixture.WorkbookFixture;
import dev.laydown.model.CalendarDay;
import dev.laydown.model.Exact;
import dev.laydown.model.Order;
import dev.laydown.model.Places;
import dev.laydown.model.Site;
import dev.laydown.model.Status;
import dev.laydown.model.orders.OrderIds;
import dev.laydown.model.orders.OrderLine;
import dev.laydown.report.Plan;
import dev.laydown.search.Choices;
import dev.laydown.search.Effort;
import dev.laydown.workbook.WorkbookFile;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.Setting;
import dev.laydown.workbook.layout.TableKind;
import dev.laydown.workbook.template.Form;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.apache.poi.ss.usermodel.Cell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MemoryTest {
    private static final Form DATED = Forms.SMALL.with(Setting.START_DATE, "2027-03-01");

    @TempDir
    Path folder;

    private WorkbookFixture released(String name) throws IOException {
        try (InputStream in = MemoryTest.class.getResourceAsStream("/released/" + name)) {
            return new WorkbookFixture(folder.resolve(name)).write(in.readAllBytes());
        }
    }

    /** Each is this project's sample, as planned by the release of its format. */
    @ParameterizedTest
    @ValueSource(strings = {"format-1-no-status-date.xlsx", "format-2-no-status-date.xlsx"})
    void aReleasedPlanWithNothingPlacedIsPlannedAnewUnderItsOwnIds(String name) throws IOException {
        WorkbookFixture fixture = released(name);
        Map<String, String> inputs = fixture.cells("Site Conditions");
        assertThat(new WorkbookFile(fixture.file()).upToDate()).isFalse();

        assertThat(fixture.plan().status()).isEqualTo(Status.OK);

        assertThat(fixture.column("Order Table", "Order ID")).contains("L-001");
        assertThat(fixture.cells("Site Conditions")).isEqualTo(inputs);
        assertThat(fixture.cells("Laydown Data")).containsEntry("B2", "4");
        assertThat(new WorkbookFile(fixture.file()).upToDate()).isTrue();
    }

    /** Their slab is behind, and now has its share of rebar left, so the new orders may differ. */
    @ParameterizedTest
    @ValueSource(strings = {"format-1-planned.xlsx", "format-2-planned.xlsx", "format-3-planned.xlsx"})
    void aReleasedPlanUnderWayKeepsItsPlacedOrdersAndHistory(String name) throws IOException {
        WorkbookFixture fixture = released(name);
        List<String> numbers = fixture.column("Order Table", "PO number").stream()
                .filter(number -> !number.isEmpty())
                .toList();
        Map<String, String> placed = fixture.cells("Placed Orders");
        Map<String, String> history = fixture.cells("Plan History");
        history.remove("A2");

        List<OrderLine> first = fixture.plan().lines();
        assertThat(fixture.plan().lines()).isEqualTo(first);
        assertThat(fixture.column("Order Table", "PO number"))
                .containsAll(numbers)
                .hasSizeGreaterThan(20);
        assertThat(first).extracting(OrderLine::key).doesNotHaveDuplicates();
        assertThat(fixture.column("Order Table", "Order ID")).allMatch(OrderIds::isOurs);
        assertThat(fixture.cells("Placed Orders")).isEqualTo(placed);
        assertThat(history).hasSizeGreaterThan(40);
        Map<String, String> now = fixture.cells("Plan History");
        // The column shows cents once one of its runs has any.
        now.replaceAll((cell, text) -> text.replace(".00", ""));
        assertThat(now).containsAllEntriesOf(history);
    }

    /** That release ordered the pour again, two days after the order that was placed for it. Two rows have notes. */
    @Test
    void format2KeepsItsNotesAndNoLongerBuysASlippedPourTwice() throws IOException {
        WorkbookFixture fixture = released("format-2-planned.xlsx");
        assertThat(fixture.column("Order Table", "Quantity"))
                .filteredOn("84"::equals)
                .hasSize(3);
        fixture.edit(book -> Typist.typeOnOrder(
                book, fixture.column("Order Table", "State").lastIndexOf("New"), Field.PO_NUMBER, "PO-3001"));
        Plan plan = fixture.plan();
        assertThat(Buyer.followUps(plan)).contains("Move PO-2001 84 on 34");
        assertThat(fixture.column("Order Table", "Quantity"))
                .filteredOn("84"::equals)
                .hasSize(2);
        assertThat(plan.lines())
                .extracting(OrderLine::poNumber, OrderLine::note)
                .contains(tuple("PO-2001", "Pump is booked"), tuple("", "Ring the gate"));
        assertThat(fixture.column("Placed Orders", "PO number")).endsWith("PO-2001", "PO-3001");
    }

    /** Day 5 is planned, with 2 t less in the yard than the plan had. */
    private WorkbookFixture secondWeek() {
        WorkbookFixture fixture = WorkbookFixture.of(folder, DATED);
        Plan first = fixture.plan();
        return fixture.edit(book -> {
            Typist.placeOrders(book, 5);
            Typist.reportAsPlanned(book, first, 5);
            Typist.type(book, "Steel", Field.STOCK, 0);
        });
    }

    @Test
    void planningAgainSaysTheSameAndStillComparesWithLastWeek() {
        WorkbookFixture fixture = secondWeek();
        Supplier<List<Map<String, String>>> sheets =
                () -> Stream.of("Plan Summary", "Order Table", "Changes", "Plan History")
                        .map(fixture::cells)
                        .toList();
        fixture.plan();
        List<Map<String, String>> first = sheets.get();
        assertThat(fixture.column("Changes", "Change")).containsAnyOf("New", "Resized", "Moved");

        fixture.plan();
        List<Map<String, String>> second = sheets.get();
        for (int k = 0; k < first.size(); k++) {
            assertThat(second.get(k)).containsExactlyInAnyOrderEntriesOf(first.get(k));
        }
    }

    @ParameterizedTest
    @CsvSource({"25, No", "25, Yes", "7, Yes"})
    void aMistypedStatusDateCanBeTakenBack(int mistyped, String assume) {
        WorkbookFixture fixture = secondWeek().set(Setting.ASSUME_PROGRESS, assume);
        Plan right = fixture.plan();
        fixture.edit(book -> Typist.typeOnOrder(book, 1, Field.YOUR_NOTE, "Small truck"))
                .set(Setting.STATUS_DATE, mistyped)
                .plan();

        Plan again = fixture.set(Setting.STATUS_DATE, 5).plan();

        assertThat(again.orders()).isEqualTo(right.orders());
        assertThat(again.site().materials()).isEqualTo(right.site().materials());
        assertThat(again.lines().get(1).note()).isEqualTo("Small truck");
        assertThat(fixture.set(Setting.STATUS_DATE, 8)
                        .plan()
                        .changes()
                        .orElseThrow()
                        .before()
                        .statusDate()
                        .orElseThrow()
                        .number())
                .isEqualTo(5);
    }

    @Test
    void soCanOneThatWasTooEarly() {
        WorkbookFixture fixture = secondWeek().type("Steel", Field.STOCK, 5);
        fixture.type("B", Field.ACTUAL_START, "").plan();
        Map<String, String> changes = fixture.cells("Changes");
        fixture.set(Setting.STATUS_DATE, 4).plan();

        fixture.set(Setting.STATUS_DATE, 5).plan();

        assertThat(fixture.cells("Changes")).isEqualTo(changes);
    }

    @Test
    void aLateTruckThatIsReceivedOnTheOrderTableCountsAsSupplied() {
        WorkbookFixture fixture = WorkbookFixture.of(folder, Forms.SMALL);
        Plan first = fixture.plan();
        String late = first.lines().get(1).id();
        fixture.edit(book -> {
                    Typist.placeOrders(book, 3);
                    Typist.reportAsPlanned(book, first, 3);
                    Typist.type(book, "Steel", Field.STOCK, 0);
                    Typist.typeOnOrder(book, late, "Steel", Field.RECEIVED, 0);
                })
                .plan();

        Plan plan = fixture.edit(book -> {
                    Typist.reportAsPlanned(book, first, 5);
                    Typist.typeOnOrder(book, late, "Steel", Field.RECEIVED, 6);
                })
                .plan();

        // The bill is 24 t, of which 12 have come.
        assertThat(Exact.sum(plan.newOrders().stream().map(Order::quantity).toList()))
                .isEqualTo(BigFraction.of(12));
    }

    @Test
    void aMistypedCountLeavesNoTrace() {
        WorkbookFixture fixture = secondWeek();
        Plan right = fixture.plan();
        assertThat(toOrder(fixture.type("Steel", Field.STOCK, 40).plan())).isEmpty();

        assertThat(fixture.type("Steel", Field.STOCK, 0).plan().orders()).isEqualTo(right.orders());
    }

    @Test
    void aNewHolidayIsToldInDatesAndDropsNoOrder() {
        WorkbookFixture fixture = WorkbookFixture.of(folder, DATED.with(Setting.STATUS_DATE, "-5"));
        fixture.plan();
        List<String> dates = fixture.column("Order Table", "Delivery date");

        Plan plan = fixture.edit(book -> {
                    Cell header = Typist.find(book.getSheet("Site Conditions"), "Holiday");
                    Typist.put(Typist.at(header.getSheet(), header.getRowIndex() + 1, 0), LocalDate.of(2027, 3, 5));
                })
                .plan();

        assertThat(fixture.column("Order Table", "Delivery date")).isEqualTo(dates);
        assertThat(plan.changes().orElseThrow().orders()).isEmpty();
        assertThat(warnings(plan)).anyMatch(note -> note.contains("Fri 5 Mar 2027 is now a holiday"));
        assertThat(List.of(
                        fixture.column("Changes", "Date before").get(2),
                        fixture.column("Changes", "Date after").get(2)))
                .containsExactly("Tue 16 Mar 2027", "Wed 17 Mar 2027");
    }

    private Plan onDay5After(String activities, String quantities) {
        Form form = Forms.SMALL.with(Setting.ASSUME_PROGRESS, "Yes");
        Memory memory = Forms.plan(form).memory();
        PlanRequest typed = Forms.read(form.with(Setting.STATUS_DATE, "5")
                        .with(TableKind.ACTIVITIES, activities)
                        .with(TableKind.QUANTITIES, quantities))
                .request();
        return Planner.plan(
                new PlanRequest(typed.site(), typed.choices(), typed.counts(), typed.placed(), memory, typed.places()),
                Choices.NONE,
                Effort.usual());
    }

    @Test
    void renumberedActivitiesKeepTheirOwnProgress() {
        Plan plan = onDay5After("A|Roof|4|C\nB|Footings|4\nC|Walls|4|B", "A|Steel|8\nB|Steel|8\nC|Steel|8");

        assertThat(plan.site().activities())
                .extracting(activity -> activity.daysLeft(5))
                .containsExactly(4, 0, 3);
        assertThat(plan.site().materials().get(0).stock()).isEqualTo(BigFraction.of(2));
        assertThat(plan.changes().orElseThrow().moves()).isEmpty();
    }

    @Test
    void activitiesThatCannotBeMatchedAreAskedAbout() {
        Plan plan = onDay5After("X|Bases|5\nB|Walls|4|X\nC|Roof|4|B", "X|Steel|9\nB|Steel|8\nC|Steel|8");

        assertThat(plan.site().activities().get(0).started()).isFalse();
        assertThat(warnings(plan))
                .anyMatch(note -> note.contains("Not found in the last plan") && note.contains("X (Bases)"));
    }

    @Test
    void yearsOfWeeksStayBounded() {
        Site site = Forms.site(Forms.SMALL);
        Memory memory = Forms.plan(Forms.SMALL).memory();
        SavedPlan first = memory.shown().orElseThrow();
        int weeks = Memory.MOST_RUNS + 50;
        for (int week = 1; week <= weeks; week++) {
            CalendarDay day = new CalendarDay(5 * week, Optional.empty());
            Run run = new Run(
                    first.run().time(), Optional.of(day), Status.OK, BigFraction.ONE, day, 0, 0, 0, Run.Decision.KEPT);
            memory = memory.with(
                    new PlanRequest(
                            site.withStatusDate(OptionalInt.of(day.number())),
                            Choices.NONE,
                            List.of(),
                            List.of(),
                            memory,
                            Places.UNKNOWN),
                    new SavedPlan(
                            first.digests(),
                            first.calendar(),
                            first.works(),
                            first.stocks(),
                            first.lines(),
                            first.rushes(),
                            first.scenarios(),
                            run));
        }

        assertThat(memory.plans()).hasSize(Memory.MOST_PLANS);
        assertThat(memory.history()).hasSize(Memory.MOST_RUNS).endsWith(memory.run());
        assertThat(memory.run().finish().number()).isEqualTo(5 * weeks);
    }

    private static List<Field> withSteel(Field more) {
        return Stream.concat(TableKind.MATERIALS.fields().stream().limit(8), Stream.of(more))
                .toList();
    }

    @Test
    void everyConditionOfTheSiteChangesTheFingerprint() {
        String steel = "Steel|t|1|2|6|1|1|2||||";
        String work = "\nB|Walls|4|A\nC|Roof|4|B";
        Form crewed = DATED.with(TableKind.ACTIVITIES, "A|Footings|4|||||||||Crane" + work);
        List<Form> forms = List.of(
                DATED,
                DATED.with(Setting.GATE_LIMIT, "2"),
                DATED.with(Setting.CONTACT, "The site office"),
                DATED.with(Setting.ALLOW_FOR_SLIPS, "Yes"),
                DATED.with(Setting.ALLOW_FOR_SLIPS, "Yes").with(Setting.WAITING_COST, "5"),
                DATED.with(Setting.ALLOW_FOR_SLIPS, "Yes")
                        .with(TableKind.MATERIALS, withSteel(Field.LATE_TRUCKS), "Steel|t|1|2|6|1|1|2|5 %"),
                DATED.with(TableKind.MATERIALS, withSteel(Field.NOTICE), "Steel|t|1|2|6|1|1|2|3"),
                DATED.with(TableKind.MATERIALS, withSteel(Field.LOAD_PER_UNIT), "Steel|t|1|2|6|1|1|2|0.5"),
                DATED.with(TableKind.ACTIVITIES, "A|Footings|4ed" + work),
                DATED.with(Setting.MOVES, "None"),
                DATED.with(Setting.MOVE_COST, "5"),
                DATED.with(Setting.LATE_DAY_COST, "5"),
                DATED.with(Setting.SITE_ADDRESS, "1 Quay Road"),
                DATED.with(TableKind.YARDS, "|5|10"),
                DATED.with(TableKind.CLOSURES, "|4|5"),
                DATED.with(TableKind.MATERIALS, steel + "|Acme"),
                DATED.with(TableKind.MATERIALS, steel + "||900"),
                DATED.with(TableKind.MATERIALS, steel + "|||Mon"),
                DATED.with(TableKind.MATERIALS, steel + "||||No"),
                DATED.with(TableKind.ACTIVITIES, "A|Footings|4||||||||9" + work),
                crewed,
                crewed.with(TableKind.CREWS, "Crane|2"),
                DATED.with(TableKind.PLACED, "Steel|3|6"),
                DATED.with(TableKind.PLACED, "Steel|3|6||2"),
                DATED.with(TableKind.PLACED, "Steel|3|6|||Cancelled"));

        assertThat(forms.stream()
                        .map(form -> Fingerprint.inputs(Forms.read(form).request())))
                .doesNotHaveDuplicates();
    }
}
