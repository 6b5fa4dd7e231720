package dev.laydown.weekly;

import dev.laydown.model.Exact;
import dev.laydown.model.Order;
import dev.laydown.model.Site;
import dev.laydown.model.Slot;
import dev.laydown.model.Status;
import dev.laydown.model.Trucks;
import dev.laydown.model.orders.Delivery;
import dev.laydown.search.Effort;
import dev.laydown.search.SearchResult;
import dev.laydown.search.Settings;
import dev.laydown.simulation.Prospects;
import dev.laydown.simulation.Simulation;
import dev.laydown.supply.Problem;
import dev.laydown.supply.Solution;
import dev.laydown.verify.Replay;
import dev.laydown.verify.Verifier;
import dev.laydown.weekly.progress.Run;
import dev.laydown.weekly.progress.Today;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Chooses this week's orders, and the moves of placed ones, by how they do on sites that slip. */
public final class SlipAllowance {
    /** So many of the best choices are tried for one that the later orders can be planned around. */
    private static final int MOST_TRIED = 4;

    /** Past this {@link Problem#size}, each plan of all the orders takes seconds, and fewer are made. */
    private static final double LARGE = 1e6;

    /** Cover may raise the later orders' haulage by this factor, and a truck. In a tight yard it would take many small ones. */
    private static final BigFraction DEAREST_COVER = BigFraction.of(115, 100);

    /**
     * The plan to write.
     *
     * @param problem its site lists the same placed orders in the same order, though some may have other days
     * @param prospects empty unless the site allows for slips
     * @param coverCost what the plan as written costs beyond a plan of the same schedule that allows for nothing
     */
    public record Result(Problem problem, SearchResult found, Optional<Prospects> prospects, BigFraction coverCost) {}

    /** A plan that keeps every rule. */
    private record Candidate(Problem problem, Solution solution, List<Order> orders, Status status, BigFraction cost) {
        static Candidate of(Problem problem, Solution solution) {
            Replay replay = solution.replay(problem);
            return new Candidate(problem, solution, solution.orders(problem), replay.status(), replay.cost());
        }
    }

    private final Candidate start;
    private final Site site;
    private final List<Slot> slots;
    private final List<Order> firm;
    private final Today today;

    /** The new orders that stay as they are. */
    private final List<Order> fixed;

    private SlipAllowance(Candidate start, List<Order> firm, Today today) {
        this.start = start;
        this.firm = firm;
        this.today = today;
        site = start.problem.site();
        slots = start.solution.schedule().slots();
        fixed = lines(start.orders, this::isFixed);
    }

    /** {@code firm} are the new orders that the buyer chose, which must stay. */
    public static Result apply(
            Problem problem, Choice choice, List<Order> firm, Today today, Settings settings, Effort effort) {
        SearchResult found = choice.found();
        if (!problem.site().rules().slips().allowed()) {
            return new Result(problem, found, Optional.empty(), BigFraction.ZERO);
        }
        SlipAllowance allowance = new SlipAllowance(Candidate.of(problem, found.best()), firm, today);
        // The last plan has allowed for slips already. Choosing again would only trade one draw's noise for another's.
        boolean stands = choice.decision() == Run.Decision.KEPT_AS_PLANNED || allowance.repeatsLastPlan();
        return allowance.allow(found, stands, settings, effort);
    }

    private boolean repeatsLastPlan() {
        return today.planToKeep()
                .filter(past -> today.repeated().equals(Optional.of(past))
                        && past.saved().run().status() == start.status)
                .map(past -> Delivery.asOrders(today.stillToPlace(past)))
                .filter(before -> before.size() == start.orders.size()
                        && start.orders.stream()
                                .allMatch(line -> before.stream().anyMatch(old -> same(old, line))))
                .isPresent();
    }

    private static boolean same(Order one, Order other) {
        return one.sameLoad(other.material(), other.deliveryDay(), other.quantity());
    }

    private Result allow(SearchResult found, boolean stands, Settings settings, Effort effort) {
        Simulation simulation = new Simulation(
                site,
                start.problem.network(),
                slots,
                fixed,
                settings.seed(),
                effort.share(),
                effort.monitor()::stopIfCancelled);
        Candidate best = stands ? start : choose(simulation);
        List<Order> lean = new OrdersAround(simulation.agreed(), slots, fixed).fromToday();
        Prospects prospects =
                simulation.prospects(best.problem.site().placed(), open(best.orders), best.status, open(lean));
        // A plan that was kept has its cover already, so the search's cost is not always that of a lean one.
        Replay leanReplay = new Replay(simulation.agreed(), slots, OrdersAround.joined(site, fixed, lean));
        BigFraction leanCost = leanReplay.status().compareTo(start.status) <= 0
                ? Exact.min(start.cost, leanReplay.cost())
                : start.cost;
        return new Result(
                best.problem, found.with(best.solution), Optional.of(prospects), best.cost.subtract(leanCost));
    }

    private Candidate choose(Simulation simulation) {
        int[] cover = simulation.cover();
        List<Simulation.Week> covered = Stream.of(simulation.agreed().placed(), site.placed())
                .distinct()
                .limit(large() ? 0 : 2)
                .map(placed -> new Simulation.Week(
                        placed,
                        open(new OrdersAround(site.withPlaced(placed), slots, fixed)
                                .withCover(simulation.nearCover())
                                .fromToday())))
                .toList();
        return Stream.concat(
                        simulation.improve(site.placed(), open(start.orders), start.status, covered).stream()
                                .limit(large() ? 1 : MOST_TRIED),
                        Stream.of(new Simulation.Week(site.placed(), open(start.orders))))
                .map(week -> completed(week, cover))
                .flatMap(Optional::stream)
                .findFirst()
                .orElse(start);
    }

    /** The later orders hold cover too where that is not dear, as they stand for as long as all goes to plan. */
    private Optional<Candidate> completed(Simulation.Week week, int[] cover) {
        Site moved = site.withPlaced(week.placed());
        Problem problem =
                week.placed().equals(site.placed()) ? start.problem : new Problem(moved, start.problem.network());
        List<Order> chosen = OrdersAround.joined(site, fixed, week.orders());
        List<Order> before = today.planToKeep().map(today::open).orElse(List.of());
        OrdersAround later = new OrdersAround(moved, slots, chosen);
        List<Order> lean = later.fromNextWeek(before);
        BigFraction most = Order.cost(lean).multiply(DEAREST_COVER).add(site.dearestTruck());
        int[] half = IntStream.range(0, cover.length)
                .map(m -> (cover[m] + site.materials().get(m).cover()) / 2)
                .toArray();
        Stream<List<Order>> covered = Stream.of(cover, half)
                .skip(large() ? 1 : 0)
                .map(days -> later.withCover(days).fromNextWeek(before))
                .filter(orders -> !Exact.less(most, Order.cost(orders)));
        return Stream.concat(covered, Stream.of(lean))
                .map(orders ->
                        Solution.of(problem, start.solution.schedule(), OrdersAround.joined(site, chosen, orders)))
                .filter(solution -> Verifier.holds(moved, slots, solution.orders(problem)))
                .map(solution -> Candidate.of(problem, solution))
                .filter(candidate -> candidate.status.compareTo(start.status) <= 0)
                .findFirst();
    }

    private boolean large() {
        return start.problem.size() > LARGE;
    }

    /** Ready-mix follows its work, and what can only come after the finish has no choice of day. */
    private boolean isFixed(List<Order> truck) {
        Order first = truck.get(0);
        return !site.materials().get(first.material()).stored()
                || truck.stream().anyMatch(line -> firm.stream().anyMatch(own -> same(own, line)))
                || (isDue(truck)
                        && first.deliveryDay() > start.problem.network().finish());
    }

    /** Whether it must be ordered before the next weekly plan. */
    private boolean isDue(List<Order> truck) {
        return truck.stream().anyMatch(line -> Today.placesThisWeek(site, line.orderDay()));
    }

    /** The lines that are this week's to choose. */
    private List<Order> open(List<Order> orders) {
        return lines(orders, truck -> isDue(truck) && !isFixed(truck));
    }

    private List<Order> lines(List<Order> orders, Predicate<List<Order>> wanted) {
        return Trucks.ofNew(site, orders).stream()
                .filter(wanted)
                .flatMap(List::stream)
                .toList();
    }
}
