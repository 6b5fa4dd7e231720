package dev.laydown.workbook.input.activities;

import dev.laydown.model.Place;
import dev.laydown.text.Words;
import dev.laydown.xlsx.reading.Value;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds rows of Activities by what one column holds: their IDs, names, WBS codes or row numbers. */
public final class Keys {
    private static final Pattern DECIMAL = Pattern.compile("\\d{1,15}(\\.\\d{1,15})?");

    private final String title;
    private final Place place;
    private final List<Value> values;
    private final Map<String, List<Integer>> byText = new HashMap<>();
    private final Map<BigDecimal, List<Integer>> byNumber = new HashMap<>();

    /**
     * @param place the column's header; nowhere for row numbers
     * @param timed a row that is not timed, such as a heading, gets only a key that no other row has
     */
    Keys(String title, Place place, List<Value> values, IntPredicate timed) {
        this.title = title;
        this.place = place;
        this.values = values;
        IntStream.range(0, values.size()).filter(timed).forEach(this::add);
        IntStream.range(0, values.size())
                .filter(row -> !timed.test(row) && rows(text(row)).isEmpty())
                .forEach(this::add);
    }

    private void add(int row) {
        if (text(row).isEmpty()) {
            return;
        }
        List<Integer> alike = byText.computeIfAbsent(Words.id(text(row)), unused -> new ArrayList<>());
        alike.add(row);
        if (alike.size() == 1) {
            number(values.get(row))
                    .ifPresent(number -> byNumber.computeIfAbsent(number, unused -> new ArrayList<>())
                            .add(row));
        }
    }

    private static Optional<BigDecimal> number(Value value) {
        return value.isNumber()
                ? Optional.of(value.decimal())
                : Optional.of(value.text())
                        .filter(DECIMAL.asMatchPredicate())
                        .map(text -> new BigDecimal(text).stripTrailingZeros());
    }

    /** The first row with this key. 7 also finds 007, and 1.10 a key that Excel has turned into 1.1. */
    public Optional<Integer> find(String text) {
        return rows(text).stream()
                .findFirst()
                .or(() -> Optional.of(equalTo(Value.of(text)).stream()
                                .filter(row -> !text.contains(".") || isNumber(row))
                                .toList())
                        .filter(found -> found.size() == 1)
                        .map(found -> found.get(0)));
    }

    /** The rows that a whole cell could mean. A number 1.1 could be the text 1.1 or 1.10. */
    public List<Integer> meanings(Value value) {
        if (!value.isNumber()) {
            return find(value.text()).stream().toList();
        }
        List<Integer> equal = equalTo(value);
        return rows(value.shown()).stream()
                .filter(shown -> equal.contains(shown)
                        && (isNumber(shown) || !value.format().isEmpty()))
                .findFirst()
                .map(List::of)
                .orElse(equal);
    }

    private List<Integer> equalTo(Value value) {
        return number(value).map(byNumber::get).orElse(List.of());
    }

    /** Every row with this key. */
    public List<Integer> rows(String text) {
        return byText.getOrDefault(Words.id(text), List.of());
    }

    /** Whether another row has this row's key. */
    boolean shared(int row) {
        return rows(text(row)).size() > 1;
    }

    boolean unique() {
        return byText.values().stream().allMatch(rows -> rows.size() == 1);
    }

    /** Whether any key is a whole number, and so could be taken for a row number. */
    public boolean numbered() {
        return byNumber.keySet().stream().anyMatch(number -> number.scale() <= 0);
    }

    public boolean isNumber(int row) {
        return values.get(row).isNumber();
    }

    public String text(int row) {
        Value value = values.get(row);
        return value.kind() == Value.Kind.ERROR ? "" : value.shown();
    }

    public String title() {
        return title;
    }

    public Place place() {
        return place;
    }
}
