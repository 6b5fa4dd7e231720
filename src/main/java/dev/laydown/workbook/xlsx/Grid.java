package dev.laydown.workbook.xlsx;

import dev.laydown.site.Place;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;

/** The filled cells of one sheet. Rows and columns count from 0. */
public final class Grid {
    private final Tab tab;
    private final Map<Integer, BitSet> reserved = new HashMap<>();
    private final NavigableMap<Integer, Line> lines = new TreeMap<>();
    private final Map<Integer, NavigableMap<Integer, CellRangeAddress>> mergesByColumn = new HashMap<>();

    /** One row: few cells in the usual case, so two small arrays. */
    private static final class Line {
        int[] columns = new int[4];
        Value[] values = new Value[4];
        int size;

        int find(int column) {
            return Arrays.binarySearch(columns, 0, size, column);
        }

        void put(int column, Value value) {
            int at = find(column);
            if (at < 0) {
                at = -at - 1;
                if (size == columns.length) {
                    columns = Arrays.copyOf(columns, 2 * size);
                    values = Arrays.copyOf(values, 2 * size);
                }
                System.arraycopy(columns, at, columns, at + 1, size - at);
                System.arraycopy(values, at, values, at + 1, size - at);
                size++;
            }
            columns[at] = column;
            values[at] = value;
        }
    }

    Grid(Tab tab) {
        this.tab = tab;
    }

    void put(int row, int column, Value value) {
        if (!value.isBlank()) {
            lines.computeIfAbsent(row, unused -> new Line()).put(column, value);
        }
    }

    /** Notes a formula that shows nothing. */
    void reserve(int row, int column) {
        reserved.computeIfAbsent(column, unused -> new BitSet()).set(row);
    }

    /** Whether writing here would destroy a value or a formula, or land under a merge. */
    public boolean occupied(int row, int column) {
        return !at(row, column).isBlank()
                || reserved.getOrDefault(column, new BitSet()).get(row)
                || mergesByColumn.keySet().stream()
                        .anyMatch(first -> merged(row, first)
                                .filter(range -> range.containsColumn(column))
                                .isPresent());
    }

    void merge(CellRangeAddress range) {
        mergesByColumn
                .computeIfAbsent(range.getFirstColumn(), unused -> new TreeMap<>())
                .put(range.getFirstRow(), range);
    }

    public Tab tab() {
        return tab;
    }

    /** The rows that hold anything. */
    public NavigableSet<Integer> rows() {
        return lines.navigableKeySet();
    }

    /** The row's filled columns, from the left. */
    public int[] columns(int row) {
        Line line = lines.get(row);
        return line == null ? new int[0] : Arrays.copyOf(line.columns, line.size);
    }

    public Value at(int row, int column) {
        Line line = lines.get(row);
        int at = line == null ? -1 : line.find(column);
        return line == null || at < 0 ? Value.BLANK : line.values[at];
    }

    /** The merged range that begins in this column and covers the row. */
    public Optional<CellRangeAddress> merged(int row, int column) {
        return Optional.ofNullable(mergesByColumn.get(column))
                .map(merges -> merges.floorEntry(row))
                .map(Map.Entry::getValue)
                .filter(range -> range.containsRow(row));
    }

    /** The row whose cell shows here: the top of a merge, or the row itself. */
    public int top(int row, int column) {
        return mergesByColumn.isEmpty()
                ? row
                : merged(row, column).map(CellRangeAddress::getFirstRow).orElse(row);
    }

    public Place place(int row, int column) {
        return new Place(tab.name(), CellReference.convertNumToColString(column) + (row + 1));
    }
}
