package dev.laydown.exchange.billimport;

import dev.laydown.text.English;
import dev.laydown.workbook.layout.InputSheet;
import dev.laydown.workbook.template.Template;
import dev.laydown.xlsx.editing.Cell;
import dev.laydown.xlsx.editing.NewSheet;
import dev.laydown.xlsx.parts.Refusal;
import dev.laydown.xlsx.parts.Tab;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** A bill's cells on their way to the sheet Bill. They hold text and numbers, and never a formula. */
final class BillCopy {
    static final int MOST_ROWS = 100_000;
    static final int MOST_COLUMNS = 500;
    static final int MOST_CELLS = 1_000_000;
    /** Excel holds no more in a cell. */
    private static final int LONGEST_TEXT = 32_767;

    private static final int ROWS_MEASURED = 500;

    private final List<List<Cell>> rows = new ArrayList<>();
    private final List<CellRangeAddress> merges = new ArrayList<>();
    private int cells;
    private long characters;

    static Refusal tooLarge(String what) {
        return new Refusal(
                "The bill is too large, as " + what + ":",
                "leave out the columns and trades that you do not order from, or add up like lines.");
    }

    void put(int row, int column, Cell cell) {
        if (row >= MOST_ROWS || column >= MOST_COLUMNS) {
            throw tooLarge("it has over "
                    + (row >= MOST_ROWS ? English.count(MOST_ROWS, "row") : English.count(MOST_COLUMNS, "column")));
        }
        characters += cell.text().length();
        if (++cells > MOST_CELLS
                || characters > BillFile.MOST_BYTES
                || cell.text().length() > LONGEST_TEXT) {
            throw tooLarge(
                    cells > MOST_CELLS
                            ? "it has over " + English.count(MOST_CELLS, "cell")
                            : "row " + (row + 1) + " brings more text than a sheet may hold");
        }
        while (rows.size() <= row) {
            rows.add(new ArrayList<>());
        }
        List<Cell> line = rows.get(row);
        while (line.size() <= column) {
            line.add(Cell.NONE);
        }
        line.set(column, cell);
    }

    void merge(CellRangeAddress range) {
        if (range.getNumberOfCells() > 1) {
            merges.add(range);
        }
    }

    int size() {
        return rows.size();
    }

    int width() {
        return rows.stream().mapToInt(List::size).max().orElse(0);
    }

    /** Call it within {@link Poi#alone}. */
    NewSheet sheet(Optional<Tab> replaces) {
        XSSFSheet frame = new XSSFWorkbook().createSheet(replaces.map(Tab::name).orElse(InputSheet.BILL.label()));
        frame.getCTWorksheet().unsetDimension();
        Template.colourTab(frame);
        frame.setFitToPage(true);
        frame.getPrintSetup().setFitHeight((short) 0);
        merges.forEach(frame::addMergedRegionUnsafe);
        IntStream.range(0, width()).forEach(column -> frame.setColumnWidth(column, 256 * widthOf(column)));
        return new NewSheet(frame, rows.size(), row -> new NewSheet.Row(rows.get(row), 0), List.of(), replaces, false);
    }

    /** A title or heading alone in its row may run over the cells beside it. */
    private int widthOf(int column) {
        int longest = rows.stream()
                .limit(ROWS_MEASURED)
                .filter(line -> column < line.size()
                        && line.stream().filter(cell -> !cell.equals(Cell.NONE)).count() > 1)
                .mapToInt(line -> line.get(column).text().length())
                .max()
                .orElse(0);
        return Math.max(12, Math.min(60, longest + 3));
    }
}
