package dev.laydown.report.advice;

import dev.laydown.model.Exact;
import dev.laydown.model.Material;
import dev.laydown.model.Site;
import dev.laydown.model.Status;
import dev.laydown.model.StockDay;
import dev.laydown.model.Usage;
import dev.laydown.supply.DeliverySlots;
import dev.laydown.supply.MaterialModel;
import dev.laydown.supply.Obstacle;
import dev.laydown.supply.Problem;
import dev.laydown.supply.Whole;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * What working one activity on earlier days would do to the supply, with the orders as planned. It counts in floating
 * point, as it is asked thousands of times and only chooses between explanations.
 */
final class PutBack {
    private static final double ROUNDING = 1e-9;

    private final VerifiedPlan plan;
    private final Site site;
    private final Problem problem;
    private final int last;
    private final DeliverySlots slots;
    private final List<Stock> stocks;

    /** By yard and day. */
    private final double[][] room;

    /** One material by day: its use up to each day, its closing stock, and its first order on that day. */
    private record Stock(double[] usedSoFar, double[] closing, NavigableMap<Integer, MoveReason.Arrival> orders) {}

    PutBack(VerifiedPlan plan, Problem problem) {
        this.plan = plan;
        this.problem = problem;
        site = plan.site();
        last = plan.replay().lastDay();
        slots = problem.withFirm(plan.orders()).deliverySlots();
        stocks = IntStream.range(0, site.materials().size())
                .mapToObj(this::stock)
                .toList();
        room = IntStream.range(0, site.logistics().yards().size())
                .mapToObj(yard -> byDay(day ->
                        plan.replay().capacity(yard, day).subtract(plan.replay().yard(yard, day))))
                .toArray(double[][]::new);
    }

    private Stock stock(int m) {
        double[] used = byDay(day -> plan.replay().stock(m, day).use());
        for (int day = 1; day <= last; day++) {
            used[day] += used[day - 1];
        }
        NavigableMap<Integer, MoveReason.Arrival> orders = new TreeMap<>();
        site.placed().stream()
                .filter(order -> order.material() == m)
                .forEach(order -> orders.putIfAbsent(
                        order.day(), new MoveReason.Arrival(order.day(), order.quantity(), Optional.of(order))));
        plan.newOrders(other -> other == m)
                .forEach(order -> orders.putIfAbsent(
                        order.deliveryDay(),
                        new MoveReason.Arrival(order.deliveryDay(), order.quantity(), Optional.empty())));
        return new Stock(used, byDay(day -> plan.replay().stock(m, day).closing()), orders);
    }

    /** Far quicker than the fraction's own correctly rounded conversion. */
    private static double rough(BigFraction value) {
        return value.getNumerator().doubleValue() / value.getDenominator().doubleValue();
    }

    private double[] byDay(IntFunction<BigFraction> value) {
        double[] row = new double[last + 1];
        plan.days().forEach(day -> row[day] = rough(value.apply(day)));
        return row;
    }

    /** The harm of working the activity on these days. One that a named obstacle forces comes before any other. */
    Optional<MoveReason> harm(int activity, int[] days) {
        int[] planned = plan.workDays(plan.slots().get(activity));
        Map<Integer, double[]> sooner = new TreeMap<>();
        for (Usage usage : site.activities().get(activity).usages()) {
            double[] row = sooner.computeIfAbsent(usage.material(), unused -> new double[last + 1]);
            for (int nth = 0; nth < days.length; nth++) {
                double quantity = rough(usage.daily().get(nth));
                row[days[nth]] += quantity;
                row[planned[nth]] -= quantity;
            }
        }
        for (double[] row : sooner.values()) {
            for (int day = 1; day <= last; day++) {
                row[day] += row[day - 1];
            }
        }
        List<MoveReason> found = new ArrayList<>();
        for (int m : sooner.keySet()) {
            if (site.materials().get(m).stored()) {
                stored(m, sooner, found);
            } else {
                sameDay(m, Objects.requireNonNull(sooner.get(m))).ifPresent(found::add);
            }
        }
        return found.stream()
                .min(Comparator.comparing(reason ->
                        reason instanceof MoveReason.AwaitsStock awaits && awaits.obstacle() == Obstacle.NONE));
    }

    /** Adds the first lack before each delivery. {@code sooner} is by material and day: the further use up to that day. */
    private void stored(int m, Map<Integer, double[]> sooner, List<MoveReason> found) {
        Stock stock = stocks.get(m);
        double[] more = Objects.requireNonNull(sooner.get(m));
        double noise = ROUNDING * stock.usedSoFar()[last];
        for (int day = plan.replay().firstDay(); day < last; day++) {
            int covered = Math.min(last, day + site.materials().get(m).cover());
            double held = stock.closing()[day] + stock.usedSoFar()[day];
            boolean runsShort = more[day + 1] > noise && held + noise < stock.usedSoFar()[day + 1] + more[day + 1];
            if (runsShort || (more[covered] > noise && held + noise < stock.usedSoFar()[covered] + more[covered])) {
                int lacking = day;
                Optional<MoveReason.Arrival> next =
                        Optional.ofNullable(stock.orders().higherEntry(day)).map(Map.Entry::getValue);
                Obstacle obstacle =
                        next.map(order -> obstacle(m, order, lacking, sooner)).orElse(Obstacle.NONE);
                found.add(new MoveReason.AwaitsStock(
                        m, day, runsShort ? Status.SHORTAGE : Status.BELOW_SAFETY_STOCK, next, obstacle));
                day = next.map(MoveReason.Arrival::day).orElse(last) - 1;
            }
        }
    }

    private Obstacle obstacle(int m, MoveReason.Arrival order, int day, Map<Integer, double[]> sooner) {
        Material material = site.materials().get(m);
        if (order.placed().isPresent()) {
            return Obstacle.PLACED;
        }
        Obstacle onDay = slots.obstacle(m, day, 1);
        if (onDay == Obstacle.LEAD_TIME) {
            return onDay;
        }
        double space = rough(order.quantity()) * rough(material.space());
        for (int at = day; at < order.day() && space > 0; at++) {
            double free = room[material.yard()][at];
            for (Map.Entry<Integer, double[]> use : sooner.entrySet()) {
                Material other = site.materials().get(use.getKey());
                free += other.yard() == material.yard() ? use.getValue()[at] * rough(other.space()) : 0;
            }
            if (free < space * (1 - ROUNDING)) {
                return Obstacle.YARD_ROOM;
            }
        }
        return onDay == Obstacle.NONE && material.holdingCost().signum() > 0 ? Obstacle.HOLDING_COST : onDay;
    }

    /** A material that is not stored must come on the earlier days, if it can, and may then take more trucks. */
    private Optional<MoveReason> sameDay(int m, double[] sooner) {
        MaterialModel model = problem.model(m);
        int[] coming = plan.loads(other -> other == m);
        double tick = model.ticks().size().doubleValue();
        double dearer = 0;
        for (int day = plan.replay().firstDay() + 1; day <= problem.horizon(); day++) {
            long more = Math.round((sooner[day] - sooner[day - 1]) / tick);
            if (more == 0) {
                continue;
            }
            StockDay planned = plan.replay().stock(m, day);
            long needed = model.ticks().up(planned.use()) - (model.committed(day) - model.committed(day - 1));
            if (more > model.ticks().down(planned.waste())) {
                long loads = Whole.divideUp(
                        model.ticks().up(planned.use()) + more,
                        model.ticks().down(model.material().sizes().step())
                                * model.material().sizes().mostSteps());
                Obstacle obstacle = slots.obstacle(m, day, (int) Math.min(Material.NO_LIMIT, loads) - coming[day]);
                if (obstacle != Obstacle.NONE) {
                    return Optional.of(new MoveReason.NoDelivery(m, day, obstacle));
                }
            }
            dearer += haulage(model, day, needed + more) - haulage(model, day, needed);
        }
        BigFraction saving = Exact.cents(dearer);
        return saving.signum() > 0 ? Optional.of(new MoveReason.SharesTrucks(m, saving)) : Optional.empty();
    }

    private static double haulage(MaterialModel model, int day, long ticks) {
        return ticks <= 0
                ? 0
                : model.fine(day)
                        .band(Material.NO_LIMIT, model.covering(day, Material.NO_LIMIT, ticks))
                        .price();
    }
}
