package dev.laydown.weekly;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.laydown.fixture.Buyer;
import dev.laydown.fixture.Forms;
import dev.laydown.fixture.Weeks;
import dev.laydown.model.CalendarDay;
import dev.laydown.model.Status;
import dev.laydown.model.orders.Action;
import dev.laydown.model.orders.OrderLine;
import dev.laydown.report.Plan;
import dev.laydown.report.wording.PlanWords;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.Setting;
import dev.laydown.workbook.layout.TableKind;
import dev.laydown.workbook.template.Form;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What becomes of placed orders when the work slips. Day 1 is Monday 1 March. */
class PlacedMovesTest {
    private static final List<Field> GOODS = List.of(
            Field.MATERIAL,
            Field.MAXIMUM,
            Field.LEAD_TIME,
            Field.STOCK,
            Field.STORED,
            Field.NOTICE,
            Field.DELIVERY_DAYS);
    private static final List<Field> WORK = List.of(
            Field.ID, Field.DURATION, Field.PREDECESSORS, Field.ACTUAL_START, Field.ACTUAL_FINISH, Field.REMAINING);
    private static final Form SITE = Forms.SMALL
            .with(Setting.START_DATE, "2027-03-01")
            .with(Setting.YARD_CAPACITY, "60")
            .with(Setting.STATUS_DATE, "0")
            .with(TableKind.TRUCKS, "|30|100");
    private static final Form POURS = SITE.with(TableKind.MATERIALS, GOODS, "Concrete|8|1||No")
            .with(TableKind.QUANTITIES, "B|Concrete|40\nC|Concrete|6\nD|Concrete|32");
    private static final String AFTER_A = "\nB|1|A\nC|1|B FS+1\nD|1|C FS+1";

    private final Weeks weeks = new Weeks();

    /** A takes 8 days, so the pours are on days 9, 11 and 13 until it slips. */
    private static Form slipped(int days) {
        return POURS.with(Setting.STATUS_DATE, "5").with(TableKind.ACTIVITIES, WORK, "A|8||1||" + (3 + days) + AFTER_A);
    }

    private Plan first() {
        return weeks.plan(POURS.with(TableKind.ACTIVITIES, WORK, "A|8" + AFTER_A));
    }

    @ParameterizedTest
    @CsvSource({"2, true", "2, false", "1, true", "-2, true", "30, true", "30, false"})
    void eachOrderFollowsItsOwnPourAndNothingIsBoughtAgain(int slip, boolean remembered) {
        if (remembered) {
            first();
        }
        Form form = slipped(slip).with(TableKind.PLACED, "Concrete|9|40|PO-1\nConcrete|11|6|PO-2\nConcrete|13|32|PO-3");
        for (int run = 0; run < 2; run++) {
            Plan plan = weeks.plan(form);
            assertThat(plan.status()).isEqualTo(Status.OK);
            assertThat(plan.orders()).isEmpty();
            assertThat(Buyer.followUps(plan))
                    .containsExactly(
                            "Move PO-1 40 on " + (9 + slip),
                            "Move PO-2 6 on " + (11 + slip),
                            "Move PO-3 32 on " + (13 + slip));
            assertThat(plan.lines()).extracting(OrderLine::due).containsExactly(9, 11, 13);
        }
    }

    @Test
    void poursThatAreNotPlacedKeepTheirIds() {
        List<OrderLine> before = first().lines();
        assertThat(weeks.plan(slipped(2)).lines())
                .extracting(OrderLine::id, OrderLine::quantity, OrderLine::due)
                .containsExactlyElementsOf(before.stream()
                        .map(line -> tuple(line.id(), line.quantity(), line.due() + 2))
                        .toList());
    }

    @Test
    void aMoveIsAskedForUntilItsDayIsTypedAndTheOrderKeepsItsIdAndOrderDay() {
        OrderLine planned = first().lines().get(0);
        weeks.plan(slipped(2).with(TableKind.PLACED, "Concrete|9|40|PO-1"));
        Plan plan = weeks.plan(slipped(2).with(TableKind.PLACED, "Concrete|11|40|PO-1"));
        assertThat(Buyer.followUps(plan)).isEmpty();
        assertThat(plan.lines().get(0))
                .extracting(OrderLine::id, OrderLine::orderDay, OrderLine::due)
                .containsExactly(planned.id(), 8, 11);
    }

    @Test
    void aLoadWhoseDayPassedBeforeItsPourIsNotTakenToHaveCome() {
        first();
        Plan plan = weeks.plan(POURS.with(Setting.STATUS_DATE, "10")
                .with(TableKind.ACTIVITIES, WORK, "A|8||1||3" + AFTER_A)
                .with(TableKind.PLACED, "Concrete|9|40|PO-1"));
        assertThat(Buyer.followUps(plan)).containsExactly("Move PO-1 40 on 14");
        assertThat(Buyer.totalToOrder(plan)).isEqualTo(6 + 32);
    }

    @Test
    void anOrderForTwoPoursIsSplitWhenOneOfThemSlips() {
        Form form = POURS.with(TableKind.QUANTITIES, "B|Concrete|16\nC|Concrete|8");
        weeks.plan(
                form.with(TableKind.ACTIVITIES, WORK, "A|8\nX|8\nB|1|A\nC|1|X").with(Setting.MOVES, "None"));
        Plan plan = weeks.plan(form.with(Setting.MOVES, "None")
                .with(Setting.STATUS_DATE, "5")
                .with(TableKind.ACTIVITIES, WORK, "A|8||1\nX|8||1||5\nB|1|A\nC|1|X")
                .with(TableKind.PLACED, "Concrete|9|24|PO-1"));
        assertThat(Buyer.followUps(plan)).containsExactly("Split PO-1 8 on 11");
        assertThat(plan.orders()).isEmpty();
    }

    @Test
    void anOrderWhosePourHasShrunkIsCutAndOneWithNoPourIsCancelled() {
        Plan plan = weeks.plan(POURS.with(TableKind.ACTIVITIES, WORK, "A|8" + AFTER_A)
                .with(TableKind.QUANTITIES, "B|Concrete|30")
                .with(TableKind.PLACED, "Concrete|9|40|PO-1\nConcrete|11|6|PO-2"));
        assertThat(Buyer.followUps(plan)).containsExactly("Cut PO-1 30 on 9", "Cancel PO-2 6");
        assertThat(PlanWords.headline(plan)).startsWith("OK, with 1 order to cancel and 1 to cut");
    }

    /** The walls start on day 14 and use 5 a day. Beside the 50 in stock, 25 more fit from day 16, and are needed by day 23. */
    private static Form walls(String notice, int due, String received) {
        return SITE.with(Setting.STATUS_DATE, "3")
                .with(TableKind.MATERIALS, GOODS, "Blocks|25|3|50||" + notice)
                .with(TableKind.ACTIVITIES, WORK, "A|5||1||10\nB|20|A")
                .with(TableKind.QUANTITIES, "B|Blocks|100")
                .with(TableKind.PLACED, "Blocks|" + due + "|25|PO-1|" + received);
    }

    @ParameterizedTest
    @CsvSource({"2, 8, ''", "5, 8, ''", "'', 2, 0"})
    void anOrderOutsideItsNoticeOrOverdueIsGivenADayOnWhichItFits(String notice, int due, String received) {
        Plan plan = weeks.plan(walls(notice, due, received));
        assertThat(plan.status()).isEqualTo(Status.OK);
        assertThat(Buyer.totalToOrder(plan)).isEqualTo(25);
        assertThat(plan.followUps()).singleElement().satisfies(action -> {
            assertThat(action.kind()).isEqualTo(Action.Kind.MOVE);
            assertThat(action.to().orElseThrow().number()).isBetween(16, 23);
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"6", ""})
    void anyOtherIsTakenOnItsDayThoughAMoveIsAskedFor(String notice) {
        Plan plan = weeks.plan(walls(notice, 8, ""));
        assertThat(plan.status()).isEqualTo(Status.YARD_OVERFULL);
        assertThat(Buyer.followUps(plan)).containsExactly("Move PO-1 25 on 16");
    }

    @Test
    void anOrderThatIsNeededSoonerIsBroughtForwardOnlyIfThatMendsSomething() {
        Form form = walls("2", 28, "")
                .with(TableKind.MATERIALS, GOODS, "Blocks|25|40|50||2")
                .with(TableKind.QUANTITIES, "B|Blocks|75");
        // The 50 last for 13 days of 3.75, to the close of day 26.
        assertThat(Buyer.followUps(weeks.plan(form))).containsExactly("Move PO-1 25 on 26");
        assertThat(Buyer.followUps(new Weeks().plan(form.with(TableKind.PLACED, "Blocks|20|25|PO-1"))))
                .isEmpty();
    }

    @Test
    void anOrderDueOnAHolidayIsMovedToAWorkingDay() {
        Plan plan = weeks.plan(walls("", 8, "")
                .with(TableKind.HOLIDAYS, "2027-03-29")
                .with(TableKind.PLACED, "Blocks|2027-03-29|25|PO-1"));
        assertThat(plan.followUps()).singleElement().satisfies(action -> {
            assertThat(action.reason()).isEqualTo(Action.Reason.DAY_CLOSED);
            assertThat(action.to().orElseThrow().date()).contains(LocalDate.of(2027, 3, 26));
        });
        assertThat(plan.lines())
                .anyMatch(line -> line.terms().due().date().equals(Optional.of(LocalDate.of(2027, 3, 29))));
    }

    @Test
    void beforeTheStartASupplierDeliversOnItsLastDeliveryDay() {
        Plan plan = weeks.plan(SITE.with(Setting.START_DATE, "2027-03-03")
                .with(Setting.STATUS_DATE, "")
                .with(TableKind.MATERIALS, GOODS, "Steel|25|3|0|||Mon, Wed, Fri"));
        assertThat(plan.status()).isEqualTo(Status.OK);
        assertThat(plan.toPlace().get(0).terms().due())
                .isEqualTo(new CalendarDay(0, Optional.of(LocalDate.of(2027, 3, 1))));
        assertThat(plan.toPlace().get(0).planning().ordered().date()).contains(LocalDate.of(2027, 2, 24));
    }

    @Test
    void aTruckMayTakeTheDayThatAnotherLeaves() {
        Form form = walls("1", 8, "")
                .with(TableKind.PLACED, "Blocks|8|25|PO-1\nBlocks|17|25|PO-2\nBlocks|23|5|PO-3")
                .with(TableKind.QUANTITIES, "B|Blocks|105");
        List<String> first = Buyer.followUps(weeks.plan(form));
        Plan again = weeks.plan(form);
        assertThat(again.status()).isEqualTo(Status.OK);
        assertThat(Buyer.followUps(again)).isNotEmpty().isEqualTo(first);
    }
}
