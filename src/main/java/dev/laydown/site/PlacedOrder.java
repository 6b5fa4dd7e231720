package dev.laydown.site;

import org.apache.commons.numbers.fraction.BigFraction;

/**
 * An order that is out of the planner's hands.
 *
 * @param assumed taken from the last plan, with no PO number typed
 * @param afterCount due on the status date, but ordered after that day's stock count
 */
public record PlacedOrder(
        int material, int day, BigFraction quantity, String poNumber, boolean assumed, boolean afterCount) {
    public PlacedOrder(int material, int day, BigFraction quantity, String poNumber) {
        this(material, day, quantity, poNumber, false, false);
    }
}
