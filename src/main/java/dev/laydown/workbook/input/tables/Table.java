package dev.laydown.workbook.input.tables;

import dev.laydown.model.Place;
import dev.laydown.workbook.input.cells.Findings;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.TableKind;
import dev.laydown.xlsx.reading.Grid;
import dev.laydown.xlsx.reading.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** The rows under one kind of header. A header may be repeated further down, as in a list pasted in pieces. */
public record Table(Grid grid, Header header, List<Line> lines) {

    /** Reads the sheet's table of this kind, given all the headers on that sheet. */
    public static Optional<Table> of(Grid grid, TableKind kind, List<Header> headers, Findings findings) {
        List<Line> lines = new ArrayList<>();
        Header first = null;
        for (Header header : headers) {
            if (header.kind() != kind) {
                continue;
            }
            Optional<Header> next = headers.stream()
                    .filter(other -> other.row() > header.row() && other.overlaps(header))
                    .findFirst();
            int end = next.map(Header::row).orElse(Integer.MAX_VALUE);
            boolean bare = lines.isEmpty();
            grid
                    .rows()
                    .subSet(Math.min(end, header.row() + (header.captioned(grid) ? 2 : 1)), true, end, false)
                    .stream()
                    .map(row -> new Line(grid, header, row))
                    .filter(line -> !line.values().isEmpty() && !line.numbersColumns() && !line.introduces(next))
                    .takeWhile(line -> !beginsOtherList(line, findings))
                    .forEach(lines::add);
            first = bare ? header : first;
        }
        return first == null ? Optional.empty() : Optional.of(new Table(grid, first, lines));
    }

    /** GanttProject lists its resources under its tasks, with a header that also begins ID, Name. */
    private static boolean beginsOtherList(Line line, Findings findings) {
        Header header = line.header();
        boolean begins = header.kind() == TableKind.ACTIVITIES
                && line.grid().columns(line.row() - 1).length == 0
                && header.span().stream()
                        .limit(2)
                        .allMatch(column -> line.grid()
                                .at(line.row(), column)
                                .text()
                                .equals(header.title(column).text()));
        if (begins) {
            findings.warn(
                    line.grid().place(line.row(), header.left()),
                    "The list that begins here has no Duration, and was not read.",
                    "If it lists activities, give it the same header as the list above.");
        }
        return begins;
    }

    /** One table for each header that has rows. */
    List<Table> pieces() {
        return lines.stream()
                .collect(Collectors.groupingBy(line -> line.header().row(), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(piece -> new Table(grid, piece.get(0).header(), piece))
                .toList();
    }

    public Place place() {
        return grid.place(header.row(), header.left());
    }

    public Place place(int column) {
        return grid.place(header.row(), column);
    }

    public Optional<Integer> column(Field field) {
        return Optional.ofNullable(header.fields().get(field));
    }

    public String title(int column) {
        return header.title(column).text();
    }

    public String key(int column) {
        return header.title(column).key();
    }

    /** The key of the title under which the field is read; empty for none. */
    public String key(Field field) {
        return column(field).map(this::key).orElse("");
    }

    /** Whether the column's title is a spelling of the field, whichever column is read for it. */
    public boolean couldHold(int column, Field field) {
        return header.title(column).spells(field);
    }

    public boolean is(Trait trait) {
        return trait.holds(header);
    }

    /** For a column that has a known name, but turned out to be of no use. */
    public void passOver(Field field, Findings findings) {
        column(field).map(this::place).ifPresent(findings.account()::passOver);
    }

    public boolean fromPrimavera() {
        return Header.namesFields(grid, header.row()) || Header.namesFields(grid, header.row() - 1);
    }

    /** One for each line. */
    public List<Value> values(int column) {
        return lines.stream()
                .map(line -> sameColumn(line.header(), column)
                        .map(found -> grid.at(grid.top(line.row(), found), found))
                        .orElse(Value.BLANK))
                .toList();
    }

    /** Whether any line has something in the column. */
    public boolean uses(int column) {
        return lines.stream()
                .anyMatch(line -> sameColumn(line.header(), column)
                        .filter(found -> !grid.at(line.row(), found).isBlank())
                        .isPresent());
    }

    public boolean uses(Field field) {
        return lines.stream().anyMatch(line -> !line.get(field).blank());
    }

    public List<Value> filled(int column) {
        return values(column).stream().filter(value -> !value.isBlank()).toList();
    }

    /** Under a header that is repeated further down, the columns may stand in another order. */
    private Optional<Integer> sameColumn(Header other, int column) {
        if (other.row() == header.row()) {
            return Optional.of(column);
        }
        return other.span().stream()
                .filter(found -> other.title(found)
                        .name()
                        .equalsIgnoreCase(header.title(column).name()))
                .findFirst()
                .or(() -> header.fields().entrySet().stream()
                        .filter(read -> read.getValue() == column)
                        .findFirst()
                        .map(read -> other.fields().get(read.getKey())));
    }

    /** With the field read from another column. */
    public Table with(Field field, int column) {
        return change(other -> sameColumn(other, column)
                .map(found -> other.with(field, Optional.of(found)))
                .orElse(other));
    }

    public Table without(Field field) {
        return change(other -> other.with(field, Optional.empty()));
    }

    private Table change(UnaryOperator<Header> change) {
        Map<Integer, Header> byRow = new HashMap<>();
        UnaryOperator<Header> once = other -> byRow.computeIfAbsent(other.row(), unused -> change.apply(other));
        return new Table(
                grid,
                once.apply(header),
                lines.stream()
                        .map(line -> new Line(grid, once.apply(line.header()), line.row()))
                        .toList());
    }
}
