package dev.laydown.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The buyer who plays the later weeks of a run. When stock is about to fall below its cover, a placed truck is moved to
 * that day if its notice allows. Otherwise the truck that is cheapest by the unit is ordered, of those that have room.
 */
final class ReorderRule {
    /** A load must leave the others their cover for so many days. */
    private static final int ROOM_DAYS = 5;

    /** Lines are chosen by the use of so many days past the last delivery. */
    private static final int FILLING_DAYS = 10;

    /** A load that costs more by the unit than this times a full one is poorly filled. */
    private static final double POORLY_FILLED = 1.15;

    /** The most cover that work is brought into sight for. */
    private static final int USUAL_COVER = 5;

    private final SiteModel model;
    private final PolicyParameters habits;
    private final int[] cover;

    /** By material: the cover that is held at any price. */
    private final int[] leastCover;

    private final int longestLead;
    private final int sight;
    private final Outlook outlook;
    private final double[] room;

    /** By day of the outlook: the trucks at the gate, and those of each fleet. */
    private final int[] atGate;

    private final int[][] ofFleet;

    /** The placed trucks that may still be moved, and have no day in this plan yet. */
    private final List<Shipment> loose = new ArrayList<>();

    private final List<Booking> ordered = new ArrayList<>();
    private int today;

    ReorderRule(SiteModel model, PolicyParameters habits) {
        this.model = model;
        this.habits = habits;
        cover = habits.coverDays(model);
        leastCover = Arrays.stream(model.goods)
                .mapToInt(
                        goods -> goods.stored() ? Math.max(goods.cover(), cover[goods.index()] - habits.patience()) : 0)
                .toArray();
        longestLead = model.longestLead();
        sight = longestLead + SiteModel.WEEK + Arrays.stream(cover).max().orElse(0) + FILLING_DAYS;
        outlook = new Outlook(model, sight);
        room = new double[model.yards];

        atGate = new int[sight + 1];
        ofFleet = new int[model.fleets.length][sight + 1];
    }

    PolicyParameters habits() {
        return habits;
    }

    /** The same for all habits, so that they are all judged on the same work. */
    static int usualSight(SiteModel model) {
        return model.longestLead() + SiteModel.WEEK + Math.max(USUAL_COVER, model.longestCover()) + FILLING_DAYS;
    }

    /** The days ahead that it looks. */
    int sight() {
        return sight;
    }

    /**
     * Moves the site's trucks, and returns the orders to place. The list is reused by the next call.
     *
     * @param firstOrderDay orders are placed from this day until the day before {@code nextPlan}
     * @param lastDay nothing is ordered for after it
     */
    List<Booking> plan(SimulatedSite site, int firstOrderDay, int nextPlan, int lastDay) {
        today = site.day();
        int last = Math.min(lastDay, nextPlan - 1 + longestLead) - today;
        outlook.look(site, Math.min(sight, Math.max(0, last) + sight - longestLead - SiteModel.WEEK), leastCover);
        takeStockOfOrders(site);
        for (int t = 0; t <= last; t++) {
            for (Fleet fleet : model.fleets) {
                boolean more = fleet.deliversOn(today + t);
                while (more && hasSlot(fleet, t)) {
                    more = supply(fleet, t, today + t - firstOrderDay, today + t - nextPlan);
                }
            }
            keepDays(t);
        }
        for (Shipment delivery : loose) {
            int day = Math.max(delivery.due, today + last + 1);
            delivery.due = day + delivery.load.fleet.gap(day);
        }
        return ordered;
    }

    private void takeStockOfOrders(SimulatedSite site) {
        ordered.clear();
        loose.clear();
        for (int t = 0; t < atGate.length; t++) {
            atGate[t] = site.pours.loads(today + t);
        }
        for (int[] row : ofFleet) {
            Arrays.fill(row, 0);
        }
        for (Shipment delivery : site.byDueDay()) {
            outlook.buy(delivery.load);
            if (delivery.due - today >= delivery.load.fleet.notice) {
                loose.add(delivery);
            } else {
                expect(delivery.load, Math.max(today == model.start ? 0 : 1, delivery.due - today));
            }
        }
    }

    private void expect(Load load, int t) {
        outlook.expect(load, t);
        if (t < atGate.length) {
            atGate[t]++;
            ofFleet[load.fleet.index][t]++;
        }
    }

    private boolean hasSlot(Fleet fleet, int t) {
        return ofFleet[fleet.index][t] < fleet.perDay && atGate[t] < model.gateLimit;
    }

    /**
     * Brings one truck on the day if one is needed, and says whether it did.
     *
     * @param longestLead what has a longer lead time cannot come by then
     * @param canWait what has this lead time or less can still be ordered next week
     */
    private boolean supply(Fleet fleet, int t, int longestLead, int canWait) {
        boolean mayMove = t >= fleet.notice && !loose.isEmpty();
        if (!mayMove && (longestLead < fleet.shortestLead || canWait >= fleet.longestLead)) {
            return false;
        }
        int gap = fleet.gap(today + t + 1);
        int urgent = -1;
        for (int j = 0; j < fleet.members.length; j++) {
            Goods goods = fleet.members[j];
            // Of the members that are under their cover, one that work would stand for goes first.
            if (outlook.lacks(goods, t, gap + (urgent < 0 ? cover[goods.index()] : 1))
                    && (firstLoose(fleet, j) != null
                            ? mayMove
                            : goods.leadTime() <= longestLead
                                    && goods.leadTime() > canWait
                                    && goods.exceeds(outlook.unbought(goods), 0))) {
                urgent = j;
            }
        }
        if (urgent < 0) {
            return false;
        }
        Shipment placed = firstLoose(fleet, urgent);
        if (placed != null) {
            return (fits(placed.load, t) || outlook.lacks(fleet.members[urgent], t, gap + 2)) && move(placed, t);
        }
        Load load = choose(fleet, urgent, t, gap, longestLead);
        return load != null && load.quantities[urgent] > 0 && order(load, t);
    }

    private @Nullable Shipment firstLoose(Fleet fleet, int member) {
        for (Shipment delivery : loose) {
            if (delivery.load.fleet.index == fleet.index && delivery.load.quantities[member] > 0) {
                return delivery;
            }
        }
        return null;
    }

    /** A placed truck keeps its day, or the first after it, on which it fits. */
    private void keepDays(int t) {
        for (int k = 0; k < loose.size() && loose.get(k).due <= today + t; k++) {
            Shipment delivery = loose.get(k);
            Fleet fleet = delivery.load.fleet;
            if (fleet.deliversOn(today + t) && hasSlot(fleet, t) && fits(delivery.load, t)) {
                move(delivery, t);
                k--;
            }
        }
    }

    private boolean move(Shipment delivery, int t) {
        loose.remove(delivery);
        delivery.due = today + t;
        expect(delivery.load, t);
        return true;
    }

    private boolean fits(Load load, int t) {
        for (int yard = 0; yard < room.length; yard++) {
            double space = load.space(yard);
            if (space > 0 && space > outlook.room(load.fleet, yard, t, ROOM_DAYS, habits.yardShare())) {
                return false;
            }
        }
        return true;
    }

    /** The truck to order for want of this member, or null where it is better to wait a day. */
    private @Nullable Load choose(Fleet fleet, int member, int t, int gap, int leadTime) {
        Goods goods = fleet.members[member];
        for (int yard = 0; yard < room.length; yard++) {
            room[yard] = outlook.room(fleet, yard, t, ROOM_DAYS, habits.yardShare());
        }
        double lack = Math.min(outlook.lack(goods, t, gap + 1), outlook.unbought(goods));
        Loading loading = new Loading(outlook, fleet, t, leadTime).startingWith(member, lack);
        Load best = loading.fill(fleet.largest, room);
        double least = loadForWork(fleet, t, gap + 1);
        if (least > 0
                && (best == null || goods.exceeds(least, best.size) || goods.exceeds(lack, best.quantities[member]))) {
            // Work would stand, so the truck comes whether it has room or not.
            return loading.atAnyPrice(Math.max(least, best == null ? fleet.sizes[0].upTo() / 2 : best.size));
        }
        if (best == null || outlook.buysAll(best)) {
            return best;
        }
        double fitting = best.size;
        for (Fleet.Size size : fleet.sizes) {
            if (size.upTo() < fitting && size.upTo() >= least && size.cost() / size.upTo() < best.price / best.size) {
                Load smaller = loading.fill(size.upTo(), room);
                best = smaller != null && smaller.price / smaller.size < best.price / best.size ? smaller : best;
            }
        }
        boolean poor = best.price / best.size > POORLY_FILLED * fleet.bestRate;
        return poor && !outlook.lacks(goods, t, gap + leastCover[goods.index()]) ? null : best;
    }

    /** The load without which the work of so many days would stand, in lines that can be ordered. */
    private double loadForWork(Fleet fleet, int t, int days) {
        double load = 0;
        for (Goods goods : fleet.members) {
            double need = Math.min(outlook.lack(goods, t, days), outlook.unbought(goods));
            if (goods.exceeds(need, 0)) {
                // Lines take their turns with the margin for use that runs over, and the last must still get on.
                need = fleet.members.length == 1 ? need : Math.max(need, outlook.needUntil(goods, t + days));
                load += Math.min(goods.most(), Math.max(goods.least(), goods.roundedUp(need))) * goods.loadPerUnit();
            }
        }
        return load;
    }

    private boolean order(Load load, int t) {
        int nth = 0;
        for (Booking other : ordered) {
            nth += other.fleet().index == load.fleet.index ? 1 : 0;
        }
        int week = (today - model.start) / SiteModel.WEEK;
        ordered.add(Booking.open(load, today + t, Booking.key(load.fleet, week, nth)));
        outlook.buy(load);
        expect(load, t);
        return true;
    }
}
