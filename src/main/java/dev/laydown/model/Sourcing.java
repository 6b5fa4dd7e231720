package dev.laydown.model;

import java.time.DayOfWeek;
import java.util.Collections;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Who sells a material, at what price, on which weekdays, and how dependably.
 *
 * @param supplier empty when not given; spelled exactly as in its closures
 * @param unitPrice what one unit costs, if that is known
 * @param deliveryDays empty for every working day
 * @param notice the working days that the supplier needs to move an order. Without it, the plan moves none by choice
 * @param lateTrucks the chance that a load comes late, from 0 to 1
 */
public record Sourcing(
        String supplier,
        Optional<BigFraction> unitPrice,
        Set<DayOfWeek> deliveryDays,
        OptionalInt notice,
        BigFraction lateTrucks) {
    /** An assumption, and not a measurement. */
    public static final BigFraction USUAL_LATE_TRUCKS = BigFraction.of(15, 100);

    public static final Sourcing NONE = new Sourcing("", Optional.empty(), Set.of());

    public Sourcing {
        deliveryDays = Collections.unmodifiableSet(new TreeSet<>(deliveryDays));
    }

    public Sourcing(String supplier, Optional<BigFraction> unitPrice, Set<DayOfWeek> deliveryDays) {
        this(supplier, unitPrice, deliveryDays, OptionalInt.empty(), USUAL_LATE_TRUCKS);
    }

    public Sourcing withDeliveryDays(Set<DayOfWeek> other) {
        return new Sourcing(supplier, unitPrice, other, notice, lateTrucks);
    }

    public Sourcing withSupplier(String other) {
        return new Sourcing(other, unitPrice, deliveryDays, notice, lateTrucks);
    }
}
