package dev.laydown.exchange.refresh;

import static java.util.Objects.requireNonNull;

import dev.laydown.model.Limits;
import dev.laydown.model.Note;
import dev.laydown.text.English;
import dev.laydown.text.Words;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.TableKind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Brings in the schedule's materials and quantities. None that was typed is changed, and only one that the scheduler replaced is cleared. */
final class QuantitiesRefresh {
    private final Draft draft;
    private final ProjectRows rows;
    private final LastImport last;
    private final Merge merge;
    private final List<Note> notes;
    /** The user had typed a bill before the first import, and the schedule's quantities might repeat it. */
    private final boolean ownBill;

    private final Set<String> wanted = new HashSet<>();

    QuantitiesRefresh(Draft draft, ProjectRows rows, LastImport last, Merge merge, List<Note> notes) {
        this.draft = draft;
        this.rows = rows;
        this.last = last;
        this.merge = merge;
        this.notes = notes;
        ownBill = last.rows().isEmpty()
                && !draft.edit(TableKind.QUANTITIES).rows().isEmpty();
    }

    /** Returns the rows to remember. */
    List<ImportedRow> materials() {
        TableEdit table = draft.edit(TableKind.MATERIALS);
        Map<String, ImportedRow> before = last.of(TableKind.MATERIALS);
        List<String> left = new ArrayList<>();
        List<String> otherUnit = new ArrayList<>();
        long room = Limits.MATERIALS
                - table.rows().stream()
                        .filter(row -> !table.text(row, Field.MAXIMUM).isEmpty()
                                || before.containsKey(Words.id(table.text(row, Field.MATERIAL))))
                        .count();
        for (ImportedRow material : rows.materials()) {
            Optional<Integer> row = table.find(material.key());
            String unit = material.get(Field.UNIT);
            String held = row.map(found -> table.text(found, Field.UNIT)).orElse("");
            if (ownBill || (row.isEmpty() && (before.containsKey(material.key()) || table.added() >= room))) {
                left.add(material.get(Field.MATERIAL));
            } else if (!unit.isEmpty() && !held.isEmpty() && !Words.id(unit).equals(Words.id(held))) {
                otherUnit.add(material.get(Field.MATERIAL) + " (" + unit + ")");
            } else {
                wanted.add(material.key());
                if (row.isEmpty()) {
                    // A row with a name alone would be read as a heading.
                    table.add(unit.isEmpty() ? material.with(Field.UNIT, "unit") : material);
                }
            }
        }
        draft.apply(table);
        note(
                left,
                "The schedule's quantities were left out for ",
                ownBill
                        ? "The workbook has quantities of your own, which they might repeat."
                        : "To have one planned, type it in the Materials table, which takes " + Limits.MATERIALS
                                + ", and import again.");
        note(
                otherUnit,
                "The schedule's quantities were not taken where its unit is not that of the Materials table: ",
                "Check their rows on Daily Quantities.");
        return rows.materials();
    }

    /** Call it after {@link #materials}. Returns the rows to remember. */
    List<ImportedRow> quantities(ActivitiesRefresh.Changes activities, CalendarRefresh calendar, List<String> lines) {
        List<ImportedRow> all = rows.quantities(calendar.status());
        TableEdit table = draft.edit(TableKind.QUANTITIES);
        Map<String, ImportedRow> before = last.of(TableKind.QUANTITIES);
        List<ImportedRow> taken = all.stream()
                .filter(row -> wanted.contains(Words.id(row.get(Field.MATERIAL))))
                .toList();
        merge.rows(table, before, taken);
        taken.forEach(now -> table.find(now.key())
                .ifPresent(row -> progress(
                        table,
                        row,
                        before.getOrDefault(now.key(), ImportedRow.of(TableKind.QUANTITIES)),
                        now,
                        calendar)));
        if (!taken.isEmpty()) {
            lines.add("Took " + English.count(taken.size(), "quantity") + " of "
                    + English.count(wanted.size(), "material")
                    + (before.isEmpty()
                            ? "."
                            : ": " + table.added() + " new, " + table.changed().size() + " changed."));
        }
        note(
                taken.stream()
                        .filter(row -> before.containsKey(row.key())
                                && table.find(row.key()).isEmpty())
                        .map(row -> row.get(Field.MATERIAL) + " on " + row.get(Field.ACTIVITY))
                        .toList(),
                "These quantities of the schedule are still left out of Daily Quantities: ",
                "Type any that you need.");
        Set<String> idle = keys(activities.idle());
        Set<String> renamed = keys(activities.renamed());
        Set<String> given = ImportedRow.byKey(all).keySet();
        Set<String> gone = keys(activities.gone());
        List<String> stranded = new ArrayList<>();
        List<String> doubtful = new ArrayList<>();
        List<String> withdrawn = new ArrayList<>();
        List<String> swapped = new ArrayList<>();
        Set<String> gained = keys(taken.stream()
                .filter(row -> !before.containsKey(row.key()))
                .map(row -> row.get(Field.ACTIVITY))
                .toList());
        for (int row : table.rows()) {
            String activity = Words.id(table.text(row, Field.ACTIVITY));
            String key = ImportedRow.key(TableKind.QUANTITIES, field -> table.text(row, field));
            String told = table.place(row, Field.ACTIVITY) + " ("
                    + Stream.of(Field.ACTIVITY, Field.MATERIAL, Field.TOTAL)
                            .map(field -> table.text(row, field))
                            .filter(text -> !text.isEmpty())
                            .collect(Collectors.joining(", "))
                    + ")";
            if (idle.contains(activity)) {
                stranded.add(told);
            } else if (renamed.contains(activity)) {
                doubtful.add(told);
            } else if (before.containsKey(key) && !given.contains(key) && !gone.contains(activity)) {
                boolean replaced = gained.contains(activity)
                        && !table.hasFormula(row, Field.TOTAL)
                        && table.text(row, Field.TOTAL)
                                .equals(requireNonNull(before.get(key)).get(Field.TOTAL))
                        && !table.spreadsItself(row);
                (replaced ? swapped : withdrawn).add(told);
                Stream.of(Field.TOTAL, Field.DAILY, Field.QUANTITY_LEFT)
                        .filter(field -> replaced && !table.text(row, field).isEmpty())
                        .forEach(field -> table.set(row, field, ""));
            }
        }
        draft.apply(table);
        note(
                stranded,
                "These quantities were kept, but their activities are gone or not active: ",
                "Give each the ID of the activity that now uses it, or delete its row.");
        note(
                doubtful,
                "The activities of these quantities have new names: ",
                "Check that they are still the same work.");
        note(
                swapped,
                "These quantities were cleared, as the schedule has put another material in their place: ",
                "Type any that is still needed.");
        note(
                withdrawn,
                "These quantities were kept, though the schedule no longer has them: ",
                "Delete those that are not needed.");
        note(
                rows.strandedQuantities(),
                "Quantities on rows that are no work, such as milestones, summaries and levels of effort, were left out:  ",
                "Type each on Daily Quantities, for the activity that uses it.");
        return ownBill ? all : taken;
    }

    /** The scheduler's days and what it has left are parts of its own Total, and do not go with one that the user typed. */
    private void progress(TableEdit table, int row, ImportedRow was, ImportedRow now, CalendarRefresh calendar) {
        String total = table.text(row, Field.TOTAL);
        boolean follows = total.equals(now.get(Field.TOTAL))
                || (total.equals(was.get(Field.TOTAL)) && !table.hasFormula(row, Field.TOTAL));
        merge.cell(
                table,
                row,
                Field.DAILY,
                was.get(Field.DAILY),
                follows && !table.spreadsItself(row) ? now.get(Field.DAILY) : "",
                Merge.Winner.USER);
        String left = follows ? now.get(Field.QUANTITY_LEFT) : "";
        if (calendar.statusMoves() && !left.isEmpty() && !table.hasFormula(row, Field.QUANTITY_LEFT)) {
            // What was typed was left on an earlier day.
            merge.overwrite(table, row, Field.QUANTITY_LEFT, was.get(Field.QUANTITY_LEFT), left);
        } else {
            merge.cell(table, row, Field.QUANTITY_LEFT, was.get(Field.QUANTITY_LEFT), left, Merge.Winner.USER);
        }
    }

    private static Set<String> keys(List<String> ids) {
        return ids.stream().map(Words::id).collect(Collectors.toSet());
    }

    private void note(List<String> items, String what, String remedy) {
        if (!items.isEmpty()) {
            notes.add(new Note(what + English.some(items, Merge.LISTED) + ".", remedy));
        }
    }
}
