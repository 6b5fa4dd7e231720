package dev.laydown.exchange.billimport;

import dev.laydown.text.English;
import dev.laydown.xlsx.editing.Cell;
import dev.laydown.xlsx.editing.Look;
import dev.laydown.xlsx.parts.Refusal;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads a bill that was saved as text: in any usual encoding, with commas, semicolons or tabs, and with either decimal mark. */
final class CsvBill {
    private static final Map<Character, String> SEPARATORS =
            Map.of(',', "commas", ';', "semicolons", '\t', "tabs", '|', "bars");
    /** Excel obeys such a first line, and some programs write one for it. */
    private static final Pattern DECLARED = Pattern.compile("sep=([,;\\t|])\\R");

    private static final Pattern WITH_POINT = number(",", "\\.");
    private static final Pattern WITH_COMMA = number("\\.", ",");
    private static final Pattern CONTROL = Pattern.compile("[\\x00-\\x08\\x0E-\\x19\\x1B-\\x1F]");
    private static final int ROWS_SAMPLED = 200;

    private CsvBill() {}

    /** A leading zero marks a code, and so do more digits than Excel keeps. */
    private static Pattern number(String thousands, String mark) {
        return Pattern.compile(
                "-?(?:0|[1-9]\\d{0,11}|[1-9]\\d{0,2}(?:[ '\u00A0\u202F" + thousands + "]\\d{2,3}){0,3}[ '\u00A0\u202F"
                        + thousands + "]\\d{3})(?:" + mark + "(\\d{1,20}))?([eE][-+]\\d{1,2})?");
    }

    static BillFile read(byte[] bytes) {
        Charset charset = StandardCharsets.UTF_8;
        String text = new String(bytes, charset).replaceFirst("^\uFEFF", "").replace("\u001A", "");
        if (CONTROL.matcher(text).find() || text.startsWith("%PDF")) {
            throw new Refusal(
                    "This is not a bill that Laydown can read, or it is damaged:",
                    "save it from Excel as .xlsx or CSV.");
        }
        Matcher declared = DECLARED.matcher(text);
        String table = declared.lookingAt() ? text.substring(declared.end()) : text;
        char separator = table.length() < text.length()
                ? declared.group(1).charAt(0)
                : Stream.of('\t', ';', ',', '|')
                        .max(Comparator.comparingLong(one -> fit(table, one)))
                        .orElseThrow();
        List<List<String>> rows = rows(table, separator);
        Optional<Boolean> commas = decimalCommas(rows, separator);
        BillCopy copy = new BillCopy();
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < rows.get(row).size(); column++) {
                if (!rows.get(row).get(column).isBlank()) {
                    copy.put(row, column, cell(rows.get(row).get(column), commas));
                }
            }
        }
        String encoding = charset.name().contains("949") ? "the Korean code page" : charset.name();
        return new BillFile(
                copy,
                List.of("Read it as " + encoding + ", with " + SEPARATORS.get(separator) + " between the cells"
                        + (commas.orElse(false) ? " and decimal commas." : ".")),
                List.of());
    }

    /** Every other byte of its digits and separators is zero. */
    private static Optional<Charset> unmarkedUtf16(byte[] bytes) {
        int pairs = Math.min(bytes.length, 2_000) / 2;
        return IntStream.range(0, 2)
                .filter(half -> 4
                                * IntStream.range(0, pairs)
                                        .filter(k -> bytes[2 * k + half] == 0)
                                        .count()
                        > pairs)
                .mapToObj(half -> half == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE)
                .findFirst();
    }

    /** An inch mark in a cell that is not quoted, or words after a quote, are no damage. */
    private static CSVParser parser(String text, char separator) throws IOException {
        return CSVFormat.EXCEL
                .builder()
                .setDelimiter(separator)
                .setTrailingData(true)
                .setLenientEof(false)
                .get()
                .parse(new StringReader(text));
    }

    /** How many of the first rows this separator cuts into one number of cells. Decimal commas cut the lines, but not the header. */
    private static long fit(String text, char separator) {
        try (CSVParser parser = parser(text, separator)) {
            return parser.stream()
                    .limit(ROWS_SAMPLED)
                    .map(CSVRecord::size)
                    .filter(size -> size > 1)
                    .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()))
                    .values()
                    .stream()
                    .max(Comparator.naturalOrder())
                    .orElse(0L);
        } catch (IOException | UncheckedIOException e) {
            // A quote is left open. If that is so with every separator, the file is refused as it is read.
            return text.lines().limit(ROWS_SAMPLED).anyMatch(line -> line.indexOf(separator) >= 0) ? 1 : 0;
        }
    }

    private static List<List<String>> rows(String text, char separator) {
        if (text.chars().filter(c -> c == separator).count() > 4L * BillCopy.MOST_CELLS) {
            throw BillCopy.tooLarge("it has over " + English.count(BillCopy.MOST_CELLS, "cell"));
        }
        try (CSVParser parser = parser(text, separator)) {
            return parser.stream()
                    .filter(row -> row.getRecordNumber() <= BillCopy.MOST_ROWS
                            || !String.join("", row).isBlank())
                    .limit(BillCopy.MOST_ROWS + 1)
                    .map(CSVRecord::toList)
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            Refusal refusal = new Refusal(
                    "The bill is damaged or cut off, as a quotation mark is never closed:",
                    "save it again from the program that made it.");
            refusal.initCause(e);
            throw refusal;
        }
    }

    /** By the numbers that have only one reading. Item numbers have points in every language, so the first column has no say. */
    private static Optional<Boolean> decimalCommas(List<List<String>> rows, char separator) {
        int votes = rows.stream()
                .flatMap(row -> row.stream().skip(1))
                .map(String::strip)
                .mapToInt(text -> Boolean.compare(
                        WITH_COMMA.matcher(text).matches(),
                        WITH_POINT.matcher(text).matches()))
                .sum();
        return votes != 0 ? Optional.of(votes > 0) : Optional.of(false).filter(unused -> separator == ',');
    }

    /** 1,500 stays text where nothing says which number it is, and the reader then asks. */
    private static Cell cell(String text, Optional<Boolean> commas) {
        String typed = text.strip();
        Matcher number = (commas.orElse(false) ? WITH_COMMA : WITH_POINT).matcher(typed);
        if (!number.matches()
                || (commas.isEmpty()
                        && typed.matches(".*[.,]\\d{3}")
                        && WITH_COMMA.matcher(typed).matches())) {
            return Cell.of(text.stripTrailing(), Look.PLAIN);
        }
        String digits = commas.orElse(false) ? typed.replace(".", "").replace(',', '.') : typed;
        String decimals = Objects.requireNonNullElse(number.group(1), "");
        // The item number 2.10 must not come to look like 2.1.
        return Cell.of(
                new BigDecimal(digits.replaceAll("[^-+.\\deE]", "")),
                decimals.endsWith("0") && number.group(2) == null
                        ? Look.PLAIN.withFormat("0." + "0".repeat(decimals.length()))
                        : Look.PLAIN);
    }
}
