package dev.laydown.model;

import java.math.BigInteger;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Counts quantities in whole numbers. A tick is the largest amount that divides them all, so the counts do not depend on
 * the unit that they were typed in.
 *
 * @param exact false when totals are spread over so many different durations that such a tick would overflow. The tick
 *     is then the finest that fits, and some quantities fall between two counts
 */
public record Ticks(BigFraction size, boolean exact) {
    /** Whole numbers below this are exact as doubles too, with room for a few sums. */
    private static final BigFraction LARGEST = BigFraction.of(1_000_000_000_000_000L);

    /** Ticks that divide {@code step} and, as far as {@code largest} can still be counted, the other quantities. */
    public static Ticks dividing(BigFraction step, Stream<BigFraction> quantities, BigFraction largest) {
        BigInteger most = Exact.floor(LARGEST.multiply(step).divide(Exact.max(step, largest)))
                .max(BigInteger.ONE);
        BigInteger parts = BigInteger.ONE;
        boolean exact = true;
        for (BigInteger denominator : quantities
                .map(quantity -> quantity.divide(step).getDenominator().abs())
                .distinct()
                .toList()) {
            BigInteger finer = parts.divide(parts.gcd(denominator)).multiply(denominator);
            if (finer.compareTo(most) <= 0) {
                parts = finer;
            } else {
                exact = false;
            }
        }
        return new Ticks(step.divide(exact ? parts : most.divide(parts).multiply(parts)), exact);
    }

    /** The largest amount of which each of these is a whole multiple. */
    public static BigFraction commonDivisor(Stream<BigFraction> amounts) {
        return amounts.distinct()
                .reduce(
                        BigFraction.ZERO,
                        (a, b) -> BigFraction.of(
                                a.getNumerator()
                                        .multiply(b.getDenominator())
                                        .gcd(b.getNumerator().multiply(a.getDenominator())),
                                a.getDenominator().multiply(b.getDenominator()).abs()));
    }

    public long down(BigFraction quantity) {
        return quantity.getNumerator()
                .multiply(size.getDenominator())
                .divide(quantity.getDenominator().multiply(size.getNumerator()))
                .longValueExact();
    }

    public long up(BigFraction quantity) {
        return Exact.ceiling(quantity.divide(size)).longValueExact();
    }

    public BigFraction quantity(long ticks) {
        return size.multiply(ticks);
    }
}
