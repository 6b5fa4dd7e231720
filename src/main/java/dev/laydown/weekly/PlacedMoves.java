package dev.laydown.weekly;

import static java.util.Objects.requireNonNull;

import dev.laydown.model.PlacedOrder;
import dev.laydown.model.Site;
import dev.laydown.model.orders.OrderLine;
import dev.laydown.model.orders.Pour;
import dev.laydown.schedule.Schedule;
import dev.laydown.search.Monitor;
import dev.laydown.supply.Problem;
import dev.laydown.supply.Solution;
import dev.laydown.weekly.progress.Past;
import dev.laydown.weekly.progress.Today;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The days on which the plan counts on its placed orders. They depend on the schedule and the schedule on them, so they
 * are chosen before the search for the likeliest schedule, and again for the one that it finds.
 */
final class PlacedMoves {
    private final Problem stated;
    private final Site site;
    private final Today today;
    private final Map<OrderLine.Key, OrderLine> lines;
    private final Retiming retiming;

    /** {@code stated} has each order on the day agreed, and an overdue one on the next. */
    PlacedMoves(Problem stated, Today today, Monitor monitor) {
        this.stated = stated;
        this.today = today;
        site = stated.site();
        lines = today.placed().stream().collect(Collectors.toMap(OrderLine::key, line -> line));
        retiming = new Retiming(
                stated,
                order -> site.overdue(order)
                        ? !site.open(site.materials().get(order.material()), order.day())
                        : line(order).dueWhenClosed(site),
                monitor);
    }

    private OrderLine line(PlacedOrder order) {
        return requireNonNull(lines.get(new OrderLine.Key(order.truck(), order.material())));
    }

    /** With the moves that an earlier plan counted on, for as long as nobody has agreed another day. */
    Problem asIn(Past past, Schedule schedule) {
        return problem(pours(schedule, retiming.on(order -> countedOn(past, order))));
    }

    private Optional<Integer> countedOn(Past past, PlacedOrder order) {
        return past.was(line(order))
                .filter(was -> was.due() == order.agreed())
                .map(was -> was.planning().expected().number());
    }

    /** A pour that can still be moved to meet its order is left for the search to settle. */
    Problem before(Schedule likely) {
        List<PlacedOrder> timed = retiming.best(
                likely,
                order -> today.planToKeep().flatMap(past -> countedOn(past, order)),
                !site.rules().slips().allowed());
        Schedule early = stated.network().earlySchedule();
        Set<String> met = new HashSet<>();
        for (PlacedOrder order : pours(early, timed)) {
            boolean reachable = order.day() <= order.agreed()
                    && !site.materials().get(order.material()).stored()
                    && !line(order).dueWhenClosed(site)
                    && Pour.byDay(site, early.slots(), order.material()).getOrDefault(order.day(), List.of()).stream()
                            .anyMatch(pour -> stated.network().usableFloat(pour.activity())
                                    >= Math.max(1, order.agreed() - order.day()));
            if (reachable) {
                met.add(order.truck());
            }
        }
        return problem(Stream.concat(
                        pours(likely, timed).stream().filter(order -> !met.contains(order.truck())),
                        timed.stream().filter(order -> met.contains(order.truck())))
                .toList());
    }

    /** Empty when the plan's own days hold. Stored goods are looked at again only if the search moved work and is not OK. */
    Optional<Problem> after(Problem planned, Solution found, Schedule likely) {
        Map<String, Integer> days = planned.site().placed().stream()
                .filter(site::awaits)
                .collect(Collectors.toMap(PlacedOrder::truck, PlacedOrder::day, Math::min));
        Function<PlacedOrder, Optional<Integer>> current = order -> Optional.ofNullable(days.get(order.truck()));
        boolean settled = found.score().ok() || found.schedule().slots().equals(likely.slots());
        List<PlacedOrder> placed = pours(
                found.schedule(), settled ? retiming.on(current) : retiming.best(found.schedule(), current, false));
        return Set.copyOf(placed).equals(Set.copyOf(planned.site().placed()))
                ? Optional.empty()
                : Optional.of(problem(placed));
    }

    private List<PlacedOrder> pours(Schedule schedule, List<PlacedOrder> placed) {
        return PourMoves.apply(site, schedule.slots(), placed, this::line);
    }

    private Problem problem(List<PlacedOrder> placed) {
        return Set.copyOf(placed).equals(Set.copyOf(site.placed()))
                ? stated
                : new Problem(site.withPlaced(placed), stated.network());
    }
}
