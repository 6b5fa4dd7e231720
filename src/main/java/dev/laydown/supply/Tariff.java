package dev.laydown.supply;

import dev.laydown.model.OrderSizes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** What it costs to bring a number of lots on one day, in at most so many loads. A lot is a whole number of order steps. */
public final class Tariff {
    /** Bringing nothing. */
    public static final Band NOTHING = new Band(0, 0, 0, 0);

    /** What no set of trucks can bring. */
    public static final Band IMPOSSIBLE = new Band(0, 0, Double.POSITIVE_INFINITY, 0);

    /** The bands that all materials' tariffs may hold together, and one day's. Trucks of many odd sizes make very many. */
    private static final int MOST_BANDS = 2_000_000;

    private static final int MOST_BANDS_A_DAY = 2_000;

    private static final double ROUNDING = 1e-10;

    /**
     * What is to be priced.
     *
     * @param trucks each size, with its limits in order steps
     * @param tariffs how many such tariffs the site has
     */
    record Terms(List<Band> trucks, int mostLoads, int tariffs) {}

    private final long lot;
    private final boolean complete;
    private final Band[][] byLoads;

    /** The highest of the trucks' least loads, in lots. */
    private final long highestMinimum;

    private final long usefulSteps;

    /**
     * Prices the lots for every number of loads.
     *
     * @param step the order step, in ticks
     * @param usefulSteps the most that could ever be wanted on one day. A truck that carries more counts as carrying that
     */
    Tariff(Terms terms, long step, long stepsInLot, long usefulSteps) {
        lot = step * stepsInLot;
        this.usefulSteps = usefulSteps;
        List<Band> trucks = terms.trucks().stream()
                .map(truck -> new Band(
                        Whole.divideUp(truck.fewest(), stepsInLot),
                        truck.most() / stepsInLot,
                        truck.cost(),
                        1,
                        0,
                        truck.slope() * (double) stepsInLot))
                .filter(truck -> truck.fewest() <= truck.most())
                .toList();
        highestMinimum = highestMinimum(trucks);
        long useful = Math.max(highestMinimum, Whole.divideUp(usefulSteps, stepsInLot));
        Band[] single = Envelope.of(trucks, useful);
        List<Band[]> all = new ArrayList<>(List.of(new Band[0], single));
        long spare = MOST_BANDS / terms.tariffs();
        boolean whole = true;
        while (all.size() <= terms.mostLoads()) {
            Band[] fewer = all.get(all.size() - 1);
            spare -= (long) fewer.length * Math.max(1, single.length / 3);
            if (spare < 0 || fewer.length > MOST_BANDS_A_DAY) {
                whole = false;
                break;
            }
            List<Band> options = new ArrayList<>(Arrays.asList(fewer));
            for (Band some : fewer) {
                for (Band one : single) {
                    some.plus(one, options::add);
                }
            }
            Band[] more = Envelope.of(options, useful);
            if (Arrays.equals(more, fewer)) {
                break;
            }
            all.add(more);
        }
        byLoads = all.toArray(Band[][]::new);
        complete = whole;
    }

    private Tariff(Tariff other, int mostLoads) {
        lot = other.lot;
        usefulSteps = other.usefulSteps;
        highestMinimum = other.highestMinimum;
        byLoads = Arrays.copyOf(other.byLoads, Math.min(other.byLoads.length, mostLoads + 1));
        complete = false;
    }

    /** With no more loads on a day than the other tariffs price. */
    Tariff within(Tariff... others) {
        Tariff least = this;
        for (Tariff other : others) {
            least = other.complete ? least : new Tariff(least, other.byLoads.length - 1);
        }
        return least;
    }

    /**
     * By period of the prices: this tariff, which was made from these terms and this step, with the premium of the goods.
     *
     * @param lots by line: what one order step takes of a truck
     */
    Tariff[] priced(Terms terms, PriceList prices, long[] lots, long step) {
        return IntStream.range(0, prices.periods())
                .mapToObj(period -> new Tariff(
                        new Terms(
                                prices.on(terms.trucks(), period, lots),
                                terms.mostLoads(),
                                terms.tariffs() * prices.periods()),
                        step,
                        lot / step,
                        Math.max(usefulSteps, highestMinimum * (lot / step))))
                .toArray(Tariff[]::new);
    }

    /** False if it stops short of the loads that a day allows, as they combine in too many ways. Then it proves nothing. */
    boolean complete() {
        return complete;
    }

    /** The trucks that a material can have to itself, with their limits in order steps. */
    static List<Band> trucks(OrderSizes sizes) {
        return sizes.trucks().stream()
                .map(truck -> new Band(
                        sizes.fewestSteps(truck),
                        sizes.mostSteps(truck),
                        truck.cost().doubleValue(),
                        1))
                .filter(truck -> truck.fewest() <= truck.most())
                .toList();
    }

    static long highestMinimum(List<Band> trucks) {
        return trucks.stream().mapToLong(Band::fewest).max().orElse(0);
    }

    long highestMinimum() {
        return highestMinimum;
    }

    /** The size of a lot, in ticks. */
    public long lot() {
        return lot;
    }

    /** In rising order. Not to be changed. */
    public Band[] bands(int loads) {
        return byLoads[Math.min(loads, byLoads.length - 1)];
    }

    /** The truck with the least cost for each lot when it is full, or {@link #NOTHING} if there is none. */
    public Band thriftiest() {
        Band best = NOTHING;
        for (Band truck : bands(1)) {
            best = best.most() == 0 || truck.cost() * best.most() < best.cost() * truck.most() ? truck : best;
        }
        return best;
    }

    /** The most lots that so many loads can bring. */
    public long most(int loads) {
        Band[] bands = bands(loads);
        return bands.length == 0 ? 0 : bands[bands.length - 1].most();
    }

    /** The most lots that so many loads can bring without passing {@code limit}. */
    public long mostUpTo(int loads, long limit) {
        Band[] bands = bands(loads);
        int b = firstReaching(bands, limit);
        return b < bands.length && bands[b].fewest() <= limit ? limit : b == 0 ? 0 : bands[b - 1].most();
    }

    /** The cheapest way to bring exactly so many lots. */
    public Band band(int loads, long lots) {
        if (lots == 0) {
            return NOTHING;
        }
        Band band = holding(bands(loads), lots);
        return band.slope() == 0 ? band : band.between(lots, lots);
    }

    static Band holding(Band[] bands, long lots) {
        int b = firstReaching(bands, lots);
        return b < bands.length && lots >= bands[b].fewest() ? bands[b] : IMPOSSIBLE;
    }

    private static int firstReaching(Band[] bands, long lots) {
        int low = 0;
        int high = bands.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (bands[middle].most() < lots) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The haulage. Infinite when so many loads cannot bring exactly so many lots. */
    public double cost(int loads, long lots) {
        return band(loads, lots).cost();
    }

    /** The lots to order so as to have {@code needed} at the least haulage. */
    public long covering(int loads, long needed) {
        return covering(loads, needed, 0);
    }

    /** The same, where each lot that is left over has a price too. Of equals the least, and failing any all that can come. */
    long covering(int loads, long needed, double priceOfLot) {
        if (needed <= 0) {
            return 0;
        }
        Band[] bands = bands(loads);
        long lots = most(loads);
        double least = Double.POSITIVE_INFINITY;
        // With a whole minimum order left over, one truck could stay away.
        for (int b = firstReaching(bands, needed);
                b < bands.length && bands[b].fewest() < needed + highestMinimum;
                b++) {
            double cost = bands[b].price(Math.max(needed, bands[b].fewest()))
                    + priceOfLot * Whole.positive(bands[b].fewest() - needed);
            if (Score.compare(cost, least) < 0) {
                least = cost;
                lots = Math.max(needed, bands[b].fewest());
            }
        }
        return lots;
    }

    /** The fewest loads, of at most so many, that carry the lots; all that are of use if none do. */
    public int fewestLoads(int loads, long lots) {
        long truck = most(1);
        int fewest = truck == 0 ? 0 : (int) Math.min(loads, Whole.divideUp(Math.max(0, lots), truck));
        // The largest trucks may have a Minimum load that the lots do not reach.
        while (fewest < loads && truck > 0 && Double.isInfinite(cost(fewest, lots))) {
            fewest++;
        }
        return fewest;
    }

    /** The single trucks, in lots and largest first, that bring so many lots at the least cost. */
    public List<Long> split(int loads, long lots) {
        List<Long> trucks = new ArrayList<>();
        long left = lots;
        for (int spare = loads; left > 0; ) {
            Band all = band(spare, left);
            spare = all.loads() - 1;
            long first = spare == 0 ? left : firstTruck(all, left);
            trucks.add(first);
            left -= first;
        }
        trucks.sort(Comparator.reverseOrder());
        return trucks;
    }

    /** The lots on the largest truck of the band's loads. */
    long firstTruck(Band all, long lots) {
        long best = 0;
        Band[] others = bands(Math.max(0, all.loads() - 1));
        for (Band one : bands(1)) {
            for (int b = firstReaching(others, lots - one.most());
                    b < others.length && others[b].fewest() <= lots - one.fewest();
                    b++) {
                Band rest = others[b];
                long most = Math.min(one.most(), lots - rest.fewest());
                long least = Math.max(one.fewest(), lots - rest.most());
                long load = one.slope() <= rest.slope() ? most : least;
                if (least <= most
                        && Math.abs(one.price(load) + rest.price(lots - load) - all.price(lots))
                                <= ROUNDING * all.price(lots)) {
                    best = Math.max(best, load);
                }
            }
        }
        if (best == 0) {
            throw new IllegalArgumentException("No set of trucks carries " + lots + " lots");
        }
        return best;
    }
}
