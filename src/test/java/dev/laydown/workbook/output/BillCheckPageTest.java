package dev.laydown.workbook.output;

import static org.assertj.core.api.Assertions.assertThat;

import dev.laydown.fixture.TypedBook;
import dev.laydown.fixture.WorkbookFixture;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BillCheckPageTest {
    @Test
    void everyRowOfTheBillIsAccountedForAndEachQuantityLeadsToItsCell(@TempDir Path folder) {
        WorkbookFixture site = new WorkbookFixture(folder.resolve("site.xlsx"))
                .write(TypedBook.SITE
                        .with(
                                "Bill",
                                "Description|Unit|Qty|Location\nBars|kg|4000|Level 1\nBars|kg|6000|Level 2\nNails|kg|30\n=Wire|kg|5\nMesh|m2|R.O.\nTotal||10035")
                        .withRecipes("bar|Rebar|Frame||0.1\nnails|none\nslate|Blocks|Frame\nwire|none")
                        .with("Daily Quantities", "Activity|Material|Total\nM1|Rebar|2")
                        .bytes());
        site.plan();
        Map<String, String> cells = site.cells("Bill Check");
        List<String> rows = IntStream.rangeClosed(
                        5, 4 + site.column("Bill Check", "Row").size())
                .mapToObj(row -> Stream.of("A", "B", "C", "F", "H", "J", "M")
                        .map(column -> cells.getOrDefault(column + row, ""))
                        .collect(Collectors.joining("|")))
                .toList();
        assertThat(rows)
                .containsExactly(
                        "Bill total|All lines in this unit|||10,035||",
                        "Of which|Bought by a recipe|||10,000||",
                        "Of which|Buys nothing|||35||",
                        "Material|All that the work uses|Rebar|||13|",
                        "Of which|From the bill, before waste|Rebar|||10|",
                        "Of which|Waste|Rebar|||1|",
                        "Of which|From Daily Quantities|Rebar|||2|",
                        "Recipe|bar|Rebar|Frame|10,000|11|Recipes!A2",
                        "Recipe|nails|none||30||Recipes!A3",
                        "Recipe|slate|Blocks|Frame|||Recipes!A4",
                        "Recipe|wire|none||5||Recipes!A5",
                        "Lines of|bar|||||Recipes!A2",
                        "Line|Bars|Rebar|F1|4,000|4.4|Bill!C2",
                        "Line|Bars|Rebar|F2|6,000|6.6|Bill!C3",
                        "Lines of|nails|||||Recipes!A3",
                        "Line|Nails|none||30||Bill!C4",
                        "Lines of|wire|||||Recipes!A5",
                        "Line|=Wire|none||5||Bill!C5",
                        "No quantity|Mesh|||||Bill!A6",
                        "Total row|Total|||||Bill!A7");
    }
}
