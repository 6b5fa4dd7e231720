package dev.laydown.workbook.input.tables;

import static java.util.Objects.requireNonNull;

import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.Input;
import dev.laydown.workbook.layout.TableKind;
import dev.laydown.xlsx.reading.Grid;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A table's titles, and which field each column holds.
 *
 * @param row its first, as {@code bottom} is its last
 * @param titles by column
 * @param days the column of each "Day n", by n
 * @param several the columns of the fields that are read from every column that bears their name
 */
public record Header(
        Section section,
        TableKind kind,
        int row,
        int bottom,
        NavigableMap<Integer, Title> titles,
        Map<Field, Integer> fields,
        NavigableMap<Integer, Integer> days,
        NavigableMap<Integer, Field> several) {
    private static final Pattern DAY = Pattern.compile("(?:day|d|제)?0*([1-9]\\d{0,3})(?:(?:st|nd|rd|th)?day|일차|일째|일)?");

    /** Each field takes its answer, or else the first of its declared names that is free. */
    static Header of(Section section, TableKind kind, int row, int bottom, List<Title> typed) {
        Header header = new Header(
                section,
                kind,
                row,
                bottom,
                new TreeMap<>(),
                new EnumMap<>(Field.class),
                new TreeMap<>(),
                new TreeMap<>());
        typed.forEach(title -> header.titles.put(title.column(), title));
        // An answer of WBS means that field, though it is also a spelling of ID.
        header.assign(title -> title.answer().isPresent(), 1);
        header.assign(title -> title.answer().isPresent(), Integer.MAX_VALUE);
        header.assign(title -> true, Integer.MAX_VALUE);
        header.spare().toList().forEach(title -> {
            day(kind, title.key()).ifPresent(day -> header.days.putIfAbsent(day, title.column()));
            kind.spelled(title.key())
                    .filter(field -> field.input().is(Input.Role.SEVERAL, kind))
                    .ifPresent(field -> header.several.put(title.column(), field));
        });
        header.standIn(Field.NAME, Field.ID);
        header.standIn(Field.CONFIRMED, Field.DELIVERY);
        if (kind == TableKind.PLACED) {
            header.standIn(Field.DESCRIPTION, Field.MATERIAL);
        }
        header.preferWorkingDays();
        return header;
    }

    private void assign(Predicate<Title> eligible, int spellings) {
        Map<String, Integer> free = new HashMap<>();
        spare().filter(eligible).forEach(title -> free.putIfAbsent(title.key(), title.column()));
        for (Field field : free.isEmpty() ? List.<Field>of() : kind.all()) {
            if (!fields.containsKey(field)) {
                field.keys().stream()
                        .limit(spellings)
                        .filter(free::containsKey)
                        .findFirst()
                        .ifPresent(key -> fields.put(field, free.remove(key)));
            }
        }
    }

    private void standIn(Field other, Field lacking) {
        column(other).ifPresent(column -> fields.putIfAbsent(lacking, column));
    }

    private void preferWorkingDays() {
        Optional<Title> duration = column(Field.DURATION).map(this::title);
        if (fields.containsKey(Field.WORK_DAYS)
                && duration.flatMap(Title::answer).isEmpty()) {
            duration.ifPresent(other -> titles.put(other.column(), other.as("", "", Optional.empty())));
            fields.put(Field.DURATION, fields.remove(Field.WORK_DAYS));
        }
    }

    /** With the field in another column, or in none. */
    Header with(Field field, Optional<Integer> column) {
        Map<Field, Integer> other = new EnumMap<>(fields);
        other.remove(field);
        column.ifPresent(found -> other.put(field, found));
        return new Header(section, kind, row, bottom, titles, other, days, several);
    }

    public Title title(int column) {
        return requireNonNull(titles.get(column));
    }

    public Optional<Integer> column(Field field) {
        return Optional.ofNullable(fields.get(field));
    }

    /** The field that is read from a column. */
    public Optional<Field> field(int column) {
        return fields.entrySet().stream()
                .filter(read -> read.getValue() == column)
                .map(Map.Entry::getKey)
                .findFirst()
                .or(() -> Optional.ofNullable(several.get(column)));
    }

    /** The columns that have a title, the user's own included, but for those that are left out. */
    public List<Integer> span() {
        return titles.values().stream()
                .filter(title -> !title.leftOut())
                .map(Title::column)
                .toList();
    }

    /** The titles of the columns that are neither read nor left out. */
    public Stream<Title> spare() {
        return titles.values().stream().filter(title -> !title.leftOut() && !reads(title.column()));
    }

    /** What a question about it is answered under, on the sheet Columns. */
    public String sheet() {
        return TableKind.CONDITIONS.contains(kind)
                ? kind.label()
                : section.grid().tab().name();
    }

    /** Whether the row holds Primavera's field names. */
    static boolean namesFields(Grid grid, int row) {
        return Arrays.stream(grid.columns(row))
                .mapToObj(column -> grid.at(row, column).text())
                .anyMatch(title -> title.equals("task_code") || title.equals("pred_task_id"));
    }

    static Optional<Integer> day(TableKind kind, String key) {
        Matcher day = DAY.matcher(kind == TableKind.QUANTITIES ? key : "");
        return day.matches() ? Optional.of(Integer.valueOf(day.group(1))) : Optional.empty();
    }

    List<Field> missing() {
        boolean noQuantity = kind == TableKind.QUANTITIES && !days.containsKey(1) && !fields.containsKey(Field.DAILY);
        return Stream.concat(kind.required().stream(), noQuantity ? Stream.of(Field.TOTAL) : Stream.empty())
                .filter(field -> !fields.containsKey(field) && !canLack(field))
                .toList();
    }

    private boolean canLack(Field field) {
        return switch (field) {
            case DURATION -> fields.containsKey(Field.START) && fields.containsKey(Field.FINISH);
            case MAXIMUM -> fields.containsKey(Field.LOAD_GROUP);
            case YARD_NAME -> fields.containsKey(Field.FROM);
            default -> false;
        };
    }

    /** A bill's quantities may stand under the names of floors, so any two of its three usual titles will do. A word for Supplier alone is as likely a name. */
    public boolean complete() {
        return kind == TableKind.BILL
                ? Stream.of(Field.BILL_DESCRIPTION, Field.UNIT, Field.BILL_QUANTITY)
                                .filter(fields::containsKey)
                                .count()
                        > 1
                : missing().isEmpty() && (kind != TableKind.SUPPLIERS || fields.size() > 1);
    }

    int known() {
        return fields.size() + days.size();
    }

    public int left() {
        return titles.firstKey();
    }

    boolean overlaps(Header other) {
        return left() <= other.titles.lastKey() && other.left() <= titles.lastKey();
    }

    public boolean reads(int column) {
        return fields.containsValue(column) || days.containsValue(column) || several.containsKey(column);
    }
}
