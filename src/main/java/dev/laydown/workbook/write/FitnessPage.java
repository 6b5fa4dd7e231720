package dev.laydown.workbook.write;

import dev.laydown.plan.Plan;
import dev.laydown.search.Generation;
import dev.laydown.workbook.xlsx.Cell;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;

/** Fitness: the search's generations, each as a share of the baseline's cost. */
final class FitnessPage {
    private static final double NEAR = 0.95;

    private FitnessPage() {}

    static void write(Page page, Plan plan, Values values) {
        double baseline = plan.comparison().baseline().cost().doubleValue();
        DoubleFunction<Cell> fitness = cost -> baseline == 0 && cost > 0
                ? Values.text("")
                : Values.decimal(baseline == 0 ? 1 : cost / baseline, "0.0000");
        Listing<Generation> listing = new Listing<>(plan.generations(), values);
        listing.add("Generation", generation -> Values.whole(generation.number()));
        listing.add("Best fitness", generation -> fitness.apply(generation.bestCost()));
        listing.add("Average fitness", generation -> fitness.apply(generation.averageCost()));
        listing.add("Best cost", generation -> values.money(generation.bestCost()));
        listing.add("Best is OK", generation -> Values.centred(generation.ok() ? "Yes" : "No"));
        listing.add("Baseline", unused -> fitness.apply(baseline));
        page.table(listing, 0);
        page.lead("Fitness is cost ÷ the baseline's; lower is better. " + remark(plan));
        List<Charts.Curve> curves = new ArrayList<>(List.of(
                new Charts.Curve("Average fitness", Palette.ORANGE, false),
                new Charts.Curve("Best fitness", Palette.BLUE, false)));
        // Far above them, the baseline would flatten the curves. A lone generation has nothing else to be read against.
        if (listing.size() == 1 || plan.generations().stream().anyMatch(one -> one.averageCost() > NEAR * baseline)) {
            curves.add(new Charts.Curve("Baseline", Palette.GREY, true));
        }
        new Charts(page, listing)
                .lines(
                        new Charts.Subject(
                                "Fitness by generation", "Generation", "Cost ÷ baseline cost", 0, listing.size()),
                        false,
                        curves.toArray(Charts.Curve[]::new));
    }

    private static String remark(Plan plan) {
        if (plan.generations().size() == 1) {
            return plan.optimal()
                    ? "The first plan met the lower bound, so no generation could do better."
                    : "No breeding was needed.";
        }
        return "The best is chosen by supply first, then by cost and delay. The plan written costs "
                + plan.site().labels().money(plan.cost()) + ".";
    }
}
