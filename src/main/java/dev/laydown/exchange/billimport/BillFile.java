package dev.laydown.exchange.billimport;

import dev.laydown.model.Note;
import dev.laydown.text.English;
import dev.laydown.text.Words;
import dev.laydown.workbook.WorkbookFile;
import dev.laydown.workbook.input.bill.BillLayout;
import dev.laydown.workbook.input.cells.Entry;
import dev.laydown.workbook.layout.InputSheet;
import dev.laydown.xlsx.editing.Cell;
import dev.laydown.xlsx.editing.Look;
import dev.laydown.xlsx.parts.Refusal;
import dev.laydown.xlsx.parts.Tab;
import dev.laydown.xlsx.reading.Book;
import dev.laydown.xlsx.reading.Grid;
import dev.laydown.xlsx.reading.Value;
import dev.laydown.xlsx.save.FileNames;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.ss.util.CellRangeAddress;

/**
 * A bill as it was read from an Excel or CSV file.
 *
 * @param lines how it was read, and which of its sheets were taken
 * @param remarks which were left out
 */
record BillFile(BillCopy copy, List<String> lines, List<Note> remarks) {
    static final int MOST_BYTES = 30 << 20;
    private static final long MOST_UNPACKED = 150L << 20;
    private static final int MOST_NAMED = 30;
    /** These sheets repeat the bill's quantities, or give those of one unit of work. */
    private static final Pattern REPEATS = Pattern.compile(
            ".*(summary|abstract|collection|recap|rateanalysis|analysisofrate|buildup|measurement|집계|총괄|갑지|일위대가|단가|산출|원가계산|สรุป).*");

    static BillFile read(Path path) {
        byte[] bytes = bytes(path);
        return isOffice(bytes) || FileNames.extension(path).matches("(?i)\\.xls.?")
                ? ofWorkbook(new Book(bytes))
                : CsvBill.read(bytes);
    }

    private static boolean isOffice(byte[] bytes) {
        String head = new String(bytes, 0, Math.min(4, bytes.length), StandardCharsets.ISO_8859_1);
        return head.equals("PK\u0003\u0004") || head.equals("\u00D0\u00CF\u0011\u00E0");
    }

    private static byte[] bytes(Path path) {
        if (path.toFile().length() > MOST_BYTES) {
            throw BillCopy.tooLarge("the file is over 30 MB");
        }
        byte[] bytes = WorkbookFile.read(path);
        if (bytes.length == 0) {
            throw new Refusal("The bill is empty:", "copy or save it again.");
        }
        return bytes;
    }

    static Refusal noBill() {
        return new Refusal(
                "No bill was found in this file:",
                "it needs a header row, such as Description, Unit and Quantity, with lines under it.");
    }

    private static BillFile ofWorkbook(Book book) {
        if (book.archive().unpackedSize() > MOST_UNPACKED) {
            throw BillCopy.tooLarge("it unpacks to more than 150 MB");
        }
        book.archive().verify();
        boolean ours = book.tabs().stream().anyMatch(tab -> tab.name().equalsIgnoreCase(InputSheet.CONDITIONS.label()));
        Map<String, String> leftOut = new LinkedHashMap<>();
        List<Grid> taken = choose(
                book,
                book.tabs().stream()
                        .filter(Tab::cells)
                        .filter(tab -> !ours || InputSheet.BILL.keys().contains(Words.key(tab.name())))
                        .map(book::read)
                        .filter(grid -> !grid.rows().isEmpty())
                        .toList(),
                leftOut);
        if (taken.isEmpty()) {
            throw ours
                    ? new Refusal(
                            "This is a Laydown workbook with no sheet named Bill:",
                            "name the bill first and the workbook second.")
                    : noBill();
        }
        BillCopy copy = new BillCopy();
        for (Grid grid : taken) {
            if (taken.size() > 1) {
                copy.put(
                        copy.size() == 0 ? 0 : copy.size() + 1,
                        0,
                        Cell.of(BillLayout.SHEET_MARK + grid.tab().name(), Look.PLAIN.withInk(12, true, "1F3864")));
            }
            append(grid, copy);
        }
        List<String> told = leftOut.entrySet().stream()
                .map(sheet -> Entry.quote(sheet.getKey()) + " (" + sheet.getValue() + ")")
                .toList();
        return new BillFile(
                copy,
                List.of("Took the " + (taken.size() == 1 ? "sheet " : "sheets ")
                        + English.some(
                                taken.stream()
                                        .map(grid -> Entry.quote(grid.tab().name()))
                                        .toList(),
                                MOST_NAMED) + "."),
                Stream.concat(
                                told.isEmpty()
                                        ? Stream.empty()
                                        : Stream.of(
                                                new Note(
                                                        "These sheets were left out: " + String.join(", ", told) + ".",
                                                        "To order from one, paste it with its header row under the last line of Bill.")),
                                book.warnings().stream())
                        .toList());
    }

    /** A sheet is left out only for a better one. */
    private static List<Grid> choose(Book book, List<Grid> sheets, Map<String, String> leftOut) {
        Map<Grid, BillLayout.Likeness> likeness =
                sheets.stream().collect(Collectors.toMap(Function.identity(), BillLayout::likeness));
        List<Grid> left = new ArrayList<>(sheets);
        BiConsumer<Predicate<Grid>, String> drop = (unwanted, why) -> {
            List<Grid> some = left.stream().filter(unwanted).toList();
            if (some.size() < left.size()) {
                some.forEach(grid -> leftOut.put(grid.tab().name(), why));
                left.removeAll(some);
            }
        };
        if (likeness.values().stream().allMatch(BillLayout.Likeness.NONE::equals)) {
            return List.of();
        }
        drop.accept(grid -> likeness.get(grid) == BillLayout.Likeness.NONE, "no table of quantities");
        drop.accept(grid -> likeness.get(grid) == BillLayout.Likeness.TABLE, "no column known as a quantity");
        drop.accept(grid -> book.hidden(grid.tab()), "hidden");
        drop.accept(
                grid -> REPEATS.matcher(Words.key(grid.tab().name())).matches(),
                "it may repeat other sheets' quantities");
        // Typical floors are alike too, but only a copy bears Excel's name for one.
        drop.accept(
                grid -> grid.tab().name().matches(".* \\(\\d+\\)")
                        && left.stream()
                                .anyMatch(other ->
                                        other.tab().index() < grid.tab().index() && same(other, grid)),
                "a copy of another");
        return left;
    }

    private static boolean same(Grid one, Grid other) {
        return one.rows().equals(other.rows())
                && one.rows().stream()
                        .allMatch(row -> Arrays.stream(one.columns(row))
                                .allMatch(column -> one.at(row, column).equals(other.at(row, column))));
    }

    /** Bold, indents and merges stay, as they tell headings from lines. A lone sheet keeps its row numbers. */
    private static void append(Grid grid, BillCopy copy) {
        int top = copy.size();
        for (int row : grid.rows()) {
            for (int column : grid.columns(row)) {
                copy.put(top + row, column, cell(grid, row, column));
                grid.merged(row, column)
                        .filter(range -> range.getFirstRow() == row)
                        .ifPresent(range -> copy.merge(new CellRangeAddress(
                                top + row,
                                top + Math.min(range.getLastRow(), grid.rows().last()),
                                column,
                                range.getLastColumn())));
            }
        }
    }

    static Cell cell(Grid grid, int row, int column) {
        Value value = grid.at(row, column);
        Look look = Look.PLAIN.withInk(11, grid.bold(row, column), "000000");
        if (value.isNumber()) {
            return Cell.of(value.decimal(), value.format().isEmpty() ? look : look.withFormat(value.format()));
        }
        return Cell.of(
                " ".repeat(Math.min(100, grid.indent(row, column)))
                        + value.text().replaceFirst("^shows the error (?=#)", ""),
                look);
    }
}
