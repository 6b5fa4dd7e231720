package dev.laydown.supply;

import dev.laydown.schedule.Network;
import dev.laydown.schedule.Schedule;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * A cost that no OK plan can beat, whatever the schedule.
 *
 * <p>Each material is bounded alone. Its orders must lie in a corridor: enough for the latest schedule's safety stock,
 * and no more than fits the yard on the earliest. One delivery must also fit beside the stock that every schedule holds
 * that day, which is what forces part loads. The cheapest path through the corridor, or the cheapest set of trucks for
 * the total if that is more, plus the cost of holding safety stock, is the bound.
 *
 * @param impossible whether the corridor has no path, which proves that no OK plan exists
 */
public record LowerBound(double cost, boolean impossible) {
    private static final long MOST_STATES = 1_500_000;
    private static final int MOST_REMAINDERS = 400_000;

    public static LowerBound of(Supply supply) {
        Network network = supply.network();
        Schedule late = network.earlySchedule();
        for (int i = 0; i < network.size(); i++) {
            late.shift(i, network.leeway(i));
        }
        long[][] soonest = supply.use(network.earlySchedule());
        long[][] latest = supply.use(late);
        long[][] held = UnavoidableUse.ahead(supply, 0);
        long[][] carried = UnavoidableUse.ahead(supply, 1);
        double[] taken = new double[supply.horizon() + 1];
        for (int m = 0; m < supply.materials(); m++) {
            for (int day = supply.firstDay(); day < taken.length; day++) {
                held[m][day] = Math.max(held[m][day], supply.pile(m).committed(day) - soonest[m][day]);
                taken[day] += supply.pile(m).space() * held[m][day];
            }
        }
        double cost = 0;
        boolean impossible = false;
        for (int m = 0; m < supply.materials(); m++) {
            double path = corridor(supply, m, soonest[m], latest[m], held[m], carried[m], taken);
            impossible |= Double.isInfinite(path);
            cost += Math.max(Double.isInfinite(path) ? 0 : path, trucks(supply, m));
            cost += holding(supply, m, soonest[m], held[m]);
        }
        return new LowerBound(cost, impossible);
    }

    /** Each unit is held for the safety days before its use, as far as the plan reaches back. */
    private static double holding(Supply supply, int m, long[] soonest, long[] held) {
        Pile pile = supply.pile(m);
        double safety = 0;
        double unavoidable = 0;
        for (int day = supply.firstDay(); day <= supply.horizon(); day++) {
            safety += (double) (soonest[Math.min(supply.horizon(), day + pile.cover())] - soonest[day]);
            unavoidable += (double) held[day];
        }
        return pile.holding() * Math.max(safety, unavoidable);
    }

    /** The cheapest set of trucks that carries what is still to buy. */
    private static double trucks(Supply supply, int m) {
        Pile pile = supply.pile(m);
        Band[] trucks = pile.fine().bands(1);
        long steps = Supply.divideUp(
                pile.totalUse() - pile.committed(supply.horizon()), pile.fine().lot());
        if (steps <= 0) {
            return 0;
        }
        long common = 0;
        Band thriftiest = trucks[0];
        for (Band truck : trucks) {
            common = BigInteger.valueOf(common)
                    .gcd(BigInteger.valueOf(truck.most()))
                    .longValue();
            thriftiest = truck.cost() * thriftiest.most() < thriftiest.cost() * truck.most() ? truck : thriftiest;
        }
        long loads = Supply.divideUp(steps, common);
        if (loads > MOST_REMAINDERS) {
            return steps * thriftiest.cost() / thriftiest.most();
        }
        double[] cheapest = new double[(int) loads + 1];
        for (int n = 1; n <= loads; n++) {
            cheapest[n] = Double.POSITIVE_INFINITY;
            for (Band truck : trucks) {
                int rest = (int) Math.max(0, n - truck.most() / common);
                cheapest[n] = Math.min(cheapest[n], cheapest[rest] + truck.cost());
            }
        }
        return cheapest[(int) loads];
    }

    private static double corridor(
            Supply supply, int m, long[] soonest, long[] latest, long[] held, long[] carried, double[] taken) {
        Pile pile = supply.pile(m);
        long step = pile.fine().lot();
        int first = supply.firstDay();
        int last = supply.horizon();
        long[] low = new long[last + 1];
        long[] high = new long[last + 1];
        long[] largest = new long[last + 1];
        long all = Supply.divideUp(pile.totalUse(), step) + pile.fine().most(1);
        double states = 0;
        for (int day = first; day <= last; day++) {
            double free = (supply.capacity(day) - taken[day]) + pile.space() * held[day];
            long room = (long) (pile.space() == 0 ? 1e17 : Math.min(1e17, free * (1 + 1e-12) / pile.space()));
            low[day] = Math.max(0, Supply.divideUp(supply.wanted(m, day, pile.cover(), latest), step));
            high[day] = Math.min(all, Math.floorDiv(room + supply.wanted(m, day, 0, soonest), step));
            long present = day == first ? pile.committed(day) : carried[day] + placedOn(pile, day);
            largest[day] = Math.floorDiv(room - present, step);
            if (high[day] < low[day] || room < held[day]) {
                return Double.POSITIVE_INFINITY;
            }
            states += (double) (high[day] - low[day] + 1);
        }
        // Rounding every limit outwards onto a coarser grid only adds paths, so the bound holds.
        double work = states * pile.fine().bands(pile.material().deliveriesPerDay()).length / 3;
        long grid =
                (long) Math.max(1, Math.ceil(Math.max(states, work) * Math.min(4, supply.materials()) / MOST_STATES));
        Band[][] bands = new Band[last + 1][];
        for (int day = first; day <= last; day++) {
            low[day] = Supply.divideUp(low[day], grid);
            high[day] = Supply.divideUp(high[day], grid);
            List<Band> fitting = new ArrayList<>();
            for (Band band : pile.fine().bands(pile.trips(day))) {
                if (band.fewest() <= largest[day]) {
                    long most = Supply.divideUp(Math.min(band.most(), largest[day]), grid);
                    fitting.add(new Band(band.fewest() / grid, most, band.cost()));
                }
            }
            bands[day] = fitting.toArray(Band[]::new);
        }
        CheapestPath paths = new CheapestPath();
        return paths.find(new TrucksOnly(bands), first, last, low, high, new long[last + 1])
                ? paths.cost()
                : Double.POSITIVE_INFINITY;
    }

    private static long placedOn(Pile pile, int day) {
        return pile.committed(day) - pile.committed(day - 1);
    }

    private record TrucksOnly(Band[][] byDay) implements CheapestPath.Days {
        @Override
        public Band[] bands(int day) {
            return byDay[day];
        }
    }
}
