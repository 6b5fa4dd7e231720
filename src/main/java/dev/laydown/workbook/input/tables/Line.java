package dev.laydown.workbook.input.tables;

import dev.laydown.model.Place;
import dev.laydown.text.Words;
import dev.laydown.workbook.input.cells.Entry;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.TableKind;
import dev.laydown.xlsx.reading.Grid;
import dev.laydown.xlsx.reading.Value;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One row of a table, under the header that governs it. */
public record Line(Grid grid, Header header, int row) {
    /** Text that is longer is a remark. */
    static final int LONGEST_NAME = 50;

    private static final Pattern TOTAL =
            Pattern.compile("(?!.*\\b(total stations?|ltd|limited|inc|llc|plc|gmbh|pty|corp|co)\\b)"
                    + "(((grand|sub)[ -]?)?totals?\\b.*|.*\\b(sub-?)?totals?:?|sum:?|.*(합 ?계|소 ?계|총 ?계)|계)");
    private static final Pattern BARE_TOTAL =
            Pattern.compile("(grand|sub|project)?totals?(days|duration)?|sum|[합소총]?계");
    /** 3, (3), [c] or 6=4x5. Excel turns a typed (3) into -3. */
    private static final Pattern COLUMN_NUMBER =
            Pattern.compile("(?:col(?:umn)?\\.? ?)?[-(\\[]?(\\d{1,3}|[a-z])[)\\].]?( ?[=(].*)?");

    public boolean has(Field field) {
        return header.fields().containsKey(field);
    }

    /** A cell merged down over several rows counts for each of them. */
    public Entry get(Field field) {
        Integer column = header.fields().get(field);
        return column == null
                ? new Entry(new Place(grid.tab().name(), ""), Value.BLANK, field.label(), "")
                : entry(grid.top(row, column), column, field.label());
    }

    /** A quantity as if the row's Unit were typed after it. */
    public Entry inRowUnit(Field field) {
        Entry cell = get(field);
        Entry unit = get(Field.UNIT);
        return unit.blank() ? cell : new Entry(cell.place(), cell.value(), cell.label(), unit.text(), true);
    }

    public Entry entry(int at, int column, String label) {
        return new Entry(
                grid.place(at, column),
                grid.at(at, column),
                label,
                header.title(column).unit());
    }

    /** The row's filled cells in the columns that are read. */
    public List<Value> values() {
        return Arrays.stream(grid.columns(row))
                .filter(header::reads)
                .mapToObj(column -> grid.at(row, column))
                .toList();
    }

    /** Whether all that the row holds is one piece of text, as a section heading or a remark does. */
    public boolean heading() {
        List<Value> values = values();
        return values.size() == 1 && values.get(0).kind() == Value.Kind.TEXT;
    }

    /** Whether it is the title or the hint of the table under it, on a sheet of several. */
    boolean introduces(Optional<Header> next) {
        if (!TableKind.CONDITIONS.contains(header.kind()) || !heading()) {
            return false;
        }
        String text = values().get(0).text();
        boolean apart = grid.columns(row - 1).length == 0;
        Optional<TableKind> under = next.filter(
                        below -> below.row() == row + 1 || (below.row() == row + 2 && grid.columns(row + 1).length > 0))
                .map(Header::kind);
        // The title Holidays reads as a header too, so the hint under it stands in a table.
        boolean figures = text.chars().anyMatch(Character::isDigit);
        return (text.length() > LONGEST_NAME && !(figures && header.kind() == TableKind.HOLIDAYS))
                || ((apart || header.kind() == TableKind.HOLIDAYS) && under.isPresent() && !figures)
                || TableKind.CONDITIONS.stream()
                        .anyMatch(kind ->
                                kind.label().equalsIgnoreCase(text) && (apart || under.equals(Optional.of(kind))));
    }

    /** Whether it only counts the columns, as bills do under their header. A row of data could not, where a name belongs. */
    boolean numbersColumns() {
        return countsColumns(grid, row)
                && (values().stream().anyMatch(value -> value.text().startsWith("("))
                        || Stream.of(Field.MATERIAL, Field.NAME, Field.UNIT)
                                .anyMatch(field -> !get(field).blank()));
    }

    /** Whether the row's cells are 1, 2, 3 and so on, or a, b, c. */
    public static boolean countsColumns(Grid grid, int row) {
        int[] filled = grid.columns(row);
        return filled.length > 2
                && IntStream.range(0, filled.length).allMatch(k -> {
                    Matcher label = COLUMN_NUMBER.matcher(
                            Words.plain(grid.at(row, filled[k]).shown()));
                    return label.matches()
                            && (label.group(1).equals(String.valueOf(k + 1))
                                    || label.group(1).charAt(0) == 'a' + k);
                });
    }

    /** Whether a cell says Total or the like. A supplier's name says nothing. */
    public boolean saysTotal() {
        return Arrays.stream(grid.columns(row))
                .anyMatch(column -> isTotal(grid.at(row, column).text())
                        && !(header.titles().containsKey(column)
                                && header.title(column).spells(Field.SUPPLIER)
                                && !isBareTotal(grid.at(row, column).text())));
    }

    /** Whether it adds up the rows above, and is none of its own. A name may hold the word Total, unless it labels sums. */
    public boolean totalUnder(Field name) {
        String text = get(name).text();
        return get(name).blank()
                ? total()
                : isBareTotal(text) || (isTotal(text) && values().stream().anyMatch(Value::sum));
    }

    private static boolean isBareTotal(String text) {
        return isTotal(text) && BARE_TOTAL.matcher(Words.key(text)).matches();
    }

    public static boolean isTotal(String text) {
        return text.length() < 80 && TOTAL.matcher(Words.plain(text)).matches();
    }

    /** Whether it says Total, or holds nothing but sums. */
    public boolean total() {
        List<Value> values = values();
        return saysTotal()
                || (values.stream().allMatch(Value::isNumber) && values.stream().anyMatch(Value::sum));
    }
}
