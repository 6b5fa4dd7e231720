package dev.laydown.supply;

import dev.laydown.result.Order;
import dev.laydown.site.Exact;
import dev.laydown.site.Limits;
import dev.laydown.site.Material;
import dev.laydown.site.OrderSizes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Turns a solution's deliveries into orders, in the user's own units. */
final class OrderList {
    private final Problem problem;
    private final List<Order> orders = new ArrayList<>();

    private OrderList(Problem problem) {
        this.problem = problem;
    }

    static List<Order> of(Problem problem, Solution solution) {
        OrderList list = new OrderList(problem);
        long[][] bought = solution.bought();
        problem.site().placed().forEach(placed -> list.orders.add(Order.of(problem.site(), placed)));
        for (int day = 0; day <= problem.horizon(); day++) {
            int[] loads = GateShare.on(problem, day, bought).loads();
            for (int m = 0; m < bought.length; m++) {
                list.add(
                        m,
                        day,
                        loads[m],
                        Solution.on(bought[m], day) / problem.model(m).fine().lot());
            }
        }
        list.catchUp(problem.use(solution.schedule()), Solution.copy(bought));
        list.orders.sort(Comparator.comparingInt(Order::deliveryDay).thenComparingInt(Order::material));
        return List.copyOf(list.orders);
    }

    /** Each truck of a stored material is an order. A day's loads of one that is not stored are one order together. */
    private void add(int m, int day, int loads, long steps) {
        Material material = problem.model(m).material();
        OrderSizes sizes = material.sizes();
        List<BigFraction> trucks = problem.model(m).fine().split(loads, steps).stream()
                .map(sizes.step()::multiply)
                .toList();
        int together = material.stored() ? 1 : trucks.size();
        for (int k = 0; k < trucks.size(); k += together) {
            List<BigFraction> own = trucks.subList(k, k + together);
            BigFraction cost = Exact.sum(
                    own.stream().map(truck -> sizes.price(truck).orElseThrow()).toList());
            orders.add(
                    new Order(m, day - material.leadTime(), day, Exact.sum(own), together, cost, Order.Kind.NEW, ""));
        }
    }

    /**
     * The work still needs what has not come by the horizon, so that is ordered for the first days that can take it. What is
     * not stored cannot be: its day is known only once the work has a new date.
     */
    private void catchUp(long[][] used, long[][] bought) {
        int last = problem.horizon();
        List<Integer> lacking = IntStream.range(0, bought.length)
                .filter(m -> problem.model(m).stored())
                .boxed()
                .collect(Collectors.toCollection(ArrayList::new));
        for (int day = last + 1; day <= last + 2 * Limits.DAYS && !lacking.isEmpty(); day++) {
            int gate = problem.deliverySlots().gate(day);
            for (Iterator<Integer> each = lacking.iterator(); each.hasNext(); ) {
                int m = each.next();
                Tariff tariff = problem.model(m).fine();
                long needed = Whole.divideUp(problem.model(m).shortage(last, used[m], bought[m][last]), tariff.lot());
                long room = (problem.yards().mostBought(m, last, used, bought, last) - bought[m][last]) / tariff.lot();
                if (needed == 0 || tariff.mostUpTo(1, room) == 0) {
                    each.remove();
                    continue;
                }
                int loads = Math.min(gate, problem.deliverySlots().loads(m, day));
                long steps = tariff.mostUpTo(loads, Math.min(room, tariff.covering(loads, needed)));
                add(m, day, loads, steps);
                gate -= tariff.band(loads, steps).loads();
                bought[m][last] += steps * tariff.lot();
            }
        }
    }
}
