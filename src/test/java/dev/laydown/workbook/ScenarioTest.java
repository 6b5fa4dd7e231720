package dev.laydown.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.laydown.app.service.Planner;
import dev.laydown.fixture.Forms;
import dev.laydown.fixture.TypedBook;
import dev.laydown.fixture.Typist;
import dev.laydown.fixture.WorkbookFixture;
import dev.laydown.model.CalendarDay;
import dev.laydown.model.Status;
import dev.laydown.report.Plan;
import dev.laydown.report.advice.CashFlow;
import dev.laydown.report.wording.ActionWords;
import dev.laydown.report.wording.AdviceWords;
import dev.laydown.search.Choices;
import dev.laydown.search.Effort;
import dev.laydown.weekly.progress.Memory;
import dev.laydown.weekly.progress.PlanRequest;
import dev.laydown.weekly.progress.SavedPlan;
import dev.laydown.weekly.progress.Scenario;
import dev.laydown.weekly.progress.Variant;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.Setting;
import dev.laydown.workbook.layout.TableKind;
import dev.laydown.workbook.template.Form;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What-ifs, rival quotes and the money of a plan, through the workbook. */
class ScenarioTest {
    private static final List<Field> GOODS = List.of(
            Field.MATERIAL,
            Field.UNIT,
            Field.MAXIMUM,
            Field.LEAD_TIME,
            Field.SUPPLIER,
            Field.UNIT_PRICE,
            Field.LOAD_GROUP);
    private static final Form SITE = Forms.SMALL
            .with(Setting.START_DATE, "2027-03-22")
            .with(Setting.CURRENCY, "$")
            .with(Setting.CARRYING_RATE, "0")
            .with(TableKind.MATERIALS, GOODS, "Steel | t | 6 | 2 | Mill | 200");

    @TempDir
    Path folder;

    private Plan plan(Form form) {
        return WorkbookFixture.of(folder, form).plan();
    }

    private static Scenario.Figures first(Plan plan) {
        return plan.advice().scenarios().get(0).figures().orElseThrow();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "; YARD_CAPACITY; 4",
                "; CARRYING_RATE; 50 %",
                "Steel; UNIT_PRICE; 250",
                "Steel; SHELF_LIFE; 1",
                "Steel; MAXIMUM; 3",
                "B; DURATION; 7",
                "C; NOT_BEFORE; 20"
            })
    void aScenarioIsWhatTypingItsChangeWouldGive(String item, String input, String value) {
        String label = item == null
                ? Setting.valueOf(input).label()
                : Field.valueOf(input).label();
        Plan before = plan(SITE);
        WorkbookFixture site = WorkbookFixture.of(
                folder, SITE.with(TableKind.WHAT_IF, "Try |" + Objects.toString(item, "") + "|" + label + "|" + value));
        Plan asked = site.plan();
        Plan typed = (item == null
                        ? site.set(Setting.valueOf(input), value)
                        : site.type(item, Field.valueOf(input), value))
                .plan();

        assertThat(asked.orders()).isEqualTo(before.orders());
        assertThat(first(asked))
                .isEqualTo(typed.advice().figures())
                .isNotEqualTo(before.advice().figures());
    }

    @Test
    void aColumnThatTheTableLacksCanBeChanged() {
        WorkbookFixture site = new WorkbookFixture(folder.resolve("bare.xlsx"))
                .write(TypedBook.SITE
                        .with("Daily Quantities", "Activity|Material|Total\nF1|Rebar|2")
                        .with("What If", "Scenario|Item|Input|Value\nLate|F1|Not before|11\n|Rebar|Unit price|10")
                        .bytes());
        Plan plan = site.plan();
        assertThat(first(plan).finish().number()).isEqualTo(plan.network().finish() + 10);
        assertThat(first(plan).goods()).isEqualTo(BigFraction.of(20));
    }

    @Test
    void aLaterStartTakesASchedulersDatesWithIt() {
        Plan plan = plan(SITE.with(
                        TableKind.ACTIVITIES,
                        List.of(Field.ID, Field.START, Field.FINISH),
                        "A | 2027-03-22 | 2027-03-25\nB | 2027-04-12 | 2027-04-15\nC | 2027-04-19 | 2027-04-22")
                .with(TableKind.HOLIDAYS, "2027-05-03")
                .with(TableKind.WHAT_IF, "Later | | Start date | 2027-04-05"));
        assertThat(first(plan).finish())
                .isEqualTo(new CalendarDay(plan.network().finish(), Optional.of(LocalDate.of(2027, 5, 7))));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "Stell | Unit price | 1; B4; Steel",
                "Steel | Colour | red; C4; no column",
                "| Yard capacty | 1; C4; Yard capacity",
                "Steel | Lead time | soon; D4; soon",
                "| Gate limit | many; D4; many"
            })
    void whatNamesNothingRealIsAProblemWithItsCell(String row, String cell, String words) {
        assertThat(WorkbookFixture.of(folder, SITE.with(TableKind.WHAT_IF, "Try |" + row))
                        .problems())
                .singleElement()
                .asString()
                .contains("What If!" + cell, words);
    }

    @Test
    void scenariosArePlannedOnceWhileNothingChanges() {
        WorkbookFixture site =
                WorkbookFixture.of(folder, SITE.with(TableKind.WHAT_IF, "Dear | Steel | Unit price | 250"));
        site.plan();
        PlanRequest request = site.inputs().request();
        SavedPlan saved = request.memory().shown().orElseThrow();
        Scenario real = saved.scenarios().get(0);
        Scenario.Figures marked =
                plan(SITE.with(Setting.YARD_CAPACITY, "4")).advice().figures();
        SavedPlan planted = new SavedPlan(
                saved.digests(),
                saved.calendar(),
                saved.works(),
                saved.stocks(),
                saved.lines(),
                saved.rushes(),
                List.of(new Scenario(real.name(), real.kind(), "", real.digests(), Optional.of(marked))),
                saved.run());
        PlanRequest again = new PlanRequest(
                request.site(),
                request.choices(),
                request.counts(),
                request.placed(),
                new Memory(
                        List.of(planted),
                        0,
                        request.memory().history(),
                        request.memory().lastId()),
                request.places());

        for (String price : List.of("250", "260")) {
            List<Variant> asked = new WorkbookFile(WorkbookFixture.of(
                                    folder, SITE.with(TableKind.WHAT_IF, "Dear | Steel | Unit price | " + price))
                            .file())
                    .variants();
            assertThat(first(Planner.plan(again, asked, Choices.NONE, Effort.usual()))
                            .equals(marked))
                    .isEqualTo(price.equals("250"));
        }
    }

    @Test
    void aRivalWhoCanDeliverInTimeIsAWayOut() {
        Plan plan = plan(SITE.with(Setting.STATUS_DATE, "0").with(TableKind.QUOTES, "Steel | Stockist | | | 210 | 0"));
        assertThat(plan.status()).isEqualTo(Status.SHORTAGE);
        assertThat(AdviceWords.remedies(plan).get(0).toString())
                .contains("Buy Steel from Stockist.", "whole cost of $5,440");
    }

    @Test
    void aRivalForPartOfALoadGroupBringsThatOnTrucksOfItsOwn() {
        Plan plan = plan(SITE.with(Setting.YARD_CAPACITY, "99")
                .with(TableKind.MATERIALS, GOODS, "Steel | t | | 2 | Mill | 200 | Bars\nMesh | t | | 2 | | 100 | Bars")
                .with(TableKind.TRUCKS, "Bars | 20 | 100")
                .with(TableKind.QUANTITIES, "A | Steel | 8\nB | Mesh | 8")
                .with(TableKind.QUOTES, "Mesh | Weaver | | | 90"));
        assertThat(plan.replay().wholeCost()).isEqualTo(BigFraction.of(1600 + 800 + 100));
        assertThat(first(plan).wholeCost()).isEqualTo(BigFraction.of(1600 + 720 + 200));
    }

    @Test
    void aTruckThatIsLargeAndEarlyForItsPriceSaysSoAndIsNotCutOnceItIsPlaced() {
        WorkbookFixture site = WorkbookFixture.of(
                folder,
                SITE.with(Setting.YARD_CAPACITY, "99")
                        .with(TableKind.MATERIALS, GOODS, "Steel | t | 20 | 2 | Mill | 200")
                        .with(TableKind.TRUCKS, "Steel | 20 | 100")
                        .with(TableKind.ACTIVITIES, "A | Wait | 30\nB | Walls | 4 | A")
                        .with(TableKind.QUANTITIES, "B | Steel | 17")
                        .with(TableKind.QUOTES, "Steel | Mill | 20 | | 160\nSteel | Mill | | 2027-03-26 | 210"));
        Plan plan = site.plan();
        assertThat(new ActionWords(plan).why(plan.actions().get(0)))
                .endsWith(
                        "Bought ahead of the price rise on Fri 26 Mar, which saves $1,000. Reaches the price break at a load of 20, which saves $800.");
        assertThat(site.edit(book -> Typist.answer(book, "Place", "PO-1"))
                        .type("A", Field.DURATION, 31)
                        .plan()
                        .actions())
                .isEmpty();
    }

    @Test
    void moneyIsDueAfterItsPaymentDaysAndPlacingAnOrderChangesNoTotal() {
        WorkbookFixture site = WorkbookFixture.of(folder, SITE.with(TableKind.SUPPLIERS, "Mill | 45"));
        for (int run = 0; run < 2; run++) {
            Plan plan = site.plan();
            assertThat(site.column("Cash Flow", "Month").get(0)).isEqualTo("May 2027");
            assertThat(CashFlow.of(plan.site(), plan.book().all()))
                    .extracting(CashFlow::total, CashFlow::placed)
                    .containsExactly(tuple(BigFraction.of(24 * 200 + 400), BigFraction.of(run * 1300)));
            site.edit(book -> Typist.typeOnOrder(book, 0, Field.PO_NUMBER, "PO-1"));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "Mill | ; Steel | Mill | 5 | | 190; No price is given",
                "| 200; Steel | Mill | | | 190; no Supplier",
                "Mill | 200; Steel | Mill | | | 190 / Steel | Mill | | | 180; same load and day"
            })
    void quotesThatLeaveThePriceOpenAreAProblem(String terms, String quotes, String words) {
        assertThat(Forms.problems(SITE.with(TableKind.MATERIALS, GOODS, "Steel | t | 6 | 2 |" + terms)
                        .with(TableKind.QUOTES, quotes.replace(" / ", "\n"))))
                .singleElement()
                .asString()
                .contains(words);
    }
}
