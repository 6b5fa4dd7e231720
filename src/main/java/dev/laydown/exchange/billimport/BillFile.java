package dev.laydown.exchange.billimport;

import dev.laydown.model.Note;
import dev.laydown.text.English;
import dev.laydown.text.Words;
import dev.laydown.workbook.WorkbookFile;
import dev.laydown.workbook.input.cells.Answers;
import dev.laydown.workbook.input.cells.Entry;
import dev.laydown.workbook.input.tables.Section;
import dev.laydown.workbook.input.tables.Table;
import dev.laydown.workbook.input.tables.UnknownColumns;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.Harmless;
import dev.laydown.workbook.layout.InputSheet;
import dev.laydown.workbook.layout.TableKind;
import dev.laydown.xlsx.parts.Refusal;
import dev.laydown.xlsx.reading.Book;
import dev.laydown.xlsx.reading.Grid;
import dev.laydown.xlsx.reading.Value;
import dev.laydown.xlsx.save.FileNames;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.UnsupportedCharsetException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.poi.poifs.filesystem.FileMagic;
import org.apache.poi.ss.util.CellRangeAddress;

/**
 * A bill as it was read from an Excel or CSV file. It holds text and numbers, and never a formula.
 *
 * @param lines which of its sheets were taken
 */
record BillFile(Grid grid, List<String> lines, List<Note> remarks) {
    private static final long MOST_UNPACKED = 60L << 20;
    private static final int MOST_NAMED = 30;

    static BillFile read(Path path, Optional<Charset> encoding) {
        if (path.toFile().length() > BillLimits.MOST_MEGABYTES << 20) {
            throw BillLimits.tooLarge("the file is over " + BillLimits.MOST_MEGABYTES + " MB");
        }
        byte[] bytes = WorkbookFile.read(path);
        if (bytes.length == 0) {
            throw new Refusal("The bill is empty:", "copy or save it again.");
        }
        if (EnumSet.of(FileMagic.OOXML, FileMagic.OLE2).contains(FileMagic.valueOf(Arrays.copyOf(bytes, 64)))
                || FileNames.extension(path).matches("(?i)\\.xls.?")) {
            return ofWorkbook(new Book(bytes));
        }
        try {
            Grid grid = CsvBill.read(bytes, encoding);
            if (!listsQuantities(grid)) {
                throw noBill();
            }
            return new BillFile(grid, List.of(), List.of());
        } catch (IOException | UnsupportedCharsetException e) {
            throw (Refusal) new Refusal(
                            "The bill's text could not be read:",
                            "name its code page with --encoding, or save it as .xlsx.")
                    .initCause(e);
        }
    }

    static Refusal noBill() {
        return new Refusal(
                "No bill was found in this file:",
                "it needs a header row, such as Description, Unit and Quantity, with lines under it.");
    }

    /** Whether it has a column of quantities, or numbers under a title that is not known. A cover has none, nor has a summary of amounts. */
    private static boolean listsQuantities(Grid grid) {
        return Table.nearest(Section.of(grid), TableKind.BILL, Answers.NONE).stream()
                .flatMap(table -> table.pieces().stream())
                .anyMatch(piece -> piece.uses(Field.BILL_QUANTITY)
                        || piece.header()
                                .spare()
                                .anyMatch(title -> !Harmless.in(TableKind.BILL, title.key())
                                        && piece.filled(title.column()).stream()
                                                .anyMatch(value -> UnknownColumns.isFigure(value) && !value.isDate())));
    }

    /** The sheets are put one under another. Which of them count is for the reader to ask. */
    private static BillFile ofWorkbook(Book book) {
        if (book.archive().unpackedSize() > MOST_UNPACKED) {
            throw BillLimits.tooLarge("it unpacks to more than 60 MB");
        }
        book.archive().verify();
        boolean ours = book.tabs().stream().anyMatch(tab -> tab.name().equalsIgnoreCase(InputSheet.CONDITIONS.label()));
        List<Grid> filled = book.tabs().stream()
                .filter(tab -> tab.cells() && (!ours || InputSheet.BILL.keys().contains(Words.key(tab.name()))))
                .map(book::read)
                .filter(grid -> !grid.rows().isEmpty())
                .toList();
        List<Grid> taken = filled.stream().filter(BillFile::listsQuantities).toList();
        if (taken.isEmpty()) {
            throw ours
                    ? new Refusal(
                            "This is a Laydown workbook with no sheet named Bill:",
                            "name the bill first and the workbook second.")
                    : noBill();
        }
        Grid bill = Grid.named(InputSheet.BILL.label());
        BillLimits limits = new BillLimits();
        for (Grid grid : taken) {
            int top = bill.rows().isEmpty() ? 0 : bill.rows().last() + 2;
            if (taken.size() > 1) {
                limits.put(bill, top, 0, Value.of(Section.mark(grid.tab().name(), book.hidden(grid.tab()))));
                bill.putFont(top++, 0, true, false);
            }
            append(grid, bill, top, limits);
        }
        List<Grid> left = filled.stream().filter(grid -> !taken.contains(grid)).toList();
        return new BillFile(
                bill,
                List.of("Took the " + (taken.size() == 1 ? "sheet " : "sheets ") + names(taken) + "."),
                Stream.concat(
                                Stream.of(
                                                new Note(
                                                        "These sheets have no quantities, and were left out: "
                                                                + names(left) + ".",
                                                        "To order from one, paste it with its header row under the last line of Bill."))
                                        .filter(unused -> !left.isEmpty()),
                                book.warnings().stream())
                        .toList());
    }

    private static String names(List<Grid> sheets) {
        return English.some(
                sheets.stream().map(grid -> Entry.quote(grid.tab().name())).toList(), MOST_NAMED);
    }

    /** Bold, indents and merges tell headings from lines, so they stay, as do struck-out and hidden rows. A lone sheet keeps its row numbers. */
    private static void append(Grid grid, Grid bill, int top, BillLimits limits) {
        BitSet hidden = grid.hiddenRows();
        for (int row : grid.rows()) {
            bill.putRow(top + row, 0, hidden.get(row));
            for (int column : grid.columns(row)) {
                limits.put(bill, top + row, column, grid.at(row, column));
                bill.putFont(top + row, column, grid.bold(row, column), grid.struck(row, column));
                bill.putIndent(top + row, column, grid.indent(row, column));
                grid.merged(row, column)
                        .filter(range -> range.getFirstRow() == row)
                        .ifPresent(range -> bill.merge(new CellRangeAddress(
                                top + row,
                                top + Math.min(range.getLastRow(), grid.rows().last()),
                                column,
                                range.getLastColumn())));
            }
        }
    }
}
