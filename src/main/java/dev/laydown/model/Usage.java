package dev.laydown.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * What an activity uses of the material at index {@code material} on each of its own days.
 *
 * @param left of work under way: the Quantity left at the status date, where that was given
 */
public record Usage(int material, List<BigFraction> daily, Optional<BigFraction> left) {
    public Usage {
        daily = List.copyOf(daily);
    }

    public Usage(int material, List<BigFraction> daily) {
        this(material, daily, Optional.empty());
    }

    public static Usage spread(int material, BigFraction total, int days) {
        return new Usage(material, Collections.nCopies(days, total.divide(days)));
    }

    /** The quantities of the last {@code days} days. If those are more than the duration, the first use nothing. */
    public List<BigFraction> last(int days) {
        if (days <= daily.size()) {
            return daily.subList(daily.size() - days, daily.size());
        }
        List<BigFraction> padded = new ArrayList<>(Collections.nCopies(days - daily.size(), BigFraction.ZERO));
        padded.addAll(daily);
        return padded;
    }

    /**
     * The Quantity left, over the days still to work. It is spread evenly, unless it is just what the last daily quantities
     * add up to: those then stand.
     */
    public Optional<List<BigFraction>> leftOver(int days) {
        return left.map(quantity -> Exact.sum(last(days)).subtract(quantity).isZero()
                ? last(days)
                : spread(material, quantity, days).daily());
    }
}
