package dev.laydown.workbook.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.laydown.model.Material;
import dev.laydown.model.Site;
import java.time.LocalDate;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables and cells as estimators and buyers write them. */
class OrdinaryFormsTest {
    private static final String TABLES = "Material|Unit|Maximum order\nRebar|t|20\n\nUp to|Cost\n20|100\n";

    private static Pasted site() {
        return new Pasted("1", "ID|Duration\n1|4");
    }

    private static Material material(String title, String cell) {
        return site().tables("Material|Unit|Maximum order|" + title + "\nRebar|t|20|" + cell + "\n\nUp to|Cost\n20|100")
                .site()
                .materials()
                .get(0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "Cost; 25만원; 250000",
                "Cost; 1억 2천만 원; 120000000",
                "Cost; 25만 5천원; 255000",
                "Cost; 2.5만; 25000",
                "Cost; 1,200만원; 12000000",
                "Cost; 3万円; 30000",
                "Cost; $1.5k; 1500",
                "Cost; 2 lakh; 200000",
                "Cost (천원); 250; 250000",
                "Cost ($'000); 2; 2000",
                "Cost (만원); 25만원; 250000",
                "Cost (KRW); 250; 250",
                "Cost; Free delivery; 0",
                "Cost; F.O.C.; 0",
                "Cost; included; 0",
                "Cost; 무료; 0"
            })
    void aTrucksPrice(String title, String cell, int amount) {
        Site read = site().tables(TABLES.replace("Cost\n20|100", title + "\n20|" + cell))
                .site();
        assertThat(read.materials().get(0).sizes().trucks().get(0).cost()).isEqualTo(BigFraction.of(amount));
    }

    @Test
    void aDeliveryThatIsOnlySometimesFreeIsAProblem() {
        assertThat(site().tables(TABLES.replace("|100", "|free over 10 t")).problem())
                .startsWith("Site Conditions!B9:");
    }

    @ParameterizedTest
    @CsvSource({
        "Lead time, 4 weeks, 20",
        "Lead time in weeks, 2, 10",
        "Lead time, 4-6 wks, 30",
        "Lead Time in days, 7, 7",
        "Lead time (calendar days), 28, 20",
        "Lead time in calendar days, 10, 8"
    })
    void aLeadTime(String title, String cell, int days) {
        assertThat(material(title, cell).leadTime()).isEqualTo(days);
    }

    @Test
    void unitsOfOneKindConvert() {
        assertThat(site().set("Yard capacity", "40000 kg")
                        .site()
                        .rules()
                        .logistics()
                        .yards()
                        .get(0)
                        .capacity())
                .isEqualTo(BigFraction.of(40));
        assertThat(material("Stock on hand (kg)", "2500").stock()).isEqualTo(BigFraction.of(5, 2));
        assertThat(material("Unit price", "$0.95/kg").sourcing().unitPrice()).contains(BigFraction.of(950));
        assertThat(site().tables(TABLES.replace("Cost\n20|100", "Cost|Unit\n20000|100|kg"))
                        .site()
                        .materials()
                        .get(0)
                        .sizes()
                        .trucks()
                        .get(0)
                        .upTo())
                .isEqualTo(BigFraction.of(20));
        assertThat(site().tables(TABLES.replace("Cost\n20|100", "Cost|Unit\n20|100|skip"))
                        .problem())
                .contains("is in skip");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1|2|3|4", "(1)|(2)|(3)|(4)", "-1|-2|-3|-4", "a|b|c|d", "①|②|③|④", "1|2|3|4=2x3"})
    void aRowOfColumnNumbersIsNoLine(String row) {
        assertThat(site().sheet("Daily Quantities", "Activity|Material|Unit|Qty\n" + row + "\n1|Rebar|t|10")
                        .toUse())
                .isEqualTo(10);
    }

    @Test
    void dataThatCountsUpIsALine() {
        assertThat(site().sheet("Daily Quantities", "Activity|Day 1|Day 2\n1|2|3")
                        .toUse())
                .isEqualTo(5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Total Station", "Total Lifting", "Trucks", "Holiday", "Materials"})
    void aCrewsNameIsAName(String name) {
        Pasted pasted = new Pasted("A", "ID|Duration|Crews\nA|4|Crane; " + name)
                .tables(TABLES + "\nCrew|Available\nCrane|1\n" + name + "\n\nHoliday");
        assertThat(pasted.site().activities().get(0).crews()).hasSize(2);
        assertThat(pasted.warnings()).isEmpty();
    }

    @Test
    void aSupplierOrMaterialMayHoldTheWordTotal() {
        assertThat(site().tables(TABLES.replace("Rebar", "Total Bond"))
                        .sheet(
                                "Daily Quantities",
                                "Activity|Qty|Supplier|Floor\n1|8|Total Steel|Ground\n1|8|Total Steel|First")
                        .toUse())
                .isEqualTo(16);
    }

    @Test
    void aTableOnItsOwnSheetTakesThePlaceOfAnEmptyOne() {
        Pasted pasted = site().sheet("Holidays", "Holiday\n2027-03-03");
        assertThat(pasted.tables(TABLES + "\nHoliday").site().date(3)).contains(LocalDate.of(2027, 3, 4));
        assertThat(pasted.tables(TABLES + "\nHoliday\n2027-05-03").problem())
                .startsWith("Holidays: This sheet and Site Conditions");
        assertThat(site().sheet("Holidays", "Date|What\n2027-03-03|Fair").problem())
                .contains("Holidays | Whole sheet | Holidays");
    }
}
