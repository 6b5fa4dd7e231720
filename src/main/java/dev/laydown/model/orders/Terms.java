package dev.laydown.model.orders;

import dev.laydown.model.CalendarDay;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * What the buyer may type for one line of an order.
 *
 * @param due the delivery day that was agreed, or is planned
 * @param quantity all that was ordered; negative for goods that go back
 * @param received what has come so far, if the buyer has said
 */
public record Terms(CalendarDay due, BigFraction quantity, String poNumber, Optional<BigFraction> received, Deal deal) {
    /** Of a line whose deal is not known yet. */
    public Terms(CalendarDay due, BigFraction quantity, String poNumber, Optional<BigFraction> received) {
        this(due, quantity, poNumber, received, Deal.NONE);
    }

    public Terms withDeal(Deal other) {
        return new Terms(due, quantity, poNumber, received, other);
    }

    public static Terms of(CalendarDay due, BigFraction quantity) {
        return new Terms(due, quantity, "", Optional.empty());
    }

    public Terms withDue(CalendarDay other) {
        return new Terms(other, quantity, poNumber, received, deal);
    }

    public Terms withQuantity(BigFraction other) {
        return new Terms(due, other, poNumber, received, deal);
    }

    public Terms withPoNumber(String other) {
        return new Terms(due, quantity, other, received, deal);
    }

    public Terms withReceived(Optional<BigFraction> other) {
        return new Terms(due, quantity, poNumber, other, deal);
    }

    public boolean sameLoad(Terms other) {
        return due.sameAs(other.due) && quantity.equals(other.quantity);
    }
}
