package dev.laydown.model;

import java.util.Comparator;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * One of a supplier's prices for a material.
 *
 * @param fromDay the first delivery day that it holds for
 * @param fromLoad the least that the truck must carry, in the unit of its size
 */
public record Quote(int fromDay, BigFraction fromLoad, BigFraction price) {
    /** The day of a price that has no date. */
    public static final int ALWAYS = Integer.MIN_VALUE;

    /** Of those that hold, the last in this order is the one that is paid. */
    public static final Comparator<Quote> BY_DATE_AND_LOAD = Comparator.comparingInt(Quote::fromDay)
            .thenComparing(Quote::fromLoad, (one, other) -> one.subtract(other).signum());
}
