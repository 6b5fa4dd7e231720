package dev.laydown.app.service;

import dev.laydown.plan.Plan;
import dev.laydown.result.Status;
import dev.laydown.text.English;
import dev.laydown.wording.ActionWords;
import dev.laydown.wording.AdviceWords;
import dev.laydown.wording.MoveWords;
import dev.laydown.wording.PlanWords;
import dev.laydown.wording.ProgressWords;
import dev.laydown.wording.SlipWords;
import java.util.ArrayList;
import java.util.List;

/** A plan in plain sentences, for the terminal, the window and the log. */
public final class Report {
    private Report() {}

    /** What to do this week, a sentence for each action. */
    public static List<String> actions(Plan plan) {
        List<String> lines = new ArrayList<>(List.of(PlanWords.next(plan)));
        ActionWords words = new ActionWords(plan);
        plan.actions().forEach(action -> lines.add("- " + words.sentence(action)));
        return lines;
    }

    /** How the plan compares. */
    public static List<String> lines(Plan plan) {
        List<String> lines = new ArrayList<>();
        if (plan.status() != Status.OK) {
            lines.add(AdviceWords.verdict(plan));
        }
        SlipWords.outlook(plan).ifPresent(lines::add);
        lines.add(PlanWords.saving(plan));
        PlanWords.gap(plan).ifPresent(lines::add);
        if (plan.activitiesMoved() > 0) {
            lines.add(MoveWords.worth(plan));
        }
        lines.add(English.count(plan.ordersToPlace(), "order") + " to place, "
                + English.count(plan.activitiesMoved(), "activity") + " moved, finish on "
                + plan.site().day(plan.network().finish()) + ".");
        plan.changes()
                .ifPresent(changes -> lines.add(ProgressWords.outcome(plan) + " " + ProgressWords.changes(changes)));
        return lines;
    }
}
