package dev.laydown.weekly;

import dev.laydown.model.Order;
import dev.laydown.model.PlacedOrder;
import dev.laydown.model.Site;
import dev.laydown.model.Trucks;
import dev.laydown.schedule.Schedule;
import dev.laydown.search.SearchResult;
import dev.laydown.supply.GivenOrders;
import dev.laydown.supply.LoadGroup;
import dev.laydown.supply.Problem;
import dev.laydown.supply.ReferencePlan;
import dev.laydown.supply.Solution;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Plans around the orders whose day and quantity the buyer chose. The search sees them as placed; in the plan they are
 * new orders, with their cost, so they must keep the rules of new orders. The lines of one truck are kept or declined together.
 */
public final class FirmOrders {
    /** Why an order cannot be planned as the buyer typed it. */
    public enum Obstacle {
        TOO_SOON,
        AFTER_THE_FINISH,
        /** It is no delivery day, or is closed, or has no slot left. */
        NO_DELIVERY_THAT_DAY,
        SIZE,
        YARD_OR_GATE
    }

    /** An order that the plan does without. */
    public record Declined(Order order, Obstacle obstacle) {}

    private static final int PATIENT_ATTEMPTS = 4;

    private final Problem problem;
    private final List<List<Order>> kept = new ArrayList<>();
    private final List<Declined> declined = new ArrayList<>();

    FirmOrders(Problem problem, List<Order> wanted) {
        this.problem = problem;
        GivenOrders given = new GivenOrders(problem);
        for (List<Order> truck : Trucks.ofNew(problem.site(), wanted)) {
            obstacle(truck, given).ifPresentOrElse(obstacle -> decline(truck, obstacle), () -> kept.add(truck));
        }
    }

    private void decline(List<Order> truck, Obstacle obstacle) {
        truck.forEach(line -> declined.add(new Declined(line, obstacle)));
    }

    /** Where there is none, the truck is added to those given. */
    private Optional<Obstacle> obstacle(List<Order> truck, GivenOrders given) {
        int day = truck.get(0).deliveryDay();
        if (truck.stream()
                .anyMatch(line -> day
                        < problem.site()
                                .firstDelivery(problem.model(line.material()).material()))) {
            return Optional.of(Obstacle.TOO_SOON);
        }
        if (day > problem.horizon()) {
            return Optional.of(Obstacle.AFTER_THE_FINISH);
        }
        LoadGroup group = problem.groupOf(truck.get(0).material());
        boolean sized = GivenOrders.fits(group, truck);
        List<List<Order>> others = kept.stream()
                .filter(other -> group.equals(problem.groupOf(other.get(0).material()))
                        && other.get(0).deliveryDay() == day)
                .toList();
        if (sized && (!group.stored() || others.size() < group.loads(day)) && given.add(truck)) {
            return Optional.empty();
        }
        return Optional.of(
                sized && (!others.isEmpty() || group.loads(day) == 0) ? Obstacle.NO_DELIVERY_THAT_DAY : Obstacle.SIZE);
    }

    private long[][] bought(List<List<Order>> trucks) {
        GivenOrders given = new GivenOrders(problem);
        trucks.forEach(given::add);
        return given.bought();
    }

    /** Plans again without those for which the plan turns out to have no room. */
    Choice planAround(Function<Problem, Choice> planner) {
        for (int attempt = 1; !kept.isEmpty(); attempt++) {
            Problem around = new Problem(withKept(problem.site()), problem.network());
            Choice choice = planner.apply(around);
            Solution best = joined(around, choice.found().best());
            if (best.score().valid() && Double.isFinite(best.score().cost())) {
                SearchResult found = new SearchResult(
                        best,
                        joined(around, choice.found().unmoved()),
                        choice.found().generations());
                return new Choice(found, choice.decision());
            }
            // Each attempt is a whole search, so after a few, twice as many go each time.
            for (int count = 1 << Math.max(0, attempt - PATIENT_ATTEMPTS); count > 0 && !kept.isEmpty(); count--) {
                decline(kept.remove(firstWithNoRoom(best.schedule())), Obstacle.YARD_OR_GATE);
            }
        }
        return planner.apply(problem);
    }

    private Site withKept(Site site) {
        Stream<PlacedOrder> firm = kept().stream()
                .map(line -> new PlacedOrder(
                                line.material(), line.deliveryDay(), line.quantity(), "firm " + line.truck())
                        .comingAfterCount());
        return site.withPlaced(Stream.concat(site.placed().stream(), firm).toList());
    }

    private Solution joined(Problem around, Solution solution) {
        long[][] bought = Restatement.bought(around, solution, problem);
        long[][] firm = bought(kept);
        for (int m = 0; m < bought.length; m++) {
            for (int day = 0; day < bought[m].length; day++) {
                bought[m][day] += firm[m][day];
            }
        }
        return Solution.of(problem, ReferencePlan.none(problem), solution.schedule(), bought)
                .withGiven(kept());
    }

    private int firstWithNoRoom(Schedule schedule) {
        return IntStream.range(0, kept.size())
                .filter(k -> !Solution.of(
                                problem, ReferencePlan.none(problem), schedule, bought(kept.subList(0, k + 1)))
                        .score()
                        .valid())
                .findFirst()
                .orElse(kept.size() - 1);
    }

    List<Order> kept() {
        return kept.stream().flatMap(List::stream).toList();
    }

    List<Declined> declined() {
        return List.copyOf(declined);
    }
}
