package dev.laydown.xlsx.reading;

import dev.laydown.model.Place;
import dev.laydown.xlsx.parts.Archive;
import dev.laydown.xlsx.parts.ExcelTable;
import dev.laydown.xlsx.parts.Relation;
import dev.laydown.xlsx.parts.Tab;
import dev.laydown.xlsx.parts.Xml;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;

/** The filled cells of one sheet. Rows and columns count from 0. */
public final class Grid {
    private final Tab tab;
    private final Map<CellAddress, String> formulas = new HashMap<>();
    private final Map<CellAddress, Integer> indents = new HashMap<>();
    private final Map<Integer, Integer> outlineLevels = new HashMap<>();
    private final BitSet formulaColumns = new BitSet();
    private final Map<Integer, BitSet> boldRowsByColumn = new HashMap<>();

    private final Map<Integer, BitSet> struckRowsByColumn = new HashMap<>();
    private final BitSet hiddenRows = new BitSet();
    private final Optional<Archive> archive;
    private boolean filtered;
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

    /** An empty sheet that is in no file yet. */
    public static Grid named(String name) {
        return new Grid(Optional.empty(), new Tab(0, name, "", "", true));
    }

    Grid(Optional<Archive> archive, Tab tab) {
        this.archive = archive;
        this.tab = tab;
    }

    public void put(int row, int column, Value value) {
        if (!value.isBlank()) {
            lines.computeIfAbsent(row, unused -> new Line()).put(column, value);
        }
    }

    void putFormula(int row, int column, String text) {
        formulas.put(new CellAddress(row, column), text);
        formulaColumns.set(column);
    }

    public boolean hasFormulas(int column) {
        return formulaColumns.get(column);
    }

    public boolean hasFormula(int row, int column) {
        return formulas.containsKey(new CellAddress(row, column));
    }

    /** Without its equals sign. Empty for none, and for all but the first of the cells that share one. */
    public String formula(int row, int column) {
        return formulas.getOrDefault(new CellAddress(row, column), "");
    }

    public List<CellAddress> formulaCells() {
        return formulas.keySet().stream().sorted().toList();
    }

    public void putIndent(int row, int column, int spaces) {
        if (spaces > 0) {
            indents.put(new CellAddress(row, column), spaces);
        }
    }

    /** The spaces before the cell's text, and three for each step by which its format indents it. */
    public int indent(int row, int column) {
        return indents.getOrDefault(new CellAddress(row, column), 0);
    }

    public void putRow(int row, int outlineLevel, boolean hidden) {
        if (outlineLevel > 0) {
            outlineLevels.put(row, outlineLevel);
        } else if (hidden) {
            hiddenRows.set(row);
        }
    }

    /** How deep the row lies in Excel's groups; 0 for none. */
    public int outlineLevel(int row) {
        return outlineLevels.getOrDefault(row, 0);
    }

    private Stream<ExcelTable> tables() {
        return archive.stream()
                .flatMap(file -> Relation.of(file, tab.part()).stream()
                        .filter(link -> link.is("table") && file.has(link.target()))
                        .map(link -> new ExcelTable(Xml.root(file, link.target()))));
    }

    void markFiltered() {
        filtered = true;
    }

    /** The rows that were hidden by hand. A filter or a closed group is only a way to look at the sheet. */
    public BitSet hiddenRows() {
        boolean byFilter = !hiddenRows.isEmpty()
                && (filtered
                        || tables().anyMatch(table ->
                                !Xml.descendants(table.root(), "filterColumn").isEmpty()));
        return byFilter ? new BitSet() : (BitSet) hiddenRows.clone();
    }

    /** Whether the column is one that the Excel table with its header on this row fills with a formula. */
    public boolean isCalculated(int headerRow, int column) {
        return tables().anyMatch(table -> table.range().getFirstRow() == headerRow
                && table.range().containsColumn(column)
                && ExcelTable.formula(table.columns().get(column - table.range().getFirstColumn()))
                        .isPresent());
    }

    /** The totals row of the Excel table whose header is on this row. */
    public OptionalInt totalsRow(int headerRow) {
        return tables().filter(table -> table.hasTotals() && table.range().getFirstRow() == headerRow)
                .mapToInt(table -> table.range().getLastRow())
                .findFirst();
    }

    /** Whether writing here would destroy a value or a formula, or land under a merge. */
    public boolean occupied(int row, int column) {
        return !at(row, column).isBlank()
                || hasFormula(row, column)
                || mergesByColumn.keySet().stream()
                        .anyMatch(first -> merged(row, first)
                                .filter(range -> range.containsColumn(column))
                                .isPresent());
    }

    public void merge(CellRangeAddress range) {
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

    public void putFont(int row, int column, boolean bold, boolean struck) {
        if (bold) {
            boldRowsByColumn.computeIfAbsent(column, unused -> new BitSet()).set(row);
        }
        if (struck) {
            struckRowsByColumn.computeIfAbsent(column, unused -> new BitSet()).set(row);
        }
    }

    /** Whether the cell's font is struck through. */
    public boolean struck(int row, int column) {
        BitSet rows = struckRowsByColumn.get(column);
        return rows != null && rows.get(row);
    }

    /** Whether the cell's font is bold. */
    public boolean bold(int row, int column) {
        BitSet rows = boldRowsByColumn.get(column);
        return rows != null && rows.get(row);
    }
}
