package dev.laydown.workbook.input.tables;

import dev.laydown.model.Place;
import dev.laydown.workbook.input.cells.Entry;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.TableKind;
import dev.laydown.xlsx.reading.Grid;
import dev.laydown.xlsx.reading.Value;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** One row of a table, under the header that governs it. */
public record Line(Grid grid, Header header, int row) {
    /** Text that is longer is a remark. */
    static final int LONGEST_NAME = 50;

    /** The column that may give each one's unit. */
    private static final Map<Field, Field> UNITS = Map.of(
            Field.DURATION,
            Field.DURATION_UNIT,
            Field.LEAD_TIME,
            Field.LEAD_TIME_UNIT,
            Field.QUANTITY,
            Field.UNIT,
            Field.RECEIVED,
            Field.UNIT,
            Field.OUTSTANDING,
            Field.UNIT,
            Field.REJECTED,
            Field.UNIT,
            Field.UP_TO,
            Field.UNIT,
            Field.MINIMUM_LOAD,
            Field.UNIT);

    public boolean has(Field field) {
        return header.fields().containsKey(field);
    }

    /** A cell merged down over several rows counts for each of them. A unit in a column beside it counts as if typed after it. */
    public Entry get(Field field) {
        Integer column = header.fields().get(field);
        if (column == null) {
            return new Entry(new Place(grid.tab().name(), ""), Value.BLANK, field.label(), "");
        }
        Entry cell = entry(grid.top(row, column), column, field.label());
        Field unit = UNITS.get(field);
        return unit == null || get(unit).blank()
                ? cell
                : new Entry(cell.place(), cell.value(), cell.label(), get(unit).text(), true);
    }

    /** The cell under a title, whether or not its column is read. */
    public Entry cell(Title title) {
        int top = grid.top(row, title.column());
        return entry(top <= header.bottom() ? row : top, title.column(), title.text());
    }

    /** The cell that names the row, or else its first. */
    public Place place() {
        Entry name = get(header.kind().naming());
        return name.blank() ? grid.place(row, grid.columns(row)[0]) : name.place();
    }

    /** The words in all its cells, but for the names of a supplier and a material, which say nothing of the row. */
    public Stream<String> texts() {
        return Arrays.stream(grid.columns(row))
                .filter(column -> !header.titles().containsKey(column)
                        || !(header.title(column).spells(Field.SUPPLIER)
                                || header.column(Field.MATERIAL).equals(Optional.of(column))))
                .mapToObj(column -> grid.at(row, column).text())
                .filter(text -> !text.isEmpty());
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

    /** Whether it adds up other rows, and is none of its own. A name may hold the word Total, unless it labels sums. */
    public boolean total() {
        Entry name = get(header.kind().naming());
        return Rows.isTotal(this, name.blank() ? "" : name.text())
                || (Rows.saysTotal(name.text()) && values().stream().anyMatch(Value::sum));
    }
}
