package dev.laydown.model;

import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Something that is ordered and used up.
 *
 * @param stored false for ready-mix and the like, which comes on the morning of its use. It then has no stock, space,
 *     safety days, holding cost or load group, whatever is given for them
 * @param yard an index into {@link Logistics#yards}
 * @param loadGroup materials with the same one ride together; empty for a material that shares no truck
 * @param safetyTyped false where Safety days was left blank, so that cover is Laydown's to choose
 */
public record Material(
        String name,
        String unit,
        BigFraction space,
        OrderSizes sizes,
        int safetyDays,
        int leadTime,
        int deliveriesPerDay,
        BigFraction stock,
        BigFraction holdingCost,
        boolean stored,
        int yard,
        Sourcing sourcing,
        String loadGroup,
        boolean safetyTyped) {
    /** The deliveries per day of a material that has no such limit. */
    public static final int NO_LIMIT = 1_000_000;

    public Material {
        if (!stored) {
            space = BigFraction.ZERO;
            safetyDays = 0;
            stock = BigFraction.ZERO;
            holdingCost = BigFraction.ZERO;
            loadGroup = "";
        }
    }

    /** A material that shares no truck. */
    public Material(
            String name,
            String unit,
            BigFraction space,
            OrderSizes sizes,
            int safetyDays,
            int leadTime,
            int deliveriesPerDay,
            BigFraction stock,
            BigFraction holdingCost,
            boolean stored,
            int yard,
            Sourcing sourcing) {
        this(
                name,
                unit,
                space,
                sizes,
                safetyDays,
                leadTime,
                deliveriesPerDay,
                stock,
                holdingCost,
                stored,
                yard,
                sourcing,
                "",
                true);
    }

    /** The days of use that closing stock should cover: the safety days, and always the next day. */
    public int cover() {
        return Math.max(1, safetyDays);
    }

    /** For sentences about its trucks: its load group, or else its own name. */
    public String groupName() {
        return loadGroup.isEmpty() ? name : loadGroup;
    }

    /** For sentences: 12.5 t. */
    public String amount(BigFraction quantity) {
        return (Exact.text(Exact.readable(quantity)) + " " + unit).strip();
    }

    /** The trucks that a placed order of this quantity takes. */
    public int loadsOfPlaced(BigFraction quantity) {
        return stored
                ? 1
                : Exact.ceiling(Exact.min(quantity.divide(sizes.maximum()), BigFraction.of(NO_LIMIT)))
                        .intValueExact();
    }

    public Material withStock(BigFraction other) {
        return new Material(
                name,
                unit,
                space,
                sizes,
                safetyDays,
                leadTime,
                deliveriesPerDay,
                other,
                holdingCost,
                stored,
                yard,
                sourcing,
                loadGroup,
                safetyTyped);
    }

    public Material withSizes(OrderSizes other) {
        return new Material(
                name,
                unit,
                space,
                other,
                safetyDays,
                leadTime,
                deliveriesPerDay,
                stock,
                holdingCost,
                stored,
                yard,
                sourcing,
                loadGroup,
                safetyTyped);
    }

    public Material withTiming(int safety, int lead, int perDay) {
        return new Material(
                name,
                unit,
                space,
                sizes,
                safety,
                lead,
                perDay,
                stock,
                holdingCost,
                stored,
                yard,
                sourcing,
                loadGroup,
                safetyTyped);
    }

    /** Brought on the morning of its use, on trucks of its own, and as often as it takes. */
    public Material unstored() {
        return new Material(
                name,
                unit,
                space,
                sizes,
                safetyDays,
                leadTime,
                NO_LIMIT,
                stock,
                holdingCost,
                false,
                0,
                sourcing,
                "",
                safetyTyped);
    }

    public Material withSourcing(Sourcing other) {
        return new Material(
                name,
                unit,
                space,
                sizes,
                safetyDays,
                leadTime,
                deliveriesPerDay,
                stock,
                holdingCost,
                stored,
                yard,
                other,
                loadGroup,
                safetyTyped);
    }
}
