package dev.laydown.supply;

import dev.laydown.model.LoadGroups;
import dev.laydown.model.Material;
import dev.laydown.model.PlacedOrder;
import dev.laydown.model.Site;
import dev.laydown.model.Trucks;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * When new loads may come: after the lead time, on delivery days, outside closures, and within what placed orders leave
 * of each load group's deliveries per day and of the gate.
 */
public final class DeliverySlots {
    /** The loads of one material on one day that are priced, where no limit is typed. */
    private static final int MOST_LOADS = 500;

    private record GroupDay(int group, int day) {}

    private final Site site;
    private final LoadGroups groups;
    private final Map<GroupDay, Integer> placed = new HashMap<>();
    private final Map<Integer, Integer> placedAtGate = new HashMap<>();

    /** By material and day. Members of a group that can first come on the same day share one row. */
    private final int[][] loads;

    private final boolean[][] closed;
    private final int[] gate;
    private final boolean shared;

    DeliverySlots(Site site, LoadGroups groups, int horizon) {
        this.site = site;
        this.groups = groups;
        for (List<PlacedOrder> truck : Trucks.ofPlaced(site)) {
            PlacedOrder order = truck.get(0);
            int taken = site.materials().get(order.material()).loadsOfPlaced(order.quantity());
            placed.merge(new GroupDay(groups.of(order.material()), order.day()), taken, Integer::sum);
            placedAtGate.merge(order.day(), taken, Integer::sum);
        }
        gate = new int[horizon + 1];
        Arrays.setAll(gate, this::gateOn);
        loads = new int[site.materials().size()][];
        closed = new boolean[loads.length][];
        Map<GroupDay, Integer> alike = new HashMap<>();
        for (int m = 0; m < loads.length; m++) {
            Integer twin = alike.putIfAbsent(
                    new GroupDay(
                            groups.of(m), site.firstDelivery(site.materials().get(m))),
                    m);
            loads[m] = twin == null ? new int[horizon + 1] : loads[twin];
            closed[m] = twin == null ? new boolean[horizon + 1] : closed[twin];
            for (int day = site.statusDay(); twin == null && day <= horizon; day++) {
                loads[m][day] = loadsOn(m, day);
                closed[m][day] =
                        loads[m][day] == 0 && !site.deliversOn(site.materials().get(m), day);
            }
        }
        int[] soonest = IntStream.range(0, groups.count()).map(this::soonest).toArray();
        shared = IntStream.rangeClosed(0, horizon)
                .anyMatch(day -> Arrays.stream(soonest).map(m -> loads[m][day]).sum() > gate[day]);
    }

    /** The member with the shortest lead time, whose slots are the group's. */
    int soonest(int group) {
        return Collections.min(
                groups.members(group),
                Comparator.comparingInt(m -> site.materials().get(m).leadTime()));
    }

    boolean sharesTrucks(int material) {
        return groups.members(groups.of(material)).size() > 1;
    }

    private int gateOn(int day) {
        return Math.max(0, site.logistics().gateLimit().orElse(Integer.MAX_VALUE) - placedAtGate.getOrDefault(day, 0));
    }

    private int loadsOn(int m, int day) {
        Material material = site.materials().get(m);
        if (day < site.firstDelivery(material) || !site.deliversOn(material, day)) {
            return 0;
        }
        return Math.max(
                0,
                Math.min(
                        Math.min(MOST_LOADS, gateOn(day)),
                        material.deliveriesPerDay() - placed.getOrDefault(new GroupDay(groups.of(m), day), 0)));
    }

    /** The new loads of the material that may come on the day, if no other takes the gate. It may lie past the horizon. */
    public int loads(int material, int day) {
        return day < gate.length ? loads[material][day] : loadsOn(material, day);
    }

    /** The loads of the material on a day with nothing in their way. */
    public int mostLoads(int material) {
        return Math.min(
                Math.min(MOST_LOADS, site.logistics().gateLimit().orElse(MOST_LOADS)),
                site.materials().get(material).deliveriesPerDay());
    }

    /** The new loads of all materials that the gate takes on the day. */
    public int gate(int day) {
        return day < gate.length ? gate[day] : gateOn(day);
    }

    /** Whether there is a day on which materials could keep each other from the gate. */
    public boolean gateIsShared() {
        return shared;
    }

    /** Whether the day is no delivery day of the material, or falls in a closure. */
    boolean closed(int material, int day) {
        return closed[material][day];
    }
}
