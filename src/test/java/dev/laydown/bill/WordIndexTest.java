package dev.laydown.bill;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordIndexTest {
    private static boolean fits(String phrase, String text) {
        return new WordIndex(List.of(phrase)).fitting(text).findAny().isPresent();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            block         | 140 mm BLOCKWORK
            bar 16mm      | 16 MM high-yield bars
            400x700       | Duct 400 X 700
            cable 2.5     | Cables, 2,50 mm²
            D16           | HD-16
            C30           | Concrete C30/37
            1200 pipe     | Pipe, 1,200 dia
            12            | Bars of 10,12,16 mm
            철근 D10      | 이형 철 근 SD400 D10
            wall_100mm    | IFC_wall_100mm 100
            type B        | Block, type B
            """)
    void everyWordInAnyOrderFits(String phrase, String text) {
        assertThat(fits(phrase, text)).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            16mm          | Bar 116mm
            16mm          | 16 bars of 20mm
            400x700       | Duct 700x400
            400           | Duct 400x700
            cable 2       | Cable 2.5 mm2
            cable 5       | Cable 2.5 mm2
            pipe 2        | Pipe 1/2 inch
            1:2:4         | Concrete 1:4:2
            D16           | Solid 16
            type B        | Block, type A
            bar mesh      | Bar
            ?             | Bar?
            """)
    void aNumberMustBeWholeAndNoWordMissing(String phrase, String text) {
        assertThat(fits(phrase, text)).isFalse();
    }

    @Test
    void agreesWithLookingForEachWord() {
        Random random = new Random(1);
        List<String> words = List.of("bar", "rebar", "block", "blockwork", "work", "16", "116", "1", "2.5", "25");
        IntFunction<List<String>> some = count ->
                random.ints(count, 0, words.size()).mapToObj(words::get).toList();
        List<List<String>> phrases =
                IntStream.range(0, 60).mapToObj(k -> some.apply(1 + k % 3)).toList();
        WordIndex index = new WordIndex(
                phrases.stream().map(phrase -> String.join(" ", phrase)).toList());
        for (int n = 0; n < 300; n++) {
            List<String> text = some.apply(4);
            int[] expected = IntStream.range(0, phrases.size())
                    .filter(k -> phrases.get(k).stream()
                            .allMatch(word -> text.stream()
                                    .anyMatch(held -> word.matches("\\d.*") ? held.equals(word) : held.contains(word))))
                    .toArray();
            assertThat(index.fitting(String.join(" ", text)).toArray())
                    .as("%s", text)
                    .isEqualTo(expected);
        }
    }
}
