package dev.laydown.supply;

import dev.laydown.schedule.Network;
import dev.laydown.schedule.Schedule;
import java.util.Arrays;

/** The use that falls in a window of days on every schedule, because the work has too little float to escape it. */
final class UnavoidableUse {
    /** Above this many placements and days, an activity is bounded by its count of days alone. */
    private static final long MOST_TRIALS = 20_000;

    private UnavoidableUse() {}

    /** By material and day: the least use in the days after it that its safety stock covers, less {@code fewer}. */
    static long[][] ahead(Problem problem, int fewer) {
        Network network = problem.network();
        Schedule early = network.earlySchedule();
        long[][] least = problem.nothing();
        for (int i = 0; i < network.size(); i++) {
            if (network.ownCalendar(i)) {
                // Its days do not shift evenly, and leaving it out keeps the bound valid.
                continue;
            }
            for (Demand demand : problem.demands(i)) {
                int width = problem.model(demand.material()).cover() - fewer;
                int days = demand.daily().length;
                int slack = network.finishFloat(i);
                int begin = early.workDay(i, 1) - 1;
                long[] soFar = new long[early.end(i) - begin + 1];
                for (int k = 0; k < days; k++) {
                    soFar[early.workDay(i, k + 1) - begin] = demand.daily()[k];
                }
                Whole.accumulate(soFar);
                long lightest = Arrays.stream(demand.daily()).min().orElse(0);
                boolean countOnly = (slack > 0 && network.splittable(i)) || (long) slack * (days + width) > MOST_TRIALS;
                for (int day = Math.max(problem.firstDay(), begin + slack - width + 1); day < early.end(i); day++) {
                    int inside = Math.min(day + width, early.end(i) + slack) - Math.max(day, begin);
                    least[demand.material()][day] += countOnly
                            ? lightest * Math.max(0, inside - slack)
                            : leastOverShifts(soFar, day - begin, width, slack);
                }
            }
        }
        return least;
    }

    private static long leastOverShifts(long[] soFar, int offset, int width, int slack) {
        long least = Long.MAX_VALUE;
        for (int shift = 0; shift <= slack; shift++) {
            least = Math.min(least, at(soFar, offset - shift + width) - at(soFar, offset - shift));
        }
        return least;
    }

    private static long at(long[] soFar, int day) {
        return soFar[Math.max(0, Math.min(soFar.length - 1, day))];
    }
}
