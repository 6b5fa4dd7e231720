package dev.laydown.weekly;

import dev.laydown.model.Material;
import dev.laydown.model.Order;
import dev.laydown.model.PlacedOrder;
import dev.laydown.model.Site;
import dev.laydown.model.Slot;
import dev.laydown.model.Trucks;
import dev.laydown.supply.Reordering;
import dev.laydown.weekly.progress.Today;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Plans the orders of stored materials for a fixed schedule, around some new orders that are settled already. */
final class OrdersAround {
    private final Site site;
    private final List<Slot> slots;
    private final List<Order> settled;

    OrdersAround(Site site, List<Slot> slots, List<Order> settled) {
        this.site = site;
        this.slots = slots;
        this.settled = settled;
    }

    /** With so many safety days, by material. */
    OrdersAround withCover(int[] days) {
        return new OrdersAround(
                withMaterials(
                        site,
                        (m, material) ->
                                material.withTiming(days[m], material.leadTime(), material.deliveriesPerDay())),
                slots,
                settled);
    }

    List<Order> fromToday() {
        return plan(site, List.of());
    }

    /** None of them is placed before the next weekly plan. They keep to {@code before} where a change saves little. */
    List<Order> fromNextWeek(List<Order> before) {
        Site later = withMaterials(
                site.withStatusDate(OptionalInt.of(site.statusDate().orElse(0))),
                (m, material) -> material.withTiming(
                        material.safetyDays(), material.leadTime() + Today.WEEK, material.deliveriesPerDay()));
        return plan(later, before).stream()
                .map(line -> copy(line, line.orderDay() + Today.WEEK, line.truck()))
                .toList();
    }

    /** The settled orders count as placed. What is due on the status date of {@code side} joins its stock. */
    private List<Order> plan(Site side, List<Order> before) {
        List<PlacedOrder> coming = Stream.concat(
                        site.placed().stream().filter(site::awaits),
                        settled.stream()
                                .map(line -> new PlacedOrder(
                                        line.material(), line.deliveryDay(), line.quantity(), "#" + line.truck())))
                .toList();
        Site around = withMaterials(
                side.withPlaced(coming.stream().filter(side::awaits).toList()),
                (m, material) -> material.withStock(coming.stream()
                        .filter(line -> line.material() == m && !side.awaits(line))
                        .map(PlacedOrder::quantity)
                        .reduce(material.stock(), BigFraction::add)));
        return Reordering.ordersFor(around, slots, before).stream()
                .filter(line -> site.materials().get(line.material()).stored())
                .toList();
    }

    private static Site withMaterials(Site site, BiFunction<Integer, Material, Material> change) {
        return site.withMaterials(IntStream.range(0, site.materials().size())
                .mapToObj(m -> change.apply(m, site.materials().get(m)))
                .toList());
    }

    /** The trucks of both lists, numbered anew so that no two are taken for one. */
    static List<Order> joined(Site site, List<Order> some, List<Order> more) {
        List<List<Order>> trucks = new ArrayList<>(Trucks.ofNew(site, some));
        trucks.addAll(Trucks.ofNew(site, more));
        return IntStream.range(0, trucks.size())
                .boxed()
                .flatMap(k -> trucks.get(k).stream().map(line -> copy(line, line.orderDay(), k)))
                .toList();
    }

    private static Order copy(Order line, int orderDay, int truck) {
        return new Order(
                line.material(), orderDay, line.deliveryDay(), line.quantity(), line.loads(), line.cost(), truck);
    }
}
