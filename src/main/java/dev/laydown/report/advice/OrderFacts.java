package dev.laydown.report.advice;

import dev.laydown.model.Exact;
import dev.laydown.model.Order;
import dev.laydown.model.Site;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/** What a buyer wants to know of an order, beyond what the search decides. */
public final class OrderFacts {
    private OrderFacts() {}

    /** The quantity at its material's unit price, if there is one. */
    public static Optional<BigFraction> goodsValue(Site site, int material, BigFraction quantity) {
        return site.materials().get(material).sourcing().unitPrice().map(quantity::multiply);
    }

    /** Of those orders whose material has a unit price. */
    public static BigFraction goodsValue(Site site, List<Order> orders) {
        return Exact.sum(orders.stream()
                .flatMap(order -> goodsValue(site, order.material(), order.quantity()).stream())
                .toList());
    }

    /** Whether any material has a unit price. */
    public static boolean priced(Site site) {
        return site.materials().stream()
                .anyMatch(material -> material.sourcing().unitPrice().isPresent());
    }
}
