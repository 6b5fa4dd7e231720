package dev.laydown.supply;

import dev.laydown.schedule.Network;
import dev.laydown.schedule.Schedule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.ArithmeticUtils;

/**
 * Bounds each load group's cost over all schedules at once.
 *
 * <p>A stored material's orders must lie in a corridor: enough for the latest schedule's safety stock, and no more than
 * fits the yard on the earliest. One delivery must also fit beside the stock that every schedule holds that day, which
 * is what forces part loads. The bound is the cheapest path through the corridor, or the cheapest set of trucks for the
 * total if that is more, with the holding cost that cannot be avoided. A material that is not stored must bring, on each
 * day, the use that no schedule takes off that day. Materials that share trucks are bounded together,
 * by their load. Where prices vary, the same path is found again with the premium of the goods, for the objective.
 */
final class Relaxation {
    private static final long MOST_STATES = 1_500_000;
    private static final int MOST_REMAINDERS = 400_000;

    /** Beyond four times so many groups, they all share the same number of states. */
    private static final double USUAL_GROUPS = 12.5;

    private static final double MOST_LOAD = 0x1p53;

    private final Problem problem;
    private final int first;
    private final int last;
    private final long[][] soonest;
    private final long[][] latest;

    /** By material and day: the least closing stock of any OK plan, and the least of it that was there the day before. */
    private final long[][] held;

    private final long[][] carried;

    /** By yard and day: the space that is left beside those least stocks. */
    private final double[][] free;

    Relaxation(Problem problem) {
        this.problem = problem;
        first = problem.firstDay();
        last = problem.horizon();
        Network network = problem.network();
        Schedule late = network.earlySchedule();
        for (int i = 0; i < network.size(); i++) {
            late.shift(i, network.finishFloat(i));
        }
        soonest = problem.use(network.earlySchedule());
        latest = problem.use(late);
        held = UnavoidableUse.ahead(problem, 0);
        carried = UnavoidableUse.ahead(problem, 1);
        YardSpace yards = problem.yards();
        free = new double[yards.count()][last + 1];
        for (int yard = 0; yard < free.length; yard++) {
            for (int day = first; day <= last; day++) {
                free[yard][day] = yards.capacity(yard, day);
                for (int m : yards.members(yard)) {
                    held[m][day] = Math.max(held[m][day], problem.model(m).stock(day, soonest[m], 0));
                    free[yard][day] -= problem.model(m).space(held[m][day]);
                }
            }
        }
    }

    LowerBound bound() {
        double cost = 0;
        double waste = 0;
        boolean impossible = Arrays.stream(free).flatMapToDouble(Arrays::stream).anyMatch(space -> space < 0);
        for (LoadGroup group : problem.groups()) {
            int m = group.material(0);
            double holding = group.stored()
                    ? group.materials().mapToDouble(this::holding).sum()
                    : 0;
            double path = group.shared()
                    ? sharedCorridor(group, false) + holding
                    : group.stored() ? corridor(m, holding, false) : sameDay(m, false);
            impossible |= Double.isInfinite(path);
            double least = Math.max(Double.isInfinite(path) ? 0 : path, trucks(group) + holding);
            cost += least;
            if (!impossible && !(group.stored() && group.prices().flat())) {
                waste += Math.max(
                        0,
                        (group.shared()
                                        ? sharedCorridor(group, true) + holding
                                        : group.stored() ? corridor(m, holding, true) : sameDay(m, true))
                                - least);
            }
        }
        return new LowerBound(cost, cost + waste, impossible);
    }

    /** Waste and premiums are known only on the days whose use is the same on every schedule. */
    private double sameDay(int m, boolean withWaste) {
        MaterialModel model = problem.model(m);
        Tariff tariff = model.fine();
        double cost = 0;
        for (int day = first + 1; day <= last; day++) {
            int loads = problem.deliverySlots().loads(m, day);
            long needed = held[m][day - 1] - placedOn(model, day);
            boolean known = withWaste && held[m][day - 1] == soonest[m][day] - latest[m][day - 1];
            long lots = known
                    ? model.covering(day, loads, needed)
                    : tariff.covering(loads, Whole.divideUp(needed, tariff.lot()));
            long left = lots * tariff.lot() - needed;
            cost += left < 0
                    ? Double.POSITIVE_INFINITY
                    : known
                            ? model.fine(day).band(loads, lots).price() + model.goodsCost(left)
                            : tariff.cost(loads, lots);
        }
        return cost;
    }

    /** Each unit is held for the safety days before its use, as far as the plan reaches back. */
    private double holding(int m) {
        MaterialModel model = problem.model(m);
        double safety = 0;
        double unavoidable = 0;
        for (int day = first; day <= last; day++) {
            safety += model.holdingCost(model.safetyStock(day, soonest[m]));
            unavoidable += model.holdingCost(held[m][day]);
        }
        return Math.max(safety, unavoidable);
    }

    /** The cheapest set of trucks that carries what is still to buy. */
    private double trucks(LoadGroup group) {
        Band[] trucks = group.tariff().bands(1);
        long steps = neededLoad(group, last, soonest);
        if (steps <= 0 || trucks.length == 0) {
            return 0;
        }
        long common = 0;
        for (Band truck : trucks) {
            common = ArithmeticUtils.gcd(common, truck.most());
        }
        Band thriftiest = group.tariff().thriftiest();
        long parts = Whole.divideUp(steps, common);
        if (parts > MOST_REMAINDERS / Math.max(1, problem.groups().size() / 50 * trucks.length)) {
            return steps * thriftiest.cost() / thriftiest.most();
        }
        double[] cheapest = new double[(int) parts + 1];
        for (int n = 1; n <= parts; n++) {
            cheapest[n] = Double.POSITIVE_INFINITY;
            for (Band truck : trucks) {
                cheapest[n] =
                        Math.min(cheapest[n], cheapest[(int) Math.max(0, n - truck.most() / common)] + truck.cost());
            }
        }
        return cheapest[(int) parts];
    }

    /** The lots of load that must have come by the day. */
    private long neededLoad(LoadGroup group, int day, long[][] used) {
        double load = 0;
        for (int k = 0; k < group.size(); k++) {
            load += (double) group.lots(k)
                    * Whole.divideUp(group.model(k).shortfall(day, used[group.material(k)], 0), group.step(k));
        }
        return (long) Math.min(load, MOST_LOAD);
    }

    /** The cheapest path's haulage, with all the spare room of each yard given to the member that it holds most load of. */
    private double sharedCorridor(LoadGroup group, boolean priced) {
        long[] low = new long[last + 1];
        long[] high = new long[last + 1];
        long[] largest = new long[last + 1];
        // Only the load is followed, so a path that has all it ever needs can do without any further truck.
        long all = IntStream.rangeClosed(first, last)
                        .mapToLong(day -> neededLoad(group, day, latest))
                        .max()
                        .orElseThrow()
                + group.tariff().most(1);
        double[] densest = new double[free.length];
        for (int k = 0; k < group.size(); k++) {
            int yard = problem.yards().of(group.material(k));
            densest[yard] =
                    Math.max(densest[yard], group.lots(k) / group.model(k).space(group.step(k)));
        }
        for (int day = first; day <= last; day++) {
            double spare = 0;
            for (int yard = 0; yard < free.length; yard++) {
                spare += densest[yard] == 0 ? 0 : densest[yard] * (Math.max(0, free[yard][day]) + 1e-12);
            }
            double bought = spare;
            double delivered = spare;
            for (int k = 0; k < group.size(); k++) {
                MaterialModel model = group.model(k);
                int m = group.material(k);
                double perTick = (double) group.lots(k) / group.step(k);
                bought += perTick * (held[m][day] - model.stock(day, soonest[m], 0));
                delivered += perTick
                        * (held[m][day]
                                - (day == first ? model.committed(day) : carried[m][day] + placedOn(model, day)));
                if (day < problem.site().firstDelivery(model.material()) && model.shortfall(day, latest[m], 0) > 0) {
                    return Double.POSITIVE_INFINITY;
                }
            }
            low[day] = Math.max(day == first ? 0 : low[day - 1], neededLoad(group, day, latest));

            high[day] = (long) Math.min(bought * (1 + 1e-12) + 1e-6, MOST_LOAD);
            largest[day] = (long) Math.min(delivered * (1 + 1e-12) + 1e-6, MOST_LOAD);
            if (high[day] < low[day]) {
                return Double.POSITIVE_INFINITY;
            }
            high[day] = Math.min(high[day], all);
        }
        long grid = coarsen(group, low, high);
        Band[][] bands = bands(group, largest, grid, priced);
        return cheapest(day -> bands[day], low, high);
    }

    /** Rounding every limit outwards onto a coarser grid only adds paths, so the bound holds. Returns the grid. */
    private long coarsen(LoadGroup group, long[] low, long[] high) {
        double states = IntStream.rangeClosed(first, last)
                .mapToDouble(day -> (double) (high[day] - low[day] + 1))
                .sum();
        double work = states * group.tariff().bands(group.mostLoads()).length / 3;
        int groups = problem.groups().size();
        long grid = (long) Math.max(
                1,
                Math.ceil(Math.max(states, work) * Math.max(Math.min(4, groups), groups / USUAL_GROUPS) / MOST_STATES));
        for (int day = first; day <= last; day++) {
            low[day] = Whole.divideUp(low[day], grid);
            high[day] = Whole.divideUp(high[day], grid);
        }
        return grid;
    }

    private Band[][] bands(LoadGroup group, long[] largest, long grid, boolean priced) {
        Band[][] bands = new Band[last + 1][];
        for (int day = first; day <= last; day++) {
            bands[day] =
                    fitting((priced ? group.tariff(day) : group.tariff()).bands(group.loads(day)), largest[day], grid);
        }
        return bands;
    }

    /** The cheapest path's haulage and holding; infinite when there is none. */
    private double corridor(int m, double leastHolding, boolean priced) {
        MaterialModel model = problem.model(m);
        long step = model.fine().lot();
        long[] low = new long[last + 1];
        long[] high = new long[last + 1];
        long[] largest = new long[last + 1];
        long all = Whole.divideUp(model.totalUse(), step) + model.fine().most(1);
        for (int day = first; day <= last; day++) {
            long room = model.fitting((free[problem.yards().of(m)][day] + model.space(held[m][day])) * (1 + 1e-12));
            low[day] = Whole.divideUp(model.shortfall(day, latest[m], 0), step);
            high[day] = Math.min(all, Math.floorDiv(room - model.stock(day, soonest[m], 0), step));
            largest[day] = Math.floorDiv(
                    room - (day == first ? model.committed(day) : carried[m][day] + placedOn(model, day)), step);
            if (high[day] < low[day]) {
                return Double.POSITIVE_INFINITY;
            }
        }
        long grid = coarsen(problem.groupOf(m), low, high);
        Band[][] bands = bands(problem.groupOf(m), largest, grid, priced);
        double haulage = cheapest(day -> bands[day], low, high) + leastHolding;
        return model.holdingCost(1) == 0
                ? haulage
                : Math.max(
                        haulage,
                        cheapest(
                                new ShortestPath.Days() {
                                    @Override
                                    public Band[] bands(int day) {
                                        return bands[day];
                                    }

                                    @Override
                                    public double holding(int day, long lots) {
                                        long leastBought = Whole.positive((lots - 1) * grid + 1) * step;
                                        return model.holdingCost(
                                                Math.max(held[m][day], model.stock(day, soonest[m], leastBought)));
                                    }
                                },
                                low,
                                high));
    }

    private static Band[] fitting(Band[] all, long largest, long grid) {
        List<Band> bands = new ArrayList<>();
        for (Band band : all) {
            if (band.fewest() <= largest) {
                bands.add(new Band(
                        band.fewest() / grid,
                        Whole.divideUp(Math.min(band.most(), largest), grid),
                        band.cost(),
                        band.loads(),
                        band.premium() - band.slope() * (double) (grid - 1),
                        band.slope() * (double) grid));
            }
        }
        return bands.toArray(Band[]::new);
    }

    private double cheapest(ShortestPath.Days days, long[] low, long[] high) {
        ShortestPath paths = new ShortestPath();
        return paths.find(days, first, last, low, high, new long[last + 1]) ? paths.cost() : Double.POSITIVE_INFINITY;
    }

    private static long placedOn(MaterialModel model, int day) {
        return model.committed(day) - model.committed(day - 1);
    }
}
