package dev.laydown.report.wording;

import dev.laydown.model.Labels;
import dev.laydown.model.Note;
import dev.laydown.model.Status;
import dev.laydown.model.orders.Action;
import dev.laydown.report.Plan;
import dev.laydown.report.advice.OrderFacts;
import dev.laydown.verify.Replay;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A plan as a whole, in sentences. */
public final class PlanWords {
    private PlanWords() {}

    /** What the cost is of. Where goods have prices, a bare total could be taken for theirs. */
    private static String paidFor(Plan plan) {
        return plan.replay().holdingCost().isZero() ? "haulage" : "haulage and holding";
    }

    /** One line: the status, with any placed orders that need the buyer, and the cost. */
    public static String headline(Plan plan) {
        String cost = OrderFacts.priced(plan.site()) ? paidFor(plan) + " " : "total cost ";
        return plan.status()
                + (plan.followUps().isEmpty() ? ", " : ", with " + ActionWords.tally(plan.followUps()) + "; ")
                + cost
                + plan.site().labels().money(plan.cost())
                + (plan.optimal() ? " (optimal)." : ".");
    }

    /** How much there is to do this week, or else which order comes next. */
    public static String next(Plan plan) {
        if (!plan.actions().isEmpty()) {
            return "This week: " + ActionWords.tally(plan.actions()) + ".";
        }
        return "Nothing to do this week. "
                + plan.toPlace().stream()
                        .findFirst()
                        .map(line -> "Order next: " + new Phrases(plan.site()).amount(line.material(), line.quantity())
                                + ", by " + line.planning().ordered().text() + ".")
                        .orElse("There is nothing left to order.");
    }

    /** Whether the work is supplied, and on what terms. */
    public static String standing(Plan plan) {
        boolean counted = plan.actions().stream()
                .anyMatch(action -> action.kind() == Action.Kind.MOVE
                        || action.kind() == Action.Kind.SPLIT
                        || action.kind() == Action.Kind.CHASE);
        if (plan.status() == Status.OK) {
            return "Every day's work is supplied, with its safety stock"
                    + (counted ? ", if the suppliers do as they are asked." : ".");
        }
        return plan.status() + "." + (plan.status() == Status.YARD_OVERFULL ? " " + AdviceWords.verdict(plan) : "")
                + AdviceWords.waiting(plan).map(sentence -> " " + sentence).orElse("");
    }

    /** What it saves on the baseline. A plan that runs short is cheap for that very reason, so it is compared with no other. */
    public static String saving(Plan plan) {
        Replay baseline = plan.comparison().baseline();
        Labels labels = plan.site().labels();
        if (!plan.comparable()) {
            return "No saving is claimed, as "
                    + (plan.status() != Status.OK
                            ? "this plan " + Phrases.does(plan.status())
                            : "the baseline " + Phrases.does(baseline.status()))
                    + ".";
        }
        String amount = labels.money(plan.saving().abs()) + Phrases.share(plan.saving(), baseline.cost());
        return (plan.saving().isZero()
                        ? "Costs the same as"
                        : plan.saving().signum() < 0 ? "Costs " + amount + " more than" : "Saves " + amount + " on")
                + " the baseline" + (OrderFacts.priced(plan.site()) ? "'s " + paidFor(plan) + " of " : " of ")
                + labels.money(baseline.cost()) + ".";
    }

    /** What a plan that is not OK asks for, beside the actions on orders. */
    public static List<String> actions(Plan plan) {
        return AdviceWords.actions(plan);
    }

    /** The warnings of the plan itself, and then those of progress. */
    public static List<Note> warnings(Plan plan) {
        return Stream.concat(AdviceWords.warnings(plan).stream(), ProgressWords.warnings(plan).stream())
                .toList();
    }

    /** Empty where nothing has a price. */
    public static Optional<String> whole(Plan plan) {
        return Optional.of(plan)
                .filter(unused -> OrderFacts.priced(plan.site()))
                .map(unused -> "Whole cost, with the goods still to order: "
                        + plan.site().labels().money(plan.replay().wholeCost()) + ".");
    }
}
