package dev.laydown.weekly.progress;

import static org.assertj.core.api.Assertions.assertThat;

import dev.laydown.fixture.Buyer;
import dev.laydown.fixture.Forms;
import dev.laydown.fixture.Typist;
import dev.laydown.fixture.Weeks;
import dev.laydown.fixture.WorkbookFixture;
import dev.laydown.model.Exact;
import dev.laydown.model.orders.OrderLine;
import dev.laydown.report.Plan;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.Setting;
import dev.laydown.workbook.layout.TableKind;
import dev.laydown.workbook.template.Form;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What work under way has left, and stock and orders against the bill. Each figure is worked out by hand. */
class UseLeftTest {
    private static final List<Field> GOODS = List.of(Field.MATERIAL, Field.MAXIMUM, Field.STOCK, Field.STORED);
    private static final List<Field> WORK = List.of(Field.ID, Field.DURATION, Field.ACTUAL_START, Field.REMAINING);
    private static final Form SITE = Forms.SMALL
            .with(Setting.YARD_CAPACITY, "200")
            .with(TableKind.TRUCKS, "|30|100")
            .with(TableKind.MATERIALS, GOODS, "Blocks|25|30")
            .with(TableKind.QUANTITIES, "A|Blocks|100");
    private static final Form POURED = SITE.with(TableKind.MATERIALS, GOODS, "Concrete|8||No");

    private static Form underway(Form form, int duration, int gone, int toGo) {
        return form.with(Setting.STATUS_DATE, String.valueOf(gone))
                .with(TableKind.ACTIVITIES, WORK, "A|" + duration + "|1|" + toGo);
    }

    private static String daysToGo(PlanRequest request) {
        return new Today(request)
                .site().activities().get(0).usages().get(0).daily().stream()
                        .map(Exact::text)
                        .collect(Collectors.joining(" "));
    }

    private static String daysToGo(Form form) {
        return daysToGo(Forms.read(form).request());
    }

    @ParameterizedTest
    @CsvSource({"10, 30, 45", "5, 5, 20", "10, 10, 20"})
    void slowWorkNeedsNoMoreAndFastWorkNoLess(int gone, int toGo, int toOrder) {
        assertThat(Buyer.totalToOrder(Forms.plan(underway(SITE, 20, gone, toGo))))
                .isEqualTo(toOrder);
    }

    @Test
    void dailyQuantitiesKeepTheirShape() {
        assertThat(daysToGo(underway(SITE.with(TableKind.QUANTITIES, "A|Blocks||2|4|6"), 3, 1, 5)))
                .isEqualTo("1 2 2 3 3");
    }

    @Test
    void aPourIsMovedAndNeverSpread() {
        assertThat(daysToGo(underway(POURED.with(TableKind.QUANTITIES, "A|Concrete||0|0|15|0|20"), 5, 2, 5)))
                .isEqualTo("0 0 15 0 20");
    }

    @Test
    void whatWasPouredIsNotBoughtAgain() {
        Form screed = underway(POURED.with(TableKind.QUANTITIES, "A|Concrete|40"), 5, 3, 4);
        assertThat(daysToGo(
                        screed.with(TableKind.PLACED, "Concrete|1|8|PO-1|8\nConcrete|2|8|PO-2\nConcrete|3|8|PO-3|8")))
                .isEqualTo("4 4 4 4");
        Form columns = underway(POURED.with(TableKind.QUANTITIES, "A|Concrete||0|0|15|0|20"), 5, 4, 4);
        assertThat(daysToGo(columns.with(TableKind.PLACED, "Concrete|3|15|PO-1")))
                .isEqualTo("0 0 0 20");
    }

    @Test
    void aPourThatNeverCameIsOrderedAndAskedAbout() {
        Form form = underway(POURED.with(TableKind.QUANTITIES, "A|Concrete||0|15|0|0|20"), 5, 3, 2)
                .with(TableKind.PLACED, "Concrete|2|15|PO-1||Cancelled");
        assertThat(daysToGo(form)).isEqualTo("15 20");
        assertThat(Buyer.warnings(Forms.plan(form)))
                .anyMatch(note -> note.contains("15 of Concrete should have been poured"));
    }

    @Test
    void quantityLeftComesFirstAndIsAskedAboutWhenItGoesStale(@TempDir Path folder) {
        WorkbookFixture fixture = WorkbookFixture.of(folder, underway(SITE, 20, 10, 20))
                .edit(book -> {
                    var header = Typist.find(book.getSheet("Daily Quantities"), Field.QUANTITY_LEFT.label());
                    Typist.put(Typist.at(header.getSheet(), header.getRowIndex() + 1, header.getColumnIndex()), 60);
                });
        assertThat(Buyer.totalToOrder(fixture.plan())).isEqualTo(30);
        assertThat(Buyer.said(fixture.set(Setting.STATUS_DATE, 15).type("A", Field.REMAINING, 15)))
                .anyMatch(note -> note.contains("The Quantity left of Blocks for A is the same"));
    }

    @Test
    void withNoCountStockIsWhatCameLessWhatWasUsed() {
        Plan plan = Forms.plan(underway(SITE, 20, 4, 16)
                .with(TableKind.MATERIALS, GOODS, "Blocks|25")
                .with(TableKind.PLACED, "Blocks|0|25|PO-1\nBlocks|3|25|PO-2|25"));
        assertThat(plan.site().materials().get(0).stock()).isEqualTo(BigFraction.of(50 - 20));
        assertThat(Buyer.warnings(plan)).singleElement().asString().contains("is blank, so it was taken as 30");
    }

    @ParameterizedTest
    @CsvSource({"15, 20", "35, 0"})
    void stockThatHasGoneMissingIsBoughtAndSaidToPassTheBill(int count, int over) {
        Weeks weeks = new Weeks();
        weeks.plan(SITE.with(TableKind.ACTIVITIES, WORK, "A|20").with(TableKind.MATERIALS, GOODS, "Blocks|25|60"));
        Plan plan = weeks.plan(underway(SITE, 20, 5, 15).with(TableKind.MATERIALS, GOODS, "Blocks|25|" + count));
        assertThat(plan.balances().get(0).over()).isEqualTo(BigFraction.of(over));
        assertThat(Buyer.warnings(plan).stream().anyMatch(note -> note.contains("pass the bill")))
                .isEqualTo(over > 0);
    }

    @Test
    void goodsThatGoBackAreBoughtAgain() {
        Form form = SITE.with(TableKind.ACTIVITIES, WORK, "A|20");
        assertThat(Buyer.totalToOrder(Forms.plan(form.with(TableKind.PLACED, "Blocks|2|25|PO-1\nBlocks|4|-5|R-1"))))
                .isEqualTo(100 - 30 - 20);
        assertThat(Buyer.totalToOrder(Forms.plan(form.with(TableKind.PLACED, "Blocks|4|-5|R-1"))))
                .isEqualTo(100 - 25);
    }

    @Test
    void aMaterialThatIsRespacedKeepsItsOrders() {
        Weeks weeks = new Weeks();
        Form form = SITE.with(Setting.STATUS_DATE, "0")
                .with(TableKind.ACTIVITIES, WORK, "A|20")
                .with(TableKind.QUANTITIES, "A|Block 140|100");
        List<OrderLine> lines = weeks.plan(form.with(TableKind.MATERIALS, GOODS, "Block 140|25|30"))
                .lines();
        assertThat(weeks.plan(form.with(TableKind.MATERIALS, GOODS, "block140|25|30"))
                        .lines())
                .isEqualTo(lines);
    }

    @Test
    void workCannotHaveUsedMoreThanTheSiteHad() {
        Form stood = underway(SITE, 20, 38, 2).with(TableKind.PLACED, "Blocks|0|92|PO-1");
        assertThat(daysToGo(stood.with(TableKind.MATERIALS, GOODS, "Blocks|25|2")))
                .isEqualTo("5 5");
        assertThat(daysToGo(stood.with(TableKind.PLACED, "Blocks|0|96|PO-1")
                        .with(TableKind.MATERIALS, GOODS, "Blocks|25|2")))
                .isEqualTo("3 3");
        // More went than the days suppose: that is loss, and not progress.
        assertThat(daysToGo(stood.with(TableKind.PLACED, "Blocks|0|100|PO-1")
                        .with(TableKind.MATERIALS, GOODS, "Blocks|25|2")))
                .isEqualTo("2.5 2.5");
        // Receipts that begin after the work did are not all that the site had.
        assertThat(daysToGo(stood.with(TableKind.PLACED, "Blocks|30|20|PO-1")
                        .with(TableKind.MATERIALS, GOODS, "Blocks|25|2")))
                .isEqualTo("2.5 2.5");
    }
}
