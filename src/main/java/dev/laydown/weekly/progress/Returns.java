package dev.laydown.weekly.progress;

import dev.laydown.model.Exact;
import dev.laydown.model.Material;
import dev.laydown.model.PlacedOrder;
import dev.laydown.model.Site;
import dev.laydown.model.orders.OrderLine;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Goods that are still to go back to their supplier. The plan does without them from the start. */
final class Returns {
    private Returns() {}

    /** Takes each off the placed orders that come before it, the latest first, then off the stock, and then off later orders. */
    static Site deducted(Site site, List<OrderLine> placed) {
        List<PlacedOrder> orders = new ArrayList<>(site.placed());
        List<Material> materials = new ArrayList<>(site.materials());
        for (OrderLine line : placed) {
            if (line.returned() && line.stage().awaited()) {
                BigFraction rest =
                        deduct(site, orders, line, line.toCome().negate(), order -> order.day() <= line.due());
                Material material = materials.get(line.material());
                BigFraction fromStock = Exact.min(rest, material.stock());
                materials.set(
                        line.material(), material.withStock(material.stock().subtract(fromStock)));
                deduct(site, orders, line, rest.subtract(fromStock), order -> true);
            }
        }
        orders.removeIf(order -> order.quantity().isZero());
        return site.withPlaced(orders).withMaterials(materials);
    }

    /** Returns what those orders could not give. */
    private static BigFraction deduct(
            Site site,
            List<PlacedOrder> orders,
            OrderLine line,
            BigFraction quantity,
            Predicate<PlacedOrder> eligible) {
        BigFraction rest = quantity;
        for (int k : IntStream.range(0, orders.size())
                .boxed()
                .sorted(Comparator.comparingInt(index -> -orders.get(index).day()))
                .toList()) {
            PlacedOrder order = orders.get(k);
            if (order.material() == line.material() && site.awaits(order) && eligible.test(order)) {
                BigFraction part = Exact.min(rest, order.quantity());
                orders.set(k, order.withQuantity(order.quantity().subtract(part)));
                rest = rest.subtract(part);
            }
        }
        return rest;
    }
}
