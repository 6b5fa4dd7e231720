package dev.laydown.simulation;

import dev.laydown.supply.Band;
import dev.laydown.supply.LoadGroup;

/** What one truck carries: the order steps of each member of its group, which are 0 for those that have no line. */
final class Load {
    final LoadGroup group;
    final double[] steps;
    /** In the group's lots. */
    final double size;
    /** Whether one of the group's trucks takes it. A placed order may be of any size. */
    final boolean listed;

    final double price;

    Load(LoadGroup group, double[] steps) {
        this.group = group;
        this.steps = steps;
        double lots = 0;
        for (int k = 0; k < steps.length; k++) {
            lots += steps[k] * (double) group.lots(k);
        }
        size = lots;
        double tariff = group.tariff().cost(1, (long) SimulatedProject.roundedUp(lots));
        listed = Double.isFinite(tariff);
        price = listed ? tariff : leastHaulage(group, lots);
    }

    /** The haulage of one lot on the group's thriftiest truck. */
    static double bestRate(LoadGroup group) {
        Band truck = group.tariff().thriftiest();
        return truck.cost() / (double) Math.max(1, truck.most());
    }

    /** Of so many lots, which may take many trucks or part of one. */
    static double leastHaulage(LoadGroup group, double lots) {
        Band[] trucks = group.tariff().bands(1);
        return trucks.length == 0 ? 0 : Math.max(trucks[0].cost(), bestRate(group) * lots);
    }

    /** What its goods cost above their lowest prices, if it is ordered for the day. */
    double premium(int day) {
        double premium = 0;
        double[] each = group.prices().premiums(day, size + SimulatedProject.ROUNDING);
        for (int k = 0; k < steps.length; k++) {
            premium += each[k] * steps[k];
        }
        return premium;
    }

    /** The share of the yard that it takes. */
    double space(SimulatedProject project, int yard) {
        double space = 0;
        for (int k = 0; k < steps.length; k++) {
            int m = group.material(k);
            space += project.yard[m] == yard ? steps[k] * project.space[m] : 0;
        }
        return space;
    }
}
