package dev.laydown.report.advice;

import dev.laydown.model.Closure;
import dev.laydown.model.CrewNeed;
import dev.laydown.model.Exact;
import dev.laydown.model.Limits;
import dev.laydown.model.LoadGroups;
import dev.laydown.model.Material;
import dev.laydown.model.Moves;
import dev.laydown.model.OrderSizes;
import dev.laydown.model.Site;
import dev.laydown.model.Slot;
import dev.laydown.schedule.Network;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** The restrictions that could matter to a plan that is not OK, by kind. One that cannot is left out, to save a search. */
final class Restrictions {
    /** A period or a closure can cause a shortage that shows up to so many days after it. */
    private static final int NEAR = 5;

    private final VerifiedPlan plan;
    private final Site site;
    private final Network network;
    private final List<Shortage> shortages;
    private final List<Integer> lacking;
    private final LoadGroups groups;

    Restrictions(VerifiedPlan plan, Network network, List<Shortage> shortages) {
        this.plan = plan;
        this.network = network;
        this.shortages = shortages;
        site = plan.site();
        groups = new LoadGroups(site.materials());
        lacking = shortages.stream().map(Shortage::material).distinct().sorted().toList();
    }

    Site site() {
        return site;
    }

    /** The periods of the yards that are overfull or hold what is lacking: all, or only those near the days concerned. */
    List<Restriction> yards(boolean nearOnly) {
        List<Restriction> found = new ArrayList<>();
        for (int yard = 0; yard < site.logistics().yards().size(); yard++) {
            List<YardPeriod> periods = YardPeriod.of(site, yard);
            if (periods.stream().anyMatch(this::troubled)) {
                periods.stream()
                        .filter(period -> !nearOnly || troubled(period))
                        .map(Restrictions::yard)
                        .forEach(found::add);
            }
        }
        return found;
    }

    private boolean troubled(YardPeriod period) {
        return Exact.less(period.capacity(), period.peak(plan.replay()))
                || lacksNear(
                        material -> material.yard() == period.yard()
                                && material.space().signum() > 0,
                        period.from(),
                        period.to());
    }

    private boolean lacksNear(Predicate<Material> concerned, int from, int to) {
        return shortages.stream()
                .anyMatch(lack -> concerned.test(material(lack.material()))
                        && lack.to() >= from - NEAR
                        && lack.from() - NEAR <= to);
    }

    private static Restriction yard(YardPeriod period) {
        BigFraction step = period.step();
        long now = Exact.floor(period.capacity().divide(step)).longValueExact();
        return new Restriction(
                steps -> new Easing.LargerYard(period.withCapacity(step.multiply(now + steps))),
                Math.max(1, now),
                Math.max(1, now) + ceiling(BigFraction.of(Limits.QUANTITY).divide(step)),
                other -> Exact.less(period.capacity(), period.peak(other.replay()))
                        ? ceiling(period.peak(other.replay()).divide(step)) - now
                        : 0);
    }

    /** All kinds but the yards that a site can change without lowering its standards. */
    List<List<Restriction>> ofSupplyAndMoves() {
        return lacking.isEmpty()
                ? List.of()
                : List.of(moves(), deadlines(), crews(), closures(), deliveryDays(), gate(), deliveries());
    }

    /** Storing what is too bulky for its yard. */
    List<Restriction> storage() {
        return lacking.isEmpty() ? List.of() : BulkyGoods.in(plan);
    }

    /** The minimum order and load, the safety days, the float reserve, and work without pauses. */
    List<List<Restriction>> ofStandards() {
        if (lacking.isEmpty()) {
            return List.of();
        }
        boolean moving = site.moving().moves() != Moves.NONE;
        boolean unsplit = IntStream.range(0, network.size())
                .anyMatch(i -> network.usableFloat(i) > 0
                        && site.activities().get(i).duration() > 1
                        && !site.activities().get(i).canSplit());
        return List.of(
                forLacking(
                        material -> material.sizes().fewestSteps() > 1,
                        m -> Restriction.whole(new Easing.NoMinimum(m), unused -> true)),
                forLackingGroups(
                        material -> material.sizes().trucks().stream()
                                .anyMatch(truck -> truck.minimum().signum() > 0),
                        m -> Restriction.whole(new Easing.NoMinimumLoad(m), unused -> true)),
                forLacking(
                        material -> material.cover() > 1,
                        m -> Restriction.whole(new Easing.LessSafety(m), unused -> true)),
                only(moving && site.moving().floatReserve() > 0, new Easing.NoFloatReserve()),
                only(moving && unsplit, new Easing.AllowSplitting()));
    }

    private List<Restriction> only(boolean couldMatter, Easing easing) {
        return couldMatter
                ? List.of(Restriction.whole(
                        easing,
                        other -> !other.slots().equals(network.earlySchedule().slots())))
                : List.of();
    }

    private List<Restriction> moves() {
        return only(
                site.moving().moves() == Moves.NONE
                        && IntStream.range(0, network.size()).anyMatch(i -> network.totalFloat(i) > 0),
                new Easing.AllowMoves());
    }

    private List<Restriction> deadlines() {
        return IntStream.range(0, network.size())
                .filter(i -> latestAllowed(i) < network.endAfter(i, network.totalFloat(i)))
                .mapToObj(i -> new Restriction(
                        days -> new Easing.LaterDeadline(i, latestAllowed(i) + (int) days),
                        network.finish() - latestAllowed(i),
                        other -> other.slots().get(i).end() - latestAllowed(i)))
                .toList();
    }

    private int latestAllowed(int activity) {
        return Math.max(
                network.earlyEnd(activity),
                site.activities().get(activity).deadline().orElse(network.finish()));
    }

    private List<Restriction> crews() {
        List<Slot> early = network.earlySchedule().slots();
        List<CrewNeed> movable = IntStream.range(0, network.size())
                .filter(i -> network.totalFloat(i) > 0)
                .boxed()
                .flatMap(i -> site.activities().get(i).crews().stream())
                .toList();
        return movable.stream()
                .map(CrewNeed::crew)
                .distinct()
                .sorted()
                .map(crew -> {
                    BigFraction now = new CrewUse(site, crew, early, plan).available();
                    BigFraction all = Exact.sum(site.activities().stream()
                            .flatMap(activity -> activity.crews().stream())
                            .filter(need -> need.crew() == crew)
                            .map(CrewNeed::size)
                            .toList());
                    return new Restriction(
                            more -> new Easing.LargerCrew(crew, now.add(more)),
                            ceiling(all.subtract(now)),
                            other -> ceiling(new CrewUse(site, crew, early, other)
                                    .needed()
                                    .subtract(now)));
                })
                .filter(restriction -> restriction.most() > 0)
                .toList();
    }

    private List<Restriction> closures() {
        List<Restriction> found = new ArrayList<>();
        for (int k = 0; k < site.logistics().closures().size(); k++) {
            int index = k;
            Closure closure = site.logistics().closures().get(k);
            if (lacksNear(
                    material -> closure.stops(material, closure.to()) && closure.to() >= site.firstDelivery(material),
                    closure.from(),
                    closure.to())) {
                found.add(new Restriction(
                        days -> new Easing.ShorterClosure(index, closure.to() - (int) days),
                        closure.to() - closure.from() + 1L,
                        other -> other.newOrders(unused -> true)
                                .filter(order -> closure.stops(material(order.material()), order.deliveryDay()))
                                .mapToLong(order -> closure.to() - order.deliveryDay() + 1L)
                                .max()
                                .orElse(0)));
            }
        }
        return found;
    }

    private List<Restriction> deliveryDays() {
        return forLackingGroups(material -> !closedWeekdays(material).isEmpty(), m -> {
            List<DayOfWeek> days = closedWeekdays(material(m)).stream()
                    .sorted(Comparator.comparingLong(day -> -shortages.stream()
                            .filter(lack -> ridesWith(m).test(lack.material()) && weekday(lack.from()) == day)
                            .count()))
                    .toList();
            return new Restriction(
                    count -> new Easing.MoreDeliveryDays(
                            m, days.stream().limit(count).sorted().toList()),
                    days.size(),
                    other -> other.newOrders(ridesWith(m))
                            .mapToLong(order -> days.indexOf(weekday(order.deliveryDay())) + 1L)
                            .max()
                            .orElse(0));
        });
    }

    private List<DayOfWeek> closedWeekdays(Material material) {
        Set<DayOfWeek> open = material.sourcing().deliveryDays();
        return site.calendar().stream()
                .flatMap(calendar -> calendar.week().stream())
                .filter(day -> !open.isEmpty() && !open.contains(day))
                .toList();
    }

    private DayOfWeek weekday(int day) {
        return site.date(day).orElseThrow().getDayOfWeek();
    }

    private List<Restriction> gate() {
        int limit = site.logistics().gateLimit().orElse(Integer.MAX_VALUE);
        if (Arrays.stream(plan.loads(unused -> true)).noneMatch(loads -> loads >= limit)) {
            return List.of();
        }
        return List.of(new Restriction(
                more -> new Easing.WiderGate(limit + (int) more),
                1,
                IntStream.range(0, site.materials().size())
                                .mapToLong(this::loadsForHeaviestDay)
                                .sum()
                        + 1,
                other -> busiest(other, unused -> true) - limit));
    }

    private List<Restriction> deliveries() {
        return forLackingGroups(material -> material.deliveriesPerDay() < Limits.DELIVERIES_PER_DAY, m -> {
            int now = material(m).deliveriesPerDay();
            return new Restriction(
                    more -> new Easing.MoreDeliveries(m, now + (int) more),
                    Math.max(
                            1,
                            Math.min(
                                            Limits.DELIVERIES_PER_DAY,
                                            groups.members(groups.of(m)).stream()
                                                    .mapToLong(this::loadsForHeaviestDay)
                                                    .sum())
                                    - now),
                    other -> busiest(other, ridesWith(m)) - now);
        });
    }

    /** The full trucks that bring the material's largest day's use, or its largest safety stock, in one day. */
    private long loadsForHeaviestDay(int m) {
        OrderSizes sizes = material(m).sizes();
        BigFraction most = plan.days()
                .mapToObj(day -> plan.replay().stock(m, day))
                .map(day -> Exact.max(day.use(), day.safety()))
                .reduce(BigFraction.ZERO, Exact::max);
        return ceiling(most.divide(sizes.step().multiply(sizes.mostSteps())));
    }

    /** The most loads of these materials on a day when a new one comes. Placed orders alone break no limit. */
    private static int busiest(VerifiedPlan plan, IntPredicate material) {
        int[] loads = plan.loads(material);
        return plan.newOrders(material)
                .mapToInt(order -> loads[order.deliveryDay()])
                .max()
                .orElse(0);
    }

    private List<Restriction> forLacking(Predicate<Material> couldMatter, Function<Integer, Restriction> restriction) {
        return lacking.stream()
                .filter(m -> couldMatter.test(material(m)))
                .map(restriction)
                .toList();
    }

    /** For what belongs to a load group: once for each, by its first member that is lacking. */
    private List<Restriction> forLackingGroups(
            Predicate<Material> couldMatter, Function<Integer, Restriction> restriction) {
        Set<Integer> seen = new HashSet<>();
        return lacking.stream()
                .filter(m -> couldMatter.test(material(m)) && seen.add(groups.of(m)))
                .map(restriction)
                .toList();
    }

    private IntPredicate ridesWith(int material) {
        return other -> groups.of(other) == groups.of(material);
    }

    private Material material(int index) {
        return site.materials().get(index);
    }

    private static long ceiling(BigFraction value) {
        return Exact.ceiling(value).longValueExact();
    }
}
