package dev.laydown.supply;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.LongStream;

/** What it costs to bring a number of lots on one day. A lot is a whole number of order steps. */
public final class Tariff {
    private final long lot;
    private final List<Band[]> byTrips = new ArrayList<>();

    /**
     * Prices the lots for every number of trips.
     *
     * @param lot its size in ticks
     * @param trucks what one trip can bring; bands may overlap
     * @param useful the most lots that could ever be wanted on one day
     */
    Tariff(long lot, List<Band> trucks, int trips, long useful) {
        this.lot = lot;
        byTrips.add(new Band[0]);
        Band[] single = cheapest(trucks, useful);
        byTrips.add(single);
        while (byTrips.size() <= trips) {
            Band[] fewer = byTrips.get(byTrips.size() - 1);
            List<Band> options = new ArrayList<>(Arrays.asList(fewer));
            for (Band some : fewer) {
                for (Band one : single) {
                    options.add(
                            new Band(some.fewest() + one.fewest(), some.most() + one.most(), some.cost() + one.cost()));
                }
            }
            Band[] more = cheapest(options, useful);
            if (Arrays.equals(more, fewer)) {
                break;
            }
            byTrips.add(more);
        }
    }

    /** The lower envelope of the options, as bands that rise and do not overlap. */
    private static Band[] cheapest(List<Band> options, long useful) {
        long[] edges = options.stream()
                .flatMapToLong(band -> LongStream.of(band.fewest(), Math.min(band.most(), useful) + 1))
                .filter(edge -> edge <= useful + 1)
                .distinct()
                .sorted()
                .toArray();
        double[] costs = new double[edges.length];
        Arrays.fill(costs, Double.POSITIVE_INFINITY);
        for (Band band : options) {
            int first = Arrays.binarySearch(edges, band.fewest());
            for (int k = first; k >= 0 && k < edges.length && edges[k] <= band.most(); k++) {
                costs[k] = Math.min(costs[k], band.cost());
            }
        }
        List<Band> bands = new ArrayList<>();
        for (int k = 0; k + 1 < edges.length; k++) {
            int first = k;
            while (k + 2 < edges.length && Score.compare(costs[k + 1], costs[first]) == 0) {
                k++;
            }
            if (Double.isFinite(costs[first])) {
                bands.add(new Band(edges[first], edges[k + 1] - 1, costs[first]));
            }
        }
        return bands.toArray(Band[]::new);
    }

    /** The size of a lot, in ticks. */
    public long lot() {
        return lot;
    }

    /** In rising order. Not to be changed. */
    public Band[] bands(int trips) {
        return byTrips.get(Math.min(trips, byTrips.size() - 1));
    }

    /** The most lots that so many trips can bring. */
    public long most(int trips) {
        Band[] bands = bands(trips);
        return bands.length == 0 ? 0 : bands[bands.length - 1].most();
    }

    /** The most lots that so many trips can bring without passing {@code limit}. */
    public long mostUpTo(int trips, long limit) {
        long most = 0;
        for (Band band : bands(trips)) {
            if (band.fewest() <= limit) {
                most = Math.min(band.most(), limit);
            }
        }
        return most;
    }

    /** Infinite when so many trips cannot bring exactly so many lots. */
    public double cost(int trips, long lots) {
        if (lots == 0) {
            return 0;
        }
        for (Band band : bands(trips)) {
            if (lots <= band.most()) {
                return lots >= band.fewest() ? band.cost() : Double.POSITIVE_INFINITY;
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    /** The single orders, in lots and largest first, that bring so many lots at the least cost. */
    public List<Long> loads(int trips, long lots) {
        List<Long> loads = new ArrayList<>();
        long left = lots;
        for (int spare = Math.min(trips, byTrips.size() - 1); left > 0; spare--) {
            if (spare == 0) {
                throw new IllegalArgumentException("No set of trucks carries " + lots + " lots");
            }
            long load = firstLoad(spare, left);
            if (load > 0) {
                loads.add(load);
                left -= load;
            }
        }
        loads.sort(Comparator.reverseOrder());
        return loads;
    }

    private long firstLoad(int trips, long lots) {
        double target = cost(trips, lots);
        if (Score.compare(cost(trips - 1, lots), target) == 0) {
            return 0;
        }
        if (Score.compare(cost(1, lots), target) == 0) {
            return lots;
        }
        long best = 0;
        for (Band one : bands(1)) {
            for (Band rest : bands(trips - 1)) {
                long load = Math.min(one.most(), lots - rest.fewest());
                if (load >= one.fewest()
                        && lots - load <= rest.most()
                        && Score.compare(one.cost() + rest.cost(), target) == 0) {
                    best = Math.max(best, load);
                }
            }
        }
        return best;
    }
}
