package dev.laydown.supply;

import dev.laydown.model.Activity;
import dev.laydown.model.Exact;
import dev.laydown.model.Material;
import dev.laydown.model.Order;
import dev.laydown.model.OrderSizes;
import dev.laydown.model.PlacedOrder;
import dev.laydown.model.Quote;
import dev.laydown.model.Site;
import dev.laydown.model.Sourcing;
import dev.laydown.model.Ticks;
import dev.laydown.model.Truck;
import dev.laydown.model.Usage;
import dev.laydown.schedule.Schedule;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The problem with each set of like sizes taken as one material, so that a search's time grows with the sets and not with
 * the sizes. Sizes are alike when they ride together on the same days, and a tonne of one takes the same yard, room and safety days as a
 * tonne of another, and costs about as much to buy and to hold, with the same breaks and dates. Goods with a shelf life are not pooled. The pooled plan's trucks are then dealt out to the sizes that
 * are needed first.
 *
 * <p>That loses nothing unless the sizes have stock, part steps or line limits of their own, so a dealt plan must be scored.
 */
public final class Pooling {
    private record Likeness(
            int group,
            int yard,
            BigFraction space,
            int holdingClass,
            int priceClass,
            int cover,
            BitSet offered,
            List<Quote> terms,
            int unique) {}

    /** The sizes of a pool differ by less than this factor in what they cost. */
    private static final double ABOUT_AS_DEAR = 1.25;

    private final Problem real;

    /** By pooled material: the real ones that it stands for. */
    private final List<List<Integer>> pools;

    private final int[] poolOf;
    private final Problem pooled;

    private Pooling(Problem real, List<List<Integer>> pools, Schedule schedule, int caution) {
        this.real = real;
        this.pools = pools;
        poolOf = new int[real.materials()];
        IntStream.range(0, pools.size()).forEach(p -> pools.get(p).forEach(m -> poolOf[m] = p));
        Site site = real.site();
        Site merged = site.withMaterials(pools.stream().map(this::material).toList())
                .withActivities(site.activities().stream().map(this::activity).toList())
                .withPlaced(site.placed().stream().map(this::placed).toList());
        List<Order> firm = real.firm().stream().map(this::firm).toList();
        Problem plain = new Problem(merged, real.network(), real.movePrices(), firm, Map.of());
        Map<Integer, long[]> idle = idle(plain, schedule, caution);
        pooled = idle.isEmpty() ? plain : new Problem(merged, real.network(), real.movePrices(), firm, idle);
    }

    /** Empty when no two materials are alike. The pooled problem is truest on the given schedule.
     *
     * @param caution the room to keep for the part steps that other schedules leave over, in standard deviations
     */
    public static Optional<Pooling> of(Problem problem, Schedule schedule, int caution) {
        List<List<Integer>> pools = List.copyOf(IntStream.range(0, problem.materials())
                .boxed()
                .collect(Collectors.groupingBy(m -> likeness(problem, m), LinkedHashMap::new, Collectors.toList()))
                .values());
        boolean fillsTrucks = problem.groups().stream()
                .allMatch(group -> !group.shared() || group.tariff().most(1) > 0);
        return pools.size() == problem.materials() || !fillsTrucks
                ? Optional.empty()
                : Optional.of(new Pooling(problem, pools, schedule, caution));
    }

    private static Likeness likeness(Problem problem, int m) {
        Material material = problem.model(m).material();
        BitSet offered = new BitSet();
        for (int day = problem.firstDay(); day <= problem.horizon(); day++) {
            offered.set(day, problem.deliverySlots().loads(m, day) > 0);
        }
        return new Likeness(
                problem.groupOf(m).index(),
                material.yard(),
                material.space().divide(material.sizes().loadPerUnit()),
                dearness(problem, m, Pooling::holdingCost),
                dearness(problem, m, Pooling::price),
                material.cover(),
                offered,
                material.sourcing().quotes().stream()
                        .map(quote -> new Quote(quote.fromDay(), quote.fromLoad(), BigFraction.ZERO))
                        .toList(),
                material.sourcing().shelfLife().isPresent() ? m : -1);
    }

    /** How many times the cost must be divided by {@link #ABOUT_AS_DEAR} to reach its group's least; -1 for no cost. */
    private static int dearness(Problem problem, int m, Function<Material, BigFraction> ofLoad) {
        IntToDoubleFunction cost =
                member -> ofLoad.apply(problem.model(member).material()).doubleValue();
        double own = cost.applyAsDouble(m);
        if (own == 0) {
            return -1;
        }
        double least = problem.groupOf(m)
                .materials()
                .mapToDouble(cost)
                .filter(other -> other > 0)
                .min()
                .orElseThrow();
        return (int) (StrictMath.log(own / least) / StrictMath.log(ABOUT_AS_DEAR));
    }

    private static BigFraction holdingCost(Material material) {
        return material.holdingCost().divide(material.sizes().loadPerUnit());
    }

    private static BigFraction price(Material material) {
        return material.sourcing()
                .unitPrice()
                .or(() ->
                        material.sourcing().quotes().stream().map(Quote::price).findFirst())
                .orElse(BigFraction.ZERO)
                .divide(material.sizes().loadPerUnit());
    }

    /** A pool costs what its dearest size does, so that dealing it out adds nothing. */
    private BigFraction dearest(List<Integer> pool, Function<Material, BigFraction> ofLoad) {
        return pool.stream().map(this::material).map(ofLoad).reduce(BigFraction.ZERO, Exact::max);
    }

    public Problem problem() {
        return pooled;
    }

    private Material material(int m) {
        return real.model(m).material();
    }

    /** What one unit of the real material is of its pool, which is counted in load unless it has one member. */
    private BigFraction factor(int m) {
        return pools.get(poolOf[m]).size() == 1
                ? BigFraction.ONE
                : material(m).sizes().loadPerUnit();
    }

    private Material material(List<Integer> pool) {
        Material first = material(pool.get(0));
        if (pool.size() == 1) {
            return first;
        }
        List<OrderSizes> sizes = pool.stream().map(m -> material(m).sizes()).toList();
        BigFraction largest = first.sizes().trucks().stream().map(Truck::upTo).reduce(BigFraction.ZERO, Exact::max);
        OrderSizes together = new OrderSizes(
                sizes.stream()
                        .map(own -> own.loadOfStep().multiply(own.fewestSteps()))
                        .reduce(largest, Exact::min),
                Exact.min(
                        largest,
                        Exact.sum(sizes.stream()
                                .map(own -> own.loadOfStep().multiply(own.mostSteps()))
                                .toList())),
                Exact.max(Ticks.commonDivisor(sizes.stream().map(OrderSizes::loadOfStep)), Exact.of("0.000001")),
                first.sizes().trucks(),
                BigFraction.ONE);
        BigFraction load = first.sizes().loadPerUnit();
        Sourcing source = first.sourcing();
        return new Material(
                first.name(),
                "",
                first.space().divide(load),
                together.fillsATruck() ? together : together.withPartLoads(),
                first.safetyDays(),
                first.leadTime(),
                first.deliveriesPerDay(),
                Exact.sum(pool.stream()
                        .map(m -> material(m).stock().multiply(factor(m)))
                        .toList()),
                dearest(pool, Pooling::holdingCost),
                true,
                first.yard(),
                source.withPrices(
                        Optional.of(dearest(pool, Pooling::price)),
                        IntStream.range(0, source.quotes().size())
                                .mapToObj(q -> new Quote(
                                        source.quotes().get(q).fromDay(),
                                        source.quotes().get(q).fromLoad(),
                                        dearest(
                                                pool,
                                                size -> size.sourcing()
                                                        .quotes()
                                                        .get(q)
                                                        .price()
                                                        .divide(size.sizes().loadPerUnit()))))
                                .toList()),
                first.loadGroup(),
                first.safetyTyped());
    }

    private Activity activity(Activity activity) {
        Map<Integer, BigFraction[]> sums = new LinkedHashMap<>();
        int days = activity.usages().stream()
                .mapToInt(usage -> usage.daily().size())
                .max()
                .orElse(0);
        for (Usage usage : activity.usages()) {
            BigFraction[] sum = sums.computeIfAbsent(
                    poolOf[usage.material()],
                    unused -> Collections.nCopies(days, BigFraction.ZERO).toArray(BigFraction[]::new));
            List<BigFraction> daily = usage.last(days);
            Arrays.setAll(sum, k -> sum[k].add(daily.get(k).multiply(factor(usage.material()))));
        }
        return activity.withUsages(sums.entrySet().stream()
                .map(sum -> new Usage(sum.getKey(), List.of(sum.getValue())))
                .toList());
    }

    private PlacedOrder placed(PlacedOrder line) {
        return new PlacedOrder(
                poolOf[line.material()],
                line.day(),
                line.quantity().multiply(factor(line.material())),
                line.poNumber(),
                line.truck(),
                line.agreed(),
                line.afterCount());
    }

    private Order firm(Order line) {
        return new Order(
                poolOf[line.material()],
                line.orderDay(),
                line.deliveryDay(),
                line.quantity().multiply(factor(line.material())),
                line.loads(),
                line.cost(),
                line.truck());
    }

    /** What one order step of the real material is in the steps of its pool. */
    private double pooledSteps(Problem within, int m) {
        return material(m)
                .sizes()
                .step()
                .multiply(factor(m))
                .divide(within.model(poolOf[m]).material().sizes().step())
                .doubleValue();
    }

    /** By pool and day: what the sizes must have bought beyond what one material would. */
    private Map<Integer, long[]> idle(Problem plain, Schedule schedule, int caution) {
        long[][] used = real.use(schedule);
        long[][] together = plain.use(schedule);
        Map<Integer, long[]> idle = new HashMap<>();
        for (int p = 0; p < pools.size(); p++) {
            MaterialModel pool = plain.model(p);
            double[] steps = new double[real.horizon() + 1];
            double variance = 0;
            for (int m : pools.get(p)) {
                long[] needed = needed(m, used[m]);
                double each = pooledSteps(plain, m);
                Arrays.setAll(steps, day -> steps[day] + each * needed[day]);
                // What is left over is anything up to the smallest line, with equal chances.
                double line = each * material(m).sizes().fewestSteps();
                variance += line * line / 12;
            }
            long[] row = new long[steps.length];
            for (int day = real.firstDay(); day < row.length && pools.get(p).size() > 1; day++) {
                long needed = Whole.divideUp(
                        pool.neededForSafety(day, together[p]), pool.fine().lot());
                boolean inUse = pool.safetyStock(day, together[p]) > 0;
                row[day] = Whole.positive(Math.round(steps[day] + (inUse ? caution * Math.sqrt(variance) : 0)) - needed)
                        * pool.fine().lot();
            }
            if (Arrays.stream(row).anyMatch(ticks -> ticks > 0)) {
                idle.put(p, row);
            }
        }
        return idle;
    }

    /** By day: the steps of the real material that must have been bought. */
    private long[] needed(int m, long[] used) {
        MaterialModel model = real.model(m);
        long[] steps = new long[real.horizon() + 1];
        long most = 0;
        for (int day = real.firstDay(); day < steps.length; day++) {
            most = Math.max(
                    most,
                    Whole.divideUp(
                            model.neededForSafety(day, used), model.fine().lot()));
            steps[day] = most;
        }
        return steps;
    }

    public ReferencePlan pool(ReferencePlan reference) {
        return new ReferencePlan(
                reference.schedule(),
                pool(reference.deliveries()),
                reference.statusDay(),
                reference.price(),
                reference.rush());
    }

    /** A table of ticks by real material and day, in the ticks of the pools. */
    public long[][] pool(long[][] ticks) {
        long[][] together = pooled.nothing();
        for (int m = 0; m < ticks.length; m++) {
            double each = pooledSteps(pooled, m) / real.model(m).fine().lot();
            long lot = pooled.model(poolOf[m]).fine().lot();
            for (int day = 0; day < ticks[m].length; day++) {
                together[poolOf[m]][day] += Math.round(each * ticks[m][day]) * lot;
            }
        }
        return together;
    }

    /** The plan for the real materials. It may break their limits or lack some, and is then only a hint. */
    public Solution deal(Solution plan, ReferencePlan reference) {
        long[][] used = real.use(plan.schedule());
        long[][] bought = real.nothing();
        for (int p = 0; p < pools.size(); p++) {
            deal(p, plan.bought()[p], used, bought);
        }
        return Solution.of(real, reference, plan.schedule(), used, bought);
    }

    /** Deals out one pool's deliveries in the order of need. What no work needs goes to the size that was dealt last. */
    private void deal(int p, long[] delivered, long[][] used, long[][] bought) {
        int[] sizes = pools.get(p).stream().mapToInt(m -> m).toArray();
        long[][] needed = Arrays.stream(sizes).mapToObj(m -> needed(m, used[m])).toArray(long[][]::new);
        double[] each =
                Arrays.stream(sizes).mapToDouble(m -> pooledSteps(pooled, m)).toArray();
        long[] steps = new long[sizes.length];
        double dealt = 0;
        int due = real.firstDay();
        int at = 0;
        int latest = 0;
        for (int day = real.firstDay(); day < delivered.length; day++) {
            long total = delivered[day] / pooled.model(p).fine().lot();
            while (Solution.on(delivered, day) > 0) {
                boolean surplus = due == delivered.length;
                int k = surplus ? latest : at;
                long fits = (long) ((total - dealt) / each[k] + 1e-9);
                long more = surplus ? fits : Math.min(fits, needed[k][due] - steps[k]);
                steps[k] += more;
                dealt += more * each[k];
                latest = more > 0 ? k : latest;
                if (surplus || steps[k] < needed[k][due]) {
                    break;
                }
                at = (at + 1) % sizes.length;
                due += at == 0 ? 1 : 0;
            }
            for (int k = 0; k < sizes.length; k++) {
                bought[sizes[k]][day] = steps[k] * real.model(sizes[k]).fine().lot();
            }
        }
    }
}
