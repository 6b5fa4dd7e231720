package dev.laydown.model.orders;

import dev.laydown.model.Exact;
import dev.laydown.model.Material;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Whom one line of an order is bought from, and at what price. Once it is placed, no change to its material alters these.
 *
 * @param supplier empty when nobody is named
 * @param haulage its share of its truck's price
 */
public record Deal(String supplier, Optional<BigFraction> unitPrice, Optional<BigFraction> haulage) {
    public static final Deal NONE = new Deal("", Optional.empty(), Optional.empty());

    /** Prices are kept as a cell holds them, so that a deal is the same when it is read back. */
    public Deal {
        unitPrice = unitPrice.map(Exact::decimal).map(Exact::of);
        haulage = haulage.map(Exact::decimal).map(Exact::of);
    }

    /** What the line of this truck would cost if it were ordered today. */
    public static Deal today(OrderLine line, List<OrderLine> truck, List<Material> materials) {
        Material material = materials.get(line.material());
        Function<OrderLine, BigFraction> loadOf = one -> one.quantity()
                .abs()
                .multiply(materials.get(one.material()).sizes().loadPerUnit());
        BigFraction load = Exact.sum(truck.stream().map(loadOf).toList());
        return new Deal(
                material.sourcing().supplier(),
                material.sourcing()
                        .price(
                                line.due(),
                                load.divide(Math.max(
                                        1,
                                        material.loadsOfPlaced(line.quantity().abs())))),
                Optional.of(
                        line.returned() || load.isZero()
                                ? BigFraction.ZERO
                                : material.sizes()
                                        .haulage(load)
                                        .multiply(loadOf.apply(line))
                                        .divide(load)));
    }

    /** With its blanks filled from the other. */
    public Deal or(Deal other) {
        return new Deal(
                supplier.isEmpty() ? other.supplier : supplier,
                unitPrice.or(other::unitPrice),
                haulage.or(other::haulage));
    }

    /** With that supplier, at prices that are still to be worked out. */
    public static Deal with(String supplier) {
        return new Deal(supplier, Optional.empty(), Optional.empty());
    }
}
