package dev.laydown.workbook.read.tables;

import dev.laydown.text.Words;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.Kind;
import dev.laydown.workbook.read.cells.Entry;
import dev.laydown.workbook.read.cells.Findings;
import dev.laydown.workbook.read.cells.Spans;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Chooses among columns that could each be the one meant, and asks where they disagree and nothing decides. */
final class AmbiguousColumns {
    /** A scheduler gives several of each as a matter of course, and the likeliest name is taken. */
    private static final Set<Field> RANKED = EnumSet.of(Field.START, Field.FINISH, Field.LATE_FINISH);

    private static final Pattern WORKING = Pattern.compile(".*(work|business|net|wd|작업일|근무).*");
    private static final Set<String> ANY_DAYS = Set.of("days", "noofdays", "기간", "공기", "일수");

    private final Findings findings;
    private Table table;

    private AmbiguousColumns(Table table, Findings findings) {
        this.table = table;
        this.findings = findings;
    }

    static Table settle(Table table, Findings findings) {
        AmbiguousColumns rivals = new AmbiguousColumns(table, findings);
        table.header().fields().keySet().stream()
                .filter(field -> field != Field.ID)
                .forEach(rivals::settle);
        return rivals.table;
    }

    private void settle(Field field) {
        int own = table.column(field).orElseThrow();
        List<Integer> named = table.header().span().stream()
                .filter(column -> column == own
                        || (!table.header().reads(column) && Header.keys(field).contains(table.key(column))))
                .sorted(Comparator.comparingInt(column -> Header.keys(field).indexOf(table.key(column))))
                .toList();
        List<Integer> filled = named.size() == 1 && field != Field.TOTAL
                ? List.of()
                : named.stream().filter(table::uses).toList();
        if (filled.isEmpty()) {
            return;
        }
        List<Integer> candidates = field == Field.TOTAL ? QuantityColumns.quantities(table, filled, findings) : filled;
        if (candidates.isEmpty()) {
            table = table.without(field);
            return;
        }
        int best = candidates.stream()
                .min(Comparator.comparingInt(column -> -rank(field, column)))
                .orElseThrow();
        if (isFigure(field)) {
            candidates.stream().filter(other -> other != best).forEach(other -> compare(field, best, other));
        }
        table = best == own ? table : table.with(field, best);
    }

    /** Two columns of names or codes differ without either being wrong. */
    private static boolean isFigure(Field field) {
        Kind kind = field.input().kind();
        return field == Field.PREDECESSORS
                || !(RANKED.contains(field)
                        || kind == Kind.Plain.TEXT
                        || kind == Kind.Plain.CODE
                        || kind instanceof Kind.NameIn);
    }

    /** How well the column's title or content fits. The higher of two wins without a question. */
    private int rank(Field field, int column) {
        String key = table.key(column);
        String unit = table.header().unit(table.grid(), column);
        return switch (field) {
            case DURATION, REMAINING ->
                Spans.isOtherThanDays(unit)
                        ? 0
                        : WORKING.matcher(key + unit).matches() ? 3 : ANY_DAYS.contains(key) ? 1 : 2;
            case PREDECESSORS -> key.matches("(uniqueid|wbs)predecessors") ? 0 : 2;
            case RECEIVED ->
                table.filled(column).stream().anyMatch(value -> value.isNumber() && !value.isDate()) ? 2 : 0;
            default -> 2;
        };
    }

    private void compare(Field field, int best, int other) {
        Optional<Line> differing = table.lines().stream()
                .filter(line -> line.header().equals(table.header()) && !line.total())
                .filter(line -> differ(line.entry(line.row(), best, ""), line.entry(line.row(), other, "")))
                .findFirst();
        if (differing.isEmpty() || rank(field, other) < Math.min(2, rank(field, best))) {
            return;
        }
        int row = differing.get().row();
        String both = "The columns " + Entry.quote(table.title(best)) + " (" + table.place(best) + ") and "
                + Entry.quote(table.title(other)) + " (" + table.place(other) + ") could each be " + field.label()
                + ", and differ in " + table.grid().place(row, best) + " and "
                + table.grid().place(row, other) + ".";
        boolean publicName = Header.keys(field).get(0).equals(table.key(best))
                && !table.key(best).equals(table.key(other))
                && !(field == Field.TOTAL && QuantityColumns.vague(table, best));
        if (publicName || rank(field, best) > rank(field, other)) {
            findings.warn(
                    table.place(other),
                    both + " The first was read.",
                    "Give the one that is not to be read a name of your own.");
        } else {
            findings.problem(table.place(best), both, "Give the one that is not to be read a name of your own.");
        }
    }

    /** 5 is the same as "5 days". */
    private static boolean differ(Entry read, Entry other) {
        if (other.blank()) {
            return false;
        }
        return (read.value().isNumber() && other.value().isNumber())
                ? read.value().decimal().compareTo(other.value().decimal()) != 0
                : !bare(read).equals(bare(other));
    }

    private static String bare(Entry entry) {
        return Words.id(entry.text()).replaceFirst("^([\\d.]+)(d|days?)\\??$", "$1");
    }
}
