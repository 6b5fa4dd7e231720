package dev.laydown.workbook.output;

import dev.laydown.xlsx.editing.Cell;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/** A table to write: one row for each item, and columns that say how to fill them. */
final class Listing<T> {
    private static final int NARROWEST = 8;
    private static final int WIDEST = 60;
    private static final int SAMPLED = 3_000;

    private final List<T> items;
    private final Values values;
    private final List<String> names = new ArrayList<>();
    private final List<Function<T, Cell>> columns = new ArrayList<>();

    private final BitSet hidden = new BitSet();
    private final Map<String, Integer> limits = new HashMap<>();

    Listing(List<T> items, Values values) {
        this.items = items;
        this.values = values;
    }

    void add(String name, Function<T, Cell> cell) {
        names.add(name);
        columns.add(cell);
    }

    /** A day column, and a date column beside it when there is a calendar. */
    void addDay(String dayName, String dateName, ToIntFunction<T> day) {
        addOptionalDay(dayName, dateName, item -> Optional.of(day.applyAsInt(item)));
    }

    void addOptionalDay(String dayName, String dateName, Function<T, Optional<Integer>> day) {
        add(dayName, item -> day.apply(item).map(Values::whole).orElse(Values.text("")));
        if (values.dated()) {
            add(dateName, item -> day.apply(item).map(values::date).orElse(Values.text("")));
        }
    }

    /** Folds away those of these columns that there are. They keep their letters and their values. */
    void hide(String... unneeded) {
        Arrays.stream(unneeded)
                .mapToInt(names::indexOf)
                .filter(column -> column >= 0)
                .forEach(hidden::set);
    }

    boolean hidden(int column) {
        return hidden.get(column);
    }

    /** Keeps a column of long texts to so many characters. Its cells should wrap. */
    void limit(String name, int characters) {
        limits.put(name, characters);
    }

    int size() {
        return items.size();
    }

    List<String> names() {
        return names;
    }

    List<Cell> header() {
        return names.stream().map(name -> Cell.of(name, Palette.HEADER)).toList();
    }

    List<Cell> row(int index) {
        return columns.stream().map(column -> column.apply(items.get(index))).toList();
    }

    Cell cell(int index, int column) {
        return columns.get(column).apply(items.get(index));
    }

    /** In characters, as fonts may not be there to measure. A header may wrap, and leaves room for its filter button. */
    int width(int column) {
        int widest = Arrays.stream(names.get(column).split(" "))
                        .mapToInt(String::length)
                        .max()
                        .orElse(0)
                + 2;
        widest = Math.max(widest, names.get(column).length() / 2 + 2);
        for (int index = 0; index < items.size(); index += 1 + items.size() / SAMPLED) {
            widest = Math.max(widest, width(cell(index, column)));
        }
        return Math.min(limits.getOrDefault(names.get(column), WIDEST), Math.max(NARROWEST, widest + 2));
    }

    static int width(Cell cell) {
        BigDecimal number = cell.number();
        String format = cell.look().format();
        if (number == null) {
            return width(cell.text());
        }
        int digits = Math.max(1, number.precision() - number.scale());
        return format.contains("mmm") ? format.length() : digits + digits / 3 + 1 + width(signs(format));
    }

    /** What a number format shows besides the whole digits. */
    private static String signs(String format) {
        return format.substring(format.startsWith("0") ? 1 : 0)
                .replace("#,##0", "")
                .replace("\"", "");
    }

    /** East Asian characters take two places. */
    static int width(String text) {
        int width = 0;
        for (int k = 0; k < text.length(); k = text.offsetByCodePoints(k, 1)) {
            int c = text.codePointAt(k);
            width += c >= 0x1100 && (c < 0x2000 || c > 0x2E7F) ? 2 : 1;
        }
        return width;
    }
}
