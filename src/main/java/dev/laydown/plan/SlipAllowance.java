package dev.laydown.plan;

import dev.laydown.orders.Delivery;
import dev.laydown.progress.Run;
import dev.laydown.progress.Today;
import dev.laydown.replan.Choice;
import dev.laydown.result.Order;
import dev.laydown.result.Slot;
import dev.laydown.result.Status;
import dev.laydown.result.Trucks;
import dev.laydown.search.Effort;
import dev.laydown.search.SearchResult;
import dev.laydown.search.Settings;
import dev.laydown.simulate.Prospects;
import dev.laydown.simulate.Simulation;
import dev.laydown.site.Site;
import dev.laydown.supply.Problem;
import dev.laydown.supply.Solution;
import dev.laydown.verify.Verifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Chooses this week's orders, and the moves of placed ones, by how they do on sites that slip. */
final class SlipAllowance {
    /** So many of the best choices are tried for one that the later orders can be planned around. */
    private static final int MOST_TRIED = 4;

    /**
     * The plan to write.
     *
     * @param problem its site lists the same placed orders in the same order, though some may have other days
     * @param prospects empty unless the site allows for slips
     */
    record Result(Problem problem, SearchResult found, Optional<Prospects> prospects) {}

    /** A plan that keeps every rule. */
    private record Candidate(Problem problem, Solution solution, List<Order> orders, Status status) {
        static Candidate of(Problem problem, Solution solution) {
            return new Candidate(
                    problem,
                    solution,
                    solution.orders(problem).stream().filter(Order::isNew).toList(),
                    solution.replay(problem).status());
        }
    }

    private final Candidate start;
    private final Site agreed;
    private final List<Slot> slots;
    private final List<Order> firm;
    private final Today today;

    private SlipAllowance(Candidate start, List<Order> firm, Today today) {
        this.start = start;
        this.firm = firm;
        this.today = today;
        agreed = start.problem.site().withPlaced(today.site().placed());
        slots = start.solution.schedule().slots();
    }

    /** {@code firm} are the new orders that the buyer chose, which must stay. */
    static Result apply(
            Problem problem, Choice choice, List<Order> firm, Today today, Settings settings, Effort effort) {
        SearchResult found = choice.found();
        if (!problem.site().rules().slips().allowed()) {
            return new Result(problem, found, Optional.empty());
        }
        // The last plan has allowed for slips already. Choosing again would only trade one draw's noise for another's.
        boolean stands = choice.decision() == Run.Decision.KEPT_AS_PLANNED
                || (today.planToKeep().isPresent()
                        && today.repeated().equals(today.planToKeep())
                        && today.planToKeep().orElseThrow().saved().run().status()
                                == found.best().replay(problem).status()
                        && sameTrucks(
                                Delivery.asOrders(
                                        today.stillToPlace(today.planToKeep().orElseThrow())),
                                found.best().orders(problem)));
        return new SlipAllowance(Candidate.of(problem, found.best()), firm, today)
                .allow(found, stands, settings, effort);
    }

    private static boolean sameTrucks(List<Order> before, List<Order> now) {
        return now.stream()
                .filter(Order::isNew)
                .allMatch(line -> before.stream().anyMatch(old -> same(old, line)));
    }

    private static boolean same(Order one, Order other) {
        return one.sameLoad(other.material(), other.deliveryDay(), other.quantity());
    }

    private Result allow(SearchResult found, boolean stands, Settings settings, Effort effort) {
        List<Order> fixed = split(start.orders).fixed();
        Simulation simulation = new Simulation(
                agreed,
                start.problem.network(),
                slots,
                fixed,
                settings.seed(),
                effort.share(),
                effort.monitor()::stopIfCancelled);
        Candidate best = stands ? start : choose(simulation);
        List<Order> unprepared =
                split(new OrdersAround(agreed, slots, fixed).fromToday()).open();
        Prospects prospects = simulation.prospects(best.problem.site(), split(best.orders), best.status, unprepared);
        return new Result(best.problem, found.with(best.solution), Optional.of(prospects));
    }

    private Candidate choose(Simulation simulation) {
        Site site = start.problem.site();
        Simulation.Orders orders = split(start.orders);
        int[] cover = simulation.cover();
        List<Order> covered = split(new OrdersAround(site, slots, orders.fixed())
                        .withCover(cover)
                        .fromToday())
                .open();
        return Stream.concat(
                        simulation.improve(site, orders, start.status, covered).stream()
                                .limit(MOST_TRIED),
                        Stream.of(new Simulation.Week(site.placed(), orders.open())))
                .map(week -> completed(week, orders.fixed(), cover))
                .flatMap(Optional::stream)
                .findFirst()
                .orElse(start);
    }

    /** The later orders hold the cover too where they can, as they stand for as long as all goes to plan. */
    private Optional<Candidate> completed(Simulation.Week week, List<Order> fixed, int[] cover) {
        Site site = start.problem.site().withPlaced(week.placed());
        Problem problem = site.placed().equals(start.problem.site().placed())
                ? start.problem
                : new Problem(site, start.problem.network());
        List<Order> chosen = OrdersAround.joined(site, fixed, week.orders());
        OrdersAround later = new OrdersAround(site, slots, chosen);
        return Stream.of(later.withCover(cover), later)
                .map(around -> OrdersAround.joined(
                        site,
                        chosen,
                        around.fromNextWeek(today.planToKeep().map(today::open).orElse(List.of()))))
                .map(orders -> Solution.of(problem, start.solution.schedule(), orders))
                .filter(solution -> Verifier.holds(site, slots, solution.orders(problem)))
                .map(solution -> Candidate.of(problem, solution))
                .filter(candidate -> candidate.status.compareTo(start.status) <= 0)
                .findFirst();
    }

    /** Ready-mix follows its work, and what can only come after the finish has no choice of day. */
    private Simulation.Orders split(List<Order> orders) {
        int nextPlan = agreed.statusDate().orElse(0) + Today.WEEK;
        List<Order> fixed = new ArrayList<>();
        List<Order> open = new ArrayList<>();
        for (List<Order> truck : Trucks.ofNew(agreed, orders)) {
            Order first = truck.get(0);
            boolean due = truck.stream().anyMatch(line -> line.orderDay() < nextPlan);
            if (!agreed.materials().get(first.material()).stored()
                    || truck.stream().anyMatch(line -> firm.stream().anyMatch(own -> same(own, line)))
                    || (due && first.deliveryDay() > start.problem.network().finish())) {
                fixed.addAll(truck);
            } else if (due) {
                open.addAll(truck);
            }
        }
        return new Simulation.Orders(fixed, open);
    }
}
