package dev.laydown.search;

import dev.laydown.supply.Band;
import dev.laydown.supply.DeliverySlots;
import dev.laydown.supply.LoadGroup;
import dev.laydown.supply.Problem;
import dev.laydown.supply.ReferencePlan;
import dev.laydown.supply.Tariff;
import java.util.Arrays;
import java.util.function.IntFunction;

/** The trucks that a genome's deliveries take, with a price on each load over the gate limit. */
final class PenalisedHaulage {
    private final Problem problem;
    private final DeliverySlots slots;
    private final ReferencePlan reference;
    private final double[] pressure;

    /** By material and day. Shared trucks count for the first member of their group. */
    private final int[][] loads;

    /** By day: the loads that the gate could still take; negative when it is over its limit. */
    private final int[] spare;

    private double loadPrice;

    PenalisedHaulage(SearchSpace space, Genome genome) {
        problem = space.problem();
        slots = problem.deliverySlots();
        reference = space.reference();
        pressure = genome.gatePressure();
        loads = new int[problem.materials()][problem.horizon() + 1];
        spare = new int[problem.horizon() + 1];
        Arrays.setAll(spare, slots::gate);
    }

    /** Sets what a load too many costs, on a day with no pressure. */
    void setPrice(double price) {
        loadPrice = price;
    }

    /** What it would cost to bring so many lots of the material on the day, in place of what comes now. */
    double price(int m, int day, long lots) {
        Band band = choose(m, day, lots);
        return band.price()
                + penalty(m, day, band.loads())
                + reference.priceOfLots(m, day, lots, problem.model(m).coarse().lot());
    }

    /** The same for the steps of a group's lines. */
    double price(LoadGroup group, int day, long[] steps) {
        Band band = choose(group.material(0), day, group.loads(day), count -> group.band(day, count, steps));
        return band.price()
                + penalty(group.material(0), day, band.loads())
                + reference.priceOfTrucks(group, day, steps);
    }

    /** So many lots of the material now come on the day. */
    void set(int m, int day, long lots) {
        if (slots.gateIsShared()) {
            take(m, day, choose(m, day, lots));
        }
    }

    /** So many steps of the group's lines now come on the day. */
    void set(LoadGroup group, int day, long[] steps) {
        if (slots.gateIsShared()) {
            take(
                    group.material(0),
                    day,
                    choose(group.material(0), day, group.loads(day), count -> group.band(day, count, steps)));
        }
    }

    private void take(int m, int day, Band band) {
        spare[day] += loads[m][day] - band.loads();
        loads[m][day] = band.loads();
    }

    private Band choose(int m, int day, long lots) {
        Tariff tariff = problem.model(m).coarse(day);
        return choose(m, day, slots.loads(m, day), count -> tariff.band(count, lots));
    }

    /** The cheapest trucks, or fewer and dearer ones where those save the penalty. */
    private Band choose(int m, int day, int most, IntFunction<Band> inLoads) {
        Band cheapest = inLoads.apply(most);
        if (cheapest.loads() <= free(m, day)) {
            return cheapest;
        }
        Band fewer = inLoads.apply(free(m, day));
        return fewer.price() < cheapest.price() + penalty(m, day, cheapest.loads()) ? fewer : cheapest;
    }

    /** The same choices for all quantities, with their penalties in their costs. They may overlap. */
    Band[] bands(int m, int day) {
        Tariff tariff = problem.model(m).coarse(day);
        int own = slots.loads(m, day);
        int free = free(m, day);
        if (own <= free) {
            return tariff.bands(own);
        }
        Band[] within = tariff.bands(free);
        Band[] all = Arrays.copyOf(within, within.length + tariff.bands(own).length);
        int count = within.length;
        for (Band band : tariff.bands(own)) {
            if (band.loads() > free) {
                all[count++] = new Band(
                        band.fewest(),
                        band.most(),
                        band.cost() + penalty(m, day, band.loads()),
                        band.loads(),
                        band.premium(),
                        band.slope());
            }
        }
        return Arrays.copyOf(all, count);
    }

    /** The loads that the gate takes of the material with no penalty. */
    int free(int m, int day) {
        return Math.max(0, spare[day] + loads[m][day]);
    }

    double loadPrice(int day) {
        return loadPrice * pressure[day];
    }

    private double penalty(int m, int day, int taken) {
        return loadPrice(day) * Math.max(0, taken - free(m, day));
    }

    boolean overLimit(int day) {
        return spare[day] < 0;
    }
}
