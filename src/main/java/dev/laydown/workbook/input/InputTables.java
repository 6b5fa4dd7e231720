package dev.laydown.workbook.input;

import dev.laydown.model.Note;
import dev.laydown.model.Place;
import dev.laydown.workbook.input.activities.ActivityColumns;
import dev.laydown.workbook.input.activities.ScheduledDates;
import dev.laydown.workbook.input.cells.Entry;
import dev.laydown.workbook.input.cells.Findings;
import dev.laydown.workbook.input.conditions.SettingsReader;
import dev.laydown.workbook.input.tables.Header;
import dev.laydown.workbook.input.tables.Line;
import dev.laydown.workbook.input.tables.Sheets;
import dev.laydown.workbook.input.tables.Table;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.TableKind;
import dev.laydown.xlsx.parts.Refusal;
import dev.laydown.xlsx.reading.Book;
import dev.laydown.xlsx.reading.Grid;
import dev.laydown.xlsx.reading.Value;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Where the input tables stand, for whoever writes into them. What their rows hold may be incomplete or wrong. */
public final class InputTables {
    private final Findings findings = new Findings();
    private final Sheets sheets;
    private final List<Note> problems;
    private final SettingsReader settings;

    /**
     * A table on its sheet. Rows and columns count from 0.
     *
     * @param span the columns that have a heading, the user's own included
     * @param rows those that hold anything in a column that is read, but for totals
     */
    public record Region(
            Grid grid, int headerRow, Map<Field, Integer> columns, List<Integer> span, List<Integer> rows) {}

    public InputTables(Book book) {
        sheets = new Sheets(book, findings, ActivityColumns::settle);
        problems = problemsSoFar();
        settings = new SettingsReader(
                sheets, book.from1904(), findings, () -> ScheduledDates.earliest(sheets, book.from1904(), findings));
    }

    private List<Note> problemsSoFar() {
        try {
            findings.refuseOnProblems();
            return List.of();
        } catch (Refusal e) {
            return e.problems();
        }
    }

    /** Empty if an optional table is left out. Throws a {@link Refusal} if a needed one is, or if its columns shift. */
    public Optional<Region> region(TableKind kind) {
        Optional<Table> table = sheets.table(kind);
        if (table.isEmpty() && !kind.optional()) {
            throw new Refusal(problems);
        }
        return table.map(InputTables::region);
    }

    private static Region region(Table table) {
        Header header = table.header();
        for (Line line : table.lines()) {
            if (!line.header().fields().equals(header.fields())) {
                throw new Refusal(List.of(new Note(
                        table.grid().place(line.header().row(), line.header().left()),
                        "The table goes on here under other columns, so it cannot be refreshed.",
                        "Put all its rows under one header.")));
            }
        }
        return new Region(
                table.grid(),
                header.row(),
                header.fields(),
                List.copyOf(header.titles().keySet()),
                table.lines().stream()
                        .filter(line -> !isTotal(line))
                        .map(Line::row)
                        .toList());
    }

    /** An activity may well be named "Total station survey". */
    private static boolean isTotal(Line line) {
        return Stream.of(Field.ID, Field.ACTIVITY, Field.SETTING, Field.CREW, Field.MATERIAL)
                .filter(line::has)
                .findFirst()
                .map(line::totalUnder)
                .orElseGet(line::total);
    }

    /** The date that a cell gives, in any form that is read: a day number too. */
    public Optional<LocalDate> date(Value value) {
        Entry entry = new Entry(Place.NOWHERE, value, "", "");
        return settings.cells()
                .days()
                .dates()
                .date(entry)
                .or(() -> settings.cells()
                        .days()
                        .day(entry)
                        .flatMap(day -> settings.calendar().map(known -> known.date(day.onOrBefore()))));
    }
}
