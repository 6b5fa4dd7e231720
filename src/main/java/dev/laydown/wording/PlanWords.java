package dev.laydown.wording;

import dev.laydown.advice.OrderFacts;
import dev.laydown.plan.Plan;
import dev.laydown.result.Order;
import dev.laydown.result.Status;
import dev.laydown.site.Labels;
import dev.laydown.site.Material;
import dev.laydown.site.Note;
import dev.laydown.verify.Replay;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** A plan as a whole, in sentences. */
public final class PlanWords {
    private PlanWords() {}

    /** One line: the status and the cost. */
    public static String headline(Plan plan) {
        return plan.status() + ", total cost " + plan.site().labels().money(plan.cost())
                + (plan.optimal() ? " (optimal)." : ".");
    }

    /** One sentence: the order, when to place it, and what it costs. */
    private static String order(Plan plan, Order order) {
        Material material = plan.site().materials().get(order.material());
        Labels labels = plan.site().labels();
        String supplier = material.sourcing().supplier();
        return material.amount(order.quantity()) + " of " + material.name()
                + (supplier.isEmpty() ? "" : " from " + supplier) + ", by "
                + plan.site().day(order.orderDay())
                + ", for delivery on " + plan.site().day(order.deliveryDay()) + ": " + labels.money(order.cost())
                + haulage(plan);
    }

    /** Where goods have prices, a cost could be taken for theirs. */
    private static String haulage(Plan plan) {
        return OrderFacts.priced(plan.site()) ? " of haulage" : "";
    }

    /** What to order next and what it costs, in a sentence or two. */
    public static String next(Plan plan) {
        List<Order> soon = plan.nextOrders();
        return plan.newOrders().stream()
                .findFirst()
                .map(order -> "Order next: " + order(plan, order) + "."
                        + (soon.size() < 2
                                ? ""
                                : " The next five working days take " + soon.size() + " orders, for "
                                        + plan.site().labels().money(Order.cost(soon)) + haulage(plan) + "."))
                .orElse("There is nothing to order.");
    }

    /** The saving in words, with the warning that an unlike comparison needs. */
    public static String saving(Plan plan) {
        Replay baseline = plan.comparison().baseline();
        Labels labels = plan.site().labels();
        String amount = labels.money(plan.saving().abs()) + Phrases.share(plan.saving(), baseline.cost());
        return (plan.saving().isZero()
                        ? "Costs the same as"
                        : plan.saving().signum() < 0 ? "Costs " + amount + " more than" : "Saves " + amount + " on")
                + " the baseline of " + labels.money(baseline.cost())
                + (baseline.status() == Status.OK ? "." : ", which " + Phrases.does(baseline.status()) + ".");
    }

    /** How much cheaper a plan could be. Empty unless this one is OK and is not proven optimal. */
    public static Optional<String> gap(Plan plan) {
        if (plan.status() != Status.OK || plan.optimal()) {
            return Optional.empty();
        }
        return Optional.of(
                plan.gap() == 0
                        ? "No OK plan can cost less, though one might move less work."
                        : String.format(
                                Locale.ROOT,
                                "No OK plan can cost less than %s, which is %.1f %% below this one.",
                                plan.site().labels().money(plan.comparison().bound()),
                                100 * plan.gap()));
    }

    /** What to do now, beside placing the next orders. */
    public static List<String> actions(Plan plan) {
        return Stream.concat(ProgressWords.actions(plan).stream(), AdviceWords.actions(plan).stream())
                .toList();
    }

    /** The warnings of the plan itself, and then those of progress. */
    public static List<Note> warnings(Plan plan) {
        return Stream.concat(AdviceWords.warnings(plan).stream(), ProgressWords.warnings(plan).stream())
                .toList();
    }
}
