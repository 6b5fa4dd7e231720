package dev.laydown.app.desktop;

import dev.laydown.model.Material;
import dev.laydown.model.Note;
import dev.laydown.report.Plan;
import dev.laydown.report.wording.ActionWords;
import dev.laydown.text.English;
import dev.laydown.workbook.input.cells.Reading;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.swing.JComponent;
import javax.swing.JScrollPane;
import javax.swing.JTabbedPane;

/** The window's tables of orders and of notes. */
final class Tables {
    private static final int MOST_ROWS = 300;

    /** {@code width} is relative to the others'. */
    private record Column<T>(String name, int width, Function<T, String> text) {}

    private Tables() {}

    /** The list of This Week. */
    static JComponent actions(Plan plan) {
        ActionWords words = new ActionWords(plan);
        return table(
                "Actions",
                plan.actions(),
                List.of(
                        new Column<>("Do", 3, action -> ActionWords.verb(action.kind())),
                        new Column<>(
                                "By",
                                4,
                                action -> words.by(action).map(ActionWords::day).orElse("Now")),
                        new Column<>("Supplier", 6, action -> action.head().supplier()),
                        new Column<>("Order", 4, action -> action.head().name()),
                        new Column<>(
                                "Goods",
                                6,
                                action -> action.items().stream()
                                        .map(item -> {
                                            Material material = plan.site()
                                                    .materials()
                                                    .get(item.line().material());
                                            return material.amount(item.quantity()) + " " + material.name();
                                        })
                                        .collect(Collectors.joining("\n"))),
                        new Column<>(
                                "Was due",
                                4,
                                action -> ActionWords.from(action)
                                        .map(ActionWords::day)
                                        .orElse("")),
                        new Column<>(
                                "To come",
                                4,
                                action -> action.to().map(ActionWords::day).orElse("")),
                        new Column<>("Why", 13, words::why)));
    }

    static JComponent lines(String name, List<String> lines) {
        return table(name, lines, List.of(new Column<>(name, 1, line -> line)));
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
        return lines("Reading", reading.lines());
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
