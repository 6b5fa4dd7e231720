package dev.laydown.supply;

import java.util.Arrays;

/**
 * Dynamic programming over the lots delivered so far. Each day's best predecessor in a band comes from a sliding-window
 * minimum, so a day costs (states × bands). Paths rank by shortage, shortfall, cost, then the latest deliveries. One
 * instance serves one thread and reuses its tables.
 */
final class ShortestPath {
    /** What each day offers and charges. {@code lots} is the number delivered so far. */
    interface Days {
        Band[] bands(int day);

        default double shortage(int day, long lots) {
            return 0;
        }

        default double shortfall(int day, long lots) {
            return 0;
        }

        default double holding(int day, long lots) {
            return 0;
        }

        /** The most lots that any delivery on the day may lead to. */
        default long freshUpTo(int day) {
            return Long.MAX_VALUE;
        }

        /** The largest delivery that may pass that limit, after so many lots. */
        default long mostFresh(int day, long lots) {
            return 0;
        }

        /** False when cost is to play no part, so that the path with the latest deliveries wins. */
        default boolean priced() {
            return true;
        }

        /** The day's delivery that escapes the change price. */
        default long kept(int day) {
            return 0;
        }

        default double changePrice(int day) {
            return 0;
        }
    }

    private static final double UNREACHED = Double.POSITIVE_INFINITY;

    private static final class Layer {
        double[] shortage = {};
        double[] shortfall = {};
        double[] cost = {};
        double[] earliness = {};
        long low;
        int size;

        void reset(long newLow, int newSize) {
            low = newLow;
            size = newSize;
            if (shortage.length < size) {
                shortage = new double[2 * size];
                shortfall = new double[2 * size];
                cost = new double[2 * size];
                earliness = new double[2 * size];
            }
            Arrays.fill(shortage, 0, size, UNREACHED);
        }

        /** Ranks state {@code i} with {@code extra} cost against the other layer's state {@code j}. */
        int compare(int i, double extra, Layer other, int j) {
            if (shortage[i] != other.shortage[j]) {
                return shortage[i] < other.shortage[j] ? -1 : 1;
            }
            if (shortfall[i] != other.shortfall[j]) {
                return shortfall[i] < other.shortfall[j] ? -1 : 1;
            }
            return Score.compare(cost[i] + extra, other.cost[j]);
        }

        boolean beats(int i, double extra, Layer other, int j) {
            int order = compare(i, extra, other, j);
            return order < 0 || (order == 0 && earliness[i] < other.earliness[j]);
        }
    }

    private Layer before = new Layer();
    private Layer now = new Layer();
    private int[] cameFrom = {};
    private int[] window = {};
    private long work;
    private double cost;

    /**
     * Finds the best path from no lots before day {@code from} that stays between {@code low} and {@code high}. Among
     * equals it ends lowest.
     *
     * @param path receives the lots delivered so far on each day
     * @return false when there is no path
     */
    boolean find(Days days, int from, int to, long[] low, long[] high, long[] path) {
        long states = 0;
        for (int day = from; day <= to; day++) {
            if (high[day] < low[day]) {
                return false;
            }
            states += high[day] - low[day] + 1;
        }
        if (cameFrom.length < states) {
            cameFrom = new int[Math.toIntExact(states + states / 4)];
        }
        before.reset(0, 1);
        before.shortage[0] = 0;
        before.shortfall[0] = 0;
        before.cost[0] = 0;
        before.earliness[0] = 0;
        int offset = 0;
        for (int day = from; day <= to; day++) {
            now.reset(low[day], (int) (high[day] - low[day] + 1));
            advance(days, day, offset);
            offset += now.size;
            Layer spare = before;
            before = now;
            now = spare;
        }
        int state = 0;
        for (int i = 1; i < before.size; i++) {
            if (before.shortage[i] != UNREACHED && before.compare(i, 0, before, state) < 0) {
                state = i;
            }
        }
        if (before.shortage[state] == UNREACHED) {
            return false;
        }
        cost = before.cost[state];
        for (int day = to; day >= from; day--) {
            offset -= (int) (high[day] - low[day] + 1);
            path[day] = low[day] + state;
            state = cameFrom[offset + state];
        }
        return true;
    }

    /** The cost of the last path found. */
    double cost() {
        return cost;
    }

    /** The states visited so far, times the bands tried for each. */
    long work() {
        return work;
    }

    private void advance(Days days, int day, int offset) {
        if (window.length < before.size) {
            window = new int[2 * before.size];
        }
        long kept = days.kept(day);
        boolean priced = days.priced();
        double change = priced ? days.changePrice(day) : 0;
        slide(0, 0, kept == 0 ? 0 : change, 0, now.size, offset);
        Band[] bands = days.bands(day);
        long fresh = days.freshUpTo(day);
        int until = fresh >= now.low + now.size ? now.size : (int) Math.max(0, fresh - now.low + 1);
        for (Band band : bands) {
            slide(
                    band.fewest(),
                    band.most(),
                    priced ? band.price(0) + change : 0,
                    priced ? band.slope() : 0,
                    until,
                    offset);
            if (change > 0 && kept >= band.fewest() && kept <= band.most()) {
                slide(kept, kept, band.price(kept), 0, until, offset);
            }
        }
        for (int i = 0; until < now.size && i < before.size; i++) {
            long lots = before.shortage[i] == UNREACHED ? 0 : days.mostFresh(day, before.low + i);
            long j = before.low + i + lots - now.low;
            double price = Tariff.holding(bands, lots).price(lots) + (lots == kept ? 0 : change);
            if (lots > 0 && j >= until && j < now.size && Double.isFinite(price)) {
                offer(i, priced ? price : 0, (int) j, offset);
            }
        }
        for (int j = 0; j < now.size; j++) {
            if (now.shortage[j] != UNREACHED) {
                long lots = now.low + j;
                now.shortage[j] += days.shortage(day, lots);
                now.shortfall[j] += days.shortfall(day, lots);
                now.cost[j] = priced ? now.cost[j] + days.holding(day, lots) : 0;
                now.earliness[j] += (double) lots;
            }
        }
        work += (now.size + 4L) * (bands.length + 1);
    }

    /** Offers each of today's states before {@code until} the best of yesterday's that lie {@code fewest} to {@code most} lots below it, at the price and the slope for each lot. */
    private void slide(long fewest, long most, double price, double slope, int until, int offset) {
        long shift = now.low - before.low;
        int first = (int) Math.min(now.size, Math.max(0, fewest - shift));
        int end = (int) Math.max(0, Math.min(until, before.size + most - shift));
        int next = (int) Math.min(before.size, Math.max(0, first + shift - most));
        int head = 0;
        int tail = 0;
        for (int j = first; j < end; j++) {
            for (long top = Math.min(before.size - 1, j + shift - fewest); next <= top; next++) {
                if (before.shortage[next] != UNREACHED) {
                    while (tail > head
                            && before.beats(next, slope * (window[tail - 1] - next), before, window[tail - 1])) {
                        tail--;
                    }
                    window[tail++] = next;
                }
            }
            while (head < tail && window[head] < j + shift - most) {
                head++;
            }
            if (head < tail) {
                offer(window[head], price + slope * (double) (j + shift - window[head]), j, offset);
            }
        }
    }

    private void offer(int i, double price, int j, int offset) {
        if (before.beats(i, price, now, j)) {
            now.shortage[j] = before.shortage[i];
            now.shortfall[j] = before.shortfall[i];
            now.cost[j] = before.cost[i] + price;
            now.earliness[j] = before.earliness[i];
            cameFrom[offset + j] = i;
        }
    }
}
