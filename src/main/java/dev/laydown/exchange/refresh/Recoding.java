package dev.laydown.exchange.refresh;

import dev.laydown.model.orders.Pairing;
import dev.laydown.text.English;
import dev.laydown.text.Words;
import dev.laydown.workbook.edit.Draft;
import dev.laydown.workbook.edit.TableEdit;
import dev.laydown.workbook.edit.TypedRow;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.TableKind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds the activities that the scheduler has given new IDs, by their names, and gives their rows and quantities those IDs. */
final class Recoding {
    private Recoding() {}

    /** Returns the new IDs by the keys of the old. A name counts if just one activity of it has gone, and just one is new. */
    static Map<String, String> apply(Draft draft, LastImport last, List<TypedRow> schedule, List<String> lines) {
        TableEdit activities = draft.edit(TableKind.ACTIVITIES);
        Set<String> kept = TypedRow.byKey(schedule).keySet();
        List<TypedRow> gone = last.of(TableKind.ACTIVITIES).values().stream()
                .filter(row -> !kept.contains(row.key())
                        && activities.find(row.key()).isPresent()
                        && !activities
                                .text(activities.find(row.key()).orElseThrow(), Field.ACTIVE)
                                .equals(ProjectRows.NO)
                        && activities
                                .text(activities.find(row.key()).orElseThrow(), Field.ACTUAL_FINISH)
                                .isEmpty())
                .toList();
        List<TypedRow> fresh = schedule.stream()
                .filter(row -> activities.find(row.key()).isEmpty())
                .toList();
        Pairing<TypedRow> same = new Pairing<>(gone, fresh)
                .uniquelyBy(
                        row -> !row.get(Field.NAME).isEmpty(),
                        row -> List.of(Words.id(row.get(Field.NAME)), Words.id(row.get(Field.LOCATION))));
        Map<String, String> ids = new HashMap<>();
        List<String> told = new ArrayList<>();
        for (int k = 0; k < fresh.size(); k++) {
            String id = fresh.get(k).get(Field.ID);
            same.was(k).ifPresent(was -> {
                ids.put(was.key(), id);
                told.add(was.get(Field.ID) + " is now " + id);
            });
        }
        if (!ids.isEmpty()) {
            rename(draft, TableKind.ACTIVITIES, Field.ID, ids);
            rename(draft, TableKind.QUANTITIES, Field.ACTIVITY, ids);
            lines.add("Known by their names under new IDs, with their quantities: " + English.some(told, Merge.LISTED)
                    + ".");
        }
        return ids;
    }

    private static void rename(Draft draft, TableKind kind, Field field, Map<String, String> ids) {
        TableEdit table = draft.edit(kind);
        table.rows()
                .forEach(row -> Optional.ofNullable(ids.get(Words.id(table.text(row, field))))
                        .ifPresent(id -> table.set(row, field, id)));
        draft.apply(table);
    }
}
