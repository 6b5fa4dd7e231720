package dev.laydown.benchmark;

import dev.laydown.bill.BillLine;
import dev.laydown.bill.Expansion;
import dev.laydown.bill.Recipe;
import dev.laydown.bill.UseOn;
import dev.laydown.bill.WorkFinder;
import dev.laydown.fixture.TypedBook;
import dev.laydown.model.Place;
import dev.laydown.workbook.input.Inputs;
import dev.laydown.xlsx.reading.Book;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Times a bill's expansion with 500 recipes on 5,000 activities, alone and as part of reading the whole workbook. */
public final class BillBenchmark {
    private static final int RECIPES = 500;
    private static final int WORKS = 100;
    private static final int FLOORS = 50;
    private static final int RUNS = 7;
    private static final List<String> GOODS =
            List.of("bar", "block", "cable", "pipe", "duct", "board", "tile", "mesh", "beam", "panel");

    private BillBenchmark() {}

    public static void main(String[] args) {
        print();
    }

    static void print() {
        System.out.println(
                "\n| Lines of the bill | Expansion, first run | Expansion, median | Reading the workbook, median |\n|--:|--:|--:|--:|");
        for (int size : new int[] {20_000, 2_000}) {
            List<BillLine> lines = lines(size);
            List<Recipe> recipes = IntStream.range(0, RECIPES)
                    .mapToObj(k -> new Recipe(
                            new Place("Recipes", "A" + k),
                            kind(k),
                            GOODS.get(k % GOODS.size()),
                            Optional.empty(),
                            Optional.empty(),
                            "trade " + k % WORKS,
                            UseOn.EVENLY))
                    .toList();
            List<WorkFinder.Candidate> activities = IntStream.range(0, WORKS * FLOORS)
                    .mapToObj(i -> new WorkFinder.Candidate(
                            "A" + i, "Install trade " + i % WORKS + ", area a" + (WORKS + i), 5, "Level " + i / WORKS))
                    .toList();
            List<Expansion.Goods> goods = GOODS.stream()
                    .map(name -> new Expansion.Goods(name, "t", BigFraction.ZERO))
                    .toList();
            double[] expanding = seconds(size, () -> Expansion.of(lines, recipes, goods, activities));
            byte[] workbook = workbook(lines, recipes, activities);
            double[] reading = seconds(
                    size,
                    () -> Inputs.read(new Book(workbook)).bill().orElseThrow().expansion());
            System.out.printf(
                    Locale.ROOT,
                    "| %,d | %.2f s | %.3f s | %.2f s |%n",
                    size,
                    expanding[0],
                    median(expanding),
                    median(reading));
        }
    }

    private static String kind(int recipe) {
        return GOODS.get(recipe % GOODS.size()) + " " + (10 + recipe) + "mm";
    }

    /** No two have the same text, so that nothing is gained by remembering one. */
    private static List<BillLine> lines(int size) {
        Random random = new Random(1);
        return IntStream.range(0, size)
                .mapToObj(k -> new BillLine(
                        new Place("Bill", "C" + k),
                        List.of(),
                        "Supply and fix " + kind(random.nextInt(RECIPES)) + " as specified, mark k" + (1_000 + k),
                        "",
                        "",
                        "",
                        Optional.of(BigFraction.of(1 + random.nextInt(900))),
                        "kg",
                        Optional.empty(),
                        "Level " + random.nextInt(FLOORS),
                        OptionalInt.empty(),
                        Map.of()))
                .toList();
    }

    private static byte[] workbook(List<BillLine> lines, List<Recipe> recipes, List<WorkFinder.Candidate> activities) {
        return TypedBook.EMPTY
                .with(
                        "Activities",
                        "ID|Name|Duration|Location\n"
                                + rows(
                                        activities,
                                        one -> one.id() + "|" + one.name() + "|" + one.duration() + "|"
                                                + one.locations()))
                .withMaterials(rows(GOODS, name -> name + "|t|20"))
                .with(
                        "Bill",
                        "Description|Unit|Quantity|Location\n"
                                + rows(
                                        lines,
                                        line -> line.description() + "|kg|"
                                                + line.quantity().orElseThrow() + "|" + line.location()))
                .withRecipes(rows(recipes, recipe -> recipe.text() + "|" + recipe.material() + "|" + recipe.work()))
                .bytes();
    }

    private static <T> String rows(List<T> items, Function<T, String> row) {
        return items.stream().map(row).collect(Collectors.joining("\n"));
    }

    /** This thread's own time, which other work on the machine does not lengthen. */
    private static double[] seconds(int lines, Supplier<Expansion> work) {
        return IntStream.range(0, RUNS)
                .mapToDouble(unused -> {
                    long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
                    Expansion expansion = work.get();
                    if (expansion.purchases().size() != lines
                            || !expansion.faults().isEmpty()) {
                        throw new IllegalStateException("Not every line was bought");
                    }
                    return (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e9;
                })
                .toArray();
    }

    private static double median(double[] runs) {
        return Arrays.stream(runs).sorted().toArray()[runs.length / 2];
    }
}
