package dev.laydown.benchmark;

import dev.laydown.fixture.Forms;
import dev.laydown.fixture.SlippingProject;
import dev.laydown.fixture.SlippingSites;
import dev.laydown.model.Site;
import dev.laydown.search.Effort;
import dev.laydown.simulation.Draws;
import dev.laydown.workbook.layout.Setting;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** Plays whole projects on sites that slip, and compares a buyer who follows Laydown with one who has a tuned spreadsheet. */
final class SlipBenchmark {
    private static final int TUNING_PROJECTS = 40;

    record Case(String name, Site site) {}

    private SlipBenchmark() {}

    /** Takes the number of projects to play on each site. */
    public static void main(String[] args) {
        print(Integer.parseInt(args[0]));
    }

    static void print(int projects) {
        System.out.println(
                "\n| Site | Tuned spreadsheet | Of which money | Laydown | Of which money | ÷ spreadsheet |\n|---|--:|--:|--:|--:|--:|");
        for (Case one : cases()) {
            List<SlippingProject.Result> sheet = play(one.site, 1, projects, tuned(one.site));
            List<SlippingProject.Result> own = play(one.site, 1, projects, laydown(Effort.usual()));
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %s | %,.0f | %s | %,.0f | %s |%n",
                    one.name,
                    figure(scores(sheet)),
                    money(sheet),
                    figure(scores(own)),
                    money(own),
                    ratio(scores(own), scores(sheet)));
        }
    }

    static List<Case> cases() {
        return List.of(
                new Case("20 activities, 3 materials, tight yard", site(11, 20, 3, 2)),
                new Case("20 activities, 3 materials, roomy yard", site(11, 20, 3, 5)),
                new Case("30 activities, 2 materials, tight yard", site(12, 30, 2, 2)),
                new Case("30 activities, 2 materials, roomy yard", site(12, 30, 2, 5)),
                new Case("24 activities, 6 priced goods on 2 shared trucks, tight yard", priced(21, 24, 6, 2)),
                new Case("30 activities, 10 priced goods on 2 shared trucks, roomy yard", priced(22, 30, 10, 12)));
    }

    static SlippingProject.Buyer laydown(Effort effort) {
        return project -> project.follow(project.plan(SlippingSites.SHORT_SEARCH, effort.withThreads(1)), false);
    }

    /** The spreadsheet that does best on other projects of this very site. */
    static SpreadsheetBuyer tuned(Site site) {
        return SpreadsheetBuyer.all(site)
                .map(buyer -> Map.entry(buyer, mean(scores(play(site, 2, TUNING_PROJECTS, buyer)))))
                .min(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
    }

    /** Every buyer gets the same outcomes from the same seed. The planner's own draws have other seeds. */
    static List<SlippingProject.Result> play(Site site, int seed, int projects, SlippingProject.Buyer buyer) {
        return IntStream.range(0, projects)
                .mapToObj(k ->
                        SlippingProject.play(site, new Draws(site, 1_000_003L * seed + 7_919L * k).get(0), buyer))
                .toList();
    }

    static double[] scores(List<SlippingProject.Result> results) {
        return results.stream().mapToDouble(SlippingProject.Result::score).toArray();
    }

    static double money(List<SlippingProject.Result> results) {
        return mean(results.stream().mapToDouble(SlippingProject.Result::money).toArray());
    }

    static double mean(double[] values) {
        return Arrays.stream(values).average().orElseThrow();
    }

    private static double standardError(double[] values) {
        double mean = mean(values);
        return Math.sqrt(Arrays.stream(values)
                        .map(value -> (value - mean) * (value - mean))
                        .sum()
                / (values.length - 1)
                / values.length);
    }

    private static String figure(double[] scores) {
        return String.format(Locale.ROOT, "%,.0f ± %,.0f", mean(scores), standardError(scores));
    }

    /** Of the means. Its error comes from the pairs, as both had the same luck. */
    static String ratio(double[] scores, double[] others) {
        double ratio = mean(scores) / mean(others);
        double[] residuals = IntStream.range(0, scores.length)
                .mapToDouble(k -> scores[k] - ratio * others[k])
                .toArray();
        return String.format(Locale.ROOT, "%.2f ± %.2f", ratio, standardError(residuals) / mean(others));
    }

    /** No buyer moves work. That compares their orders alone, and spares some 2,000 searches for moves. */
    private static Site site(long seed, int activities, int materials, double yardDays) {
        return Forms.site(
                SlippingSites.form(seed, activities, materials, yardDays).with(Setting.MOVES, "None"));
    }

    private static Site priced(long seed, int activities, int goods, double yardDays) {
        return Forms.site(
                SlippingSites.priced(seed, activities, goods, yardDays).with(Setting.MOVES, "None"));
    }
}
