package dev.laydown.report.wording;

import dev.laydown.model.Material;
import dev.laydown.model.Moves;
import dev.laydown.model.Slot;
import dev.laydown.model.Status;
import dev.laydown.report.Plan;
import dev.laydown.report.advice.Comparison;
import dev.laydown.report.advice.MoveReason;
import dev.laydown.supply.Obstacle;
import dev.laydown.text.English;
import java.util.Locale;
import java.util.Objects;
import org.apache.commons.numbers.fraction.BigFraction;

/** Why work is moved, and whether that is worth it. */
public final class MoveWords {
    public static final String LATENESS =
            "Added lateness is how many working days later the project is likely to finish because moved work has less float left for overruns."
                    + " It is an estimate, from the overruns of real projects.";

    private static final double NOTICEABLE = 0.005;

    private MoveWords() {}

    /** This plan against the one with no moves, in a sentence. */
    public static String worth(Plan plan) {
        if (plan.activitiesMoved() == 0) {
            return plan.site().moving().moves() == Moves.NONE
                    ? "No work is moved, as Moves is None."
                    : "No work is moved.";
        }
        Comparison.Unmoved unmoved = plan.comparison().unmoved();
        BigFraction saving = plan.savingFromMoves();
        String money = plan.site().labels().money(saving.abs()) + Phrases.share(saving, unmoved.cost());
        String moving = "Moving " + English.count(plan.activitiesMoved(), "activity");
        double late = plan.comparison().addedLateness();
        String risk = late < NOTICEABLE
                ? "adds no lateness to speak of"
                : String.format(Locale.ROOT, "is likely to add %.2f working days to the finish", late);
        if (unmoved.status() != Status.OK) {
            return "With no moves, the plan " + Phrases.does(unmoved.status()) + ". " + moving
                    + (plan.status() == Status.OK ? " mends that, and " : " ") + risk + ".";
        }
        return moving
                + (saving.isZero()
                        ? " saves nothing"
                        : saving.signum() > 0 ? " saves " + money : " costs " + money + " more")
                + ", and " + risk + ".";
    }

    /** A sentence and a space where the activity pauses, and else nothing. */
    public static String pause(Plan plan, int activity) {
        Slot slot = plan.slots().get(activity);
        return slot.pauseLength() == 0
                ? ""
                : "Pauses for " + English.count(slot.pauseLength(), "day") + " from "
                        + new Phrases(plan.site()).date(slot.pauseAfter() + 1) + ". ";
    }

    /** Why a moved activity is where it is. */
    public static String reason(Plan plan, int activity) {
        Phrases say = new Phrases(plan.site());
        MoveReason reason = Objects.requireNonNull(plan.advice().reasons().get(activity), "It is not moved");
        if (reason instanceof MoveReason.Pushed pushed) {
            return "Pushed by " + say.activity(pushed.predecessor()) + ".";
        }
        if (reason instanceof MoveReason.CrewBusy busy) {
            return "Waits for the crew \""
                    + plan.site().moving().crews().get(busy.crew()).name() + "\", which on " + say.date(busy.day())
                    + (busy.others().isEmpty()
                            ? " is too small for it."
                            : " is busy with " + say.activities(busy.others()) + ".");
        }
        if (reason instanceof MoveReason.AwaitsStock awaits) {
            return awaits(say, awaits);
        }
        if (reason instanceof MoveReason.NoDelivery none) {
            return "Its " + say.material(none.material()).name() + " could not come on " + say.date(none.day()) + ": "
                    + obstacle(none.obstacle()) + ".";
        }
        if (reason instanceof MoveReason.SharesTrucks shares) {
            return "Fills the trucks of " + say.material(shares.material()).name() + " better, which saves "
                    + say.money(shares.saving()) + ".";
        }
        boolean kept = plan.changes()
                .filter(changes -> changes.moves().stream().noneMatch(move -> move.activity() == activity))
                .isPresent();
        return (kept ? "Stays where the last plan had it. " : "")
                + "No order or crew was found to depend on this move.";
    }

    private static String awaits(Phrases say, MoveReason.AwaitsStock awaits) {
        Material material = say.material(awaits.material());
        String keeps = "Keeps " + material.name()
                + (awaits.status() == Status.SHORTAGE ? " from running short" : " from falling below safety stock")
                + " on " + say.date(awaits.day());
        if (awaits.delivery().isEmpty()) {
            return keeps + ".";
        }
        MoveReason.Arrival order = awaits.delivery().get();
        String due = say.date(order.day());
        if (order.placed().isPresent()) {
            return keeps + ", before " + say.order(order.placed().get()) + " comes on " + due + ".";
        }
        String load = "the next load, " + material.amount(order.quantity()) + " on " + due + ",";
        return keeps
                + switch (awaits.obstacle()) {
                    case NONE, PLACED -> ", so that " + load + " need not come sooner.";
                    case HOLDING_COST -> ", so that " + load + " need not be held for longer.";
                    default ->
                        " with no extra truck. " + Phrases.capital(load) + " could not come then: "
                                + obstacle(awaits.obstacle()) + ".";
                };
    }

    private static String obstacle(Obstacle obstacle) {
        return switch (obstacle) {
            case LEAD_TIME -> "that is inside its lead time";
            case CLOSED -> "it is not delivered on that day";
            case DELIVERIES_PER_DAY -> "that would pass its Deliveries per day";
            case GATE -> "that would pass the Gate limit";
            case YARD_ROOM -> "the yard has no room for it";
            case PLACED, HOLDING_COST, NONE -> throw new IllegalArgumentException(obstacle + " stops no delivery");
        };
    }
}
