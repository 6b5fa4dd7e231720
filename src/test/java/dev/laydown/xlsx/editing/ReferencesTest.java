package dev.laydown.xlsx.editing;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReferencesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            A1+$B$2*C$3-$D4                  | B3+$B$2*D$3-$D6
            SUM(A1:B2,C:D,$E:$E,5:6)         | SUM(B3:C4,D:E,$E:$E,7:8)
            'Q1 ''A1'''!A1+Q1x!B2+[1]Log!C3  | 'Q1 ''A1'''!B3+Q1x!C4+[1]Log!D5
            LOG10(A1)&"B2 ""C3"" "&자재A1     | LOG10(B3)&"B2 ""C3"" "&자재A1
            T1x[[#This Row],[Q1]]*1.5E10+A1  | T1x[[#This Row],[Q1]]*1.5E10+B3
            """)
    void onlyReferencesMove(String formula, String copied) {
        assertThat(References.copied(formula, 2, 1)).isEqualTo(copied);
    }
}
