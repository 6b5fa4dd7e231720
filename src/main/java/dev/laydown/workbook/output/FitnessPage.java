package dev.laydown.workbook.output;

import dev.laydown.report.Plan;
import dev.laydown.search.Generation;
import dev.laydown.xlsx.editing.Cell;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/** Fitness: a search's generations, each as a share of the baseline's cost. Where the plan took none, the published GA's stand in. */
final class FitnessPage {
    private static final double NEAR = 0.95;

    private FitnessPage() {}

    static void write(Page page, Plan plan, Values values) {
        boolean compared = !plan.advice().publishedRun().isEmpty();
        List<Generation> generations = compared ? plan.advice().publishedRun() : plan.generations();
        double baseline = plan.comparison().baseline().cost().doubleValue();
        DoubleFunction<Cell> fitness = cost -> baseline == 0 && cost > 0
                ? Values.text("")
                : Values.decimal(baseline == 0 ? 1 : cost / baseline, "0.0000");
        String written = plan.optimal() ? "Optimum (this plan)" : "This plan";
        Listing<Generation> listing = new Listing<>(generations, values);
        listing.add("Generation", generation -> Values.whole(generation.number()));
        listing.add("Best fitness", generation -> fitness.apply(generation.bestCost()));
        listing.add("Average fitness", generation -> fitness.apply(generation.averageCost()));
        listing.add("Best cost", generation -> values.money(generation.bestCost()));
        listing.add("Best is OK", generation -> Values.centred(generation.ok() ? "Yes" : "No"));
        listing.add("Baseline", unused -> fitness.apply(baseline));
        listing.add(written, unused -> fitness.apply(plan.cost().doubleValue()));
        listing.hide("Baseline", written);
        page.table(listing, 0);
        page.lead("Fitness is cost ÷ the baseline's "
                + plan.site().labels().money(plan.comparison().baseline().cost()) + "; lower is better. "
                + remark(plan, compared)
                + (plan.replay().lastDay() > plan.replay().horizon()
                        ? " The generations leave out the orders that can only come after the finish."
                        : ""));

        List<Charts.Curve> curves = new ArrayList<>(List.of(
                new Charts.Curve("Average fitness", Palette.ORANGE, false),
                new Charts.Curve("Best fitness", Palette.BLUE, false)));
        // Far above them, the baseline would flatten the curves.
        if (compared || generations.stream().anyMatch(one -> one.averageCost() > NEAR * baseline)) {
            curves.add(new Charts.Curve("Baseline", Palette.GREY, true));
        }
        curves.add(new Charts.Curve(written, Palette.GREEN, true));
        String title = compared
                ? "The published GA, for comparison with " + (plan.optimal() ? "the optimum" : "this plan")
                : "Fitness by generation";
        Charts charts = new Charts(page, listing, false);
        charts.lines(
                new Charts.Subject(title, "Generation", "Cost ÷ baseline cost", 0, listing.size()),
                false,
                curves.toArray(Charts.Curve[]::new));
        charts.print();
    }

    private static String remark(Plan plan, boolean compared) {
        String cost = plan.site().labels().money(plan.cost());
        if (!compared) {
            return "The best is chosen by supply first, then by cost with the price of its moves. The plan written costs "
                    + cost + ".";
        }
        boolean still = IntStream.range(0, plan.slots().size())
                .allMatch(i -> plan.network().usableFloat(i) == 0);
        return (plan.optimal()
                        ? "This plan, at " + cost + ", is proven optimal and took no breeding."
                        : "This plan, at " + cost + ", took no breeding in this run.")
                + " The generations shown are those of a short run of the published GA, for comparison only."
                + (still ? " No work may move, so that GA stays at the baseline." : "");
    }
}
