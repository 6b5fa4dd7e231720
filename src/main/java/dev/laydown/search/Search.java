package dev.laydown.search;

import dev.laydown.schedule.Schedule;
import dev.laydown.supply.Anchor;
import dev.laydown.supply.ExactOrdering;
import dev.laydown.supply.OrderingRule;
import dev.laydown.supply.Solution;
import dev.laydown.supply.Supply;

/** Runs either method on one problem. */
public final class Search {
    /** The shares of the GA's work that go to taking moves back, and to ordering for a schedule that stays put. */
    private static final double TAKING_BACK = 0.04;

    private static final double ORDERING = 0.05;

    private static final double LEAST_TAKING_BACK = 3e6;
    private static final double LEAST_SIDE_WORK = 1e8;

    private final Supply supply;
    private final Settings settings;
    private final Effort effort;
    private final double bound;

    /** The search stops as soon as an OK plan costs no more than {@code bound}. */
    public Search(Supply supply, Settings settings, Effort effort, double bound) {
        this.supply = supply;
        this.settings = settings;
        this.effort = effort;
        this.bound = bound;
    }

    /** The best plan that it can find with no regard to an earlier one. */
    public Found afresh() {
        Anchor none = Anchor.none(supply);
        Solution unmoved = unmoved();
        if (settings.method() == Method.PUBLISHED) {
            return new Evolution<>(new PublishedMethod(supply, none, unmoved), settings, effort).run(unmoved);
        }
        int[] movable = Shifter.movable(supply);
        if (unmoved.score().meets(bound) || (movable.length == 0 && supply.materials() == 1)) {
            return Found.at(unmoved, unmoved);
        }
        if (supply.materials() > 1 && movable.length > 0 && unmoved.score().ok()) {
            unmoved = evolve(none, new int[0], unmoved, effort.aside(ORDERING)).best();
        }
        return evolve(none, movable, unmoved, effort);
    }

    /** The early schedule with the method's own ordering. */
    public Solution unmoved() {
        Anchor none = Anchor.none(supply);
        Schedule early = supply.network().earlySchedule();
        Solution byRule = OrderingRule.apply(supply, none, early);
        return settings.method() == Method.PUBLISHED
                ? byRule
                : refined(none, new ExactOrdering(supply, none).solve(early).orBetter(byRule));
    }

    /** The best plan that it can find near {@code start}, when each departure from the anchor has its price. */
    public Solution near(Anchor anchor, Solution start) {
        return evolve(anchor, Shifter.movable(supply), start, effort).best();
    }

    /** The plan with its orders re-solved, and every departure from the anchor that does not pay taken back. */
    public Solution tidy(Anchor anchor, Solution solution) {
        Solution priced = Solution.of(supply, anchor, solution.schedule(), solution.bought());
        return takeBack(anchor, refined(anchor, priced), effort);
    }

    /** The share of the usual effort for one of many side searches: a tenth, or more where that is very little. */
    public static double sideShare(Supply supply) {
        return Math.min(1, Math.max(0.1, LEAST_SIDE_WORK / BestMethod.usualWork(supply)));
    }

    /** Whether even the shortest search takes many seconds. */
    public static boolean slow(Supply supply) {
        return BestMethod.huge(supply);
    }

    /** The cost of a typical full truck. */
    public double truckCost() {
        return new Scales(supply).truck;
    }

    private Found evolve(Anchor anchor, int[] movable, Solution start, Effort allowed) {
        BestMethod method = new BestMethod(supply, anchor, movable, start, bound);
        Found found = new Evolution<>(
                        method,
                        allowed.timeLimit().isPresent()
                                ? settings
                                : BestMethod.affordable(supply, settings, allowed.share()),
                        allowed)
                .run(start);
        // What was bred may rank below the start only for the price of delays that can still be taken back.
        Solution best = takeBack(anchor, found.best(), allowed);
        boolean behind = start.score().compareTo(found.best().score()) <= 0;
        return found.with(behind ? takeBack(anchor, start, allowed).orBetter(best) : best);
    }

    private Solution takeBack(Anchor anchor, Solution solution, Effort allowed) {
        double work = Math.max(LEAST_TAKING_BACK, TAKING_BACK * BestMethod.usualWork(supply))
                * Math.max(0.25, allowed.share());
        Solution settled = refined(anchor, TakeBack.apply(supply, anchor, solution, work, allowed.monitor()));
        return TakeBack.apply(supply, anchor, settled, 0, allowed.monitor());
    }

    private Solution refined(Anchor anchor, Solution solution) {
        return solution.orBetter(new ExactOrdering(supply, anchor).refine(solution.schedule(), solution.bought()));
    }
}
