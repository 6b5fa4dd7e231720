package dev.laydown.workbook.input;

import static dev.laydown.fixture.Buyer.said;
import static dev.laydown.fixture.Buyer.toOrder;
import static dev.laydown.fixture.Buyer.totalToOrder;
import static dev.laydown.fixture.Buyer.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import dev.laydown.fixture.Forms;
import dev.laydown.fixture.Typist;
import dev.laydown.fixture.WorkbookFixture;
import dev.laydown.model.orders.PoNumbers;
import dev.laydown.report.Plan;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.Setting;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a buyer types on the Order Table, which lists 6 t for days 0, 3, 6 and 9. Day 1 is Monday 1 March. */
class OrderTableTest {
    @TempDir
    Path folder;

    private WorkbookFixture fixture;

    @BeforeEach
    void plan() {
        fixture = WorkbookFixture.of(folder, Forms.SMALL.with(Setting.START_DATE, "2027-03-01"));
        fixture.plan();
    }

    private WorkbookFixture type(int row, Field field, Object value) {
        return fixture.edit(book -> Typist.typeOnOrder(book, row, field, value));
    }

    private static LocalDate march(int day) {
        return LocalDate.of(2027, 3, day);
    }

    private List<String> placed(String column) {
        return fixture.column("Placed Orders", column);
    }

    @Test
    void aChangeOnAPlacedRowGoesToPlacedOrders() {
        type(1, Field.PO_NUMBER, "PO-1").plan();
        type(1, Field.DELIVERY_DATE, march(6));
        type(1, Field.QUANTITY, 4);

        assertThat(totalToOrder(type(1, Field.PO_NUMBER, "PO-2").plan())).isEqualTo(20);
        assertThat(List.of(placed("Delivery"), placed("Quantity"), placed("PO number")))
                .containsExactly(List.of("2027-03-06"), List.of("4"), List.of("PO-2"));

        int row = fixture.column("Order Table", "PO number").indexOf("PO-2");
        assertThat(totalToOrder(type(row, Field.QUANTITY, 0).plan())).isEqualTo(24);
        assertThat(placed("Status")).containsExactly("Cancelled");
    }

    @Test
    void changesInBothPlacesMustAgree() {
        type(1, Field.PO_NUMBER, "PO-1").plan();
        fixture.edit(book -> Typist.typeOnPlaced(book, "PO-1", Field.QUANTITY, 5));

        assertThat(type(1, Field.QUANTITY, 4).problems())
                .singleElement()
                .asString()
                .startsWith("Order Table!F6")
                .contains("Placed Orders!C4");
        assertThat(totalToOrder(type(1, Field.QUANTITY, 6).plan())).isEqualTo(19);
    }

    @Test
    void aNewOrderKeepsTheDayAndQuantityThatWereTypedUntilTheyAreCleared() {
        type(1, Field.DELIVERY_DAY, 2);
        type(1, Field.QUANTITY, 4);
        for (int run = 0; run < 2; run++) {
            Plan plan = fixture.plan();
            assertThat(toOrder(plan)).contains("2:4");
            assertThat(totalToOrder(plan)).isEqualTo(24);
            assertThat(plan.cost()).isEqualTo(BigFraction.of(500));
        }
        assertThat(placed("Quantity")).isEmpty();
        assertThat(toOrder(type(1, Field.QUANTITY, "").plan())).containsExactly("0:6", "3:6", "6:6", "9:6");
    }

    @ParameterizedTest
    @CsvSource({
        "QUANTITY, 9, must be 2 to 6 t",
        "DELIVERY_DAY, 40, after the project's finish",
        "DELIVERY_DAY, -2, cannot come before"
    })
    void aNewOrderThatCannotBeAsTypedSaysWhy(Field field, int value, String why) {
        Plan plan = type(1, field, value).plan();

        assertThat(toOrder(plan)).containsExactly("0:6", "3:6", "6:6", "9:6");
        assertThat(warnings(plan)).singleElement().asString().contains(why);
    }

    @Test
    void aChangeOnAnAssumedRowPlacesItAsTyped() {
        fixture.set(Setting.ASSUME_PROGRESS, "Yes")
                .set(Setting.STATUS_DATE, march(5))
                .plan();
        assertThat(fixture.column("Order Table", "Note").get(0)).isEqualTo("Assumed placed");

        type(0, Field.QUANTITY, 4);
        for (int run = 0; run < 2; run++) {
            assertThat(totalToOrder(fixture.plan())).isEqualTo(8);
            assertThat(placed("Quantity")).containsExactly("4");
        }
    }

    @Test
    void aRemarkPlacesNoOrderAndIsKeptAsANote() {
        assertThat(said(type(1, Field.PO_NUMBER, "TBC")))
                .singleElement()
                .asString()
                .startsWith("Order Table!K6: \"TBC\" reads as a remark");
        assertThat(placed("PO number")).isEmpty();
        assertThat(fixture.column("Order Table", "Your note")).containsExactly("", "TBC", "", "");
    }

    @ParameterizedTest
    @CsvSource({
        "PO-1, false",
        "4500012345, false",
        "PO 24/117 rev 2, false",
        "Acme 0042, false",
        "발주-2027-01, false",
        "PO-A, false",
        "BY-0042, false",
        "Call-off 7, false",
        "PO 1042 Marshalls, false",
        "PO 12 May Gurney, false",
        "Travis Perkins 88412, false",
        "17 Next Day Bricks, false",
        "17 next day, true",
        "TBC, true",
        "t.b.a., true",
        "?, true",
        "PO-12?, true",
        "PO-12 tbc, true",
        "ask Bob, true",
        "ring on 5 March, true",
        "2 loads please, true",
        "quote 5531, true",
        "미정, true",
        "3월 5일 예정, true",
        "0, true"
    })
    void remarksAreToldFromPoNumbers(String text, boolean remark) {
        assertThat(PoNumbers.isRemark(text, List.of("Next Day Bricks"))).isEqualTo(remark);
    }

    @Test
    void notesFollowTheirOrdersThroughSortingAndPlacing() {
        fixture.edit(book -> {
            Typist.typeOnOrder(book, 0, Field.PO_NUMBER, "PO-1");
            Typist.typeOnOrder(book, 0, Field.YOUR_NOTE, "Ring the gate");
            Typist.typeOnOrder(book, 3, Field.YOUR_NOTE, "Small truck");
            book.getSheet("Order Table").shiftRows(4, 4, 4);
        });
        for (int run = 0; run < 2; run++) {
            assertThat(said(fixture)).isEmpty();
            assertThat(fixture.column("Order Table", "Your note"))
                    .containsExactly("Ring the gate", "", "", "Small truck");
        }
        type(0, Field.YOUR_NOTE, "").plan();
        assertThat(fixture.column("Order Table", "Your note")).containsExactly("", "", "", "Small truck");
    }

    @Test
    void anOrderTypedInBothPlacesIsPlacedOnceButOneNumberMayServeTwoDeliveries() {
        type(1, Field.PO_NUMBER, "PO-1")
                .edit(book -> Typist.listOrder(book, "Steel", march(3), 6, "PO-1"))
                .plan();
        type(2, Field.PO_NUMBER, "PO-1").plan();

        assertThat(placed("Delivery")).containsExactly("2027-03-03", "2027-03-08");
    }

    @Test
    void newRowsGoAboveATotal() {
        fixture.edit(book -> Typist.listOrder(book, "Total", "", "=SUM(C3:C3)"))
                .edit(book -> Typist.placeOrders(book, 1));
        for (int run = 0; run < 2; run++) {
            fixture.plan();
            assertThat(placed("Material")).containsExactly("Steel", "Steel", "Total");
        }
    }

    @Test
    void aFormulaOnPlacedOrdersIsNeverOverwritten() {
        fixture.edit(book -> Typist.listOrder(book, "Steel", march(3), 6, "=IF(C4>99,\"big\",\"\")"))
                .plan();

        assertThat(said(type(1, Field.PO_NUMBER, "PO-9")))
                .anyMatch(note -> note.startsWith("Placed Orders!D4: Your formula was kept"));
        assertThat(fixture.open().getSheet("Placed Orders").getRow(3).getCell(3).getCellFormula())
                .startsWith("IF(");
        assertThat(totalToOrder(fixture.plan())).isEqualTo(18);
        assertThat(fixture.column("Order Table", "Your note")).contains("PO-9");
    }
}
