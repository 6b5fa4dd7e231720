package dev.laydown.report.wording;

import static java.util.Objects.requireNonNull;

import dev.laydown.bill.BillLine;
import dev.laydown.bill.Expansion;
import dev.laydown.bill.Expansion.Purchase;
import dev.laydown.model.Exact;
import dev.laydown.text.English;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Puts a bill's quantities into words. */
public final class BillWords {
    private static final int SHOWN_DECIMALS = 3;

    private BillWords() {}

    /** "80 m2, 12 m". */
    public static String amounts(List<BillLine> lines) {
        return English.some(
                BillLine.totals(lines).entrySet().stream()
                        .map(total -> amount(total.getValue(), total.getKey()))
                        .toList(),
                6);
    }

    private static String amount(BigFraction quantity, String unit) {
        BigFraction rounded = Exact.of(quantity.bigDecimalValue(SHOWN_DECIMALS, RoundingMode.HALF_UP));
        return (Exact.text(rounded.isZero() ? quantity : rounded) + " " + unit).strip();
    }

    /** A sentence for each material that a revised bill buys more or less of. */
    public static List<String> changes(Expansion before, Expansion after) {
        Map<String, List<Purchase>> old = before.byMaterial();
        Map<String, List<Purchase>> now = after.byMaterial();
        List<String> changes = new ArrayList<>();
        Stream.concat(old.keySet().stream(), now.keySet().stream()).distinct().forEach(material -> {
            BigFraction was = Expansion.total(old.getOrDefault(material, List.of()));
            BigFraction is = Expansion.total(now.getOrDefault(material, List.of()));
            String unit = requireNonNull(now.getOrDefault(material, old.get(material)))
                    .get(0)
                    .goods()
                    .unit();
            if (!is.subtract(was).isZero()) {
                changes.add(material + ": " + amount(was, unit) + " before, " + amount(is, unit) + " now ("
                        + (Exact.less(was, is) ? "+" : "") + amount(is.subtract(was), unit) + ").");
            }
        });
        return changes;
    }

    /** ", at 45 to 52 in the bill"; or nothing, for lines with no rate. */
    public static String rates(List<BillLine> lines) {
        List<BigFraction> rates = lines.stream()
                .flatMap(line -> line.rate().stream())
                .distinct()
                .sorted(Comparator.comparingDouble(BigFraction::doubleValue))
                .toList();
        return rates.isEmpty()
                ? ""
                : ", at " + amount(rates.get(0), "")
                        + (rates.size() > 1 ? " to " + amount(rates.get(rates.size() - 1), "") : "") + " in the bill";
    }
}
