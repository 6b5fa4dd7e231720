package dev.laydown.workbook.write;

import dev.laydown.workbook.xlsx.Cell;
import dev.laydown.workbook.xlsx.Look;
import dev.laydown.workbook.xlsx.NewSheet;
import dev.laydown.workbook.xlsx.Tab;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.PageMargin;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFName;
import org.apache.poi.xssf.usermodel.XSSFSheet;

/** One result sheet in the making: a title, our mark, and rows under them. */
final class Page {
    /** Every table's header is on this row in every run, so that the user's formulas keep pointing at it. */
    static final int HEADER_ROW = 3;

    private static final int A3_FROM = 220;
    private static final int PORTRAIT_UP_TO = 165;

    private final XSSFSheet sheet;
    private final Optional<Tab> replaces;
    private final Map<Integer, List<Cell>> cells = new HashMap<>();
    private final Map<Integer, Integer> heights = new HashMap<>();
    private final List<String> printAreas = new ArrayList<>();
    private final List<NewSheet.Range> ranges = new ArrayList<>();
    private IntFunction<List<Cell>> body = unused -> List.of();
    private int bodyRows;
    private int rows;
    private int columns;
    private int printedWidth;

    Page(XSSFSheet sheet, Optional<Tab> replaces) {
        this.sheet = sheet;
        this.replaces = replaces;
    }

    XSSFSheet sheet() {
        return sheet;
    }

    void title(String title, String remark) {
        sheet.setDisplayGridlines(false);
        sheet.setTabColor(new XSSFColor(HexFormat.of().parseHex("FF" + Palette.BLUE)));
        put(0, 0, Cell.of(title, Palette.TITLE));
        height(0, 26);
        put(1, 0, Cell.of(remark, Palette.REMARK));
    }

    /** The sentence above a table. */
    void lead(String sentence) {
        put(HEADER_ROW - 1, 0, Cell.of(sentence, Look.PLAIN));
        height(HEADER_ROW - 1, 24);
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
        int room = 0;
        for (int column = first; column <= last; column++) {
            put(
                    row,
                    column,
                    column == first ? cell.with(look -> look.with(Look.Layout.WRAPPED)) : Cell.of("", cell.look()));
            room += sheet.getColumnWidth(column) / 256;
        }
        sheet.addMergedRegionUnsafe(new CellRangeAddress(row, row, first, last));
        int size = cell.look().ink().size();
        int lines = 1 + Listing.width(cell.text()) * size / 11 / room;
        height(row, Math.min(400, Math.max(heights.getOrDefault(row, 0), lines * (size + 4) + 4)));
    }

    void height(int row, int points) {
        heights.put(row, points);
    }

    void width(int column, double characters) {
        sheet.setColumnWidth(column, (int) (characters * 256));
    }

    void table(Listing<?> listing, int frozenColumns) {
        table(listing, frozenColumns, unused -> List.of());
    }

    /** The sheet's table, with a frozen header and filters. {@code beside} gives each row's further cells. */
    void table(Listing<?> listing, int frozenColumns, IntFunction<List<Cell>> beside) {
        put(HEADER_ROW, 0, listing.header());
        height(HEADER_ROW, 48);
        int count = listing.names().size();
        IntStream.range(0, count).forEach(column -> width(column, listing.width(column)));
        body = index -> Stream.concat(listing.row(index).stream(), beside.apply(index).stream())
                .toList();
        bodyRows = listing.size();
        rows = Math.max(rows, HEADER_ROW + 1 + bodyRows);
        sheet.createFreezePane(frozenColumns, HEADER_ROW + 1);
        CellRangeAddress filtered = new CellRangeAddress(HEADER_ROW, HEADER_ROW + bodyRows, 0, count - 1);
        sheet.getCTWorksheet().addNewAutoFilter().setRef(filtered.formatAsString());
        ranges.add(new NewSheet.Range(XSSFName.BUILTIN_FILTER_DB, address(filtered), true));
        ranges.add(new NewSheet.Range(
                XSSFName.BUILTIN_PRINT_TITLE, address(new CellRangeAddress(HEADER_ROW, HEADER_ROW, -1, -1)), false));
    }

    /** With the sheet's name, as a name or a chart refers to it. */
    String address(CellRangeAddress range) {
        return range.formatAsString(sheet.getSheetName(), true);
    }

    /** Prints this range on pages of its own. Without any, the whole sheet is printed. */
    void print(int firstRow, int lastRow, int firstColumn, int lastColumn) {
        printAreas.add(address(new CellRangeAddress(firstRow, lastRow, firstColumn, lastColumn)));
        printedWidth = Math.max(printedWidth, widthOf(firstColumn, lastColumn));
    }

    private int widthOf(int first, int last) {
        return IntStream.rangeClosed(first, last).map(sheet::getColumnWidth).sum() / 256;
    }

    /** Counts the columns up to this one as part of the sheet, for charts and bars that stand beside the table. */
    void reach(int column) {
        columns = Math.max(columns, column + 1);
    }

    NewSheet finish() {
        sheet.getCTWorksheet()
                .getDimension()
                .setRef(new CellRangeAddress(0, rows - 1, 0, columns - 1).formatAsString());
        setUpPrinting();
        return new NewSheet(sheet, rows, this::row, ranges, replaces, false);
    }

    private NewSheet.Row row(int index) {
        int inBody = index - HEADER_ROW - 1;
        return new NewSheet.Row(
                inBody >= 0 && inBody < bodyRows ? body.apply(inBody) : cells.getOrDefault(index, List.of()),
                heights.getOrDefault(index, 0));
    }

    private void setUpPrinting() {
        int width = printAreas.isEmpty() ? widthOf(0, columns - 1) : printedWidth;
        PrintSetup setup = sheet.getPrintSetup();
        setup.setLandscape(width > PORTRAIT_UP_TO);
        setup.setPaperSize(width > A3_FROM ? PrintSetup.A3_PAPERSIZE : PrintSetup.A4_PAPERSIZE);
        setup.setFitHeight((short) 0);
        sheet.setFitToPage(true);
        sheet.setMargin(PageMargin.LEFT, 0.4);
        sheet.setMargin(PageMargin.RIGHT, 0.4);
        sheet.setMargin(PageMargin.TOP, 0.5);
        sheet.getFooter().setLeft("&F, &A");
        sheet.getFooter().setRight("Page &P of &N");
        if (!printAreas.isEmpty()) {
            ranges.add(new NewSheet.Range(XSSFName.BUILTIN_PRINT_AREA, String.join(",", printAreas), false));
        }
    }
}
