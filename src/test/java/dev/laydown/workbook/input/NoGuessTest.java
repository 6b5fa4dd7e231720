package dev.laydown.workbook.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.laydown.bill.BillCheck;
import dev.laydown.fixture.TypedBook;
import dev.laydown.weekly.progress.PlanRequest;
import dev.laydown.workbook.input.bill.BillReader;
import dev.laydown.xlsx.parts.Refusal;
import dev.laydown.xlsx.reading.Book;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Seeded bills, held to the rule that nothing is bought on a guess. */
class NoGuessTest {
    private static final List<String> GOODS = List.of("Bar|t", "Concrete|m3", "Cable|m", "Paint|m2");
    private static final String RECIPES = "bar|Rebar|F1\nconcrete|Concrete|F2\ncable|Cable|M1\npaint|none";
    private static final List<String> TITLES = List.of(
            "Times",
            "% Received",
            "Qty (rev B)",
            "Pack size",
            "Order value %",
            "Quantity",
            "Unit",
            "Project",
            "Notes",
            "Code");

    private static List<String> lines(Random random) {
        return IntStream.range(0, 3 + random.nextInt(5))
                .mapToObj(k ->
                        GOODS.get(k % GOODS.size()).replace("|", " kind " + k + "|") + "|" + (1 + random.nextInt(9)))
                .toList();
    }

    private static String bill(List<String> lines) {
        return "Description|Unit|Quantity\n" + String.join("\n", lines);
    }

    /** All that a plan is made from. */
    private static List<Object> plannedFrom(TypedBook book) {
        PlanRequest request = book.inputs().request();
        return List.of(request.site(), request.placed());
    }

    @Test
    void aColumnASheetOrALineThatIsAddedNeverChangesThePlanInSilence() {
        int asked = 0;
        for (int seed = 0; seed < 90; seed++) {
            Random random = new Random(seed);
            List<String> lines = lines(random);
            TypedBook good = TypedBook.SITE
                    .withRecipes(RECIPES)
                    .with("Bill", bill(lines))
                    .with("Daily Quantities", "Activity|Material|Total\nM2|Blocks|40")
                    .with("Placed Orders", "Material|Delivery|Quantity\nRebar|1|3");
            TypedBook changed = switch (seed % 3) {
                case 0 -> withColumn(good, random);
                case 1 ->
                    good.with(
                            "Bill",
                            "From the sheet: A\n" + bill(lines) + "\nFrom the sheet: B\n"
                                    + bill(lines.subList(random.nextInt(2), lines.size()))
                                            .replaceFirst("\\d$", "12"));
                default -> good.with("Bill", bill(lines) + "\nMesh A" + seed + "|m2|" + (1 + seed));
            };
            try {
                assertThat(plannedFrom(changed)).as("seed %d", seed).isEqualTo(plannedFrom(good));
            } catch (Refusal refusal) {
                assertThat(refusal.questions()).as("seed %d", seed).isNotEmpty();
                asked++;
            }
        }
        assertThat(asked).isBetween(75, 89);
    }

    private static TypedBook withColumn(TypedBook book, Random random) {
        String sheet = List.of("Bill", "Daily Quantities", "Placed Orders", "Activities", "Site Conditions")
                .get(random.nextInt(5));
        String title = TITLES.get(random.nextInt(TITLES.size()));
        // These are fields of some of the tables, and rightly change the plan there.
        boolean declared = (title.equals("Unit") && sheet.matches("Daily.*|Placed.*"))
                || (title.equals("% Received") && sheet.equals("Placed Orders"));
        List<String> rows = new ArrayList<>(book.sheets().get(sheet).lines().toList());
        int header = sheet.equals("Site Conditions") ? 7 : 0;
        int width = rows.get(header).split("\\|", -1).length;
        for (int row = header; row < rows.size(); row++) {
            String cell = row == header
                    ? (declared ? "Bin" : title)
                    : random.nextBoolean() ? "north" : Integer.toString(20 + random.nextInt(90));
            rows.set(row, rows.get(row) + "|".repeat(width + 1 - rows.get(row).split("\\|", -1).length) + cell);
        }
        return book.with(sheet, String.join("\n", rows));
    }

    @Test
    void whatIsBoughtDeclinedAndAskedAboutAddsUpToTheBill() {
        for (int seed = 0; seed < 30; seed++) {
            Random random = new Random(seed);
            List<String> lines = new ArrayList<>(lines(random));
            double whole = lines.stream()
                    .mapToDouble(line -> Double.parseDouble(line.replaceAll(".*\\|", "")))
                    .sum();
            Stream.of("*Section " + seed, "Carried forward||" + whole, "Description|Unit|Quantity", "Spare|m|R.O.")
                    .forEach(other -> lines.add(random.nextInt(lines.size()), other));
            String recipes =
                    RECIPES.lines().filter(unused -> random.nextBoolean()).collect(Collectors.joining("\n"));
            BillCheck check = BillReader.survey(
                            new Book(TypedBook.SITE
                                    .withRecipes(recipes)
                                    .with("Bill", bill(lines))
                                    .bytes()),
                            List.of())
                    .orElseThrow()
                    .check();
            assertThat(Stream.of(
                                    check.taken(true),
                                    check.taken(false),
                                    check.expansion().unmatched())
                            .flatMap(List::stream)
                            .mapToDouble(line -> line.quantity().orElseThrow().doubleValue())
                            .sum())
                    .as("seed %d", seed)
                    .isEqualTo(whole);
        }
    }
}
