package dev.laydown.xlsx.editing;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.laydown.xlsx.parts.Tab;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.poi.ss.util.CellRangeAddress;

/**
 * A sheet to put in a workbook.
 *
 * @param frame all of it but the cells: widths, panes, merges, charts and print set-up
 * @param rows each row by its index; called as the file is written, so that a long table is never in memory
 * @param ranges its print area, print titles and filter range
 * @param replaces the sheet whose place it takes
 */
public record NewSheet(
        Frame frame, int rowCount, IntFunction<Row> rows, List<Range> ranges, Optional<Tab> replaces, boolean hidden) {

    /** One of Excel's built-in names. */
    public record Range(String name, String cells, boolean hidden) {
        public static final String FILTER = "_xlnm._FilterDatabase";
        public static final String PRINT_AREA = "_xlnm.Print_Area";
        public static final String PRINT_TITLES = "_xlnm.Print_Titles";
    }

    /** Whether a row shows. A folded one is hidden in a group, with a + button. */
    public enum Sight {
        SHOWN,
        FOLDED,
        HIDDEN
    }

    /** Cells from column A on. A height of 0 is the usual one. */
    public record Row(List<Cell> cells, int height, Sight sight) {
        public Row(List<Cell> cells, int height) {
            this(cells, height, Sight.SHOWN);
        }
    }

    /** A sheet of these rows, with no ranges. */
    public static NewSheet of(FrameBuilder frame, List<Row> rows, Optional<Tab> replaces, boolean hidden) {
        return new NewSheet(frame.build(), rows.size(), rows::get, List.of(), replaces, hidden);
    }

    /** The sheet's table with its header: the cells under its filter. */
    public Optional<CellRangeAddress> listed() {
        return frame.listed();
    }

    /** The texts in that table's header, from column A on. */
    List<String> headings() {
        return listed().stream()
                .flatMap(range ->
                        rows.apply(range.getFirstRow()).cells().stream().limit(range.getLastColumn() + 1))
                .map(Cell::text)
                .toList();
    }

    /** Those of the headings that have a formula under them. */
    public Set<String> headingsOfFormulas() {
        List<String> headings = headings();
        Set<String> found = new HashSet<>();
        listed().ifPresent(range -> IntStream.rangeClosed(range.getFirstRow(), range.getLastRow())
                .forEach(row -> {
                    List<Cell> cells = rows.apply(row).cells();
                    IntStream.range(0, headings.size())
                            .filter(k -> !cells.get(k).formula().isEmpty())
                            .forEach(k -> found.add(headings.get(k)));
                }));
        return found;
    }

    /** Writes the saved frame with the rows in place of its empty cell data, and what the user's table adds to them. */
    public void write(String savedFrame, Optional<FollowingTable> table, Styles styles, OutputStream out)
            throws IOException {
        String[] around = savedFrame.split("<sheetData/>", 2);
        out.write((around[0] + "<sheetData>").getBytes(UTF_8));
        int count = Math.max(rowCount, table.map(FollowingTable::rowCount).orElse(0));
        for (int index = 0; index < count; index++) {
            Row row = index < rowCount ? rows.apply(index) : new Row(List.of(), 0);
            StringBuilder xml = new StringBuilder("<row r=\"").append(index + 1);
            xml.append(row.sight() == Sight.SHOWN ? "" : "\" hidden=\"1")
                    .append(row.sight() == Sight.FOLDED ? "\" outlineLevel=\"1" : "");
            xml.append(row.height() == 0 ? "\">" : "\" ht=\"" + row.height() + "\" customHeight=\"1\">");
            for (int column = 0; column < row.cells().size(); column++) {
                Cell cell = row.cells().get(column);
                if (!cell.isNone()) {
                    cell.appendTo(xml, index, column, styles.index(cell.look()));
                }
            }
            if (table.isPresent()) {
                table.get().appendTo(xml, index);
            }
            out.write(xml.append("</row>").toString().getBytes(UTF_8));
        }
        out.write(("</sheetData>" + around[1]).getBytes(UTF_8));
    }
}
