package dev.laydown.supply;

import dev.laydown.model.LoadGroups;
import dev.laydown.model.Material;
import dev.laydown.model.Order;
import dev.laydown.model.PlacedOrder;
import dev.laydown.model.Site;
import dev.laydown.model.Trucks;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/**
 * When new loads may come: after the lead time, on delivery days, outside closures, and within what the commitments leave
 * of each load group's deliveries per day and of the gate. While a placed order is put off, no new one brings its material.
 */
public final class DeliverySlots {
    /** The loads of one material on one day that are priced, where no limit is typed. */
    private static final int MOST_LOADS = 500;

    private final Site site;
    private final LoadGroups groups;
    private final DeliveryDays days;
    private final int gateLimit;
    /** By material: the first day on which a new order can come. */
    private final int[] first;
    /** By material: the days over which a placed order of it is put off. */
    private final BitSet[] putOff;
    /** The loads of the commitments: by group and day, and by day. */
    private final int[][] taken;

    private final int[] takenAtGate;
    /** The new loads that may come, by group and day and by material and day. Rows that are alike are shared. */
    private final int[][] ofGroup;

    private final int[][] ofMaterial;
    private final boolean shared;

    /** Stored materials are ordered on {@code ordersFrom} or later, if that is given. */
    DeliverySlots(
            Site site, LoadGroups groups, DeliveryDays days, List<Order> firm, OptionalInt ordersFrom, int horizon) {
        this.site = site;
        this.groups = groups;
        this.days = days;
        gateLimit = site.logistics().gateLimit().orElse(Integer.MAX_VALUE);
        first = new int[site.materials().size()];
        putOff = new BitSet[first.length];
        for (int m = 0; m < first.length; m++) {
            Material material = material(m);
            first[m] = Math.max(
                    site.firstDelivery(material),
                    material.stored() && ordersFrom.isPresent()
                            ? site.earliestDelivery(material, ordersFrom.getAsInt())
                            : 0);
            putOff[m] = new BitSet();
        }
        int last = horizon;
        for (Order line : firm) {
            last = Math.max(last, line.deliveryDay());
        }
        taken = new int[groups.count()][last + 1];
        takenAtGate = new int[last + 1];
        for (List<PlacedOrder> truck : Trucks.ofPlaced(site)) {
            PlacedOrder head = truck.get(0);
            take(head.material(), head.day(), material(head.material()).loadsOfPlaced(head.quantity()));
        }
        for (PlacedOrder line : site.placed()) {
            int from = Math.max(site.statusDay(), line.agreed());
            if (material(line.material()).stored() && line.day() > from) {
                putOff[line.material()].set(from, line.day());
            }
        }
        for (List<Order> truck : Trucks.ofNew(site, firm)) {
            take(
                    truck.get(0).material(),
                    truck.get(0).deliveryDay(),
                    truck.get(0).loads());
        }
        ofGroup = new int[groups.count()][];
        ofMaterial = new int[first.length][];
        long[] wanted = new long[horizon + 1];
        for (int group = 0; group < ofGroup.length; group++) {
            fillRows(group, horizon);
            for (int day = 0; day <= horizon; day++) {
                wanted[day] += ofGroup[group][day];
            }
        }
        boolean contested = false;
        for (int day = 0; day <= horizon; day++) {
            contested |= wanted[day] > gate(day);
        }
        shared = contested;
    }

    private void take(int material, int day, int loads) {
        if (day >= 0) {
            taken[groups.of(material)][day] += loads;
            takenAtGate[day] += loads;
        }
    }

    private void fillRows(int group, int horizon) {
        ofGroup[group] = new int[horizon + 1];
        Map<Integer, int[]> byFirstDay = new HashMap<>();
        for (int m : groups.members(group)) {
            int[] row = putOff[m].isEmpty() ? byFirstDay.get(first[m]) : null;
            if (row == null) {
                row = new int[horizon + 1];
                for (int day = site.statusDay(); day <= horizon; day++) {
                    row[day] = loadsOn(m, day);
                    ofGroup[group][day] = Math.max(ofGroup[group][day], row[day]);
                }
                if (putOff[m].isEmpty()) {
                    byFirstDay.put(first[m], row);
                }
            }
            ofMaterial[m] = row;
        }
    }

    private Material material(int m) {
        return site.materials().get(m);
    }

    boolean sharesTrucks(int material) {
        return groups.members(groups.of(material)).size() > 1;
    }

    /** The first day on which a new order of the material can come, by its lead time. */
    public int first(int material) {
        return first[material];
    }

    private int loadsOn(int m, int day) {
        return forLine(m, day) != Obstacle.NONE || !days.open(groups.of(m), day)
                ? 0
                : Math.max(0, Math.min(Math.min(MOST_LOADS, gate(day)), spare(m, day)));
    }

    /** What keeps the material itself off a new truck, whatever the trucks of the day. */
    private Obstacle forLine(int m, int day) {
        // Day 0 may stand for an earlier delivery day, which only the shorter lead times of a group can still meet.
        boolean tooSoon =
                day < first[m] || (day == 0 && days.open(groups.of(m), 0) && !site.deliversOn(material(m), 0));
        return tooSoon ? Obstacle.LEAD_TIME : putOff[m].get(day) ? Obstacle.PLACED : Obstacle.NONE;
    }

    /** What the commitments leave of the deliveries per day of the material's group; negative if they pass it. */
    private int spare(int m, int day) {
        return material(m).deliveriesPerDay() - (day < takenAtGate.length ? taken[groups.of(m)][day] : 0);
    }

    private int spareAtGate(int day) {
        return gateLimit - (day < takenAtGate.length ? takenAtGate[day] : 0);
    }

    /** What keeps so many more new loads of the material from coming on the day. With none more, it judges the firm orders. */
    public Obstacle obstacle(int material, int day, int more) {
        Obstacle own = forLine(material, day);
        return own != Obstacle.NONE ? own : forTruck(material, day, more);
    }

    /** The same for a placed truck that is moved there, which has no lead time. */
    public Obstacle forTruck(int material, int day, int more) {
        if (!days.open(groups.of(material), day)) {
            return Obstacle.CLOSED;
        }
        return spare(material, day) < more
                ? Obstacle.DELIVERIES_PER_DAY
                : spareAtGate(day) < more ? Obstacle.GATE : Obstacle.NONE;
    }

    /** The new loads of the material that may come on the day, if no other takes the gate. It may lie past the horizon. */
    public int loads(int material, int day) {
        return day < ofMaterial[material].length ? ofMaterial[material][day] : loadsOn(material, day);
    }

    /** The same for a load group: the most that any of its members may have. */
    int loadsOfGroup(int group, int day) {
        return day < ofGroup[group].length
                ? ofGroup[group][day]
                : groups.members(group).stream()
                        .mapToInt(m -> loadsOn(m, day))
                        .max()
                        .orElseThrow();
    }

    /** The loads of the material on a day with nothing in their way. */
    public int mostLoads(int material) {
        return Math.min(Math.min(MOST_LOADS, gateLimit), material(material).deliveriesPerDay());
    }

    /** The new loads of all materials that the gate takes on the day. */
    public int gate(int day) {
        return Math.max(0, spareAtGate(day));
    }

    /** Whether there is a day on which materials could keep each other from the gate. */
    public boolean gateIsShared() {
        return shared;
    }

    /** Whether the day is no delivery day of the material, or falls in a closure. */
    boolean closed(int material, int day) {
        return !days.open(groups.of(material), day);
    }
}
