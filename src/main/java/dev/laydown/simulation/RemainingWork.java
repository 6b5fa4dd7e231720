package dev.laydown.simulation;

import dev.laydown.model.Activity;
import dev.laydown.model.Overruns;
import dev.laydown.model.Site;
import dev.laydown.model.Slot;
import dev.laydown.model.Workdays;
import dev.laydown.schedule.Arc;
import dev.laydown.supply.Demand;
import dev.laydown.supply.MaterialModel;
import dev.laydown.supply.Problem;

/** What is left of one activity, in the numbers that a run counts in. Its days and instants are those of its own calendar. */
final class RemainingWork {
    /** Its index on the site. */
    final int activity;

    /** The days still to work. */
    final int days;

    final boolean started;
    final Workdays calendar;

    /** Where the plan has it, on the site's days, and in its own. */
    final Slot slot;

    final Slot own;
    final Arc[] links;

    /** It never begins before this instant, however early the work before it ends. */
    final int hold;

    /** The days of work that are left before its pause, and the idle days that are left of that. */
    final int pauseAfter;

    final int pauseLength;

    /** The materials that it still uses. */
    final int[] materials;

    final boolean[] stored;
    private final double[] planned;
    private final double[][] stretched = new double[Overruns.MOST_QUARTERS + 1][];

    RemainingWork(Problem problem, int activity, Slot slot, Slot early) {
        Site site = problem.site();
        this.activity = activity;
        this.slot = slot;
        own = slot.inOwnDays();
        Activity typed = site.activities().get(activity);
        calendar = typed.workdays();
        days = typed.daysLeft(site.statusDay());
        started = typed.started();
        links = problem.network().before(activity);
        boolean held = typed.fixed() || own.begin() > early.inOwnDays().begin();
        hold = held ? own.begin() : typed.timing().firstDay(typed.notBefore()) - 1;
        pauseLength = slot.idleAfter(site.statusDay());
        pauseAfter = pauseLength == 0
                ? 0
                : days - own.daysAfter(Math.max(calendar.ownDayBy(site.statusDay()), own.pauseAfter()));
        Demand[] demands = problem.demands(activity);
        materials = new int[demands.length];
        stored = new boolean[materials.length];
        planned = new double[days * materials.length];
        for (int u = 0; u < materials.length; u++) {
            materials[u] = demands[u].material();
            MaterialModel model = problem.model(materials[u]);
            stored[u] = model.stored();
            for (int day = 0; day < days; day++) {
                planned[day * materials.length + u] =
                        (double) demands[u].daily()[day] / (double) model.fine().lot();
            }
        }
    }

    /** The site day on which it is finished, if it ends at this instant. */
    int finishDay(int end) {
        return days > 0 ? calendar.siteDay(end) : started ? slot.end() : calendar.siteDayBy(end);
    }

    /** The day's order steps of each of its materials, day after day, when it takes so many quarters of its days. */
    double[] daily(int quarters) {
        if (stretched[quarters] == null) {
            int real = Overruns.days(days, quarters);
            stretched[quarters] = real == days ? planned : stretch(real);
        }
        return stretched[quarters];
    }

    /** The same totals in the same shape. A pour stays one day's work, and is not smeared over two. */
    private double[] stretch(int real) {
        int width = materials.length;
        double[] daily = new double[real * width];
        for (int day = 0; day < days; day++) {
            // In units of 1 / days of a real day, the planned day runs from here to there.
            int from = day * real;
            int to = from + real;
            int last = (to - 1) / days;
            for (int into = from / days; into <= last; into++) {
                double share = (double) (Math.min(to, (into + 1) * days) - Math.max(from, into * days)) / real;
                for (int u = 0; u < width; u++) {
                    daily[(stored[u] ? into : last) * width + u] += share * planned[day * width + u];
                }
            }
        }
        return daily;
    }
}
