package dev.laydown.simulation;

import static dev.laydown.simulation.SimulatedProject.exceeds;

import dev.laydown.model.Material;
import dev.laydown.model.Site;
import dev.laydown.supply.Band;
import dev.laydown.supply.LoadGroup;
import dev.laydown.supply.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * The base policy of the rollout: the buyer who plays the later weeks of a run. When stock is about to fall below its cover,
 * a placed truck is moved to that day if its notice allows. Otherwise the truck with the least unit cost is ordered, of
 * those that have room.
 */
final class ReorderRule {
    /** A load must leave the others their cover for so many days. */
    private static final int ROOM_DAYS = 5;
    /** The work of so many days past the last delivery and its cover is followed day by day. */
    private static final int FILLING_DAYS = 10;
    /** A load that costs more by the unit than this times a full one is poorly filled. */
    private static final double POORLY_FILLED = 1.15;
    /** The most cover that work is brought into sight for. */
    private static final int USUAL_COVER = 5;

    private final SimulatedProject project;
    private final PolicyParameters parameters;
    /** By material: the cover that is wanted, and that which is held at any price. */
    private final int[] cover;

    private final int[] leastCover;
    private final int beyond;
    private final Outlook outlook;
    private final double[] room;
    /** By material, in days of the outlook: when an order can come at the earliest, and when one of next week can. */
    private final int[] first;

    private final int[] nextWeek;
    /** By day of the outlook: the trucks at the gate, and those of each group. */
    private final int[] atGate;

    private final int[][] ofGroup;
    /** The placed trucks that may still be moved, and have no day in this plan yet. */
    private final List<Shipment> loose = new ArrayList<>();

    private final List<Booking> ordered = new ArrayList<>();
    private int today;

    ReorderRule(SimulatedProject project, PolicyParameters parameters) {
        this.project = project;
        this.parameters = parameters;
        Problem problem = project.problem;
        cover = parameters.coverDays(problem, 0);
        leastCover = parameters.coverDays(problem, parameters.patience());
        beyond = Arrays.stream(cover).max().orElse(0) + FILLING_DAYS;
        outlook = new Outlook(project, sight());
        room = new double[problem.yards().count()];
        first = new int[problem.materials()];
        nextWeek = first.clone();
        atGate = new int[sight() + 1];
        ofGroup = new int[problem.groups().size()][atGate.length];
    }

    PolicyParameters parameters() {
        return parameters;
    }

    /** The same for all parameters, so that they are all judged on the same work. */
    static int usualSight(SimulatedProject project) {
        int cover = project.problem.site().materials().stream()
                .mapToInt(Material::cover)
                .reduce(USUAL_COVER, Math::max);
        return project.longestLead + Site.WEEK + cover + FILLING_DAYS;
    }

    /** The most days ahead that it looks. A closure may lengthen a lead time by a week. */
    int sight() {
        return project.longestLead + 2 * Site.WEEK + beyond;
    }

    /**
     * Moves the site's trucks, and returns the orders to place. The list is reused by the next call.
     *
     * @param orderDay orders are placed from this day until the day before {@code nextPlan}; empty for as early as need be
     * @param lastDay nothing is ordered for after it
     */
    List<Booking> plan(SimulatedSite site, OptionalInt orderDay, int nextPlan, int lastDay) {
        today = site.day();
        Site rules = project.problem.site();
        int last = 0;
        for (int m = 0; m < first.length; m++) {
            first[m] =
                    orderDay.isEmpty() ? 0 : rules.earliestDelivery(project.material(m), orderDay.getAsInt()) - today;
            nextWeek[m] = rules.earliestDelivery(project.material(m), nextPlan) - today;
            last = cover[m] > 0 ? Math.max(last, nextWeek[m] - 1) : last;
        }
        last = Math.min(Math.min(last, sight() - beyond), lastDay - today);
        outlook.look(site, Math.max(0, last) + beyond, leastCover);
        takeStockOfOrders(site);
        for (int t = 0; t <= last; t++) {
            for (LoadGroup group : project.groups) {
                boolean more = project.delivers(group, today + t);
                while (more && hasSlot(group, t)) {
                    more = supply(group, t);
                }
            }
            keepDays(t);
        }
        for (Shipment shipment : loose) {
            int day = Math.max(shipment.due, today + last + 1);
            shipment.due = day + project.gap(shipment.load.group, day);
        }
        return ordered;
    }

    private void takeStockOfOrders(SimulatedSite site) {
        ordered.clear();
        loose.clear();
        for (int t = 0; t < atGate.length; t++) {
            atGate[t] = site.pours.loads(today + t);
        }
        for (int[] row : ofGroup) {
            Arrays.fill(row, 0);
        }
        for (Shipment shipment : site.byDueDay()) {
            outlook.buy(shipment.load);
            if (shipment.due - today >= project.notice[shipment.load.group.index()]) {
                loose.add(shipment);
            } else {
                expect(shipment.load, Math.max(today == project.start ? 0 : 1, shipment.due - today));
            }
        }
    }

    private void expect(Load load, int t) {
        outlook.expect(load, t);
        if (t < atGate.length) {
            atGate[t]++;
            ofGroup[load.group.index()][t]++;
        }
    }

    private boolean hasSlot(LoadGroup group, int t) {
        return ofGroup[group.index()][t] < group.mostLoads() && atGate[t] < project.gateLimit;
    }

    /** Brings one truck on the day if one is needed, and says whether it did. */
    private boolean supply(LoadGroup group, int t) {
        boolean mayMove = t >= project.notice[group.index()] && !loose.isEmpty();
        int gap = project.gap(group, today + t + 1);
        int urgent = -1;
        for (int k = 0; k < group.size(); k++) {
            int m = group.material(k);
            // Of the members that are under their cover, one that work would stand for goes first.
            if (outlook.lacks(m, t, gap + (urgent < 0 ? cover[m] : 1))
                    && (firstLoose(group, k) != null
                            ? mayMove
                            : t >= first[m] && t < nextWeek[m] && outlook.unbought(m) > 0)) {
                urgent = k;
            }
        }
        if (urgent < 0) {
            return false;
        }
        Shipment placed = firstLoose(group, urgent);
        if (placed != null) {
            return (fits(placed.load, t) || outlook.lacks(group.material(urgent), t, gap + 2)) && move(placed, t);
        }
        Load load = choose(group, urgent, t, gap);
        return load != null && load.steps[urgent] > 0 && order(load, t);
    }

    private @Nullable Shipment firstLoose(LoadGroup group, int line) {
        for (Shipment shipment : loose) {
            if (shipment.load.group.index() == group.index() && shipment.load.steps[line] > 0) {
                return shipment;
            }
        }
        return null;
    }

    /** A placed truck keeps its day, or the first after it, on which it fits. */
    private void keepDays(int t) {
        for (int k = 0; k < loose.size() && loose.get(k).due <= today + t; k++) {
            Shipment shipment = loose.get(k);
            LoadGroup group = shipment.load.group;
            if (project.delivers(group, today + t) && hasSlot(group, t) && fits(shipment.load, t)) {
                move(shipment, t);
                k--;
            }
        }
    }

    private boolean move(Shipment shipment, int t) {
        loose.remove(shipment);
        shipment.due = today + t;
        expect(shipment.load, t);
        return true;
    }

    private boolean fits(Load load, int t) {
        for (int yard = 0; yard < room.length; yard++) {
            double space = load.space(project, yard);
            if (space > 0 && space > outlook.room(load.group, yard, t, ROOM_DAYS, parameters.yardShare())) {
                return false;
            }
        }
        return true;
    }

    /** The truck to order for want of this line, or null where it is better to wait a day. */
    private @Nullable Load choose(LoadGroup group, int line, int t, int gap) {
        int m = group.material(line);
        for (int yard = 0; yard < room.length; yard++) {
            room[yard] = outlook.room(group, yard, t, ROOM_DAYS, parameters.yardShare());
        }
        double lack = Math.min(outlook.lack(m, t, gap + 1), outlook.unbought(m));
        Loading loading = new Loading(project, outlook, group, t, other -> t >= first[other]).startingWith(line, lack);
        Band[] trucks = group.tariff().bands(1);
        Load best = loading.fill(Double.POSITIVE_INFINITY, room);
        double least = loadForWork(group, t, gap + 1);
        if (least > 0 && (best == null || exceeds(least, best.size) || exceeds(lack, best.steps[line]))) {
            // Work would stand, so the truck comes whether it has room or not.
            return loading.atAnyPrice(
                    Math.max(least, best != null ? best.size : trucks.length == 0 ? 0 : trucks[0].most() / 2.0));
        }
        if (best == null || outlook.buysAll(best)) {
            return best;
        }
        double fitting = best.size;
        double unitCost = unitCost(best, loading, t);
        for (Band truck : trucks) {
            double size = (double) truck.most();
            Load smaller =
                    size < fitting && size >= least && truck.cost() / size < unitCost ? loading.fill(size, room) : null;
            if (smaller != null && smaller.steps[line] > 0 && unitCost(smaller, loading, t) < unitCost) {
                best = smaller;
                unitCost = unitCost(smaller, loading, t);
            }
        }
        boolean poor = best.price / best.size > POORLY_FILLED * Load.bestRate(group);
        return poor && !outlook.lacks(m, t, gap + leastCover[m]) ? null : best;
    }

    private double unitCost(Load filled, Loading loading, int t) {
        return (filled.price + filled.premium(today + t) + loading.holding()) / filled.size;
    }

    /** The load without which the work of so many days would stand, in lines that can be ordered. */
    private double loadForWork(LoadGroup group, int t, int days) {
        double load = 0;
        for (int k = 0; k < group.size(); k++) {
            int m = group.material(k);
            double need = Math.min(outlook.lack(m, t, days), outlook.unbought(m));
            if (exceeds(need, 0) && t >= first[m]) {
                // Lines take their turns with the margin for use that runs over, and the last must still get on.
                need = group.shared() ? Math.max(need, outlook.needUntil(m, t + days)) : need;
                load += Math.min(
                                (double) group.most(k),
                                Math.max((double) group.fewest(k), SimulatedProject.roundedUp(need)))
                        * (double) group.lots(k);
            }
        }
        return load;
    }

    private boolean order(Load load, int t) {
        int nth = 0;
        for (Booking other : ordered) {
            nth += other.group().index() == load.group.index() ? 1 : 0;
        }
        ordered.add(Booking.open(load, today + t, Booking.key(load.group, (today - project.start) / Site.WEEK, nth)));
        outlook.buy(load);
        expect(load, t);
        return true;
    }
}
