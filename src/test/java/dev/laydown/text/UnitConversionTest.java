package dev.laydown.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.laydown.model.Exact;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitConversionTest {
    @ParameterizedTest
    @CsvSource({
        "kg,Tonnes,0.001",
        "MT,kgs,1000",
        "mm,RMT,0.001",
        "R.M.,metres,1",
        "litres,m³,0.001",
        "cu.m,㎥,1",
        "100 sq m,m2,100",
        "1000 Nos,EA,1000",
        "bags,Bag,1",
        "'',t,1",
        "cy,cft,27"
    })
    void unitsOfOneKindConvert(String from, String to, String factor) {
        assertThat(Units.factor(from, to)).contains(Exact.of(factor));
    }

    @ParameterizedTest
    @CsvSource({"m2,m3", "m,m2", "t,m3", "bag,kg", "pallet,no", "100 m2,m"})
    void othersDoNot(String from, String to) {
        assertThat(Units.factor(from, to)).isEmpty();
    }
}
