package dev.laydown.model;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Who sells a material, at what price, on which weekdays, and how dependably.
 *
 * @param supplier empty when not given; spelled exactly as in its closures
 * @param unitPrice what one unit costs where no quote holds, if that is known
 * @param deliveryDays empty for every working day
 * @param notice the working days that the supplier needs to move an order. Without it, the plan moves none by choice
 * @param lateTrucks the chance that a load comes late, from 0 to 1
 * @param quotes those of this supplier
 * @param shelfLife the working days of use that stock may cover after a new delivery
 */
public record Sourcing(
        String supplier,
        Optional<BigFraction> unitPrice,
        Set<DayOfWeek> deliveryDays,
        OptionalInt notice,
        BigFraction lateTrucks,
        List<Quote> quotes,
        OptionalInt shelfLife) {
    /** An assumption, and not a measurement. */
    public static final BigFraction USUAL_LATE_TRUCKS = BigFraction.of(15, 100);

    public static final Sourcing NONE = new Sourcing("", Optional.empty(), Set.of());

    public Sourcing {
        deliveryDays = Collections.unmodifiableSet(new TreeSet<>(deliveryDays));
        quotes = quotes.stream().sorted(Quote.BY_DATE_AND_LOAD).toList();
    }

    public Sourcing(String supplier, Optional<BigFraction> unitPrice, Set<DayOfWeek> deliveryDays) {
        this(supplier, unitPrice, deliveryDays, OptionalInt.empty(), USUAL_LATE_TRUCKS, List.of(), OptionalInt.empty());
    }

    /** What one unit costs on a truck that brings this load on the day. */
    public Optional<BigFraction> price(int day, BigFraction load) {
        for (int k = quotes.size() - 1; k >= 0; k--) {
            Quote quote = quotes.get(k);
            if (quote.fromDay() <= day && !Exact.less(load, quote.fromLoad())) {
                return Optional.of(quote.price());
            }
        }
        return unitPrice;
    }

    public boolean priced() {
        return unitPrice.isPresent() || !quotes.isEmpty();
    }

    /** The loads above 0 at which the day's price changes, from the least. */
    public List<BigFraction> breaks(int day) {
        List<BigFraction> breaks = new ArrayList<>();
        BigFraction below = BigFraction.ZERO;
        for (BigFraction load : quotes.stream()
                .map(Quote::fromLoad)
                .sorted((one, other) -> one.subtract(other).signum())
                .toList()) {
            if (!price(day, load).equals(price(day, below))) {
                breaks.add(load);
            }
            below = load;
        }
        return breaks;
    }

    public Sourcing withDeliveryDays(Set<DayOfWeek> other) {
        return new Sourcing(supplier, unitPrice, other, notice, lateTrucks, quotes, shelfLife);
    }

    public Sourcing withSupplier(String other) {
        return new Sourcing(other, unitPrice, deliveryDays, notice, lateTrucks, quotes, shelfLife);
    }

    public Sourcing withPrices(Optional<BigFraction> price, List<Quote> others) {
        return new Sourcing(supplier, price, deliveryDays, notice, lateTrucks, others, shelfLife);
    }

    public Sourcing withShelfLife(OptionalInt days) {
        return new Sourcing(supplier, unitPrice, deliveryDays, notice, lateTrucks, quotes, days);
    }
}
