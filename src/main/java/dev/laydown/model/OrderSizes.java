package dev.laydown.model;

import java.math.BigInteger;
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

    /** The cost of the cheapest truck that takes the quantity alone, if any does. */
    public Optional<BigFraction> price(BigFraction quantity) {
        return priceOfLoad(quantity.multiply(loadPerUnit));
    }

    /** The cost of the cheapest truck whose limits hold the load, if any does. */
    public Optional<BigFraction> priceOfLoad(BigFraction load) {
        return trucks.stream()
                .filter(truck -> !Exact.less(truck.upTo(), load) && !Exact.less(load, truck.minimum()))
                .map(Truck::cost)
                .reduce(Exact::min);
    }

    /** What one order step takes of a truck. */
    public BigFraction loadOfStep() {
        return step.multiply(loadPerUnit);
    }

    /** The least that can be ordered to have so much; 0 for nothing. */
    public BigFraction smallestOrder(BigFraction need) {
        return need.signum() <= 0
                ? BigFraction.ZERO
                : step.multiply(Exact.ceiling(Exact.max(need, minimum).divide(step)));
    }

    /** The smallest order, or line of a shared truck, in steps. */
    public long fewestSteps() {
        return Math.max(1, Exact.ceiling(minimum.divide(step)).longValueExact());
    }

    /** The smallest order that has this truck to itself, in steps. */
    public long fewestSteps(Truck truck) {
        return Math.max(
                fewestSteps(),
                Exact.ceiling(Exact.min(truck.minimum().divide(loadPerUnit), maximum.add(step))
                                .divide(step))
                        .longValueExact());
    }

    /** The largest order that a truck can carry, in steps. */
    public long mostSteps() {
        return trucks.stream().mapToLong(this::mostSteps).max().orElse(0);
    }

    /** The largest order that this truck can carry, in steps. */
    public long mostSteps(Truck truck) {
        return Exact.floor(Exact.min(maximum, truck.upTo().divide(loadPerUnit)).divide(step))
                .longValueExact();
    }

    /** Whether some order is within the limits of a truck that carries nothing else. */
    public boolean fillsATruck() {
        return trucks.stream().anyMatch(truck -> fewestSteps(truck) <= mostSteps(truck));
    }

    /** With no Minimum load on any truck. */
    public OrderSizes withPartLoads() {
        return new OrderSizes(
                minimum,
                maximum,
                step,
                trucks.stream()
                        .map(truck -> new Truck(truck.upTo(), truck.cost()))
                        .toList(),
                loadPerUnit);
    }

    public OrderSizes withMinimum(BigFraction other) {
        return new OrderSizes(other, maximum, step, trucks, loadPerUnit);
    }

    /** What any load costs to bring: full trucks of the largest size, and the cheapest that takes the rest, however little that is. */
    public BigFraction haulage(BigFraction load) {
        BigFraction largest = trucks.stream().map(Truck::upTo).reduce(BigFraction.ZERO, Exact::max);
        if (largest.isZero()) {
            return BigFraction.ZERO;
        }
        BigInteger full = Exact.ceiling(load.divide(largest)).subtract(BigInteger.ONE);
        BigFraction rest = load.subtract(largest.multiply(full));
        return priceOfLoad(largest)
                .orElse(BigFraction.ZERO)
                .multiply(full)
                .add(priceOfLoad(rest)
                        .or(() -> withPartLoads().priceOfLoad(rest))
                        .orElseThrow());
    }
}
