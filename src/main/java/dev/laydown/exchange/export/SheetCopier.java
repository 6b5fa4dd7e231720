package dev.laydown.exchange.export;

import dev.laydown.xlsx.parts.CellText;
import dev.laydown.xlsx.parts.Refusal;
import dev.laydown.xlsx.reading.Book;
import dev.laydown.xlsx.reading.Grid;
import dev.laydown.xlsx.reading.Value;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.poi.ooxml.POIXMLTypeLoader;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.model.StylesTable;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.xmlbeans.XmlException;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCell;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTPageSetup;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTRow;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTWorksheet;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.WorksheetDocument;

/**
 * Copies parts of a sheet to a new workbook: values, looks and the page set-up. The new workbook starts empty, so it
 * cannot carry other text, formulas, names or links along. Use it within {@link Poi#alone}.
 */
final class SheetCopier {
    private final Grid grid;
    private final boolean from1904;
    private final CTWorksheet source;
    private final StylesTable styles;
    private final Map<Integer, CTRow> rows = new HashMap<>();

    SheetCopier(Book book, Grid grid) throws IOException {
        this.grid = grid;
        from1904 = book.from1904();
        try (InputStream sheet = book.archive().read(grid.tab().part());
                InputStream looks = book.archive().read(book.part("styles").orElseThrow(Refusal::damaged))) {
            source = WorksheetDocument.Factory.parse(sheet, POIXMLTypeLoader.DEFAULT_XML_OPTIONS)
                    .getWorksheet();
            styles = new StylesTable(looks);
        } catch (XmlException e) {
            throw Refusal.damaged(e);
        }
        for (CTRow row : source.getSheetData().getRowArray()) {
            rows.put((int) row.getR() - 1, row);
        }
    }

    /** The ranges, which start in column A, go one under another, each on a printed page of its own. */
    XSSFWorkbook copy(String name, List<CellRangeAddress> pages) {
        XSSFWorkbook book = new XSSFWorkbook();
        XSSFSheet sheet = book.createSheet(name);
        Map<Long, XSSFCellStyle> copied = new HashMap<>();
        int lastColumn = pages.get(0).getLastColumn();
        int next = 0;
        for (CellRangeAddress page : pages) {
            if (next > 0) {
                sheet.setRowBreak(next - 1);
            }
            for (int row = page.getFirstRow(); row <= page.getLastRow(); row++) {
                copyRow(row, sheet.createRow(next++), lastColumn, copied);
            }
        }
        copySetUp(sheet, lastColumn);
        book.setPrintArea(0, 0, lastColumn, 0, next - 1);
        return book;
    }

    private void copyRow(int from, XSSFRow to, int lastColumn, Map<Long, XSSFCellStyle> copied) {
        CTRow row = Optional.ofNullable(rows.get(from)).orElseThrow(Refusal::damaged);
        if (row.isSetHt()) {
            to.setHeightInPoints((float) row.getHt());
        }
        int column = -1;
        for (CTCell cell : row.getCArray()) {
            column = cell.isSetR() ? new CellReference(cell.getR()).getCol() : column + 1;
            if (column <= lastColumn) {
                XSSFCell copy = to.createCell(column);
                copy.setCellStyle(copied.computeIfAbsent(
                        cell.getS(), index -> style(index, to.getSheet().getWorkbook())));
                fill(copy, grid.at(from, column));
                grid.merged(from, column).ifPresent(range -> merge(copy, Math.min(lastColumn, range.getLastColumn())));
            }
        }
    }

    private static void merge(XSSFCell first, int lastColumn) {
        if (lastColumn > first.getColumnIndex()) {
            first.getSheet()
                    .addMergedRegionUnsafe(new CellRangeAddress(
                            first.getRowIndex(), first.getRowIndex(), first.getColumnIndex(), lastColumn));
        }
    }

    private XSSFCellStyle style(long index, XSSFWorkbook book) {
        XSSFCellStyle style = book.createCellStyle();
        Optional.ofNullable(styles.getStyleAt((int) index)).ifPresent(style::cloneStyleFrom);
        // The new workbook has no named style but Normal.
        style.getCoreXf().setXfId(0);
        return style;
    }

    private void fill(XSSFCell cell, Value value) {
        if (value.isDate()) {
            cell.setCellValue(DateUtil.getLocalDateTime(value.number(), from1904));
        } else if (value.isNumber()) {
            cell.setCellValue(value.number());
        } else if (!value.isBlank()) {
            cell.setCellValue(CellText.encode(value.text()));
        }
    }

    private void copySetUp(XSSFSheet sheet, int lastColumn) {
        sheet.setDisplayGridlines(false);
        sheet.setFitToPage(true);
        Arrays.stream(source.getColsArray())
                .flatMap(columns -> Arrays.stream(columns.getColArray()))
                .forEach(run -> IntStream.range((int) run.getMin() - 1, (int) Math.min(run.getMax(), lastColumn + 1L))
                        .forEach(column -> sheet.setColumnWidth(column, (int) (256 * Math.min(255, run.getWidth())))));
        CTWorksheet target = sheet.getCTWorksheet();
        if (source.isSetPageMargins()) {
            target.setPageMargins(source.getPageMargins());
        }
        if (source.isSetHeaderFooter()) {
            target.setHeaderFooter(source.getHeaderFooter());
        }
        if (source.isSetPageSetup()) {
            target.setPageSetup(source.getPageSetup());
            CTPageSetup setUp = target.getPageSetup();
            // Excel links it to the buyer's printer, whose part is not copied.
            if (setUp.isSetId()) {
                setUp.unsetId();
            }
        }
    }
}
