package dev.laydown.workbook.input.tables;

import dev.laydown.text.Words;
import dev.laydown.workbook.input.cells.TextDates;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.TableKind;
import dev.laydown.xlsx.reading.Grid;
import dev.laydown.xlsx.reading.Value;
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
final class Headers {
    private final Grid grid;
    private final List<TableKind> kinds;
    private final Answers answers;
    private final Set<String> clues;

    Headers(Grid grid, List<TableKind> kinds, Answers answers) {
        this.answers = answers;
        this.grid = grid;
        this.kinds = kinds;
        clues = kinds.stream()
                .flatMap(kind -> Stream.concat(
                        kind.required().stream(), Stream.of(Field.START).filter(kind.fields()::contains)))
                .flatMap(field -> Header.keys(field).stream())
                .collect(Collectors.toSet());
    }

    /** Every complete header of these kinds, from the top. */
    List<Header> all() {
        List<Header> found = new ArrayList<>();
        for (int row : grid.rows()) {
            List<Integer> span = span(row);
            if (promising(row, span)) {
                inRow(row, span).stream()
                        .filter(header -> !isName(header, found))
                        .forEach(found::add);
            }
        }
        return found;
    }

    /** A crew may be named Holiday: the word stands right under the other crews, and heads no dates. */
    private boolean isName(Header header, List<Header> above) {
        return header.kind() == TableKind.HOLIDAYS
                && namesOnly(header.row() + 1, header.span())
                && above.stream()
                        .filter(header::overlaps)
                        .reduce((first, second) -> second)
                        .filter(last -> last.kind() == TableKind.CREWS
                                && grid.rows().subSet(last.row(), header.row()).size() == header.row() - last.row())
                        .filter(last ->
                                grid.at(header.row() - 1, header.left()).text().length() <= Line.LONGEST_NAME
                                        && !TableKind.HOLIDAYS
                                                .label()
                                                .equals(header.title(header.left())
                                                        .text()))
                        .isPresent();
    }

    /** The row that comes nearest to being this kind's header. On a sheet of one table, the first row of several cells will do. */
    Optional<Header> nearest(TableKind kind, List<Header> taken) {
        return grid.rows().stream()
                .filter(row -> taken.stream().noneMatch(header -> header.row() == row))
                .limit(200)
                .map(row -> Header.of(kind, grid, row, span(row), answers))
                .filter(header -> header.span().size() > 1 && (!header.fields().isEmpty() || kinds.size() == 1))
                .max(Comparator.<Header>comparingInt(header -> header.fields().size())
                        .thenComparingInt(header -> header.fields().isEmpty() ? -header.row() : 0));
    }

    /** The headers of tables that a workbook may lack, where a column by which one is known is missing or misspelled. */
    Stream<Header> broken() {
        return grid.rows().stream()
                .flatMap(row -> blocks(Arrays.stream(grid.columns(row)).boxed().toList()).stream()
                        .filter(block -> block.size() > 1
                                && block.stream()
                                        .noneMatch(
                                                column -> grid.at(row, column).isNumber())
                                && best(row, block).isEmpty())
                        .flatMap(block -> Stream.of(
                                        TableKind.YARDS, TableKind.CLOSURES, TableKind.CREWS, TableKind.CALENDARS)
                                .map(kind -> Header.of(kind, grid, row, block, answers))))
                .filter(header -> header.kind().required().stream().anyMatch(field -> nearlyNames(header, field))
                        && header.kind().fields().stream()
                                        .filter(field ->
                                                header.fields().containsKey(field) || nearlyNames(header, field))
                                        .count()
                                > 1);
    }

    private static boolean nearlyNames(Header header, Field field) {
        return header.titles().values().stream().anyMatch(title -> Words.near(title.key(), Words.key(field.label())));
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
                .anyMatch(value -> !value.isNumber()
                        && (clues.contains(Words.key(value.text())) || answers.mentions(value.text())));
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
    private static List<List<Integer>> blocks(List<Integer> span) {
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
        // Formatting a number is slow at first, and only an answer can depend on how one is shown.
        List<Title> titles = Title.inRow(grid, row, span, answers.isEmpty() ? Value::text : Value::shown);
        return kinds.stream()
                .map(kind -> Header.titled(kind, grid, row, titles, answers))
                .filter(Header::complete)
                .filter(header -> header.kind() != TableKind.HOLIDAYS || namesOnly(row, span))
                .max(Comparator.comparingInt(Header::known))
                .map(header -> Header.of(header.kind(), grid, row, span, answers));
    }

    /** Tells the header "Holiday" from a holiday's own row that is described by the same word. */
    private boolean namesOnly(int row, List<Integer> span) {
        return span.stream()
                .map(column -> grid.at(row, column))
                .noneMatch(value ->
                        value.isNumber() || !TextDates.readings(value.text()).isEmpty());
    }
}
