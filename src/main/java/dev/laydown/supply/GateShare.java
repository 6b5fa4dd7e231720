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
        long[][] steps = new long[loads.length][];
        int all = 0;
        double cheapest = 0;
        for (int g = 0; g < loads.length; g++) {
            LoadGroup group = problem.groups().get(g);
            steps[g] = group.stepsOn(day, bought);
            Band band = group.band(day, group.loads(day), steps[g]);
            if (band.loads() == 0) {
                // Only a hint holds a quantity that no trucks can bring. It takes no share.
                Arrays.fill(steps[g], 0);
            }
            loads[g] = band.loads();
            all += loads[g];
            cheapest += band.loads() == 0 ? 0 : band.cost();
        }
        int gate = problem.deliverySlots().gate(day);
        return all <= gate ? new GateShare(loads, 0, 0) : squeeze(problem.groups(), day, steps, loads, cheapest, gate);
    }

    /** A multiple-choice knapsack: the cheapest loads for each group that pass the gate together. */
    private static GateShare squeeze(
            List<LoadGroup> groups, int day, long[][] steps, int[] usual, double cheapest, int gate) {
        int[] loads = new int[steps.length];
        Arrays.setAll(loads, g -> groups.get(g).fewestLoads(day, usual[g], steps[g]));
        int spare = gate - Arrays.stream(loads).sum();
        if (spare < 0) {
            return new GateShare(loads, 0, -spare);
        }
        double[] cost = new double[spare + 1];
        int[][] extra = new int[steps.length][spare + 1];
        for (int g = 0; g < steps.length; g++) {
            double[] prices = new double[Math.min(spare, usual[g] - loads[g]) + 1];
            for (int more = 0; more < prices.length; more++) {
                prices[more] =
                        groups.get(g).band(day, loads[g] + more, steps[g]).cost();
            }
            for (int room = spare; room >= 0; room--) {
                double least = Double.POSITIVE_INFINITY;
                for (int more = 0; more <= Math.min(room, prices.length - 1); more++) {
                    double total = cost[room - more] + prices[more];
                    if (total < least) {
                        least = total;
                        extra[g][room] = more;
                    }
                }
                cost[room] = least;
            }
        }
        for (int g = steps.length - 1, room = spare; g >= 0; g--) {
            loads[g] += extra[g][room];
            room -= extra[g][room];
        }
        return new GateShare(loads, cost[spare] - cheapest, 0);
    }

    /**
     * The loads that the group may bring on the day, beside those of the others. Where a hint is over the limit, what is
     * not stored keeps its loads, and the stored materials that are solved after it give way.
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
        return Math.max(0, Math.min(group.loads(day), has + (group.stored() ? spare : Math.max(0, spare))));
    }
}
