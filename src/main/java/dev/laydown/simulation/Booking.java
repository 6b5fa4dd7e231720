package dev.laydown.simulation;

import dev.laydown.model.Order;
import dev.laydown.model.PlacedOrder;
import dev.laydown.model.Site;
import dev.laydown.model.Trucks;
import dev.laydown.supply.LoadGroup;
import dev.laydown.supply.OrderList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A truck of stored materials that a run starts with.
 *
 * @param key picks its random outcome, so that it is as late on one day as it would be on another
 * @param placed its lines, if it is a placed order
 */
record Booking(Load load, int day, int key, Freedom freedom, List<PlacedOrder> placed) {
    private static final int KEYS_OF_A_WEEK = 7;
    private static final int KEYS_OF_A_GROUP = 151;

    /** What may still be chosen about it. */
    enum Freedom {
        /** Placed and to be taken on its day, or a firm order. */
        SETTLED,
        /** Placed, and far enough ahead to be moved. */
        MOVABLE,
        /** A new order of this week. */
        OPEN
    }

    static Booking open(Load load, int day, int key) {
        return new Booking(load, day, key, Freedom.OPEN, List.of());
    }

    /** The key of a group's nth new truck of the week, which is 0 for this one. Those of placed and firm trucks are negative. */
    static int key(LoadGroup group, int week, int nth) {
        return KEYS_OF_A_GROUP * group.index() + KEYS_OF_A_WEEK * week + nth;
    }

    /** The trucks of stored materials: the week's placed ones, the firm ones, and the week's new ones. */
    static List<Booking> of(SimulatedProject project, List<Order> firm, Week week) {
        Site site = project.problem.site().withPlaced(week.placed());
        List<Booking> all = new ArrayList<>();
        for (List<PlacedOrder> truck : Trucks.ofPlaced(site)) {
            PlacedOrder head = truck.get(0);
            if (site.awaits(head)) {
                all.add(new Booking(
                        project.load(truck, PlacedOrder::material, PlacedOrder::quantity),
                        Math.max(project.start, head.day()),
                        -1 - all.size(),
                        project.problem.firstMove(head).isPresent() ? Freedom.MOVABLE : Freedom.SETTLED,
                        truck));
            }
        }
        for (List<Order> truck : Trucks.ofNew(site, firm)) {
            all.add(new Booking(
                    project.load(truck, Order::material, Order::quantity),
                    truck.get(0).deliveryDay(),
                    -1 - all.size(),
                    Freedom.SETTLED,
                    List.of()));
        }
        for (List<Order> truck : Trucks.ofNew(site, week.orders())) {
            all.add(open(
                    project.load(truck, Order::material, Order::quantity),
                    truck.get(0).deliveryDay(),
                    0));
        }
        all.removeIf(booking -> !booking.group().stored());
        return withCommonRandomNumbers(all);
    }

    /** The reverse of {@link #of}. */
    static Week week(SimulatedProject project, List<Booking> bookings) {
        Map<PlacedOrder, Integer> days = new HashMap<>();
        List<Order> orders = new ArrayList<>();
        for (Booking booking : bookings) {
            if (booking.freedom == Freedom.MOVABLE) {
                booking.placed.forEach(line -> days.put(line.withDay(line.agreed()), booking.day));
            } else if (booking.open()) {
                long[] steps = new long[booking.load.steps.length];
                Arrays.setAll(steps, k -> Math.round(booking.load.steps[k]));
                orders.addAll(OrderList.lines(project.problem, booking.group(), booking.day, steps, orders.size()));
            }
        }
        return new Week(
                project.problem.site().placed().stream()
                        .map(line -> line.withDay(days.getOrDefault(line.withDay(line.agreed()), line.day())))
                        .toList(),
                orders);
    }

    /** A group's nth new truck has the same key in every list, so that lists differ by their merits alone. */
    static List<Booking> withCommonRandomNumbers(List<Booking> bookings) {
        Map<LoadGroup, Integer> turns = new HashMap<>();
        List<Booking> keyed = new ArrayList<>(bookings);
        keyed.sort(Comparator.comparingInt(Booking::day));
        keyed.replaceAll(one -> one.open()
                ? open(one.load, one.day, key(one.group(), 0, turns.merge(one.group(), 1, Integer::sum) - 1))
                : one);
        return keyed;
    }

    boolean open() {
        return freedom == Freedom.OPEN;
    }

    boolean moved() {
        return freedom == Freedom.MOVABLE && day != agreedDay();
    }

    /** Of a placed truck. */
    int agreedDay() {
        return placed.get(0).agreed();
    }

    LoadGroup group() {
        return load.group;
    }

    Booking on(int other) {
        return new Booking(load, other, key, freedom, placed);
    }
}
