package dev.laydown.xlsx.editing;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.util.CellReference;

/**
 * Rewrites the cell references in a formula and leaves the rest of its text alone. POI's own shifter would need the
 * whole workbook in memory, and fails on functions that it does not know.
 */
final class References {
    static final int LAST_ROW = 1_048_575;
    private static final String COLUMN = "\\$?[A-Z]{1,3}";
    private static final String ROW = "\\$?\\d{1,7}";
    private static final String CELL = COLUMN + ROW;
    private static final String QUOTED = "'(?:[^']|'')*+'";

    /** A reference; or else text, a table's column or a quoted name, which may look like one. */
    private static final Pattern TOKEN = Pattern.compile("(?<![\\p{L}\\p{N}_.$!\\]])"
            + "(?<prefix>(?<sheet>" + QUOTED + "|(?:\\[\\d+])?[\\p{L}\\p{N}_.]+)!)?"
            + "(?<range>" + CELL + "(?::" + CELL + ")?|" + COLUMN + ":" + COLUMN + "|" + ROW + ":" + ROW + ")"
            + "(?![\\p{L}\\p{N}_.(\\[!])"
            + "|\"[^\"]*\"|\\[[^\\[\\]]*]|" + QUOTED);

    /** Changes a reference's one or two corners. {@code sheet} is empty where the reference names none. */
    interface Rule {
        List<CellReference> apply(String sheet, List<CellReference> corners);
    }

    private References() {}

    static String rewrite(String formula, Rule rule) {
        Matcher token = TOKEN.matcher(formula);
        return token.replaceAll(unused ->
                Matcher.quoteReplacement(token.group("range") == null ? token.group() : rewrite(token, rule)));
    }

    private static String rewrite(Matcher reference, Rule rule) {
        String prefix = Objects.requireNonNullElse(reference.group("prefix"), "");
        String sheet = Objects.requireNonNullElse(reference.group("sheet"), "")
                .replaceAll("^'|'$", "")
                .replace("''", "'");
        List<CellReference> corners = Arrays.stream(reference.group("range").split(":"))
                .map(CellReference::new)
                .toList();
        return rule.apply(sheet, corners).stream()
                .map(CellReference::formatAsString)
                .collect(joining(":", prefix, ""));
    }

    /** The formula as it would be when copied so many rows down and columns to the right. */
    static String copied(String formula, int rows, int columns) {
        return rewrite(
                formula,
                (sheet, corners) -> corners.stream()
                        .map(corner ->
                                moved(corner, corner.isRowAbsolute() ? 0 : rows, corner.isColAbsolute() ? 0 : columns))
                        .toList());
    }

    /** A whole column has no row to move, and a whole row no column. */
    static CellReference moved(CellReference corner, int rows, int columns) {
        return new CellReference(
                corner.getRow() < 0 ? -1 : Math.min(LAST_ROW, corner.getRow() + rows),
                corner.getCol() < 0 ? -1 : corner.getCol() + columns,
                corner.isRowAbsolute(),
                corner.isColAbsolute());
    }
}
