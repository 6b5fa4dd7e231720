package dev.laydown.exchange.billimport;

import dev.laydown.model.orders.Pairing;
import dev.laydown.text.Words;
import dev.laydown.workbook.input.cells.Answers;
import dev.laydown.workbook.input.tables.Header;
import dev.laydown.workbook.input.tables.Section;
import dev.laydown.workbook.input.tables.Table;
import dev.laydown.workbook.input.tables.Title;
import dev.laydown.workbook.input.tables.UnknownColumns;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.TableKind;
import dev.laydown.xlsx.reading.Grid;
import dev.laydown.xlsx.reading.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;

/** One version of a bill, with its rows and columns named so that they can be found in another. */
final class BillVersion {
    private static final Set<Field> NAMING =
            EnumSet.of(Field.BILL_DESCRIPTION, Field.SIZE, Field.BILL_LOCATION, Field.UNIT);

    private final Grid grid;
    private final BitSet hidden;
    private final List<Row> rows = new ArrayList<>();
    private final List<Title> titles = new ArrayList<>();
    private final Map<String, String> renamed = new HashMap<>();

    /** A row, under the nearest heading and header above it. */
    record Row(BillVersion version, int index, String sheet, String heading, Optional<Header> header) {
        /** The name of one of its columns: its title, or else its place. */
        String name(int column) {
            String own = header.map(known -> known.titles().get(column))
                    .map(title -> Words.id(title.name()))
                    .orElse("#" + column);
            return version.renamed.getOrDefault(own, own);
        }

        /** Its filled columns, by name. */
        Map<String, Integer> filled() {
            return Arrays.stream(version.grid.columns(index))
                    .boxed()
                    .collect(Collectors.toMap(this::name, column -> column, (one, other) -> one, LinkedHashMap::new));
        }

        /** The column of that name, filled or not. */
        Optional<Integer> column(String name) {
            return name.matches("#\\d+")
                    ? Optional.of(Integer.valueOf(name.substring(1)))
                            .filter(column -> name(column).equals(name))
                    : header.stream()
                            .flatMap(known -> known.titles().keySet().stream())
                            .filter(column -> name(column).equals(name))
                            .findFirst();
        }

        Value at(String name) {
            return column(name).map(column -> version.grid.at(index, column)).orElse(Value.BLANK);
        }

        boolean isHeader() {
            return header.filter(known -> known.row() == index).isPresent();
        }

        boolean hidden() {
            return version.hidden.get(index);
        }

        boolean struck() {
            return Arrays.stream(version.grid.columns(index)).anyMatch(column -> version.grid.struck(index, column));
        }

        /** Its cells in the columns that are wanted, by name. */
        Map<String, String> cells(Set<String> names, BiPredicate<Optional<Field>, Value> wanted) {
            Map<String, String> cells = new HashMap<>();
            filled().forEach((name, column) -> {
                Value value = version.grid.at(index, column);
                if (names.contains(name) && wanted.test(header.flatMap(known -> known.field(column)), value)) {
                    cells.put(name, content(value));
                }
            });
            return cells;
        }
    }

    BillVersion(Grid grid) {
        this.grid = grid;
        hidden = grid.hiddenRows();
        NavigableMap<Integer, Header> headers = new TreeMap<>();
        NavigableMap<Integer, String> sheets = new TreeMap<>(Map.of(-1, ""));
        for (Section section : Section.stacked(grid)) {
            section.rows().stream().limit(1).forEach(first -> sheets.put(first, section.name()));
            Table.nearest(section, TableKind.BILL, Answers.NONE)
                    .ifPresent(table -> table.pieces()
                            .forEach(piece -> headers.put(piece.header().row(), piece.header())));
        }
        headers.values().stream()
                .limit(1)
                .forEach(first -> titles.addAll(first.titles().values()));
        String heading = "";
        for (int row : grid.rows()) {
            rows.add(new Row(
                    this,
                    row,
                    sheets.floorEntry(row).getValue(),
                    heading,
                    Optional.ofNullable(headers.floorEntry(row)).map(Map.Entry::getValue)));
            int[] filled = grid.columns(row);
            heading = filled.length < 3 && !UnknownColumns.isFigure(grid.at(row, filled[filled.length - 1]))
                    ? content(grid.at(row, filled[filled.length - 1]))
                    : heading;
        }
    }

    /** 12 is the same, typed as a number or as text. */
    static String content(Value value) {
        return value.isNumber() ? value.decimal().toPlainString() : Words.id(value.text());
    }

    /** Calls its columns as the other version does. One with another title is the same if it has the same {@code mark}. */
    void nameAs(BillVersion other, Function<Title, ?> mark) {
        Pairing<Title> same = new Pairing<>(other.titles, titles)
                .by(title -> Words.id(title.name()))
                .by(mark);
        for (int k = 0; k < titles.size(); k++) {
            String own = Words.id(titles.get(k).name());
            same.was(k)
                    .map(title -> Words.id(title.name()))
                    .ifPresent(name -> renamed.put(own, other.renamed.getOrDefault(name, name)));
        }
    }

    /** Pairs rows of two versions: by all their cells, then by their words, and last by their item number or their figures. */
    static Pairing<Row> pair(List<Row> before, List<Row> after) {
        Set<String> shared = names(before);
        shared.retainAll(names(after));
        Function<Row, Map<String, String>> words = row -> row.cells(
                shared,
                (field, value) -> field.map(NAMING::contains)
                        .orElseGet(() -> !value.isNumber() && !UnknownColumns.isFigure(value)));
        Function<Row, Map<String, String>> rest = row -> row.cells(
                shared,
                (field, value) -> field.filter(one -> one == Field.BILL_DESCRIPTION || one == Field.SIZE)
                        .isEmpty());
        return new Pairing<>(before, after)
                .by(Row::isHeader, Row::sheet)
                .by(row -> List.of(row.sheet(), row.heading(), row.cells(shared, (field, value) -> true)))
                .by(row -> List.of(row.sheet(), row.heading(), words.apply(row)))
                .uniquelyBy(row -> true, row -> List.of(row.sheet(), words.apply(row)))
                .uniquelyBy(row -> !words.apply(row).isEmpty(), words)
                .uniquelyBy(
                        row -> rest.apply(row).size() > 1, row -> List.of(row.sheet(), row.heading(), rest.apply(row)));
    }

    private static Set<String> names(List<Row> rows) {
        return rows.stream()
                .flatMap(row -> row.filled().keySet().stream())
                .collect(Collectors.toCollection(HashSet::new));
    }

    Grid grid() {
        return grid;
    }

    List<Row> rows() {
        return rows;
    }
}
