package dev.laydown.model;

import org.apache.commons.numbers.fraction.BigFraction;

/**
 * What is still to come of one line of a placed order, on the day that the plan counts on.
 *
 * @param truck lines of one load group and day that have the same key, other than an empty one, ride together
 * @param agreed the day that the supplier has been given
 * @param afterCount it comes on the status date, but is not in that day's stock count
 */
public record PlacedOrder(
        int material, int day, BigFraction quantity, String poNumber, String truck, int agreed, boolean afterCount) {
    /** On the day that was agreed. */
    public PlacedOrder(int material, int day, BigFraction quantity, String poNumber) {
        this(material, day, quantity, poNumber, poNumber, day, false);
    }

    /** What the buyer knows it by. */
    public String name() {
        return poNumber.isEmpty() ? truck : poNumber;
    }

    public PlacedOrder withDay(int other) {
        return new PlacedOrder(material, other, quantity, poNumber, truck, agreed, afterCount);
    }

    public PlacedOrder withQuantity(BigFraction other) {
        return new PlacedOrder(material, day, other, poNumber, truck, agreed, afterCount);
    }
}
