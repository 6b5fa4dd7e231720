package dev.laydown.report.advice;

import dev.laydown.model.PlacedOrder;
import java.util.List;
import java.util.OptionalInt;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A yard that counted stock and placed orders overfill.
 *
 * @param days at whose close it is overfull
 * @param worstDay the one on which it is most so
 * @param byStockAlone whether it would be so even if no placed order came
 */
public record Overflow(int yard, List<Integer> days, int worstDay, boolean byStockAlone, List<PutOff> putOff) {
    /**
     * A placed truck that does not fit when it is due.
     *
     * @param fits how much of it does, in whole order steps; 0 for a truck with several lines
     * @param until the first day from which all of it does, if there is one
     * @param neededSooner whether work would run short while it is put off
     */
    public record PutOff(List<PlacedOrder> lines, BigFraction fits, OptionalInt until, boolean neededSooner) {}
}
