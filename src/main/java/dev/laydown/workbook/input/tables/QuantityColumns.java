package dev.laydown.workbook.input.tables;

import dev.laydown.model.Material;
import dev.laydown.text.Units;
import dev.laydown.text.Words;
import dev.laydown.workbook.input.cells.Entry;
import dev.laydown.workbook.input.cells.Findings;
import dev.laydown.workbook.input.cells.ReadingLog;
import dev.laydown.workbook.layout.Field;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells a bill's quantity from its amount of money, which may both be headed Total. */
public final class QuantityColumns {
    private static final Set<String> VAGUE = Set.of("total", "합계");
    private static final Pattern PRICE = Pattern.compile(
            "(?!.*(daily|usage|waste|output)).*(rate|price|cost|amount|value|단가|금액|재료비|자재비|노무비|경비|가액|원가).*");
    private static final Pattern CURRENCY = Pattern.compile(
            "(?s).*(\\p{Sc}|원|\\b(usd|eur|gbp|krw|aud|cad|nzd|inr|aed|sar|qar|zar|sgd|myr|chf|jpy|cny|rs|won)\\b).*");
    /** As in [$-409], which names a language and no currency. */
    private static final Pattern LOCALE = Pattern.compile("\\[\\$-[^\\]]*]");

    private final Table table;
    private final List<Integer> prices;

    private QuantityColumns(Table table) {
        this.table = table;
        prices = table.header().span().stream()
                .filter(column -> !table.header().reads(column)
                        && !Header.keys(Field.TOTAL).contains(table.key(column)))
                .filter(column -> (PRICE.matcher(table.key(column)).matches() || showsMoney(column))
                        && table.filled(column).stream()
                                .anyMatch(value ->
                                        value.isNumber() || value.text().matches("(?s)\\P{L}*(\\p{L}{3} ?)?\\d.*")))
                .toList();
    }

    /** The candidates for Total that are no money. If all of them are, or may be, that is a problem. */
    static List<Integer> quantities(Table table, List<Integer> candidates, Findings findings) {
        QuantityColumns bill = new QuantityColumns(table);
        List<Integer> left =
                candidates.stream().filter(column -> !bill.isMoney(column)).toList();
        if (left.isEmpty() && !bill.hasDays()) {
            int column = candidates.get(0);
            findings.problem(
                    table.place(column),
                    "The column " + Entry.quote(table.title(column))
                            + " seems to hold money, and no other column holds a quantity.",
                    "Name the column of quantities \"Quantity\".");
            return List.of(column);
        }
        return left;
    }

    /** Whether the title could head money or a quantity. */
    static boolean vague(Table table, int column) {
        return VAGUE.contains(table.key(column)) && !Units.isKnown(Words.bracketed(table.title(column)));
    }

    /** A bill runs from quantity through rate to amount, so a bare Total to the right of a price is money. */
    private boolean isMoney(int column) {
        if (!vague(table, column)) {
            return CURRENCY.matcher(Words.bracketed(table.title(column))).matches();
        }
        return showsMoney(column)
                || (!isSumOfDays(column)
                        && !isPriced(column)
                        && (prices.stream().anyMatch(price -> price < column) || isProductOfPrice(column)));
    }

    private boolean showsMoney(int column) {
        Stream<String> cells = table.filled(column).stream()
                .filter(value -> value.isNumber() || value.text().chars().anyMatch(Character::isDigit))
                .map(value -> value.isNumber() ? value.format() : value.text())
                .distinct();
        return Stream.concat(Stream.of(Words.bracketed(table.title(column))), cells)
                .anyMatch(text -> CURRENCY.matcher(
                                Words.plain(LOCALE.matcher(text).replaceAll("")))
                        .matches());
    }

    private boolean hasDays() {
        return Stream.concat(table.header().days().values().stream(), table.column(Field.DAILY).stream())
                .anyMatch(table::uses);
    }

    private boolean isSumOfDays(int column) {
        return hasDays()
                && table.lines().stream()
                        .anyMatch(line -> number(line, column) > 0
                                && close(
                                        number(line, column),
                                        line.header().days().values().stream()
                                                .mapToDouble(day -> number(line, day))
                                                .sum()));
    }

    /** Whether the column times a price gives another column, as only a quantity does. */
    private boolean isPriced(int column) {
        return prices.stream()
                .anyMatch(price ->
                        prices.stream().anyMatch(amount -> !amount.equals(price) && multiplies(column, price, amount)));
    }

    private boolean isProductOfPrice(int column) {
        return prices.stream()
                .anyMatch(price -> table.header().span().stream()
                        .anyMatch(other -> other != column && multiplies(other, price, column)));
    }

    private boolean multiplies(int one, int other, int product) {
        List<Line> priced = table.lines().stream()
                .filter(line -> number(line, one) > 0 && number(line, other) > 0)
                .toList();
        return !priced.isEmpty()
                && priced.stream()
                        .allMatch(line -> close(number(line, one) * number(line, other), number(line, product)));
    }

    private static double number(Line line, int column) {
        return line.grid().at(line.row(), column).number();
    }

    private static boolean close(double one, double other) {
        return Math.abs(one - other) <= 0.005 * Math.abs(other);
    }

    /** With no Material column, one such as Item or Description serves if it names a material in half of its rows. */
    public static Table withMaterials(Table table, List<Material> materials, ReadingLog account) {
        Set<String> names =
                materials.stream().map(material -> Words.id(material.name())).collect(Collectors.toSet());
        Optional<Integer> found = table.header().span().stream()
                .filter(column -> table.column(Field.MATERIAL).isEmpty()
                        && !table.header().reads(column)
                        && table.uses(column))
                .filter(column -> 2
                                * table.filled(column).stream()
                                        .filter(value -> names.contains(Words.id(value.text())))
                                        .count()
                        >= table.filled(column).size())
                .findFirst();
        found.ifPresent(column -> account.readAs(table.place(column), Field.MATERIAL.label()));
        return found.map(column -> table.with(Field.MATERIAL, column)).orElse(table);
    }
}
