package dev.laydown.benchmark;

import dev.laydown.fixture.Forms;
import dev.laydown.fixture.Generated;
import dev.laydown.model.Site;
import dev.laydown.search.Choices;
import dev.laydown.search.Effort;
import dev.laydown.search.Method;
import dev.laydown.search.Search;
import dev.laydown.search.Tuning;
import dev.laydown.supply.LowerBound;
import dev.laydown.supply.Problem;
import dev.laydown.supply.Score;
import dev.laydown.workbook.WorkbookFile;
import dev.laydown.xlsx.save.FileNames;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Plans sites with the search's constants changed, to see what each is worth. docs/benchmark.md has the command. */
final class TuningBenchmark {
    private TuningBenchmark() {}

    /** Takes a folder of workbooks or "generated", the number of seeds, and variants such as "work=4e8,swapShare=0". */
    public static void main(String[] args) throws IOException, ReflectiveOperationException {
        Map<String, Site> sites = args[0].equals("generated") ? generated() : read(Path.of(args[0]));
        System.out.println("| Variant | " + String.join(" | ", sites.keySet()) + " | Against the first |\n|---|"
                + "--:|".repeat(sites.size() + 1));
        double first = 0;
        for (int k = 2; k < args.length; k++) {
            StringBuilder row = new StringBuilder("| " + args[k]);
            double logs = 0;
            for (Site site : sites.values()) {
                long started = System.nanoTime();
                List<Score> scores = new ArrayList<>();
                for (int seed = 1; seed <= Integer.parseInt(args[1]); seed++) {
                    scores.add(search(site, seed, changed(args[k])));
                }
                double mean =
                        scores.stream().mapToDouble(Score::objective).average().orElseThrow();
                long failed = scores.stream().filter(score -> !score.ok()).count();
                row.append(String.format(
                        Locale.ROOT,
                        " | %,.0f in %.1f s%s",
                        mean,
                        (System.nanoTime() - started) / 1e9 / scores.size(),
                        failed == 0 ? "" : ", " + failed + " not OK"));
                logs += Math.log(mean) / sites.size();
            }
            first = k == 2 ? logs : first;
            System.out.printf(Locale.ROOT, "%s | %+.2f %% |%n", row, 100 * Math.expm1(logs - first));
        }
    }

    private static Map<String, Site> generated() {
        Map<String, Site> sites = new LinkedHashMap<>();
        // Activities, materials, and the yard in per cent: below 100, the early schedule's safety stock does not fit.
        for (int[] size : new int[][] {{80, 1, 100}, {200, 1, 72}, {120, 3, 100}, {160, 3, 70}, {400, 5, 76}}) {
            Site site = Forms.site(Generated.project(size[0], size[0], size[1]));
            sites.put(
                    size[0] + " x " + size[1] + ", " + size[2] + " %",
                    site.withYard(site.rules().yardCapacity().multiply(size[2]).divide(100)));
        }
        return sites;
    }

    private static Map<String, Site> read(Path folder) throws IOException {
        Map<String, Site> sites = new TreeMap<>();
        try (Stream<Path> files = Files.list(folder)) {
            files.filter(file -> file.toString().endsWith(".xlsx"))
                    .forEach(file -> sites.put(
                            FileNames.stem(file),
                            new WorkbookFile(file).inputs().request().site()));
        }
        return sites;
    }

    private static Score search(Site site, int seed, Tuning tuning) {
        Problem problem = Forms.problem(site);
        return new Search(
                        problem,
                        Choices.of(Method.BEST, seed).withDefaults(),
                        Effort.usual(),
                        LowerBound.of(problem).objective(),
                        tuning)
                .afresh()
                .best()
                .score();
    }

    private static Tuning changed(String variant) throws ReflectiveOperationException {
        Map<String, Double> changes = new HashMap<>();
        Pattern.compile("(\\w+)=([^,]+)")
                .matcher(variant)
                .results()
                .forEach(pair -> changes.put(pair.group(1), Double.valueOf(pair.group(2))));
        List<Object> values = new ArrayList<>();
        for (RecordComponent constant : Tuning.class.getRecordComponents()) {
            Double value = changes.remove(constant.getName());
            values.add(value != null ? value : constant.getAccessor().invoke(Tuning.USUAL));
        }
        if (!changes.isEmpty()) {
            throw new IllegalArgumentException("No such constants: " + changes.keySet());
        }
        return (Tuning) Tuning.class.getConstructors()[0].newInstance(values.toArray());
    }
}
