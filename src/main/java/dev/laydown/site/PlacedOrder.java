package dev.laydown.site;

import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * An order that is out of the planner's hands. The search reads only its day and quantity, so a site that is ready to
 * plan lists what is still to come.
 *
 * @param assumed taken from the last plan, with no PO number typed
 * @param afterCount due on the status date, but not in that day's stock count
 * @param received what has come so far, if that was typed
 */
public record PlacedOrder(
        int material,
        int day,
        BigFraction quantity,
        String poNumber,
        boolean assumed,
        boolean afterCount,
        Optional<BigFraction> received,
        State state) {

    /** What its Status says. Nothing more comes of an order that is not open. */
    public enum State {
        OPEN,
        RECEIVED,
        CANCELLED
    }

    public PlacedOrder(int material, int day, BigFraction quantity, String poNumber) {
        this(material, day, quantity, poNumber, false, false);
    }

    public PlacedOrder(
            int material, int day, BigFraction quantity, String poNumber, boolean assumed, boolean afterCount) {
        this(material, day, quantity, poNumber, assumed, afterCount, Optional.empty(), State.OPEN);
    }

    public PlacedOrder withReceipt(Optional<BigFraction> amount, State other) {
        return new PlacedOrder(material, day, quantity, poNumber, assumed, afterCount, amount, other);
    }

    public PlacedOrder withQuantity(BigFraction other) {
        return new PlacedOrder(material, day, other, poNumber, assumed, afterCount, received, state);
    }

    public PlacedOrder withNumber(String other) {
        return new PlacedOrder(material, day, quantity, other, assumed, afterCount, received, state);
    }

    public PlacedOrder comingAfterCount() {
        return new PlacedOrder(material, day, quantity, poNumber, assumed, true, received, state);
    }

    /** Lines of one load group and day that have the same key, other than an empty one, are one truck. */
    public String truck() {
        return poNumber;
    }
}
