package dev.laydown.benchmark;

import dev.laydown.app.service.Planner;
import dev.laydown.fixture.Forms;
import dev.laydown.fixture.SlippingProject;
import dev.laydown.fixture.SlippingSites;
import dev.laydown.model.Site;
import dev.laydown.model.SlipRules;
import dev.laydown.report.Plan;
import dev.laydown.search.Choices;
import dev.laydown.search.Effort;
import dev.laydown.simulation.Draws;
import dev.laydown.weekly.progress.PlanRequest;
import dev.laydown.workbook.layout.Setting;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** Plays whole projects on sites that slip, and compares a buyer who follows Laydown with one who has a tuned spreadsheet. */
final class SlipBenchmark {
    private static final int TUNING_PROJECTS = 40;

    private record Case(String name, Site site) {}

    private SlipBenchmark() {}

    /** Takes the number of projects to play on each site. */
    public static void main(String[] args) {
        print(Integer.parseInt(args[0]));
    }

    static void print(int projects) {
        System.out.println(
                "\n| Site | Tuned spreadsheet | Laydown, allowing for nothing | Laydown, allowing for slips | ÷ spreadsheet |\n|---|--:|--:|--:|--:|");
        for (Case one : cases()) {
            Site plain = one.site.withRules(one.site.rules().withSlips(SlipRules.NONE));
            double[] sheet = scores(one.site, 1, projects, tuned(one.site));
            double[] lean = scores(plain, 1, projects, laydown(Effort.usual()));
            double[] allowing = scores(one.site, 1, projects, laydown(Effort.usual()));
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %s | %s | %s | %s |%n",
                    one.name,
                    figure(sheet),
                    figure(lean),
                    figure(allowing),
                    ratio(allowing, sheet));
        }
    }

    private static List<Case> cases() {
        return List.of(
                new Case("20 activities, 3 materials, tight yard", site(11, 20, 3, 2)),
                new Case("20 activities, 3 materials, roomy yard", site(11, 20, 3, 5)),
                new Case("30 activities, 2 materials, tight yard", site(12, 30, 2, 2)),
                new Case("30 activities, 2 materials, roomy yard", site(12, 30, 2, 5)));
    }

    static SlippingProject.Buyer laydown(Effort effort) {
        return project -> {
            Plan plan = Planner.plan(
                    PlanRequest.of(project.report(), SlippingSites.SHORT_SEARCH), Choices.NONE, effort.withThreads(1));
            project.follow(plan.site(), plan.slots(), plan.newOrders());
        };
    }

    /** The spreadsheet that does best on other projects of this very site. */
    static SpreadsheetBuyer tuned(Site site) {
        return SpreadsheetBuyer.all()
                .map(buyer -> Map.entry(buyer, mean(scores(site, 2, TUNING_PROJECTS, buyer))))
                .min(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
    }

    /** Every buyer gets the same luck from the same seed. The planner's own draws have other seeds. */
    static double[] scores(Site site, int seed, int projects, SlippingProject.Buyer buyer) {
        return IntStream.range(0, projects)
                .mapToDouble(k -> SlippingProject.play(
                                site, new Draws(site, 1_000_003L * seed + 7_919L * k).get(0), buyer)
                        .score())
                .toArray();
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
}
