package dev.laydown.workbook.input.tables;

import dev.laydown.model.Place;
import dev.laydown.text.Words;
import dev.laydown.workbook.input.cells.Entry;
import dev.laydown.workbook.input.cells.Findings;
import dev.laydown.workbook.input.cells.Spans;
import dev.laydown.workbook.input.cells.Unanswered;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.Input;
import dev.laydown.workbook.layout.Kind;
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

    private static final Set<Field> TOLD_APART_BY_UNIT =
            EnumSet.of(Field.TOTAL, Field.DURATION, Field.REMAINING, Field.RECEIVED);

    private static final Pattern WORKING = Pattern.compile(".*(work|business|net|wd|작업일|근무).*");
    private static final Set<String> ANY_DAYS = Set.of("days", "noofdays", "기간", "공기", "일수");

    private final Findings findings;
    private Table table;

    private AmbiguousColumns(Table table, Findings findings) {
        this.table = table;
        this.findings = findings;
    }

    static Table chooseColumns(Table table, Findings findings) {
        AmbiguousColumns rivals = new AmbiguousColumns(table, findings);
        table.pieces().forEach(piece -> piece.header().spare().forEach(title -> rivals.checkName(piece, title)));
        table.header().fields().keySet().stream()
                .filter(field -> field != Field.ID
                        && table.header()
                                        .title(table.column(field).orElseThrow())
                                        .source()
                                == Title.Source.GUESSED)
                .forEach(rivals::choose);
        return rivals.table;
    }

    /** A column that is named twice, or nearly named, would otherwise be passed over. */
    private void checkName(Table piece, Title title) {
        Header header = piece.header();
        Place place = piece.place(title.column());
        String column = "The column " + Entry.quote(title.text());
        Optional<Title> twin = header.span().stream()
                .filter(header::reads)
                .map(header::title)
                .filter(read -> read.key().equals(title.key()))
                .findFirst();
        twin.filter(read -> read.source() == Title.Source.GUESSED
                        && read.column() != piece.column(Field.NAME).orElse(-1)
                        && (read.unit().equals(title.unit())
                                || TOLD_APART_BY_UNIT.stream().noneMatch(read::spells)))
                .ifPresent(read -> findings.problem(
                        place,
                        column + " has the same name as "
                                + piece.place(read.column()).cell() + ".",
                        "Rename the one that is not to be read, or " + row(title, Unanswered.IGNORE)));
        if (header.fields().containsKey(Field.PREDECESSORS) && title.key().matches("pred(ecessor)?s?\\d+")) {
            findings.problem(place, column + " holds more links.", "Put them all in one column, with commas between.");
        }
        // A name that is near a short optional one, as Stores is to Stored, may well be the user's own, and is only
        // asked about.
        UnknownColumns.nearMiss(header, title)
                .filter(field -> twin.isEmpty()
                        && (!field.input().is(Input.Role.OPTIONAL, header.kind())
                                || (Header.keys(field).get(0).length() >= Header.LONG_NAME
                                        && Words.near(
                                                title.key(), Header.keys(field).get(0)))))
                .ifPresent(field -> findings.problem(
                        place,
                        column + " is not known.",
                        "Did you mean \"" + field.label() + "\"? Rename it so, or give it a name of your own."));
    }

    private String row(Title title, String readAs) {
        return "type this on a sheet named Columns, under the headers Sheet | Column | Read as: "
                + table.grid().tab().name() + " | " + title.name() + " | " + readAs + ".";
    }

    private void choose(Field field) {
        int own = table.column(field).orElseThrow();
        List<Integer> named = table.header().span().stream()
                .filter(column -> column == own || (!table.header().reads(column) && table.couldHold(column, field)))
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
        String unit = table.header().title(column).unit();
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
                .filter(line -> line.header().row() == table.header().row() && !line.total())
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
        String remedy = "Rename the one that is not to be read, or "
                + row(table.header().title(best), field.label());
        if (publicName || rank(field, best) > rank(field, other)) {
            findings.warn(table.place(other), both + " The first was read.", remedy);
        } else {
            findings.problem(table.place(best), both, remedy);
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
