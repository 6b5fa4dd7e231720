package dev.laydown.workbook.input.bill;

import static org.assertj.core.api.Assertions.assertThat;

import dev.laydown.fixture.TypedBook;
import dev.laydown.model.Material;
import dev.laydown.model.Site;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Bills in the shapes that estimators write them. Each total is worked by hand. */
class BillShapesTest {
    private static TypedBook bill(String lines, String recipes) {
        return TypedBook.SITE.with("Bill", lines).withRecipes(recipes);
    }

    @Test
    void floorsOverTradesOverSizesWithCarryRowsAndARepeatedHeader() {
        TypedBook book = bill("""
                Bill No. 4: Electrical
                Item|Description|Qty|Unit|Rate|Amount
                |LEVEL 1
                |Cables
                |Single core, 2.5 mm2
                A|Red|40|m|2|80
                B|Black|20|〃|2|40
                |Carried forward||||120
                Item|Description|Qty|Unit|Rate|Amount
                |Brought forward||||120
                C|Green|5|m|2|10
                |Single core, 4 mm2
                D|Red|10|m|3|30
                |To collection|75
                |LEVEL 2
                |Cables
                |Single core, 2.5 mm2
                E|Red|30|m|2|60
                F|Testing|Item""", "cable 2.5|Cable|Frame\ncable 4|none");
        assertThat(book.uses()).containsExactly("F1 Cable 65", "F2 Cable 30");
    }

    @Test
    void aSizeUnderRemarksAndLinesForARateOnly() {
        TypedBook book = bill("""
                Sl. No.|Description of work|Unit|Qty|Rate|Remarks
                1|Providing and laying armoured cable
                a)|In trenches|RMT|120|4|25 mm
                b)|-do-|RMT|R.O.|5|32 mm
                c)|-do-|RMT|30|6|40 mm
                2|Total station survey|day|3|90""", "cable 25mm|Cable|F1\ncable trench 40mm|Cable|F2\nsurvey|none");
        assertThat(book.uses()).containsExactly("F1 Cable 120", "F2 Cable 30");
    }

    @Test
    void nameAndSizeApartUnderAHeaderOfTwoRows() {
        TypedBook book = bill("""
                내 역 서
                품 명|규 격|단위|수 량|재료비||노무비||합 계||비고
                ^|^|^|^|단가|금액|단가|금액|단가|금액|^
                1. 덕 트 공 사
                댐퍼|400X700|EA|3|10|30|5|15|15|45
                〃|700X400|〃|5|10|50|5|25|15|75
                〃|400 x 700|EA|1|10|10|5|5|15|15
                [ 소 계 ]|||||90||45||135""", "댐퍼 400x700|Blocks|F1\n댐퍼|Blocks {Size}|F2");
        assertThat(book.uses()).containsExactly("F1 Blocks 4", "F2 Blocks 700X400 5");
    }

    @Test
    void twoLevelsOfHeadingsAndAnOutlineThatSumsItsMembers() {
        TypedBook book = bill("""
                ลำดับ|รายการ|จำนวน|หน่วย|ค่าวัสดุ
                1|*Structure
                '1.1|Concrete|30|m3
                1.1.1|Footings|10|m3|5
                1.1.2|Slabs|20|m3|5
                |รวม|30|m3
                '1.2|Steel
                1.2.1|Footings|900|กก.|5
                2|*Finishes
                '2.1|Slabs|70|m2|5""", "structure concrete|Concrete|F1\nstructure steel|Rebar|F1\nfinishes|none");
        assertThat(book.problems()).singleElement().asString().contains("Bill | Row: Concrete | Ignore");
        book = book.answered("Bill|Row: *|Ignore");
        assertThat(book.uses()).containsExactly("F1 Rebar 0.9", "F1 Concrete 30");
    }

    @Test
    void ofSeveralColumnsNamedQuantityTheUserNamesOne() {
        TypedBook book = bill("""
                S.N.|Description|Unit|As per contract|||Previous bill||This bill
                |||Quantity|Rate|Amount|Quantity|Amount|Quantity|Amount
                1|2|3|4|5|6=4x5|7|8|9|10
                1|Concrete M20|cum|50|9|450|20|180|10|90""", "concrete|Concrete|F1");
        assertThat(book.problems())
                .hasSize(2)
                .last()
                .asString()
                .contains("Bill!D2", "Bill | This bill Quantity | Ignore");
        assertThat(book.with("Columns", "Sheet|Column|Read as\nBill|As per contract Quantity|Quantity")
                        .uses())
                .containsExactly("F1 Concrete 50");
        assertThat(book.with("Columns", "Sheet|Column|Read as\nBill|Quantity #2|Quantity")
                        .uses())
                .containsExactly("F1 Concrete 20");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Description|Unit|Level 1|Level 2|Total|Rate\nC30|m3|20|30|50|9",
                "Description|Unit|Quantity|||Rate\n||Level 1|Level 2|Total\nC30|m3|20|30|50|9",
                "Description|Unit|Level 1||Level 2\n||Qty|Amount|Qty|Amount\nC30|m3|20|180|30|270",
                "Description|Storey|Net Volume\nC30|Level 01|20\nC30|LEVEL 2|30",
                "Type|Level|Volume\nC30|Level 1|20.00 m³\nC30|Level 2|30.00 m³\nGrand total: C30||50.00 m³",
                "Name|Mill Lane|Location|Riverside\n\nDescription|Unit|Level 1|Level 2\nC30|m3|20|-\nC30|m3|-|10\nC30|m3|-|20",
                "Description|Activity|Unit|Qty\nC30|F1|litres|20000\nC30|F2|m3|30",
                "Description|Unit|Qty\nC30|m3|50\nTotal|m3|50",
                "Item|Qty|Rate|Total\nC30|20|9|180\nC30|30|9|270\n|Total||450"
            })
    void aQuantityFindsItsFloorHoweverTheBillGivesIt(String lines) {
        assertThat(bill(lines, "C30|Concrete|Frame").uses()).containsExactly("F1 Concrete 20", "F2 Concrete 30");
    }

    @Test
    void anElementWithNoVolumeIsNoHeadingOfThoseUnderIt() {
        assertThat(bill("Name|Type|Volume\nSlab|C30|20\nLintel|C30\nBeam|Steel|3", "C30|Concrete|F1\nsteel|none")
                        .uses())
                .containsExactly("F1 Concrete 20");
    }

    @Test
    void aDittoInAnotherPlaceGoesToItsOwnRecipeIfItHasOne() {
        String lines = "Description|Unit|Qty\nC30 in columns|m3|4\nDitto in slabs|m3|9\nDitto in stairs|m3|1";
        assertThat(bill(lines, "C30 columns|Concrete|F1\nC30 stairs|Concrete|F2")
                        .uses())
                .containsExactly("F1 Concrete 13", "F2 Concrete 1");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"압력계", "계단 난간", "Pipe to collection chamber", "Tray carried over beams", "Total station mounts"})
    void goodsThatSoundLikeATotalAreALine(String goods) {
        assertThat(bill("Description|Unit|Qty\nFittings\n|no|2\n|no|2\n" + goods + "|no|4", "fittings|Blocks|F1")
                        .uses())
                .containsExactly("F1 Blocks 8");
    }

    @Test
    void aSheetOfTheBillWithNothingUnderItsHeaderIsNamed() {
        assertThat(bill("From the sheet: A\nDescription|Qty\nFrom the sheet: B\nDescription|Qty\nBar|2", "bar|Rebar|F1")
                        .problems())
                .singleElement()
                .asString()
                .startsWith("Bill!A1:");
    }

    @Test
    void oneLineBuysTwoMaterialsWithWasteAndIsAddedToDailyQuantities() {
        TypedBook book = bill(
                        "Description|Unit|Quantity|Location\n140 mm blockwork|m2|80|Level 1\nDdt openings, 140 blockwork|m2|-16|Level 1",
                        "140 block|Blocks|Masonry|12.5|5 %\nblock 140|Mortar|Masonry|1/8")
                .withMaterials("Blocks|no|2000|0.2\nMortar|bag|100|0.25")
                .with("Daily Quantities", "Activity|Material|Total\nM1|Mortar|4");
        assertThat(book.uses()).containsExactly("M1 Blocks 840", "M1 Mortar 15");
    }

    @Test
    void eachSizeIsAMaterialOnItsFamilysTrucksUnlessItHasARow() {
        Site site = bill(
                        "Type|Dia|Length|Qty\nBar|D10|6000|50\nBar|d10|4000|50\nBar|D16|1000|100\nBar|D25|1000|200",
                        "bar|Rebar {Dia}|F1|Length / 1000000")
                .withMaterials("Rebar|t|20\nRebar D25|t|5||1")
                .inputs()
                .request()
                .site();
        assertThat(TypedBook.uses(site)).containsExactly("F1 Rebar D25 0.2", "F1 Rebar D10 0.5", "F1 Rebar D16 0.1");
        assertThat(site.materials()).extracting(Material::loadGroup).containsExactly("Rebar", "", "Rebar", "Rebar");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            Bar|t|4|Level 3   ; bar|Rebar|Frame            ; Bill!C2    ; "Level 3"
            Bar|t|4|Level 12  ; bar|Rebar|Frame            ; Bill!C2    ; "Level 12"
            Bar|t|TBC|Level 1 ; bar|Rebar|Frame            ; Bill!C2    ; is not a number
            Bar|m|4|Level 1   ; bar|Rebar|Frame            ; Recipes!D2 ; how many t one m takes
            Bar|t|4|Level 1   ; bar|Rebar                  ; Recipes!C2 ; Work is missing
            Bar|t|4|Level 1   ; bar|Rebar|Roofing          ; Recipes!C2 ; is in no activity's name
            Bar|t|4|Level 1   ; bar|Rebr|Frame             ; Recipes!B2 ; Did you mean "Rebar"?
            Bar|t|4|Level 1   ; bar||Frame                 ; Recipes!B2 ; Material is missing
            Bar|t|4|Level 1   ; bar|Rebar {Size}|Frame     ; Recipes!B2 ; no column of Bill
            Bar|t|4|Level 1   ; bar|Rebar|Frame|Length * 2 ; Recipes!D2 ; no column of Bill
            Bar|t|4|Level 1   ; bar|Rebar|Frame|=2+3       ; Recipes!D2 ; is not a factor
            Bar|t|-4|Level 1  ; bar|Rebar|Frame            ; Bill!C2    ; takes off more
            """)
    void whatKeepsALineFromBeingPlannedIsRefusedByItsCell(String line, String recipe, String cell, String words) {
        assertThat(bill("Description|Unit|Quantity|Location\n" + line, recipe).problems())
                .singleElement()
                .asString()
                .startsWith(cell + ":")
                .contains(words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            Bar|t|4//Mesh A193|m2|9 ; bar|Rebar|F1                   ; Bill!C3    ; "Mesh A193"
            Bar|t|4//Mesh|m2|9      ; bar|Rebar|F1//mesh||||||1 line ; Bill!C3    ; No finished recipe
            Bar|t|4//Bar|kg|9       ; bar|Rebar|F1|1.1               ; Recipes!D2 ; lines in t and kg
            Bar|t|4                 ; bar|Rebar|F1//Bar|Rebar|F1     ; Recipes!A3 ; both buy Rebar
            C32/40|m3|4             ; C30|Concrete|F1//*|none        ; Recipes!A2 ; may have gone to *
            Bar|t|4|2               ; bar|Rebar|F1                   ; Bill!D1    ; Bill | Times | Ignore
            """)
    void whatMayBeWrongIsAskedAboutOnce(String lines, String recipes, String cell, String words) {
        assertThat(bill("Description|Unit|Quantity|Times\n" + lines.replace("//", "\n"), recipes.replace("//", "\n"))
                        .problems())
                .singleElement()
                .asString()
                .startsWith(cell + ":")
                .contains(words);
    }

    @Test
    void aBillThatRepeatsDailyQuantitiesIsAskedAbout() {
        assertThat(bill("Description|Unit|Quantity\nBar|t|4", "bar|Rebar|F1")
                        .with("Daily Quantities", "Activity|Material|Total\nF1|Rebar|4")
                        .problems())
                .singleElement()
                .asString()
                .contains("Daily Quantities!C2", "Bill!C2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
    Bar|t|4//~Bar in walls|t|3             ; Struck-out rows         ; Ignore ; 4
    Bar|t|4//Total bar|t|3                 ; Row: Total bar          ; Ignore ; 4
    Bar|t|4//Bar, 65 mm total|t|4          ; Row: Bar, 65 mm total   ; Count  ; 8
    Bars//A|t|4//B|t|3//|t|7               ; Row: t 7                ; Ignore ; 7
    Bar|t|4//Option 2//Bar|t|3             ; Row: Option 2 > Bar     ; Ignore ; 4
    Bar|t|4//Ddt bar at openings|t|1       ; Row: Ddt bar at openings; Deduct ; 3
    Bar|t|'1.250                           ; Decimal mark            ; Point  ; 1.25
    Bar|kg|'1.250                          ; Decimal mark            ; Comma  ; 1.25
    """)
    void aDoubtfulRowStopsThePlanUntilItIsAnswered(String lines, String subject, String answer, String tonnes) {
        TypedBook book = bill("Description|Unit|Quantity\n" + lines.replace("//", "\n"), "bar|Rebar|F1");
        assertThat(book.problems()).singleElement().asString().contains("Bill | " + subject + " | ");
        assertThat(book.answered("Bill|" + subject + "|" + answer).uses()).containsExactly("F1 Rebar " + tonnes);
    }

    @Test
    void aDoubtfulRowThatBuysNothingIsNotAskedAbout() {
        assertThat(bill("Description|Unit|Quantity\nBar|t|4\nTotal paving|m2|9", "bar|Rebar|F1\n*|none")
                        .uses())
                .containsExactly("F1 Rebar 4");
    }

    @Test
    void aLinesOwnWordsAndSizeComeBeforeItsHeadings() {
        assertThat(bill(
                                "Description|Unit|Quantity\nCable 2.5 mm2\nRed|m|3\nBlue 4 mm2|m|5\nTwin socket|no|7",
                                "cable 2.5|Cable|F1\ncable 4|Cable|F2\nsocket|Blocks|M1")
                        .uses())
                .containsExactly("F1 Cable 3", "F2 Cable 5", "M1 Blocks 7");
    }

    @Test
    void aRecipeThatTakesNoLineIsNamed() {
        assertThat(bill("Description|Unit|Quantity\nBar|t|4", "bar|Rebar|F1\nC30|Concrete|F1")
                        .warnings())
                .singleElement()
                .asString()
                .startsWith("Recipes!A3:");
    }
}
