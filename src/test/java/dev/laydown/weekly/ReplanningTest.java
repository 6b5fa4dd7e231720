package dev.laydown.weekly;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import dev.laydown.fixture.Buyer;
import dev.laydown.fixture.Forms;
import dev.laydown.fixture.Generated;
import dev.laydown.fixture.Rebar;
import dev.laydown.fixture.Typist;
import dev.laydown.fixture.WeeklyRun;
import dev.laydown.fixture.WorkbookFixture;
import dev.laydown.model.Exact;
import dev.laydown.model.Material;
import dev.laydown.model.Note;
import dev.laydown.model.Site;
import dev.laydown.model.Status;
import dev.laydown.model.orders.Action;
import dev.laydown.model.orders.OrderLine;
import dev.laydown.report.Plan;
import dev.laydown.report.wording.AdviceWords;
import dev.laydown.report.wording.PlanWords;
import dev.laydown.report.wording.ProgressWords;
import dev.laydown.search.Effort;
import dev.laydown.search.Monitor;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.InputSheet;
import dev.laydown.workbook.layout.Setting;
import dev.laydown.workbook.layout.TableKind;
import dev.laydown.workbook.template.Form;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReplanningTest {
    private static final Form THREE_MATERIALS = Generated.project(11, 24, 3);

    @TempDir
    Path folder;

    private static List<String> told(Plan plan) {
        return Stream.of(PlanWords.warnings(plan), ProgressWords.assumptions(plan), AdviceWords.shortages(plan))
                .flatMap(List::stream)
                .map(Note::toString)
                .toList();
    }

    private static void assertNothingChanged(Plan plan) {
        assertThat(plan.changes().orElseThrow().orders()).isEmpty();
        assertThat(plan.changes().orElseThrow().moves()).isEmpty();
    }

    @Test
    void weeksThatGoExactlyToPlanChangeNothing() {
        WorkbookFixture fixture = WorkbookFixture.of(folder, THREE_MATERIALS);
        Plan first = fixture.plan();
        for (int status : List.of(5, 10, 15)) {
            fixture.edit(book -> {
                Typist.placeOrders(book, status);
                Typist.reportAsPlanned(book, first, status);
            });
            Plan plan = fixture.plan();
            assertNothingChanged(plan);
            assertThat(told(plan)).isEmpty();
            assertThat(plan.slots()).isEqualTo(first.slots());
            assertThat(plan.newOrders().stream().map(order -> order.onTruck(0)).toList())
                    .isEqualTo(first.newOrders().stream()
                            .filter(order -> order.orderDay() > status)
                            .map(order -> order.onTruck(0))
                            .toList());
        }
        assertThat(fixture.column("Plan History", "Status day")).containsExactly("", "5", "10", "15");
    }

    @Test
    void assumedProgressNeedsOnlyANewStatusDate() {
        WorkbookFixture fixture = WorkbookFixture.of(folder, THREE_MATERIALS.with(Setting.ASSUME_PROGRESS, "Yes"));
        Plan first = fixture.plan();
        for (int status = 5; status < first.network().finish(); status += 5) {
            Plan plan = fixture.set(Setting.STATUS_DATE, status).plan();
            assertNothingChanged(plan);
            assertThat(plan.replay().yard(0, status)).isEqualTo(first.replay().yard(0, status));
            assertThat(told(plan)).anyMatch(note -> note.contains("The stock of M0 is assumed to be"));
        }
    }

    @Test
    void aPoNumberPlacesItsOrderOnce() {
        WorkbookFixture fixture = WorkbookFixture.of(folder, Forms.SMALL);
        fixture.plan();
        fixture.edit(book -> Typist.placeOrders(book, 1));
        for (int run = 0; run < 3; run++) {
            assertThat(fixture.plan().cost()).isEqualTo(BigFraction.of(200));
            assertThat(fixture.column("Placed Orders", "PO number")).containsExactly("PO-1001", "PO-1002");
            assertThat(fixture.column("Placed Orders", "Delivery")).containsExactly("0", "3");
            assertThat(fixture.column("Order Table", "State")).containsExactly("Placed", "Placed", "New", "New");
        }
    }

    @Test
    void aMissingPlacedOrdersSheetIsMade() {
        WorkbookFixture fixture = WorkbookFixture.of(folder, Forms.SMALL.with(Setting.START_DATE, "2027-03-01"))
                .edit(book -> book.removeSheetAt(book.getSheetIndex("Placed Orders")));
        fixture.plan();
        fixture.edit(book -> Typist.placeOrders(book, 1)).plan();
        assertThat(fixture.column("Placed Orders", "Delivery")).containsExactly("2027-02-26", "2027-03-03");
    }

    @Test
    void anOrderWhoseDayHasPassedWithNoPoNumberIsWarnedOf() {
        WorkbookFixture fixture = WorkbookFixture.of(folder, Forms.SMALL);
        Plan first = fixture.plan();
        fixture.edit(book -> {
            Typist.placeOrders(book, 1);
            Typist.reportAsPlanned(book, first, 5);
        });
        assertThat(told(fixture.plan()))
                .anyMatch(
                        note -> note.contains("6 t of Steel for day 6 was to be placed on day 4 and has no PO number"));
    }

    @Test
    void aSlipIsToldWithItsCause() {
        Plan plan = Forms.plan(Forms.SMALL
                .with(Setting.STATUS_DATE, "5")
                .with(TableKind.MATERIALS, "Steel|t|1|2|6|1|1|0|1|6")
                .with(TableKind.ACTIVITIES, "A||4|||||1||2\nB||4|A\nC||4|B"));
        assertThat(told(plan))
                .anyMatch(note ->
                        note.startsWith("The finish slips by 3 working days, from day 12 to day 15, through A, B, C."))
                .anyMatch(note -> note.contains("pushed on: B."));
    }

    @Test
    void workOutOfSequenceIsAcceptedWithAWarning() {
        Plan plan = Forms.plan(Forms.SMALL
                .with(Setting.STATUS_DATE, "3")
                .with(TableKind.MATERIALS, "Steel|t|1|2|6|1|1|0|1|6")
                .with(TableKind.ACTIVITIES, "A||4|||||1\nB||4|A||||3\nC||4|B"));
        assertThat(plan.network().finish()).isEqualTo(10);
        assertThat(told(plan)).anyMatch(note -> note.startsWith("Activities!E5: B was worked out of sequence"));
    }

    @Test
    void aShortageInsideTheLeadTimeDelaysWorkThatHasFloat() {
        Form form = Forms.SMALL.with(Setting.STATUS_DATE, "1").with(TableKind.QUANTITIES, "A|Steel|4");
        Plan plan = Forms.plan(form.with(TableKind.ACTIVITIES, "A||2\nB||9|||||1"));
        assertThat(plan.status()).isEqualTo(Status.OK);
        assertThat(plan.slots().get(0).startDay()).isEqualTo(4);

        Plan critical = Forms.plan(form.with(TableKind.ACTIVITIES, "A||2\nB||9|A"));
        assertThat(critical.status()).isEqualTo(Status.SHORTAGE);
        assertThat(told(critical))
                .anyMatch(note -> note.endsWith("Expedite 4 t of Steel to arrive before work starts on day 2."));
    }

    @ParameterizedTest
    @CsvSource({"30 %, 400", "20 %, 300"})
    void theLastPlanStaysUnlessANewOneSavesTheThreshold(String threshold, int cost) {
        WorkbookFixture fixture = WorkbookFixture.of(
                folder,
                Forms.SMALL.with(Setting.CHANGE_THRESHOLD, threshold).with(TableKind.MATERIALS, "Steel|t|1|2|6"));
        fixture.plan();
        assertThat(fixture.set(Setting.STATUS_DATE, 0)
                        .type("Steel", Field.MAXIMUM, 8)
                        .edit(book -> {
                            var upTo = Typist.find(book.getSheet("Site Conditions"), "Up to");
                            Typist.put(Typist.at(upTo.getSheet(), upTo.getRowIndex() + 1, 1), 8);
                        })
                        .plan()
                        .cost())
                .isEqualTo(BigFraction.of(cost));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 4})
    void aSlipPullsNoWorkForwardIntoARushOrder(int days) throws IOException {
        WorkbookFixture fixture = new WorkbookFixture(folder.resolve("clinic.xlsx"));
        try (InputStream in = ReplanningTest.class.getResourceAsStream("/released/format-1-week-typed.xlsx")) {
            fixture.write(in.readAllBytes());
        }
        // The slab had three days left, and the last plan started the boundary wall on day 41.
        Plan plan = fixture.type("B110", Field.REMAINING, 3 + days).plan();

        assertThat(plan.changes().orElseThrow().moves())
                .isNotEmpty()
                .noneMatch(move ->
                        move.now().startDay() < Math.min(40, move.startWas().number()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"None", "Careful"})
    void movesThatWereMadeFreelyDoNotOutliveAStricterSetting(String moves) {
        // Moving A to B's day saves a truck of 100. At 150 a move that is a loss, though one within the threshold.
        WorkbookFixture fixture = WorkbookFixture.of(
                folder,
                Forms.SMALL
                        .with(Setting.STATUS_DATE, "0")
                        .with(Setting.CHANGE_THRESHOLD, "90 %")
                        .with(TableKind.MATERIALS, "Steel|t|1|2|6|1|1|2|1|||20")
                        .with(TableKind.ACTIVITIES, "A||1||4\nX||9\nB||1|X")
                        .with(TableKind.QUANTITIES, "A|Steel|3\nB|Steel|3"));
        assertThat(fixture.plan().activitiesMoved()).isOne();

        fixture.set(Setting.MOVES, moves).set(Setting.MOVE_COST, 150);

        assertThat(fixture.plan().activitiesMoved()).isZero();
    }

    @Test
    void aKeptPlanBuysNoMoreThanIsNeeded() {
        WorkbookFixture fixture = WorkbookFixture.of(folder, Forms.SMALL);
        Plan first = fixture.plan();
        fixture.edit(book -> {
            Typist.placeOrders(book, 3);
            Typist.reportAsPlanned(book, first, 4);
            Typist.type(book, "Steel", Field.STOCK, 5);
        });

        assertThat(Buyer.toOrder(fixture.plan())).containsExactly("6:6", "9:5");
    }

    @Test
    void withoutAStatusDateTheLastPlanHasNoEffect() {
        WorkbookFixture fixture = WorkbookFixture.of(folder, Rebar.tight(24));
        fixture.plan();
        Plan again = fixture.set(Setting.YARD_CAPACITY, 28).plan();
        assertThat(again.orders())
                .isEqualTo(WorkbookFixture.of(folder, Rebar.tight(28)).plan().orders());
        assertThat(again.changes()).isEmpty();
    }

    /** Two stored materials, and a pour on the last day of every third activity. */
    private static Form withPours(Form form) {
        List<List<String>> quantities = new ArrayList<>(form.tables().get(TableKind.QUANTITIES));
        List<List<String>> work = form.tables().get(TableKind.ACTIVITIES);
        for (int i = 0; i < work.size(); i += 3) {
            List<String> row = new ArrayList<>(List.of(work.get(i).get(0), "Concrete", ""));
            row.addAll(Collections.nCopies(Integer.parseInt(work.get(i).get(2)) - 1, "0"));
            row.add(Integer.toString(6 + i));
            quantities.add(row);
        }
        BiFunction<TableKind, Form, List<List<String>>> joined =
                (table, more) -> Stream.concat(form.tables().get(table).stream(), more.tables().get(table).stream())
                        .toList();
        return form.with(TableKind.QUANTITIES, quantities)
                .with(
                        TableKind.MATERIALS,
                        joined.apply(
                                TableKind.MATERIALS,
                                form.with(
                                        TableKind.MATERIALS,
                                        List.of(Field.MATERIAL, Field.MAXIMUM, Field.LEAD_TIME, Field.STORED),
                                        "Concrete|8|2|No")))
                .with(TableKind.TRUCKS, joined.apply(TableKind.TRUCKS, form.with(TableKind.TRUCKS, "Concrete|8|90")));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2})
    void aBuyerWhoDoesWhatThisWeekSaysBuysNoMoreThanTheBill(long seed) {
        WorkbookFixture fixture = WorkbookFixture.of(folder, withPours(Generated.project(seed, 24, 2)));
        Site site = fixture.site();
        WeeklyRun run = new WeeklyRun(
                fixture, new Effort(2, 0.05, Optional.empty(), WorkbookFixture.CLOCK, Monitor.NONE), seed, true);
        Map<String, Integer> materialOfId = new HashMap<>();
        int weeks = 0;
        while (!run.over()) {
            run.work();
            Map<String, Map<String, String>> typed = Stream.of(
                            InputSheet.ACTIVITIES, InputSheet.QUANTITIES, InputSheet.CONDITIONS)
                    .collect(toMap(InputSheet::label, sheet -> fixture.cells(sheet.label())));
            Plan plan = run.replan().plan();
            typed.forEach((sheet, cells) -> assertThat(fixture.cells(sheet)).isEqualTo(cells));
            assertThat(plan.newOrders())
                    .allMatch(order -> order.orderDay() >= plan.site().statusDay());
            assertThat(plan.lines()).extracting(OrderLine::id).doesNotHaveDuplicates();
            assertThat(plan.lines())
                    .allMatch(line ->
                            materialOfId.computeIfAbsent(line.id(), unused -> line.material()) == line.material());
            weeks++;
        }
        for (int m = 0; m < site.materials().size(); m++) {
            int index = m;
            Material material = site.materials().get(m);
            BigFraction bill = Exact.sum(site.activities().stream()
                    .flatMap(activity -> activity.usages().stream())
                    .filter(usage -> usage.material() == index)
                    .flatMap(usage -> usage.daily().stream())
                    .toList());
            double rounding = material.stored() ? material.sizes().minimum().doubleValue() + WeeklyRun.MISCOUNT : 0;
            assertThat(run.bought(m).subtract(bill).doubleValue())
                    .as(material.name())
                    .isBetween(0.0, rounding);
        }
        assertThat(fixture.column("Plan History", "Status")).hasSize(weeks + 1).hasSizeGreaterThan(6);
        assertThat(run.actionsDone()).contains(Action.Kind.PLACE, Action.Kind.CHASE, Action.Kind.MOVE);
    }
}
