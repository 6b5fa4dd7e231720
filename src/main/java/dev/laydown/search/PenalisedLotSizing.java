package dev.laydown.search;

import dev.laydown.supply.Band;
import dev.laydown.supply.MaterialModel;
import dev.laydown.supply.Problem;
import dev.laydown.supply.ReferencePlan;
import dev.laydown.supply.ShelfLife;
import dev.laydown.supply.Tariff;
import java.util.Arrays;

/**
 * Solves one material's deliveries in a genome by dynamic programming, with breaches at their penalties. It is the
 * search's inner loop, so it trades {@link LotSizing}'s exact ranking for one whole-number cost in points: window minima
 * by doubling, without a branch, and no back pointers.
 */
final class PenalisedLotSizing {
    private static final int UNREACHED = 500_000_000;
    private static final int MOST_POINTS = 5_000_000;
    private static final int POINTS_A_TRUCK = 4_000;
    private static final int WIDEST = 600;

    /** The corridor passes its limits by a truck divided by this. */
    private static final int MARGIN = 9;

    private final Problem problem;
    private final ReferencePlan reference;
    private final IncrementalCost costs;
    private final Genome genome;
    private final double unit;

    /** By day: the corridor of lots so far, where its row starts in the table, and the random toll on its trucks. */
    private final int[] low;

    private final int[] high;
    private final int[] start;
    private final int[] toll;
    private final Band[][] bands;
    private int[] table = {};
    private int[] minima = {};
    private long work;

    PenalisedLotSizing(SearchSpace space, Genome genome, IncrementalCost costs) {
        this.costs = costs;
        this.genome = genome;
        problem = space.problem();
        reference = space.reference();
        unit = POINTS_A_TRUCK / (space.scales().truck + reference.price());
        low = new int[problem.horizon() + 2];
        high = low.clone();
        start = low.clone();
        toll = low.clone();
        bands = new Band[low.length][];
    }

    long work() {
        return work;
    }

    /** Finds the material's cheapest deliveries near those in hand. Each day's trucks get a random toll of up to {@code noise}. */
    void solve(int m, double noise, Chance random) {
        MaterialModel model = problem.model(m);
        corridor(m, model);
        for (int day = costs.first; day <= costs.last; day++) {
            toll[day] = points(noise * random.share());
            bands[day] = costs.haulage.bands(m, day);
            reach(m, day);
            charge(m, model, day);
        }
        int lots = low[costs.last];
        for (int x = lots; x <= high[costs.last]; x++) {
            lots = value(costs.last, x) < value(costs.last, lots) ? x : lots;
        }
        for (int day = costs.last; day >= costs.first; day--) {
            costs.setLots(m, day, lots);
            lots = day == costs.first ? 0 : cameFrom(m, day, lots);
        }
    }

    /** From a little under the safety stock to a little over the yard, and never without one path that trucks can drive. */
    private void corridor(int m, MaterialModel model) {
        Tariff tariff = model.coarse();
        double perLot = 1.0 / tariff.lot();
        int truck = (int) tariff.most(1);
        int margin = 1 + truck / MARGIN;
        long[] used = costs.used[m];
        int all = (int) Math.ceil(model.shortfall(costs.last, used, 0) * perLot);
        int path = 0;
        int size = 0;
        for (int day = costs.first; day <= costs.last; day++) {
            int need = (int) Math.ceil(model.neededForSafety(day, used) * perLot);
            int now = (int) genome.lots[m][day];
            path += (int) tariff.mostUpTo(problem.deliverySlots().loads(m, day), now - path);
            double fits = now + model.fitting(costs.spaceLeft(m, day)) * perLot;
            int useful = Math.min(Math.max(need, now) + 2 * truck, Math.max(need, all) + truck);
            if (model.shelfLife().isPresent()) {
                ShelfLife life = model.shelfLife().get();
                useful = (int) Math.min(useful, Math.max(need, life.covering(day, used)) + life.smallest(1) - 1);
            }
            low[day] = Math.max(0, Math.min(Math.max(need - margin, now - 3 * truck), path));
            high[day] =
                    Math.max(path, (int) Math.min(Math.min(useful, Math.max(need, fits) + margin), low[day] + WIDEST));
            low[day] = Math.max(low[day], Math.min(path, high[day] - WIDEST));
            start[day] = size;
            size += high[day] - low[day] + 1;
        }
        if (table.length < size) {
            table = new int[size + size / 2];
        }
    }

    private int points(double money) {
        double points = money * unit + 0.5;
        return points > MOST_POINTS ? MOST_POINTS : (int) points;
    }

    private int value(int day, int lots) {
        return lots < low[day] || lots > high[day] ? UNREACHED : table[start[day] + lots - low[day]];
    }

    /** The day's delivery that escapes the price of a change. */
    private int kept(int m, int day) {
        return (int) reference.lots(m, day, problem.model(m).coarse().lot());
    }

    /** Fills the day's row with the cheapest way to each state, before the day's own charges. */
    private void reach(int m, int day) {
        Band[] offers = bands[day];
        int width = high[day] - low[day] + 1;
        int most = 0;
        for (Band band : offers) {
            most = Math.max(most, (int) band.most());
        }
        int length = width + most;
        if (minima.length < 2 * length) {
            minima = new int[4 * length];
        }
        int[] row = table;
        int[] least = minima;
        int at = start[day];
        int change = points(reference.priceOn(day));
        int kept = kept(m, day);
        loadYesterday(day, low[day] - most, length);
        for (int j = 0, stay = kept == 0 ? 0 : change; j < width; j++) {
            row[at + j] = least[j + most] + stay;
        }
        for (Band band : offers) {
            if (kept >= band.fewest() && kept <= band.most()) {
                offer(at, width, most - kept, most - kept, points(band.price(kept)));
            }
        }
        int span = 1;
        long fewest = 0;
        for (int b = 0; b < offers.length; b++) {
            Band band = offers[b];
            if (!problem.groupOf(m).prices().flat()) {
                offerSloped(day, band, most, change + toll[day]);
                continue;
            }
            // A dearer band may as well cover the cheaper ones next to it, which lets the windows only ever grow.
            if (b == 0 || offers[b - 1].most() + 1 != band.fewest() || offers[b - 1].cost() > band.cost()) {
                fewest = band.fewest();
            }
            int window = (int) (band.most() - fewest + 1);
            if (span > window) {
                loadYesterday(day, low[day] - most, length);
                span = 1;
            }
            for (; 2 * span <= window; span *= 2) {
                for (int j = 0; j < length - span; j++) {
                    least[j] = Math.min(least[j], least[j + span]);
                }
                work += length / 4;
            }
            int from = most - (int) band.most();
            offer(at, width, from, from + window - span, points(band.cost()) + change + toll[day]);
        }
        work += 40 + (long) width * (offers.length + 6) / 2;
    }

    /** Each lot has a premium, so yesterday's row is tilted by that before its windows are taken. */
    private void offerSloped(int day, Band band, int most, int extra) {
        int width = high[day] - low[day] + 1;
        int length = width + most;
        int[] least = minima;
        loadYesterday(day, low[day] - most, length);
        double slope = Math.min(band.slope() * unit, (double) MOST_POINTS / length);
        for (int x = 0; x < length; x++) {
            least[x] -= least[x] < UNREACHED ? (int) (slope * x) : 0;
        }
        int window = (int) (band.most() - band.fewest() + 1);
        int span = 1;
        for (; 2 * span <= window; span *= 2) {
            for (int j = 0; j < length - span; j++) {
                least[j] = Math.min(least[j], least[j + span]);
            }
        }
        int from = most - (int) band.most();
        int cost = points(band.price()) - (int) (slope * (double) band.fewest()) + extra;
        for (int j = 0; j < width; j++) {
            int best = Math.min(least[j + from], least[j + from + window - span]);
            if (best < UNREACHED) {
                table[start[day] + j] = Math.min(table[start[day] + j], best + (int) (slope * (j + most)) + cost);
            }
        }
        work += (long) length * (2 + Integer.numberOfTrailingZeros(span)) / 4;
    }

    private void loadYesterday(int day, int lowest, int length) {
        Arrays.fill(minima, 0, length, UNREACHED);
        int from = Math.max(lowest, day == costs.first ? 0 : low[day - 1]);
        int to = Math.min(lowest + length - 1, day == costs.first ? 0 : high[day - 1]);
        if (from <= to && day == costs.first) {
            minima[-lowest] = 0;
        } else if (from <= to) {
            System.arraycopy(table, start[day - 1] + from - low[day - 1], minima, from - lowest, to - from + 1);
        }
    }

    private void offer(int at, int width, int left, int right, int cost) {
        int[] row = table;
        int[] least = minima;
        for (int j = 0; j < width; j++) {
            row[at + j] = Math.min(row[at + j], Math.min(least[j + left], least[j + right]) + cost);
        }
    }

    /** Adds the day's penalties and holding, and keeps the row's least value near zero. */
    private void charge(int m, MaterialModel model, int day) {
        int[] row = table;
        int at = start[day];
        int width = high[day] - low[day] + 1;
        int least = UNREACHED;
        for (int j = 0; j < width; j++) {
            least = Math.min(least, row[at + j]);
        }
        for (int j = 0; j < width; j++) {
            row[at + j] = row[at + j] >= UNREACHED ? UNREACHED : row[at + j] - least;
        }
        // A lack falls as stock rises, and all else grows. So between two states that cost nothing, none costs
        // anything.
        double space = costs.spaceBeside(m, day);
        int from = 0;
        while (from < width && chargeState(m, model, day, from, space)) {
            from++;
        }
        int to = width - 1;
        while (to > from && chargeState(m, model, day, to, space)) {
            to--;
        }
    }

    /** Returns whether the state costs anything. */
    private boolean chargeState(int m, MaterialModel model, int day, int state, double space) {
        double cost =
                costs.dayCost(m, model, day, (low[day] + state) * model.coarse().lot(), space);
        int at = start[day] + state;
        table[at] = table[at] >= UNREACHED ? UNREACHED : Math.min(UNREACHED - 1, table[at] + points(cost));
        return cost > 0;
    }

    private int cameFrom(int m, int day, int lots) {
        int change = points(reference.priceOn(day));
        int kept = kept(m, day);
        int best = lots;
        int least =
                value(day - 1, lots) < UNREACHED ? value(day - 1, lots) + (kept == 0 ? 0 : change) : Integer.MAX_VALUE;
        for (Band band : bands[day]) {
            int top = (int) Math.min(high[day - 1], lots - band.fewest());
            for (int x = (int) Math.max(low[day - 1], lots - band.most()); x <= top; x++) {
                int value = table[start[day - 1] + x - low[day - 1]];
                int total = value + points(band.price(lots - x)) + (lots - x == kept ? 0 : change + toll[day]);
                if (total < least && value < UNREACHED) {
                    least = total;
                    best = x;
                }
            }
        }
        return best;
    }
}
