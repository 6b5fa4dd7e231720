package dev.laydown.weekly;

import dev.laydown.model.Order;
import dev.laydown.model.Trucks;
import dev.laydown.schedule.Schedule;
import dev.laydown.supply.Coverage;
import dev.laydown.supply.GivenOrders;
import dev.laydown.supply.Obstacle;
import dev.laydown.supply.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The orders whose day and quantity the buyer chose. They are new orders, and must keep the rules of new orders. The lines of
 * one truck are kept or declined together.
 */
public final class FirmOrders {
    /** Why an order cannot be planned as the buyer typed it. */
    public enum Objection {
        TOO_SOON,
        AFTER_THE_FINISH,
        /** It is no delivery day, or is closed, or has no slot left. */
        NO_DELIVERY_THAT_DAY,
        SIZE,
        YARD_OR_GATE
    }

    /** An order that the plan does without. */
    public record Declined(Order order, Objection objection) {}

    private final Problem problem;
    private final Schedule schedule;
    private final List<Order> kept = new ArrayList<>();
    private final List<Declined> declined = new ArrayList<>();

    FirmOrders(Problem problem, Schedule schedule, List<Order> wanted) {
        this.problem = problem;
        this.schedule = schedule;
        for (List<Order> truck : Trucks.ofNew(problem.site(), wanted)) {
            admit(truck).ifPresent(objection -> truck.forEach(line -> declined.add(new Declined(line, objection))));
        }
    }

    /** Keeps the truck, at today's price and lead time, unless there is an objection. */
    private Optional<Objection> admit(List<Order> typed) {
        int day = typed.get(0).deliveryDay();
        if (typed.stream().anyMatch(line -> day < problem.deliverySlots().first(line.material()))) {
            return Optional.of(Objection.TOO_SOON);
        }
        if (day > problem.horizon()) {
            return Optional.of(Objection.AFTER_THE_FINISH);
        }
        Optional<List<Order>> priced = GivenOrders.priced(problem, typed);
        if (priced.isEmpty()) {
            return Optional.of(Objection.SIZE);
        }
        List<Order> all = new ArrayList<>(kept);
        priced.get().forEach(line -> all.add(line.onTruck(kept.size())));
        Problem with = problem.withFirm(all);
        if (!with.admitsFirm()) {
            return Optional.of(
                    with.deliverySlots().obstacle(typed.get(0).material(), day, 0) == Obstacle.GATE
                            ? Objection.YARD_OR_GATE
                            : Objection.NO_DELIVERY_THAT_DAY);
        }
        if (!new Coverage(with, schedule).score().valid()) {
            return Optional.of(Objection.YARD_OR_GATE);
        }
        kept.clear();
        kept.addAll(all);
        return Optional.empty();
    }

    List<Order> kept() {
        return List.copyOf(kept);
    }

    List<Declined> declined() {
        return List.copyOf(declined);
    }
}
