package dev.laydown.workbook.output;

import dev.laydown.model.Status;
import dev.laydown.report.Plan;
import dev.laydown.report.advice.OrderFacts;
import dev.laydown.report.wording.ScenarioWords;
import dev.laydown.weekly.progress.Scenario;
import dev.laydown.xlsx.editing.Cell;
import dev.laydown.xlsx.editing.Look;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** Scenarios: each what-if and rival quote beside the plan. */
final class ScenariosPage {
    private static final int NAME_WIDTH = 24;

    private ScenariosPage() {}

    static void write(Page page, Plan plan, Values values) {
        Scenario itself = new Scenario(
                "The plan",
                Scenario.Kind.WHAT_IF,
                "",
                plan.memory().shown().orElseThrow().digests(),
                Optional.of(plan.advice().figures()));
        Listing<Scenario> listing = new Listing<>(
                Stream.concat(Stream.of(itself), plan.advice().scenarios().stream())
                        .toList(),
                values);
        BiConsumer<String, Function<Scenario.Figures, Cell>> figure =
                (name, cell) -> listing.add(name, one -> one.figures().map(cell).orElse(Values.text("")));
        listing.add("Scenario", one -> Values.wrapped(one.name()));
        listing.add(
                "Status",
                one -> one.figures().map(own -> Values.status(own.status())).orElse(Values.centred("Not planned")));
        figure.accept("Goods", own -> values.money(own.goods()));
        figure.accept("Haulage", own -> values.money(own.haulage()));
        figure.accept("Holding", own -> values.money(own.holding()));
        figure.accept("Whole cost", own -> values.money(own.wholeCost()));
        listing.add(
                "Difference",
                one -> ScenarioWords.difference(plan, one).map(values::money).orElse(values.money(Double.NaN)));
        figure.accept("Trucks", own -> Values.whole(own.trucks()));
        figure.accept("Peak yard use", own -> Values.quantity(own.peakYard()));
        figure.accept("Finish", own -> values.when(own.finish()));

        listing.limit("Scenario", NAME_WIDTH);

        if (!OrderFacts.priced(plan.site())) {
            listing.hide("Goods");
        }
        page.table(listing, 0);
        page.lead(
                "Each is this workbook with one change, planned from today with the placed orders as they stand. None changes the plan: to take one up, type its change.");
        boolean compared = plan.status() == Status.OK;
        int row = Page.HEADER_ROW + listing.size() + 2;
        for (Scenario one : plan.advice().scenarios()) {
            page.span(row++, 0, listing.names().size() - 1, Cell.of(ScenarioWords.sentences(plan, one), Look.PLAIN));
        }
        new Charts(page, listing, row + 1)
                .bars(
                        new Charts.Subject(
                                compared ? "Whole cost above or below the plan's" : "Whole cost",
                                "Scenario",
                                compared ? "Difference" : "Whole cost",
                                0,
                                listing.size()),
                        new Charts.Curve(compared ? "Difference" : "Whole cost", Palette.BLUE, false));
    }
}
