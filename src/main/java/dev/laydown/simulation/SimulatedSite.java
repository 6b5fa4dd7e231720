package dev.laydown.simulation;

import dev.laydown.model.Actuals;
import dev.laydown.model.Limits;
import dev.laydown.model.Pause;
import dev.laydown.model.Slot;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One run of a project, day by day. Work stands on a day whose material is not there. A truck that does not fit is
 * turned away, pays its haulage again, and comes when it fits. If work stands for it first, it is squeezed in, and the
 * yard is over.
 *
 * <p>A day is {@link #work}, then {@link #takeDeliveries}, then {@link #close}. The run starts at the status date, before
 * that day's deliveries.
 */
public final class SimulatedSite {
    private static final Comparator<Shipment> BY_DUE_DAY = Comparator.comparingInt(delivery -> delivery.due);

    final SiteModel model;
    final Pours pours;
    final Work work;

    /** By material: what the work still uses, by the bill. */
    final double[] left;

    private final List<Shipment> pending = new ArrayList<>();
    private final RandomOutcome luck;
    private final Batching batching;
    private final Work.Stores stores = this::issue;
    private final Tally tally = new Tally();
    private final double[] stock;
    private final double[] taken;

    /** By material: the last day on which work stood for it, with no delivery since. */
    private final int[] lackedOn;

    private final int sight;
    private boolean turnsAway = true;
    private int day;

    /** A site with no orders, to be stepped from outside. */
    public SimulatedSite(SiteModel model, RandomOutcome luck) {
        this(model, new Pours(model, List.of()), luck, Limits.DAYS);
    }

    /** Work that is planned more than {@code sight} days ahead is not followed yet. */
    SimulatedSite(SiteModel model, Pours pours, RandomOutcome luck, int sight) {
        this.model = model;
        this.pours = pours;
        this.luck = luck;
        this.sight = sight;
        day = model.start;
        work = new Work(model.programme, luck);
        work.lookAhead(day, day + sight);
        batching = new Batching(model, pours, luck);
        left = model.programme.totals.clone();
        stock = new double[left.length];
        taken = new double[model.yards];
        lackedOn = new int[left.length];
        Arrays.fill(lackedOn, -1);
        for (Goods goods : model.goods) {
            add(goods, goods.stock());
        }
        tally.haulage = pours.haulage();
    }

    /** From now on every truck is taken in, whether it fits or not. */
    void neverTurnAway() {
        turnsAway = false;
    }

    /** Orders one truck with these quantities, by material. It comes so many days after it is due. */
    public Shipment order(Map<Integer, Double> lines, int due, int daysLate) {
        Load load = model.load(lines);
        tally.haulage += load.price;
        return expect(new Shipment(load, due, daysLate));
    }

    /** The truck will not come, and is not paid for. */
    public void cancel(Shipment delivery) {
        if (pending.remove(delivery)) {
            tally.haulage -= delivery.load.price;
        }
    }

    Shipment book(Booking booking) {
        tally.haulage += booking.placed() ? 0 : booking.load().price;
        return expect(
                new Shipment(booking.load(), booking.day(), luck.daysLate(booking.key(), booking.fleet().lateChance)));
    }

    private Shipment expect(Shipment delivery) {
        pending.add(delivery);
        return delivery;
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
            Goods goods = model.goods[job.materials[u]];
            double quantity = daily[at + u];
            if (goods.stored()
                    ? goods.exceeds(factor * quantity, stock[goods.index()])
                    : quantity > 0 && !batching.canBring(job, at, goods, quantity)) {
                lackedOn[goods.index()] = day;
                there = false;
            }
        }
        for (int u = 0; there && u < job.materials.length; u++) {
            Goods goods = model.goods[job.materials[u]];
            left[goods.index()] -= daily[at + u];
            if (goods.stored()) {
                add(goods, -factor * daily[at + u]);
            } else {
                batching.bring(goods, daily[at + u]);
            }
        }
        return there;
    }

    private void add(Goods goods, double quantity) {
        stock[goods.index()] += quantity;
        taken[goods.yard()] += quantity * goods.space();
    }

    /** Takes in the trucks that have come by today's close, the longest due first. It may be called again after ordering. */
    public void takeDeliveries() {
        int gate = model.gateLimit - batching.loads();
        boolean any = false;
        for (int k = 0; k < pending.size(); k++) {
            Shipment delivery = pending.get(k);
            any |= delivery.due + delivery.daysLate <= day;
            gate -= onTime(delivery) ? 1 : 0;
        }
        if (!any) {
            return;
        }
        byDueDay();
        for (int k = 0; k < pending.size() && pending.get(k).due <= day; k++) {
            Shipment delivery = pending.get(k);
            // A truck on its own day has its place at the gate. One that is late needs a delivery day and a free place.
            boolean booked = onTime(delivery);
            boolean comes = booked
                    || (delivery.due + delivery.daysLate <= day && gate > 0 && delivery.load.fleet.deliversOn(day));
            if (comes && unload(delivery)) {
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

    /** By fleet: the load that the work still needs, beyond the stock and the trucks that are to come. */
    double[] unordered() {
        double[] lacking = left.clone();
        for (Shipment delivery : pending) {
            for (int j = 0; j < delivery.load.quantities.length; j++) {
                lacking[delivery.load.fleet.members[j].index()] -= delivery.load.quantities[j];
            }
        }
        double[] loads = new double[model.fleets.length];
        for (Fleet fleet : model.fleets) {
            for (Goods goods : fleet.members) {
                int m = goods.index();
                loads[fleet.index] +=
                        goods.exceeds(lacking[m], stock[m]) ? (lacking[m] - stock[m]) * goods.loadPerUnit() : 0;
            }
        }
        return loads;
    }

    private boolean onTime(Shipment delivery) {
        return delivery.due == day && delivery.daysLate == 0;
    }

    private boolean unload(Shipment delivery) {
        Load load = delivery.load;
        if (turnsAway && !fits(load) && !(delivery.turnedAway && waitedFor(load))) {
            if (!delivery.turnedAway) {
                delivery.turnedAway = true;
                tally.turnedAway++;
                tally.haulage += load.price;
            }
            return false;
        }
        for (int j = 0; j < load.quantities.length; j++) {
            if (load.quantities[j] > 0) {
                add(load.fleet.members[j], load.quantities[j]);
                lackedOn[load.fleet.members[j].index()] = -1;
            }
        }
        delivery.received = true;
        return true;
    }

    private boolean fits(Load load) {
        for (int yard = 0; yard < taken.length; yard++) {
            double space = load.space(yard);
            if (space > 0 && taken[yard] + space > model.capacity(yard, day)) {
                return false;
            }
        }
        return true;
    }

    private boolean waitedFor(Load load) {
        for (int j = 0; j < load.quantities.length; j++) {
            if (load.quantities[j] > 0 && lackedOn[load.fleet.members[j].index()] == day) {
                return true;
            }
        }
        return false;
    }

    /** Counts what the day's closing stock costs. */
    public void close() {
        for (int yard = 0; yard < taken.length; yard++) {
            tally.daysOver += taken[yard] > model.capacity(yard, day) + Goods.ROUNDING ? 1 : 0;
        }
        for (Goods goods : model.held) {
            tally.holding += stock[goods.index()] * goods.holdingCost();
        }
    }

    /** The last day worked. */
    public int day() {
        return day;
    }

    public boolean complete() {
        return work.complete();
    }

    public double stock(int material) {
        return stock[material];
    }

    /** The space that is taken. */
    public double yard(int yard) {
        return taken[yard];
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
            return model.site.activities().get(activity).actuals();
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
