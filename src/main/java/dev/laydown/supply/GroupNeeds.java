package dev.laydown.supply;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What one group must have bought by each day of a span, in order steps by line and in lots of load. */
final class GroupNeeds {
    /** The day on which a line that needs no more is due. */
    static final int NEVER = Integer.MAX_VALUE;

    final int from;
    final int to;

    /** By line: the most steps that may have been bought by the end of the span. */
    final long[] limit;

    /** By line and day from {@code from}. Each row only rises. */
    private final long[][] steps;

    /** By line and day: the most that this day or a later one needs. It falls where a placed order mends a lack. */
    private final long[][] usable;

    private final double[] load;
    private final double[] ahead;

    /** By day and line: the steps that are worth having by then, as their price is soon to rise.  */
    private final Map<Integer, long[]> hoards = new HashMap<>();

    /** What is bought by {@code to} stays as it is if the span is {@code pinned}. */
    GroupNeeds(LoadGroup group, GroupTerms terms, long[][] used, long[][] bought, int from, int to, boolean pinned) {
        this.from = from;
        this.to = to;
        steps = new long[group.size()][to - from + 1];
        usable = new long[group.size()][to - from + 1];
        limit = new long[group.size()];
        load = new double[to - from + 1];
        for (int k = 0; k < steps.length; k++) {
            MaterialModel model = group.model(k);
            int m = group.material(k);
            limit[k] = pinned ? bought[m][to] / group.step(k) : Long.MAX_VALUE;
            long[] row = usable[k];
            for (int day = from; day <= to; day++) {
                long ticks = terms.aim() == GroupTerms.Aim.LEAST_FOR_WORK
                        ? model.neededForWork(day, used[m])
                        : model.neededForSafety(day, used[m]);
                row[day - from] = pinned && day == to
                        ? limit[k]
                        : Math.min(limit[k], Whole.divideUp(Whole.positive(ticks), group.step(k)));
                steps[k][day - from] = Math.max(row[day - from], day == from ? 0 : steps[k][day - from - 1]);
            }
            for (int at = row.length - 2; at >= 0; at--) {
                row[at] = Math.max(row[at], row[at + 1]);
            }
            int open = from;
            while (open < to && !group.offers(k, open)) {
                open++;
            }
            for (int at = 0; at < row.length; at++) {
                steps[k][at] = Math.min(steps[k][at], row[open - from]);
                load[at] += (double) steps[k][at] * group.lots(k);
            }
        }
        ahead = load.clone();
        long thriftiest = group.tariff().thriftiest().most();

        for (int day = to - 1; day >= from; day--) {
            int at = day - from;
            ahead[at] = Math.max(load[at], ahead[at + 1] - (double) thriftiest * terms.freeLoads(day + 1));
            if (ahead[at] > load[at] && hoards.containsKey(day + 1)) {
                hoards.put(day, hoards.get(day + 1));
            }
            if (group.prices().risesAfter(day)
                    && group.prices().period(day) != group.prices().period(day + 1)) {
                long[] worth = beforeRise(group, day);
                hoards.put(day, worth);
                ahead[at] = Math.max(
                        ahead[at], Math.min((double) group.load(worth), load[at] + storable(group, terms, day)));
            }
        }
    }

    /** By line: what is needed until holding it would cost more than the rise after this day. */
    private long[] beforeRise(LoadGroup group, int day) {
        double truck = (double) group.tariff().most(1);
        long[] worth = new long[steps.length];
        for (int k = 0; k < worth.length; k++) {
            double rise =
                    group.prices().premiums(day + 1, truck)[k] - group.prices().premiums(day, truck)[k];
            double days =
                    rise <= 0 ? 0 : Math.min(to - day, rise / group.model(k).holdingCost(group.step(k)));
            worth[k] = steps(
                    k,
                    day
                            + (int) Math.min(
                                    days,
                                    group.model(k)
                                            .material()
                                            .sourcing()
                                            .shelfLife()
                                            .orElse(to)));
        }
        return worth;
    }

    /** The most load that the yards could take. */
    private static double storable(LoadGroup group, GroupTerms terms, int day) {
        return IntStream.range(0, group.size())
                .mapToDouble(k ->
                        Math.max(1e-9, terms.space(group.model(k).material().yard(), day))
                                / group.model(k).space(group.step(k))
                                * (double) group.lots(k))
                .max()
                .orElseThrow();
    }

    long @Nullable [] hoard(int day) {
        return hoards.isEmpty() ? null : hoards.get(day);
    }

    long steps(int line, int day) {
        return steps[line][day - from];
    }

    /** The steps up to which a delivery on the day is of use. It cannot mend the days before it. */
    long usable(int line, int day) {
        return usable[line][day - from];
    }

    double load(int day) {
        return load[day - from];
    }

    /** The load by the day that lets the thriftiest trucks keep up with the days after it, and with buying ahead of a rise. */
    double loadAhead(int day) {
        return ahead[day - from];
    }

    /** The first day on which the line needs more than so many steps. */
    int due(int line, long bought) {
        long[] row = steps[line];
        int low = 0;
        int high = row.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (row[middle] <= bought) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low == row.length ? NEVER : from + low;
    }
}
