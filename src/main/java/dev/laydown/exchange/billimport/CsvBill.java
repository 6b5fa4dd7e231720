package dev.laydown.exchange.billimport;

import com.univocity.parsers.common.TextParsingException;
import com.univocity.parsers.csv.CsvParser;
import com.univocity.parsers.csv.CsvParserSettings;
import dev.laydown.text.TextFile;
import dev.laydown.text.Words;
import dev.laydown.workbook.input.cells.Answers;
import dev.laydown.workbook.input.cells.Findings;
import dev.laydown.workbook.input.cells.Numbers;
import dev.laydown.workbook.input.tables.Section;
import dev.laydown.workbook.input.tables.Table;
import dev.laydown.workbook.layout.InputSheet;
import dev.laydown.workbook.layout.TableKind;
import dev.laydown.xlsx.parts.Refusal;
import dev.laydown.xlsx.reading.Grid;
import dev.laydown.xlsx.reading.Value;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import org.apache.commons.lang3.StringUtils;

/** Reads a bill that was saved as text. */
final class CsvBill {
    /** Excel obeys such a first line, and some programs write one for it. */
    private static final Pattern DECLARED = Pattern.compile("sep=.\\R");

    private static final Pattern CONTROL = Pattern.compile("^%PDF|[\\x00-\\x08\\x0E-\\x19\\x1B-\\x1F]");
    private static final Pattern PLAIN = Pattern.compile("(?!0\\d)-?\\d[\\d.,' ]{0,14}");

    private static final int HEADER_WITHIN = 20_000;

    private CsvBill() {}

    static Grid read(byte[] bytes, Optional<Charset> encoding) throws IOException {
        String text =
                IOUtils.toString(TextFile.open(bytes, encoding)).stripTrailing().replaceAll("\r\n?", "\n");
        if (CONTROL.matcher(text).find()) {
            throw new Refusal(
                    "This is not a bill that Laydown can read, or it is damaged:",
                    "save it from Excel as .xlsx or CSV.");
        }
        Matcher declared = DECLARED.matcher(text);
        CsvParserSettings settings = new CsvParserSettings();
        String delimiter = delimiter(text);
        settings.getFormat().setDelimiter(delimiter);
        settings.getFormat().setLineSeparator("\n");
        settings.setCommentProcessingEnabled(false);
        settings.setSkipEmptyLines(false);
        settings.setIgnoreLeadingWhitespaces(false);
        settings.setReadInputOnSeparateThread(false);
        settings.setMaxColumns(BillLimits.MOST_COLUMNS);
        settings.setMaxCharsPerColumn(BillLimits.LONGEST_TEXT);
        CsvParser parser = new CsvParser(settings);
        Grid grid = Grid.named(InputSheet.BILL.label());
        BillLimits limits = new BillLimits();
        try {
            int row = 0;
            for (String[] cells :
                    parser.iterate(new StringReader(text.substring(declared.lookingAt() ? declared.end() : 0)))) {
                for (int column = 0; column < cells.length; column++) {
                    if (cells[column] != null && !cells[column].isBlank()) {
                        limits.put(grid, row, column, Value.of(cells[column]));
                        grid.putIndent(
                                row,
                                column,
                                cells[column].length()
                                        - cells[column].stripLeading().length());
                    }
                }
                row++;
            }
        } catch (TextParsingException e) {
            throw (Refusal) BillLimits.tooLarge(
                            "row " + (e.getLineIndex() + 1) + " has more cells or text than a sheet may hold")
                    .initCause(e);
        }
        checkQuotes(grid, text);
        Table.nearest(Section.of(grid), TableKind.BILL, Answers.NONE)
                .ifPresent(table -> makeNumbers(table, delimiter.equals(",")));
        return grid;
    }

    /** The one that parts a line into most titles of a bill, and failing that parts most lines. */
    private static String delimiter(String text) {
        List<String> top = StringUtils.left(text, HEADER_WITHIN).lines().toList();
        Function<String, Stream<List<String>>> rows =
                mark -> top.stream().map(line -> List.of(StringUtils.split(line, mark)));
        return Stream.of(";", "\t", ",", "|")
                .max(Comparator.comparingLong((String mark) -> rows.apply(mark)
                                .filter(cells -> cells.size() > 1)
                                .mapToLong(cells -> cells.stream()
                                        .filter(cell -> TableKind.BILL
                                                .spelled(Words.key(cell))
                                                .isPresent())
                                        .count())
                                .max()
                                .orElse(0))
                        .thenComparingLong(mark -> rows.apply(mark)
                                .filter(cells -> cells.size() > 1)
                                .count()))
                .orElseThrow();
    }

    /** A quotation mark that is never closed takes all the lines after it into its cell. */
    private static void checkQuotes(Grid grid, String text) {
        int row = grid.rows().isEmpty() ? 0 : grid.rows().last();
        int[] last = grid.columns(row);
        if (last.length > 0
                && grid.at(row, last[last.length - 1]).text().contains("\n")
                && !text.matches("(?s).*\"[,;\\t|]*")) {
            throw new Refusal(
                    "The bill is damaged or cut off, as a quotation mark is never closed:",
                    "save it again from the program that made it.");
        }
    }

    /** Quantities and sums of money become numbers, and item numbers stay as they were written. So does 1.250 where nothing shows which it is, and the reader then asks. */
    private static void makeNumbers(Table table, boolean commasBetweenCells) {
        Findings findings = new Findings();
        Set<Character> marks = findings.decimalMarks(table.grid().tab().name());
        marks.addAll(table.decimalMarks());
        if (marks.isEmpty() && commasBetweenCells) {
            marks.add('.');
        }
        Numbers numbers = new Numbers(findings);
        for (Table piece : table.pieces()) {
            piece.header().titles().values().stream()
                    .filter(title -> piece.holdsFigures(title)
                            || (commasBetweenCells && !piece.header().reads(title.column())))
                    .forEach(title -> piece.lines().forEach(line -> {
                        int before = findings.count();
                        Optional.of(line.cell(title))
                                .filter(cell -> PLAIN.matcher(cell.text()).matches())
                                .flatMap(cell -> numbers.measure(cell, false))
                                .filter(unused -> findings.count() == before)
                                .ifPresent(measure -> table.grid()
                                        .put(
                                                line.row(),
                                                title.column(),
                                                Value.of(measure.number().doubleValue(), "")));
                    }));
        }
    }
}
