package dev.laydown.supply;

import dev.laydown.model.Exact;
import dev.laydown.model.Limits;
import dev.laydown.model.Material;
import dev.laydown.model.Order;
import dev.laydown.model.OrderSizes;
import dev.laydown.model.Trucks;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Turns a solution's deliveries into orders, in the user's own units. */
public final class OrderList {

    /** The decimals of a line's share of its truck's cost, where whole numbers will not do. */
    private static final int CENTS = 2;

    private final Problem problem;
    private final List<Order> orders = new ArrayList<>();
    private int nextTruck;

    private OrderList(Problem problem) {
        this.problem = problem;
    }

    static List<Order> of(Problem problem, Solution solution) {
        OrderList list = new OrderList(problem);
        long[][] bought = solution.bought();

        Trucks.ofNew(problem.site(), problem.firm()).forEach(list::addTruck);
        for (int day = 0; day <= problem.horizon(); day++) {
            int[] loads = GateShare.on(problem, day, bought).loads();
            for (LoadGroup group : problem.groups()) {
                int own = loads[group.index()];
                if (own > 0) {
                    // Packing is a search, so it is asked just what it was asked for the score.
                    list.add(
                            group,
                            day,
                            group.trucks(
                                    day,
                                    group.band(day, bought).loads() == own ? group.loads(day) : own,
                                    group.stepsOn(day, bought)));
                }
            }
        }
        list.catchUp(problem.use(solution.schedule()), Solution.copy(bought));
        list.orders.sort(Comparator.comparingInt(Order::deliveryDay)
                .thenComparingInt(list::group)
                .thenComparingInt(Order::truck)
                .thenComparingInt(Order::material));
        return List.copyOf(list.orders);
    }

    private void addTruck(List<Order> lines) {
        lines.forEach(line -> orders.add(line.onTruck(nextTruck)));
        nextTruck++;
    }

    private int group(Order order) {
        return problem.groupOf(order.material()).index();
    }

    /** Each truck of stored materials has an order for each line. A day's loads of one that is not stored are one order. */
    private void add(LoadGroup group, int day, List<long[]> loaded) {
        SizeCheck.orderLines(orders.size());
        if (group.stored()) {
            loaded.forEach(steps -> addTruck(lines(problem, group, day, steps, 0)));
        } else {
            orders.add(pour(problem, group, day, loaded));
        }
    }

    /** A day's loads of a material that is not stored. */
    static Order pour(Problem problem, LoadGroup group, int day, List<long[]> trucks) {
        Material material = group.model(0).material();
        OrderSizes sizes = material.sizes();
        List<BigFraction> loads =
                trucks.stream().map(truck -> sizes.step().multiply(truck[0])).toList();
        BigFraction cost = Exact.sum(
                loads.stream().map(load -> sizes.price(load).orElseThrow()).toList());
        return new Order(
                group.material(0),
                problem.site().orderDay(material, day),
                day,
                Exact.sum(loads),
                loads.size(),
                cost,
                0);
    }

    /**
     * The orders for the steps on one truck. They share its cost by their loads. Rounding the running total down keeps the
     * shares short, and their sum exact.
     */
    public static List<Order> lines(Problem problem, LoadGroup group, int day, long[] steps, int number) {
        List<Order> orders = new ArrayList<>();
        int[] lines = IntStream.range(0, steps.length)
                .filter(k -> steps[k] > 0)
                .boxed()
                .sorted(Comparator.comparingInt(group::material))
                .mapToInt(k -> k)
                .toArray();
        IntFunction<OrderSizes> sizes = k -> group.model(k).material().sizes();
        List<BigFraction> loads = Arrays.stream(lines)
                .mapToObj(k -> sizes.apply(k).loadOfStep().multiply(steps[k]))
                .toList();
        BigFraction load = Exact.sum(loads);
        BigFraction cost = sizes.apply(0).priceOfLoad(load).orElseThrow();
        int orderDay = Arrays.stream(lines)
                .map(k -> problem.site().orderDay(group.model(k).material(), day))
                .min()
                .orElseThrow();
        int decimals = Exact.decimal(cost).scale() > 0 || cost.doubleValue() < lines.length ? CENTS : 0;
        BigFraction loaded = BigFraction.ZERO;
        BigFraction charged = BigFraction.ZERO;
        for (int at = 0; at < lines.length; at++) {
            int k = lines[at];
            loaded = loaded.add(loads.get(at));
            BigFraction soFar = at == lines.length - 1
                    ? cost
                    : Exact.of(cost.multiply(loaded).divide(load).bigDecimalValue(decimals, RoundingMode.FLOOR));
            orders.add(new Order(
                    group.material(k),
                    orderDay,
                    day,
                    sizes.apply(k).step().multiply(steps[k]),
                    1,
                    soFar.subtract(charged),
                    number));
            charged = soFar;
        }
        return orders;
    }

    /**
     * The work still needs what has not come by the horizon, so that is ordered for the first days that can take it.
     * What is not stored cannot be: its day is known only once the work has a new date.
     */
    private void catchUp(long[][] used, long[][] bought) {
        int last = problem.horizon();
        problem.firm().stream()
                .filter(line -> line.deliveryDay() > last)
                .forEach(line -> bought[line.material()][last] +=
                        problem.model(line.material()).ticks().up(line.quantity()));
        List<LoadGroup> lacking =
                problem.groups().stream().filter(LoadGroup::stored).collect(Collectors.toCollection(ArrayList::new));
        for (int day = last + 1; day <= last + 2 * Limits.DAYS && !lacking.isEmpty(); day++) {
            int gate = problem.deliverySlots().gate(day);
            for (Iterator<LoadGroup> each = lacking.iterator(); each.hasNext() && gate > 0; ) {
                LoadGroup group = each.next();
                int loads = Math.min(gate, group.loads(day));
                List<long[]> trucks = loads == 0 ? List.of() : lateTrucks(group, day, loads, used, bought);
                add(group, day, trucks);
                gate -= trucks.size();
                int today = day;
                // A line with a longer lead time may still be to come.
                if (loads > 0
                        && trucks.isEmpty()
                        && IntStream.range(0, group.size()).allMatch(k -> group.offers(k, today))) {
                    each.remove();
                }
            }
        }
    }

    /** The trucks for what the group lacks at the horizon, as far as it fits. They are counted as bought by then. */
    private List<long[]> lateTrucks(LoadGroup group, int day, int loads, long[][] used, long[][] bought) {
        int last = problem.horizon();
        IntToLongFunction room = m -> problem.yards().mostBought(m, last, used, bought, last) - bought[m][last];
        if (!group.shared()) {
            int m = group.material(0);
            Tariff tariff = group.tariff();
            long needed = Whole.divideUp(problem.model(m).shortage(last, used[m], bought[m][last]), tariff.lot());
            long steps = needed == 0
                    ? 0
                    : tariff.mostUpTo(
                            loads, Math.min(room.applyAsLong(m) / tariff.lot(), tariff.covering(loads, needed)));
            bought[m][last] += steps * tariff.lot();
            return group.trucks(day, loads, new long[] {steps});
        }
        List<long[]> trucks = new ArrayList<>();
        while (trucks.size() < loads) {
            RuleTruck truck = new RuleTruck(group, day, bought, last, room);
            int[] lacking = IntStream.range(0, group.size())
                    .filter(k -> truck.lacking(k, used[group.material(k)][last]) > 0)
                    .toArray();
            truck.bring(k -> used[group.material(k)][last]);
            if (!truck.send() || Arrays.stream(lacking).allMatch(k -> truck.steps()[k] == 0)) {
                truck.unload();
                break;
            }
            trucks.add(truck.steps());
        }
        return trucks;
    }
}
