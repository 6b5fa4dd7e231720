package dev.laydown.report.wording;

import dev.laydown.model.Note;
import dev.laydown.model.Status;
import dev.laydown.report.Plan;
import dev.laydown.report.advice.Remedy;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** What is wrong with a plan that is not OK, and what to do about it, in sentences. */
public final class AdviceWords {
    private AdviceWords() {}

    /** Whether an OK plan is impossible, or only was not found. Empty for an OK plan. */
    public static String verdict(Plan plan) {
        if (plan.status() == Status.OK) {
            return "";
        }
        if (plan.status() == Status.YARD_OVERFULL) {
            return "All work is supplied, but counted stock and placed orders take more room than there is.";
        }
        List<Remedy> remedies = plan.advice().remedies();
        String none = plan.advice().impossible()
                ? "No OK plan exists under these conditions."
                : remedies.stream().anyMatch(remedy -> remedy.easings().isEmpty())
                        ? "This search found no OK plan, but another did."
                        : "No OK plan was found, though that does not prove there is none.";
        return none + " This is the least bad plan found."
                + (remedies(plan).isEmpty()
                        ? " No larger yard, further deliveries or looser limits were found to mend it."
                        : "");
    }

    /** What is short and when, and what that does to the finish. */
    public static List<Note> shortages(Plan plan) {
        return new ShortageWords(plan).notes();
    }

    public static List<Note> remedies(Plan plan) {
        return Stream.concat(ScenarioWords.remedies(plan).stream(), new RemedyWords(plan).notes().stream())
                .toList();
    }

    /** The yards that are overfull, and the orders to put off. */
    public static List<Note> warnings(Plan plan) {
        return new OverflowWords(plan).notes();
    }

    /** What the plan's troubles ask of the buyer now, the most pressing first. */
    public static List<String> actions(Plan plan) {
        Stream<String> wayOut = remedies(plan).stream()
                .limit(plan.status() == Status.YARD_OVERFULL ? 0 : 1)
                .map(note -> "One way out: " + note.what()
                        + (note.place().sheet().isEmpty() ? "" : " See " + note.place() + "."));
        return Stream.of(new ShortageWords(plan).actions(), new OverflowWords(plan).actions(), wayOut)
                .flatMap(Function.identity())
                .toList();
    }

    /** What a shortage does to the finish. Empty when there is none. */
    public static Optional<String> waiting(Plan plan) {
        return new ShortageWords(plan).waiting();
    }
}
