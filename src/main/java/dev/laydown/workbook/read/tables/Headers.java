package dev.laydown.workbook.read.tables;

import dev.laydown.text.Words;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.TableKind;
import dev.laydown.workbook.read.cells.TextDates;
import dev.laydown.workbook.xlsx.reading.Grid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the header rows on a sheet, wherever they stand. */
public final class Headers {
    private final Grid grid;
    private final List<TableKind> kinds;
    private final Set<String> clues;

    private Headers(Grid grid, List<TableKind> kinds) {
        this.grid = grid;
        this.kinds = kinds;
        clues = kinds.stream()
                .flatMap(kind -> Stream.concat(
                        kind.required().stream(), Stream.of(Field.START).filter(kind.fields()::contains)))
                .flatMap(field -> Header.keys(field).stream())
                .collect(Collectors.toSet());
    }

    /** Every complete header of these kinds, from the top. */
    public static List<Header> find(Grid grid, List<TableKind> kinds) {
        Headers headers = new Headers(grid, kinds);
        List<Header> found = new ArrayList<>();
        for (int row : grid.rows()) {
            List<Integer> span = headers.span(row);
            if (headers.promising(row, span)) {
                found.addAll(headers.inRow(row, span));
            }
        }
        return found;
    }

    /** The row that comes nearest to being this kind's header. */
    public static Optional<Header> nearest(Grid grid, TableKind kind, List<Header> taken) {
        Headers headers = new Headers(grid, List.of(kind));
        return grid.rows().stream()
                .filter(row -> taken.stream().noneMatch(header -> header.row() == row))
                .limit(200)
                .map(row -> Header.of(kind, grid, row, headers.span(row)))
                .filter(header -> !header.fields().isEmpty() && header.span().size() > 1)
                .max(Comparator.comparingInt(header -> header.fields().size()));
    }

    /** The row's filled columns, and those of a name merged down into it. */
    private List<Integer> span(int row) {
        IntStream merged = Arrays.stream(grid.columns(row - 1)).filter(column -> grid.top(row, column) < row);
        return IntStream.concat(Arrays.stream(grid.columns(row)), merged)
                .distinct()
                .sorted()
                .boxed()
                .toList();
    }

    private boolean promising(int row, List<Integer> span) {
        return span.stream()
                .map(column -> grid.at(grid.top(row, column), column))
                .anyMatch(value -> !value.isNumber() && clues.contains(Words.key(value.text())));
    }

    /** Tables may stand side by side with an empty column between; an empty column may also lie within one. */
    private List<Header> inRow(int row, List<Integer> span) {
        List<List<Integer>> groups = new ArrayList<>();
        for (List<Integer> block : kinds.size() == 1 ? List.of(span) : blocks(span)) {
            List<Integer> last = groups.isEmpty() ? null : groups.get(groups.size() - 1);
            if (last == null || best(row, block).isPresent()) {
                groups.add(new ArrayList<>(block));
            } else {
                last.addAll(block);
            }
        }
        return groups.stream().flatMap(group -> best(row, group).stream()).toList();
    }

    /** Runs of neighbouring columns. */
    static List<List<Integer>> blocks(List<Integer> span) {
        List<List<Integer>> blocks = new ArrayList<>();
        int from = 0;
        for (int k = 1; k <= span.size(); k++) {
            if (k == span.size() || span.get(k) > span.get(k - 1) + 1) {
                blocks.add(span.subList(from, k));
                from = k;
            }
        }
        return blocks;
    }

    private Optional<Header> best(int row, List<Integer> span) {
        return kinds.stream()
                .map(kind -> Header.of(kind, grid, row, span))
                .filter(Header::complete)
                .filter(header -> header.kind() != TableKind.HOLIDAYS || namesOnly(row, span))
                .max(Comparator.comparingInt(Header::known));
    }

    /** Tells the header "Holiday" from a holiday's own row that is described by the same word. */
    private boolean namesOnly(int row, List<Integer> span) {
        return span.stream()
                .map(column -> grid.at(row, column))
                .noneMatch(value ->
                        value.isNumber() || !TextDates.readings(value.text()).isEmpty());
    }
}
