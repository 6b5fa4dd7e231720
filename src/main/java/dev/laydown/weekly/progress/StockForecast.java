package dev.laydown.weekly.progress;

import dev.laydown.model.Exact;
import dev.laydown.model.orders.OrderLine;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/** Rolls an earlier plan's stock forward to the status date, with what has come and what has been used since. */
record StockForecast(UseLeft use, List<OrderLine> placed, Past past) {
    /** From the stock that the past plan started with, if it had the material. */
    Optional<BigFraction> expected(int m) {
        return past.stock(m)
                .map(before ->
                        Exact.positive(before.opening().add(arrivedSince(m)).subtract(use.usedSince(m, past))));
    }

    BigFraction arrivedSince(int m) {
        return Exact.sum(placed.stream()
                .filter(line -> line.material() == m)
                .map(this::arrivedSince)
                .toList());
    }

    /** Negative when an order that went into an estimate turns out not to have come. A real count never held it. */
    BigFraction arrivedSince(OrderLine line) {
        BigFraction before = past.was(line)
                .map(OrderLine::arrived)
                .orElse(line.due() <= past.statusDate() ? line.arrived() : BigFraction.ZERO);
        BigFraction since = line.arrived().subtract(before);
        return past.counted(line.material()) && !line.returned() ? Exact.positive(since) : since;
    }
}
