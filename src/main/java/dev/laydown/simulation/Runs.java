package dev.laydown.simulation;

import dev.laydown.model.Site;
import dev.laydown.supply.LoadGroup;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;

/** Plays this week's trucks on numbered draws, with a reorder rule for the later weeks, and prices what comes of it. */
final class Runs {
    /** Work may come this much sooner than it was planned, and must be in sight by then. */
    private static final int EARLINESS = 10;

    private final SimulatedProject project;
    private final SimulatedProject unmoved;
    private final Pours pours;
    private final Draws draws;
    private final int lastDay;
    private final int sight;
    private final int stepsOfADay;
    private final double waitingCost;
    private final double lateDayCost;
    /** By draw: the finish with unlimited material and no work moved. */
    private final List<Integer> idealFinish = new ArrayList<>();

    private long steps;

    /** Runs stop at {@code lastDay}. Their finish is held against that of {@code unmoved} on the same draw. */
    Runs(SimulatedProject project, SimulatedProject unmoved, Pours pours, Draws draws, int lastDay) {
        this.project = project;
        this.unmoved = unmoved;
        this.pours = pours;
        this.draws = draws;
        this.lastDay = lastDay;
        sight = ReorderRule.usualSight(project) + EARLINESS;
        stepsOfADay = stepsOfADay(project);
        waitingCost = project.problem.site().waitingCost().doubleValue();
        lateDayCost = project.problem.site().lateDayCost().doubleValue();
    }

    /** Beside one for each activity in sight. Most go to the weekly look at each material's days ahead. */
    static int stepsOfADay(SimulatedProject project) {
        return 10 + project.problem.materials() * (1 + ReorderRule.usualSight(project) / Site.WEEK);
    }

    /** One run: what it cost, and the day on which the project would finish. */
    record Outcome(double cost, int finish, Tally tally) {}

    Outcome play(List<Booking> bookings, ReorderRule rule, int draw) {
        return play(bookings, rule, draw, unused -> {});
    }

    /** {@code atClose} sees the site at the close of each day. */
    Outcome play(List<Booking> bookings, ReorderRule rule, int draw, Consumer<SimulatedSite> atClose) {
        SimulatedSite site = new SimulatedSite(project, pours, draws.get(draw), sight);
        for (Booking booking : bookings) {
            site.book(booking);
        }
        for (int nextPlan = project.nextPlan; ; site.work()) {
            site.takeDeliveries();
            if (site.day() >= nextPlan) {
                OptionalInt orderDay = OptionalInt.of(nextPlan);
                nextPlan = site.day() + Site.WEEK;
                site.reschedule();
                List<Booking> ordered = rule.plan(site, orderDay, nextPlan, lastDay - 1);
                for (Booking booking : ordered) {
                    site.book(booking);
                }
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
        steps += project.programme.jobs.length;
        Tally tally = site.tally();
        double cost = tally.haulage
                + tally.holding
                + tally.premium
                + site.leftOver()
                + costToGo(site)
                + waitingCost * (tally.daysWaited + tally.daysOver);
        int finish = site.finish();
        return new Outcome(cost + lateDayCost * (finish - idealFinish(draw)), finish, tally);
    }

    /**
     * What a run that was cut short has still to pay: the haulage and the premium of what it has not ordered, so that ordering late saves
     * nothing, and the holding of what it has until that is used, so that ordering early is not free.
     */
    private double costToGo(SimulatedSite site) {
        double[] supply = site.supply();
        int today = site.day() - site.work.slip();
        double cost = 0;
        for (LoadGroup group : project.groups) {
            double lots = 0;
            for (int k = 0; k < group.size() && !site.complete(); k++) {
                int m = group.material(k);
                lots += SimulatedProject.exceeds(site.left[m], supply[m])
                        ? (site.left[m] - supply[m]) * (double) group.lots(k)
                        : 0;
                double had = project.programme.total(m) - site.left[m] + supply[m];
                double bought = had;
                for (int day = today + 1; !group.prices().flat() && day <= project.programme.finish; day += Site.WEEK) {
                    double more = Math.max(0, project.programme.usedBy(m, day + Site.WEEK) - bought);
                    cost += more
                            * group.prices()
                                    .premiums(day, (double) group.tariff().most(1))[k];
                    bought += more;
                }
                for (int day = today + 1; project.holding[m] > 0 && day <= project.programme.finish; day += Site.WEEK) {
                    double lying = Math.min(supply[m], had - project.programme.usedBy(m, day + Site.WEEK / 2));
                    if (lying <= 0) {
                        break;
                    }
                    cost += Site.WEEK * project.holding[m] * lying;
                }
            }
            cost += lots > 0 ? Load.leastHaulage(group, lots) : 0;
        }
        return cost;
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
    static int unlimitedFinish(SimulatedProject project, RandomOutcome outcome, int lastDay) {
        Work work = new Work(project.programme, outcome);
        int sight = ReorderRule.usualSight(project) + EARLINESS;
        int day = project.start;
        work.lookAhead(day, day + sight);
        for (int nextPlan = project.nextPlan; day < lastDay && !work.complete(); day++) {
            if (day >= nextPlan) {
                nextPlan = day + Site.WEEK;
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
