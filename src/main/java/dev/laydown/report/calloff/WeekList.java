package dev.laydown.report.calloff;

import dev.laydown.model.Material;
import dev.laydown.model.Site;
import dev.laydown.model.orders.Action;
import dev.laydown.model.orders.OrderLine;
import dev.laydown.model.orders.Reply;
import dev.laydown.model.orders.Stage;
import dev.laydown.report.Plan;
import dev.laydown.report.advice.Actions;
import dev.laydown.weekly.Changes;
import dev.laydown.weekly.progress.Past;
import dev.laydown.weekly.progress.Today;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The records that call-offs are written from.
 *
 * @param agreed those of the actions that the buyer has answered
 * @param changes since the plan of the status date before
 * @param made the day on which it was planned
 */
public record WeekList(
        Site site,
        List<OrderLine> lines,
        List<Action> actions,
        Set<Action> agreed,
        List<Changes.OrderChange> changes,
        LocalDate made) {

    /** As it is planned, before any answer. */
    public static WeekList of(Plan plan) {
        return new WeekList(
                plan.site(),
                plan.lines(),
                plan.actions(),
                Set.of(),
                plan.changes().map(Changes::orders).orElse(List.of()),
                plan.memory().run().time().toLocalDate());
    }

    /**
     * A saved plan, with the PO numbers and the answers that were typed since. Empty if an answer is not just what was asked.
     *
     * @param today as that plan had it
     * @param placed the rows of Placed Orders, with those that are still to be written there
     */
    public static Optional<WeekList> of(Today today, Past plan, List<OrderLine> placed, List<Reply> replies) {
        Map<OrderLine.Key, String> numbers = new HashMap<>();
        placed.forEach(row -> numbers.put(row.key(), row.poNumber()));
        List<OrderLine> lines = plan.lines().stream()
                .map(line -> line.with(line.terms().withPoNumber(numbers.getOrDefault(line.key(), line.poNumber()))))
                .map(line -> line.stage().toPlace()
                                && line.orderDay() >= today.site().nextPlan()
                                && numbers.containsKey(line.key())
                        ? line.withStage(Stage.PLACED)
                        : line)
                .toList();
        List<Action> actions = Actions.of(today.site(), lines, plan.saved().rushes(), line -> OptionalInt.empty());
        Set<Action> agreed = actions.stream()
                .filter(action -> replies.stream().anyMatch(reply -> reply.agreesTo(action)))
                .collect(Collectors.toSet());
        return Optional.of(new WeekList(
                        today.site(),
                        lines,
                        actions,
                        agreed,
                        today.priorDatePlan()
                                .map(past -> Changes.orders(today, past, plan.lines()))
                                .orElse(List.of()),
                        plan.saved().run().time().toLocalDate()))
                .filter(unused -> agreed.size() == replies.size());
    }

    /** One for each supplier with something to bring or to hold back, in the order of the materials. */
    public List<CallOff> callOffs() {
        return sellers().stream()
                .map(seller -> new CallOffWriter(this, seller).write())
                .toList();
    }

    public boolean hasCallOffs() {
        return !sellers().isEmpty();
    }

    /** Day numbers mean nothing to a supplier, so a site with no dates must show that it wants call-offs. */
    private List<Seller> sellers() {
        boolean wanted = site.calendar().isPresent()
                || !site.labels().address().isEmpty()
                || lines.stream().anyMatch(line -> !line.supplier().isEmpty());
        return Stream.of(
                        lines.stream().filter(line -> line.stage().coming()),
                        actions.stream().map(Action::head),
                        withdrawn())
                .flatMap(Function.identity())
                .filter(unused -> wanted)
                .sorted(Comparator.comparingInt(OrderLine::material))
                .map(this::seller)
                .distinct()
                .toList();
    }

    /** Whom a call-off goes to. Goods with no supplier each have one of their own. */
    record Seller(String supplier, String goods) {}

    /** An order of an earlier release's plan has no supplier of its own. */
    Seller seller(OrderLine line) {
        Material material = site.materials().get(line.material());
        String supplier = line.supplier().isEmpty() ? material.sourcing().supplier() : line.supplier();
        return new Seller(supplier, supplier.isEmpty() ? material.groupName() : "");
    }

    /** The orders that were placed, and have been cancelled since last week. What was only forecast is not among them. */
    Stream<OrderLine> withdrawn() {
        return changes.stream()
                .filter(change -> change.now().isEmpty())
                .map(Changes.OrderChange::line)
                .filter(line -> line.stage().awaited() && line.stage().onRecord());
    }
}
