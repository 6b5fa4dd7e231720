package dev.laydown.search;

import dev.laydown.schedule.Network;
import dev.laydown.schedule.Schedule;
import dev.laydown.supply.Draw;
import dev.laydown.supply.Supply;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The local search for a lone material: anneals the schedule, and judges every move by the cheapest orders that it
 * allows. It sweeps through the project in time order, so that each move re-solves only the days that it touches.
 */
final class Sweeper {
    private static final int REACH = 12;
    /** The first and last temperature, in trucks. */
    private static final double HOT = 0.075;

    private static final double COLD = 0.018;
    /** Stock may pass the yard by this share of a truck, at a price that rises as a multiple of its delivery cost. */
    private static final double MARGIN = 0.08;

    private static final double FIRST_PRICE = 1.3;
    private static final double LAST_PRICE = 3.5;
    /** Moves for each activity in a sweep, and the shares of them that are swaps and long jumps. */
    private static final int TRIES = 6;

    private static final double SWAP = 0.28;
    private static final double JUMP = 0.1;
    /** How many activities on a swap's partner may be, and how many days a short move may go. */
    private static final int SPAN = 12;

    private static final int FARTHEST = 8;
    /** Most moves leave the trucks as they are. This small reward, in trucks, steers those towards even use. */
    private static final double EVENNESS = 0.0018;

    private final Supply supply;
    private final Network network;
    private final Scales scales;
    private final Draft draft;
    private final Schedule schedule;
    private final Shifter shifter;
    private final OrderTables tables;
    private final long[] byStart;
    private final Dice dice;
    private final int cover;
    private final double[] daily;
    private final double[] used;
    private double cost;
    private int sweeps;

    private long work;

    Sweeper(Supply supply, Scales scales, int[] movable, Draft draft, Dice dice) {
        this.supply = supply;
        this.scales = scales;
        this.draft = draft;
        this.dice = dice;
        network = supply.network();
        schedule = draft.schedule;
        shifter = new Shifter(network, schedule, REACH);
        tables = new OrderTables(supply);
        byStart = Arrays.stream(movable).asLongStream().toArray();
        cover = supply.pile(0).cover();
        daily = new double[supply.horizon() + cover + 1];
        used = daily.clone();
        for (int i = 0; i < schedule.size(); i++) {
            add(i, schedule, 1);
        }
        accumulate(1, used.length);
    }

    /** Whether the schedule is near enough to having OK orders for this search to start from. */
    boolean ready() {
        return Double.isFinite(solve(0));
    }

    private double solve(double stage) {
        long truck = supply.pile(0).coarse().most(1);
        tables.allow(
                (int) Math.ceil(MARGIN * truck),
                Heat.between(FIRST_PRICE, LAST_PRICE, stage) * scales.truck / truck,
                draft.pressure[1]);
        return tables.solve(used);
    }

    /**
     * Cools the draft from one stage of the run to the next, until the stint is spent.
     *
     * @return the cheapest schedule with OK orders that a sweep ended on, or else the last
     */
    Schedule anneal(double from, double to, Stint stint, long workBefore) {
        Schedule best = schedule;
        double least = Double.POSITIVE_INFINITY;
        double spent = 0;
        do {
            double stage = from + (to - from) * spent;
            cost = solve(stage);
            if (sweeps++ % 2 == 0) {
                tables.press(draft.pressure[1]);
                cost = solve(stage);
            }
            sweep(scales.truck * Heat.between(HOT, COLD, stage));
            double delay = supply.delayCost() == 0
                    ? 0
                    : IntStream.range(0, schedule.size())
                                    .map(i -> network.delay(schedule, i))
                                    .sum()
                            * supply.delayCost();
            draft.energy = cost + delay;
            if (draft.energy < least) {
                tables.allow(0, 0, draft.pressure[1]);
                double valid = tables.solve(used) + delay;
                best = valid < least ? schedule.copy() : best;
                least = Math.min(least, valid);
            }
            spent = stint.spent(workBefore + work + tables.work());
        } while (spent < 1);
        return best;
    }

    private void sweep(double temperature) {
        for (int k = 0; k < byStart.length; k++) {
            byStart[k] = (long) schedule.begin((int) byStart[k]) << Integer.SIZE | (int) byStart[k];
        }
        Arrays.sort(byStart);
        for (int k = 0; k < byStart.length; k++) {
            for (int attempt = 0; attempt < TRIES; attempt++) {
                work += 30;
                if (propose(k)) {
                    judge(Heat.tolerance(temperature, dice));
                }
            }
        }
    }

    private boolean propose(int k) {
        int i = (int) byStart[k];
        double kind = dice.share();
        if (kind < SWAP) {
            int other = (int) byStart[Math.min(byStart.length - 1, k + 1 + dice.below(1 + dice.below(SPAN)))];
            int there = dice.below(2) == 0
                    ? schedule.begin(other) - schedule.begin(i)
                    : schedule.end(other) - schedule.end(i);
            int back = dice.below(2) == 0
                    ? schedule.begin(i) - schedule.begin(other)
                    : schedule.end(i) - schedule.end(other);
            return shifter.shift(i, there) && shifter.shift(other, back);
        }
        if (network.mayPause(i) && dice.below(3) == 0) {
            return shifter.repause(i, dice);
        }
        if (kind < SWAP + JUMP) {
            return shifter.shift(i, dice.below(network.leeway(i) + 1) - network.delay(schedule, i));
        }
        int far = 1 + dice.below(1 + dice.below(FARTHEST));
        return shifter.shift(i, dice.below(2) == 0 ? far : -far);
    }

    private void judge(double tolerance) {
        Schedule before = shifter.before();
        int from = supply.horizon();
        int to = 0;
        int delay = 0;
        for (int k = 0; k < shifter.count(); k++) {
            int i = shifter.moved(k);
            delay += schedule.end(i) - before.end(i);
            if (supply.draws(i).length > 0) {
                from = Math.min(from, Math.min(before.workDay(i, 1), schedule.workDay(i, 1)));
                to = Math.max(to, Math.max(before.end(i), schedule.end(i)));
            }
        }
        int start = Math.max(supply.firstDay(), from - cover);
        double was = squares(start, to);
        moveUse(before, schedule, from, to);
        double extra = EVENNESS * scales.truck * (squares(start, to) - was) / (scales.grain[0] * scales.grain[0]);
        double next = tables.price(used, start, to);
        if (next - cost + extra + delay * supply.delayCost() <= tolerance) {
            tables.keep(start, to);
            shifter.keep();
            cost = next;
        } else {
            moveUse(schedule, before, from, to);
            shifter.undo();
        }
    }

    private double squares(int from, int to) {
        double sum = 0;
        for (int day = from; day < to; day++) {
            double safety = used[day + cover] - used[day];
            sum += safety * safety;
        }
        return sum;
    }

    private void moveUse(Schedule was, Schedule now, int from, int to) {
        for (int k = 0; k < shifter.count(); k++) {
            add(shifter.moved(k), was, -1);
            add(shifter.moved(k), now, 1);
        }
        accumulate(from, to);
    }

    private void add(int activity, Schedule where, int sign) {
        for (Draw draw : supply.draws(activity)) {
            long[] ticks = draw.daily();
            for (int k = 0; k < ticks.length; k++) {
                daily[where.workDay(activity, k + 1)] += (double) (sign * ticks[k]);
            }
            work += 4 + ticks.length;
        }
    }

    private void accumulate(int from, int until) {
        for (int day = from; day < until; day++) {
            used[day] = used[day - 1] + daily[day];
        }
        work += until - from;
    }
}
