package dev.laydown.verify;

import dev.laydown.model.Exact;
import dev.laydown.model.Goods;
import dev.laydown.model.Limits;
import dev.laydown.model.Material;
import dev.laydown.model.Order;
import dev.laydown.model.OrderSizes;
import dev.laydown.model.PlacedOrder;
import dev.laydown.model.Site;
import dev.laydown.model.Sourcing;
import dev.laydown.model.Truck;
import dev.laydown.model.Trucks;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Holds new orders to their sizes, prices, lead times and days, and to the gate. */
final class OrderCheck {
    /** A load group on a day. A material with no group is told by its index, which is -1 for the others. */
    private record GroupDay(String group, int material, int day) {}

    private final Site site;
    private final Faults faults;
    private final Map<GroupDay, Integer> loads = new HashMap<>();
    private final Map<Integer, Integer> throughGate = new HashMap<>();

    OrderCheck(Site site, Faults faults) {
        this.site = site;
        this.faults = faults;
        for (List<PlacedOrder> truck : Trucks.ofPlaced(site)) {
            PlacedOrder first = truck.get(0);
            count(
                    first.material(),
                    first.day(),
                    site.materials().get(first.material()).loadsOfPlaced(first.quantity()));
        }
    }

    /** Returns the loads that the material's group now has on the day. */
    private int count(int material, int day, int more) {
        String group = site.materials().get(material).loadGroup();
        throughGate.merge(day, more, Integer::sum);
        return loads.merge(new GroupDay(group, group.isEmpty() ? material : -1, day), more, Integer::sum);
    }

    /** The lines of one truck, or a day's loads of a material that is not stored. */
    void check(List<Order> lines) {
        Order first = lines.get(0);
        int day = first.deliveryDay();
        int trips = count(first.material(), day, first.loads());
        String truck = material(first).groupName() + " on day " + day;
        int orderDay = lines.stream()
                .mapToInt(line -> lastOrderDay(material(line), day))
                .min()
                .orElseThrow();
        boolean sized = true;
        for (Order line : lines) {
            String at = material(line).name() + " on day " + day;
            sized &= checkSize(line, material(line), at);
            faults.require(line.orderDay() == orderDay, at, "ignores the lead time");
            checkDay(line, material(line), at);
        }
        faults.require(
                lines.stream().map(Order::material).distinct().count() == lines.size(), truck, "has a line twice");
        if (sized) {
            checkPrice(lines, truck);
        }
        faults.require(
                lines.stream().allMatch(line -> trips <= material(line).deliveriesPerDay()),
                truck,
                "is one delivery too many");
        faults.require(
                throughGate.getOrDefault(day, 0) <= site.logistics().gateLimit().orElse(Integer.MAX_VALUE),
                truck,
                "passes the gate limit");
    }

    private Material material(Order line) {
        return site.materials().get(line.material());
    }

    private boolean checkSize(Order order, Material material, String at) {
        OrderSizes sizes = material.sizes();
        BigFraction steps = order.quantity().divide(sizes.step());
        long whole = Exact.floor(steps).longValueExact();
        faults.require(steps.subtract(whole).isZero(), at, "is not in whole steps");
        faults.require(
                order.loads() == 1 || (order.loads() > 1 && !material.stored()), at, "has a wrong number of loads");
        boolean fits = whole >= sizes.fewestSteps() * order.loads() && whole <= sizes.mostSteps() * order.loads();
        faults.require(fits, at, "is too small or too large");
        return fits;
    }

    private void checkPrice(List<Order> lines, String truck) {
        Order first = lines.get(0);
        Optional<Goods.Split> split = Goods.split(material(first), first);
        if (split.isPresent()) {
            faults.require(split.get().haulages().contains(first.cost()), truck, "is not in its cheapest loads");
            return;
        }
        OrderSizes sizes = material(first).sizes();
        BigFraction load = Exact.sum(lines.stream()
                .map(line -> line.quantity().multiply(material(line).sizes().loadPerUnit()))
                .toList());
        Optional<BigFraction> right = first.loads() > 1
                ? Fleets.cheapest(
                        sizes,
                        Exact.floor(first.quantity().divide(sizes.step())).longValueExact(),
                        first.loads())
                : sizes.trucks().stream()
                        .filter(size -> !Exact.less(load, size.minimum()) && !Exact.less(size.upTo(), load))
                        .map(Truck::cost)
                        .reduce(Exact::min);
        faults.require(right.isPresent(), truck, "is too light or too heavy for every truck");
        faults.require(
                right.stream()
                                .allMatch(price ->
                                        price.subtract(Order.cost(lines)).isZero())
                        && lines.stream().allMatch(line -> line.cost().signum() >= 0),
                truck,
                "has the wrong price");
    }

    private void checkDay(Order order, Material material, String at) {
        int day = order.deliveryDay();
        Sourcing sourcing = material.sourcing();

        faults.require(
                day >= (material.stored() ? 0 : site.statusDay() + 1)
                        && order.orderDay() >= site.statusDate().orElse(Integer.MIN_VALUE),
                at,
                "is in the past");
        faults.require(
                onWeekday(sourcing, day) || (day == 0 && comesBeforeTheStart(material)),
                at,
                "is not on a delivery day");
        faults.require(!closed(sourcing, day), at, "falls in a closure");
    }

    /** Before the project starts, a supplier's last delivery day counts as day 0, if it can still be ordered for. */
    private boolean comesBeforeTheStart(Material material) {
        return IntStream.iterate(0, day -> day > -Limits.DAYS, day -> day - 1)
                .filter(day -> onWeekday(material.sourcing(), day) && !closed(material.sourcing(), day))
                .limit(1)
                .anyMatch(
                        day -> lastOrderDay(material, day) >= site.statusDate().orElse(Integer.MIN_VALUE));
    }

    private boolean onWeekday(Sourcing sourcing, int day) {
        return sourcing.deliveryDays().isEmpty()
                || site.date(day).stream()
                        .allMatch(date -> sourcing.deliveryDays().contains(date.getDayOfWeek()));
    }

    private boolean closed(Sourcing sourcing, int day) {
        return site.logistics().closures().stream()
                .filter(closure ->
                        closure.supplier().isEmpty() || closure.supplier().equals(sourcing.supplier()))
                .anyMatch(closure -> day >= closure.from() && day <= closure.to());
    }

    /** The eve of the first of the supplier's open days that the lead time takes. */
    private int lastOrderDay(Material material, int delivery) {
        String supplier = material.sourcing().supplier();
        return IntStream.iterate(delivery, day -> day - 1)
                .filter(day -> site.logistics().closures().stream()
                        .noneMatch(closure -> !supplier.isEmpty()
                                && closure.supplier().equals(supplier)
                                && day >= closure.from()
                                && day <= closure.to()))
                .limit(material.leadTime())
                .map(day -> day - 1)
                .min()
                .orElse(delivery);
    }
}
