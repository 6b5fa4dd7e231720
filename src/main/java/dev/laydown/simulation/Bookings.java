package dev.laydown.simulation;

import dev.laydown.model.Exact;
import dev.laydown.model.Order;
import dev.laydown.model.OrderSizes;
import dev.laydown.model.PlacedOrder;
import dev.laydown.model.Site;
import dev.laydown.model.Trucks;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Turns a plan's orders into the trucks of a run, and back. Only stored materials have such trucks. */
final class Bookings {
    private final SiteModel model;
    private final Site site;

    /** The lines of each placed truck, as indexes into the site's placed orders. Its key is -1 less its place here. */
    private final List<List<Integer>> placedLines = new ArrayList<>();

    private final List<Booking> placed = new ArrayList<>();

    Bookings(SiteModel model) {
        this.model = model;
        site = model.site;
        IdentityHashMap<PlacedOrder, Integer> index = new IdentityHashMap<>();
        site.placed().forEach(line -> index.put(line, index.size()));
        for (List<PlacedOrder> truck : Trucks.ofPlaced(site)) {
            PlacedOrder first = truck.get(0);
            if (site.awaits(first) && model.goods[first.material()].stored()) {
                List<Integer> lines = truck.stream().map(index::get).toList();
                placedLines.add(lines);
                Load load = load(truck, PlacedOrder::material, PlacedOrder::quantity);
                int day = Math.max(model.start, first.day());
                boolean movable = truck.stream().allMatch(line -> movable(site, line));
                placed.add(new Booking(
                        load,
                        day,
                        -placedLines.size(),
                        movable ? Booking.Freedom.MOVABLE : Booking.Freedom.PLACED,
                        movable ? first.agreed() : day));
            }
        }
    }

    /** One that was agreed for a day with no deliveries has been moved because it had to be, and stays there. */
    private static boolean movable(Site site, PlacedOrder line) {
        return site.firstMove(line).isPresent()
                && site.deliversOn(site.materials().get(line.material()), line.agreed());
    }

    /** The site with no placed order moved by choice. */
    static Site asAgreed(Site site) {
        return site.withPlaced(site.placed().stream()
                .map(line -> movable(site, line) ? line.withDay(line.agreed()) : line)
                .toList());
    }

    private <T> Load load(List<T> lines, Function<T, Integer> material, Function<T, BigFraction> quantity) {
        return model.load(lines.stream()
                .collect(Collectors.toMap(material, line -> quantity.apply(line).doubleValue(), Double::sum)));
    }

    /** The placed trucks, the {@code firm} orders as they are, and the {@code open} ones as this week's choice. */
    List<Booking> of(List<Order> firm, List<Order> open) {
        List<Booking> bookings = new ArrayList<>(placed);
        for (List<Order> truck : storedTrucks(firm)) {
            int day = truck.get(0).deliveryDay();
            bookings.add(new Booking(
                    load(truck, Order::material, Order::quantity),
                    day,
                    -1 - bookings.size(),
                    Booking.Freedom.FIRM,
                    day));
        }
        for (List<Order> truck : storedTrucks(open)) {
            bookings.add(Booking.open(
                    load(truck, Order::material, Order::quantity), truck.get(0).deliveryDay(), 0));
        }
        return Rollout.withCommonRandomNumbers(bookings);
    }

    private List<List<Order>> storedTrucks(List<Order> orders) {
        return Trucks.ofNew(site, orders).stream()
                .filter(truck -> model.goods[truck.get(0).material()].stored())
                .toList();
    }

    /** The site's placed orders, on the days that these trucks have. */
    List<PlacedOrder> placedOrders(List<Booking> bookings) {
        List<PlacedOrder> orders = new ArrayList<>(site.placed());
        for (Booking booking : bookings) {
            if (booking.freedom() == Booking.Freedom.MOVABLE) {
                placedLines
                        .get(-1 - booking.key())
                        .forEach(k -> orders.set(k, orders.get(k).withDay(booking.day())));
            }
        }
        return orders;
    }

    /** The lines of this week's trucks. */
    List<Order> newOrders(List<Booking> bookings) {
        return IntStream.range(0, bookings.size())
                .filter(k -> bookings.get(k).open())
                .boxed()
                .flatMap(k -> lines(bookings.get(k), k).stream())
                .toList();
    }

    /** The lines of a new truck, in exact numbers. They share its price by their load. */
    List<Order> lines(Booking booking, int truck) {
        Goods[] members = booking.fleet().members;
        Map<Integer, BigFraction> quantities = new LinkedHashMap<>();
        for (int j = 0; j < members.length; j++) {
            long steps = Math.round(booking.load().quantities[j] / members[j].step());
            if (steps > 0) {
                quantities.put(
                        members[j].index(), sizes(members[j].index()).step().multiply(steps));
            }
        }
        BigFraction load = Exact.sum(quantities.entrySet().stream()
                .map(line -> line.getValue().multiply(sizes(line.getKey()).loadPerUnit()))
                .toList());
        BigFraction price = sizes(members[0].index()).priceOfLoad(load).orElse(BigFraction.ZERO);
        return quantities.entrySet().stream()
                .map(line -> new Order(
                        line.getKey(),
                        booking.day() - booking.load().leadTime(),
                        booking.day(),
                        line.getValue(),
                        1,
                        price.multiply(line.getValue())
                                .multiply(sizes(line.getKey()).loadPerUnit())
                                .divide(load),
                        truck))
                .toList();
    }

    private OrderSizes sizes(int material) {
        return site.materials().get(material).sizes();
    }
}
