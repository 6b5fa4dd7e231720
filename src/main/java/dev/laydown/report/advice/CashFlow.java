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
 * What the deliveries still to come cost in one period: a calendar month, or 20 working days where there are no dates.
 *
 * @param firstDay the period's first working day
 * @param goods of the materials that have a unit price, placed orders included
 * @param haulage of the new orders
 * @param soFar the total of this period and those before it
 */
public record CashFlow(int firstDay, BigFraction goods, BigFraction haulage, BigFraction soFar) {
    public static final int DAYS_WITHOUT_DATES = 20;

    /** Every period from the first delivery to the last. */
    public static List<CashFlow> of(Site site, List<OrderLine> lines) {
        SortedMap<Integer, List<OrderLine>> byPeriod = lines.stream()
                .filter(line -> line.stage().coming())
                .collect(Collectors.groupingBy(
                        line -> firstDay(site, line.planning().expected().number()),
                        TreeMap::new,
                        Collectors.toList()));
        if (byPeriod.isEmpty()) {
            return List.of();
        }
        IntStream.range(byPeriod.firstKey(), byPeriod.lastKey())
                .forEach(day -> byPeriod.putIfAbsent(firstDay(site, day), List.of()));
        List<CashFlow> periods = new ArrayList<>();
        BigFraction soFar = BigFraction.ZERO;
        for (Map.Entry<Integer, List<OrderLine>> period : byPeriod.entrySet()) {
            BigFraction goods = Exact.sum(period.getValue().stream()
                    .flatMap(line -> line.terms().deal().unitPrice().map(line.toCome()::multiply).stream())
                    .toList());
            BigFraction haulage = Exact.sum(period.getValue().stream()
                    .map(line -> line.planning().cost())
                    .toList());
            soFar = soFar.add(goods).add(haulage);
            periods.add(new CashFlow(period.getKey(), goods, haulage, soFar));
        }
        return periods;
    }

    /** Without dates, what comes before day 1 counts in the first period. */
    public static int firstDay(Site site, int day) {
        return site.calendar()
                .map(calendar -> calendar.dayOnOrAfter(calendar.date(day).withDayOfMonth(1)))
                .orElse(Math.max(0, day - 1) / DAYS_WITHOUT_DATES * DAYS_WITHOUT_DATES + 1);
    }
}
