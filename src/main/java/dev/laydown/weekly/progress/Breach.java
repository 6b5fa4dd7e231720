package dev.laydown.weekly.progress;

import dev.laydown.model.Exact;
import dev.laydown.model.Material;
import dev.laydown.model.Site;
import dev.laydown.model.Truck;
import dev.laydown.model.orders.Delivery;
import dev.laydown.model.orders.OrderLine;
import dev.laydown.model.orders.Stage;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.numbers.fraction.BigFraction;

/** Placed deliveries, all due on one day, that break a rule which new orders keep. They stand all the same. */
public record Breach(Rule rule, List<Delivery> deliveries) {
    /** The rules on what may come when. An order on a closed day is not among them, as it is moved. */
    public enum Rule {
        DELIVERY_DAYS,
        DELIVERIES_PER_DAY,
        GATE_LIMIT,
        LARGEST_TRUCK
    }

    public int loads() {
        return deliveries.stream()
                .mapToInt(delivery -> delivery.head().planning().loads())
                .sum();
    }

    /** An overdue order's day is only a guess, so it breaks nothing. */
    static List<Breach> find(Site site, List<OrderLine> placed) {
        List<Breach> breaches = new ArrayList<>();
        Function<Delivery, Material> material =
                delivery -> site.materials().get(delivery.head().material());
        List<Delivery> awaited = Delivery.of(
                placed.stream().filter(line -> line.stage().awaited()).toList());
        awaited.stream()
                .filter(delivery -> material.apply(delivery).stored()
                        && Exact.less(largestTruck(material.apply(delivery)), load(site, delivery)))
                .forEach(delivery -> breaches.add(new Breach(Rule.LARGEST_TRUCK, List.of(delivery))));
        awaited.stream()
                .filter(delivery -> delivery.stage() != Stage.OVERDUE && delivery.due() >= 0)
                .collect(Collectors.groupingBy(Delivery::due, TreeMap::new, Collectors.toList()))
                .forEach((day, all) -> {
                    all.stream()
                            .collect(Collectors.groupingBy(
                                    delivery -> material.apply(delivery).groupName(),
                                    LinkedHashMap::new,
                                    Collectors.toList()))
                            .values()
                            .forEach(own -> {
                                Material first = material.apply(own.get(0));
                                boolean worked = own.get(0).head().terms().due().is(day, site.calendar());
                                if (worked && site.open(first, day) && !site.deliversOn(first, day)) {
                                    breaches.add(new Breach(Rule.DELIVERY_DAYS, own));
                                }
                                new Breach(Rule.DELIVERIES_PER_DAY, own)
                                        .over(first.deliveriesPerDay())
                                        .ifPresent(breaches::add);
                            });
                    new Breach(Rule.GATE_LIMIT, all)
                            .over(site.logistics().gateLimit().orElse(Integer.MAX_VALUE))
                            .ifPresent(breaches::add);
                });
        return breaches;
    }

    public static BigFraction largestTruck(Material material) {
        return material.sizes().trucks().stream().map(Truck::upTo).reduce(BigFraction.ZERO, Exact::max);
    }

    private static BigFraction load(Site site, Delivery delivery) {
        return Exact.sum(delivery.lines().stream()
                .map(line -> line.toCome()
                        .multiply(site.materials().get(line.material()).sizes().loadPerUnit()))
                .toList());
    }

    private Optional<Breach> over(int limit) {
        return Optional.of(this).filter(unused -> loads() > limit);
    }
}
