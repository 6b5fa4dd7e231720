package dev.laydown.model.orders;

import dev.laydown.model.Order;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.numbers.fraction.BigFraction;

/** One truck, or a day's loads of a material that is not stored: one Order ID, and a line for each material on it. */
public record Delivery(List<OrderLine> lines) {
    public Delivery {
        lines = List.copyOf(lines);
    }

    /** The deliveries of lines that have their IDs, in the lines' order. */
    public static List<Delivery> of(List<OrderLine> lines) {
        return by(lines, OrderLine::id);
    }

    public static List<Delivery> by(List<OrderLine> lines, Function<OrderLine, ?> truck) {
        return lines.stream()
                .collect(Collectors.groupingBy(truck, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(Delivery::new)
                .toList();
    }

    /** The lines as the search takes new orders. */
    public static List<Order> asOrders(List<OrderLine> lines) {
        Map<String, Integer> trucks = new HashMap<>();
        return lines.stream()
                .map(line -> new Order(
                        line.material(),
                        line.orderDay(),
                        line.due(),
                        line.quantity(),
                        line.planning().loads(),
                        line.planning().cost(),
                        trucks.computeIfAbsent(line.id(), unused -> trucks.size())))
                .toList();
    }

    /** The line that speaks for the delivery: it is open for as long as any of its lines is. */
    public OrderLine head() {
        return lines.stream().filter(line -> line.stage().coming()).findFirst().orElse(lines.get(0));
    }

    public String id() {
        return head().id();
    }

    public Stage stage() {
        return head().stage();
    }

    public int due() {
        return head().due();
    }

    public String poNumber() {
        return head().poNumber();
    }

    /** What it carries, to compare with another's. */
    Set<Map.Entry<Integer, BigFraction>> load() {
        return lines.stream()
                .map(line -> Map.entry(line.material(), line.quantity()))
                .collect(Collectors.toSet());
    }

    public Delivery withId(String id) {
        return new Delivery(lines.stream().map(line -> line.withId(id)).toList());
    }
}
