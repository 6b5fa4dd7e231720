package dev.laydown.supply;

import org.apache.commons.numbers.core.ArithmeticUtils;

/** Picks the coarse grid for a material that is ordered in very small steps, such as kilograms or bricks. */
final class CoarseGrid {
    private static final int TRIES = 2_000;

    private CoarseGrid() {}

    /** A lot of {@code wanted} to twice as many steps that wastes least of the trucks' capacity. */
    static long choose(Tariff fine, long wanted) {
        Band[] trucks = fine.bands(1);
        if (wanted <= 1 || trucks.length == 0) {
            return 1;
        }
        long common = 0;
        for (Band truck : trucks) {
            common = ArithmeticUtils.gcd(common, truck.most());
        }
        // A lot that divides every truck wastes nothing; the smallest such lot near the wanted size is best.
        for (long parts = Math.min(common / wanted, TRIES); parts >= 1; parts--) {
            if (common % parts == 0 && common / parts <= 2 * wanted) {
                return common / parts;
            }
        }
        long best = common;
        double leastWaste = Double.POSITIVE_INFINITY;
        for (long lot = wanted; lot <= 2 * wanted; lot += 1 + wanted / TRIES) {
            double waste = 0;
            for (Band truck : trucks) {
                long load = truck.most() / lot * lot;
                waste += load < trucks[0].fewest() ? 1 : (double) (truck.most() - load) / truck.most();
            }
            if (waste < Math.min(leastWaste, trucks.length)) {
                leastWaste = waste;
                best = lot;
            }
        }
        return best;
    }
}
