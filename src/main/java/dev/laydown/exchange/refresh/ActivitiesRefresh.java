package dev.laydown.exchange.refresh;

import dev.laydown.exchange.refresh.Merge.Winner;
import dev.laydown.text.Words;
import dev.laydown.workbook.edit.TableEdit;
import dev.laydown.workbook.edit.TypedRow;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.TableKind;
import dev.laydown.xlsx.parts.Refusal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * Brings a schedule's rows into Activities by their IDs. Each row stays where it is, beside the user's own columns: a new
 * one goes to the end, and one that has gone is marked as not active.
 */
final class ActivitiesRefresh {
    private static final List<Field> SCHEDULERS =
            List.of(Field.DURATION, Field.START, Field.FINISH, Field.PARENT, Field.SUMMARY, Field.CALENDAR);
    private static final List<Field> PROGRESS =
            List.of(Field.ACTUAL_START, Field.ACTUAL_FINISH, Field.REMAINING, Field.RESUME);
    private static final List<Field> USERS =
            List.of(Field.NOT_BEFORE, Field.FIXED, Field.DEADLINE, Field.CREWS, Field.ACTIVE, Field.LOCATION);
    /** Remembered under Active, so that a row is reported as gone only once. */
    private static final String GONE = "Gone";

    private final TableEdit table;
    private final Map<String, TypedRow> last;
    private final Merge merge;
    private final List<String> unconfirmed = new ArrayList<>();

    /**
     * What became of the rows, by their IDs.
     *
     * @param gone those that an earlier import gave, and that this schedule is the first to lack
     * @param own those that no import gave
     * @param unconfirmed those with typed progress that the schedule lacks, though it is as recent
     * @param idle those that are no longer planned
     */
    record Changes(
            List<String> added,
            List<String> gone,
            List<String> own,
            List<String> renamed,
            List<String> unconfirmed,
            List<String> idle,
            int updated,
            List<TypedRow> remembered) {}

    ActivitiesRefresh(TableEdit table, LastImport last, Merge merge) {
        this.table = table;
        this.last = last.of(TableKind.ACTIVITIES);
        this.merge = merge;
    }

    /** Quantities are tied to IDs, and any two MS Project files share most of theirs. So the names must agree too. */
    void refuseOtherProject(List<TypedRow> rows) {
        List<TypedRow> shared =
                rows.stream().filter(row -> table.find(row.key()).isPresent()).toList();
        List<TypedRow> renamed = shared.stream().filter(this::isRenamed).toList();
        if (shared.isEmpty() && !table.rows().isEmpty()) {
            throw new Refusal(
                    "The schedule has none of the workbook's activity IDs, so it seems to be another project:",
                    "import it into a new workbook.");
        }
        if (2 * renamed.size() > shared.size()) {
            TypedRow first = renamed.get(0);
            throw new Refusal(
                    "Most IDs mean other activities in the schedule than in the workbook, where " + first.get(Field.ID)
                            + " is \"" + knownName(first) + "\" and not \"" + first.get(Field.NAME) + "\":",
                    "import it into a new workbook. If only the names have changed, clear the Name column and import again.");
        }
    }

    private String knownName(TypedRow now) {
        String held =
                table.find(now.key()).map(row -> table.text(row, Field.NAME)).orElse("");
        return held.isEmpty() || !last.containsKey(now.key()) ? held : was(now).get(Field.NAME);
    }

    private boolean isRenamed(TypedRow now) {
        String known = Words.id(knownName(now));
        return !known.isEmpty() && !known.equals(Words.id(now.get(Field.NAME)));
    }

    private TypedRow was(TypedRow now) {
        return last.getOrDefault(now.key(), TypedRow.of(TableKind.ACTIVITIES));
    }

    Changes apply(List<TypedRow> rows, CalendarRefresh calendar) {
        Map<String, TypedRow> remembered = TypedRow.byKey(rows);
        rows.forEach(
                now -> table.find(now.key()).ifPresentOrElse(row -> update(row, now, calendar), () -> table.add(now)));
        int updated = table.changed().size();
        List<String> idle =
                new ArrayList<>(ids(rows, now -> !now.get(Field.ACTIVE).isEmpty()));
        List<String> gone = new ArrayList<>();
        List<String> own = new ArrayList<>();
        for (int row : table.rows()) {
            String id = table.text(row, Field.ID);
            if (remembered.containsKey(Words.id(id))) {
                continue;
            }
            TypedRow was = last.get(Words.id(id));
            if (was == null) {
                own.add(id);
                continue;
            }
            boolean justGone = !isGone(was);
            if (justGone) {
                gone.add(id);
            }
            if (justGone ? retire(row, calendar) : table.text(row, Field.ACTIVE).equals(ProjectRows.NO)) {
                idle.add(id);
            }
            remembered.put(was.key(), was.with(Field.ACTIVE, GONE));
        }
        return new Changes(
                ids(rows, now -> table.find(now.key()).isEmpty() || isGone(was(now))),
                gone,
                own,
                ids(rows, this::isRenamed),
                unconfirmed,
                idle,
                updated,
                List.copyOf(remembered.values()));
    }

    private static List<String> ids(List<TypedRow> rows, Predicate<TypedRow> wanted) {
        return rows.stream().filter(wanted).map(row -> row.get(Field.ID)).toList();
    }

    private static boolean isGone(TypedRow remembered) {
        return remembered.get(Field.ACTIVE).equals(GONE);
    }

    /** Returns false for finished work, which stays: exports often leave it out, and it did use its material. */
    private boolean retire(int row, CalendarRefresh calendar) {
        boolean finished = table.date(row, Field.ACTUAL_FINISH)
                .flatMap(day -> calendar.status().filter(today -> !day.isAfter(today)))
                .isPresent();
        if (!finished) {
            table.set(row, Field.ACTIVE, ProjectRows.NO);
        }
        return !finished;
    }

    private void update(int row, TypedRow now, CalendarRefresh calendar) {
        TypedRow was = isGone(was(now)) ? was(now).with(Field.ACTIVE, table.text(row, Field.ACTIVE)) : was(now);
        merge.cell(
                table,
                row,
                Field.NAME,
                table.text(row, Field.NAME).isEmpty() ? "" : was.get(Field.NAME),
                now.get(Field.NAME),
                Winner.USER);
        SCHEDULERS.forEach(field -> merge.cell(table, row, field, was.get(field), now.get(field), Winner.SCHEDULE));
        USERS.forEach(field -> merge.cell(table, row, field, was.get(field), now.get(field), Winner.USER));
        links(row, was.get(Field.PREDECESSORS), now.get(Field.PREDECESSORS));
        for (Field field : PROGRESS) {
            String held = table.text(row, field);
            if (field == Field.REMAINING
                    && calendar.statusMoves()
                    && !now.get(Field.ACTUAL_START).isEmpty()) {
                // What was typed was counted from an earlier day.
                merge.overwrite(table, row, field, was.get(field), now.get(field));
            } else {
                merge.cell(
                        table,
                        row,
                        field,
                        was.get(field),
                        now.get(field),
                        calendar.typedIsNewer() && !held.isEmpty() ? Winner.USER : Winner.SCHEDULE);
            }
            if (field != Field.REMAINING
                    && field != Field.RESUME
                    && !calendar.typedIsNewer()
                    && now.get(field).isEmpty()
                    && !held.isEmpty()
                    && !held.equals(was.get(field))) {
                unconfirmed.add(table.place(row, field).toString());
            }
        }
    }

    /** A link that the user added or removed stays so, whatever becomes of the scheduler's others. */
    private void links(int row, String was, String now) {
        String held = table.text(row, Field.PREDECESSORS);
        if (last.isEmpty() || held.equals(was) || now.equals(was) || table.hasFormula(row, Field.PREDECESSORS)) {
            merge.cell(table, row, Field.PREDECESSORS, was, now, Winner.SCHEDULE);
            return;
        }
        Map<String, String> before = split(was);
        Map<String, String> typed = split(held);
        Map<String, String> merged = split(now);
        merged.keySet().removeIf(link -> before.containsKey(link) && !typed.containsKey(link));
        typed.keySet().removeAll(before.keySet());
        merged.putAll(typed);
        merge.overwrite(table, row, Field.PREDECESSORS, held, String.join(", ", merged.values()));
    }

    private static Map<String, String> split(String links) {
        Map<String, String> split = new LinkedHashMap<>();
        Arrays.stream(links.split("[,;\\n]"))
                .filter(link -> !link.isBlank())
                .forEach(link -> split.put(Words.id(link), link.strip()));
        return split;
    }
}
