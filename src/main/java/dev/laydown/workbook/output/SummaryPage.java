package dev.laydown.workbook.output;

import dev.laydown.model.Note;
import dev.laydown.model.Site;
import dev.laydown.model.Status;
import dev.laydown.report.Plan;
import dev.laydown.report.advice.OrderFacts;
import dev.laydown.report.wording.AdviceWords;
import dev.laydown.report.wording.MoveWords;
import dev.laydown.report.wording.PlanWords;
import dev.laydown.report.wording.ProgressWords;
import dev.laydown.search.Settings;
import dev.laydown.text.English;
import dev.laydown.verify.Replay;
import dev.laydown.workbook.layout.Setting;
import dev.laydown.workbook.memory.MemoryFormat;
import dev.laydown.xlsx.editing.Cell;
import dev.laydown.xlsx.editing.Look;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Plan Summary. The figures keep their rows from run to run and from release to release; what varies in length stands beside them. */
final class SummaryPage {
    private static final int FIGURES = 6;

    private static final int[] WIDTHS = {25, 18, 2};

    private final Page page;
    private final Plan plan;
    private final Site site;
    private final Values values;
    private final int last;
    private int row = FIGURES;

    private SummaryPage(Page page, Plan plan, Values values, int last) {
        this.last = last;
        this.page = page;
        this.plan = plan;
        this.values = values;
        site = plan.site();
    }

    static void write(Page page, Plan plan, Values values, List<Note> warnings, List<String> reading) {
        IntStream.range(0, WIDTHS.length).forEach(column -> page.width(column, WIDTHS[column]));
        SummaryPanel panel = new SummaryPanel(page, plan, values);
        SummaryPage summary = new SummaryPage(page, plan, values, panel.lastColumn());
        summary.headlines(warnings);
        summary.figures();
        summary.settings();
        summary.addedFigures();
        panel.write(FIGURES);
        panel.notes("What is short", summary.shortages());
        panel.notes("Ways out, each checked by planning with it", AdviceWords.remedies(plan));
        panel.notes("Warnings", warnings);
        panel.notes("What was assumed", ProgressWords.assumptions(plan));
        panel.notes("How the workbook was read", reading);
    }

    static Cell lateness(double days) {
        return Values.decimal(Math.round(days * 100) / 100.0, "0.00");
    }

    /** Where to find what to do; how the plan stands; and what it saves. */
    private void headlines(List<Note> warnings) {
        page.height(2, 28);
        page.height(3, 22);
        page.span(
                2,
                0,
                last,
                Cell.of(
                        PlanWords.next(plan) + (plan.actions().isEmpty() ? "" : " The sheet This Week lists them."),
                        Look.PLAIN.withInk(13, true, Palette.NAVY).withFill(Palette.PALE_BLUE)));

        boolean caution = plan.status() == Status.OK
                && !(warnings.isEmpty() && plan.followUps().isEmpty());
        page.span(
                3,
                0,
                last,
                Cell.of(
                        standing(warnings.size()),
                        Look.PLAIN.withFill(caution ? Palette.PALE_YELLOW : Palette.of(plan.status()))));
        page.span(
                4,
                0,
                last,
                Cell.of(
                        PlanWords.whole(plan).map(whole -> whole + " ").orElse("") + PlanWords.saving(plan) + " "
                                + MoveWords.worth(plan)
                                + (site.statusDate().isPresent() ? " " + ProgressWords.outcome(plan) : ""),
                        Look.PLAIN));
        page.height(5, 6);
    }

    private String standing(int warnings) {
        return PlanWords.standing(plan)
                + (plan.advice().shortages().isEmpty() ? "" : " What is short is listed below.")
                + (warnings == 0
                        ? ""
                        : " Read the " + (warnings == 1 ? "warning" : English.count(warnings, "warning")) + " below.")
                + (ProgressWords.assumptions(plan).isEmpty() ? "" : " What was assumed is listed below.");
    }

    private void figures() {
        page.span(row++, 0, 1, Cell.of("The plan in figures", Palette.SECTION));
        row++;
        page.put(row - 1, 0, List.of(Cell.of("Figure", Palette.HEADER), Cell.of("Value", Palette.HEADER)));
        Replay baseline = plan.comparison().baseline();
        figure("Status", Values.status(plan.status()));
        figure("Total cost", values.money(plan.cost()).with(look -> look.withInk(11, true, "000000")));
        figure("   of which deliveries", values.money(plan.replay().deliveryCost()));
        figure("   of which holding", values.money(plan.replay().holdingCost()));
        figure("Baseline cost", values.money(baseline.cost()));
        figure("Baseline status", Values.text(baseline.status().toString()));
        Function<BigFraction, Cell> saving = amount -> plan.comparable() ? values.money(amount) : Values.text("");
        figure("Saving", saving.apply(plan.saving()));
        figure("   from better ordering", saving.apply(plan.saving().subtract(plan.savingFromMoves())));
        figure("   from moved work", values.money(plan.savingFromMoves()));
        figure("Lower bound", values.money(plan.comparison().bound()));
        figure("Gap to the bound", plan.status() == Status.OK ? Values.decimal(plan.gap(), "0.0%") : Values.text(""));
        figure("Proven optimal", Values.text(plan.optimal() ? "Yes: optimal" : "No"));
        figure("Project finish day", Values.whole(plan.network().finish()));
        figure(
                "Project finish date",
                plan.network().finishDate(site).map(values::date).orElse(Values.text("no Start date")));
        figure(
                "Status date",
                site.statusDate().isPresent() ? values.when(site.statusDate().getAsInt()) : Values.text("none"));
        figure("Orders to place", Values.whole(plan.ordersToPlace()));
        figure("Activities moved", Values.whole(plan.activitiesMoved()));
        String unit = site.yardUnit(0).isEmpty() ? "" : " (" + site.yardUnit(0) + ")";
        figure("Peak yard use" + unit, Values.quantity(plan.replay().peakYard(0)));
        figure("Yard capacity" + unit, Values.quantity(capacityAtPeak()));
    }

    /** The main yard's capacity may change, and is given for the day on which it holds most. */
    private BigFraction capacityAtPeak() {
        Replay replay = plan.replay();
        BigFraction peak = replay.peakYard(0);
        return replay.capacity(
                0,
                IntStream.rangeClosed(replay.firstDay(), replay.lastDay())
                        .filter(day -> replay.yard(0, day).equals(peak))
                        .findFirst()
                        .orElse(replay.firstDay()));
    }

    private void figure(String label, Cell value) {
        page.put(row++, 0, List.of(Values.text(label), value.with(look -> look.with(Look.Layout.RIGHT))));
    }

    /** A new figure goes under all others, as users' formulas point at their rows. */
    private void addedFigures() {
        section("More figures");
        figure("Added lateness", lateness(plan.comparison().addedLateness()));
        OptionalInt waiting = plan.advice().finishWithWaiting();
        figure(
                "Finish with waiting",
                waiting.isPresent() ? Values.whole(waiting.getAsInt()) : Values.text("never supplied"));
        if (OrderFacts.priced(site)) {
            figure("Goods still to order", values.money(plan.replay().goodsCost()));
        }
        row += page.block(
                row,
                0,
                1,
                Cell.of(
                        "Total cost is haulage and holding, without the price of the goods. " + MoveWords.LATENESS,
                        Palette.REMARK));
        row = ProspectsPanel.write(page, plan, values, row);
        if (OrderFacts.priced(site)) {
            section("With the goods");
            figure(
                    "Whole cost",
                    values.money(plan.replay().wholeCost()).with(look -> look.withInk(11, true, "000000")));
        }
    }

    private List<Note> shortages() {
        List<Note> spells = AdviceWords.shortages(plan);
        return spells.isEmpty()
                ? spells
                : Stream.concat(Stream.of(new Note(AdviceWords.verdict(plan), "")), spells.stream())
                        .toList();
    }

    private void section(String heading) {
        row++;
        page.span(row++, 0, 1, Cell.of(heading, Palette.SECTION));
    }

    private void settings() {
        Settings settings = plan.settings();
        section("This run");
        figure(Setting.METHOD.label(), Values.text(settings.method().toString()));
        figure(Setting.SEED.label(), Values.whole(settings.seed()));
        figure(Setting.POPULATION.label(), Values.whole(settings.population()));
        figure(Setting.GENERATIONS.label(), Values.whole(settings.generations()));
        figure(Setting.CROSSOVER_RATE.label(), Values.decimal(settings.crossoverRate(), "0.0%"));
        figure(Setting.CROSSOVER_POINTS.label(), Values.whole(settings.crossoverPoints()));
        figure(Setting.MUTATION_RATE.label(), Values.decimal(settings.mutationRate(), "0.0%"));
        figure(Setting.ELITE.label(), Values.whole(settings.elite()));
        figure("Format version", Values.whole(MemoryFormat.VERSION));
        figure(Setting.MOVES.label(), Values.text(site.moving().moves().toString()));
    }
}
