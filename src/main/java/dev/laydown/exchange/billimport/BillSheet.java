package dev.laydown.exchange.billimport;

import dev.laydown.workbook.template.Template;
import dev.laydown.xlsx.editing.Cell;
import dev.laydown.xlsx.editing.FrameBuilder;
import dev.laydown.xlsx.editing.Look;
import dev.laydown.xlsx.editing.NewSheet;
import dev.laydown.xlsx.parts.Tab;
import dev.laydown.xlsx.reading.Grid;
import dev.laydown.xlsx.reading.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.poi.ss.util.CellRangeAddress;

/** A bill's cells on their way to a sheet. */
final class BillSheet {
    private static final int ROWS_MEASURED = 500;

    private final List<NewSheet.Row> rows = new ArrayList<>();
    private final List<CellRangeAddress> merges = new ArrayList<>();

    static BillSheet copyOf(Grid grid) {
        BillSheet sheet = new BillSheet();
        BitSet hidden = grid.hiddenRows();
        for (int row : grid.rows()) {
            Map<Integer, Cell> cells = new HashMap<>();
            Arrays.stream(grid.columns(row)).forEach(column -> cells.put(column, cell(grid, row, column)));
            sheet.put(row, cells, hidden.get(row));
            sheet.mergeAs(grid, row, row);
        }
        return sheet;
    }

    /** An error is copied as its code, which is no number either. */
    static Cell cell(Grid grid, int row, int column) {
        Value value = grid.at(row, column);
        Look upright = Look.PLAIN.withInk(11, grid.bold(row, column), "000000");
        Look look = grid.struck(row, column) ? upright.struckOut() : upright;
        return value.isNumber()
                ? Cell.of(value.decimal(), value.format().isEmpty() ? look : look.withFormat(value.format()))
                : Cell.of(
                        value.isBlank()
                                ? ""
                                : " ".repeat(Math.min(100, grid.indent(row, column)))
                                        + (value.text().isEmpty() ? "#N/A" : value.text()),
                        look);
    }

    /** Put the rows in from the top. */
    void put(int row, Map<Integer, Cell> cells, boolean hidden) {
        rows.addAll(Collections.nCopies(row - rows.size(), new NewSheet.Row(List.of(), 0)));
        int width = cells.keySet().stream().mapToInt(column -> column + 1).max().orElse(0);
        rows.add(new NewSheet.Row(
                IntStream.range(0, width)
                        .mapToObj(column -> cells.getOrDefault(column, Cell.NONE))
                        .toList(),
                0,
                hidden ? NewSheet.Sight.HIDDEN : NewSheet.Sight.SHOWN));
    }

    /** Repeats the merges that begin in a row of the grid. Any from above that would run into one end there. */
    void mergeAs(Grid grid, int from, int row) {
        Arrays.stream(grid.columns(from))
                .mapToObj(column -> grid.merged(from, column))
                .flatMap(Optional::stream)
                .filter(range -> range.getFirstRow() == from)
                .forEach(range -> {
                    CellRangeAddress moved = new CellRangeAddress(
                            row, row + range.getLastRow() - from, range.getFirstColumn(), range.getLastColumn());
                    merges.subList(Math.max(0, merges.size() - BillLimits.MOST_COLUMNS), merges.size()).stream()
                            .filter(moved::intersects)
                            .forEach(above -> above.setLastRow(row - 1));
                    merges.add(moved);
                });
    }

    NewSheet sheet(String name, Optional<Tab> replaces, boolean hidden) {
        FrameBuilder frame = new FrameBuilder(replaces.map(Tab::name).orElse(name));
        frame.colourTab(Template.INPUT_TAB);
        frame.print(new FrameBuilder.Print(false, false, 0, "", ""));
        merges.stream().filter(range -> range.getNumberOfCells() > 1).forEach(frame::merge);
        IntStream.range(
                        0,
                        rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0))
                .forEach(column -> frame.width(column, widthOf(column)));
        return NewSheet.of(frame, rows, replaces, hidden);
    }

    /** A title or heading alone in its row may run over the cells beside it. */
    private int widthOf(int column) {
        int longest = rows.stream()
                .limit(ROWS_MEASURED)
                .map(NewSheet.Row::cells)
                .filter(line -> column < line.size()
                        && line.stream().filter(cell -> !cell.equals(Cell.NONE)).count() > 1)
                .mapToInt(line -> line.get(column).text().length())
                .max()
                .orElse(0);
        return Math.max(12, Math.min(60, longest + 3));
    }
}
