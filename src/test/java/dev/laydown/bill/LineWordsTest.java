package dev.laydown.bill;

import static org.assertj.core.api.Assertions.assertThat;

import dev.laydown.model.Exact;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LineWordsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Ditto in beams       | 16 mm bars | 16 mm bars in beams
            -do-                 | 16 mm bars | 16 mm bars
            do. galvanised       | 16 mm bars | 16 mm bars galvanised
            〃                   | 철근 D10   | 철근 D10
            〃 D13               | 철근 D10   | 철근 D13
            Ditto, 20mm          | 16 mm bars | bars 20mm
            Ditto in 200mm slabs | 16 mm bars | 16 mm bars in 200mm slabs
            Door frames          | 16 mm bars | Door frames
            Do not scale         | 16 mm bars | Do not scale
            "Hilti" anchors      | 16 mm bars | "Hilti" anchors
            """)
    void aDittoBringsInTheLineBeforeButNotASizeThatItReplaces(String text, String before, String resolved) {
        assertThat(Ditto.resolve(text, new Ditto.Resolved(before, "")).text()).isEqualTo(resolved);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            3 pours   | 5 | 0 20 0 20 20
            2 Pours   | 5 | 0 0 30 0 30
            4 pours   | 2 | 30 30
            First day | 3 | 60 0 0
            last day  | 3 | 0 0 60
            Evenly    | 3 | 20 20 20
            """)
    void useOnPutsEachPourOnItsDay(String typed, int days, String daily) {
        assertThat(UseOn.parse(typed).orElseThrow().spread(BigFraction.of(60), days))
                .containsExactlyElementsOf(
                        Arrays.stream(daily.split(" ")).map(Exact::of).toList());
    }

    @Test
    void aFactorIsNumbersAndColumnsMultiplied() {
        assertThat(Factor.parse("Length * 0.00158")).contains(new Factor(Exact.of("0.00158"), List.of("Length")));
        assertThat(Factor.parse("1,58 x Box length (kg/m) / 1000"))
                .contains(new Factor(Exact.of("0.00158"), List.of("Box length (kg/m)")));
        assertThat(Factor.parse("1/8")).contains(new Factor(Exact.of("0.125"), List.of()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"=2*3", "1+1", "1/0", "0", "-2", "2 / Length", "Length *", "1,500", "12.5 per m2"})
    void nothingElseIsAFactor(String text) {
        assertThat(Factor.parse(text)).isEmpty();
    }
}
