package dev.laydown.weekly.progress;

import dev.laydown.model.Exact;
import dev.laydown.model.Site;
import dev.laydown.model.orders.OrderLine;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * One material's stock at the status date, and how it is known.
 *
 * @param countedOn the day of the count that is typed
 * @param expected what the last plan's stock comes to, with the deliveries and the work since
 * @param supplied the first count, with what had been used by then, and all that has come since
 * @param doubted placed orders that would explain why the number typed is not what is expected
 */
public record StockCount(
        int material,
        Source source,
        Optional<BigFraction> typed,
        int countedOn,
        BigFraction stock,
        Optional<BigFraction> expected,
        BigFraction supplied,
        List<OrderLine> doubted) {

    /** Where the stock comes from. */
    public enum Source {
        /** Today's count; or a blank, before anything has come or been used. */
        TYPED,
        /** A new number beside a Counted on that was left as it was. It is taken as today's. */
        TYPED_WITH_OLD_DATE,
        /** The count is blank or has not changed, so the last plan's stock was rolled forward. */
        ROLLED_FROM_PLAN,
        /** The count is of an earlier day, and was rolled forward. */
        ROLLED_FROM_COUNT,
        /** There is no count and no earlier plan, so it is what has come less what has been used. */
        FROM_RECEIPTS
    }

    public boolean rolled() {
        return source == Source.ROLLED_FROM_PLAN || source == Source.ROLLED_FROM_COUNT;
    }

    /** Whether the plan starts from another number than the one in the cell. */
    public boolean overruled() {
        return Exact.decimal(stock.subtract(typed.orElse(BigFraction.ZERO))).signum() != 0;
    }

    public SavedPlan.Stock saved(Site site) {
        return new SavedPlan.Stock(
                site.materials().get(material).name(), typed, countedOn, stock, Optional.of(supplied));
    }
}
