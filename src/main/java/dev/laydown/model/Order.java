package dev.laydown.model;

import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * One line of a new order: what one truck brings of a stored material, or a day's loads of one that is not stored.
 *
 * @param cost the haulage of all its loads. The lines of a shared truck divide its cost between them
 * @param truck lines of one load group and day that have the same number ride together
 */
public record Order(
        int material, int orderDay, int deliveryDay, BigFraction quantity, int loads, BigFraction cost, int truck) {

    public static BigFraction cost(List<Order> orders) {
        return Exact.sum(orders.stream().map(Order::cost).toList());
    }

    /** For another delivery day, with its order day left as it is. */
    public Order onDay(int day) {
        return new Order(material, orderDay, day, quantity, loads, cost, truck);
    }

    /** On the truck with another number. */
    public Order onTruck(int other) {
        return new Order(material, orderDay, deliveryDay, quantity, loads, cost, other);
    }

    public boolean sameLoad(int otherMaterial, int day, BigFraction otherQuantity) {
        return material == otherMaterial && deliveryDay == day && quantity.equals(otherQuantity);
    }
}
