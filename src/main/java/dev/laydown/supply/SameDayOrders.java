package dev.laydown.supply;

import java.util.List;

/** Orders the materials that are not stored. Each day stands alone: its cheapest trucks that bring that day's use. */
final class SameDayOrders {
    private SameDayOrders() {}

    /**
     * Orders the material between two days, in place. Later deliveries stay as they are.
     *
     * @param loads the most on each day
     */
    static void solve(Problem problem, int m, long[][] used, long[][] bought, int[] loads, int from, int to) {
        MaterialModel model = problem.model(m);
        long[] daily = new long[problem.horizon() + 1];
        for (int day = from; day < daily.length; day++) {
            long needed = model.neededOnDay(day, used[m]);
            daily[day] = day > to
                    ? Solution.on(bought[m], day)
                    : needed <= 0 ? 0 : model.fine().lot() * model.covering(loads[day], needed);
        }
        for (int day = from; day < daily.length; day++) {
            bought[m][day] = (day == 0 ? 0 : bought[m][day - 1]) + daily[day];
        }
    }

    /** Orders them all as if no stored material wanted the gate, since they have no other day to come on. */
    static void claimGate(Problem problem, long[][] used, long[][] bought) {
        List<LoadGroup> unstored =
                problem.groups().stream().filter(group -> !group.stored()).toList();
        if (!unstored.isEmpty()) {
            Occupancy gate =
                    new Occupancy(problem, used, bought, problem.nothing(), problem.firstDay(), problem.horizon());
            for (LoadGroup group : unstored) {
                solve(
                        problem,
                        group.material(0),
                        used,
                        bought,
                        gate.lift(group),
                        problem.firstDay(),
                        problem.horizon());
                gate.putBack(group);
            }
        }
    }
}
