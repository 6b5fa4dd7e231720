package dev.laydown.workbook.read.tables;

import dev.laydown.site.Place;
import dev.laydown.text.Words;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.read.cells.Entry;
import dev.laydown.workbook.xlsx.reading.Grid;
import dev.laydown.workbook.xlsx.reading.Value;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** One row of a table, under the header that governs it. */
public record Line(Grid grid, Header header, int row) {
    private static final Pattern TOTAL =
            Pattern.compile("((grand|sub)[ -]?)?totals?\\b.*|.*\\b(sub-?)?totals?:?|sum:?|.*(합 ?계|소 ?계|총 ?계)|계");

    public boolean has(Field field) {
        return header.fields().containsKey(field);
    }

    /** A cell merged down over several rows counts for each of them. */
    public Entry get(Field field) {
        Integer column = header.fields().get(field);
        return column == null
                ? new Entry(new Place(grid.tab().name(), ""), Value.BLANK, field.label(), "")
                : entry(grid.top(row, column), column, field.label());
    }

    public Entry entry(int at, int column, String label) {
        return new Entry(grid.place(at, column), grid.at(at, column), label, header.unit(grid, column));
    }

    /** The row's filled cells in the columns that are read. */
    public List<Value> values() {
        return Arrays.stream(grid.columns(row))
                .filter(header::reads)
                .mapToObj(column -> grid.at(row, column))
                .toList();
    }

    /** Whether all that the row holds is one piece of text, as a section heading or a remark does. */
    public boolean heading() {
        List<Value> values = values();
        return values.size() == 1 && values.get(0).kind() == Value.Kind.TEXT;
    }

    /** Whether a cell says Total or the like. */
    public boolean saysTotal() {
        return Arrays.stream(grid.columns(row))
                .anyMatch(column -> isTotal(grid.at(row, column).text()));
    }

    public static boolean isTotal(String text) {
        return text.length() < 80 && TOTAL.matcher(Words.plain(text)).matches();
    }

    /** Whether it says Total, or holds nothing but sums. */
    public boolean total() {
        List<Value> values = values();
        return saysTotal()
                || (values.stream().allMatch(Value::isNumber) && values.stream().anyMatch(Value::sum));
    }
}
