package dev.laydown.workbook.input.tables;

import dev.laydown.text.Units;
import dev.laydown.text.Words;
import dev.laydown.workbook.input.cells.Amounts;
import dev.laydown.workbook.input.cells.Answers;
import dev.laydown.workbook.input.cells.Spans;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.Harmless;
import dev.laydown.workbook.layout.Kind;
import dev.laydown.workbook.layout.TableKind;
import dev.laydown.xlsx.reading.Grid;
import dev.laydown.xlsx.reading.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a header's cells as titles of one kind of table. A title is a declared one only as a whole: with more to it, it is another. */
final class Titles {
    private static final Pattern TIME_UNIT = Pattern.compile(".*[ _](hours|hrs|weeks|wks|calendar days)");
    /** Brackets that only say how to fill the column in. */
    private static final Pattern HINT =
            Pattern.compile("%|y/n|yes/no|ids?|optional|date|[dmy]{2,4}([-/.][dmy]{1,4})+|(per |/).*|\\S+ ?/ ?\\S+");

    private static final Pattern SECTION_NUMBER = Pattern.compile("\\d+(\\.\\d+)*\\.?|[A-Z]");
    private static final Set<String> TOTALS = Set.of("total", "합계", "계");

    private final Section section;
    private final Grid grid;
    private final TableKind kind;
    private final Answers answers;

    Titles(Section section, TableKind kind, Answers answers) {
        this.section = section;
        this.kind = kind;
        this.answers = answers;
        grid = section.grid();
    }

    /** The titles in these columns of a header that has one row or two. */
    List<Title> in(int top, int bottom, List<Integer> columns) {
        List<String> texts =
                columns.stream().map(column -> text(top, bottom, column)).toList();
        Map<String, Integer> copies = new HashMap<>();
        List<Title> titles = new ArrayList<>();
        String band = "";
        for (int k = 0; k < columns.size(); k++) {
            int column = columns.get(k);
            String text = texts.get(k);
            boolean repeats = Collections.frequency(texts, text) > 1;
            boolean own = top == bottom
                    ? grid.top(top, column) == top
                    : !text.startsWith(cell(top, column)) || cell(top, column).isEmpty();
            // A band is written once, over the first of its columns.
            boolean spans = top < bottom
                    || repeats
                    || Field.FINISH.keys().contains(Words.title(text))
                    || merged(top - 1, columns.subList(0, k), column);
            String above = cell(bottom - 1, column);
            band = !own ? "" : above.isEmpty() && spans ? band : above;
            int copy = copies.merge(Words.id(text), 1, Integer::sum);
            String numbered = copy == 1 ? text : text + " #" + copy;
            String banded = (band + " " + text).strip();
            Title title = new Title(
                    column,
                    grid.place(own ? bottom : top, column),
                    text,
                    band,
                    repeats && !band.isEmpty() ? banded : numbered,
                    "",
                    unit(text).isEmpty() && top < bottom ? unit(band) : unit(text),
                    Optional.empty());
            titles.add(answered(title, List.of(banded, numbered))
                    .orElseGet(() -> title.as(key(title, titles), title.unit(), Optional.empty())));
        }
        return titles;
    }

    /** A second row gives the title, unless it has only the unit. */
    private String text(int top, int bottom, int column) {
        String upper = cell(grid.top(top, column), column);
        String lower = top == bottom ? "" : cell(bottom, column);
        return Words.key(lower).isEmpty() ? (upper + " " + lower).strip() : lower;
    }

    /** Formatting a number is slow at first, so a row that may prove to be no header is spared it. */
    private String cell(int row, int column) {
        Value value = grid.at(row, column);
        return (value.isNumber() && TableKind.CONDITIONS.contains(kind)
                        ? value.decimal().toPlainString()
                        : value.shown())
                .replace('\n', ' ');
    }

    private boolean merged(int row, List<Integer> before, int column) {
        return before.stream()
                .anyMatch(first -> grid.merged(row, first)
                        .filter(range -> range.containsColumn(column))
                        .isPresent());
    }

    /** To ignore a Cost in the Materials table must not take the Trucks table's with it. */
    private Optional<Title> answered(Title title, List<String> names) {
        return names.stream()
                .flatMap(name -> answers.about(section.scopes(kind), name))
                .flatMap(answer -> {
                    String key = Words.title(answer.readAs().text());
                    String unit = unit(answer.readAs().text());
                    if (isField(key)) {
                        return Stream.of(title.as(key, unit.isEmpty() ? title.unit() : unit, Optional.of(answer)));
                    }
                    boolean needed = TableKind.CONDITIONS.contains(kind)
                            && kind.required().stream()
                                    .anyMatch(field -> field.label().equalsIgnoreCase(title.text()));
                    return !needed && (answer.ignores() || !answer.only().isEmpty() || Harmless.in(kind, key))
                            ? Stream.of(title.as("", "", Optional.of(answer)))
                            : Stream.<Title>empty();
                })
                .findFirst();
    }

    private boolean isField(String key) {
        return kind.spelled(key).isPresent() || Header.day(kind, key).isPresent();
    }

    /** The first reading of its words that the table declares. */
    private String key(Title title, List<Title> before) {
        String words = Words.title(title.text());
        String band = Words.title(title.band());
        String inside = Words.bracketed(title.text());
        if (!inside.isEmpty() && title.unit().isEmpty()) {
            String more = Words.title(inside);
            Optional<Field> field = kind.spelled(words);
            boolean same = field.isEmpty()
                    ? Harmless.in(kind, words)
                    : field.equals(kind.spelled(more))
                            || (field.get().input().kind() == Kind.Plain.MONEY && Harmless.in(kind, words));
            return declared(more + words).orElse(same ? words : words + more);
        }
        // A list runs from quantity through rate to amount, so a Total to the right of a price is money.
        boolean money = Amounts.isUnit(title.unit())
                || (TOTALS.contains(words)
                        && title.unit().isEmpty()
                        && before.stream().anyMatch(other -> Harmless.AMOUNTS.has(other.key())));
        if (money
                && kind.spelled(words)
                        .filter(field -> field.input().kind() != Kind.Plain.MONEY)
                        .isPresent()) {
            return words + "amount";
        }
        if (kind == TableKind.BILL
                && before.isEmpty()
                && SECTION_NUMBER.matcher(title.text()).matches()) {
            return Field.ITEM.keys().get(0);
        }
        if (!band.isEmpty()
                && Harmless.AMOUNTS.has(band)
                && Harmless.in(kind, band)
                && !Field.QUANTITY.keys().contains(words)) {
            return Harmless.AMOUNTS.has(words) ? words : band;
        }
        String unit = Words.title(title.unit());
        String bare = Words.key(title.text());
        return Stream.of(band.isEmpty() ? "" : band + words, band.isEmpty() ? "" : words + band, words + unit)
                .filter(key -> !key.isEmpty())
                .flatMap(key -> declared(key).stream())
                .findFirst()
                .orElse(
                        words.equals(bare) && !unit.equals("percent")
                                ? words
                                : kind.spelled(bare).filter(Titles::takesShare).isPresent()
                                        ? bare
                                        : words.contains("percent") ? words : words + unit);
    }

    private static boolean takesShare(Field field) {
        return field.input().kind() instanceof Kind.Share
                || field == Field.PERCENT_COMPLETE
                || field == Field.AVAILABLE;
    }

    private Optional<String> declared(String key) {
        return Optional.of(key)
                .filter(unused ->
                        isField(key) || (kind == TableKind.ACTIVITIES && key.matches("(baseline|late).*|.*baseline")));
    }

    /** Primavera's field names say hours. */
    static String unit(String text) {
        Matcher last = TIME_UNIT.matcher(text.toLowerCase(Locale.ROOT));
        String inside = Words.bracketed(text);
        if (inside.isEmpty()) {
            return text.endsWith("_hr_cnt") ? "h" : last.matches() ? last.group(1) : "";
        }
        return Units.isUnit(inside)
                        || Spans.isUnit(inside)
                        || Amounts.isUnit(inside)
                        || HINT.matcher(inside).matches()
                ? inside
                : "";
    }
}
