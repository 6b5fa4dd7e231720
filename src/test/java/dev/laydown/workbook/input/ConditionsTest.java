package dev.laydown.workbook.input;

import static dev.laydown.fixture.Forms.problems;
import static dev.laydown.fixture.Forms.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import dev.laydown.fixture.Forms;
import dev.laydown.fixture.Typist;
import dev.laydown.fixture.WorkbookFixture;
import dev.laydown.model.Closure;
import dev.laydown.model.Logistics;
import dev.laydown.model.Material;
import dev.laydown.model.MoveRules;
import dev.laydown.model.Moves;
import dev.laydown.model.Places;
import dev.laydown.model.Site;
import dev.laydown.model.Sourcing;
import dev.laydown.model.Status;
import dev.laydown.model.Yard;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.Setting;
import dev.laydown.workbook.layout.TableKind;
import dev.laydown.workbook.template.Building;
import dev.laydown.workbook.template.Form;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A real site's conditions: suppliers, delivery days, ready-mix, yards and closures. */
class ConditionsTest {
    /** Day 1 is a Monday, so 6 and 7 March are the weekend between days 5 and 6. */
    private static final Form DATED = Forms.SMALL.with(Setting.START_DATE, "2027-03-01");

    private static final Form MILL = steel(Field.SUPPLIER, "Mill");

    @TempDir
    Path folder;

    private static Form steel(Field field, String typed) {
        return steel(List.of(field), typed);
    }

    private static Form steel(List<Field> fields, String typed) {
        return DATED.with(
                TableKind.MATERIALS,
                Stream.concat(Stream.of(Field.MATERIAL, Field.UNIT, Field.MAXIMUM), fields.stream())
                        .toList(),
                "Steel | t | 6 | " + typed);
    }

    private static Material material(Form form) {
        return Forms.site(form).materials().get(0);
    }

    private static List<Integer> capacities(Form form, int yard) {
        Yard read = Forms.site(form).logistics().yards().get(yard);
        return IntStream.rangeClosed(0, 7)
                .mapToObj(day -> read.capacityOn(day).intValue())
                .toList();
    }

    @Test
    void aWorkbookThatUsesNoneOfThemReadsAsBefore() {
        Site site = Forms.site(Forms.SMALL);
        assertThat(site.logistics()).isEqualTo(Logistics.ofYard(BigFraction.of(12)));
        assertThat(site.moving()).isEqualTo(MoveRules.FREE);
        assertThat(site.materials().get(0).sourcing()).isEqualTo(Sourcing.NONE);
        assertThat(warnings(Forms.SMALL)).isEmpty();
    }

    @Test
    void theSettingsReachTheSite() {
        Site site = Forms.site(DATED.with(Setting.GATE_LIMIT, "3 loads")
                .with(Setting.MOVES, "careful")
                .with(Setting.MOVE_COST, "$25")
                .with(Setting.LATE_DAY_COST, "$2,000")
                .with(Setting.SITE_ADDRESS, "12 Mill Lane"));
        assertThat(site.logistics().gateLimit()).hasValue(3);
        assertThat(site.moving().moves()).isEqualTo(Moves.CAREFUL);
        assertThat(site.moveCost()).isEqualTo(BigFraction.of(25));
        assertThat(site.lateDayCost()).isEqualTo(BigFraction.of(2000));
        assertThat(site.labels().address()).isEqualTo("12 Mill Lane");
    }

    @Test
    void noneIsAChoiceOfMovesAndNoBlank() {
        Form none = DATED.with(Setting.MOVES, "None").with(Setting.MOVE_COST, "25");
        assertThat(Forms.site(none).moving().moves()).isEqualTo(Moves.NONE);
        assertThat(warnings(none)).singleElement().asString().startsWith("[25] Move cost has no effect");
        assertThat(WorkbookFixture.of(folder, none)
                        .edit(book -> Typist.find(conditions(book), "Moves").setCellValue("Move"))
                        .problems())
                .singleElement()
                .asString()
                .contains("Did you mean \"Moves\"?");
    }

    @ParameterizedTest
    @CsvSource({"850", "$850/t", "850 per tonne"})
    void aPriceMayNameItsUnit(String typed) {
        assertThat(material(steel(Field.UNIT_PRICE, typed)).sourcing().unitPrice())
                .contains(BigFraction.of(850));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            UNIT_PRICE    | 0.85 per m3 | is per m3, but the material's Unit is t
            UNIT_PRICE    | -1          | is negative
            DELIVERY_DAYS | 3           | go under Lead time
            DELIVERY_DAYS | Sat, Sun    | has no day on which the site works
            STORED        | sometimes   | is neither Yes nor No
            YARD          | Shed        | is not in the Yards table
            """)
    void aMistakeInAMaterialNamesItsCell(Field field, String typed, String fault) {
        assertThat(problems(steel(field, typed)))
                .singleElement()
                .asString()
                .startsWith("[" + typed + "] ")
                .contains(fault);
    }

    @Test
    void deliveryDaysNeedAStartDateUnlessTheyAreEveryWorkingDay() {
        assertThat(problems(steel(Field.DELIVERY_DAYS, "Mon, Wed").with(Setting.START_DATE, "")))
                .singleElement()
                .asString()
                .startsWith("[Mon, Wed] ")
                .contains("needs a Start date");
        Form daily = steel(Field.DELIVERY_DAYS, "daily").with(Setting.START_DATE, "");
        assertThat(material(daily).sourcing().deliveryDays()).isEmpty();
        assertThat(warnings(daily)).isEmpty();
    }

    @Test
    void aDeliveryDayOnWhichNobodyWorksIsNamed() {
        Form form = steel(Field.DELIVERY_DAYS, "Tue, Sat");
        assertThat(material(form).sourcing().deliveryDays()).containsExactly(DayOfWeek.TUESDAY);
        assertThat(warnings(form)).singleElement().asString().startsWith("[Tue, Sat] The site does not work on Sat,");
    }

    @Test
    void whatIsNotStoredNeedsNoYardAndHasNoLimitOnLoadsUnlessOneIsTyped() {
        Form form = steel(Field.STORED, "No").with(Setting.YARD_CAPACITY, "");
        assertThat(material(form).deliveriesPerDay()).isEqualTo(Material.NO_LIMIT);
        assertThat(warnings(form)).isEmpty();
        assertThat(WorkbookFixture.of(folder, form).plan().status()).isEqualTo(Status.OK);
        assertThat(warnings(form.with(Setting.YARD_STUDY, "Yes")))
                .singleElement()
                .asString()
                .contains("no yard to study");
        assertThat(material(steel(List.of(Field.STORED, Field.DELIVERIES), "No | 4"))
                        .deliveriesPerDay())
                .isEqualTo(4);
    }

    @Test
    void eachCellAboutStoringWhatIsNotStoredIsNamed() {
        List<Field> fields =
                List.of(Field.STORED, Field.SPACE, Field.SAFETY_DAYS, Field.STOCK, Field.HOLDING_COST, Field.YARD);
        assertThat(warnings(steel(fields, "No | 2 | 3 | 4 | 0 | Shed")))
                .extracting(warning -> warning.substring(0, warning.indexOf(" was not used")))
                .containsExactly(
                        "[2] Space per unit",
                        "[3] Safety days",
                        "[4] Stock on hand",
                        "[Shed] Yard",
                        "[12] Yard capacity");
    }

    @Test
    void aYardChangesOnDatesOrDayNumbersInAnyOrder() {
        assertThat(capacities(DATED.with(TableKind.YARDS, "Main yard | 2027-03-08 | 0\n | day 3 | 8"), 0))
                .containsExactly(12, 12, 12, 8, 8, 8, 0, 0);
    }

    @Test
    void onADayOffAYardShrinksBeforeItAndGrowsAfterIt() {
        assertThat(capacities(DATED.with(TableKind.YARDS, " | 2027-03-06 | 8"), 0))
                .containsExactly(12, 12, 12, 12, 12, 8, 8, 8);
        assertThat(capacities(DATED.with(TableKind.YARDS, " | 2027-03-06 | 20"), 0))
                .containsExactly(12, 12, 12, 12, 12, 12, 20, 20);
        assertThat(capacities(DATED.with(TableKind.YARDS, " | 2027-03-06 | 5\n | 2027-03-07 | 20"), 0))
                .containsExactly(12, 12, 12, 12, 12, 5, 20, 20);
    }

    @Test
    void aNamedYardHasNoRoomBeforeItsFirstRow() {
        Form form = steel(Field.YARD, "dry  STORE").with(Setting.YARD_CAPACITY, "");
        Form later = form.with(TableKind.YARDS, "Dry store | 4 | 9");
        assertThat(material(later).yard()).isEqualTo(1);
        assertThat(capacities(later, 1)).containsExactly(0, 0, 0, 0, 9, 9, 9, 9);
        assertThat(warnings(later)).isEmpty();
        assertThat(warnings(form.with(TableKind.YARDS, "Dry store | 2027-03-01 | 9")))
                .singleElement()
                .asString()
                .contains("opens on day 1");
    }

    @Test
    void theMainYardMayStartInTheTable() {
        Form form = DATED.with(Setting.YARD_CAPACITY, "");
        assertThat(capacities(form.with(TableKind.YARDS, " | | 9"), 0)).containsOnly(9);
        assertThat(problems(form.with(TableKind.YARDS, " | 3 | 9")))
                .singleElement()
                .asString()
                .contains("Yard capacity is missing", "at the start");
    }

    @Test
    void aYardThatHoldsNothingIsNamed() {
        assertThat(warnings(DATED.with(TableKind.YARDS, "Shed | | 9")))
                .singleElement()
                .asString()
                .startsWith("[9] Capacity was not used, as no material is stored in Shed.");
    }

    @Test
    void closuresKeepTheirWorkingDaysAndTheSuppliersSpelling() {
        assertThat(Forms.site(MILL.with(TableKind.CLOSURES, """
                        MILL | 2027-03-06 | 2027-03-14
                             | 2          | 2
                        Site | 3          | 2027-03-04
                        """)).logistics().closures())
                .containsExactly(new Closure("Mill", 6, 10), new Closure("", 2, 2), new Closure("", 3, 4));
    }

    @Test
    void aClosureOfDaysOffAloneIsNamed() {
        assertThat(warnings(MILL.with(TableKind.CLOSURES, "Mill | 2027-03-06 | 2027-03-07")))
                .singleElement()
                .asString()
                .contains("holds no working day");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            CLOSURES ; Mill | 9 | 8                   ; [8]    ; is before the Closed from
            CLOSURES ; Mill | 2027-03-07 | 2027-03-06 ; [      ; is before the Closed from
            CLOSURES ; Mil | 8 | 9                    ; [Mil]  ; Did you mean "Mill"?
            CLOSURES ; Mill | 8                       ; []     ; Closed to is missing
            CLOSURES ; Mill                           ; []     ; Closed from is missing
            CLOSURES ; Mill | soon | 9                ; [soon] ; is neither a date nor
            YARDS    ; | | 9                          ; [9]    ; differs from the 12 in B4
            YARDS    ; | 6 | 9 // | 2027-03-08 | 7    ; [7]    ; is for the same yard and day
            YARDS    ; Shed                           ; []     ; Capacity is missing
            YARDS    ; | 3 | -1                       ; [-1]   ; is negative
            """)
    void aMistakeInATableNamesItsCell(TableKind table, String rows, String cell, String fault) {
        assertThat(problems(MILL.with(table, rows.replace("//", "\n"))))
                .singleElement()
                .asString()
                .startsWith(cell)
                .contains(fault);
    }

    @Test
    void capacityIsATrucksSizeAndAYardsToo() {
        Site site = WorkbookFixture.of(folder, DATED.with(TableKind.YARDS, " | 3 | 8"))
                .edit(book -> Typist.find(conditions(book), "Up to").setCellValue("Capacity"))
                .site();
        assertThat(site.materials().get(0).sizes().trucks().get(0).upTo()).isEqualTo(BigFraction.of(6));
        assertThat(site.logistics().yards().get(0).changes()).containsExactly(new Yard.Change(3, BigFraction.of(8)));
    }

    @Test
    void aMisspeltHeaderDoesNotHideItsTable() {
        assertThat(besideTheSettings("Supplier | Closd from | Closed to", "Mill | 8 | 9")
                        .problems())
                .singleElement()
                .asString()
                .startsWith("Site Conditions!U6: The Closures table has no column named Closed from.");
    }

    @Test
    void aTableOfFromAndToIsClosuresOnlyWhereItNamesSuppliers() {
        assertThat(besideTheSettings("Supplier | From | To", "Mill | 8 | 9")
                        .site()
                        .logistics()
                        .closures())
                .containsExactly(new Closure("Mill", 8, 9));
        assertThat(besideTheSettings("Phase | Start | End", "Frame | 8 | 9").problems())
                .singleElement()
                .asString()
                .contains("This table of dates is not read");
    }

    @Test
    void rowsAreNotTakenForTheWholeSiteInSilence() {
        assertThat(besideTheSettings("Material | Closed from | Closed to", "Steel | 8 | 9")
                        .problems())
                .singleElement()
                .asString()
                .startsWith("Site Conditions!T7: A closure is of a supplier or of the site");
        assertThat(besideTheSettings("Place | From | Capacity", "Shed | 8 | 9").problems())
                .singleElement()
                .asString()
                .contains("Yards | Place | Ignore");
    }

    private WorkbookFixture besideTheSettings(String... rows) {
        return WorkbookFixture.of(folder, MILL).edit(book -> {
            for (int row = 0; row < rows.length; row++) {
                String[] cells = rows[row].split(" \\| ", -1);
                for (int column = 0; column < cells.length; column++) {
                    Typist.put(Typist.at(conditions(book), 5 + row, 19 + column), cells[column]);
                }
            }
        });
    }

    private static Sheet conditions(Workbook book) {
        return book.getSheet("Site Conditions");
    }

    @Test
    void adviceCanPointAtEachCell() {
        WorkbookFixture clinic = WorkbookFixture.of(folder, Building.FORM);
        Places places = clinic.inputs().request().places();
        Map<String, String> conditions = clinic.cells("Site Conditions");
        assertThat(List.of(
                        places.of(Places.Topic.YARD_CAPACITY, 1),
                        places.of(Places.Topic.YARD_CHANGE, 0),
                        places.of(Places.Topic.GATE_LIMIT, 0),
                        places.of(Places.Topic.MOVES, 0),
                        places.of(Places.Topic.DELIVERY_DAYS, 3),
                        places.of(Places.Topic.CLOSURE, 1),
                        places.of(Places.Topic.CREW_AVAILABLE, 2)))
                .extracting(place -> conditions.get(place.cell()))
                .containsExactly("90", "50", "12", "Careful", "Mon-Thu", "2027-06-15", "1");
        assertThat(clinic.cells("Activities"))
                .containsEntry(places.of(Places.Topic.DEADLINE, 30).cell(), "2027-05-28");
    }
}
