package dev.laydown.site;

import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * What one order may be: from the minimum to the maximum, in whole steps, on one of the trucks.
 *
 * @param loadPerUnit what one unit takes of a truck, in the unit of the trucks' sizes
 */
public record OrderSizes(
        BigFraction minimum, BigFraction maximum, BigFraction step, List<Truck> trucks, BigFraction loadPerUnit) {
    public OrderSizes {
        trucks = List.copyOf(trucks);
    }

    public OrderSizes(BigFraction minimum, BigFraction maximum, BigFraction step, List<Truck> trucks) {
        this(minimum, maximum, step, trucks, BigFraction.ONE);
    }

    /** The cost of the cheapest truck that can carry the quantity, if any can. */
    public Optional<BigFraction> price(BigFraction quantity) {
        return trucks.stream()
                .filter(truck -> !Exact.less(truck.upTo(), quantity))
                .map(Truck::cost)
                .reduce(Exact::min);
    }

    /** The smallest order, in steps. */
    public long fewestSteps() {
        return Math.max(1, Exact.ceiling(minimum.divide(step)).longValueExact());
    }

    /** The largest order that a truck can carry, in steps. */
    public long mostSteps() {
        BigFraction largest = trucks.stream().map(Truck::upTo).reduce(BigFraction.ZERO, Exact::max);
        return Exact.floor(Exact.min(maximum, largest).divide(step)).longValueExact();
    }

    public OrderSizes withMinimum(BigFraction other) {
        return new OrderSizes(other, maximum, step, trucks, loadPerUnit);
    }
}
