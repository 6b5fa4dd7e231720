package dev.laydown.supply;

/**
 * What a plan takes of the yards and the gate on some days. Groups are lifted out one at a time and solved against the
 * rest, and keeping the totals spares each of them a pass over all the others.
 */
final class Occupancy {
    private final Problem problem;
    private final long[][] used;
    private final long[][] bought;
    private final long[][] atGate;
    private final boolean squeezed;
    private final int from;
    private final int to;

    /** By yard and day from {@code from}. */
    private final double[][] taken;

    /** By day from {@code from}: the trucks of all groups, and the groups that have more than one. */
    private final int[] loads;

    private final int[] divisible;
    private long work;

    /**
     * {@code atGate} holds the deliveries that count at the gate.
     *
     * @param squeezed whether they count in their fewest trucks, and not in their cheapest
     */
    Occupancy(Problem problem, long[][] used, long[][] bought, long[][] atGate, boolean squeezed, int from, int to) {
        this.squeezed = squeezed;
        this.problem = problem;
        this.used = used;
        this.bought = bought;
        this.atGate = atGate;
        this.from = from;
        this.to = to;
        loads = new int[Math.max(0, to - from + 1)];
        divisible = loads.clone();
        taken = new double[problem.yards().count()][loads.length];
        problem.groups().forEach(group -> count(group, 1));
    }

    private void count(LoadGroup group, int sign) {
        for (int k = 0; k < group.size() && group.stored(); k++) {
            MaterialModel model = group.model(k);
            int m = group.material(k);
            double[] row = taken[model.material().yard()];
            for (int day = from; day <= to; day++) {
                row[day - from] += sign * model.space(model.stock(day, used[m], bought[m][day]));
            }
        }
        for (int day = from; day <= to && problem.deliverySlots().gateIsShared(); day++) {
            int own = loadsOf(group, day);
            loads[day - from] += sign * own;
            divisible[day - from] += own > 1 ? sign : 0;
        }
    }

    private int loadsOf(LoadGroup group, int day) {
        int cheapest = group.band(day, atGate).loads();
        return squeezed && cheapest > 1 ? group.fewestLoads(day, cheapest, group.stepsOn(day, atGate)) : cheapest;
    }

    /** Takes the group out. Returns the loads that it may bring, by day: see {@link GateShare#leftFor}. */
    int[] lift(LoadGroup group) {
        int[] allowed = new int[to + 1];
        for (int day = from; day <= to; day++) {
            allowed[day] = group.loads(day);
            if (allowed[day] > 0 && problem.deliverySlots().gateIsShared()) {
                int spare = problem.deliverySlots().gate(day) - loads[day - from];
                if (spare >= 0 || divisible[day - from] == 0) {
                    allowed[day] = GateShare.leftFor(group, day, loadsOf(group, day), spare);
                } else {
                    allowed[day] = GateShare.leftFor(problem, group, day, atGate);
                    work += 10L * problem.groups().size();
                }
            }
        }
        count(group, -1);
        return allowed;
    }

    /** Puts the group back, with the deliveries that it now has. */
    void putBack(LoadGroup group) {
        group.materials().forEach(m -> atGate[m] = bought[m]);
        count(group, 1);
    }

    /** The share of the yard that is left for the group that was lifted. */
    double free(int yard, int day) {
        return problem.yards().capacity(yard, day) - Math.max(0, taken[yard][day - from]);
    }

    long work() {
        return work;
    }
}
