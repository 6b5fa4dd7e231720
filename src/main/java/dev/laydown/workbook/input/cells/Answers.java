package dev.laydown.workbook.input.cells;

import dev.laydown.model.Question;
import dev.laydown.text.Words;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The sheet Columns, on which the user says what a column, a row, a value or a whole sheet is. */
public final class Answers {
    public static final Answers NONE = new Answers(List.of());

    private static final Set<String> IGNORE = Set.of("ignore", "ignored", "skip", "nothing", "none", "무시");
    private static final Pattern ONLY = Pattern.compile("(?is)only[: ]+(.+)");

    private final List<Answer> all;
    private final Map<String, List<Answer>> bySubject;

    /** One row of the sheet. */
    public record Answer(Entry sheet, Entry subject, Entry readAs) {
        public boolean ignores() {
            return IGNORE.contains(Words.key(readAs.text()));
        }

        public boolean says(String choice) {
            return Words.id(choice).equals(Words.id(readAs.text())) || (choice.equals(Question.IGNORE) && ignores());
        }

        /** For "Only Mill Lane; Annex": the values whose rows count. Else empty. */
        public List<String> only() {
            Matcher only = ONLY.matcher(readAs.text());
            return only.matches()
                    ? Arrays.stream(only.group(1).split(";")).map(Words::id).toList()
                    : List.of();
        }
    }

    /** A row with nothing under Read as answers nothing yet. */
    public Answers(List<Answer> rows) {
        all = rows.stream().filter(answer -> !answer.readAs().value().isBlank()).toList();
        bySubject = all.stream()
                .collect(Collectors.groupingBy(
                        answer -> Words.id(answer.subject().text())));
    }

    public List<Answer> all() {
        return all;
    }

    public boolean mentions(String subject) {
        return !all.isEmpty() && bySubject.containsKey(Words.id(subject));
    }

    /** The answers on a subject, for the first of these sheets first. A row that names no sheet is for all. */
    public Stream<Answer> about(List<String> sheets, String subject) {
        List<Answer> some = all.isEmpty() ? all : bySubject.getOrDefault(Words.id(subject), List.of());
        return some.isEmpty()
                ? Stream.empty()
                : Stream.concat(sheets.stream(), Stream.of(""))
                        .map(Words::id)
                        .distinct()
                        .flatMap(sheet -> some.stream()
                                .filter(answer ->
                                        Words.id(answer.sheet().text()).equals(sheet)));
    }

    /** The choice that the user has made. "Row: *" answers for every row that has no answer of its own. */
    public Optional<String> to(Question question) {
        return Stream.of(question.subject(), question.subject().replaceFirst("(?s):.*", ": *"))
                .flatMap(subject ->
                        about(List.of(question.sheet(), question.place().sheet()), subject))
                .findFirst()
                .flatMap(answer ->
                        question.choices().stream().filter(answer::says).findFirst());
    }
}
