package dev.laydown.search;

import dev.laydown.supply.Demand;
import dev.laydown.supply.LoadGroup;
import dev.laydown.supply.MaterialModel;
import dev.laydown.supply.Problem;
import dev.laydown.supply.Tariff;
import java.util.Arrays;

/** The typical sizes of one site, which let one {@link Tuning} suit tonnes and bricks, dollars and won. */
final class PenaltyScales {
    /** By material: the cost of one tick on the largest truck that fits the yard. */
    final double[] value;

    /** By material: a typical activity's use in a day, in ticks. */
    final double[] grain;

    /** By yard: the cost of the material that would fill it. */
    final double[] spaceValue;

    /** The haulage of a typical activity's day of use. */
    final double dayOfUse;

    /** The haulage of a day's use of a typical material, by all activities. */
    final double dayOfSite;

    /** The cost of a typical full truck. */
    final double truck;

    PenaltyScales(Problem problem) {
        int count = problem.materials();
        value = new double[count];
        grain = new double[count];
        int[] days = new int[count];
        for (int i = 0; i < problem.network().size(); i++) {
            for (Demand demand : problem.demands(i)) {
                days[demand.material()] += (int)
                        Arrays.stream(demand.daily()).filter(ticks -> ticks > 0).count();
            }
        }
        double[] trucks = new double[count];
        Arrays.setAll(trucks, m -> fullTruck(problem, m));
        double dearest = Arrays.stream(trucks).max().orElse(0);
        double[] haulage = new double[count];
        double loads = 0;
        double siteDays = 0;
        for (int m = 0; m < count; m++) {
            MaterialModel model = problem.model(m);
            double load = fullLoad(problem, m);
            // A material that comes free must still matter when it runs short.
            value[m] = Math.max(trucks[m], dearest == 0 ? 1 : dearest / 10) / load;
            grain[m] = (double) model.totalUse() / Math.max(1, days[m]);
            haulage[m] = value[m] * model.totalUse();
            loads += model.totalUse() / load;
            siteDays += model.weight() * model.totalUse();
        }
        double all = Arrays.stream(haulage).sum();
        dayOfUse = all == 0 ? 1 : all / Arrays.stream(days).sum();
        dayOfSite = all == 0 ? 1 : all / siteDays;
        truck = all == 0 ? 1 : all / loads;
        spaceValue = new double[problem.yards().count()];

        for (int yard = 0; yard < spaceValue.length; yard++) {
            int[] members = problem.yards().members(yard);
            double space = Arrays.stream(members)
                    .mapToDouble(m -> problem.model(m).space(problem.model(m).totalUse()))
                    .sum();
            spaceValue[yard] = space == 0
                    ? 1
                    : Arrays.stream(members).mapToDouble(m -> haulage[m]).sum() / space;
        }
    }

    /** The ticks of the material that would fill its largest truck. */
    private static double fullLoad(Problem problem, int m) {
        LoadGroup group = problem.groupOf(m);
        Tariff own = problem.model(m).coarse();
        return group.shared()
                ? (double) Math.max(1, group.tariff().most(1)) / group.lots(group.line(m)) * own.lot()
                : (double) own.most(1) * own.lot();
    }

    /** The largest truck's price, and one day's holding of its load. */
    private static double fullTruck(Problem problem, int m) {
        Tariff tariff = problem.groupOf(m).shared()
                ? problem.groupOf(m).tariff()
                : problem.model(m).coarse();
        return tariff.cost(1, tariff.most(1)) + problem.model(m).holdingCost((long) fullLoad(problem, m));
    }
}
