package dev.laydown.report.advice;

import dev.laydown.model.Exact;
import dev.laydown.model.Site;
import dev.laydown.model.Status;
import dev.laydown.weekly.progress.Scenario;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The best plan found for one size of one yard, with the other yards as they are.
 *
 * @param percent of today's capacity, in every period and before rounding
 * @param periods the yard at that size
 * @param objective the cost with the price of its moves and of goods above their least, by which the sizes compare
 */
public record YardSize(int percent, List<YardPeriod> periods, Status status, BigFraction cost, BigFraction objective) {
    private static final int TODAY = 100;
    private static final int[] PERCENTS = {60, 70, 80, 90, TODAY, 110, 125, 150, 200};

    /** Sizes around today's, for each yard that holds anything. */
    static List<YardSize> study(Site site, Scenario.Figures plan, Scenarios scenarios, double share) {
        return YardPeriod.yardsInUse(site).stream()
                .flatMap(yard -> study(YardPeriod.of(site, yard), plan, scenarios, share).stream())
                .toList();
    }

    /** A larger yard can always take a smaller one's plan, so it never comes out worse. */
    private static List<YardSize> study(
            List<YardPeriod> today, Scenario.Figures plan, Scenarios scenarios, double share) {
        List<YardSize> sizes = new ArrayList<>();
        for (int percent : PERCENTS) {
            List<YardPeriod> periods =
                    today.stream().map(period -> scaled(period, percent)).toList();
            YardSize smaller = sizes.isEmpty() ? null : sizes.get(sizes.size() - 1);
            if (percent == TODAY) {
                sizes.add(of(percent, periods, plan));
            } else if (!periods.equals(today) && (smaller == null || !smaller.periods.equals(periods))) {
                scenarios
                        .plan(Scenario.Kind.YARD_SIZE, site -> resized(site, periods), share)
                        .map(best -> of(percent, periods, best))
                        .map(found -> smaller != null && smaller.beats(found)
                                ? new YardSize(percent, periods, Status.OK, smaller.cost, smaller.objective)
                                : found)
                        .ifPresent(sizes::add);
            }
        }
        return sizes;
    }

    private static Site resized(Site site, List<YardPeriod> periods) {
        Site resized = site;
        for (YardPeriod period : periods) {
            resized = period.applyTo(resized);
        }
        return resized;
    }

    private static YardPeriod scaled(YardPeriod period, int percent) {
        BigFraction steps = period.capacity().multiply(percent).divide(TODAY).divide(period.step());
        return percent == TODAY
                ? period
                : period.withCapacity(
                        period.step().multiply(percent < TODAY ? Exact.floor(steps) : Exact.ceiling(steps)));
    }

    private static YardSize of(int percent, List<YardPeriod> periods, Scenario.Figures plan) {
        return new YardSize(
                percent, periods, plan.status(), plan.cost(), plan.cost().add(plan.otherPrices()));
    }

    public int yard() {
        return periods.get(0).yard();
    }

    public boolean today() {
        return percent == TODAY;
    }

    /** The largest, if it changes. */
    public BigFraction capacity() {
        return periods.stream().map(YardPeriod::capacity).reduce(BigFraction.ZERO, Exact::max);
    }

    public boolean beats(YardSize other) {
        return status == Status.OK && (other.status != Status.OK || Exact.less(objective, other.objective));
    }
}
