package dev.laydown.app.desktop;

import dev.laydown.site.Note;
import dev.laydown.text.English;
import dev.laydown.wording.WeekOrders;
import dev.laydown.workbook.read.cells.Reading;
import java.util.List;
import java.util.function.Function;
import javax.swing.JComponent;
import javax.swing.JScrollPane;
import javax.swing.JTabbedPane;

/** The window's tables of orders and of notes. */
final class Tables {
    private static final int MOST_ROWS = 300;

    /** {@code width} is relative to the others'. */
    private record Column<T>(String name, int width, Function<T, String> text) {}

    private Tables() {}

    static JComponent orders(List<WeekOrders.Line> lines) {
        return table(
                "Orders",
                lines,
                List.of(
                        new Column<>("Order by", 3, WeekOrders.Line::orderBy),
                        new Column<>("Material", 3, WeekOrders.Line::material),
                        new Column<>("Quantity", 2, WeekOrders.Line::quantity),
                        new Column<>("Supplier", 3, WeekOrders.Line::supplier),
                        new Column<>("Delivery", 3, WeekOrders.Line::delivery),
                        new Column<>("Haulage", 2, WeekOrders.Line::cost)));
    }

    /** For notes that are mostly of no one cell. */
    private static JComponent sentences(List<Note> notes) {
        return table("Notes", notes, List.of(new Column<>("Note", 1, Note::toString)));
    }

    /** Adds a tab of notes, if there are any. */
    static void addNotes(JTabbedPane tabs, List<Note> notes) {
        if (!notes.isEmpty()) {
            tabs.addTab(English.count(notes.size(), "note") + " to read", sentences(notes));
        }
    }

    static JComponent reading(Reading reading) {
        return table("Reading", reading.lines(), List.of(new Column<>("Note", 1, line -> line)));
    }

    static JComponent problems(List<Note> notes) {
        return table(
                "Problems",
                notes,
                List.of(
                        new Column<>("Sheet", 5, note -> note.place().sheet()),
                        new Column<>("Cell", 2, note -> note.place().cell()),
                        new Column<>("What", 11, Note::what),
                        new Column<>("Remedy", 10, Note::remedy)));
    }

    /** A column that is blank in every row is left out. */
    private static <T> JComponent table(String name, List<T> rows, List<Column<T>> all) {
        List<Column<T>> columns = all.stream()
                .filter(column -> rows.stream().map(column.text()).anyMatch(text -> !text.isEmpty()))
                .toList();
        JScrollPane table = new JScrollPane(new TextTable(
                name,
                columns.stream().map(Column::name).toList(),
                columns.stream().map(Column::width).toList(),
                rows.stream()
                        .limit(MOST_ROWS)
                        .map(row -> columns.stream()
                                .map(column -> column.text().apply(row))
                                .toList())
                        .toList()));
        return rows.size() <= MOST_ROWS
                ? table
                : Widgets.stack(Widgets.label("The first " + MOST_ROWS + " of " + rows.size(), ""), table, null);
    }
}
