package dev.laydown.report.wording;

import dev.laydown.model.CalendarDay;
import dev.laydown.model.Material;
import dev.laydown.model.orders.Action;
import dev.laydown.model.orders.Intent;
import dev.laydown.model.orders.OrderLine;
import dev.laydown.report.Plan;
import dev.laydown.weekly.Changes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.numbers.fraction.BigFraction;

/** The rows of all call-offs: each delivery as the buyer wants it, once the week's actions are done. */
final class CallOffRows {
    private final Plan plan;
    private final ActionWords words;
    private final Map<OrderLine.Key, Changes.OrderChange> changes = new HashMap<>();
    private final Map<String, List<Action>> actions;
    private final List<CallOff.Row> rows = new ArrayList<>();

    CallOffRows(Plan plan) {
        this.plan = plan;
        words = new ActionWords(plan);
        actions = plan.actions().stream()
                .collect(Collectors.groupingBy(action -> action.head().id()));
        plan.changes()
                .ifPresent(all ->
                        all.orders().forEach(change -> changes.put(change.line().key(), change)));
    }

    /** By day, with a truck's lines together. What was only forecast and is now dropped has no row. */
    List<CallOff.Row> all() {
        plan.lines().stream().filter(line -> line.stage().coming()).forEach(this::add);
        plan.changes().stream()
                .flatMap(all -> all.orders().stream())
                .filter(change -> change.now().isEmpty()
                        && change.line().stage().awaited()
                        && change.line().stage().onRecord())
                .forEach(change -> add(
                        change.line(),
                        change.line().terms().due(),
                        change.line().toCome(),
                        CallOff.Firmness.WITHDRAWN,
                        "Cancelled"));
        rows.sort(Comparator.comparingInt((CallOff.Row row) -> row.day().number())
                .thenComparing(row -> row.line().id()));
        // A truck is one load, however many lines it has.
        Set<List<?>> trucks = new HashSet<>();
        return rows.stream()
                .map(row -> trucks.add(List.of(row.line().id(), row.day()))
                        ? row
                        : new CallOff.Row(
                                row.line(), row.day(), row.quantity(), 0, row.firmness(), row.change(), row.work()))
                .toList();
    }

    /** A row for each part in which the line is wanted. */
    private void add(OrderLine line) {
        Set<Action.Kind> kinds = actions.getOrDefault(line.id(), List.of()).stream()
                .filter(action -> action.concerns(line))
                .map(Action::kind)
                .collect(Collectors.toSet());
        String change =
                Optional.ofNullable(changes.get(line.key())).map(this::change).orElse("");
        if (kinds.contains(Action.Kind.CANCEL)) {
            add(line, line.terms().due(), line.toCome(), CallOff.Firmness.WITHDRAWN, change);
        }
        for (Intent.Part part : line.planning().intent().asked()) {
            CalendarDay day = part.day() == line.due() && !kinds.contains(Action.Kind.MOVE)
                    ? line.terms().due()
                    : plan.site().calendarDay(part.day());
            if (kinds.isEmpty() || kinds.equals(Set.of(Action.Kind.PLACE)) || kinds.equals(Set.of(Action.Kind.CHASE))) {
                add(line, day, line.toCome(), firmness(line, !kinds.isEmpty()), change);
            } else {
                add(line, day, part.quantity(), CallOff.Firmness.TO_CHANGE, was(line, day, part.quantity()));
            }
        }
    }

    private static CallOff.Firmness firmness(OrderLine line, boolean thisWeek) {
        if (line.stage().toPlace()) {
            return thisWeek ? CallOff.Firmness.NEW_ORDER : CallOff.Firmness.FORECAST;
        }
        return thisWeek
                ? CallOff.Firmness.OVERDUE
                : line.stage().assumed() ? CallOff.Firmness.TO_CONFIRM : CallOff.Firmness.ORDERED;
    }

    private void add(OrderLine line, CalendarDay day, BigFraction quantity, CallOff.Firmness firmness, String change) {
        int loads = quantity.equals(line.quantity())
                ? line.planning().loads()
                : material(line).loadsOfPlaced(quantity);
        rows.add(new CallOff.Row(
                line,
                day,
                quantity,
                loads,
                firmness,
                change,
                material(line).stored() || firmness == CallOff.Firmness.WITHDRAWN ? "" : words.work(line)));
    }

    private Material material(OrderLine line) {
        return plan.site().materials().get(line.material());
    }

    private String change(Changes.OrderChange change) {
        OrderLine line = change.line();
        return switch (change.kind()) {
            case NEW -> "Added";
            case OVERDUE ->
                "Was due " + Phrases.near(line.terms().due())
                        + (line.arrived().isZero() ? "" : "; " + material(line).amount(line.arrived()) + " came");
            case MOVED, RESIZED, MOVED_AND_RESIZED ->
                was(change.was().orElseThrow(), line.terms().due(), line.toCome());
            case DROPPED, CANCELLED -> "";
        };
    }

    /** "Was 6 t for Wed 14 Apr", with only what differs from now. */
    private String was(OrderLine line, CalendarDay day, BigFraction quantity) {
        String was = (line.toCome().equals(quantity) ? "" : " " + material(line).amount(line.toCome()))
                + (line.terms().due().sameAs(day)
                        ? ""
                        : " for " + Phrases.near(line.terms().due()));
        return was.isEmpty() ? "" : "Was" + was;
    }
}
