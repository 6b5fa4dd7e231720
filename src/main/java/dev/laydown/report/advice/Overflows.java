package dev.laydown.report.advice;

import dev.laydown.model.Exact;
import dev.laydown.model.Material;
import dev.laydown.model.PlacedOrder;
import dev.laydown.model.Site;
import dev.laydown.verify.Replay;
import dev.laydown.weekly.Surplus;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Finds the placed trucks to put off. The yards start with their counted stock alone, and take the trucks in as they
 * are needed, each from the first day on which it fits. What the work does not need is to be cancelled, and is left out.
 */
final class Overflows {
    private final Site site;
    private final Replay replay;
    private final int days;

    /** By material and day: the closing stock with the trucks taken in so far. It is negative while work lacks some. */
    private final BigFraction[][] stock;

    /** By yard and day. */
    private final BigFraction[][] room;

    private Overflows(VerifiedPlan plan) {
        site = plan.site();
        replay = plan.replay();
        days = replay.horizon() + 1;
        room = new BigFraction[site.logistics().yards().size()][days];
        IntStream.range(0, room.length).forEach(yard -> Arrays.setAll(room[yard], day -> replay.capacity(yard, day)));
        stock = new BigFraction[site.materials().size()][days];
        IntStream.range(0, stock.length).forEach(this::takeInCount);
    }

    static List<Overflow> in(VerifiedPlan plan) {
        List<Integer> overfull = IntStream.range(
                        0, plan.site().logistics().yards().size())
                .filter(yard -> !plan.ok() && !plan.replay().overfullDays(yard).isEmpty())
                .boxed()
                .toList();
        return overfull.isEmpty()
                ? List.of()
                : new Overflows(plan)
                        .find(
                                overfull,
                                Surplus.cut(
                                        plan.site().placed(), Surplus.find(plan.site(), plan.replay(), plan.orders())));
    }

    private Material material(PlacedOrder line) {
        return site.materials().get(line.material());
    }

    private List<Overflow> find(List<Integer> overfull, List<PlacedOrder> placed) {
        List<Integer> byStockAlone = overfull.stream()
                .filter(yard ->
                        Arrays.stream(room[yard], replay.firstDay(), days).anyMatch(left -> left.signum() < 0))
                .toList();
        List<Overflow.PutOff> putOff = new ArrayList<>();
        inOrderOfNeed(placed.stream()
                        .filter(line -> site.awaits(line) && material(line).stored())
                        .sorted(Comparator.comparingInt(PlacedOrder::day))
                        .toList())
                .forEach(truck -> takeIn(truck).ifPresent(putOff::add));
        putOff.sort(Comparator.comparingInt(one -> one.lines().get(0).day()));
        Map<Integer, List<Overflow.PutOff>> byYard = putOff.stream()
                .collect(Collectors.groupingBy(one -> one.lines().stream()
                        .map(line -> material(line).yard())
                        .filter(overfull::contains)
                        .findFirst()
                        .orElse(overfull.get(0))));
        return overfull.stream()
                .map(yard -> {
                    IntFunction<BigFraction> excess =
                            day -> replay.yard(yard, day).subtract(replay.capacity(yard, day));
                    int worst = replay.overfullDays(yard).stream()
                            .reduce((a, b) -> Exact.less(excess.apply(a), excess.apply(b)) ? b : a)
                            .orElseThrow();
                    return new Overflow(
                            yard,
                            replay.overfullDays(yard),
                            worst,
                            byStockAlone.contains(yard),
                            byYard.getOrDefault(yard, List.of()));
                })
                .toList();
    }

    /** Each material's lines are used in turn, so one is needed when the count and those before it fall below the safety stock. */
    private List<List<PlacedOrder>> inOrderOfNeed(List<PlacedOrder> byDay) {
        Map<Integer, BigFraction> before = new HashMap<>();
        Map<String, Integer> needed = new HashMap<>();
        for (PlacedOrder line : byDay) {
            int m = line.material();
            BigFraction earlier = before.getOrDefault(m, BigFraction.ZERO);
            needed.merge(
                    line.truck(),
                    IntStream.range(replay.firstDay(), days)
                            .filter(day -> Exact.less(
                                    stock[m][day].add(earlier),
                                    replay.stock(m, day).safety()))
                            .findFirst()
                            .orElse(Integer.MAX_VALUE),
                    Math::min);
            before.put(m, earlier.add(line.quantity()));
        }
        return byDay.stream()
                .collect(Collectors.groupingBy(PlacedOrder::truck, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .sorted(Comparator.comparingInt(
                        truck -> needed.getOrDefault(truck.get(0).truck(), 0)))
                .toList();
    }

    private void takeInCount(int m) {
        Material material = site.materials().get(m);
        BigFraction left = material.stock();
        for (int day = replay.firstDay(); day < days; day++) {
            left = left.subtract(replay.stock(m, day).use());
            stock[m][day] = left;
            room[material.yard()][day] =
                    room[material.yard()][day].subtract(Exact.positive(left).multiply(material.space()));
        }
    }

    private Optional<Overflow.PutOff> takeIn(List<PlacedOrder> truck) {
        PlacedOrder first = truck.get(0);
        int due = Math.max(replay.firstDay(), first.day());
        int until = IntStream.range(due, days)
                        .filter(day -> !fits(truck, day))
                        .max()
                        .orElse(due - 1)
                + 1;
        if (until == due) {
            truck.forEach(line -> add(line, due));
            return Optional.empty();
        }
        OptionalInt day = IntStream.range(until, days)
                .filter(open -> site.deliversOn(material(first), open))
                .findFirst();
        boolean neededSooner = truck.stream()
                .anyMatch(line -> IntStream.range(due, day.orElse(days - 1))
                        .anyMatch(before -> Exact.less(
                                stock[line.material()][before],
                                replay.stock(line.material(), before + 1).use())));
        BigFraction part = truck.size() == 1 ? partThatFits(first, due) : BigFraction.ZERO;
        BigFraction onTime = neededSooner || day.isEmpty() ? part : BigFraction.ZERO;
        add(first.withQuantity(onTime), due);
        day.ifPresent(from ->
                truck.forEach(line -> add(line.withQuantity(line.quantity().subtract(onTime)), from)));
        return Optional.of(new Overflow.PutOff(truck, part, day, neededSooner));
    }

    private boolean fits(List<PlacedOrder> truck, int day) {
        Map<Integer, BigFraction> taken = new HashMap<>();
        truck.forEach(line -> taken.merge(material(line).yard(), space(line, day), BigFraction::add));
        return taken.entrySet().stream()
                .noneMatch(yard -> Exact.less(Exact.positive(room[yard.getKey()][day]), yard.getValue()));
    }

    private BigFraction partThatFits(PlacedOrder line, int due) {
        Material material = material(line);
        BigFraction most = IntStream.range(due, days)
                .mapToObj(day -> Exact.positive(room[material.yard()][day])
                        .divide(material.space())
                        .add(Exact.positive(stock[line.material()][day].negate())))
                .reduce(line.quantity(), Exact::min);
        return material.sizes()
                .step()
                .multiply(Exact.floor(most.divide(material.sizes().step())));
    }

    /** What the line would add to its yard at that day's close. Work that lacks it takes its share at once. */
    private BigFraction space(PlacedOrder line, int day) {
        BigFraction before = stock[line.material()][day];
        return Exact.positive(before.add(line.quantity()))
                .subtract(Exact.positive(before))
                .multiply(material(line).space());
    }

    private void add(PlacedOrder line, int from) {
        int yard = material(line).yard();
        for (int day = from; day < days; day++) {
            room[yard][day] = room[yard][day].subtract(space(line, day));
            stock[line.material()][day] = stock[line.material()][day].add(line.quantity());
        }
    }
}
