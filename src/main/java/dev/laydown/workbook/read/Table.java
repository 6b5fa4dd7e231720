package dev.laydown.workbook.read;

import dev.laydown.site.Place;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.TableKind;
import dev.laydown.workbook.layout.Words;
import dev.laydown.workbook.xlsx.Grid;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The rows under one kind of header. A header may be repeated further down, as in a list pasted in pieces. */
record Table(Grid grid, Header header, List<Line> lines) {
    /** Reads the sheet's table of this kind, given all the headers on that sheet. */
    static Optional<Table> of(Grid grid, TableKind kind, List<Header> headers, Findings findings) {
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
            grid.rows().subSet(header.row(), false, end, false).stream()
                    .map(row -> new Line(grid, header, row))
                    .filter(line -> !line.values().isEmpty())
                    .forEach(lines::add);
            first = bare ? header : first;
            if (!lines.isEmpty() && lines.get(lines.size() - 1).header().equals(header)) {
                checkNames(grid, header, findings);
            }
        }
        return first == null ? Optional.empty() : Optional.of(new Table(grid, first, lines));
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
            if (twin != null && !twin.equals(header.fields().get(Field.NAME))) {
                findings.problem(
                        place,
                        "The column " + name + " has the same name as "
                                + grid.place(header.row(), twin).cell() + ".",
                        "Rename the one that is not to be read.");
            } else {
                header.kind().fields().stream()
                        .filter(field ->
                                !header.fields().containsKey(field) && field != Field.NAME && field != Field.UNIT)
                        .filter(field -> misspells(key, field))
                        .findFirst()
                        .ifPresent(field -> findings.problem(
                                place,
                                "The column " + name + " is not known.",
                                "Did you mean \"" + field.label()
                                        + "\"? Rename it so, or give it a name of your own."));
            }
        }
    }

    static boolean misspells(String key, Field field) {
        String known = Header.keys(field).get(0);
        return Words.near(key, known)
                || (known.length() >= 8 && key.startsWith(known) && key.length() <= known.length() + 5);
    }

    Place place() {
        return grid.place(header.row(), header.left());
    }
}
