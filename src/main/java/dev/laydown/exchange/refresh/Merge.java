package dev.laydown.exchange.refresh;

import dev.laydown.model.Note;
import dev.laydown.text.English;
import dev.laydown.workbook.edit.TableEdit;
import dev.laydown.workbook.edit.TypedRow;
import dev.laydown.workbook.layout.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A three-way merge of each cell: what the last import gave, what the schedule gives now, and what the workbook holds.
 * A change on one side wins. Where both changed, the caller says which wins, and the user is told.
 */
final class Merge {
    static final int LISTED = 40;

    private final List<String> kept = new ArrayList<>();
    private final List<String> replaced = new ArrayList<>();

    /** Which side wins where both changed. A formula always does. */
    enum Winner {
        USER,
        SCHEDULE
    }

    void cell(TableEdit table, int row, Field field, String was, String now, Winner winner) {
        String held = table.text(row, field);
        boolean formula = table.hasFormula(row, field);
        boolean typed = formula || !held.equals(was);
        if (held.equals(now) || (typed && (now.equals(was) || now.isEmpty()))) {
            return;
        }
        if (typed && (formula || winner == Winner.USER)) {
            kept.add(table.place(row, field) + " (the schedule has " + now + ")");
        } else {
            overwrite(table, row, field, was, now);
        }
    }

    /** Writes the schedule's value even if it has not changed. */
    void overwrite(TableEdit table, int row, Field field, String was, String now) {
        String held = table.text(row, field);
        if (!held.equals(now)) {
            if (!held.isEmpty() && !held.equals(was) && !table.hasFormula(row, field)) {
                replaced.add(table.place(row, field) + " (was " + held + ")");
            }
            table.set(row, field, now);
        }
    }

    /** For a table that is the user's to decide on: what they typed wins, and a row that they deleted stays deleted. */
    void rows(TableEdit table, Map<String, TypedRow> last, List<TypedRow> rows) {
        for (TypedRow now : rows) {
            TypedRow was = last.getOrDefault(now.key(), TypedRow.of(now.table()));
            Optional<Integer> row = table.find(now.key());
            if (row.isPresent()) {
                Stream.of(
                                Field.TOTAL,
                                Field.UNIT,
                                Field.AVAILABLE,
                                Field.CALENDAR_WEEK,
                                Field.DAYS_OFF,
                                Field.EXTRA_DAYS)
                        .filter(now.table().all()::contains)
                        .forEach(field -> cell(table, row.get(), field, was.get(field), now.get(field), Winner.USER));
            } else if (!last.containsKey(now.key())) {
                table.add(now);
            }
        }
    }

    List<Note> notes() {
        List<Note> notes = new ArrayList<>();
        if (!replaced.isEmpty()) {
            notes.add(new Note(
                    "The schedule replaced what you had typed in " + English.some(replaced, LISTED) + ".",
                    "If yours was right, type it again, and tell the scheduler."));
        }
        if (!kept.isEmpty()) {
            notes.add(new Note(
                    "What you had typed was kept, though the schedule now differs, in " + English.some(kept, LISTED)
                            + ".",
                    "To follow the schedule, type its value."));
        }
        return notes;
    }
}
