package dev.laydown.supply;

import java.util.Arrays;

/**
 * Orders the materials that are not stored. Each day stands alone: its cheapest trucks that bring that day's use. They have no
 * other day to come on, so they have first call on the gate, and stored materials get what is left.
 */
public final class SameDayOrders {
    private SameDayOrders() {}

    /** Orders them all, in place, whatever stored materials want of the gate. */
    public static void claimGate(Problem problem, long[][] used, long[][] bought) {
        int[] spare = new int[problem.horizon() + 1];
        Arrays.setAll(spare, problem.deliverySlots()::gate);
        for (LoadGroup group : problem.groups()) {
            int m = group.material(0);
            long soFar = 0;
            for (int day = problem.firstDay(); !group.stored() && day < spare.length; day++) {
                int loads = Math.min(group.loads(day), spare[day]);
                long steps =
                        problem.model(m).covering(day, loads, problem.model(m).neededOnDay(day, used[m]));
                spare[day] -= group.tariff().fewestLoads(loads, steps);
                soFar += steps * group.step(0);
                bought[m][day] = soFar;
            }
        }
    }

    /** Whether a pour is short that could have more, were it not for stored trucks. {@code loads} is by group. */
    static boolean crowdedOut(Problem problem, int day, long[][] used, long[][] bought, int[] loads) {
        int stored = 0;
        int wanted = 0;
        for (LoadGroup group : problem.groups()) {
            int own = loads[group.index()];
            if (group.stored()) {
                stored += own;
            } else {
                int m = group.material(0);
                long needed = problem.model(m).neededOnDay(day, used[m]);
                wanted += needed <= Solution.on(bought[m], day)
                        ? own
                        : group.tariff()
                                .fewestLoads(
                                        group.loads(day), problem.model(m).covering(day, group.loads(day), needed));
            }
        }
        return stored > 0 && stored + wanted > problem.deliverySlots().gate(day);
    }
}
