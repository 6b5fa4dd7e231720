package dev.laydown.supply;

import java.util.Arrays;
import java.util.List;

/**
 * How one day's deliveries share the gate. Each load group takes its cheapest trucks, unless those are too many: then
 * some take fewer and dearer ones.
 *
 * @param loads by group
 * @param surcharge what the fewer trucks cost more
 * @param excess the loads over the limit even so; a plan with any is not valid
 */
record GateShare(int[] loads, double surcharge, int excess) {
    /** {@code bought} holds the ticks delivered so far, by material and day. */
    static GateShare on(Problem problem, int day, long[][] bought) {
        int[] loads = new int[problem.groups().size()];
        int all = 0;
        int coming = 0;
        double cheapest = 0;
        for (int g = 0; g < loads.length; g++) {
            // Only a hint holds a quantity that no trucks can bring. It has no loads, and takes no share.
            Band band = problem.groups().get(g).band(day, bought);
            loads[g] = band.loads();
            all += loads[g];
            coming += loads[g] == 0 ? 0 : 1;
            cheapest += loads[g] == 0 ? 0 : band.price();
        }
        int gate = problem.deliverySlots().gate(day);
        return all <= gate || all == coming
                ? new GateShare(loads, 0, Math.max(0, all - gate))
                : squeeze(problem, day, bought, loads, cheapest);
    }

    /** A multiple-choice knapsack: the cheapest loads for each group that pass the gate together. */
    private static GateShare squeeze(Problem problem, int day, long[][] bought, int[] usual, double cheapest) {
        List<LoadGroup> coming = problem.groups().stream()
                .filter(group -> usual[group.index()] > 0)
                .toList();
        int[] loads = new int[usual.length];
        coming.forEach(group ->
                loads[group.index()] = group.fewestLoads(day, usual[group.index()], group.stepsOn(day, bought)));
        int spare = problem.deliverySlots().gate(day) - Arrays.stream(loads).sum();
        if (spare < 0) {
            return new GateShare(loads, 0, -spare);
        }
        double[] cost = new double[spare + 1];
        int[][] extra = new int[coming.size()][spare + 1];
        for (int k = 0; k < extra.length; k++) {
            LoadGroup group = coming.get(k);
            int fewest = loads[group.index()];
            long[] steps = group.stepsOn(day, bought);
            double[] prices = new double[Math.min(spare, usual[group.index()] - fewest) + 1];
            Arrays.setAll(
                    prices,
                    more -> group.band(
                                    day,
                                    fewest + more == usual[group.index()] ? group.loads(day) : fewest + more,
                                    steps)
                            .price());
            for (int room = spare; room >= 0; room--) {
                double least = Double.POSITIVE_INFINITY;
                for (int more = 0; more <= Math.min(room, prices.length - 1); more++) {
                    double total = cost[room - more] + prices[more];
                    if (total < least) {
                        least = total;
                        extra[k][room] = more;
                    }
                }
                cost[room] = least;
            }
        }
        for (int k = extra.length - 1, room = spare; k >= 0; k--) {
            loads[coming.get(k).index()] += extra[k][room];
            room -= extra[k][room];
        }
        return new GateShare(loads, cost[spare] - cheapest, 0);
    }

    /**
     * The loads that the group may bring on the day, beside those of the others. Where a hint is over the limit, it gives way.
     */
    static int leftFor(Problem problem, LoadGroup group, int day, long[][] bought) {
        if (group.loads(day) == 0 || !problem.deliverySlots().gateIsShared()) {
            return group.loads(day);
        }
        GateShare share = on(problem, day, bought);
        return leftFor(
                group,
                day,
                share.loads[group.index()],
                problem.deliverySlots().gate(day) - Arrays.stream(share.loads).sum());
    }

    /** The same, for a group that has so many loads now while the gate has so many to spare. */
    static int leftFor(LoadGroup group, int day, int has, int spare) {
        return Math.max(0, Math.min(group.loads(day), has + spare));
    }
}
