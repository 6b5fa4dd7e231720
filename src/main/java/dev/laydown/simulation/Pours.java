package dev.laydown.simulation;

import dev.laydown.model.Material;
import dev.laydown.model.Order;
import dev.laydown.model.PlacedOrder;
import dev.laydown.model.Site;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The plan's deliveries of what is not stored, such as ready-mix. They belong to their work and follow it, so a slip
 * does not change their haulage.
 */
final class Pours {
    /** By material and day. Rows of stored materials are empty. */
    private final double[][] booked;

    /** By material and day: what is placed for that day or sooner. */
    private final double[][] placedBy;

    private final int[] loads;
    private final double haulage;

    /** Of {@code orders}, only those of materials that are not stored are read. */
    Pours(SiteModel model, List<Order> orders) {
        Site site = model.site;
        int days = orders.stream().mapToInt(Order::deliveryDay).reduce(model.horizon(), Math::max) + 1;
        booked = new double[model.goods.length][];
        Arrays.setAll(booked, m -> new double[model.goods[m].stored() ? 0 : days]);
        loads = new int[days];
        for (PlacedOrder order : site.placed()) {
            Material material = site.materials().get(order.material());
            if (!material.stored() && site.awaits(order)) {
                book(
                        order.material(),
                        Math.max(0, order.day()),
                        order.quantity(),
                        material.loadsOfPlaced(order.quantity()));
            }
        }
        placedBy = Arrays.stream(booked).map(double[]::clone).toArray(double[][]::new);
        for (double[] row : placedBy) {
            for (int day = 1; day < row.length; day++) {
                row[day] += row[day - 1];
            }
        }
        List<Order> own = orders.stream()
                .filter(order -> !model.goods[order.material()].stored())
                .toList();
        own.forEach(order -> book(order.material(), order.deliveryDay(), order.quantity(), order.loads()));
        haulage = Order.cost(own).doubleValue();
    }

    private void book(int material, int day, BigFraction quantity, int trucks) {
        booked[material][day] += quantity.doubleValue();
        loads[day] += trucks;
    }

    double booked(int material, int day) {
        return day < loads.length ? booked[material][day] : 0;
    }

    double placedBy(int material, int day) {
        return placedBy[material][Math.min(day, loads.length - 1)];
    }

    /** The places at the gate that they take on the day. */
    int loads(int day) {
        return day < loads.length ? loads[day] : 0;
    }

    double haulage() {
        return haulage;
    }
}
