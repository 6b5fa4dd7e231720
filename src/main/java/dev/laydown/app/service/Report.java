package dev.laydown.app.service;

import dev.laydown.model.Status;
import dev.laydown.report.Plan;
import dev.laydown.report.wording.ActionWords;
import dev.laydown.report.wording.AdviceWords;
import dev.laydown.report.wording.MoveWords;
import dev.laydown.report.wording.PlanWords;
import dev.laydown.report.wording.ProgressWords;
import dev.laydown.report.wording.ScenarioWords;
import dev.laydown.report.wording.SlipWords;
import dev.laydown.text.English;
import java.util.ArrayList;
import java.util.List;

/** A plan in plain sentences, for the terminal, the window and the log. */
public final class Report {
    private Report() {}

    /** What to do this week, a sentence for each action. */
    public static List<String> actions(Plan plan) {
        ActionWords words = new ActionWords(plan);
        return plan.actions().stream()
                .map(action -> "- " + words.sentence(action))
                .toList();
    }

    /** How the plan compares. */
    public static List<String> lines(Plan plan) {
        List<String> lines = new ArrayList<>();
        if (plan.status() != Status.OK) {
            lines.add(AdviceWords.verdict(plan));
        }
        SlipWords.outlook(plan).ifPresent(lines::add);
        if (plan.comparable()) {
            lines.add(PlanWords.saving(plan));
        }
        PlanWords.whole(plan).ifPresent(lines::add);
        plan.advice().scenarios().forEach(one -> lines.add("Scenario " + ScenarioWords.sentences(plan, one)));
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
