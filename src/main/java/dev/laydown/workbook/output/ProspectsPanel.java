package dev.laydown.workbook.output;

import dev.laydown.report.Plan;
import dev.laydown.report.wording.SlipWords;
import dev.laydown.simulation.Prospects;
import dev.laydown.xlsx.editing.Cell;
import dev.laydown.xlsx.editing.Look;
import java.util.List;
import java.util.function.Function;

/** The figures of Plan Summary that come from simulation, each over the same for the plan that allows for nothing. */
final class ProspectsPanel {
    private static final String UNPREPARED = "   allowing for nothing";

    private final Page page;
    private final Prospects prospects;
    private int row;

    private ProspectsPanel(Page page, Prospects prospects, int row) {
        this.page = page;
        this.prospects = prospects;
        this.row = row;
    }

    /** In columns A and B from this row down, if the plan allows for slips. Returns the next free row. */
    static int write(Page page, Plan plan, Values values, int row) {
        return plan.prospects()
                .map(prospects -> new ProspectsPanel(page, prospects, row).write(values))
                .orElse(row);
    }

    private int write(Values values) {
        page.span(row++, 0, 1, Cell.of("If work and trucks slip", Palette.SECTION));
        pair("Expected cost", figures -> values.money(SlipWords.rounded(figures.expectedCost())));
        pair("Chance of waiting", figures -> Values.decimal(figures.chanceOfWaiting(), "0%"));
        pair("Likely finish", figures -> values.when(figures.likelyFinish()));
        return row + page.block(row, 0, 1, Cell.of(SlipWords.meaning(prospects), Palette.REMARK));
    }

    private void pair(String label, Function<Prospects.Figures, Cell> value) {
        figure(label, value.apply(prospects.plan()));
        figure(UNPREPARED, value.apply(prospects.unprepared()));
    }

    private void figure(String label, Cell value) {
        page.put(row++, 0, List.of(Values.text(label), value.with(look -> look.with(Look.Layout.RIGHT))));
    }
}
