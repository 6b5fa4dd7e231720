package dev.laydown.workbook.input.bill;

import static org.assertj.core.api.Assertions.assertThat;

import dev.laydown.fixture.TypedBook;
import dev.laydown.model.Exact;
import dev.laydown.model.Usage;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuantityLinesTest {
    private static TypedBook typed(String rows) {
        return TypedBook.SITE.with("Daily Quantities", rows.replace("//", "\n"));
    }

    private static Usage first(TypedBook book) {
        return book.inputs().request().site().activities().get(1).usages().get(0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            Activity|Material|Unit|Qty//F2|Rebar|kg|2000//F2|Rebar|t|3                      ; F2 Rebar 5
            Activity|Material|Qty (kg)//F2|Rebar|2000//F2|Rebar|3 t                         ; F2 Rebar 5
            Activity|Material|Unit|Qty//F2|Cable|RMT|10//F2|Cable|mm|500                    ; F2 Cable 10.5
            Activity|Material|Qty//F2|Rebar|-2//F2|Rebar|12//F2|Rebar|(1)                   ; F2 Rebar 9
            Activity|Material|Unit|Qty//F2|Rebar|kg|2000//〃|ditto|-do-|1000                ; F2 Rebar 3
            Activity|Material|Qty//F2|Rebar|10//F1|Rebar|R.O.//M1|Rebar|Rate only           ; F2 Rebar 10
            Activity|Material|Qty|Waste//F2|Rebar|10|5 %//F2|Rebar|10                       ; F2 Rebar 20.5
            Activity|Material|Qty//F2|Rebar|2//F2|Rebar|2//F2|Rebar|2                       ; F2 Rebar 6
            Activity|Material|Qty//F2|Rebar|2//F1|none|30//Carried forward||2               ; F2 Rebar 2
            Activity|Description|Material|Unit|Qty//F2|Bars|Rebar|t|2//|Topsoil||m2|30      ; F2 Rebar 2
            """)
    void theOrdinaryFormsOfALineAreReadWithoutAQuestion(String rows, String use) {
        assertThat(typed(rows).uses()).containsExactly(use);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            Activity|Material|Unit|Qty//F2|Rebar|m2|20             ; C2 ; is not the material's Unit
            Activity|Material|Qty//F2|Rebar|2//F2|Rebar|-3         ; C3 ; takes off more
            Activity|Material|Qty|Waste//F2|Rebar|2|1.05           ; D2 ; a factor or a percentage
            Activity|Material|Qty|Use on//F2|Rebar|2|soon          ; D2 ; is not known
            Activity|Material|Use on|Day 1//F2|Rebar|Last day|2    ; C2 ; beside each day's
            Activity|Material|Qty//F1|Rebar|2//F2|Rebar|240000     ; C3 ; 12,000 trucks
            """)
    void aLineThatCannotBeRightIsRefusedByItsCell(String rows, String cell, String words) {
        assertThat(typed(rows).problems())
                .singleElement()
                .asString()
                .startsWith("Daily Quantities!" + cell + ":")
                .contains(words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            Activity|Description|Material|Unit|Qty//F2|Bars|Rebar|t|2//|Links||t|3 ; E3 ; "Links" names no material
            Activity|Description|Material|Qty//F2|Deduct openings|Rebar|2          ; A2 ; reads as a deduction
            Activity|Material|Qty|Remarks//F2|Rebar|2|Omitted in VO 3              ; A2 ; may no longer stand
            Activity|Material|Qty//F1|Rebar|1//F2|Rebar|2//M1|Rebar|3//F1|Rebar|1//F2|Rebar|2//M1|Rebar|3 ; C5 ; repeat all those above
            """)
    void aLineThatMayBeWrongIsAskedAbout(String rows, String cell, String words) {
        assertThat(typed(rows).problems())
                .singleElement()
                .asString()
                .startsWith("Daily Quantities!" + cell + ":")
                .contains(words);
    }

    @Test
    void aDeductionComesOffThePoursInProportion() {
        assertThat(first(typed("Activity|Material|Qty|Use on//F2|Concrete|12|2 pours//F2|Concrete|-2"))
                        .daily())
                .extracting(Exact::text)
                .containsExactly("0", "5", "5");
    }

    @Test
    void whatIsLeftIsConvertedWastedAndAddedUpLikeTheTotal() {
        TypedBook book = typed(
                        "Activity|Material|Unit|Qty|Quantity left|Waste//F2|Rebar|kg|4000|1000//F2|Rebar|t|6|2|0")
                .withMaterials("Rebar|t|20|0.1");
        assertThat(book.uses()).containsExactly("F2 Rebar 10.4");
        assertThat(first(book).left()).contains(Exact.of("3.1"));
    }

    @Test
    void aLineWithNoQuantityLeftIsAsFarOnAsTheOthers() {
        TypedBook book = typed("Activity|Material|Qty|Quantity left//F2|Rebar|8|2//F2|Rebar|4");
        assertThat(first(book).left()).contains(BigFraction.of(3));
        assertThat(book.warnings()).singleElement().asString().startsWith("Daily Quantities!C3:");
    }
}
