package dev.laydown.replan;

import dev.laydown.result.Order;
import dev.laydown.schedule.Schedule;
import dev.laydown.search.SearchResult;
import dev.laydown.site.Exact;
import dev.laydown.site.Material;
import dev.laydown.site.PlacedOrder;
import dev.laydown.site.Site;
import dev.laydown.supply.Problem;
import dev.laydown.supply.ReferencePlan;
import dev.laydown.supply.Solution;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Plans around the orders whose day and quantity the buyer chose. The search sees them as placed; in the plan they are
 * new orders, with their cost, so they must keep the rules of new orders.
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

    private final Problem problem;
    private final List<Order> kept = new ArrayList<>();
    private final List<Declined> declined = new ArrayList<>();

    FirmOrders(Problem problem, List<Order> wanted) {
        this.problem = problem;
        for (Order order : wanted) {
            obstacle(order)
                    .ifPresentOrElse(obstacle -> declined.add(new Declined(order, obstacle)), () -> kept.add(order));
        }
    }

    private Optional<Obstacle> obstacle(Order order) {
        Material material = problem.model(order.material()).material();
        int day = order.deliveryDay();
        if (day < problem.site().firstDelivery(material)) {
            return Optional.of(Obstacle.TOO_SOON);
        }
        if (day > problem.horizon()) {
            return Optional.of(Obstacle.AFTER_THE_FINISH);
        }
        BigFraction steps = order.quantity().divide(material.sizes().step());
        boolean sized = steps.subtract(Exact.floor(steps)).isZero()
                && (!material.stored() || !Exact.less(material.sizes().maximum(), order.quantity()));
        if (sized && CarriedPlan.add(problem, deliveries(kept), order)) {
            return Optional.empty();
        }
        boolean taken =
                kept.stream().anyMatch(other -> other.material() == order.material() && other.deliveryDay() == day);
        return Optional.of(
                sized && (taken || problem.deliverySlots().loads(order.material(), day) == 0)
                        ? Obstacle.NO_DELIVERY_THAT_DAY
                        : Obstacle.SIZE);
    }

    private long[][] deliveries(List<Order> orders) {
        long[][] deliveries = problem.nothing();
        orders.forEach(order -> CarriedPlan.add(problem, deliveries, order));
        return deliveries;
    }

    /** Plans again without those for which the plan turns out to have no room. */
    Choice planAround(Function<Problem, Choice> planner) {
        while (!kept.isEmpty()) {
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
            declined.add(new Declined(kept.remove(firstWithNoRoom(best.schedule())), Obstacle.YARD_OR_GATE));
        }
        return planner.apply(problem);
    }

    private Site withKept(Site site) {
        Stream<PlacedOrder> firm = kept.stream()
                .map(order -> new PlacedOrder(order.material(), order.deliveryDay(), order.quantity(), "")
                        .comingAfterCount());
        return site.withPlaced(Stream.concat(site.placed().stream(), firm).toList());
    }

    private Solution joined(Problem around, Solution solution) {
        long[][] bought = Restatement.bought(around, solution, problem);
        long[][] firm = CarriedPlan.soFar(deliveries(kept));
        for (int m = 0; m < bought.length; m++) {
            for (int day = 0; day < bought[m].length; day++) {
                bought[m][day] += firm[m][day];
            }
        }
        return Solution.of(problem, ReferencePlan.none(problem), solution.schedule(), bought);
    }

    private int firstWithNoRoom(Schedule schedule) {
        return IntStream.range(0, kept.size())
                .filter(k -> !Solution.of(
                                problem,
                                ReferencePlan.none(problem),
                                schedule,
                                CarriedPlan.soFar(deliveries(kept.subList(0, k + 1))))
                        .score()
                        .valid())
                .findFirst()
                .orElse(kept.size() - 1);
    }

    List<Order> kept() {
        return List.copyOf(kept);
    }

    List<Declined> declined() {
        return List.copyOf(declined);
    }
}
