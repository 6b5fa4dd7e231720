package dev.laydown.search;

import dev.laydown.supply.LoadGroup;
import dev.laydown.supply.Problem;
import dev.laydown.supply.Solution;

/**
 * How much local search a problem is given. It is counted in steps and not in seconds, so that no machine changes a plan.
 * @param stockDays materials times days
 * @param sharedDays the part of those whose materials share trucks
 */
record Workload(double steps, double stockDays, double sharedDays) {
    /** The sizes between which the work stays flat, so that usual projects take a few seconds. */
    private static final double SMALL = 130;

    private static final double LARGE = 3_500;
    private static final double MOST_TIMES = 8;
    private static final double MANY_MATERIALS = 50;

    /** The steps that pay for one material's day in a usual run, as each child's orders are solved at least once. */
    private static final double LEAST_PER_DAY = 45_000;

    private static final double HUGE = 15_000;

    /** How many times as long a day's orders take to solve where trucks are shared. */
    private static final double SHARING = 40;

    /** From so many activities that could move, priced moves get all the usual work. */
    private static final double MANY_MOVABLE = 100;

    /** The least share of the usual work, for a search from a plan that is supplied and from one that is not. */
    private static final double LEAST_TO_SAVE = 0.05;

    private static final double LEAST_TO_SUPPLY = 0.2;

    private static final double MOST_BESIDE = 1e9;
    private static final double MOST_PUBLISHED = 8e9;

    /**
     * For a search from this plan. Where unlike goods share trucks each move is slow to judge, and few pay a price, so the work for
     * priced moves falls with the square of the activities that could move. Where none may, it falls with the stock to be ordered.
     */
    static Workload of(SearchSpace space, Solution start) {
        int movable = space.movable().length;
        Workload usual = of(space.problem(), space.tuning(), movable);
        double few = movable / MANY_MOVABLE;
        double share = movable == 0
                ? usual.stockDays / LARGE
                : space.problem().movePrices().free() || usual.sharedDays == 0 ? 1 : few * few;
        share = Math.max(share, start.score().supplied() ? LEAST_TO_SAVE : LEAST_TO_SUPPLY);
        return share >= 1
                ? usual
                : new Workload(Math.min(usual.steps, share * space.tuning().work()), usual.stockDays, usual.sharedDays);
    }

    static Workload of(Problem problem, Tuning tuning, int movable) {
        double stockDays = (double) problem.materials() * (problem.horizon() - problem.firstDay() + 1);
        double size = 4.0 * movable + stockDays;
        // With very many materials each step takes longer, as their tables pass the processor's cache.
        double mostTimes = MOST_TIMES * Math.sqrt(Math.min(1, MANY_MATERIALS / problem.materials()));
        return new Workload(
                tuning.work()
                        * (size < SMALL
                                ? size * size / (SMALL * SMALL)
                                : Math.min(mostTimes, Math.max(1, size / LARGE))),
                stockDays,
                stockDays
                        * problem.groups().stream()
                                .filter(LoadGroup::shared)
                                .mapToInt(LoadGroup::size)
                                .sum()
                        / problem.materials());
    }

    /** The most steps of one search, with all that goes with its local search: lot sizing, scoring and the last descent. */
    double mostSteps(Method method) {
        return method == Method.PUBLISHED ? MOST_PUBLISHED : 2 * steps + (sharedDays > 0 ? 2 : 1) * MOST_BESIDE;
    }

    /** Whether a whole search takes only a moment. */
    boolean small() {
        return stockDays < SMALL;
    }

    /** Whether even the shortest search takes many seconds. */
    boolean huge() {
        return stockDays >= HUGE;
    }

    /** The share of a usual run's children that this share of the work pays for, as each costs a round of lot sizing. */
    double affordable(double share) {
        return Math.min(1, share * steps / (LEAST_PER_DAY * (stockDays + (SHARING - 1) * sharedDays)));
    }
}
