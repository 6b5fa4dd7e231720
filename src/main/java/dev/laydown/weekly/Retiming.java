package dev.laydown.weekly;

import dev.laydown.model.Exact;
import dev.laydown.model.Limits;
import dev.laydown.model.Material;
import dev.laydown.model.PlacedOrder;
import dev.laydown.model.Site;
import dev.laydown.schedule.Schedule;
import dev.laydown.search.Monitor;
import dev.laydown.supply.Problem;
import dev.laydown.supply.Reordering;
import dev.laydown.supply.Score;
import dev.laydown.verify.Replay;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Chooses the days of placed trucks of stored materials: those due on a closed day, those that are overdue, and those
 * whose Notice has not run out. Each choice is judged by planning the new orders around it, on one schedule.
 */
final class Retiming {
    /** A move must save this share of the dearest truck. */
    private static final double LEAST_SAVING = 0.1;

    /** Each trial plans every material on every day, so a large project gets fewer: this much work, in scoring steps. */
    private static final long WORK = 3_000_000;

    private static final int FEWEST_TRIALS = 3;
    private static final int MOST_TRIALS = 60;

    /**
     * A truck that may come on another day.
     *
     * @param first the first such day
     * @param forced whether it cannot come on the day agreed
     * @param overdue it is then put off only to mend supply or the yard
     */
    private record Movable(List<PlacedOrder> lines, int first, boolean forced, boolean overdue) {
        int due() {
            return lines.get(0).day();
        }

        String truck() {
            return lines.get(0).truck();
        }
    }

    /** A day for each movable truck, and how good the plan around them is. */
    private record Timetable(List<Integer> days, Score score, int overdueMoved, double cost, int distance) {
        static final Comparator<Timetable> BEST_FIRST = Comparator.comparing(Timetable::score, Score::compareSupply)
                .thenComparingInt(Timetable::overdueMoved)
                .thenComparing(Timetable::cost, Score::compare)
                .thenComparingInt(Timetable::distance);

        /** An overdue load that does not fit would be turned away again, so it cannot serve as safety stock. */
        static final Comparator<Timetable> FITTING_FIRST = Comparator.<Timetable, Double>comparing(
                        one -> one.score.shortage(), Score::compare)
                .thenComparing(one -> one.score.overflow(), Score::compare)
                .thenComparing(BEST_FIRST);
    }

    private final Problem stated;
    private final Site site;
    private final Monitor monitor;
    private final List<Movable> trucks;

    /** {@code closed} tells the orders that are due on a day when nobody can take them. */
    Retiming(Problem stated, Predicate<PlacedOrder> closed, Monitor monitor) {
        this.stated = stated;
        this.monitor = monitor;
        site = stated.site();
        trucks = site.placed().stream()
                .filter(order -> site.awaits(order) && material(order).stored())
                .collect(Collectors.groupingBy(PlacedOrder::truck, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .flatMap(lines -> movable(lines, closed.test(lines.get(0))).stream())
                .sorted(Comparator.comparingInt(Movable::due))
                .toList();
    }

    private Material material(PlacedOrder order) {
        return site.materials().get(order.material());
    }

    private Optional<Movable> movable(List<PlacedOrder> lines, boolean closed) {
        boolean overdue = site.overdue(lines.get(0));
        if (closed || overdue) {
            return Optional.of(new Movable(lines, site.statusDay() + 1, closed, overdue));
        }
        // The truck needs the longest notice of its lines.
        return lines.stream()
                .flatMapToInt(line -> site.firstMove(line).stream())
                .boxed()
                .max(Integer::compare)
                .filter(first -> lines.stream()
                        .allMatch(line -> material(line).sourcing().notice().isEmpty()
                                || site.firstMove(line).isPresent()))
                .map(first -> new Movable(lines, first, false, false));
    }

    /** The placed orders with each truck on the day that {@code wanted} gives it, where that is allowed, and else on its own. */
    List<PlacedOrder> on(Function<PlacedOrder, Optional<Integer>> wanted) {
        return placed(days(wanted));
    }

    private List<Integer> days(Function<PlacedOrder, Optional<Integer>> wanted) {
        List<Integer> days = trucks.stream()
                .map(truck -> wanted.apply(truck.lines().get(0))
                        .filter(day -> day >= truck.first())
                        .orElse(truck.due()))
                .toList();
        // All are put on their days first, as one may take the place that another leaves.
        for (int k = 0; k < trucks.size(); k++) {
            days = with(days, k, days.get(k));
        }
        return days;
    }

    /** The best days that a few trials find on the schedule, starting from those of {@code start}. */
    List<PlacedOrder> best(Schedule schedule, Function<PlacedOrder, Optional<Integer>> start, boolean seekSavings) {
        return trucks.isEmpty() ? site.placed() : placed(new Trials(schedule).best(days(start), seekSavings));
    }

    /** With one truck on the day, or else on the nearest before it that can take it, or failing that after it. */
    private List<Integer> with(List<Integer> days, int k, int day) {
        Movable truck = trucks.get(k);
        boolean onwards = truck.forced() && day == truck.due() && (day < truck.first() || !takes(days, k, day));
        IntStream before = IntStream.iterate(
                day, one -> one >= truck.first() || (one == truck.due() && !truck.forced()), one -> one - 1);
        IntStream after = IntStream.rangeClosed(Math.max(onwards ? day + 1 : day, truck.first()), day + Limits.DAYS);
        List<Integer> changed = new ArrayList<>(days);
        changed.set(
                k,
                (onwards ? after : IntStream.concat(before, after))
                        .filter(one -> takes(days, k, one))
                        .findFirst()
                        .orElse(truck.due()));
        return changed;
    }

    private boolean takes(List<Integer> days, int k, int day) {
        Movable truck = trucks.get(k);
        Material material = material(truck.lines().get(0));
        // A holiday has the number of the working day before it, which may itself be open.
        if (day == truck.due() && !truck.forced()) {
            return true;
        }
        List<PlacedOrder> others = placed(days).stream()
                .filter(order -> order.day() == day && !order.truck().equals(truck.truck()))
                .toList();
        long alike = others.stream()
                .filter(order -> material(order).groupName().equals(material.groupName()))
                .map(PlacedOrder::truck)
                .distinct()
                .count();
        int loads = others.stream()
                .collect(Collectors.toMap(
                        PlacedOrder::truck, order -> material(order).loadsOfPlaced(order.quantity()), Math::max))
                .values()
                .stream()
                .mapToInt(one -> one)
                .sum();
        // Overdue loads are all at the gate already, so only its limit holds them back.
        return site.deliversOn(material, day)
                && (truck.overdue() || alike < material.deliveriesPerDay())
                && loads < site.logistics().gateLimit().orElse(Integer.MAX_VALUE);
    }

    private List<PlacedOrder> placed(List<Integer> days) {
        Map<String, Integer> byTruck = new HashMap<>();
        IntStream.range(0, trucks.size()).forEach(k -> byTruck.put(trucks.get(k).truck(), days.get(k)));
        return site.placed().stream()
                .map(order ->
                        site.awaits(order) ? order.withDay(byTruck.getOrDefault(order.truck(), order.day())) : order)
                .toList();
    }

    /** A descent over the trucks' days, on one schedule. */
    private final class Trials {
        private final Schedule schedule;
        private final Map<List<Integer>, Timetable> tried = new HashMap<>();
        private final long most = Math.max(FEWEST_TRIALS, Math.min(MOST_TRIALS, WORK / stated.size()));

        Trials(Schedule schedule) {
            this.schedule = schedule;
        }

        List<Integer> best(List<Integer> start, boolean seekSavings) {
            List<Integer> agreed = days(order -> Optional.empty());
            Timetable best = better(judge(agreed), start);
            boolean savings = seekSavings && trucks.stream().anyMatch(truck -> !truck.overdue());
            if (best.score().ok() && best.days().equals(agreed) && !savings) {
                return agreed;
            }
            Replay bare = new Replay(site.withPlaced(List.of()), schedule.slots(), List.of());
            List<List<Integer>> justInTime = List.of(
                    needed(bare, (m, day) -> bare.stock(m, day).safety()),
                    needed(
                            bare,
                            (m, day) -> day < bare.lastDay()
                                    ? bare.stock(m, day + 1).use()
                                    : BigFraction.ZERO));
            for (List<Integer> days : justInTime) {
                best = better(best, days);
            }
            // Moves that do not pay are taken back first, as they matter most when the trials run out.
            for (int k = trucks.size() - 1; k >= 0; k--) {
                best = better(best, with(best.days(), k, agreed.get(k)));
            }
            for (int k = 0; k < trucks.size(); k++) {
                for (int j = 0;
                        j < justInTime.size() && (savings || !best.score().ok());
                        j++) {
                    best = better(best, with(best.days(), k, justInTime.get(j).get(k)));
                }
                best = nearer(best, k);
            }
            return best.days();
        }

        /** Halves a move for as long as that does as well. */
        private Timetable nearer(Timetable start, int k) {
            Timetable best = start;
            Timetable before;
            do {
                before = best;
                best = better(
                        best,
                        with(
                                best.days(),
                                k,
                                trucks.get(k).due()
                                        + (best.days().get(k) - trucks.get(k).due()) / 2));
            } while (!best.equals(before));
            return best;
        }

        /** Each truck on the last day that keeps its materials' stock at what is wanted, if those that cannot move, and those due before it, come first. */
        private List<Integer> needed(Replay bare, BiFunction<Integer, Integer, BigFraction> wanted) {
            Set<String> movable = trucks.stream().map(Movable::truck).collect(Collectors.toSet());
            Map<String, Integer> days = new HashMap<>();
            for (Movable truck : trucks) {
                OptionalInt last = truck.lines().stream()
                        .flatMapToInt(line -> {
                            List<PlacedOrder> others = site.placed().stream()
                                    .filter(other -> site.awaits(other) && other.material() == line.material())
                                    .toList();
                            IntFunction<BigFraction> before = day -> Exact.sum(others.stream()
                                    .filter(other -> movable.contains(other.truck())
                                            ? comesBefore(other, line)
                                            : other.day() <= day)
                                    .map(PlacedOrder::quantity)
                                    .toList());
                            return IntStream.rangeClosed(bare.firstDay(), bare.lastDay())
                                    .filter(day -> Exact.less(
                                            bare.stock(line.material(), day)
                                                    .closing()
                                                    .add(before.apply(day)),
                                            wanted.apply(line.material(), day)))
                                    .limit(1);
                        })
                        .min();
                last.ifPresent(day -> days.put(truck.truck(), Math.max(day, truck.first())));
            }
            return days(order -> Optional.ofNullable(days.get(order.truck())));
        }

        private boolean comesBefore(PlacedOrder first, PlacedOrder second) {
            return first.agreed() != second.agreed()
                    ? first.agreed() < second.agreed()
                    : first.truck().compareTo(second.truck()) < 0;
        }

        private Timetable better(Timetable best, List<Integer> days) {
            if (tried.size() >= most && !tried.containsKey(days)) {
                return best;
            }
            Timetable other = judge(days);
            return (trucks.stream().anyMatch(Movable::overdue) ? Timetable.FITTING_FIRST : Timetable.BEST_FIRST)
                                    .compare(other, best)
                            < 0
                    ? other
                    : best;
        }

        private Timetable judge(List<Integer> days) {
            return tried.computeIfAbsent(days, this::plan);
        }

        private Timetable plan(List<Integer> days) {
            monitor.stopIfCancelled();
            Score score = Reordering.on(
                            new Problem(site.withPlaced(placed(days)), stated.network()), schedule, List.of())
                    .score();
            int overdue = 0;
            int chosen = 0;
            int distance = 0;
            for (int k = 0; k < trucks.size(); k++) {
                Movable truck = trucks.get(k);
                int shift = Math.abs(days.get(k) - truck.due());
                overdue += shift > 0 && truck.overdue() ? 1 : 0;
                chosen += shift > 0 && !truck.overdue() && !truck.forced() ? 1 : 0;
                distance += shift;
            }
            return new Timetable(
                    days,
                    score,
                    overdue,
                    score.cost() + chosen * LEAST_SAVING * site.dearestTruck().doubleValue(),
                    distance);
        }
    }
}
