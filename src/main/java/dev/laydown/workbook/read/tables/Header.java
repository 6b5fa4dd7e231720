package dev.laydown.workbook.read.tables;

import static java.util.Objects.requireNonNull;

import dev.laydown.text.Words;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.TableKind;
import dev.laydown.workbook.xlsx.reading.Grid;
import dev.laydown.workbook.xlsx.reading.Value;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A row of column names.
 *
 * @param days the column of each "Day n", by n
 * @param span all the columns that its names stand in, the user's own included
 */
public record Header(
        TableKind kind, int row, Map<Field, Integer> fields, NavigableMap<Integer, Integer> days, List<Integer> span) {
    private static final Pattern DAY = Pattern.compile("(?:day|d|제)?0*([1-9]\\d{0,3})(?:(?:st|nd|rd|th)?day|일차|일째|일)?");
    private static final Set<String> QUALIFIERS = Set.of("actual", "baseline", "late", "실적", "실제");
    private static final int WIDEST_BAND = 3;
    private static final Pattern IN_HOURS = Pattern.compile("(?i).*[ _](hours|hrs)");
    private static final Map<Field, List<String>> KEYS = new EnumMap<>(Field.class);

    static {
        Arrays.stream(Field.values()).forEach(field -> KEYS.put(field, field.keys()));
    }

    public static List<String> keys(Field field) {
        return requireNonNull(KEYS.get(field));
    }

    public static String key(Grid grid, int row, int column) {
        Value value = grid.at(grid.top(row, column), column);
        if (value.isNumber() && !value.isDate() && value.number() == Math.rint(value.number())) {
            return value.decimal().toPlainString();
        }
        String key = key(value.text());
        return keys(Field.START).contains(key) || keys(Field.FINISH).contains(key)
                ? qualifier(grid, row, column) + key
                : key;
    }

    public static String key(String title) {
        return title.equals("#") ? "no" : Words.key(title);
    }

    /** A Start is another column when it is "Start (actual)", or stands under a band that says Baseline. */
    private static String qualifier(Grid grid, int row, int column) {
        String band = IntStream.rangeClosed(0, Math.min(column, WIDEST_BAND))
                .filter(left -> left == 0
                        || grid.merged(row - 1, column - left)
                                .filter(range -> range.containsColumn(column))
                                .isPresent()
                        || (left == 1
                                && keys(Field.START)
                                        .contains(key(grid.at(row, column - 1).text()))))
                .mapToObj(left -> Words.key(grid.at(row - 1, column - left).text()))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
        return Stream.of(
                        Words.key(Words.bracketed(
                                grid.at(grid.top(row, column), column).text())),
                        band)
                .map(word -> word.replaceFirst("(s|dates)$", ""))
                .filter(QUALIFIERS::contains)
                .findFirst()
                .orElse("");
    }

    /** Reads the cells as this kind's header. Each field takes the likeliest of its names that is still free. */
    public static Header of(TableKind kind, Grid grid, int row, List<Integer> span) {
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
        if (kind == TableKind.ACTIVITIES && fields.containsKey(Field.NAME)) {
            fields.putIfAbsent(Field.ID, fields.get(Field.NAME));
        }
        return new Header(kind, row, fields, days, span);
    }

    /** With the field in another column, or in none. */
    public Header with(Field field, Optional<Integer> column) {
        Map<Field, Integer> other = new EnumMap<>(fields);
        other.remove(field);
        column.ifPresent(found -> other.put(field, found));
        return new Header(kind, row, other, days, span);
    }

    public String title(Grid grid, int column) {
        return grid.at(grid.top(row, column), column).shown();
    }

    /** The unit that the column's title gives. Primavera's field names say hours, unless the caption under them says otherwise. */
    public String unit(Grid grid, int column) {
        String title = grid.at(grid.top(row, column), column).text();
        if (title.endsWith("_hr_cnt")) {
            return captioned(grid) ? Words.bracketed(grid.at(row + 1, column).text()) : "h";
        }
        if (title.indexOf('(') >= 0 || title.indexOf('[') >= 0) {
            return Words.bracketed(title);
        }
        return title.endsWith("rs") && IN_HOURS.matcher(title).matches() ? "h" : "";
    }

    /** Whether these are Primavera's field names, over a row of captions in the user's language. */
    boolean captioned(Grid grid) {
        return namesFields(grid, row)
                && span.stream()
                        .filter(this::reads)
                        .map(column -> grid.at(row + 1, column))
                        .allMatch(value -> value.kind() == Value.Kind.TEXT
                                && value.text().chars().noneMatch(Character::isDigit));
    }

    /** Whether the row holds Primavera's field names. */
    static boolean namesFields(Grid grid, int row) {
        return Arrays.stream(grid.columns(row))
                .mapToObj(column -> grid.at(row, column).text())
                .anyMatch(title -> title.equals("task_code") || title.equals("pred_task_id"));
    }

    public static Optional<Integer> day(TableKind kind, String key) {
        Matcher day = DAY.matcher(key);
        return kind == TableKind.QUANTITIES && day.matches()
                ? Optional.of(Integer.valueOf(day.group(1)))
                : Optional.empty();
    }

    List<Field> missing() {
        boolean noQuantity = kind == TableKind.QUANTITIES && !days.containsKey(1) && !fields.containsKey(Field.DAILY);
        return Stream.concat(kind.required().stream(), noQuantity ? Stream.of(Field.TOTAL) : Stream.empty())
                .filter(field -> !fields.containsKey(field) && !hasStandIn(field))
                .toList();
    }

    private boolean hasStandIn(Field field) {
        return switch (field) {
            case DURATION -> fields.containsKey(Field.START) && fields.containsKey(Field.FINISH);
            case YARD_NAME -> fields.containsKey(Field.FROM);
            default -> false;
        };
    }

    public boolean complete() {
        return missing().isEmpty();
    }

    int known() {
        return fields.size() + days.size();
    }

    public int left() {
        return span.get(0);
    }

    int right() {
        return span.get(span.size() - 1);
    }

    boolean overlaps(Header other) {
        return left() <= other.right() && other.left() <= right();
    }

    public boolean reads(int column) {
        return fields.containsValue(column) || days.containsValue(column);
    }
}
