package dev.laydown.plan;

import static java.util.Objects.requireNonNull;

import dev.laydown.site.Exact;
import dev.laydown.site.Site;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/** The best plan found for one capacity of the yard. */
public record YardSize(BigFraction capacity, Status status, BigFraction cost) {
    private static final int[] PERCENTS = {60, 70, 80, 90, 100, 110, 125, 150, 200};

    /** Sizes around today's. A larger yard can always take a smaller one's plan, so it never comes out worse. */
    static List<YardSize> study(Site site, Replay today, WhatIf whatIf) {
        BigFraction capacity = site.rules().yardCapacity();
        BigFraction step = WhatIf.yardStep(capacity);
        List<YardSize> sizes = new ArrayList<>();
        for (int percent : PERCENTS) {
            BigFraction wanted = capacity.multiply(percent).divide(100).divide(step);
            BigFraction size = percent == 100
                    ? capacity
                    : step.multiply(percent < 100 ? Exact.floor(wanted) : Exact.ceiling(wanted));
            YardSize smaller = sizes.isEmpty() ? null : sizes.get(sizes.size() - 1);
            if (smaller == null || !smaller.capacity.equals(size)) {
                Replay replay = percent == 100 ? today : whatIf.best(site.withYard(size));
                boolean worse = percent != 100 && smaller != null && smaller.beats(replay);
                BigFraction cost = worse ? requireNonNull(smaller).cost : replay.cost();
                sizes.add(new YardSize(size, worse ? Status.OK : replay.status(), cost));
            }
        }
        return sizes;
    }

    private boolean beats(Replay other) {
        return status == Status.OK && (other.status() != Status.OK || Exact.less(cost, other.cost()));
    }
}
