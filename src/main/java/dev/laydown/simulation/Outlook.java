package dev.laydown.simulation;

import java.util.Arrays;

/**
 * Stock as a buyer foresees it: the work on its forecast dates, and the trucks on their due days. Days are counted from
 * today. The tables are reused from one look to the next.
 */
final class Outlook {
    private final SiteModel model;

    /** By material and day: the use so far, and today's stock with the deliveries so far. */
    private final double[][] used;

    private final double[][] supplied;

    /** By yard and day: the space that each material's stock takes, or its cover if that is more. */
    private final double[][] claimed;

    /** By material: the most that may still be ordered. It allows for use that runs over the bill. */
    private final double[] unbought;

    private int[] cover = new int[0];
    private int today;
    private int span;

    Outlook(SiteModel model, int longestSpan) {
        this.model = model;
        used = new double[model.goods.length][longestSpan + 1];
        supplied = new double[model.goods.length][longestSpan + 1];
        claimed = new double[model.yards][longestSpan + 1];
        unbought = new double[model.goods.length];
    }

    /** Looks so many days ahead, with no truck to come. {@code coverDays} are by material. */
    void look(SimulatedSite site, int days, int[] coverDays) {
        today = site.day();
        span = days;
        cover = coverDays;
        for (double[] row : used) {
            Arrays.fill(row, 0, span + 1, 0);
        }
        site.work.addUse(today, used, span);
        for (double[] row : used) {
            for (int t = 1; t <= span; t++) {
                row[t] += row[t - 1];
            }
        }
        clear(site);
    }

    /** Takes all trucks off again. */
    void clear(SimulatedSite site) {
        for (double[] row : claimed) {
            Arrays.fill(row, 0, span + 1, 0);
        }
        for (Goods goods : model.goods) {
            int m = goods.index();
            double stock = site.stock(m);
            unbought[m] = site.left[m] * (1 + Draws.USE_SPREAD) - stock;
            Arrays.fill(supplied[m], 0, span + 1, stock);
            double[] row = claimed[goods.yard()];
            for (int t = 0; t <= span && goods.space() > 0; t++) {
                row[t] += goods.space() * (larger(stock, wanted(m, t)) - used[m][t]);
            }
        }
    }

    /** {@link Math#max} pays for its care over NaN and negative zero, in the simulation's hottest loops. */
    private static double larger(double a, double b) {
        return a > b ? a : b;
    }

    /** Counts the load as bought, though it has no day yet. */
    void buy(Load load) {
        for (int j = 0; j < load.quantities.length; j++) {
            unbought[load.fleet.members[j].index()] -= load.quantities[j];
        }
    }

    /** Expects a load that is bought at the close of that day. */
    void expect(Load load, int from) {
        for (int j = 0; j < load.quantities.length; j++) {
            Goods goods = load.fleet.members[j];
            double[] supply = supplied[goods.index()];
            double[] row = claimed[goods.yard()];
            double quantity = load.quantities[j];
            for (int t = from; t <= span && quantity > 0; t++) {
                double wanted = wanted(goods.index(), t);
                row[t] += goods.space() * (larger(supply[t] + quantity, wanted) - larger(supply[t], wanted));
                supply[t] += quantity;
            }
        }
    }

    void add(Load load, int from) {
        buy(load);
        expect(load, from);
    }

    private double wanted(int m, int t) {
        return used[m][Math.min(span, t + cover[m])];
    }

    /** Whether the day's closing stock is less than the use of so many days after it. */
    boolean lacks(Goods goods, int t, int days) {
        return goods.exceeds(lack(goods, t, days), 0);
    }

    double lack(Goods goods, int t, int days) {
        return used[goods.index()][Math.min(span, t + days)] - supplied[goods.index()][t];
    }

    /** What a load must bring to last to the close of the day, if use runs over the bill. Past the span, all the rest. */
    double needUntil(Goods goods, int t) {
        int m = goods.index();
        return t > span ? unbought[m] : Math.min(unbought[m], used[m][t] * (1 + Draws.USE_SPREAD) - supplied[m][t - 1]);
    }

    double unbought(Goods goods) {
        return unbought[goods.index()];
    }

    /** Whether nothing more of its fleet would have to be ordered after the load. */
    boolean buysAll(Load load) {
        for (int j = 0; j < load.quantities.length; j++) {
            Goods goods = load.fleet.members[j];
            if (goods.exceeds(unbought[goods.index()], load.quantities[j])) {
                return false;
            }
        }
        return true;
    }

    /** The space that closing stock takes. */
    double taken(int yard, int t) {
        double taken = 0;
        for (Goods goods : model.goods) {
            if (goods.yard() == yard) {
                taken += goods.space() * larger(0, supplied[goods.index()][t] - used[goods.index()][t]);
            }
        }
        return taken;
    }

    double claimed(int yard, int t) {
        return claimed[yard][t];
    }

    /** The space for a load of the fleet over so many days from this one, in a share of the yard, beside the others' cover. */
    double room(Fleet fleet, int yard, int from, int days, double share) {
        double room = Double.POSITIVE_INFINITY;
        for (int t = from; t <= Math.min(span, from + days); t++) {
            double free = share * model.capacity(yard, today + t) - claimed[yard][t];
            for (Goods goods : fleet.members) {
                if (goods.yard() == yard) {
                    free += goods.space() * larger(0, wanted(goods.index(), t) - supplied[goods.index()][t]);
                }
            }
            room = free < room ? free : room;
        }
        return room;
    }

    int yards() {
        return claimed.length;
    }

    int span() {
        return span;
    }
}
