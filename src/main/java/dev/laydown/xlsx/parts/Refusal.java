package dev.laydown.xlsx.parts;

import dev.laydown.model.Note;
import dev.laydown.model.Question;
import java.util.List;
import java.util.stream.Collectors;

/** The workbook cannot be planned as it is. It has not been touched. */
public final class Refusal extends RuntimeException {
    private final transient List<Note> problems;
    private final transient List<Question> questions;

    public Refusal(List<Note> problems) {
        this(problems, List.of());
    }

    /** {@code questions} are those whose answers would mend some of the problems. */
    public Refusal(List<Note> problems, List<Question> questions) {
        super(problems.stream().map(Note::toString).collect(Collectors.joining("\n")));
        this.problems = List.copyOf(problems);
        this.questions = List.copyOf(questions);
    }

    public Refusal(String what, String remedy) {
        this(List.of(new Note(what, remedy)));
    }

    public static Refusal damaged(Throwable cause) {
        Refusal refusal = damaged();
        refusal.initCause(cause);
        return refusal;
    }

    public static Refusal damaged() {
        return new Refusal(
                "The file is damaged or cut off:", "copy it again, or let Excel repair it and save it as .xlsx.");
    }

    public static Refusal tooLarge(String what) {
        return new Refusal(
                "The workbook is too large, as " + what + ":",
                "copy the input sheets' tables to a new workbook and plan that.");
    }

    public List<Note> problems() {
        return problems;
    }

    public List<Question> questions() {
        return questions;
    }
}
