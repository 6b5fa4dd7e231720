package dev.laydown.workbook.output;

import dev.laydown.report.Plan;
import dev.laydown.report.advice.Comparison;
import dev.laydown.xlsx.editing.Cell;
import dev.laydown.xlsx.editing.Look;
import java.util.List;
import java.util.stream.IntStream;

/** The right of Plan Summary: the plan beside the one with no moves, and then the notes. */
final class SummaryPanel {

    private static final int LEFT = 3;

    private static final int[] WIDTHS = {20, 19, 11, 8, 17, 13, 13};

    private final Page page;
    private final Plan plan;
    private final Values values;

    private int row;

    /** Sets the widths of its columns, which the rest of the page needs. */
    SummaryPanel(Page page, Plan plan, Values values) {
        this.page = page;
        this.plan = plan;
        this.values = values;
        IntStream.range(0, WIDTHS.length).forEach(column -> page.width(LEFT + column, WIDTHS[column]));
    }

    int lastColumn() {
        return LEFT + WIDTHS.length - 1;
    }

    void write(int top) {
        row = top - 1;
        if (plan.activitiesMoved() > 0) {
            moves();
        }
    }

    /** A section under what is written so far, unless there is nothing to say. */
    void notes(String heading, List<?> notes) {
        if (!notes.isEmpty()) {
            row++;
            section(heading);
            notes.forEach(note -> paragraph(Values.text(note.toString())));
        }
    }

    private void moves() {
        Comparison.Unmoved unmoved = plan.comparison().unmoved();
        row++;
        section("Is moving work worth it?");
        compare(
                Cell.of("", Palette.HEADER),
                Cell.of("This plan", Palette.HEADER),
                Cell.of("With no moves", Palette.HEADER));
        compare(
                Values.text("Haulage and holding"),
                values.money(plan.comparison().costWithoutCover()),
                values.money(unmoved.cost()));
        compare(Values.text("Supply"), Values.status(plan.status()), Values.status(unmoved.status()));
        compare(Values.text("Moved activities"), Values.whole(plan.activitiesMoved()), Values.whole(0));
        compare(
                Values.text("Lateness added"),
                SummaryPage.lateness(plan.comparison().addedLateness()),
                SummaryPage.lateness(0));
        paragraph(Cell.of(
                "Lateness is an estimate, in working days. Moved Work says why each activity moves."
                        + (plan.comparison().costWithoutCover().equals(plan.cost())
                                ? ""
                                : " Both costs leave out the cover for slips.")
                        + (unmoved.rough()
                                ? " The plan with no moves was not searched in this run, and might cost less."
                                : ""),
                Palette.REMARK));
    }

    /** The second value takes two narrow columns. */
    private void compare(Cell label, Cell moved, Cell unmoved) {
        page.put(row, LEFT, List.of(label, moved.with(look -> look.with(Look.Layout.RIGHT))));
        page.join(row++, LEFT + 2, LEFT + 3, unmoved.with(look -> look.with(Look.Layout.RIGHT)));
    }

    private void section(String heading) {
        page.span(row++, LEFT, lastColumn(), Cell.of(heading, Palette.SECTION));
    }

    private void paragraph(Cell text) {
        row += page.block(row, LEFT, lastColumn(), text);
    }
}
