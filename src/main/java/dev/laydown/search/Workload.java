package dev.laydown.search;

import dev.laydown.supply.Problem;

/**
 * How much local search a problem is given. It is counted in steps and not in seconds, so that no machine changes a plan.
 *
 * @param stockDays materials times days
 */
record Workload(double steps, double stockDays, boolean sharesTrucks) {
    /** The sizes between which the work stays flat, so that usual projects take a few seconds. */
    private static final double SMALL = 130;

    private static final double LARGE = 3_500;
    private static final double MOST_TIMES = 8;
    private static final double MANY_MATERIALS = 50;

    /** The steps that pay for one material's day in a usual run, as each child's orders are solved at least once. */
    private static final double LEAST_PER_DAY = 45_000;

    private static final double HUGE = 15_000;

    /** The share of the generations where trucks are shared, as each child's orders then take far longer to solve. */
    private static final double SHARED_GENERATIONS = 0.4;

    private static final double MOST_BESIDE = 1e9;
    private static final double MOST_PUBLISHED = 8e9;

    static Workload of(SearchSpace space) {
        return of(space.problem(), space.tuning(), space.movable().length);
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
                problem.sharesTrucks());
    }

    /** The most steps of one search, with all that goes with its local search: lot sizing, scoring and the last descent. */
    double mostSteps(Method method) {
        return method == Method.PUBLISHED ? MOST_PUBLISHED : 2 * steps + (sharesTrucks ? 2 : 1) * MOST_BESIDE;
    }

    /** Whether a whole search takes only a moment. */
    boolean small() {
        return stockDays < SMALL;
    }

    /** Whether even the shortest search takes many seconds. */
    boolean huge() {
        return stockDays >= HUGE;
    }

    /** A huge project, or one with shared trucks, gets only as many generations as this share of its work can pay for. */
    Settings affordable(Settings settings, double share) {
        double part = huge() ? Math.min(1, share * steps / (LEAST_PER_DAY * stockDays)) : 1;
        part = sharesTrucks && !small() ? Math.min(part, SHARED_GENERATIONS * Math.sqrt(Math.min(1, share))) : part;
        return settings.withGenerations((int) Math.ceil(part * settings.generations()));
    }
}
