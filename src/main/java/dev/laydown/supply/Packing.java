package dev.laydown.supply;

import java.util.ArrayList;
import java.util.List;

/**
 * Divides a day's lines between a group's trucks. That is bin packing, so it is a branch and bound that gives up after a
 * fixed number of tries. The same lines always give the same trucks, and allowing more trucks never gives dearer ones.
 */
final class Packing {
    /** The tries for each line of each truck. */
    private static final int TRIES = 40;

    /** The trucks that it will try beyond the number that the weight and the lines' maximums call for. */
    private static final int SPARE_TRUCKS = 2;

    private final LoadGroup group;
    private final Tariff tariff;
    private final int day;

    /** Whether the premium depends on how the lines are divided. The trucks are then chosen with it. */
    private final boolean breaks;

    private final long total;
    private final long[] left;
    private final List<long[]> loaded = new ArrayList<>();
    private List<long[]> best = List.of();
    private double least = Double.POSITIVE_INFINITY;
    private long tries;

    Packing(LoadGroup group, int day, int loads, long[] steps) {
        this.group = group;
        this.day = day;
        breaks = group.prices().breaks(day).length > 1;
        tariff = breaks ? group.tariff(day) : group.tariff();
        left = steps.clone();
        total = group.load(steps);
        int needed = fewestTrucks();
        for (int trucks = (int) Math.min(
                        loads, (long) Math.max(needed, tariff.band(loads, total).loads()) + SPARE_TRUCKS);
                trucks >= needed && Score.compare(atLeast(trucks, total), least) < 0;
                trucks--) {
            tries = (long) TRIES * steps.length * trucks;
            nextTruck(trucks, total, 0);
        }
    }

    /** {@link Tariff#IMPOSSIBLE} when it found no trucks. */
    Band band() {
        if (Double.isInfinite(least)) {
            return Tariff.IMPOSSIBLE;
        }
        double premium = 0;
        for (int k = 0; !group.prices().flat() && k < best.size(); k++) {
            premium += group.prices().premium(day, group.load(best.get(k)), best.get(k));
        }
        return new Band(total, total, breaks ? least - premium : least, best.size(), premium, 0);
    }

    List<long[]> trucks() {
        return best;
    }

    /** The trucks that the lines' maximums call for. */
    private int fewestTrucks() {
        long trucks = 0;
        for (int k = 0; k < left.length; k++) {
            trucks = Math.max(trucks, Whole.divideUp(left[k], Math.max(1, group.most(k))));
        }
        return (int) Math.min(trucks, Integer.MAX_VALUE);
    }

    private double atLeast(int trucks, long load) {
        double cheapest = Double.POSITIVE_INFINITY;
        for (Band truck : tariff.bands(1)) {
            cheapest = Math.min(cheapest, truck.cost());
        }
        return load == 0 ? 0 : Math.max(tariff.band(trucks, load).price(), fewestTrucks() * cheapest);
    }

    private void nextTruck(int trucks, long load, double cost) {
        if (load == 0) {
            if (Score.compare(cost, least) < 0) {
                least = cost;
                best = loaded.stream().map(long[]::clone).toList();
            }
            return;
        }
        double bound = cost + atLeast(trucks, load);
        if (Score.compare(bound, least) >= 0) {
            return;
        }
        // The load that the cheapest trucks would take first is tried before any other.
        Band ideal = tariff.band(trucks, load);
        long first = ideal.loads() == 1 ? load : tariff.firstTruck(ideal, load);
        Truckload truck = new Truckload(trucks, load, cost, bound);
        loaded.add(truck.steps);
        truck.fill(first, first);
        if (trucks > 1) {
            truck.fill(1, Math.min(load, tariff.most(1)));
        }
        loaded.remove(loaded.size() - 1);
    }

    /** One truck being loaded, with {@code trucks} allowed for the {@code load} that was left before it. */
    private final class Truckload {
        private final long[] steps = new long[left.length];
        private final int trucks;
        private final long load;
        private final double cost;
        private final double bound;

        Truckload(int trucks, long load, double cost, double bound) {
            this.trucks = trucks;
            this.load = load;
            this.cost = cost;
            this.bound = bound;
        }

        /** Tries the loads between these limits, as a counter would that runs down from the fullest lines. */
        void fill(long lightest, long heaviest) {
            // Backtracking within one truck may not use up the tries that the later trucks need.
            long own = (long) TRIES * steps.length;
            long on = 0;
            long passed = 0;
            int k = 0;
            boolean forward = true;
            while (k >= 0 && tries-- > 0 && own-- > 0 && Score.compare(bound, least) < 0) {
                if (k == steps.length) {
                    depart(on);
                    k--;
                    forward = false;
                    continue;
                }
                long lots = group.lots(k);
                long waiting = left[k] + steps[k];
                long limit = forward ? (heaviest - on) / lots : steps[k] - 1;
                on -= steps[k] * lots;
                passed -= forward ? 0 : waiting * lots;
                long take = largestPart(k, waiting, limit);
                forward = take >= 0 && on + take * lots + (load - passed - waiting * lots) >= lightest;
                steps[k] = forward ? take : 0;
                left[k] = waiting - steps[k];
                on += steps[k] * lots;
                passed += forward ? waiting * lots : 0;
                k += forward ? 1 : -1;
            }
            for (int line = 0; line < steps.length; line++) {
                left[line] += steps[line];
                steps[line] = 0;
            }
        }

        private void depart(long on) {
            double price = tariff.cost(1, on) + (breaks ? group.prices().premium(day, on, steps) : 0);
            if (Double.isFinite(price)) {
                nextTruck(trucks - 1, load - on, cost + price);
            }
        }

        /** The most of a line, up to the limit, that leaves the later trucks lines within its own limits; -1 for none. */
        private long largestPart(int k, long waiting, long limit) {
            long take = Math.min(Math.min(waiting, group.most(k)), limit);
            long later = Whole.divideUp(waiting - take, Math.max(1, group.most(k)));
            take = Math.min(take, waiting - later * group.fewest(k));
            take = take > 0 && take < group.fewest(k) ? 0 : take;
            return take < 0 || waiting - take > (trucks - 1) * group.most(k) ? -1 : take;
        }
    }
}
