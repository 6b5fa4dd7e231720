package dev.laydown.workbook.edit;

import dev.laydown.model.Place;
import dev.laydown.workbook.input.activities.ActivityColumns;
import dev.laydown.workbook.input.activities.ScheduledDates;
import dev.laydown.workbook.input.cells.Days;
import dev.laydown.workbook.input.cells.Entry;
import dev.laydown.workbook.input.cells.Findings;
import dev.laydown.workbook.input.conditions.SettingsReader;
import dev.laydown.workbook.input.tables.Sheets;
import dev.laydown.workbook.input.tables.Table;
import dev.laydown.workbook.layout.TableKind;
import dev.laydown.xlsx.reading.Book;
import dev.laydown.xlsx.reading.Grid;
import dev.laydown.xlsx.reading.Value;
import java.time.LocalDate;
import java.util.Optional;

/** A workbook's input tables, for whoever writes into them. What their rows hold may be incomplete or wrong. */
final class InputTables {
    private final Findings findings = new Findings();
    private final Book book;
    private final Sheets sheets;
    private final SettingsReader settings;

    InputTables(Book book) {
        this.book = book;
        sheets = new Sheets(book, findings, ActivityColumns::settle);
        settings = new SettingsReader(
                sheets,
                book.from1904(),
                findings.quiet(),
                () -> ScheduledDates.earliest(sheets, book.from1904(), findings));
    }

    /** Throws a {@link Refusal} if a table that is needed is not found. */
    TableEdit edit(TableKind kind) {
        Optional<Table> table = sheets.whole(kind);
        if (table.isEmpty() && !kind.optional()) {
            findings.problem(
                    Place.NOWHERE,
                    "The " + kind.label() + " table was not found.",
                    "Add it, or start from the Laydown template.");
            findings.refuseOnProblems();
        }
        Optional<Grid> home = TableKind.CONDITIONS.contains(kind)
                ? sheets.whole(TableKind.SETTINGS).map(Table::grid)
                : Optional.empty();
        return new TableEdit(book, kind, table, home, this::date);
    }

    /** The date that a cell gives, in any form that is read: a day number too. */
    private Optional<LocalDate> date(Value value) {
        Entry entry = new Entry(Place.NOWHERE, value, "", "");
        Days days = settings.cells().days();
        return days.dates()
                .date(entry)
                .or(() ->
                        days.day(entry).flatMap(day -> settings.calendar().map(known -> known.date(day.onOrBefore()))));
    }
}
