package dev.laydown.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Plays this week's trucks on numbered draws, with a reorder rule for the later weeks, and prices what comes of it. */
final class Runs {
    /** Work may come this much sooner than it was planned, and must be in sight by then. */
    private static final int EARLINESS = 10;

    private final SiteModel model;
    private final SiteModel unmoved;
    private final Pours pours;
    private final Draws draws;
    private final int lastDay;
    private final int stepsOfADay;

    /** By draw: the finish with unlimited material and no work moved. */
    private final List<Integer> idealFinish = new ArrayList<>();

    private long steps;

    /** Runs stop at {@code lastDay}. Their finish is held against that of {@code unmoved} on the same draw. */
    Runs(SiteModel model, SiteModel unmoved, Pours pours, Draws draws, int lastDay) {
        this.model = model;
        this.unmoved = unmoved;
        this.pours = pours;
        this.draws = draws;
        this.lastDay = lastDay;
        stepsOfADay = stepsOfADay(model);
    }

    /** Beside one for each activity in sight. Most go to the weekly look at each material's days ahead. */
    static int stepsOfADay(SiteModel model) {
        return 10 + model.goods.length * (1 + ReorderRule.usualSight(model) / SiteModel.WEEK);
    }

    /** One run: what it cost, and the day on which the project would finish. */
    record Outcome(double cost, int finish, Tally tally) {}

    Outcome play(List<Booking> bookings, ReorderRule rule, int draw) {
        return play(bookings, rule, draw, unused -> {});
    }

    /** {@code atClose} sees the site at the close of each day. */
    Outcome play(List<Booking> bookings, ReorderRule rule, int draw, Consumer<SimulatedSite> atClose) {
        SimulatedSite site = new SimulatedSite(model, pours, draws.get(draw), sight(model));
        bookings.forEach(site::book);
        for (int nextPlan = model.nextPlan; ; site.work()) {
            site.takeDeliveries();
            if (site.day() >= nextPlan) {
                int firstOrderDay = nextPlan;
                nextPlan = site.day() + SiteModel.WEEK;
                site.reschedule();
                List<Booking> ordered = rule.plan(site, firstOrderDay, nextPlan, lastDay - 1);
                ordered.forEach(site::book);
                steps += (long) ordered.size() * ordered.size();
                site.takeDeliveries();
            }
            site.close();
            atClose.accept(site);
            steps += stepsOfADay + site.work.openCount();
            if (site.complete() || site.day() >= lastDay) {
                break;
            }
        }
        steps += model.programme.jobs.length;
        Tally tally = site.tally();
        double stillToBuy = stillToBuy(site);
        int finish = site.finish();
        return new Outcome(
                tally.haulage
                        + stillToBuy
                        + tally.holding
                        + model.waitingCost * (tally.daysWaited + tally.daysOver)
                        + model.lateDayCost * (finish - idealFinish(draw)),
                finish,
                tally);
    }

    private static int sight(SiteModel model) {
        return ReorderRule.usualSight(model) + EARLINESS;
    }

    /** The haulage of what a run that was cut short has not ordered yet, so that ordering late saves nothing. */
    private double stillToBuy(SimulatedSite site) {
        double[] loads = site.unordered();
        double haulage = 0;
        for (Fleet fleet : model.fleets) {
            haulage += loads[fleet.index] > 0 ? fleet.haulage(loads[fleet.index]) : 0;
        }
        return haulage;
    }

    int lastDay() {
        return lastDay;
    }

    private int idealFinish(int draw) {
        while (idealFinish.size() <= draw) {
            idealFinish.add(unlimitedFinish(unmoved, draws.get(idealFinish.size()), lastDay));
        }
        return idealFinish.get(draw);
    }

    /** The finish when no work ever waits for material. The weeks are played up to {@code lastDay}. */
    static int unlimitedFinish(SiteModel model, RandomOutcome luck, int lastDay) {
        Work work = new Work(model.programme, luck);
        int sight = sight(model);
        int day = model.start;
        work.lookAhead(day, day + sight);
        for (int nextPlan = model.nextPlan; day < lastDay && !work.complete(); day++) {
            if (day >= nextPlan) {
                nextPlan = day + SiteModel.WEEK;
                work.reschedule(day);
            }
            work.lookAhead(day, day + sight);
            work.workDay(day, (job, daily, at, factor) -> true);
        }
        return work.finish(day);
    }

    /** The work done so far. It is counted and not timed, so that no answer depends on the machine. */
    long steps() {
        return steps;
    }
}
