package dev.laydown.supply;

import dev.laydown.site.Exact;
import java.math.BigInteger;
import java.util.Collection;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Counts one material in whole numbers. A tick is the largest fraction of a unit that divides all its quantities. Only
 * when totals are spread over so many different durations that such a tick would overflow is a coarser one taken, and
 * then use is rounded up and stock down, so that a plan is never short in exact numbers.
 */
public record Ticks(long perUnit) {
    /** Whole numbers below this are exact as doubles too, with room for a few sums. */
    private static final double LARGEST = 1e15;

    /** Ticks that are exact for {@code typed} and, as far as they fit, for {@code derived}. */
    static Ticks covering(List<BigFraction> typed, Collection<BigInteger> derived, double largestQuantity) {
        BigInteger scale = BigInteger.ONE;
        for (BigFraction quantity : typed) {
            scale = lcm(scale, quantity.getDenominator().abs());
        }
        double most = LARGEST / Math.max(1, largestQuantity);
        boolean exact = true;
        for (BigInteger denominator : derived) {
            BigInteger wider = lcm(scale, denominator);
            if (wider.doubleValue() <= most) {
                scale = wider;
            } else {
                exact = false;
            }
        }
        long perUnit = scale.longValueExact();
        return new Ticks(exact ? perUnit : perUnit * Math.max(1, (long) (most / perUnit)));
    }

    private static BigInteger lcm(BigInteger a, BigInteger b) {
        return a.divide(a.gcd(b)).multiply(b);
    }

    public long down(BigFraction quantity) {
        return Exact.floor(quantity.multiply(perUnit)).longValueExact();
    }

    public long up(BigFraction quantity) {
        return quantity.getDenominator().equals(BigInteger.ONE)
                ? quantity.getNumerator().longValueExact() * perUnit
                : Exact.ceiling(quantity.multiply(perUnit)).longValueExact();
    }

    public BigFraction quantity(long ticks) {
        return BigFraction.of(ticks, perUnit);
    }
}
