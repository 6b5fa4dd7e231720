package dev.laydown.exchange.refresh;

import static java.util.Objects.requireNonNull;

import dev.laydown.model.Limits;
import dev.laydown.model.Note;
import dev.laydown.text.English;
import dev.laydown.text.Units;
import dev.laydown.text.Words;
import dev.laydown.workbook.edit.Draft;
import dev.laydown.workbook.edit.TableEdit;
import dev.laydown.workbook.edit.TypedRow;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.TableKind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Brings in the schedule's materials and quantities. None that was typed is changed. */
final class QuantitiesRefresh {
    private final Draft draft;
    private final ProjectRows rows;
    private final LastImport last;
    private final Merge merge;
    private final List<Note> notes;
    /** The user had typed a bill before the first import, and the schedule's quantities might repeat it. */
    private final boolean ownBill;

    private final Set<String> wanted = new HashSet<>();

    /** The schedule's unit of each material that the workbook counts in another. The reader converts it, or asks. */
    private final Map<String, String> otherUnits = new HashMap<>();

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
    List<TypedRow> materials() {
        TableEdit table = draft.edit(TableKind.MATERIALS);
        Map<String, TypedRow> before = last.of(TableKind.MATERIALS);
        List<String> left = new ArrayList<>();

        long room = Limits.MATERIALS
                - table.rows().stream()
                        .filter(row -> !table.text(row, Field.MAXIMUM).isEmpty()
                                || before.containsKey(Words.id(table.text(row, Field.MATERIAL))))
                        .count();
        for (TypedRow material : rows.materials()) {
            Optional<Integer> row = table.find(material.key());
            String unit = material.get(Field.UNIT);
            String held = row.map(found -> table.text(found, Field.UNIT)).orElse("");
            if (ownBill || (row.isEmpty() && (before.containsKey(material.key()) || table.added() >= room))) {
                left.add(material.get(Field.MATERIAL));
            } else {
                if (Units.differ(unit, held) && !held.equals("unit")) {
                    otherUnits.put(material.key(), unit);
                }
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

        return rows.materials();
    }

    /** Call it after {@link #materials}. Returns the rows to remember. */
    List<TypedRow> quantities(ActivitiesRefresh.Changes activities, CalendarRefresh calendar, List<String> lines) {
        List<TypedRow> all = rows.quantities(calendar.status()).stream()
                .map(row -> row.with(Field.UNIT, otherUnits.getOrDefault(Words.id(row.get(Field.MATERIAL)), "")))
                .toList();
        TableEdit table = draft.edit(TableKind.QUANTITIES);
        Map<String, TypedRow> before = last.of(TableKind.QUANTITIES);
        List<TypedRow> taken = all.stream()
                .filter(row -> wanted.contains(Words.id(row.get(Field.MATERIAL))))
                .toList();
        // The schedule's unit is no unit of a Total that the user has typed.
        merge.rows(
                table,
                before,
                taken.stream()
                        .map(now -> table.find(now.key())
                                        .filter(row -> !table.text(row, Field.TOTAL)
                                                .equals(before.getOrDefault(now.key(), now)
                                                        .get(Field.TOTAL)))
                                        .isPresent()
                                ? now.with(Field.UNIT, "")
                                : now)
                        .toList());
        taken.forEach(now -> table.find(now.key())
                .ifPresent(row -> progress(
                        table, row, before.getOrDefault(now.key(), TypedRow.of(TableKind.QUANTITIES)), now, calendar)));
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
        Set<String> given = TypedRow.byKey(all).keySet();
        Set<String> gone = keys(activities.gone());

        List<String> doubtful = new ArrayList<>();
        List<String> withdrawn = new ArrayList<>();
        List<String> cleared = new ArrayList<>();

        for (int row : table.rows()) {
            String activity = Words.id(table.text(row, Field.ACTIVITY));
            String key = TypedRow.key(TableKind.QUANTITIES, field -> table.text(row, field));
            String told = table.place(row, Field.ACTIVITY) + " ("
                    + Stream.of(Field.ACTIVITY, Field.MATERIAL, Field.TOTAL)
                            .map(field -> table.text(row, field))
                            .filter(text -> !text.isEmpty())
                            .collect(Collectors.joining(", "))
                    + ")";
            // A schedule that was exported without its resources has withdrawn nothing.
            boolean lapsed = before.containsKey(key)
                    && !given.contains(key)
                    && !all.isEmpty()
                    && (idle.contains(activity) || !gone.contains(activity))
                    && !table.text(row, Field.TOTAL).isEmpty();
            if (lapsed
                    && !table.hasFormula(row, Field.TOTAL)
                    && !table.spreadsItself(row)
                    && table.text(row, Field.TOTAL)
                            .equals(requireNonNull(before.get(key)).get(Field.TOTAL))) {
                cleared.add(told);
                Stream.of(Field.TOTAL, Field.DAILY, Field.QUANTITY_LEFT).forEach(field -> table.set(row, field, ""));
            } else if (lapsed) {
                withdrawn.add(told);
            } else if (renamed.contains(activity)) {
                doubtful.add(told);
            }
        }
        draft.apply(table);

        note(
                doubtful,
                "The activities of these quantities have new names: ",
                "Check that they are still the same work.");
        note(
                cleared,
                "These quantities were cleared, as the schedule no longer has them: ",
                "Type any that is still needed.");
        note(
                withdrawn,
                "These quantities of yours were kept, though the schedule no longer has its own: ",
                "Delete those that are not needed.");
        note(
                rows.unplacedQuantities(),
                "Quantities on the project's own row were left out: ",
                "Type each on Daily Quantities, for the activity that uses it.");
        return ownBill ? all : taken;
    }

    /** The scheduler's days and what it has left are parts of its own Total, and do not go with one that the user typed. */
    private void progress(TableEdit table, int row, TypedRow was, TypedRow now, CalendarRefresh calendar) {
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
