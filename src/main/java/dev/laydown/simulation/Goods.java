package dev.laydown.simulation;

import dev.laydown.model.Exact;
import dev.laydown.model.Material;
import dev.laydown.model.OrderSizes;
import dev.laydown.model.Site;

/**
 * One material, in the numbers that a run counts in.
 *
 * @param index on the site
 * @param least the smallest line of an order, and {@code most} the largest. Both are whole steps
 * @param cover the days of use that the plan as written must hold
 */
record Goods(
        int index,
        boolean stored,
        int yard,
        double stock,
        double space,
        double holdingCost,
        double step,
        double least,
        double most,
        double loadPerUnit,
        int leadTime,
        int cover) {

    /** Quantities are summed in doubles, and so much of an order step is rounding. */
    static final double ROUNDING = 1e-7;

    static Goods of(Site site, int index) {
        Material material = site.materials().get(index);
        OrderSizes sizes = material.sizes();
        double step = sizes.step().doubleValue();
        return new Goods(
                index,
                material.stored(),
                material.yard(),
                material.stock().doubleValue(),
                material.space().doubleValue(),
                material.holdingCost().doubleValue(),
                step,
                step * (double) sizes.fewestSteps(),
                step * Exact.floor(sizes.maximum().divide(sizes.step())).doubleValue(),
                sizes.loadPerUnit().doubleValue(),
                material.leadTime(),
                material.cover());
    }

    /** Whether the first quantity is more than the second, by more than rounding. */
    boolean exceeds(double quantity, double other) {
        return quantity - other > ROUNDING * step;
    }

    double roundedUp(double quantity) {
        return step * Math.ceil(quantity / step - ROUNDING);
    }

    double roundedDown(double quantity) {
        return step * Math.floor(quantity / step + ROUNDING);
    }
}
