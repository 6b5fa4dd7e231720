package dev.laydown.report.wording;

import dev.laydown.model.Note;
import dev.laydown.report.Plan;
import dev.laydown.report.advice.Overflow;
import dev.laydown.report.advice.YardPeriod;
import dev.laydown.text.English;
import java.util.List;
import java.util.stream.Stream;

/** Which yard is overfull. The orders to put off are among the actions. */
final class OverflowWords {
    private final Plan plan;
    private final Phrases say;

    OverflowWords(Plan plan) {
        this.plan = plan;
        say = new Phrases(plan.site());
    }

    List<Note> notes() {
        return plan.advice().overflows().stream().map(this::note).toList();
    }

    Stream<String> actions() {
        return plan.advice().overflows().stream().flatMap(this::actions);
    }

    private Note note(Overflow overflow) {
        int yard = overflow.yard();
        int worst = overflow.worstDay();
        YardPeriod period = YardPeriod.of(plan.site(), yard).stream()
                .filter(one -> one.to() >= Math.min(worst, plan.replay().horizon()))
                .findFirst()
                .orElseThrow();
        return new Note(
                RemedyWords.place(plan, period),
                "Counted stock and placed orders overfill " + say.yard(yard) + " on "
                        + English.count(overflow.days().size(), "day") + " from "
                        + say.day(overflow.days().get(0)) + ": up to "
                        + say.space(yard, plan.replay().yard(yard, worst)) + " against "
                        + say.space(yard, plan.replay().capacity(yard, worst)) + ". No new order adds to that.",
                actions(overflow)
                        .findFirst()
                        .orElse(
                                plan.followUps().isEmpty()
                                        ? "Find more space: the work needs these orders on their days."
                                        : "This Week says which orders to move, split or cancel."));
    }

    private Stream<String> actions(Overflow overflow) {
        return overflow.byStockAlone()
                ? Stream.of("Find more space: the stock on hand is more than " + say.yard(overflow.yard()) + " holds.")
                : Stream.empty();
    }
}
