package dev.laydown.workbook.input.tables;

import dev.laydown.model.Exact;
import dev.laydown.model.Place;
import dev.laydown.text.Words;
import dev.laydown.workbook.input.cells.Entry;
import dev.laydown.workbook.input.cells.Numbers;
import dev.laydown.workbook.layout.Input;
import dev.laydown.workbook.layout.Kind;
import dev.laydown.workbook.layout.Named;
import dev.laydown.xlsx.reading.Value;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A cell, read as its declaration says: by its kind, within its limits, and with its default. A cell that has a
 * problem also gives the default, so that reading can go on to find the other problems.
 *
 * @param unit the material's, for a quantity
 */
public record Declared(Cells cells, Input input, Entry entry, String unit) {
    private static final Pattern RANGE = Pattern.compile("(\\d{1,3}) ?(?:[-~]|to) ?((\\d{1,3})[\\p{L} ]*)");

    public Declared in(String materialsUnit) {
        return new Declared(cells, input, entry, materialsUnit);
    }

    /** For an input that has a default, like {@link #whole} and {@link #yes}. */
    public BigFraction number() {
        return findNumber().orElseThrow();
    }

    public int whole() {
        return number().intValue();
    }

    public boolean yes() {
        return value(cells::yesNo).orElseThrow();
    }

    /** Empty for a blank that has no default. */
    public Optional<BigFraction> findNumber() {
        return value(this::number);
    }

    public Optional<Integer> findWhole() {
        return findNumber().map(BigFraction::intValue);
    }

    /** The constant whose name is the chosen word. */
    public <E extends Enum<E>> Optional<E> choice(Class<E> type) {
        return value(this::word).map(word -> Enum.valueOf(type, word.toUpperCase(Locale.ROOT)));
    }

    /** What the reader makes of the cell, or else of the default. */
    public <T> Optional<T> value(Function<Entry, Optional<T>> reader) {
        return reader.apply(entry)
                .or(() -> reader.apply(new Entry(
                        Place.NOWHERE,
                        input.fallback().isEmpty() ? Value.BLANK : Value.of(input.fallback()),
                        entry.label(),
                        "")));
    }

    private Optional<BigFraction> number(Entry cell) {
        Numbers numbers = cells.numbers();
        if (input.kind() instanceof Kind.Whole range) {
            return numbers.whole(cell, range.least(), range.most()).map(BigFraction::of);
        }
        if (input.kind() instanceof Kind.Between range) {
            return plain(cell)
                    .flatMap(number -> Exact.less(number, BigFraction.of(range.least()))
                                    || Exact.less(BigFraction.of(range.most()), number)
                            ? cells.findings()
                                    .reject(
                                            cell,
                                            "is out of range",
                                            "Type a number from " + range.least() + " to " + range.most() + ".")
                            : Optional.of(number));
        }
        if (input.kind() instanceof Kind.Share share) {
            return numbers.share(cell, share.plainUpTo());
        }
        return switch ((Kind.Plain) input.kind()) {
            case DAYS -> cells.spans().days(longerOf(cell)).map(BigFraction::of);
            case NUMBER -> plain(cell);
            case MONEY -> numbers.money(cell);
            case QUANTITY -> numbers.quantity(cell, unit);
            case POSITIVE_QUANTITY -> numbers.positiveQuantity(cell, unit);
            case TEXT, CODE, YES_NO, DATE, DAY, WEEKDAYS ->
                throw new IllegalStateException(entry.label() + " is not declared as a number");
        };
    }

    /** A supplier who quotes 4-6 weeks may take six. */
    private Entry longerOf(Entry cell) {
        Matcher range = RANGE.matcher(Words.plain(cell.value().text()));
        if (!range.matches() || Integer.parseInt(range.group(1)) >= Integer.parseInt(range.group(3))) {
            return cell;
        }
        cells.findings()
                .warn(
                        cell.place(),
                        cell.quoted() + " was read as " + range.group(2) + ".",
                        "Type one number to choose otherwise.");
        return cell.part(range.group(2));
    }

    /** Schedulers write four people as 400 %. */
    private Optional<BigFraction> plain(Entry cell) {
        return cells.numbers()
                .notNegative(cell, false)
                .map(measure ->
                        Numbers.rate(measure.number()).divide(measure.unit().equals("%") ? 100 : 1));
    }

    /** The options are tried first, as None is one of them and is elsewhere a way to write a blank. */
    private Optional<String> word(Entry cell) {
        Kind.Choice choice = (Kind.Choice) input.kind();
        Optional<String> word = choice.options().stream()
                .filter(option -> option.keys().contains(Words.key(cell.text())))
                .map(Named::label)
                .findFirst();
        if (word.isPresent() || !cells.findings().readable(cell)) {
            return word;
        }
        List<String> labels = choice.labels();
        int last = labels.size() - 1;
        return cells.findings()
                .reject(
                        cell,
                        "is not known",
                        Words.didYouMean(cell.text(), labels) + "Type " + String.join(", ", labels.subList(0, last))
                                + " or " + labels.get(last) + ".");
    }
}
