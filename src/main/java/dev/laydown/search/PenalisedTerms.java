package dev.laydown.search;

import dev.laydown.supply.GroupTerms;
import dev.laydown.supply.LoadGroup;

/**
 * What the rest of a genome leaves to a group of shared trucks, with the genome's penalties.
 *
 * @param tolls by day: a random price on any delivery, which is the annealer's noise
 */
record PenalisedTerms(IncrementalCost costs, LoadGroup group, double[] tolls) implements GroupTerms {
    @Override
    public Aim aim() {
        return Aim.PENALISED_COST;
    }

    @Override
    public int loads(int day) {
        return group.loads(day);
    }

    @Override
    public double space(int yard, int day) {
        return costs.spaceBeside(group, yard, day);
    }

    @Override
    public int freeLoads(int day) {
        return Math.min(loads(day), costs.haulage.free(group.material(0), day));
    }

    @Override
    public double loadPrice(int day) {
        return costs.haulage.loadPrice(day);
    }

    @Override
    public double toll(int day) {
        return tolls[day];
    }

    @Override
    public double overfillPrice(int yard, int day) {
        return costs.overfill(yard, day, 1);
    }

    @Override
    public double shortfallPrice(int material, int day) {
        return costs.lack(material, day, 1, 0);
    }

    @Override
    public double shortagePrice(int material, int day) {
        return costs.lack(material, day, 0, 1);
    }
}
