package dev.laydown.workbook.read.tables;

import dev.laydown.site.Place;
import dev.laydown.text.Words;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.TableKind;
import dev.laydown.workbook.read.cells.Entry;
import dev.laydown.workbook.read.cells.Findings;
import dev.laydown.workbook.xlsx.parts.Tab;
import dev.laydown.workbook.xlsx.reading.Grid;
import dev.laydown.workbook.xlsx.reading.Value;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** The account lists all that was passed over. What looks as if it would change the plan gets a warning as well. */
final class Unread {
    private static final Pattern CANCELLED =
            Pattern.compile("(?s).*(\\b(cancell?ed|void(ed)?|omit(ted)?|superseded)\\b|취소).*");
    private static final Pattern TIME_UNIT = Pattern.compile("(?i)h|hrs?|hours?|w|wks?|weeks?|months?");
    private static final Pattern FACTOR =
            Pattern.compile(".*(waste|wastage|multipl|timesing|할증).*|(no|nr|number)off?|times|factor|개소");
    private static final Pattern DELIVERED =
            Pattern.compile(".*(cancel|outstanding|balance|backorder|remaining|openq|receiv|delivered|잔량|미입고|취소).*");

    private Unread() {}

    static void warnOfLinks(Tab tab, Findings findings) {
        findings.warn(
                new Place(tab.name(), ""),
                "This sheet may hold links, and was not read.",
                "To use it, name it Links, and its columns Predecessor, Successor, Link type and Lag.");
    }

    /** For a sheet that is not read, and the kinds of table that the workbook has nowhere else. */
    static void warnOfTables(Grid top, Predicate<TableKind> lacking, Findings findings) {
        Headers.find(
                        top,
                        List.of(
                                TableKind.PLACED,
                                TableKind.YARDS,
                                TableKind.CLOSURES,
                                TableKind.CREWS,
                                TableKind.HOLIDAYS))
                .stream()
                .filter(header -> lacking.test(header.kind()) && top.rows().higher(header.row()) != null)
                .filter(header ->
                        header.kind() != TableKind.PLACED || header.fields().containsKey(Field.PO_NUMBER))
                .findFirst()
                .ifPresent(header -> findings.warn(
                        top.place(header.row(), header.left()),
                        "This looks like a table of " + header.kind().label() + ", and was not read.",
                        "To use it, put it on a sheet named " + header.kind().label() + "."));
    }

    static void warnOfColumns(Table table, Findings findings) {
        for (int column : table.header().span()) {
            if (!table.header().reads(column) && table.uses(column)) {
                remedy(table, column)
                        .ifPresent(remedy -> findings.warn(
                                table.place(column),
                                "The column " + Entry.quote(table.title(column))
                                        + " was not read, and could change the plan.",
                                remedy));
            }
        }
    }

    private static Optional<String> remedy(Table table, int column) {
        String key = table.key(column);
        List<Value> values = table.filled(column);
        return switch (table.header().kind()) {
            case ACTIVITIES -> ofActivities(table, column, values);
            case QUANTITIES ->
                when(FACTOR.matcher(key).matches(), "Work it into the quantities, if it is not in them yet.")
                        .or(() -> when(cancels(values), "Delete the rows that are not to be ordered."));
            case PLACED ->
                when(
                                cancels(values) && !table.uses(Field.STATUS),
                                "Type Cancelled under Status for each order that will not come.")
                        .or(() -> when(
                                DELIVERED.matcher(key).matches()
                                        && !table.uses(Field.STATUS)
                                        && !table.uses(Field.RECEIVED),
                                "Give what has come under Received, and cancellations under Status."));
            default -> Optional.empty();
        };
    }

    /** The scheduler's dates already hold what its calendars and units would say. */
    private static Optional<String> ofActivities(Table table, int column, List<Value> values) {
        String key = table.key(column);
        if (table.uses(Field.START)) {
            return Optional.empty();
        }
        return when(
                        key.matches(".*(start|begin|시작|착수).*")
                                && values.stream().anyMatch(Value::isDate)
                                && !table.grid().hasFormulas(column),
                        "If work is to wait for these dates, name it Start.")
                .or(() -> when(
                        key.matches(".*calendar(name)?|clndrid|달력")
                                && Set.copyOf(values).size() > 1,
                        "All work follows one calendar. Add Start and Finish to keep the scheduler's dates."))
                .or(() -> when(
                        key.matches("(duration|time)?units?|단위")
                                && values.stream()
                                        .anyMatch(value ->
                                                TIME_UNIT.matcher(value.text()).matches()),
                        "Type the unit in the Duration itself, as 2 wks or 16 h."));
    }

    private static boolean cancels(List<Value> values) {
        return values.stream()
                .anyMatch(value -> !value.isNumber()
                        && CANCELLED.matcher(Words.plain(value.text())).matches());
    }

    private static Optional<String> when(boolean holds, String remedy) {
        return holds ? Optional.of(remedy) : Optional.empty();
    }
}
