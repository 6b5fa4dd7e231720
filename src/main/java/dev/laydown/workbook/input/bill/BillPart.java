package dev.laydown.workbook.input.bill;

import dev.laydown.bill.Locations;
import dev.laydown.text.Units;
import dev.laydown.text.Words;
import dev.laydown.workbook.input.bill.BillTitles.Column;
import dev.laydown.workbook.input.cells.Entry;
import dev.laydown.workbook.input.cells.Findings;
import dev.laydown.workbook.input.cells.Numbers;
import dev.laydown.xlsx.reading.Grid;
import dev.laydown.xlsx.reading.Value;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The rows of a bill that stand under one header, and which column is which. The titles propose, the cells under them
 * decide what titles cannot, and the sheet Columns overrules both.
 */
final class BillPart {
    private static final Pattern CODE = Pattern.compile("(?i)[(\\[]?([a-z]{1,2}|[ivx]{1,5}|\\S*\\d\\S*)[).\\]]?");

    private static final int CELLS_SAMPLED = 200;

    private final Grid grid;
    private final List<Integer> rows;
    private final BillTitles titles;
    private final List<Column> columns = new ArrayList<>();
    private final Set<Integer> numeric = new HashSet<>();
    private final Numbers quiet = new Numbers(new Findings());
    private final List<Column> across;
    private final List<Column> candidates;

    BillPart(Grid grid, BillTitles titles, List<Integer> rows, Locations locations) {
        this.grid = grid;
        this.titles = titles;
        this.rows = rows;
        titles.columns().stream().filter(this::holdsNumbers).forEach(column -> numeric.add(column.index()));
        titles.columns().forEach(column -> columns.add(column.answer().isPresent() ? column : byContent(column)));
        nameDescription();
        candidates = findCandidates(locations);
        across = findAcross(locations);
    }

    /** Under Volume, "2.5 m3" is a number. Under Remarks, "25 mm" is words of the line. */
    private boolean holdsNumbers(Column column) {

        Predicate<String> unit =
                typed -> typed.isEmpty() || (column.field() != BillField.OTHER && Units.isKnown(typed));
        List<Entry> sample = filled(column)
                .map(value -> new Entry(column.place(), value, column.title(), column.unit()))
                .filter(cell -> !LineRules.unmeasured(cell))
                .limit(CELLS_SAMPLED)
                .toList();
        return 2
                        * sample.stream()
                                .filter(cell -> quiet.measure(cell, false)
                                        .map(Numbers.Measure::unit)
                                        .filter(unit)
                                        .isPresent())
                                .count()
                > sample.size();
    }

    private Stream<Value> filled(Column column) {
        return rows.stream().map(row -> grid.at(row, column.index())).filter(value -> !value.isBlank());
    }

    /** "Item" heads numbers in one bill and descriptions in the next. A line has one size and one location. */
    private Column byContent(Column column) {
        BillField field = column.field();
        if (field == BillField.ITEM
                && 2 * filled(column).filter(value -> isCode(value.shown())).count()
                        < filled(column).count()) {
            return column.as(titles.has(BillField.DESCRIPTION) ? BillField.OTHER : BillField.DESCRIPTION);
        }
        boolean taken = first(field).isPresent()
                || titles.columns().stream()
                        .anyMatch(other ->
                                other.field() == field && other.answer().isPresent());
        return switch (field) {
            case SIZE -> taken ? column.as(BillField.DESCRIPTION) : column;
            case LOCATION, UNIT, ACTIVITY ->
                taken || filled(column).findAny().isEmpty() ? column.as(BillField.OTHER) : column;
            case MEASURE, TOTAL -> isNumeric(column) ? column : column.as(BillField.OTHER);
            default -> column;
        };
    }

    /** Where nothing else says what a line is, an Item of "D16" or an Activity of "Excavation" does. */
    private void nameDescription() {
        if (columns.stream()
                .noneMatch(column -> column.field() == BillField.DESCRIPTION
                        || (column.field() == BillField.OTHER
                                && !isNumeric(column)
                                && filled(column).findAny().isPresent()))) {
            columns.stream()
                    .filter(column -> column.answer().isEmpty()
                            && !isNumeric(column)
                            && (column.field() == BillField.ITEM
                                    || (column.field() == BillField.ACTIVITY
                                            && first(BillField.SIZE).isEmpty())))
                    .reduce((one, later) -> later.field() == BillField.ITEM
                            ? later
                            : one.field() == BillField.ITEM
                                            && filled(one)
                                                    .anyMatch(value ->
                                                            value.text().matches("\\p{L}+\\d+"))
                                    ? one
                                    : later)
                    .ifPresent(column -> columns.set(columns.indexOf(column), column.as(BillField.DESCRIPTION)));
        }
    }

    static boolean isCode(String text) {
        return CODE.matcher(text).matches();
    }

    boolean isNumeric(Column column) {
        return numeric.contains(column.index());
    }

    /** The columns that could be the quantity, of the likeliest sort that there is. Those that agree on every row count once. */
    private List<Column> findCandidates(Locations locations) {
        int price = first(BillField.MONEY).map(Column::index).orElse(Integer.MAX_VALUE);
        Predicate<Column> unknown = column -> column.field() == BillField.OTHER
                && isNumeric(column)
                && column.answer().isEmpty()
                && !locations.isLocation(column.location());
        List<Column> likeliest = Stream.<Predicate<Column>>of(
                        column -> column.field() == BillField.QUANTITY
                                && column.answer().isPresent(),
                        column -> column.field() == BillField.QUANTITY
                                && filled(column).findAny().isPresent()
                                && !locations.isLocation(column.location()),
                        column -> column.field() == BillField.TOTAL
                                && column.index() < price
                                && !column.unit().matches(".*\\p{Sc}.*"),
                        column -> column.field() == BillField.MEASURE && !locations.isLocation(column.location()),
                        unknown)
                .map(sort -> columns.stream().filter(sort).toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
        return likeliest.stream()
                .filter(column -> column.equals(likeliest.get(0))
                        || column.answer().isPresent()
                        || !addsUp(List.of(column), likeliest.get(0)))
                .toList();
    }

    /** The columns that each hold one location's quantities. One that is not known is among them if the total needs it. */
    private List<Column> findAcross(Locations locations) {
        boolean answered =
                candidates.stream().anyMatch(column -> column.answer().isPresent());
        if (answered && candidates.size() > 1) {
            return candidates;
        }
        List<Column> figures = columns.stream()
                .filter(column -> column.answer().isEmpty()
                        && isNumeric(column)
                        && EnumSet.of(BillField.OTHER, BillField.QUANTITY, BillField.MEASURE)
                                .contains(column.field()))
                .toList();
        List<Column> named = figures.stream()
                .filter(column -> locations.isLocation(column.location()))
                .toList();
        List<Column> all = figures.stream()
                .filter(column -> !total().equals(Optional.of(column)))
                .toList();
        return !named.isEmpty() && total().filter(total -> addsUp(all, total)).isPresent() ? all : named;
    }

    private boolean addsUp(List<Column> parts, Column total) {
        return rows.stream().allMatch(row -> {
            double sum = parts.stream().mapToDouble(part -> number(row, part)).sum();
            double whole = number(row, total);
            return sum == whole || LineRules.near(whole, sum);
        });
    }

    /** The one column that holds each row's whole quantity, if its title or the user says so. */
    Optional<Column> total() {
        return Optional.of(candidates)
                .filter(some -> some.size() == 1)
                .map(some -> some.get(0))
                .filter(column -> column.field() != BillField.OTHER);
    }

    List<Column> across() {
        return across;
    }

    /** Those to choose from, where there is neither a {@link #total} nor any {@link #across}. */
    List<Column> candidates() {
        return candidates;
    }

    boolean hasQuantity() {
        return total().isPresent() || !across.isEmpty();
    }

    /** Those that hold numbers, and are neither read nor known to be harmless. */
    List<Column> unread() {
        List<Column> spare = columns.stream()
                .filter(column -> column.answer().isEmpty()
                        && isNumeric(column)
                        && !across.contains(column)
                        && !total().equals(Optional.of(column)))
                .filter(column -> EnumSet.of(BillField.OTHER, BillField.MEASURE, BillField.QUANTITY)
                        .contains(column.field()))
                .filter(column -> column.field() != BillField.QUANTITY || total().isEmpty())
                .toList();
        return total().filter(total -> addsUp(spare, total)).isPresent() ? List.of() : spare;
    }

    Optional<Column> first(BillField field) {
        return columns.stream().filter(column -> column.field() == field).findFirst();
    }

    /** The column that a recipe means by this title: one that bears it, or else one that is read as it. */
    Optional<Column> titled(String title) {
        return Stream.<Predicate<Column>>of(
                        column -> Words.id(column.name()).equals(Words.id(title)),
                        column -> Words.key(column.title()).equals(Words.key(title)),
                        column -> Words.key(column.field().label()).equals(Words.key(title)))
                .flatMap(named -> columns.stream().filter(named))
                .findFirst();
    }

    /** For comparing columns and finding totals: 0 where the cell holds no number. */
    double number(int row, Column column) {
        Value value = grid.at(row, column.index());
        return value.kind() != Value.Kind.TEXT
                ? value.number()
                : quiet.measure(LineRules.signed(cell(row, column)), false)
                        .map(measure -> measure.number().doubleValue())
                        .orElse(0.0);
    }

    /** A cell merged down over several rows counts for each of them. */
    Entry cell(int row, Column column) {
        int top = grid.top(row, column.index());
        return new Entry(
                grid.place(top, column.index()),
                top <= titles.bottom() ? Value.BLANK : grid.at(top, column.index()),
                column.title(),
                column.unit());
    }

    Grid grid() {
        return grid;
    }

    List<Integer> rows() {
        return rows;
    }

    List<Column> columns() {
        return columns;
    }

    BillTitles titles() {
        return titles;
    }
}
