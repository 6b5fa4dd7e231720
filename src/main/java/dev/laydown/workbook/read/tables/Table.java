package dev.laydown.workbook.read.tables;

import dev.laydown.site.Place;
import dev.laydown.text.Words;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.Input;
import dev.laydown.workbook.layout.TableKind;
import dev.laydown.workbook.read.cells.Entry;
import dev.laydown.workbook.read.cells.Findings;
import dev.laydown.workbook.xlsx.reading.Grid;
import dev.laydown.workbook.xlsx.reading.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The rows under one kind of header. A header may be repeated further down, as in a list pasted in pieces. */
public record Table(Grid grid, Header header, List<Line> lines) {
    private static final int LONG_NAME = 8;

    /** Reads the sheet's table of this kind, given all the headers on that sheet. */
    public static Optional<Table> of(Grid grid, TableKind kind, List<Header> headers, Findings findings) {
        List<Line> lines = new ArrayList<>();
        Header first = null;
        for (Header header : headers) {
            if (header.kind() != kind) {
                continue;
            }
            int end = headers.stream()
                    .filter(other -> other.row() > header.row() && other.overlaps(header))
                    .mapToInt(Header::row)
                    .min()
                    .orElse(Integer.MAX_VALUE);
            boolean bare = lines.isEmpty();
            grid
                    .rows()
                    .subSet(Math.min(end, header.row() + (header.captioned(grid) ? 2 : 1)), true, end, false)
                    .stream()
                    .map(row -> new Line(grid, header, row))
                    .filter(line -> !line.values().isEmpty())
                    .takeWhile(line -> !beginsOtherList(line, findings))
                    .forEach(lines::add);
            first = bare ? header : first;
            if (!lines.isEmpty() && lines.get(lines.size() - 1).header().equals(header)) {
                checkNames(grid, header, findings);
            }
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
                        .allMatch(column ->
                                line.grid().at(line.row(), column).text().equals(header.title(line.grid(), column)));
        if (begins) {
            findings.warn(
                    line.grid().place(line.row(), header.left()),
                    "The list that begins here has no Duration, and was not read.",
                    "If it lists activities, give it the same header as the list above.");
        }
        return begins;
    }

    /** A column that is named twice, or nearly named, would otherwise be passed over in silence. */
    private static void checkNames(Grid grid, Header header, Findings findings) {
        Map<String, Integer> read = new HashMap<>();
        header.span().stream()
                .filter(header::reads)
                .forEach(column -> read.put(Header.key(grid, header.row(), column), column));
        for (int column : header.span()) {
            if (header.reads(column)) {
                continue;
            }
            String key = Header.key(grid, header.row(), column);
            Place place = grid.place(header.row(), column);
            String name =
                    Entry.quote(grid.at(grid.top(header.row(), column), column).shown());
            Integer twin = read.get(key);
            if (twin == null) {
                checkSpelling(header, key, place, name, findings);
            } else if (!twin.equals(header.fields().get(Field.NAME)) && !toldApart(grid, header, twin, column)) {
                findings.problem(
                        place,
                        "The column " + name + " has the same name as "
                                + grid.place(header.row(), twin).cell() + ".",
                        "Rename the one that is not to be read.");
            }
        }
    }

    /** Such as Total (t) and Total ($), between which {@link AmbiguousColumns} chooses. */
    private static boolean toldApart(Grid grid, Header header, int read, int other) {
        return Stream.of(Field.TOTAL, Field.DURATION, Field.REMAINING, Field.RECEIVED)
                        .anyMatch(field -> header.fields().getOrDefault(field, -1) == read)
                && !header.unit(grid, read).equals(header.unit(grid, other));
    }

    /** A name that is near a short optional one, as Stores is to Stored, may well be the user's own. */
    private static void checkSpelling(Header header, String key, Place place, String name, Findings findings) {
        if (header.fields().containsKey(Field.PREDECESSORS) && key.matches("pred(ecessor)?s?\\d+")) {
            findings.problem(
                    place,
                    "The column " + name + " holds more links.",
                    "Put them all in one column, with commas between.");
        }
        header.kind().fields().stream()
                .filter(field -> !header.fields().containsKey(field) && field != Field.NAME && field != Field.UNIT)
                .filter(field -> misspells(key, field))
                .findFirst()
                .ifPresent(field -> {
                    String what = "The column " + name + " is not known.";
                    String remedy =
                            "Did you mean \"" + field.label() + "\"? Rename it so, or give it a name of your own.";
                    String known = Header.keys(field).get(0);
                    if (field.input().is(Input.Role.OPTIONAL, header.kind())
                            && (known.length() < LONG_NAME || !Words.near(key, known))) {
                        findings.warn(place, what, remedy);
                    } else {
                        findings.problem(place, what, remedy);
                    }
                });
    }

    static boolean misspells(String key, Field field) {
        String known = Header.keys(field).get(0);
        return Words.near(key, known)
                || (known.length() >= LONG_NAME
                        && key.startsWith(known)
                        && key.length() <= known.length() + 5
                        && !key.matches(".*(rate|cost|price)"));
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
        return header.title(grid, column);
    }

    public String key(int column) {
        return Header.key(grid, header.row(), column);
    }

    /** The key of the title under which the field is read; empty for none. */
    public String key(Field field) {
        return column(field).map(this::key).orElse("");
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
                .filter(found -> other.title(grid, found).equalsIgnoreCase(title(column)))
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
