package dev.laydown.simulation;

import static dev.laydown.simulation.SimulatedProject.exceeds;

import dev.laydown.model.Actuals;
import dev.laydown.model.Limits;
import dev.laydown.model.Pause;
import dev.laydown.model.Slot;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * One run of a project, day by day. Work stands on a day whose material is not there. A truck that does not fit is turned
 * away, pays its haulage again, and comes when it fits. If work stands for it first, it is squeezed in, and the yard is over.
 *
 * <p>A day is {@link #work}, then {@link #takeDeliveries}, then {@link #close}. The run starts at the status date, before
 * that day's deliveries.
 */
public final class SimulatedSite {
    private static final Comparator<Shipment> BY_DUE_DAY = Comparator.comparingInt(shipment -> shipment.due);

    final SimulatedProject project;
    final Pours pours;
    final Work work;
    /** By material, in order steps: what the work still uses by the bill, and the stock. */
    final double[] left;

    final double[] stock;
    /** By yard: the share that is taken. */
    final double[] taken;

    private final List<Shipment> pending = new ArrayList<>();
    private final RandomOutcome outcome;
    private final Batching batching;
    private final Work.Stores stores = this::issue;
    private final Tally tally = new Tally();
    /** By material: the last day on which work stood for it, with no delivery since. */
    private final int[] lackedOn;

    private final int sight;
    /** What the stock costs to hold for a day. */
    private double holding;

    private boolean turnsAway = true;
    private int day;

    /** A site with no orders, to be stepped from outside. */
    public SimulatedSite(SimulatedProject project, RandomOutcome outcome) {
        this(project, new Pours(project, List.of()), outcome, Limits.DAYS);
    }

    /** Work that is planned more than {@code sight} days ahead is not followed yet. */
    SimulatedSite(SimulatedProject project, Pours pours, RandomOutcome outcome, int sight) {
        this.project = project;
        this.pours = pours;
        this.outcome = outcome;
        this.sight = sight;
        day = project.start;
        work = new Work(project.programme, outcome);
        work.lookAhead(day, day + sight);
        batching = new Batching(project, pours, outcome);
        left = new double[project.problem.materials()];
        stock = left.clone();
        taken = new double[project.problem.yards().count()];
        lackedOn = new int[left.length];
        for (int m = 0; m < left.length; m++) {
            left[m] = project.programme.total(m);
            lackedOn[m] = -1;
            add(m, project.opening[m]);
        }
        tally.haulage = pours.haulage();
        tally.premium = pours.premium();
    }

    /** From now on every truck is taken in, whether it fits or not. */
    void neverTurnAway() {
        turnsAway = false;
    }

    /** Orders one truck with these quantities, by material. It comes so many days after it is due. */
    public Shipment order(Map<Integer, BigFraction> lines, int due, int daysLate) {
        Load load = project.load(List.copyOf(lines.entrySet()), Map.Entry::getKey, Map.Entry::getValue);
        tally.haulage += load.price;
        return expect(new Shipment(load, due, daysLate));
    }

    /** The truck will not come, and is not paid for. */
    public void cancel(Shipment shipment) {
        if (pending.remove(shipment)) {
            tally.haulage -= shipment.load.price;
        }
    }

    Shipment book(Booking booking) {
        if (booking.placed().isEmpty()) {
            tally.haulage += booking.load().price;
            tally.premium += booking.load().premium(booking.day());
        }
        return expect(new Shipment(
                booking.load(),
                booking.day(),
                outcome.daysLate(
                        booking.key(), project.lateChance[booking.group().index()])));
    }

    private Shipment expect(Shipment shipment) {
        pending.add(shipment);
        return shipment;
    }

    /** Calls each activity for the first day that its links now allow, unless the plan holds it back. */
    public void reschedule() {
        work.reschedule(day);
    }

    /** No activity starts before its day in these slots. */
    public void follow(List<Slot> slots) {
        work.follow(slots, day);
    }

    /** Works the next day. */
    public void work() {
        work.lookAhead(day, day + sight);
        batching.startDay(++day);
        tally.daysWaited += work.workDay(day - 1, stores);
    }

    private boolean issue(RemainingWork job, double[] daily, int at, double factor) {
        boolean there = true;
        for (int u = 0; u < job.materials.length; u++) {
            int m = job.materials[u];
            double steps = daily[at + u];
            if (job.stored[u]
                    ? exceeds(factor * steps, stock[m])
                    : steps > 0 && !batching.canBring(job, at, m, steps)) {
                lackedOn[m] = day;
                there = false;
            }
        }
        for (int u = 0; there && u < job.materials.length; u++) {
            int m = job.materials[u];
            left[m] -= daily[at + u];
            if (job.stored[u]) {
                add(m, -factor * daily[at + u]);
            } else if (daily[at + u] > 0) {
                batching.bring(m, daily[at + u]);
            }
        }
        return there;
    }

    private void add(int m, double steps) {
        stock[m] += steps;
        taken[project.yard[m]] += steps * project.space[m];
        holding += steps * project.holding[m];
    }

    /** Takes in the trucks that have come by today's close, the longest due first. It may be called again after ordering. */
    public void takeDeliveries() {
        int gate = project.gateLimit - batching.loads();
        boolean any = false;
        for (int k = 0; k < pending.size(); k++) {
            Shipment shipment = pending.get(k);
            any |= shipment.due + shipment.daysLate <= day;
            gate -= onTime(shipment) ? 1 : 0;
        }
        if (!any) {
            return;
        }
        byDueDay();
        for (int k = 0; k < pending.size() && pending.get(k).due <= day; k++) {
            Shipment shipment = pending.get(k);
            // A truck on its own day has its place at the gate. One that is late needs a delivery day and a free place.
            boolean booked = onTime(shipment);
            boolean comes = booked
                    || (shipment.due + shipment.daysLate <= day
                            && gate > 0
                            && project.delivers(shipment.load.group, day));
            if (comes && unload(shipment)) {
                gate -= booked ? 0 : 1;
                pending.remove(k--);
            }
        }
    }

    /** The trucks that are still to come. */
    List<Shipment> byDueDay() {
        pending.sort(BY_DUE_DAY);
        return pending;
    }

    /** By material: the stock with the trucks that are to come. */
    double[] supply() {
        double[] supply = stock.clone();
        for (Shipment shipment : pending) {
            for (int k = 0; k < shipment.load.steps.length; k++) {
                supply[shipment.load.group.material(k)] += shipment.load.steps[k];
            }
        }
        return supply;
    }

    private boolean onTime(Shipment shipment) {
        return shipment.due == day && shipment.daysLate == 0;
    }

    private boolean unload(Shipment shipment) {
        Load load = shipment.load;
        if (turnsAway && !fits(load) && !(shipment.turnedAway && waitedFor(load))) {
            if (!shipment.turnedAway) {
                shipment.turnedAway = true;
                tally.turnedAway++;
                tally.haulage += load.price;
            }
            return false;
        }
        for (int k = 0; k < load.steps.length; k++) {
            if (load.steps[k] > 0) {
                add(load.group.material(k), load.steps[k]);
                lackedOn[load.group.material(k)] = -1;
            }
        }
        shipment.received = true;
        return true;
    }

    private boolean fits(Load load) {
        for (int yard = 0; yard < taken.length; yard++) {
            double space = load.space(project, yard);
            if (space > 0 && taken[yard] + space > project.capacity(yard, day)) {
                return false;
            }
        }
        return true;
    }

    private boolean waitedFor(Load load) {
        for (int k = 0; k < load.steps.length; k++) {
            if (load.steps[k] > 0 && lackedOn[load.group.material(k)] == day) {
                return true;
            }
        }
        return false;
    }

    /** Counts what the day's closing stock costs. */
    public void close() {
        for (int yard = 0; yard < taken.length; yard++) {
            tally.daysOver += taken[yard] > project.capacity(yard, day) + SimulatedProject.ROUNDING ? 1 : 0;
        }
        tally.holding += holding;
    }

    /** The last day worked. */
    public int day() {
        return day;
    }

    public boolean complete() {
        return work.complete();
    }

    /** In the material's own unit. */
    public double stock(int material) {
        return stock[material] * project.material(material).sizes().step().doubleValue();
    }

    /** The space that is taken, in the unit of the yard's capacity. */
    public double yard(int yard) {
        return taken[yard] * project.wholeYard[yard];
    }

    /** The price of what is in stock or on order beyond what the work still uses. */
    public double leftOver() {
        double[] supply = supply();
        double value = 0;
        for (int m = 0; m < supply.length; m++) {
            value += project.price[m] * Math.max(0, supply[m] - Math.max(0, left[m]));
        }
        return value;
    }

    public Tally tally() {
        return tally;
    }

    /** The project's finish, if nothing waits from now on. The run cannot go on after this. */
    public int finish() {
        return work.finish(day);
    }

    /** What a site manager would report of the activity today. */
    public Actuals actuals(int activity) {
        Optional<Work.Task> begun = work.task(activity).filter(task -> task.started);
        if (begun.isEmpty()) {
            return project.problem.site().activities().get(activity).actuals();
        }
        Work.Task task = begun.orElseThrow();
        int start = work.startDay(task.job);
        return task.finished
                ? new Actuals.Finished(start, work.finishDay(task.job))
                : new Actuals.Underway(start, task.days - task.done, Pause.NONE);
    }

    /** Whether the activity has stood for want of material. */
    public boolean stood(int activity) {
        return work.task(activity).filter(task -> task.stood).isPresent();
    }
}
