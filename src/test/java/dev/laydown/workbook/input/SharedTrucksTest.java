package dev.laydown.workbook.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.laydown.model.Material;
import dev.laydown.model.Truck;
import java.time.DayOfWeek;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Materials that share their trucks. */
class SharedTrucksTest {
    private static Pasted site(String materials, String trucks) {
        return new Pasted("A", "ID|Duration\nA|4")
                .sheet("Daily Quantities", "Activity|Material|Total\nA|X|10")
                .tables(("Material|Load group|" + materials + "//Material|Up to|Cost|Minimum load/" + trucks)
                        .replace('/', '\n'));
    }

    @Test
    void membersTakeTheGroupsTrucksAndTerms() {
        List<Material> read = site(
                        "Load per unit|Supplier|Delivery days|Deliveries per day|Maximum order/X|Lorry|1.5||Mon/Y|lorry|0.025|Acme||2/Z||||||5",
                        "Lorry|10|90|4/|5|50")
                .site()
                .materials();
        assertThat(read).extracting(Material::loadGroup).containsExactly("Lorry", "Lorry", "");
        assertThat(read)
                .extracting(material -> material.sizes().maximum().intValue())
                .containsExactly(6, 400, 5);
        assertThat(read.subList(0, 2)).allSatisfy(material -> {
            assertThat(material.sizes().trucks())
                    .containsExactly(new Truck(BigFraction.of(10), BigFraction.of(90), BigFraction.of(4)));
            assertThat(material.sourcing().supplier()).isEqualTo("Acme");
            assertThat(material.sourcing().deliveryDays()).containsExactly(DayOfWeek.MONDAY);
            assertThat(material.deliveriesPerDay()).isEqualTo(2);
        });
        assertThat(read.get(2).sizes().trucks()).extracting(Truck::cost).containsExactly(BigFraction.of(50));
    }

    @Test
    void aGroupMayBeNamedAfterAMaterialAndMakeUpAMinimumLoadTogether() {
        assertThat(site("Maximum order/X||3/Y|X|3", "X|10|90|5").site().materials())
                .extracting(Material::loadGroup)
                .containsExactly("X", "X");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "Supplier/X|G|Acme/Y|G|Bolt; G|10|90; C7; C6",
                "Delivery days/X|G|Mon/Y|G|Tue; G|10|90; C7; C6",
                "Deliveries per day/X|G|1/Y|G|2; G|10|90; C7; C6",
                "Stored/X|G/Y|G|No; G|10|90; B7; C7",
                "Unit/X|Lorry/Y|Lorry; Lory|10|90; A10; Did you mean \"Lorry\"",
                "Unit/X|G/Y|G; Y|10|90; A10; Load group G",
                "Load per unit/X|G/Y|G|11; G|10|90; A7; B10",
                "Minimum order/X|G/Y|G|11; G|10|90; C7; B10",
                "Maximum order/X|G|2/Y|G|2; G|10|90|12; D10; B10",
                "Maximum order/X||3; X|10|90|5; D9; A6",
                "Maximum order|Unit/X|||t; X|10|90; C6; Maximum order is missing"
            })
    void aProblemNamesItsCells(String materials, String trucks, String cell, String other) {
        assertThat(site(materials, trucks).problem())
                .startsWith("Site Conditions!" + cell + ":")
                .contains(other);
    }

    @Test
    void unlikeUnitsWithNoLoadPerUnitAreQuestioned() {
        assertThat(site("Unit/X|G|t/Y|G|bag", "G|10|90").problem()).contains("C7", "1 bag", "Load per unit");
    }

    @Test
    void aTruckWithNoMaterialIsNeverDroppedInSilence() {
        assertThat(site("Maximum order/X||20", "X|10|90/|20|150")
                        .site()
                        .materials()
                        .get(0)
                        .sizes()
                        .trucks())
                .hasSize(2);
        assertThat(site("Maximum order/X||10/Y||10", "X|10|90/|20|150/Y|10|90").warnings())
                .singleElement()
                .asString()
                .contains("B11: This truck was not used");
    }
}
