package dev.laydown.workbook.output;

import dev.laydown.supply.Whole;
import dev.laydown.xlsx.editing.Cell;
import dev.laydown.xlsx.editing.FrameBuilder;
import dev.laydown.xlsx.editing.Look;
import dev.laydown.xlsx.editing.NewSheet;
import dev.laydown.xlsx.parts.Tab;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.util.CellRangeAddress;

/** One result sheet in the making: a title, our mark, and rows under them. */
final class Page {
    /** Every table's header is on this row in every run, so that the user's formulas keep pointing at it. */
    static final int HEADER_ROW = 3;

    /** The characters that the title and the mark under it take, however narrow the table. */
    private static final int NARROWEST = 90;

    private static final int USUAL_HEIGHT = 15;
    private static final int TALLEST = 400;

    private final FrameBuilder frame;
    private final Optional<Tab> replaces;
    private final Map<Integer, List<Cell>> cells = new HashMap<>();
    private final Map<Integer, Integer> heights = new HashMap<>();
    private final List<String> printAreas = new ArrayList<>();
    private final List<NewSheet.Range> ranges = new ArrayList<>();
    private IntFunction<List<Cell>> body = unused -> List.of();
    private IntPredicate folded = unused -> false;
    private int bodyRows;
    private int rows;
    private int columns;
    private int printedWidth;
    private boolean tabled;
    private int frozen;
    private int leadColumns = Integer.MAX_VALUE;
    private String heading = "";
    private String lead = "";
    private String caption = "";
    private String footer = Printing.FOOTER;

    Page(String name, Optional<Tab> replaces) {
        frame = new FrameBuilder(name);
        this.replaces = replaces;
    }

    FrameBuilder frame() {
        return frame;
    }

    void title(String title, String remark, String tabColour) {
        frame.hideGridlines();
        frame.colourTab(tabColour);
        heading = title;
        put(0, 0, Cell.of(title, Palette.TITLE));
        height(0, 26);
        put(1, 0, Cell.of(remark, Palette.REMARK));
    }

    /** Has the foot of each page say only this, with &amp;P for its number. */
    void numberAs(String words) {
        footer = "&R&11 " + words;
    }

    /** The sentence above a table. */
    void lead(String sentence) {
        lead = sentence;
    }

    /** Keeps that sentence to so many columns, as something else stands beside it. */
    void limitLead(int count) {
        leadColumns = count;
    }

    void put(int row, int column, Cell cell) {
        List<Cell> line = cells.computeIfAbsent(row, unused -> new ArrayList<>());
        while (line.size() <= column) {
            line.add(Cell.NONE);
        }
        line.set(column, cell);
        rows = Math.max(rows, row + 1);
        columns = Math.max(columns, column + 1);
    }

    void put(int row, int column, List<Cell> line) {
        for (int k = 0; k < line.size(); k++) {
            put(row, column + k, line.get(k));
        }
    }

    /** One cell across several columns. Its text wraps, and the row is made tall enough for that. */
    void span(int row, int first, int last, Cell cell) {
        join(row, first, last, cell.with(look -> look.with(Look.Layout.WRAPPED)));
        heights.merge(row, points(cell, widthOf(first, last)), Math::max);
    }

    /** As {@link #span}, but takes more rows and leaves their height alone. Returns how many it took. */
    int block(int row, int first, int last, Cell cell) {
        int count = Math.max(1, points(cell, widthOf(first, last)) / USUAL_HEIGHT);
        merge(
                new CellRangeAddress(row, row + count - 1, first, last),
                cell.with(look -> look.with(Look.Layout.WRAPPED)));
        return count;
    }

    /** One cell across several columns, as it is. */
    void join(int row, int first, int last, Cell cell) {
        merge(new CellRangeAddress(row, row, first, last), cell);
    }

    private void merge(CellRangeAddress range, Cell cell) {
        range.forEach(at -> put(at.getRow(), at.getColumn(), Cell.of("", cell.look())));
        put(range.getFirstRow(), range.getFirstColumn(), cell);
        if (range.getNumberOfCells() > 1) {
            frame.merge(range);
        }
    }

    /** Not every spreadsheet fits a row to its text, and none to merged text, so the height is estimated from the characters. */
    private static int points(Cell cell, int room) {
        int size = cell.look().ink().size();
        int across = Math.max(1, room * 11 / size);
        return Math.min(
                TALLEST,
                cell.text()
                                        .lines()
                                        .mapToInt(
                                                line -> Math.max(1, (int) Whole.divideUp(Listing.width(line), across)))
                                        .sum()
                                * (size + 4)
                        + 4);
    }

    void height(int row, int points) {
        heights.put(row, points);
    }

    /** Whether a printed page that starts on the first row has no room for another after these. */
    boolean isFull(int first, int next) {
        return Printing.isFull(IntStream.range(first, next)
                .map(row -> Math.max(USUAL_HEIGHT, heights.getOrDefault(row, 0)))
                .sum());
    }

    void width(int column, double characters) {
        frame.width(column, characters);
    }

    void table(Listing<?> listing, int frozenColumns) {
        table(listing, frozenColumns, unused -> List.of());
    }

    /** The sheet's table, with filters. The header and the frozen columns stay in view, and on each printed page. {@code beside} gives each row's further cells. */
    void table(Listing<?> listing, int frozenColumns, IntFunction<List<Cell>> beside) {
        put(HEADER_ROW, 0, listing.header());
        height(HEADER_ROW, 48);
        int count = listing.names().size();
        IntStream.range(0, count).forEach(column -> width(column, listing.width(column)));
        IntStream.range(0, count).filter(listing::hidden).forEach(frame::fold);
        frozen = frozenColumns;
        tabled = true;
        body = index -> Stream.concat(listing.row(index).stream(), beside.apply(index).stream())
                .toList();
        bodyRows = listing.size();
        rows = Math.max(rows, HEADER_ROW + 1 + bodyRows);
        frame.freeze(frozenColumns, HEADER_ROW + 1);
        CellRangeAddress filtered = new CellRangeAddress(HEADER_ROW, HEADER_ROW + bodyRows, 0, count - 1);
        frame.filter(filtered);
        ranges.add(new NewSheet.Range(NewSheet.Range.FILTER, address(filtered), true));
    }

    /** A header that stays in view, over rows that are put one by one and are not to be sorted. */
    void header(List<Cell> names) {
        put(HEADER_ROW, 0, names);
        height(HEADER_ROW, 22);
        tabled = true;
        frame.freeze(0, HEADER_ROW + 1);
    }

    /** Joins one column's cells of these rows, and makes the rows tall enough between them for its text. */
    void spanDown(int first, int last, int column, Cell cell) {
        merge(new CellRangeAddress(first, last, column, column), cell);
        int each = (int) Whole.divideUp(points(cell, widthOf(column, column) - 1), last - first + 1);
        IntStream.rangeClosed(first, last).forEach(row -> heights.merge(row, Math.max(USUAL_HEIGHT, each), Math::max));
    }

    /** Hides these rows of the table, each run of them under the row above it. */
    void foldRows(IntPredicate which) {
        folded = which;
        frame.foldRows();
    }

    /** With the sheet's name, as a name or a chart refers to it. */
    String address(CellRangeAddress range) {
        return range.formatAsString(frame.name(), true);
    }

    /** Prints this range on pages of its own. Without any, the whole sheet is printed. */
    void print(int firstRow, int lastRow, int firstColumn, int lastColumn) {
        printAreas.add(address(new CellRangeAddress(firstRow, lastRow, firstColumn, lastColumn)));
        printedWidth = Math.max(printedWidth, widthOf(firstColumn, lastColumn));
    }

    /** What stands beside the table, from this column on, starts a new printed page unless the table is narrow. The key heads each page. */
    void printBeside(int column, String key) {
        caption = key;
        if (widthOf(0, column - 1) > Printing.LANDSCAPE / 2) {
            frame.breakAfterColumn(column - 1);
        }
    }

    /** In characters. */
    int widthOf(int first, int last) {
        return frame.widthOf(first, last);
    }

    /** Counts the columns up to this one as part of the sheet, for charts and bars that stand beside the table. */
    void reach(int column) {
        columns = Math.max(columns, column + 1);
    }

    NewSheet finish() {
        while (widthOf(0, columns - 1) < NARROWEST) {
            columns++;
        }
        placeLead();
        frame.size(rows, columns);
        setUpPrinting();
        int[] widths = IntStream.range(0, columns).map(frame::width).toArray();
        return new NewSheet(frame.build(), rows, index -> row(index, widths), ranges, replaces, false);
    }

    private NewSheet.Row row(int index, int[] widths) {
        int inBody = index - HEADER_ROW - 1;
        if (inBody < 0 || inBody >= bodyRows) {
            return new NewSheet.Row(cells.getOrDefault(index, List.of()), heights.getOrDefault(index, 0));
        }
        List<Cell> line = body.apply(inBody);
        return new NewSheet.Row(
                line,
                wrappedHeight(line, 0, column -> widths[column]),
                folded.test(inBody) ? NewSheet.Sight.FOLDED : NewSheet.Sight.SHOWN);
    }

    /** A row of a table that is not the sheet's own, made tall enough for its wrapped cells. */
    void line(int row, int first, List<Cell> line) {
        put(row, first, line);
        heights.merge(row, wrappedHeight(line, first, column -> widthOf(column, column)), Math::max);
    }

    /** 0, for the usual height, when every cell takes one line. */
    private static int wrappedHeight(List<Cell> line, int first, IntUnaryOperator width) {
        int most = 0;
        for (int k = 0; k < line.size(); k++) {
            Look.Layout layout = line.get(k).look().layout();
            if (layout == Look.Layout.WRAPPED || layout == Look.Layout.INDENTED) {
                most = Math.max(
                        most,
                        points(line.get(k), width.applyAsInt(first + k) - (layout == Look.Layout.INDENTED ? 1 : 0)));
            }
        }
        return most < 2 * USUAL_HEIGHT ? 0 : most;
    }

    /** It wraps within the first printed page. */
    private void placeLead() {
        if (!lead.isEmpty()) {
            int last = Math.min(columns, leadColumns) - 1;
            while (last > 0 && widthOf(0, last) > Printing.LANDSCAPE) {
                last--;
            }
            height(HEADER_ROW - 1, 24);
            span(HEADER_ROW - 1, 0, last, Cell.of(lead, Look.PLAIN));
        }
    }

    private void setUpPrinting() {
        // Across several pages, the rows above a table would be cut off on each. The page's header takes their place.
        boolean spread = tabled && printAreas.isEmpty() && widthOf(0, columns - 1) > Printing.LANDSCAPE;
        if (printAreas.isEmpty()) {
            print(spread ? HEADER_ROW : 0, rows - 1, 0, columns - 1);
        }
        frame.print(Printing.of(
                printedWidth, spread ? Printing.header(heading, caption.isEmpty() ? lead : caption) : "", footer));
        Printing.keepMergedRowsWhole(frame, rows, row -> Math.max(USUAL_HEIGHT, heights.getOrDefault(row, 0)));
        ranges.add(new NewSheet.Range(NewSheet.Range.PRINT_AREA, String.join(",", printAreas), false));
        if (tabled) {
            String left = frozen > 0 && printedWidth > Printing.LANDSCAPE
                    ? address(new CellRangeAddress(-1, -1, 0, frozen - 1)) + ","
                    : "";
            ranges.add(new NewSheet.Range(
                    NewSheet.Range.PRINT_TITLES,
                    left + address(new CellRangeAddress(HEADER_ROW, HEADER_ROW, -1, -1)),
                    false));
        }
    }
}
