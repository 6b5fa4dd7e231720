package dev.laydown.wording;

import dev.laydown.plan.Plan;
import dev.laydown.progress.OrderLine;
import dev.laydown.replan.Changes;
import dev.laydown.result.Order;
import dev.laydown.site.CalendarDay;
import dev.laydown.site.Labels;
import dev.laydown.site.Material;
import dev.laydown.site.Site;
import dev.laydown.site.WorkCalendar;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * What one supplier is to bring, in words that can be sent as they are.
 *
 * @param supplier its name, or "the supplier of" a material that has none
 */
public record CallOff(String supplier, List<Row> rows) {
    /** How far the supplier may count on a delivery. */
    public enum Firmness {
        ORDERED("Ordered"),
        OVERDUE("Overdue"),
        /** Taken as placed, though no PO number was typed. */
        TO_CONFIRM("To confirm"),
        NEW_ORDER("New order"),
        FORECAST("Forecast"),
        WITHDRAWN("Do not bring");

        private final String label;

        Firmness(String label) {
            this.label = label;
        }

        @Override
        public String toString() {
            return label;
        }
    }

    /** {@code change} is what differs from the plan of the status date before, or empty. */
    public record Row(Order order, CalendarDay day, Firmness firmness, String change) {}

    /** One for each supplier with something to bring or to hold back, in the order of the materials. */
    public static List<CallOff> of(Plan plan) {
        Site site = plan.site();
        Map<String, List<Row>> bySupplier = new LinkedHashMap<>();
        site.materials().forEach(material -> bySupplier.putIfAbsent(supplier(material), new ArrayList<>()));
        rows(plan)
                .forEach(row -> Objects.requireNonNull(bySupplier.get(
                                supplier(site.materials().get(row.order().material()))))
                        .add(row));
        return bySupplier.entrySet().stream()
                .filter(own -> !own.getValue().isEmpty())
                .map(own -> new CallOff(own.getKey(), List.copyOf(own.getValue())))
                .toList();
    }

    private static String supplier(Material material) {
        return material.sourcing().supplier().isEmpty()
                ? "the supplier of " + material.name()
                : material.sourcing().supplier();
    }

    private static List<Row> rows(Plan plan) {
        Optional<WorkCalendar> calendar = plan.site().calendar();
        // Two trucks of one day may be alike, and each takes only its own change.
        Map<OrderLine, Deque<Changes.OrderChange>> changed = new HashMap<>();
        List<Row> rows = new ArrayList<>();
        for (Changes.OrderChange change : plan.changes().map(Changes::orders).orElse(List.of())) {
            if (change.now().isPresent()) {
                changed.computeIfAbsent(change.line(), unused -> new ArrayDeque<>())
                        .add(change);
            } else {
                rows.add(new Row(
                        change.line().order(),
                        change.was().orElseThrow().due(),
                        Firmness.WITHDRAWN,
                        change(plan.site(), change)));
            }
        }
        Set<Order> next = new HashSet<>(plan.nextOrders());
        for (OrderLine line : plan.lines()) {
            if (line.coming()) {
                String change = Optional.ofNullable(changed.get(line))
                        .map(Deque::poll)
                        .map(one -> change(plan.site(), one))
                        .orElse("");
                rows.add(new Row(line.order(), CalendarDay.of(line.day(), calendar), firmness(line, next), change));
            }
        }
        rows.sort(Comparator.comparingInt(row -> row.day().in(calendar)));
        return rows;
    }

    private static Firmness firmness(OrderLine line, Set<Order> next) {
        if (line.order().isNew()) {
            return next.contains(line.order()) ? Firmness.NEW_ORDER : Firmness.FORECAST;
        }
        return line.standing() == OrderLine.Standing.OVERDUE
                ? Firmness.OVERDUE
                : line.assumed() ? Firmness.TO_CONFIRM : Firmness.ORDERED;
    }

    private static String change(Site site, Changes.OrderChange change) {
        OrderLine line = change.line();
        Material material = site.materials().get(line.material());
        String day = change.was()
                .map(Changes.Before::due)
                .map(due -> due.date().map(Labels::date).orElse("day " + due.number()))
                .orElse("");
        String amount =
                change.was().map(was -> material.amount(was.line().ordered())).orElse("");
        return switch (change.kind()) {
            case NEW -> "Added";
            case MOVED -> "Was for " + day;
            case RESIZED -> "Was " + amount;
            case MOVED_AND_RESIZED -> "Was " + amount + " for " + day;
            case OVERDUE ->
                "Was due " + new Phrases(site).date(line.due())
                        + (line.arrived().isZero() ? "" : "; " + material.amount(line.arrived()) + " came");
            case DROPPED -> "Dropped";
            case CANCELLED -> "Cancelled";
        };
    }
}
