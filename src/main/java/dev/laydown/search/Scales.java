package dev.laydown.search;

import dev.laydown.supply.Draw;
import dev.laydown.supply.Pile;
import dev.laydown.supply.Supply;
import java.util.Arrays;

/** The sizes that make one set of search constants suit tonnes and bricks, dollars and won. */
final class Scales {
    /** By material: the cost of one tick on its largest truck. */
    final double[] value;
    /** By material: a typical activity's use in a day, in ticks. */
    final double[] grain;
    /** The cost of the material that fills one unit of yard space. */
    final double spaceValue;
    /** The space that a typical activity's day of use takes. */
    final double spaceGrain;
    /** The delivery cost of a typical activity's day of use: the unit of temperature. */
    final double money;
    /** The cost of a typical full truck. */
    final double truck;

    Scales(Supply supply) {
        int count = supply.materials();
        value = new double[count];
        grain = new double[count];
        int[] days = new int[count];
        for (int i = 0; i < supply.network().size(); i++) {
            for (Draw draw : supply.draws(i)) {
                days[draw.material()] += (int)
                        Arrays.stream(draw.daily()).filter(ticks -> ticks > 0).count();
            }
        }
        double[] trucks = new double[count];
        Arrays.setAll(trucks, m -> fullTruck(supply.pile(m)));
        double dearest = Arrays.stream(trucks).max().orElse(0);
        double cost = 0;
        double space = 0;
        double loads = 0;
        for (int m = 0; m < count; m++) {
            Pile pile = supply.pile(m);
            double load = (double) pile.coarse().most(1) * pile.coarse().lot();
            // A material that comes free must still matter when it runs short.
            value[m] = Math.max(trucks[m], dearest == 0 ? 1 : dearest / 10) / load;
            grain[m] = (double) pile.totalUse() / Math.max(1, days[m]);
            cost += value[m] * pile.totalUse();
            space += pile.space() * pile.totalUse();
            loads += pile.totalUse() / load;
        }
        int allDays = Math.max(1, Arrays.stream(days).sum());
        spaceValue = space == 0 ? 1 : cost / space;
        spaceGrain = space / allDays;
        money = cost == 0 ? 1 : cost / allDays;
        truck = cost == 0 ? 1 : cost / loads;
    }

    /** The largest truck's price, and one day's holding of its load. */
    private static double fullTruck(Pile pile) {
        long lots = pile.coarse().most(1);
        return pile.coarse().cost(1, lots)
                + pile.holding() * lots * pile.coarse().lot();
    }
}
