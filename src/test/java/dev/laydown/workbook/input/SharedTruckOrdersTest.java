package dev.laydown.workbook.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.laydown.fixture.Buyer;
import dev.laydown.fixture.Forms;
import dev.laydown.fixture.Typist;
import dev.laydown.fixture.WorkbookFixture;
import dev.laydown.report.Plan;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.Setting;
import dev.laydown.workbook.layout.TableKind;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One truck with two sizes on it, 4 t and 2 t, for days 0 and 3. The Order Table has a row for each line. */
class SharedTruckOrdersTest {
    @TempDir
    Path folder;

    private WorkbookFixture fixture;
    private Plan first;

    @BeforeEach
    void plan() {
        fixture = WorkbookFixture.of(
                folder,
                Forms.SMALL
                        .with(Setting.START_DATE, "2027-03-01")
                        .with(Setting.YARD_CAPACITY, "6")
                        .with(Setting.CONTACT, "Site office, 555 0100")
                        .with(
                                TableKind.MATERIALS,
                                List.of(Field.MATERIAL, Field.UNIT, Field.LOAD_GROUP, Field.SUPPLIER),
                                "Bar 12|t|Bar|Acme\nBar 16|t|Bar")
                        .with(TableKind.TRUCKS, "Bar|6|100")
                        .with(TableKind.ACTIVITIES, "A|Slab|6")
                        .with(TableKind.QUANTITIES, "A|Bar 12|8\nA|Bar 16|4"));
        first = fixture.plan();
    }

    private WorkbookFixture type(int row, Field field, Object value) {
        return fixture.edit(book -> Typist.typeOnOrder(book, row, field, value));
    }

    @Test
    void aTruckIsOneOrderOnEverySheet() {
        assertThat(first.ordersToPlace()).isEqualTo(2);
        assertThat(first.actions()).hasSize(2);
        assertThat(fixture.column("Order Table", "Order ID")).containsExactly("L-001", "L-001", "L-002", "L-002");
        assertThat(fixture.column("This Week", "Quantity")).startsWith("4", "2", "4", "2");
        assertThat(fixture.column("Call-offs", "Loads")).containsExactly("1", "", "1", "");
        assertThat(fixture.cells("Call-offs")).containsValue("Site office, 555 0100");
        assertThat(fixture.open().getSheetName(fixture.open().getActiveSheetIndex()))
                .isEqualTo("This Week");
    }

    @Test
    void aNumberOrADayTypedOnceHoldsForAllItsLines() {
        type(3, Field.PO_NUMBER, "PO-1").plan();
        assertThat(fixture.column("Placed Orders", "PO number")).containsExactly("PO-1", "PO-1");
        assertThat(fixture.column("Placed Orders", "Order ID")).containsExactly("L-002", "L-002");
        type(2, Field.DELIVERY_DATE, LocalDate.of(2027, 3, 4)).plan();
        assertThat(fixture.column("Placed Orders", "Delivery")).containsExactly("2027-03-04", "2027-03-04");
    }

    @Test
    void oneLineCanComeShortInTheRunThatPlacesIt() {
        type(0, Field.PO_NUMBER, "PO-1");
        type(1, Field.RECEIVED, 1);
        Plan plan = fixture.edit(book -> {
                    Typist.reportAsPlanned(book, first, 1);
                    Typist.type(book, "Bar 16", Field.STOCK, 0.34);
                })
                .plan();
        assertThat(plan.followUps())
                .singleElement()
                .satisfies(action -> assertThat(action.items())
                        .singleElement()
                        .satisfies(item -> assertThat(item.line().material()).isOne()));
        assertThat(Buyer.followUps(plan)).containsExactly("Chase PO-1 1 on 2");
        assertThat(Buyer.totalToOrder(plan)).isEqualTo(6);
        assertThat(fixture.column("Placed Orders", "Received")).containsExactly("", "1");
    }

    @Test
    void rowsAndColumnsThatAreDeletedLoseNoNumberOrNote() {
        type(0, Field.PO_NUMBER, "PO-1");
        type(0, Field.YOUR_NOTE, "Ring the gate");
        type(2, Field.YOUR_NOTE, "Small truck").plan();
        fixture.edit(book -> {
                    var sheet = book.getSheet("Order Table");
                    sheet.removeRow(sheet.getRow(4));
                    Typist.put(Typist.find(sheet, "Your note"), "");
                })
                .plan();
        assertThat(fixture.column("Order Table", "PO number")).containsExactly("PO-1", "PO-1", "", "");
        assertThat(fixture.column("Order Table", "Your note")).containsExactly("Ring the gate", "", "Small truck", "");
    }

    @Test
    void aCallOffAsksForEachChangeAndWithdrawsNothingThatWasNotOrdered() {
        fixture.set(Setting.STATUS_DATE, 0).plan();
        type(2, Field.PO_NUMBER, "PO-7").plan();
        fixture.edit(book -> {
                    Typist.set(book, Setting.STATUS_DATE, 1);
                    Typist.type(book, "A", Field.NOT_BEFORE, 5);
                    Typist.type(book, "Bar 12", Field.STOCK, 4);
                    Typist.type(book, "Bar 16", Field.STOCK, 2);
                })
                .plan();
        assertThat(fixture.cells("Call-offs").values())
                .contains("PO-7: please move 4 t of Bar 12, 2 t of Bar 16 from Wed 3 Mar to Tue 9 Mar.")
                .doesNotContain("Do not bring");
    }

    @Test
    void aNumberPlacesTheWholeTruckEvenIfTheHiddenSheetIsGone() {
        type(2, Field.PO_NUMBER, "PO-1").edit(book -> book.removeSheetAt(book.getSheetIndex("Laydown Data")));
        assertThat(Buyer.totalToOrder(fixture.plan())).isEqualTo(6);
        assertThat(fixture.column("Order Table", "Order ID")).containsExactly("L-003", "L-003", "L-002", "L-002");
    }
}
