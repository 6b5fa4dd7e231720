package dev.laydown.workbook.output;

import dev.laydown.model.Slot;
import dev.laydown.report.Plan;
import dev.laydown.supply.Whole;
import dev.laydown.text.English;
import dev.laydown.xlsx.editing.Cell;
import dev.laydown.xlsx.editing.Look;
import java.util.List;
import java.util.stream.IntStream;

/** The Gantt chart, in cells: a bar for the plan, and a line under the early dates of work that has moved. */
final class Gantt {
    /** The key in words, for the printed page. */
    static final String KEY =
            "In the Gantt chart, red has no float, blue has some, orange is moved from the line, and grey is done.";

    private static final int MOST_COLUMNS = 80;
    private static final int KEY_COLUMNS = 5;
    private static final Look CELL = Look.PLAIN.withLine("FFFFFF", true).with(Look.Layout.CENTRED);
    private static final Look EARLY = CELL.withLine("404040", true);

    private final Plan plan;
    private final Values values;
    private final int days;
    private final int columns;

    /** On a long project a column stands for a few days or whole weeks. */
    Gantt(Plan plan, Values values) {
        this.plan = plan;
        this.values = values;
        int finish = Math.max(1, plan.network().finish());
        int week =
                plan.site().calendar().map(calendar -> calendar.week().size()).orElse(5);
        int least = (int) Whole.divideUp(finish, MOST_COLUMNS);
        days = least <= 2 ? least : (int) Whole.divideUp(least, week) * week;
        columns = (int) Whole.divideUp(finish, days);
    }

    /** The time scale and the key, from this column on. */
    void head(Page page, int left) {
        Look scale = Palette.HEADER.withInk(11, false, "FFFFFF").with(Look.Layout.UPRIGHT);
        List<Cell> keys = List.of(
                sign("■", Palette.RED),
                sign("■", Palette.BLUE),
                sign("■", Palette.ORANGE),
                sign("—", EARLY.line()),
                sign("||", Palette.GREY),
                sign("■", Palette.SILVER));
        List<String> names = List.of("No float", "Has float", "Moved", "Early dates", "Pause", "Done");
        for (int k = 0; k < Math.max(columns, KEY_COLUMNS * keys.size()); k++) {
            page.width(left + k, 2.9);
            page.reach(left + k);
        }
        for (int k = 0; k < columns; k++) {
            page.put(
                    Page.HEADER_ROW,
                    left + k,
                    values.when(k * days + 1).with(unused -> scale.withFormat(values.dated() ? "d mmm yy" : "0")));
        }
        for (int k = 0; k < keys.size(); k++) {
            page.put(
                    Page.HEADER_ROW - 1,
                    left + KEY_COLUMNS * k,
                    List.of(keys.get(k), Cell.of(names.get(k), Palette.REMARK)));
        }
        page.height(Page.HEADER_ROW, 56);
    }

    private static Cell sign(String text, String colour) {
        return Cell.of(text, CELL.withInk(14, true, colour));
    }

    String scale() {
        return "One column is " + English.count(days, "working day") + ", and ◆ is a milestone.";
    }

    List<Cell> bars(int activity) {
        return IntStream.range(0, columns)
                .mapToObj(k -> bar(activity, k * days, (k + 1) * days))
                .toList();
    }

    /** The days after the close of {@code from}, up to {@code to}. */
    private Cell bar(int activity, int from, int to) {
        Slot slot = plan.slots().get(activity);
        boolean moved = plan.delay(activity) > 0;
        String colour = Math.min(to, slot.end()) <= plan.site().statusDate().orElse(Integer.MIN_VALUE)
                ? Palette.SILVER
                : plan.network().critical(activity) ? Palette.RED : moved ? Palette.ORANGE : Palette.BLUE;
        if (slot.begin() == slot.end()) {
            int day = Math.max(1, slot.end());
            return day > from && day <= to ? Cell.of("◆", CELL.withInk(11, false, colour)) : Cell.NONE;
        }
        boolean early = moved
                && plan.network().earlyBegin(activity) < to
                && plan.network().earlyEnd(activity) > from;
        Look look = early ? EARLY : CELL;
        if (slot.pauseLength() > 0 && slot.pauseAfter() < to && slot.pauseAfter() + slot.pauseLength() > from) {
            return Cell.of("||", look.withInk(11, false, Palette.GREY).withFill(Palette.PALE_YELLOW));
        }
        if (slot.begin() < to && slot.end() > from) {
            return Cell.of("", look.withFill(colour));
        }
        return early ? Cell.of("", look) : Cell.NONE;
    }
}
