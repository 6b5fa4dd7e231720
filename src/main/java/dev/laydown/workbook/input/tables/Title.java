package dev.laydown.workbook.input.tables;

import dev.laydown.text.Words;
import dev.laydown.workbook.layout.Field;
import dev.laydown.xlsx.reading.Grid;
import dev.laydown.xlsx.reading.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a column is called. This is the one place that reads a header's text.
 *
 * @param text as the sheet shows it
 * @param name by which the sheet Columns refers to it: the second "Quantity" of a row is "Quantity #2"
 * @param key of the user's answer if there is one, and else of the text
 * @param unit such as the t of "Total (t)"; or empty
 */
public record Title(int column, String text, String name, String key, String unit, Source source) {
    private static final Set<String> QUALIFIERS = Set.of("actual", "baseline", "late", "실적", "실제");
    private static final int WIDEST_BAND = 3;
    private static final Pattern TIME_UNIT = Pattern.compile(".*[ _](hours|hrs|weeks|wks|calendar days)");

    /** Who says what the column is. */
    enum Source {
        GUESSED,
        ANSWERED,
        IGNORED
    }

    /** The titles in these columns of a row. A title that is merged down into the row counts. */
    static List<Title> inRow(Grid grid, int row, List<Integer> columns, Function<Value, String> wording) {
        Map<String, Integer> seen = new HashMap<>();
        List<Title> titles = new ArrayList<>();
        for (int column : columns) {
            Value value = grid.at(grid.top(row, column), column);
            String text = wording.apply(value);
            int copy = seen.merge(Words.id(text), 1, Integer::sum);
            String key = value.isNumber() && !value.isDate() && value.number() == Math.rint(value.number())
                    ? value.decimal().toPlainString()
                    : key(value.text());
            boolean date = Header.keys(Field.START).contains(key)
                    || Header.keys(Field.FINISH).contains(key);
            titles.add(new Title(
                    column,
                    text,
                    copy == 1 ? text : text + " #" + copy,
                    date ? qualifier(grid, row, column, text) + key : key,
                    unit(value.text()),
                    Source.GUESSED));
        }
        return titles;
    }

    static String key(String text) {
        return text.equals("#") ? "no" : Words.key(text);
    }

    /** Primavera's field names say hours. */
    static String unit(String text) {
        Matcher last = TIME_UNIT.matcher(text.toLowerCase(Locale.ROOT));
        return text.endsWith("_hr_cnt") ? "h" : last.matches() ? last.group(1) : Words.bracketed(text);
    }

    /** A Start is another column when it is "Start (actual)", or stands under a band that says Baseline. */
    private static String qualifier(Grid grid, int row, int column, String text) {
        String band = IntStream.rangeClosed(0, Math.min(column, WIDEST_BAND))
                .filter(left -> left == 0
                        || grid.merged(row - 1, column - left)
                                .filter(range -> range.containsColumn(column))
                                .isPresent()
                        || (left == 1
                                && Header.keys(Field.START)
                                        .contains(key(grid.at(row, column - 1).text()))))
                .mapToObj(left -> Words.key(grid.at(row - 1, column - left).text()))
                .filter(word -> !word.isEmpty())
                .findFirst()
                .orElse("");
        return Stream.of(Words.key(Words.bracketed(text)), band)
                .map(word -> word.replaceFirst("(s|dates)$", ""))
                .filter(QUALIFIERS::contains)
                .findFirst()
                .orElse("");
    }

    Title as(String otherKey, String otherUnit, Source by) {
        return new Title(column, text, name, otherKey, otherUnit, by);
    }

    boolean spells(Field field) {
        return Header.keys(field).contains(key);
    }

    /** Whether it is the field's public name, give or take a slip of the fingers or a short ending. */
    boolean misspells(Field field) {
        String known = Header.keys(field).get(0);
        return Words.near(key, known)
                || (known.length() >= Header.LONG_NAME
                        && key.startsWith(known)
                        && key.length() <= known.length() + 5
                        && !key.matches(".*(rate|cost|price)"));
    }
}
