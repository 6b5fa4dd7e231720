package dev.laydown.progress;

import dev.laydown.orders.Pairing;
import dev.laydown.site.Activity;
import dev.laydown.site.Actuals;
import dev.laydown.site.Exact;
import dev.laydown.site.Site;
import dev.laydown.site.Usage;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Rolls an earlier stock forward to the status date, with what has come and what has been used since. */
final class StockForecast {
    private final Site site;
    private final List<OrderLine> placed;
    private final Past past;
    private final Pairing<OrderLine> pairs;

    /** {@code site} has the progress of its work settled. */
    StockForecast(Site site, List<OrderLine> placed, Past past) {
        this.site = site;
        this.placed = placed;
        this.past = past;
        pairs = past.pair(placed);
    }

    /** From the stock that the past plan started with, if it had the material. */
    Optional<BigFraction> expected(int m) {
        boolean counted = past.counted(m);
        return past.stock(m)
                .map(before -> roll(
                        site,
                        m,
                        before.opening(),
                        IntStream.range(0, placed.size())
                                .filter(k -> placed.get(k).material() == m)
                                .mapToObj(this::arrivedSince)
                                .toList(),
                        i -> past.daysLeft(i)
                                .orElseGet(() -> counted || past.work(i).isEmpty()
                                        ? daysLeft(site, i, past.statusDay())
                                        : site.activities().get(i).duration())));
    }

    /** Negative when an order that went into an estimate turns out not to have come. A real count never held it. */
    BigFraction arrivedSince(int k) {
        OrderLine line = placed.get(k);
        BigFraction before = pairs.was(k)
                .map(OrderLine::arrived)
                .orElse(line.due() <= past.statusDate() ? line.arrived() : BigFraction.ZERO);
        BigFraction since = line.arrived().subtract(before);
        return past.counted(line.material()) ? Exact.positive(since) : since;
    }

    /** From the Stock on hand, which was counted at the close of that day. */
    static BigFraction fromCount(Site site, List<OrderLine> placed, int m, int day) {
        return roll(
                site,
                m,
                site.materials().get(m).stock(),
                placed.stream()
                        .filter(line -> line.material() == m && line.due() > day)
                        .map(OrderLine::arrived)
                        .toList(),
                i -> daysLeft(site, i, day));
    }

    private static BigFraction roll(
            Site site, int m, BigFraction opening, List<BigFraction> arrivals, IntUnaryOperator daysLeftThen) {
        BigFraction stock = opening.add(Exact.sum(arrivals));
        for (int i = 0; i < site.activities().size(); i++) {
            Activity activity = site.activities().get(i);
            for (Usage usage : activity.usages()) {
                if (usage.material() == m && activity.started()) {
                    List<BigFraction> then = usage.last(daysLeftThen.applyAsInt(i));
                    int worked = Math.max(0, then.size() - activity.daysLeft(site.statusDay()));
                    stock = stock.subtract(Exact.sum(then.subList(0, worked)));
                }
            }
        }
        return Exact.positive(stock);
    }

    /** The days that the activity had still to work after an earlier day, to judge by its actual dates. */
    private static int daysLeft(Site site, int i, int day) {
        Activity activity = site.activities().get(i);
        int left = activity.duration();
        if (activity.actuals() instanceof Actuals.Finished done && done.start() <= day) {
            left = Math.max(0, done.finish() - day);
        } else if (activity.actuals() instanceof Actuals.Underway going && going.start() <= day) {
            left = activity.daysLeft(site.statusDay()) + site.statusDay() - day;
        }
        return Math.min(activity.duration(), left);
    }
}
