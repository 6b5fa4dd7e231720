package dev.laydown.simulation;

import static dev.laydown.simulation.SimulatedProject.exceeds;

import dev.laydown.supply.LoadGroup;
import java.util.Arrays;

/**
 * Stock as a buyer on a simulated site foresees it: the work on its forecast dates, and the trucks on their due days. Days
 * are counted from today. The tables are reused from one look to the next.
 */
final class Outlook {
    /** Goods beyond the bill may spare one last small truck, so they may be worth this share of one. */
    private static final double SPARE_TRUCKS = 0.25;

    private final SimulatedProject project;
    /** By material and day: the use so far, and today's stock with the deliveries so far. */
    private final double[][] used;

    private final double[][] supplied;
    /** By yard and day: the space that each material's stock takes, or its cover if that is more. */
    private final double[][] claimed;
    /** By material: what the work still uses, and the stock with all that is bought. */
    private final double[] left;

    private final double[] bought;
    /** By material: the most steps beyond the bill that are worth their price. */
    private final double[] spare;

    private int[] cover = new int[0];
    private int today;
    private int slip;
    private int span;

    Outlook(SimulatedProject project, int longestSpan) {
        this.project = project;
        left = new double[project.problem.materials()];
        bought = left.clone();
        spare = new double[left.length];
        Arrays.setAll(
                spare,
                m -> project.price[m] > 0
                        ? SPARE_TRUCKS * Load.leastHaulage(project.problem.groupOf(m), 1) / project.price[m]
                        : Double.POSITIVE_INFINITY);
        used = new double[left.length][longestSpan + 1];
        supplied = new double[left.length][longestSpan + 1];
        claimed = new double[project.problem.yards().count()][longestSpan + 1];
    }

    /** Looks so many days ahead, with no truck to come. {@code coverDays} are by material. */
    void look(SimulatedSite site, int days, int[] coverDays) {
        today = site.day();
        slip = site.work.slip();
        span = days;
        cover = coverDays;
        for (double[] row : used) {
            Arrays.fill(row, 0, span + 1, 0);
        }
        site.work.addUse(today, used, span);
        for (int m = 0; m < used.length; m++) {
            double[] row = used[m];
            for (int t = 1; t <= span; t++) {
                row[t] += row[t - 1];
            }
            left[m] = larger(site.left[m], row[span]);
        }
        clear(site);
    }

    /** Takes all trucks off again. */
    void clear(SimulatedSite site) {
        for (double[] row : claimed) {
            Arrays.fill(row, 0, span + 1, 0);
        }
        for (int m = 0; m < used.length; m++) {
            double stock = site.stock[m];
            double space = project.space[m];
            bought[m] = stock;
            Arrays.fill(supplied[m], 0, span + 1, stock);
            double[] row = claimed[project.yard[m]];
            for (int t = 0; t <= span && space > 0 && (stock > 0 || used[m][span] > 0); t++) {
                row[t] += space * (larger(stock, wanted(m, t)) - used[m][t]);
            }
        }
    }

    /** {@link Math#max} pays for its care over NaN and negative zero, in the simulation's hottest loops. */
    private static double larger(double a, double b) {
        return a > b ? a : b;
    }

    /** Counts the load as bought, though it has no day yet. */
    void buy(Load load) {
        for (int k = 0; k < load.steps.length; k++) {
            bought[load.group.material(k)] += load.steps[k];
        }
    }

    /** Expects a load that is bought at the close of that day. */
    void expect(Load load, int from) {
        for (int k = 0; k < load.steps.length; k++) {
            int m = load.group.material(k);
            double[] supply = supplied[m];
            double[] row = claimed[project.yard[m]];
            double steps = load.steps[k];
            for (int t = from; t <= span && steps > 0; t++) {
                double wanted = wanted(m, t);
                row[t] += project.space[m] * (larger(supply[t] + steps, wanted) - larger(supply[t], wanted));
                supply[t] += steps;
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
    boolean lacks(int m, int t, int days) {
        return exceeds(lack(m, t, days), 0);
    }

    double lack(int m, int t, int days) {
        return used[m][Math.min(span, t + days)] - supplied[m][t];
    }

    /** What a load must bring to last to the close of the day, if use runs over the bill. Beyond the span it goes by the plan's dates. */
    double needUntil(int m, int t) {
        double over = 1 + Draws.USE_SPREAD;
        if (t <= span) {
            return Math.min(unbought(m), used[m][t] * over - supplied[m][t - 1]);
        }
        double later = project.programme.total(m) - project.programme.usedBy(m, today + t - slip);
        return Math.min(unbought(m), larger(used[m][span], left[m] - later) * over - bought[m]);
    }

    /** The day of the outlook by which all the work is done. */
    int lastUse() {
        return Math.max(span + 1, project.programme.finish + slip - today);
    }

    /** The most that may still be ordered. While some of the bill is to buy, that allows for use that runs over it. */
    double unbought(int m) {
        return exceeds(left[m], bought[m]) ? left[m] + Math.min(left[m] * Draws.USE_SPREAD, spare[m]) - bought[m] : 0;
    }

    /** Whether nothing more of its group would have to be ordered after the load. */
    boolean buysAll(Load load) {
        for (int k = 0; k < load.steps.length; k++) {
            int m = load.group.material(k);
            if (exceeds(left[m], bought[m] + load.steps[k])) {
                return false;
            }
        }
        return true;
    }

    /** The space for a load of the group over so many days from this one, in a share of the yard, beside the others' cover. */
    double room(LoadGroup group, int yard, int from, int days, double share) {
        double room = Double.POSITIVE_INFINITY;
        for (int t = from; t <= Math.min(span, from + days); t++) {
            double free = share * project.capacity(yard, today + t) - claimed[yard][t];
            for (int k = 0; k < group.size(); k++) {
                int m = group.material(k);
                if (project.yard[m] == yard) {
                    free += project.space[m] * larger(0, wanted(m, t) - supplied[m][t]);
                }
            }
            room = free < room ? free : room;
        }
        return room;
    }

    int span() {
        return span;
    }

    int today() {
        return today;
    }
}
