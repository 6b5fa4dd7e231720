package dev.laydown.simulation;

import dev.laydown.model.Material;
import dev.laydown.model.Order;
import dev.laydown.model.PlacedOrder;
import dev.laydown.model.Site;
import java.util.Arrays;
import java.util.List;

/** The plan's deliveries of what is not stored, such as ready-mix. They follow their work, so a slip does not change their haulage. */
final class Pours {
    /** By material and day, in order steps: all that comes on the day, and what is placed for that day or sooner. */
    private final double[][] booked;

    private final double[][] placedBy;
    private final int[] loads;
    private final double haulage;
    private final double premium;

    /** Of {@code orders}, only those of materials that are not stored are read. */
    Pours(SimulatedProject project, List<Order> orders) {
        Site site = project.problem.site();
        loads = new int[orders.stream().mapToInt(Order::deliveryDay).reduce(project.problem.horizon(), Math::max) + 1];
        booked = new double[site.materials().size()][];
        Arrays.setAll(booked, m -> new double[project.material(m).stored() ? 0 : loads.length]);
        for (PlacedOrder order : site.placed()) {
            Material material = project.material(order.material());
            if (!material.stored() && site.awaits(order)) {
                booked[order.material()][Math.max(0, order.day())] += project.steps(order.material(), order.quantity());
                loads[Math.max(0, order.day())] += material.loadsOfPlaced(order.quantity());
            }
        }
        placedBy = Arrays.stream(booked).map(double[]::clone).toArray(double[][]::new);
        for (double[] row : placedBy) {
            for (int day = 1; day < row.length; day++) {
                row[day] += row[day - 1];
            }
        }
        List<Order> own = orders.stream()
                .filter(order -> !project.material(order.material()).stored())
                .toList();
        for (Order order : own) {
            booked[order.material()][order.deliveryDay()] += project.steps(order.material(), order.quantity());
            loads[order.deliveryDay()] += order.loads();
        }
        haulage = Order.cost(own).doubleValue();
        premium = project.problem.premium(own);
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

    double premium() {
        return premium;
    }

    double haulage() {
        return haulage;
    }
}
