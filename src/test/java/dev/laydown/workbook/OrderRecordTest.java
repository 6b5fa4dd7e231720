package dev.laydown.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.laydown.app.service.Service;
import dev.laydown.fixture.Forms;
import dev.laydown.fixture.TypedBook;
import dev.laydown.fixture.Typist;
import dev.laydown.fixture.WorkbookFixture;
import dev.laydown.model.Exact;
import dev.laydown.model.Order;
import dev.laydown.model.Status;
import dev.laydown.model.orders.Action;
import dev.laydown.model.orders.Deal;
import dev.laydown.model.orders.Intent;
import dev.laydown.model.orders.OrderLine;
import dev.laydown.report.Plan;
import dev.laydown.report.calloff.CallOff;
import dev.laydown.report.calloff.WeekList;
import dev.laydown.report.wording.ActionWords;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.Setting;
import dev.laydown.workbook.layout.TableKind;
import dev.laydown.workbook.template.Form;
import dev.laydown.xlsx.save.Backups;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A placed order is a record: it keeps its supplier, its prices, its ID and all that the buyer typed for it. */
class OrderRecordTest {
    private static final List<Field> GOODS = List.of(
            Field.MATERIAL,
            Field.UNIT,
            Field.MAXIMUM,
            Field.LEAD_TIME,
            Field.SUPPLIER,
            Field.UNIT_PRICE,
            Field.STOCK,
            Field.LOAD_GROUP);
    private static final Form SITE = Forms.SMALL
            .with(Setting.START_DATE, "2027-03-01")
            .with(Setting.CARRYING_RATE, "0")
            .with(TableKind.MATERIALS, GOODS, "Steel | t | 6 | 2 | Kiln | 200");

    @TempDir
    Path folder;

    private WorkbookFixture planned(Form form) {
        WorkbookFixture site = WorkbookFixture.of(folder, form);
        site.plan();
        return site;
    }

    private static OrderLine order(Plan plan, String number) {
        return plan.book().all().stream()
                .filter(line -> line.poNumber().equals(number))
                .findFirst()
                .orElseThrow();
    }

    private static Deal deal(String supplier, double price, int haulage) {
        return new Deal(
                supplier, Optional.of(Exact.of(BigDecimal.valueOf(price))), Optional.of(BigFraction.of(haulage)));
    }

    @Test
    void anOrderIsPlacedOnTheTermsThatWereShownAndItsCallOffGoesToThatSupplierAlone() {
        WorkbookFixture site = planned(SITE).edit(book -> Typist.answer(book, "Place", "PO-1"));
        Plan plan = site.type("Steel", Field.SUPPLIER, "Quarry")
                .type("Steel", Field.UNIT_PRICE, 300)
                .plan();

        assertThat(order(plan, "PO-1").terms().deal()).isEqualTo(deal("Kiln", 200, 100));
        assertThat(site.column("Placed Orders", "Supplier")).containsExactly("Kiln");
        assertThat(site.column("Placed Orders", "Unit price")).containsExactly("200");
        assertThat(WeekList.of(plan).callOffs())
                .extracting(
                        CallOff::supplier,
                        one -> one.rows().stream()
                                .map(row -> row.line().poNumber())
                                .distinct()
                                .toList())
                .containsExactlyInAnyOrder(tuple("Kiln", List.of("PO-1")), tuple("Quarry", List.of("")));
    }

    @Test
    void aListWithNoColumnsForThemTakesTheMaterialsTermsOnce() {
        WorkbookFixture site = planned(SITE.with(TableKind.PLACED, "Steel | 1 | 6 | PO-1"));
        site.type("Steel", Field.SUPPLIER, "Quarry")
                .type("Steel", Field.UNIT_PRICE, 300)
                .plan();

        assertThat(order(site.plan(), "PO-1").terms().deal()).isEqualTo(deal("Kiln", 200, 100));
        assertThat(site.cells("Placed Orders").values()).doesNotContain("Supplier");
    }

    @Test
    void aLogsPriceIsForTheUnitOfItsRow() {
        WorkbookFixture site = new WorkbookFixture(folder.resolve("log.xlsx"))
                .write(TypedBook.SITE
                        .with("Daily Quantities", "Activity|Material|Total\nF1|Rebar|2")
                        .with(
                                "Placed Orders",
                                "Material|Delivery|Quantity|Unit|PO|Vendor|Unit price|Freight\nRebar|1|2000|kg|PO-1|Mill|0.9|55")
                        .bytes());
        assertThat(order(site.plan(), "PO-1").terms().deal()).isEqualTo(deal("Mill", 900, 55));
    }

    @Test
    void theRestOfASharedTruckKeepsItsIdOnAnotherDay() {
        WorkbookFixture site = planned(SITE.with(Setting.STATUS_DATE, "2")
                .with(Setting.YARD_CAPACITY, "40")
                .with(
                        TableKind.MATERIALS,
                        GOODS,
                        "Steel | t | | 2 | Kiln | 200 | 9 | Bars\nMesh | t | | 2 | Kiln | 200 | 1 | Bars")
                .with(TableKind.TRUCKS, "Bars | 8 | 100")
                .with(TableKind.QUANTITIES, "A | Steel | 8\nB | Steel | 8\nC | Mesh | 1")
                .with(TableKind.PLACED, "Steel | 1 | 6 | PO-1 | 3 | | L-001\nMesh | 1 | 1 | PO-1 | | | L-001"));
        site.edit(book -> Typist.answer(book, "Chase", "Yes")).plan();

        assertThat(site.column("Placed Orders", "Order ID")).containsExactly("L-001", "L-001");
        assertThat(site.column("Placed Orders", "Delivery")).containsExactly("3", "1");
        assertThat(site.column("Placed Orders", "Received")).startsWith("3");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anOrderThatIsCancelledAtOnceLeavesItsRecord(boolean onThisWeek) {
        WorkbookFixture site = planned(SITE).edit(book -> {
            if (onThisWeek) {
                Typist.answer(book, "Place", "PO-1");
            } else {
                Typist.typeOnOrder(book, 0, Field.PO_NUMBER, "PO-1");
            }
            Typist.typeOnOrder(book, 0, Field.QUANTITY, 0);
        });
        assertThat(Exact.sum(site.plan().orders().stream().map(Order::quantity).toList()))
                .isEqualTo(BigFraction.of(24));
        assertThat(site.column("Placed Orders", "Status")).containsExactly("Cancelled");
        assertThat(site.column("Placed Orders", "PO number")).containsExactly("PO-1");
    }

    @Test
    void columnsOfTheBuyersOwnFollowTheirOrdersAndOutliveThem() {
        WorkbookFixture site = planned(SITE.with(TableKind.PLACED, "Steel | 0 | 6 | PO-1\nSteel | 3 | 6 | PO-2"));
        site.edit(book -> {
            Sheet sheet = book.getSheet("Order Table");
            Typist.put(Typist.at(sheet, 3, 23), "Invoice");
            Typist.put(Typist.at(sheet, 3, 24), "Twice");
            for (String number : List.of("1", "2")) {
                int row = Typist.find(sheet, "PO-" + number).getRowIndex();
                Typist.put(Typist.at(sheet, row, 23), "INV-" + number);
                Typist.put(Typist.at(sheet, row, 24), "=2*F" + (row + 1));
            }
            Typist.typeOnOrder(book, 0, Field.QUANTITY, 0);
            Typist.typeOnOrder(book, 0, Field.YOUR_NOTE, "Credit due");
        });
        for (int run = 0; run < 3; run++) {
            site.plan();
            Sheet sheet = site.open().getSheet("Order Table");
            Row second = Typist.find(sheet, "PO-2").getRow();
            assertThat(Typist.find(sheet, "INV-2").getRowIndex()).isEqualTo(second.getRowNum());
            assertThat(second.getCell(Typist.find(sheet, "Twice").getColumnIndex())
                            .getCellFormula())
                    .isEqualTo("2*F" + (second.getRowNum() + 1));
            assertThat(Typist.find(sheet, "INV-1").getRow())
                    .extracting(Typist::shown)
                    .contains("L-001", "Credit due");
        }
    }

    @Test
    void aRunThatChangesNothingPushesOutNoBackup() {
        WorkbookFixture site = planned(SITE);
        IntStream.range(0, 3).forEach(run -> site.plan());
        assertThat(folder.resolve(Backups.FOLDER).toFile().list()).hasSize(2);
        site.type("A", Field.TOTAL, 9).plan();
        assertThat(folder.resolve(Backups.FOLDER).toFile().list()).hasSize(3);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "Split; 8; Steel | 1 | 12 | PO-1",
                "Move; 12; Steel | 1 | 6 | PO-1 / Steel | 2 | 6 | PO-2 / Steel | 3 | 6 | PO-3",
                "Cut; 40; Steel | 1 | 6 | PO-1 / Steel | 2 | 6 | PO-2 / Steel | 3 | 6 | PO-3 / Steel | 4 | 6 | PO-4",
                "Cancel; 40; Steel | 1 | 6 | PO-1 / Steel | 2 | 6 | PO-2 / Steel | 3 | 6 | PO-3 / Steel | 4 | 6 | PO-4 / Steel | 5 | 6 | PO-5"
            })
    void yesAnswersAChangeWhole(String verb, String yard, String placed) {
        WorkbookFixture site = WorkbookFixture.of(
                folder,
                SITE.with(Setting.YARD_CAPACITY, yard)
                        .with(Setting.STATUS_DATE, "0")
                        .with(TableKind.MATERIALS, GOODS, "Steel | t | 6 | 2 | Kiln | 200 | 2")
                        .with(TableKind.PLACED, placed.replace(" / ", "\n")));
        Plan before = site.plan();
        Action asked = before.actions().stream()
                .filter(action -> ActionWords.verb(action.kind()).equals(verb))
                .findFirst()
                .orElseThrow();
        site.edit(book -> Typist.answer(book, verb, "yes"));
        assertThat(Service.export(site.file(), folder.resolve("out")).exitCode())
                .isZero();
        assertThat(new WorkbookFixture(folder.resolve("out/Call-off for Kiln.xlsx"))
                        .cells("Call-off")
                        .values())
                .anyMatch(text -> text.startsWith(asked.head().poNumber() + ": as agreed"));

        Plan after = site.plan();
        assertThat(after.lines().stream()
                        .filter(line -> line.poNumber().equals(asked.head().poNumber())))
                .extracting(line -> new Intent.Part(line.due(), line.toCome()))
                .containsExactlyInAnyOrderElementsOf(
                        asked.head().planning().intent().asked());
    }

    @Test
    void whatCannotComeInTimeIsExpeditedAndTheSupplierIsAsked() {
        WorkbookFixture site = WorkbookFixture.of(
                folder,
                SITE.with(Setting.STATUS_DATE, "0")
                        .with(TableKind.MATERIALS, GOODS, "Steel | t | 6 | 5 | Kiln | 200 | 6")
                        .with(TableKind.PLACED, "Steel | 5 | 6 | PO-1"));
        Plan plan = site.plan();
        assertThat(plan.status()).isEqualTo(Status.SHORTAGE);
        assertThat(plan.actions().get(0).neededFrom()).hasValue(4);
        assertThat(WeekList.of(plan).callOffs().get(0).requests())
                .containsExactly(
                        "PO-1: work will stop without it, so please bring 4 t of Steel of this order on Wed 3 Mar, and not on Fri 5 Mar.");

        assertThat(site.edit(book -> Typist.answer(book, "Expedite", "Yes"))
                        .plan()
                        .status())
                .isEqualTo(Status.OK);
        assertThat(site.column("Placed Orders", "Quantity")).containsExactly("2", "4");
    }

    @Test
    void anAnswerThatLeavesItOpenIsAProblem() {
        assertThat(planned(SITE)
                        .edit(book -> Typist.answer(book, "Place", "ring Bob"))
                        .problems())
                .singleElement()
                .asString()
                .contains("This Week!L5", "does not say whether this was done");
    }

    @Test
    void aCountThatWasTooHighIsForgottenOnceItIsMended() {
        WorkbookFixture site = WorkbookFixture.of(
                folder,
                SITE.with(Setting.YARD_CAPACITY, "90")
                        .with(TableKind.ACTIVITIES, "A | Wait | 20\nB | Walls | 4 | A")
                        .with(TableKind.QUANTITIES, "B | Steel | 24"));
        int day = 0;
        for (int count : new int[] {6, 16, 6}) {
            Plan plan = site.set(Setting.STATUS_DATE, day += 2)
                    .type("Steel", Field.STOCK, count)
                    .plan();
            assertThat(plan.balances().get(0).over()).isEqualTo(BigFraction.ZERO);
        }
    }
}
