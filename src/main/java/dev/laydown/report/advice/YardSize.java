package dev.laydown.report.advice;

import dev.laydown.model.Exact;
import dev.laydown.model.Site;
import dev.laydown.model.Status;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The best plan found for one size of one yard, with the other yards as they are.
 *
 * @param percent of today's capacity, in every period and before rounding
 * @param periods the yard at that size
 * @param objective the cost with the price of its moves, by which the sizes compare
 */
public record YardSize(int percent, List<YardPeriod> periods, Status status, BigFraction cost, BigFraction objective) {
    private static final int TODAY = 100;
    private static final int[] PERCENTS = {60, 70, 80, 90, TODAY, 110, 125, 150, 200};

    /** Sizes around today's, for each yard that holds anything. */
    static List<YardSize> study(VerifiedPlan plan, WhatIf whatIf) {
        return YardPeriod.yardsInUse(plan.site()).stream()
                .flatMap(yard -> study(plan, yard, whatIf).stream())
                .toList();
    }

    /** A larger yard can always take a smaller one's plan, so it never comes out worse. */
    private static List<YardSize> study(VerifiedPlan plan, int yard, WhatIf whatIf) {
        List<YardPeriod> today = YardPeriod.of(plan.site(), yard);
        List<YardSize> sizes = new ArrayList<>();
        for (int percent : PERCENTS) {
            List<YardPeriod> periods =
                    today.stream().map(period -> scaled(period, percent)).toList();
            YardSize smaller = sizes.isEmpty() ? null : sizes.get(sizes.size() - 1);
            if (percent == TODAY) {
                sizes.add(of(percent, periods, plan));
            } else if (!periods.equals(today) && (smaller == null || !smaller.periods.equals(periods))) {
                Site site = plan.site();
                for (YardPeriod period : periods) {
                    site = period.applyTo(site);
                }
                whatIf.best(site)
                        .map(best -> of(percent, periods, best))
                        .map(found -> smaller != null && smaller.beats(found)
                                ? new YardSize(percent, periods, Status.OK, smaller.cost, smaller.objective)
                                : found)
                        .ifPresent(sizes::add);
            }
        }
        return sizes;
    }

    private static YardPeriod scaled(YardPeriod period, int percent) {
        BigFraction steps = period.capacity().multiply(percent).divide(TODAY).divide(period.step());
        return percent == TODAY
                ? period
                : period.withCapacity(
                        period.step().multiply(percent < TODAY ? Exact.floor(steps) : Exact.ceiling(steps)));
    }

    private static YardSize of(int percent, List<YardPeriod> periods, VerifiedPlan plan) {
        return new YardSize(
                percent,
                periods,
                plan.replay().status(),
                plan.replay().cost(),
                plan.replay().cost().add(plan.movePrice()));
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
