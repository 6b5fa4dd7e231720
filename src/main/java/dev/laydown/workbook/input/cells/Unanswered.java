package dev.laydown.workbook.input.cells;

import dev.laydown.model.Note;
import dev.laydown.model.Place;
import dev.laydown.text.English;
import java.util.List;
import java.util.Optional;

/** The columns of one table that are neither known nor answered on the sheet Columns, and could change the plan. */
public record Unanswered(List<Column> columns) {
    public static final String IGNORE = "Ignore";
    private static final int MOST_NAMED = 20;

    /**
     * One column to ask about.
     *
     * @param sheet what to type under Sheet, as {@code name} is under Column
     * @param choices what may be typed under Read as, the last of which is Ignore
     * @param likely the choice that the column's title hints at
     */
    public record Column(Place place, String sheet, String name, List<String> choices, Optional<String> likely) {}

    /** One warning for them all, with the row to type. */
    public Note warning() {
        Column first = columns.get(0);
        boolean one = columns.size() == 1;
        String names = English.some(
                columns.stream().map(column -> Entry.quote(column.name())).toList(), MOST_NAMED);
        return new Note(
                first.place(),
                (one ? "The column " + names + " was" : "The columns " + names + " were")
                        + " not read, and could change the plan.",
                "On a sheet named Columns, under the headers Sheet | Column | Read as, type "
                        + (one ? "the row: " : "a row for each, such as: ") + first.sheet() + " | " + first.name()
                        + " | " + IGNORE
                        + ". To have it read, type what it holds in place of " + IGNORE
                        + first.likely()
                                .map(label -> ". Did you mean \"" + label + "\"?")
                                .orElse("."));
    }
}
