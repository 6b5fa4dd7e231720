package dev.laydown.workbook.read.cells;

import dev.laydown.site.Place;
import dev.laydown.text.English;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.read.tables.Header;
import dev.laydown.workbook.read.tables.Table;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Collects what the readers made of the workbook, for its {@link Reading}. */
public final class ReadingLog {
    private static final int MOST_NAMES = 12;
    private static final Set<Field> HOURLY = EnumSet.of(Field.DURATION, Field.REMAINING, Field.LAG);

    private final Set<Place> unused = new HashSet<>();
    private final Map<Place, String> otherUses = new HashMap<>();
    private final List<String> columns = new ArrayList<>();
    private final List<String> schedule = new ArrayList<>();
    private List<String> notKept = List.of();

    public void ofColumns(String sentence) {
        columns.add(sentence);
    }

    public void ofSchedule(String sentence) {
        schedule.add(sentence);
    }

    public void notKept(List<String> ids) {
        notKept = List.copyOf(ids);
    }

    /** For a column that has a known name, but turned out to be of no use. */
    public void passOver(Table table, Field field) {
        table.column(field).map(table::place).ifPresent(unused::add);
    }

    /** For a column whose content showed what it is. {@code header} is the cell of its title. */
    public void readAs(Place header, String use) {
        otherUses.put(header, use);
    }

    public Reading reading(List<Table> tables, List<String> otherSheets) {
        List<String> told = new ArrayList<>();
        tables.forEach(table -> describe(table).ifPresent(told::add));
        told.addAll(columns);
        if (!otherSheets.isEmpty()) {
            told.add("Sheets not read: "
                    + English.some(otherSheets.stream().map(Entry::quote).toList(), MOST_NAMES) + ".");
        }
        return new Reading(List.copyOf(told), List.copyOf(schedule), notKept);
    }

    /** Empty columns, and those read under their public names, go without saying. */
    private Optional<String> describe(Table table) {
        Header header = table.header();
        List<String> renamed = new ArrayList<>();
        List<String> passed = new ArrayList<>();
        for (int column : header.span()) {
            if (!table.uses(column) || table.title(column).equals(header.kind().label())) {
                continue;
            }
            String title = Entry.quote(table.title(column));
            Optional<Field> field = header.fields().entrySet().stream()
                    .filter(read -> read.getValue() == column && !unused.contains(table.place(column)))
                    .map(Map.Entry::getKey)
                    .findFirst();
            boolean hours = field.filter(HOURLY::contains).isPresent()
                    && header.unit(table.grid(), column).matches("h(rs?|ours?)?");
            if (field.isPresent() && (hours || !Header.keys(field.get()).get(0).equals(table.key(column)))) {
                renamed.add(title + " as " + field.get().label() + (hours ? " in hours" : ""));
            } else if (field.isEmpty() && otherUses.containsKey(table.place(column))) {
                renamed.add(title + " as " + otherUses.get(table.place(column)));
            } else if (field.isEmpty() && !header.days().containsValue(column)) {
                passed.add(title);
            }
        }
        String read = renamed.isEmpty() ? "" : "read " + String.join(", ", renamed);
        String left = passed.isEmpty() ? "" : "passed over " + English.some(passed, MOST_NAMES);
        return Stream.of(read, left)
                .filter(part -> !part.isEmpty())
                .reduce((first, second) -> first + "; " + second)
                .map(parts -> header.kind().label() + ": " + parts + ".");
    }
}
