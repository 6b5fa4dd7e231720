package dev.laydown.report.advice;

import dev.laydown.model.Exact;
import dev.laydown.model.Site;
import dev.laydown.model.orders.OrderLine;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The money that falls due in one period: a calendar month, or 20 working days where there are no dates.
 *
 * @param firstDay the period's first working day
 * @param placed the part of the goods and the haulage that is for placed orders
 * @param soFar the total of this period and those before it
 */
public record CashFlow(int firstDay, BigFraction goods, BigFraction haulage, BigFraction placed, BigFraction soFar) {
    public static final int DAYS_WITHOUT_DATES = 20;

    /** Every period from the first payment after the status date to the last. */
    public static List<CashFlow> of(Site site, List<OrderLine> lines) {
        SortedMap<Integer, List<Payment>> byPeriod = Payment.of(site, lines).stream()
                .filter(payment -> !payment.past())
                .collect(Collectors.groupingBy(Payment::period, TreeMap::new, Collectors.toList()));
        if (byPeriod.isEmpty()) {
            return List.of();
        }
        IntStream.range(byPeriod.firstKey(), byPeriod.lastKey())
                .forEach(day -> byPeriod.putIfAbsent(firstDay(site, day), List.of()));
        List<CashFlow> periods = new ArrayList<>();
        BigFraction soFar = BigFraction.ZERO;
        for (Map.Entry<Integer, List<Payment>> period : byPeriod.entrySet()) {
            List<Payment> due = period.getValue();
            soFar = soFar.add(Payment.total(due, payment -> true));
            periods.add(new CashFlow(
                    period.getKey(),
                    Exact.sum(due.stream().map(Payment::goods).toList()),
                    Exact.sum(due.stream().map(Payment::haulage).toList()),
                    Payment.total(due, Payment::placed),
                    soFar));
        }
        return periods;
    }

    public BigFraction total() {
        return goods.add(haulage);
    }

    /** Of the day's period. Without dates, what comes before day 1 counts in the first. */
    public static int firstDay(Site site, int day) {
        return site.calendar()
                .map(calendar -> calendar.dayOnOrAfter(calendar.date(day).withDayOfMonth(1)))
                .orElse(Math.max(0, day - 1) / DAYS_WITHOUT_DATES * DAYS_WITHOUT_DATES + 1);
    }
}
