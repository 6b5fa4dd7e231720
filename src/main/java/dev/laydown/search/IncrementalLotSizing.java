package dev.laydown.search;

import dev.laydown.supply.Band;
import dev.laydown.supply.LotSizing;
import dev.laydown.supply.MaterialModel;
import dev.laydown.supply.Problem;
import dev.laydown.supply.Tariff;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The cheapest orders for a lone material, kept as two tables: the cost of reaching each stock level on each day, and
 * the cost of going on from it. A change of use is priced by re-solving only the days between the two.
 *
 * <p>For speed, a delivery is either a full truck or comes when stock is at its least. That rarely costs anything,
 * and {@link LotSizing} has the last word. Allocates nothing after construction.
 */
final class IncrementalLotSizing {
    private static final int UNREACHED = 1_000_000_000;
    private static final double ALL_POINTS = 2e8;
    private static final int WIDEST = 400;

    private final MaterialModel model;
    private final int first;
    private final int last;
    private final int stride;
    private final double perLot;
    private final double unit;
    private final double lotHolding;

    /** By day: the ticks that the yard holds. */
    private final long[] room;
    /** By day: each band's fewest lots, most lots and points. */
    private final int[][] bands;

    private final Rows forward;
    private final Rows trial;
    private final int[] backward;
    private int forwardUntil;
    private int backwardFrom;
    private int margin;
    private final int[] overflowPoints;
    private long work;

    /** Each day's corridor and a cost for each state in it. Days are stored one on, so that day -1 has a row. */
    private final class Rows {
        final int[] low = new int[last + 2];
        final int[] width = new int[last + 2];
        final int[] fitting = new int[last + 2];
        final int[] held = new int[last + 2];
        final int[] cost = new int[(last + 2) * stride];

        void take(Rows other, int from, int to) {
            for (int row = from; row <= to; row++) {
                low[row] = other.low[row];
                width[row] = other.width[row];
                fitting[row] = other.fitting[row];
                held[row] = other.held[row];
                System.arraycopy(other.cost, row * stride, cost, row * stride, width[row]);
            }
        }
    }

    IncrementalLotSizing(Problem problem) {
        model = problem.model(0);
        first = problem.firstDay();
        last = problem.horizon();
        Tariff tariff = model.coarse();
        int loads = problem.deliverySlots().mostLoads(0);
        perLot = 1.0 / tariff.lot();
        stride = (int) Math.min(WIDEST, 3 * tariff.most(loads));
        double dearest =
                Arrays.stream(tariff.bands(loads)).mapToDouble(Band::cost).max().orElse(0);
        double holding = model.holdingCost(tariff.lot());
        unit = ALL_POINTS / (last + 1) / Math.max(1e-9, dearest + holding * (stride + model.totalUse() * perLot));
        lotHolding = holding * unit;
        overflowPoints = new int[last + 2];
        room = new long[last + 1];
        Arrays.setAll(
                room, day -> model.fitting(problem.yards().limit(problem.yards().of(0), day)));
        bands = new int[last + 1][];
        Arrays.setAll(
                bands,
                day -> day > 0
                                && problem.deliverySlots().loads(0, day)
                                        == problem.deliverySlots().loads(0, day - 1)
                        ? bands[day - 1]
                        : flat(tariff.bands(problem.deliverySlots().loads(0, day))));
        forward = new Rows();
        trial = new Rows();
        backward = new int[(last + 2) * stride];
        forward.width[first] = 1;
    }

    private int[] flat(Band[] all) {
        return Arrays.stream(all)
                .flatMapToInt(band -> IntStream.of((int) band.fewest(), (int) band.most(), (int) (band.cost() * unit)))
                .toArray();
    }

    long work() {
        return work;
    }

    /** From now on, stock may pass the yard's capacity by so many lots, each at this price times the day's pressure. */
    void allow(int lots, double price, double[] pressure) {
        margin = lots;
        double most = ALL_POINTS / (last + 1) / Math.max(1, lots);
        for (int day = first; day <= last; day++) {
            overflowPoints[day + 1] = (int) Math.min(most, price * pressure[day] * unit);
        }
    }

    /** Raises the pressure on each day on which the cheapest orders overfill the yard. Call just after solving. */
    void press(double[] pressure, Tuning tuning) {
        for (; backwardFrom > first + 1; backwardFrom--) {
            retreat(backwardFrom);
        }
        for (int row = first + 1; row <= last + 1; row++) {
            boolean breached = least(forward, row, forward.fitting[row]) > least(forward, row, stride);
            pressure[row - 1] = tuning.press(pressure[row - 1], breached, tuning.mostPressure());
        }
    }

    /** The cheapest path through one of the row's first so many states. */
    private int least(Rows rows, int row, int states) {
        int least = UNREACHED;
        for (int at = row * stride, end = at + Math.min(states, rows.width[row]); at < end; at++) {
            least = Math.min(least, rows.cost[at] + backward[at]);
        }
        return least;
    }

    /** Starts afresh, and returns the cost of the cheapest orders; infinite when there are none. */
    double solve(long[] used) {
        forwardUntil = first;
        backwardFrom = last + 1;
        Arrays.fill(backward, backwardFrom * stride, backward.length, 0);
        double cost = price(used, first, last);
        if (Double.isFinite(cost)) {
            keep(first, last);
        }
        return cost;
    }

    /** The cost if the ticks used so far were these. They differ from those kept only from one day to before another. */
    double price(long[] used, int from, int to) {
        if (!fit(used, from, to)) {
            return Double.POSITIVE_INFINITY;
        }
        for (; forwardUntil < from; forwardUntil++) {
            advance(forward, forward, forwardUntil + 1);
        }
        for (; backwardFrom > to + 1; backwardFrom--) {
            retreat(backwardFrom);
        }
        for (int row = from + 1; row <= to + 1; row++) {
            advance(row == from + 1 ? forward : trial, trial, row);
        }
        int least = least(trial, to + 1, stride);
        return least >= UNREACHED ? Double.POSITIVE_INFINITY : least / unit;
    }

    /** Keeps the change that was priced last. */
    void keep(int from, int to) {
        forward.take(trial, from + 1, to + 1);
        forwardUntil = to + 1;
        backwardFrom = to + 1;
        work += 6L * (to - from);
    }

    /** Sets the trial's corridor: from the safety stock to a little over the yard. Returns false if a day has none. */
    private boolean fit(long[] used, int from, int to) {
        for (int day = from; day <= to; day++) {
            work += 4;
            long stock = model.stock(day, used, 0);
            int low = (int) Math.ceil(model.shortfall(day, used, 0) * perLot - 1e-9);
            int fitting =
                    (int) Math.floor(Math.min(stride + (double) low, (room[day] - stock) * perLot + 1e-9)) - low + 1;
            if (fitting + margin <= 0) {
                return false;
            }
            trial.low[day + 1] = low;
            trial.fitting[day + 1] = fitting;
            trial.width[day + 1] = Math.min(stride, fitting + margin);
            trial.held[day + 1] = (int) (lotHolding * (low + stock * perLot));
        }
        return true;
    }

    private void advance(Rows before, Rows now, int row) {
        int[] was = before.cost;
        int[] cost = now.cost;
        int from = (row - 1) * stride;
        int at = row * stride;
        int known = before.width[row - 1];
        int width = now.width[row];
        int shift = now.low[row] - before.low[row - 1];
        for (int j = 0; j < width; j++) {
            int i = j + shift;
            cost[at + j] = i >= 0 && i < known ? was[from + i] : UNREACHED;
        }
        int[] trucks = bands[row - 1];
        for (int b = 0; b < trucks.length; b += 3) {
            int full = trucks[b + 1] - shift;
            int points = trucks[b + 2];
            for (int j = Math.max(0, trucks[b] - shift), end = Math.min(width, full + known); j < end; j++) {
                cost[at + j] = Math.min(cost[at + j], was[from + Math.max(0, j - full)] + points);
            }
        }
        charge(now, row, cost, at);
        work += 8 + trucks.length + 2L * width;
    }

    /** Adds the day's holding and overflow to a row of costs. */
    private void charge(Rows rows, int row, int[] cost, int at) {
        int width = rows.width[row];
        int fitting = rows.fitting[row];
        for (int j = lotHolding > 0 ? 0 : Math.max(0, fitting); j < width; j++) {
            int points = rows.held[row] + (int) (lotHolding * j) + Math.max(0, j - fitting + 1) * overflowPoints[row];
            cost[at + j] = Math.min(UNREACHED, cost[at + j] + points);
        }
    }

    /** Fills the backward row before this one. Row 0 of the trial serves as scratch space. */
    private void retreat(int row) {
        int[] next = trial.cost;
        int ahead = forward.width[row];
        System.arraycopy(backward, row * stride, next, 0, ahead);
        charge(forward, row, next, 0);
        int at = (row - 1) * stride;
        int width = forward.width[row - 1];
        int shift = forward.low[row] - forward.low[row - 1];
        for (int i = 0; i < width; i++) {
            int j = i - shift;
            backward[at + i] = j >= 0 && j < ahead ? next[j] : UNREACHED;
        }
        int[] trucks = bands[row - 1];
        for (int b = 0; b < trucks.length; b += 3) {
            int full = trucks[b + 1] - shift;
            for (int j = Math.max(0, trucks[b] - shift), end = Math.min(ahead, full + width); j < end; j++) {
                int i = at + Math.max(0, j - full);
                backward[i] = Math.min(backward[i], next[j] + trucks[b + 2]);
            }
        }
        work += 8 + trucks.length + 2L * width;
    }
}
