package dev.laydown.result;

import dev.laydown.site.Exact;
import dev.laydown.site.PlacedOrder;
import dev.laydown.site.Site;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * One truck of a stored material, or a day's loads of one that is not stored. Only a new order adds to the plan's cost.
 *
 * @param cost the haulage of all its loads. The lines of a shared truck divide its cost between them
 * @param truck new lines of one load group and day that have the same number ride together
 */
public record Order(
        int material,
        int orderDay,
        int deliveryDay,
        BigFraction quantity,
        int loads,
        BigFraction cost,
        Kind kind,
        String poNumber,
        int truck) {

    /** Whose hands the order is in. */
    public enum Kind {
        NEW,
        PLACED,
        /** Placed, and due on the status date, but not in that day's stock count. */
        PLACED_AFTER_COUNT,
        /** In the last plan, and taken as placed though it has no PO number. */
        ASSUMED
    }

    public Order(
            int material,
            int orderDay,
            int deliveryDay,
            BigFraction quantity,
            int loads,
            BigFraction cost,
            Kind kind,
            String poNumber) {
        this(material, orderDay, deliveryDay, quantity, loads, cost, kind, poNumber, 0);
    }

    /** A line of a new order. */
    public static Order line(
            int material, int orderDay, int deliveryDay, BigFraction quantity, int loads, BigFraction cost, int truck) {
        return new Order(material, orderDay, deliveryDay, quantity, loads, cost, Kind.NEW, "", truck);
    }

    public boolean isNew() {
        return kind == Kind.NEW;
    }

    public static Order of(Site site, PlacedOrder placed) {
        Kind kind = placed.afterCount() ? Kind.PLACED_AFTER_COUNT : Kind.PLACED;
        int orderDay = placed.day() - site.materials().get(placed.material()).leadTime();
        return new Order(
                placed.material(),
                orderDay,
                placed.day(),
                placed.quantity(),
                site.materials().get(placed.material()).loadsOfPlaced(placed.quantity()),
                BigFraction.ZERO,
                kind,
                placed.poNumber());
    }

    public static BigFraction cost(List<Order> orders) {
        return Exact.sum(orders.stream().map(Order::cost).toList());
    }

    public boolean sameLoad(int otherMaterial, int day, BigFraction otherQuantity) {
        return material == otherMaterial && deliveryDay == day && quantity.equals(otherQuantity);
    }
}
