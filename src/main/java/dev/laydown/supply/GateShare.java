package dev.laydown.supply;

import java.util.Arrays;

/**
 * How one day's deliveries share the gate. Each material takes its cheapest trucks, unless those are too many: then
 * some take fewer and dearer ones.
 *
 * @param loads by material
 * @param surcharge what the fewer trucks cost more
 * @param excess the loads over the limit even so; a plan with any is not valid
 */
record GateShare(int[] loads, double surcharge, int excess) {
    /** {@code bought} holds the ticks delivered so far, by material and day. */
    static GateShare on(Problem problem, int day, long[][] bought) {
        int[] loads = new int[bought.length];
        long[] steps = new long[bought.length];
        int all = 0;
        double cheapest = 0;
        for (int m = 0; m < loads.length; m++) {
            Tariff tariff = problem.model(m).fine();
            steps[m] = Whole.positive(Solution.on(bought[m], day)) / tariff.lot();
            Band band = tariff.band(problem.deliverySlots().loads(m, day), steps[m]);
            // Only a hint holds a quantity that no trucks can bring. It takes no share.
            steps[m] = band.loads() == 0 ? 0 : steps[m];
            loads[m] = band.loads();
            all += loads[m];
            cheapest += band.loads() == 0 ? 0 : band.cost();
        }
        int gate = problem.deliverySlots().gate(day);
        return all <= gate ? new GateShare(loads, 0, 0) : squeeze(problem, steps, loads, cheapest, gate);
    }

    /** A multiple-choice knapsack: the cheapest loads for each material that pass the gate together. */
    private static GateShare squeeze(Problem problem, long[] steps, int[] usual, double cheapest, int gate) {
        int[] loads = new int[steps.length];
        Arrays.setAll(loads, m -> problem.model(m).fine().fewestLoads(usual[m], steps[m]));
        int spare = gate - Arrays.stream(loads).sum();
        if (spare < 0) {
            return new GateShare(loads, 0, -spare);
        }
        double[] cost = new double[spare + 1];
        int[][] extra = new int[steps.length][spare + 1];
        for (int m = 0; m < steps.length; m++) {
            for (int room = spare; room >= 0; room--) {
                double least = Double.POSITIVE_INFINITY;
                for (int more = 0; more <= Math.min(room, usual[m] - loads[m]); more++) {
                    double total = cost[room - more] + problem.model(m).fine().cost(loads[m] + more, steps[m]);
                    if (total < least) {
                        least = total;
                        extra[m][room] = more;
                    }
                }
                cost[room] = least;
            }
        }
        for (int m = steps.length - 1, room = spare; m >= 0; m--) {
            loads[m] += extra[m][room];
            room -= extra[m][room];
        }
        return new GateShare(loads, cost[spare] - cheapest, 0);
    }

    /**
     * The loads that the material may bring on the day, beside those of the others. Where a hint is over the limit, what is
     * not stored keeps its loads, and the stored materials that are solved after it give way.
     */
    static int leftFor(Problem problem, int material, int day, long[][] bought) {
        int own = problem.deliverySlots().loads(material, day);
        if (own == 0 || !problem.deliverySlots().gateIsShared()) {
            return own;
        }
        GateShare share = on(problem, day, bought);
        int spare =
                problem.deliverySlots().gate(day) - Arrays.stream(share.loads).sum();
        return Math.max(
                0,
                Math.min(own, share.loads[material] + (problem.model(material).stored() ? spare : Math.max(0, spare))));
    }
}
