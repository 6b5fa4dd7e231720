package dev.laydown.workbook.input.bill;

import dev.laydown.bill.Locations;
import dev.laydown.model.Place;
import dev.laydown.text.Words;
import dev.laydown.workbook.input.tables.Answers;
import dev.laydown.workbook.input.tables.Line;
import dev.laydown.xlsx.reading.Grid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Divides a sheet into the sheets that an import stacked on it, and each of those by its headers. */
public final class BillLayout {
    /** A row that holds only this and a name stands over each sheet of a bill that had several. */
    public static final String SHEET_MARK = "From the sheet: ";

    private BillLayout() {}

    /**
     * @param name empty for a bill of one sheet
     * @param titles what stands over its first header
     * @param parts none if it has no header
     */
    record Sheet(Place place, String name, List<String> titles, List<BillPart> parts) {}

    static List<Sheet> of(Grid grid, List<Answers.Answer> answers, Locations locations) {
        BillTitles.Finder finder = new BillTitles.Finder(grid, answers, locations);
        List<Integer> starts = Stream.concat(
                        grid.rows().stream().limit(1), grid.rows().stream().filter(row -> isMark(grid, row)))
                .distinct()
                .toList();
        return IntStream.range(0, starts.size())
                .mapToObj(k -> sheet(
                        finder,
                        grid.rows()
                                .subSet(starts.get(k), k + 1 < starts.size() ? starts.get(k + 1) : Integer.MAX_VALUE)))
                .filter(sheet -> !sheet.parts().isEmpty() || !sheet.name().isEmpty() || starts.size() == 1)
                .toList();
    }

    private static boolean isMark(Grid grid, int row) {
        return grid.at(row, 0).text().startsWith(SHEET_MARK) && grid.columns(row).length == 1;
    }

    private static Sheet sheet(BillTitles.Finder finder, SortedSet<Integer> rows) {
        Grid grid = finder.grid();
        boolean marked = isMark(grid, rows.first());
        Optional<BillTitles> first = finder.first(rows);
        List<String> titles = rows.headSet(first.map(BillTitles::top).orElse(rows.first())).stream()
                .skip(marked ? 1 : 0)
                .flatMap(row -> Arrays.stream(grid.columns(row))
                        .mapToObj(column -> grid.at(row, column).text()))
                .toList();
        return new Sheet(
                grid.place(rows.first(), 0),
                marked ? grid.at(rows.first(), 0).text().substring(SHEET_MARK.length()) : "",
                titles,
                first.map(header -> parts(finder, header, rows)).orElse(List.of()));
    }

    private static List<BillPart> parts(BillTitles.Finder finder, BillTitles first, SortedSet<Integer> rows) {
        Grid grid = finder.grid();
        List<BillPart> parts = new ArrayList<>();
        BillTitles header = first;
        List<Integer> under = new ArrayList<>();
        int end = first.bottom();
        for (int row : rows) {
            if (row <= end || (row == end + 1 && Line.countsColumns(grid, row))) {
                continue;
            }
            if (header.repeatedAt(grid, row)) {
                end = row + header.bottom() - header.top();
                continue;
            }
            Optional<BillTitles> other = finder.again(row, rows);
            if (other.isPresent()) {
                under.remove(Integer.valueOf(other.get().top()));
                parts.add(new BillPart(grid, header, under, finder.locations()));
                header = other.get();
                end = header.bottom();
                under = new ArrayList<>();
            } else {
                under.add(row);
            }
        }
        parts.add(new BillPart(grid, header, under, finder.locations()));
        return parts.stream().filter(part -> !part.rows().isEmpty()).toList();
    }

    /**
     * Where the rows under one header stand, for whoever writes beside them.
     *
     * @param headerRows the header's first row, and those that repeat it
     * @param columns all of them by name, as {@code words} are those that say what a line is
     */
    public record Piece(
            String sheet,
            List<Integer> headerRows,
            List<Integer> rows,
            Map<String, Integer> columns,
            Map<String, Integer> words,
            List<Integer> quantities) {
        /** Its columns that the other lacks. Old quantities would be wrong in a revised bill. */
        public Map<String, Integer> added(Piece other) {
            Map<String, Integer> added = new LinkedHashMap<>(columns);
            Set<String> theirs = other.columns.keySet().stream().map(Words::key).collect(Collectors.toSet());
            added.entrySet()
                    .removeIf(column ->
                            theirs.contains(Words.key(column.getKey())) || quantities.contains(column.getValue()));
            return added;
        }
    }

    public static List<Piece> pieces(Grid grid) {
        return of(grid, List.of(), new Locations(List.of())).stream()
                .flatMap(sheet -> sheet.parts().stream().map(part -> piece(sheet.name(), part)))
                .toList();
    }

    private static Piece piece(String sheet, BillPart part) {
        Function<Predicate<BillTitles.Column>, Map<String, Integer>> byName = wanted -> part.columns().stream()
                .filter(wanted)
                .collect(Collectors.toMap(
                        BillTitles.Column::name, BillTitles.Column::index, (one, other) -> one, LinkedHashMap::new));
        List<Integer> rows = part.rows();
        return new Piece(
                sheet,
                part.grid().rows().subSet(part.titles().top(), rows.get(rows.size() - 1)).stream()
                        .filter(row -> part.titles().repeatedAt(part.grid(), row))
                        .toList(),
                rows,
                byName.apply(column -> column.field() != BillField.MONEY && column.field() != BillField.ITEM),
                byName.apply(column -> column.field() != BillField.ITEM
                        && (column.field() == BillField.SIZE || !part.isNumeric(column))),
                Stream.concat(part.candidates().stream(), part.across().stream())
                        .map(BillTitles.Column::index)
                        .toList());
    }

    /** How much a sheet of someone's file looks like a bill. */
    public enum Likeness {
        NONE,
        /** It has titles over numbers, but they are not known. */
        TABLE,
        BILL
    }

    public static Likeness likeness(Grid grid) {
        List<BillPart> parts = of(grid, List.of(), new Locations(List.of())).stream()
                .flatMap(sheet -> sheet.parts().stream())
                .toList();
        if (parts.stream()
                .anyMatch(part -> part.titles().isSure()
                        && (part.hasQuantity() || !part.candidates().isEmpty()))) {
            return Likeness.BILL;
        }
        return parts.stream().anyMatch(part -> part.columns().stream().anyMatch(part::isNumeric))
                ? Likeness.TABLE
                : Likeness.NONE;
    }
}
