package dev.laydown.search;

import dev.laydown.supply.Anchor;
import dev.laydown.supply.ExactOrdering;
import dev.laydown.supply.Solution;
import dev.laydown.supply.Supply;
/** Runs either method on a problem. */
public final class Search {
    private Search() {}

    public static Found run(Supply supply, Settings settings, Effort effort, double bound) {
        Anchor anchor = Anchor.none(supply);
        if (settings.method() == Method.PUBLISHED) return new Evolution<>(new PublishedMethod(supply, anchor), settings, effort).run();
        Solution start = new ExactOrdering(supply, anchor).solve(supply.network().earlySchedule());
        return new Evolution<>(new BestMethod(supply, anchor, Shifter.movable(supply), start, bound), settings, effort).run();
    }
}
