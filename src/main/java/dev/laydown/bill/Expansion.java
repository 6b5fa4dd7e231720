package dev.laydown.bill;

import dev.laydown.model.Exact;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * What a bill comes to under its recipes. Every line is either taken or unmatched.
 *
 * @param taken by recipe, in their order, the lines that it took
 * @param unmatched the lines that no recipe fits
 * @param faults what keeps a line from being bought, or from finding its work
 */
public record Expansion(List<Taken> taken, List<Purchase> purchases, List<BillLine> unmatched, List<Fault> faults) {

    /** A row of Materials, as a bill sees it. */
    public record Goods(String name, String unit, BigFraction waste) {}

    /**
     * The lines that one recipe took.
     *
     * @param first whether it is the first of the rows with its Bill text, which all take the same lines
     */
    public record Taken(Recipe recipe, boolean first, List<BillLine> lines) {}

    /**
     * What one line buys of one material.
     *
     * @param material its name, with the line's size in it
     * @param goods its own row of Materials, or that of its family
     * @param activities those that share it by their durations; empty where there is a fault
     */
    public record Purchase(
            BillLine line,
            Recipe recipe,
            String material,
            Goods goods,
            BigFraction factor,
            BigFraction waste,
            List<Integer> activities) {
        /** Before waste. Negative for a deduction. */
        public BigFraction net() {
            return line.quantity().orElseThrow().multiply(factor);
        }

        public BigFraction quantity() {
            return net().multiply(waste.add(1));
        }

        /** Whether it is a size that has no row of its own. */
        public boolean ofFamily() {
            return !material.equals(goods.name());
        }
    }

    /**
     * What keeps one line from being planned by one recipe.
     *
     * @param subject the name of the material or column that it is about, or the material's unit
     */
    public record Fault(Cause cause, BillLine line, Recipe recipe, String subject) {}

    /** Why a line cannot be planned. */
    public enum Cause {
        NO_QUANTITY,
        NO_SIZE,
        UNKNOWN_MATERIAL,
        /** The factor is blank, and the units are not of one kind. */
        NO_CONVERSION,
        /** The line has no number in a column of the factor. */
        NO_NUMBER,
        WORK_BLANK,
        WORK_UNKNOWN,
        NO_WORK_IN_LOCATION
    }

    public static Expansion of(
            List<BillLine> lines, List<Recipe> recipes, List<Goods> goods, List<WorkFinder.Candidate> activities) {
        return new Expander(recipes, goods, activities).expand(lines);
    }

    /** By material, in the order in which they are first bought. */
    public Map<String, List<Purchase>> byMaterial() {
        return purchases.stream()
                .collect(Collectors.groupingBy(Purchase::material, LinkedHashMap::new, Collectors.toList()));
    }

    public static BigFraction total(List<Purchase> purchases) {
        return Exact.sum(purchases.stream().map(Purchase::quantity).toList());
    }
}
