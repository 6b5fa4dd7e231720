package dev.laydown.site;

import org.apache.commons.numbers.fraction.BigFraction;

/** Something that is ordered, stored in the yard and used up. */
public record Material(
        String name,
        String unit,
        BigFraction space,
        OrderSizes sizes,
        int safetyDays,
        int leadTime,
        int deliveriesPerDay,
        BigFraction stock,
        BigFraction holdingCost) {

    /** The days of use that closing stock should cover: the safety days, and always the next day. */
    public int cover() {
        return Math.max(1, safetyDays);
    }

    /** For sentences: 12.5 t. */
    public String amount(BigFraction quantity) {
        return (Exact.text(quantity) + " " + unit).strip();
    }

    public Material withStock(BigFraction other) {
        return new Material(name, unit, space, sizes, safetyDays, leadTime, deliveriesPerDay, other, holdingCost);
    }

    public Material withSizes(OrderSizes other) {
        return new Material(name, unit, space, other, safetyDays, leadTime, deliveriesPerDay, stock, holdingCost);
    }

    public Material withTiming(int safety, int lead, int perDay) {
        return new Material(name, unit, space, sizes, safety, lead, perDay, stock, holdingCost);
    }
}
