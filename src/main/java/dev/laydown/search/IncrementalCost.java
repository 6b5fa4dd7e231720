package dev.laydown.search;

import dev.laydown.supply.LoadGroup;
import dev.laydown.supply.MaterialModel;
import dev.laydown.supply.Problem;
import dev.laydown.supply.Solution;
import dev.laydown.supply.UseChange;
import dev.laydown.supply.Whole;
import dev.laydown.supply.YardSpace;
import java.util.Arrays;

/**
 * A genome's cost with a penalty on every breach of a yard, the gate or the safety stock. A change is priced on the days
 * that it touches only. Each day has its own multiple of the penalty, its pressure, which rises while it stays in breach.
 */
final class IncrementalCost {
    /** How much worse a shortage is than a safety shortfall, and an overfull yard or gate than either can become. */
    private static final double GRAVER = 8;

    final int first;
    final int last;

    /** By material and day: ticks used so far. */
    final long[][] used;

    final PenalisedHaulage haulage;

    private final Problem problem;
    private final Tuning tuning;
    private final PenaltyScales scales;
    private final Genome genome;

    /** By yard and day: the space taken less the limit, and what the open move would add to it. */
    private final double[][] excess;

    private final double[][] spaceChange;
    private final int[] spaceFrom;
    private final int[] spaceUntil;
    private double price;
    private long work;

    IncrementalCost(SearchSpace space, Genome genome) {
        this.genome = genome;
        problem = space.problem();
        tuning = space.tuning();
        scales = space.scales();
        first = problem.firstDay();
        last = problem.horizon();
        used = problem.use(genome.schedule);
        haulage = new PenalisedHaulage(space, genome);
        YardSpace yards = problem.yards();
        excess = new double[yards.count()][last + 1];
        spaceChange = new double[yards.count()][last + 1];
        spaceFrom = new int[yards.count()];
        spaceUntil = spaceFrom.clone();
        for (int day = first; day <= last; day++) {
            for (int yard = 0; yard < excess.length; yard++) {
                // Sums that are kept up to date drift by rounding, and that must not count as a breach.
                excess[yard][day] = -yards.limit(yard, day) - 1e-10;
                for (int m : yards.members(yard)) {
                    excess[yard][day] += problem.model(m).space(stock(m, day));
                }
            }
            for (LoadGroup group : problem.groups()) {
                chooseTrucks(group, day);
            }
        }
    }

    long work() {
        return work;
    }

    /** Sets what a breach costs for a day, as a multiple of the haulage of the material concerned. */
    void setPrice(double multiple) {
        price = multiple;
        haulage.setPrice(multiple * scales.dayOfUse);
    }

    private long bought(int m, int day) {
        return genome.lots[m][day] * problem.model(m).coarse().lot();
    }

    private long stock(int m, int day) {
        return problem.model(m).stock(day, used[m], bought(m, day));
    }

    /** The lots that come on the day. What is not stored follows its use. */
    private long delivered(int m, int day) {
        MaterialModel model = problem.model(m);
        return model.stored()
                ? genome.lots[m][day] - (day == first ? 0 : genome.lots[m][day - 1])
                : covering(m, day, model.neededOnDay(day, used[m]));
    }

    private long covering(int m, int day, long needed) {
        return problem.model(m).covering(day, problem.deliverySlots().loads(m, day), needed);
    }

    /** The space that the material's yard has left on the day; negative when it is overfull. */
    double spaceLeft(int m, int day) {
        return -excess[problem.yards().of(m)][day];
    }

    /** The same, if the material took none. */
    double spaceBeside(int m, int day) {
        return spaceLeft(m, day) + problem.model(m).space(stock(m, day));
    }

    /** The penalties and the cost of stock on the day, had so many ticks been bought, with so much space for them. */
    double dayCost(int m, MaterialModel model, int day, long bought, double space) {
        long stock = model.stock(day, used[m], bought);
        return lack(m, model, day, bought)
                + overfill(model.material().yard(), day, model.space(stock) - space)
                + model.holdingCost(stock)
                + (day == last ? model.surplusCost(bought) : 0);
    }

    private double lack(int m, MaterialModel model, int day, long bought) {
        long shortfall = model.shortfall(day, used[m], bought);
        return shortfall == 0 ? 0 : lack(m, day, shortfall, model.shortage(day, used[m], bought));
    }

    /** Only a lack that pressure has failed to close is weighed as the order of preference weighs it. */
    double lack(int m, int day, long shortfall, long shortage) {
        double pressure = genome.pressure[m][day];
        double grave = pressure < tuning.mostPressure() / 2
                ? 0
                : GRAVER * scales.dayOfSite * problem.model(m).weight() * shortage;
        return price * pressure * (scales.value[m] * shortfall + grave);
    }

    double overfill(int yard, int day, double over) {
        return over <= 0 ? 0 : price * scales.spaceValue[yard] * genome.yardPressure(yard)[day] * over;
    }

    /** For a material that is not stored: the day's haulage and waste, and the penalty on what cannot come. */
    private double sameDayCost(int m, int day, long needed) {
        long lots = covering(m, day, needed);
        long missing = needed - lots * problem.model(m).coarse().lot();
        return haulage.price(m, day, lots)
                + (missing > 0
                        ? lack(m, day, missing, missing)
                        : problem.model(m).goodsCost(-missing));
    }

    /** What a move of work would add. Follow it by {@link #close}. */
    double price(UseChange change) {
        double delta = 0;
        Arrays.fill(spaceFrom, last);
        Arrays.fill(spaceUntil, 0);
        for (int k = 0; k < change.count(); k++) {
            int m = change.material(k);
            delta += problem.model(m).stored() ? priceStored(m, change) : priceSameDay(m, change);
        }
        for (int yard = 0; yard < excess.length; yard++) {
            double[] over = excess[yard];
            double[] more = spaceChange[yard];
            for (int day = spaceFrom[yard]; day < spaceUntil[yard]; day++) {
                delta += overfill(yard, day, over[day] + more[day]) - overfill(yard, day, over[day]);
            }
            work += Math.max(0, spaceUntil[yard] - spaceFrom[yard]);
        }
        return delta;
    }

    /** More use so far is priced as so much less bought. */
    private double priceStored(int m, UseChange change) {
        MaterialModel model = problem.model(m);
        int yard = problem.yards().of(m);
        long[] more = change.of(m);
        long[] use = used[m];
        long[] lots = genome.lots[m];
        long lot = model.coarse().lot();
        double[] space = spaceChange[yard];
        int until = change.until(m);
        double delta = 0;
        for (int day = change.firstAffected(m); day < until; day++) {
            long bought = lots[day] * lot;
            long stock = model.stock(day, use, bought);
            space[day] += model.space(stock - more[day]) - model.space(stock);
            delta += model.holdingCost(stock - more[day]) - model.holdingCost(stock);
            long was = model.shortfall(day, use, bought);
            long now = model.shortfall(day, use, bought - more[day + model.cover()]);
            if ((was | now) != 0) {
                delta += (now == 0 ? 0 : lack(m, day, now, model.shortage(day, use, bought - more[day + 1])))
                        - lack(m, model, day, bought);
            }
        }
        spaceFrom[yard] = Math.min(spaceFrom[yard], change.firstAffected(m));
        spaceUntil[yard] = Math.max(spaceUntil[yard], until);
        work += 2L * (until - change.firstAffected(m));
        return delta;
    }

    private double priceSameDay(int m, UseChange change) {
        double delta = 0;
        for (int day = change.from(m); day <= change.until(m); day++) {
            long more = Solution.on(change.of(m), day);
            long needed = problem.model(m).neededOnDay(day, used[m]);
            delta += more == 0 ? 0 : sameDayCost(m, day, needed + more) - sameDayCost(m, day, needed);
            work += more == 0 ? 1 : 12;
        }
        return delta;
    }

    /** Keeps or drops the move that was priced last. */
    void close(UseChange change, boolean keep) {
        for (int yard = 0; yard < excess.length; yard++) {
            for (int day = spaceFrom[yard]; day < spaceUntil[yard]; day++) {
                excess[yard][day] += keep ? spaceChange[yard][day] : 0;
                spaceChange[yard][day] = 0;
            }
        }
        if (keep) {
            change.apply(used, 1);
            for (int k = 0; k < change.count(); k++) {
                int m = change.material(k);
                if (!problem.model(m).stored()) {
                    chooseTrucks(problem.groupOf(m), change.from(m), change.until(m));
                }
            }
        }
    }

    /** Chooses the group's trucks on these days anew, for what the gate now has spare. */
    void chooseTrucks(LoadGroup group, int from, int to) {
        for (int day = from; problem.deliverySlots().gateIsShared() && day <= to; day++, work += 4) {
            chooseTrucks(group, day);
        }
    }

    private void chooseTrucks(LoadGroup group, int day) {
        if (group.shared()) {
            haulage.set(group, day, delivered(group, day));
        } else {
            haulage.set(group.material(0), day, delivered(group.material(0), day));
        }
    }

    /** The steps that come on a group's shared trucks, by line. */
    private long[] delivered(LoadGroup group, int day) {
        long[] steps = new long[group.size()];
        Arrays.setAll(steps, k -> Whole.positive(delivered(group.material(k), day)));
        return steps;
    }

    /** The space that the yard has left on the day, if the group took none. */
    double spaceBeside(LoadGroup group, int yard, int day) {
        double space = -excess[yard][day];
        for (int k = 0; k < group.size(); k++) {
            int m = group.material(k);
            space += problem.yards().of(m) == yard ? group.model(k).space(stock(m, day)) : 0;
        }
        return space;
    }

    /** Sets the lots delivered so far on the day. Follow it by {@link #chooseTrucks}. */
    void setLots(int m, int day, long lots) {
        MaterialModel model = problem.model(m);
        double was = model.space(stock(m, day));
        genome.lots[m][day] = lots;
        excess[problem.yards().of(m)][day] += model.space(stock(m, day)) - was;
    }

    /** Raises the pressure on each day with a breach and eases it on the others. Returns whether there is none. */
    boolean press() {
        boolean clean = true;
        double hard = tuning.mostPressure() * GRAVER * GRAVER;
        for (int day = first; day <= last; day++) {
            for (int m = 0; m < used.length; m++) {
                clean &= press(genome.pressure[m], day, lacks(m, day), tuning.mostPressure());
            }
            for (int yard = 0; yard < excess.length; yard++) {
                clean &= press(genome.yardPressure(yard), day, excess[yard][day] > 0, hard);
            }
            clean &= press(genome.gatePressure(), day, haulage.overLimit(day), hard);
        }
        work += (long) genome.pressure.length * (last - first + 1);
        return clean;
    }

    private boolean lacks(int m, int day) {
        MaterialModel model = problem.model(m);
        return model.stored()
                ? model.shortfall(day, used[m], bought(m, day)) > 0
                : model.neededOnDay(day, used[m])
                        > delivered(m, day) * model.coarse().lot();
    }

    private boolean press(double[] pressure, int day, boolean breached, double most) {
        pressure[day] = tuning.press(pressure[day], breached, most);
        return !breached;
    }

    /** A shared truck is charged to the first member of its group. */
    private double haulage(LoadGroup group, int m, int day) {
        return !group.shared()
                ? haulage.price(m, day, delivered(m, day))
                : m == group.material(0) ? haulage.price(group, day, delivered(group, day)) : 0;
    }

    /** The haulage, the holding and all the penalties. */
    double total() {
        double total = 0;
        for (int day = first; day <= last; day++) {
            for (int yard = 0; yard < excess.length; yard++) {
                total += overfill(yard, day, excess[yard][day]);
            }
            for (int m = 0; m < used.length; m++) {
                MaterialModel model = problem.model(m);
                LoadGroup group = problem.groupOf(m);
                total += model.stored()
                        ? haulage(group, m, day) + dayCost(m, model, day, bought(m, day), Double.POSITIVE_INFINITY)
                        : sameDayCost(m, day, model.neededOnDay(day, used[m]));
            }
        }
        work += 2L * used.length * (last - first);
        return total;
    }
}
