package dev.laydown.workbook.read;

import static java.util.Objects.requireNonNull;

import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.TableKind;
import dev.laydown.workbook.layout.Words;
import dev.laydown.workbook.xlsx.Grid;
import dev.laydown.workbook.xlsx.Value;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A row of column names.
 *
 * @param days the column of each "Day n", by n
 * @param span all the columns that its names stand in, the user's own included
 */
record Header(
        TableKind kind, int row, Map<Field, Integer> fields, NavigableMap<Integer, Integer> days, List<Integer> span) {
    private static final Pattern DAY = Pattern.compile("(?:day|d|제)?0*([1-9]\\d{0,3})(?:(?:st|nd|rd|th)?day|일차|일째|일)?");
    private static final Map<Field, List<String>> KEYS = new EnumMap<>(Field.class);

    static {
        Arrays.stream(Field.values()).forEach(field -> KEYS.put(field, field.keys()));
    }

    static List<String> keys(Field field) {
        return requireNonNull(KEYS.get(field));
    }

    static String key(Grid grid, int row, int column) {
        Value value = grid.at(grid.top(row, column), column);
        return value.isNumber() && !value.isDate() && value.number() == Math.rint(value.number())
                ? value.decimal().toPlainString()
                : Words.key(value.text());
    }

    /** Reads the cells as this kind's header. Each field takes the likeliest of its names that is still free. */
    static Header of(TableKind kind, Grid grid, int row, List<Integer> span) {
        Map<String, Integer> free = new HashMap<>();
        NavigableMap<Integer, Integer> days = new TreeMap<>();
        for (int column : span) {
            String key = key(grid, row, column);
            free.putIfAbsent(key, column);
            day(kind, key).ifPresent(day -> days.putIfAbsent(day, column));
        }
        Map<Field, Integer> fields = new EnumMap<>(Field.class);
        Stream.concat(kind.fields().stream(), kind.extras().stream())
                .forEach(field -> keys(field).stream()
                        .filter(free::containsKey)
                        .findFirst()
                        .ifPresent(key -> fields.put(field, free.remove(key))));
        return new Header(kind, row, fields, days, span);
    }

    static Optional<Integer> day(TableKind kind, String key) {
        Matcher day = DAY.matcher(key);
        return kind == TableKind.QUANTITIES && day.matches()
                ? Optional.of(Integer.valueOf(day.group(1)))
                : Optional.empty();
    }

    List<Field> missing() {
        boolean noQuantity = kind == TableKind.QUANTITIES && !days.containsKey(1) && !fields.containsKey(Field.DAILY);
        return Stream.concat(kind.required().stream(), noQuantity ? Stream.of(Field.TOTAL) : Stream.empty())
                .filter(field -> !fields.containsKey(field))
                .toList();
    }

    boolean complete() {
        return missing().isEmpty();
    }

    int known() {
        return fields.size() + days.size();
    }

    int left() {
        return span.get(0);
    }

    int right() {
        return span.get(span.size() - 1);
    }

    boolean overlaps(Header other) {
        return left() <= other.right() && other.left() <= right();
    }

    boolean reads(int column) {
        return fields.containsValue(column) || days.containsValue(column);
    }
}
