package dev.laydown.weekly;

import static java.util.Objects.requireNonNull;

import dev.laydown.model.Limits;
import dev.laydown.model.PlacedOrder;
import dev.laydown.model.Ticks;
import dev.laydown.schedule.Schedule;
import dev.laydown.supply.Coverage;
import dev.laydown.supply.DeliverySlots;
import dev.laydown.supply.Obstacle;
import dev.laydown.supply.Problem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The placed trucks of stored materials on their days, beside the other commitments and on one schedule. Each goes by its Order ID. */
final class Timetable {
    private final Problem problem;
    private final Schedule schedule;
    private final Coverage coverage;
    /** In the order in which they come. */
    private final Map<String, List<PlacedOrder>> trucks;

    Timetable(Problem problem, Schedule schedule) {
        this.problem = problem;
        this.schedule = schedule;
        coverage = new Coverage(problem, schedule);
        trucks = problem.site().placed().stream()
                .filter(line -> problem.site().awaits(line)
                        && problem.model(line.material()).stored())
                .sorted(Comparator.comparingInt(PlacedOrder::day).thenComparingInt(PlacedOrder::agreed))
                .collect(Collectors.groupingBy(PlacedOrder::truck, LinkedHashMap::new, Collectors.toList()));
    }

    Problem problem() {
        return problem;
    }

    Coverage coverage() {
        return coverage;
    }

    /** The last to come first. */
    List<String> latestFirst() {
        List<String> ids = new ArrayList<>(trucks.keySet());
        Collections.reverse(ids);
        return ids;
    }

    List<PlacedOrder> lines(String truck) {
        return requireNonNull(trucks.get(truck));
    }

    PlacedOrder head(String truck) {
        return lines(truck).get(0);
    }

    int day(String truck) {
        return head(truck).day();
    }

    Timetable moved(String truck, int day) {
        return day == day(truck)
                ? this
                : replaced(
                        truck,
                        lines(truck).stream().map(line -> line.withDay(day)).toList());
    }

    Timetable replaced(String truck, List<PlacedOrder> lines) {
        List<PlacedOrder> placed = new ArrayList<>(problem.site().placed());
        int at = placed.indexOf(head(truck));
        placed.removeAll(lines(truck));
        placed.addAll(Math.min(at, placed.size()), lines);
        return new Timetable(problem.withPlaced(placed), schedule);
    }

    /** Whether the supplier delivers on the day, and it has a place for the truck. Overdue loads are all ready, so only the gate holds them back. */
    boolean hasSlot(String truck, int day) {
        DeliverySlots slots = problem.deliverySlots();
        int more = day == day(truck) ? 0 : 1;
        Obstacle obstacle = slots.forTruck(head(truck).material(), day, more);
        return obstacle == Obstacle.NONE
                || (obstacle == Obstacle.DELIVERIES_PER_DAY
                        && problem.site().overdue(head(truck))
                        && slots.gate(day) >= more);
    }

    /** The last day with a slot from {@code first} to {@code wanted}, or failing that the first one after. */
    int nearestSlot(String truck, int first, int wanted) {
        return IntStream.concat(
                        IntStream.iterate(wanted, day -> day >= first, day -> day - 1),
                        IntStream.range(Math.max(first, wanted + 1), wanted + Limits.DAYS))
                .filter(day -> hasSlot(truck, day))
                .findFirst()
                .orElse(day(truck));
    }

    /**
     * The last day on which it could come, for the work or for the safety stock, if those before it come first and those that
     * cannot move come on their days. It is the horizon if no work needs it.
     */
    int neededBy(String truck, boolean forSafety) {
        return lines(truck).stream().mapToInt(line -> neededBy(line, forSafety)).reduce(problem.horizon(), Math::min);
    }

    private int neededBy(PlacedOrder line, boolean forSafety) {
        int m = line.material();
        long supply = before(line);
        int needed = coverage.runsOut(m, supply, forSafety);
        for (PlacedOrder later :
                all().dropWhile(other -> !other.equals(line)).skip(1).toList()) {
            if (later.material() == m
                    && later.day() <= needed
                    && !problem.site().overdue(later)
                    && problem.firstMove(later).isEmpty()) {
                supply += problem.model(m).ticks().up(later.quantity());
                needed = coverage.runsOut(m, supply, forSafety);
            }
        }
        return needed;
    }

    private Stream<PlacedOrder> all() {
        return trucks.values().stream().flatMap(List::stream);
    }

    /** The ticks of its material that are used before the line. */
    long before(PlacedOrder line) {
        Ticks ticks = problem.model(line.material()).ticks();
        return coverage.before(line.material(), line.day())
                + all().takeWhile(other -> !other.equals(line))
                        .filter(other -> other.material() == line.material()
                                && Math.max(0, other.day()) == Math.max(0, line.day()))
                        .mapToLong(other -> ticks.up(other.quantity()))
                        .sum();
    }

    /** The share by which the truck's yards are overfull at the day's close. */
    double overflow(String truck, int day) {
        return day < problem.firstDay() || day > problem.horizon()
                ? 0
                : lines(truck).stream()
                        .mapToDouble(line ->
                                problem.yards().overflow(problem.yards().of(line.material()), day, coverage.used()))
                        .max()
                        .orElseThrow();
    }

    /** The first day, up to {@code latest}, from which its yards are not overfull before then. It is its own day if they never are. */
    int firstDayWithRoom(String truck, int latest) {
        return IntStream.range(day(truck), latest)
                        .filter(day -> overflow(truck, day) > 0)
                        .reduce(day(truck) - 1, Math::max)
                + 1;
    }
}
