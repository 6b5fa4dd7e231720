package dev.laydown.model;

import org.apache.commons.numbers.fraction.BigFraction;

/**
 * One material on one day.
 *
 * @param safety the closing stock that is wanted
 * @param shortage what the closing stock lacks for the next day's work. For a material that is not stored, what the
 *     day's deliveries lack for that same day's work
 * @param waste what is left over of a material that is not stored
 */
public record StockDay(
        BigFraction use,
        BigFraction delivered,
        BigFraction closing,
        BigFraction safety,
        BigFraction shortage,
        BigFraction waste) {
    /** What the closing stock lacks of the safety stock. */
    public BigFraction shortfall() {
        return Exact.positive(safety.subtract(closing));
    }

    public Status status() {
        return shortage.signum() > 0
                ? Status.SHORTAGE
                : Exact.less(closing, safety) ? Status.BELOW_SAFETY_STOCK : Status.OK;
    }
}
