package dev.laydown.workbook.input.tables;

import static java.util.Objects.requireNonNull;

import dev.laydown.text.Words;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.TableKind;
import dev.laydown.xlsx.reading.Grid;
import dev.laydown.xlsx.reading.Value;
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
 * A row of titles, and which field each column holds. The titles propose that, and the user's answers overrule them.
 *
 * @param titles by column
 * @param days the column of each "Day n", by n
 * @param span the columns that have a title, the user's own included, but for those that are to be ignored
 */
public record Header(
        TableKind kind,
        int row,
        NavigableMap<Integer, Title> titles,
        Map<Field, Integer> fields,
        NavigableMap<Integer, Integer> days,
        List<Integer> span) {
    /** A name this long is not near another by chance. */
    static final int LONG_NAME = 8;

    private static final Pattern DAY = Pattern.compile("(?:day|d|제)?0*([1-9]\\d{0,3})(?:(?:st|nd|rd|th)?day|일차|일째|일)?");
    private static final Map<Field, List<String>> KEYS = new EnumMap<>(Field.class);

    static {
        Arrays.stream(Field.values()).forEach(field -> KEYS.put(field, field.keys()));
    }

    public static List<String> keys(Field field) {
        return requireNonNull(KEYS.get(field));
    }

    /** Reads the cells as this kind's header. Each field takes its answer, or else the likeliest of its names that is free. */
    static Header of(TableKind kind, Grid grid, int row, List<Integer> columns, Answers answers) {
        return titled(kind, grid, row, Title.inRow(grid, row, columns, Value::shown), answers);
    }

    static Header titled(TableKind kind, Grid grid, int row, List<Title> typed, Answers answers) {
        NavigableMap<Integer, Title> titles = new TreeMap<>();
        typed.forEach(title -> titles.put(title.column(), answers.apply(title, grid, kind)));
        Map<Field, Integer> fields = new EnumMap<>(Field.class);
        NavigableMap<Integer, Integer> days = new TreeMap<>();
        for (Title.Source source : List.of(Title.Source.ANSWERED, Title.Source.GUESSED)) {
            Map<String, Integer> free = new HashMap<>();
            titles.values().stream().filter(title -> title.source() == source).forEach(title -> {
                free.putIfAbsent(title.key(), title.column());
                day(kind, title.key()).ifPresent(day -> days.putIfAbsent(day, title.column()));
            });
            // An answer of WBS means that field, though it is also a spelling of ID.
            for (int spellings :
                    source == Title.Source.ANSWERED ? List.of(1, Integer.MAX_VALUE) : List.of(Integer.MAX_VALUE)) {
                kind.all().stream()
                        .filter(field -> !fields.containsKey(field))
                        .forEach(field -> keys(field).stream()
                                .limit(spellings)
                                .filter(free::containsKey)
                                .findFirst()
                                .ifPresent(key -> fields.put(field, free.remove(key))));
            }
        }
        if (kind == TableKind.ACTIVITIES && fields.containsKey(Field.NAME)) {
            fields.putIfAbsent(Field.ID, fields.get(Field.NAME));
        }
        List<Integer> span = titles.values().stream()
                .filter(title -> title.source() != Title.Source.IGNORED)
                .map(Title::column)
                .toList();
        Header header = new Header(kind, row, titles, fields, days, span);
        if (header.captioned(grid)) {
            titles.replaceAll((column, title) -> title.text().endsWith("_hr_cnt")
                    ? title.as(
                            title.key(),
                            Words.bracketed(grid.at(row + 1, column).text()),
                            title.source())
                    : title);
        }
        return header;
    }

    /** With the field in another column, or in none. */
    Header with(Field field, Optional<Integer> column) {
        Map<Field, Integer> other = new EnumMap<>(fields);
        other.remove(field);
        column.ifPresent(found -> other.put(field, found));
        return new Header(kind, row, titles, other, days, span);
    }

    Title title(int column) {
        return requireNonNull(titles.get(column));
    }

    /** The titles of the columns that are neither read nor ignored. */
    Stream<Title> spare() {
        return span.stream().filter(column -> !reads(column)).map(this::title);
    }

    /** Whether these are Primavera's field names, over captions in the user's language, which give the units. */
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

    static Optional<Integer> day(TableKind kind, String key) {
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
            case MAXIMUM -> fields.containsKey(Field.LOAD_GROUP);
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
        return titles.firstKey();
    }

    int right() {
        return titles.lastKey();
    }

    boolean overlaps(Header other) {
        return left() <= other.right() && other.left() <= right();
    }

    public boolean reads(int column) {
        return fields.containsValue(column) || days.containsValue(column);
    }
}
