package dev.laydown.workbook.input.tables;

import dev.laydown.model.Question;
import dev.laydown.text.English;
import dev.laydown.text.Words;
import dev.laydown.workbook.input.cells.Answers;
import dev.laydown.workbook.input.cells.Findings;
import dev.laydown.workbook.layout.Field;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Reports each row of the sheet Columns that cannot be followed. */
final class AnswerCheck {
    private AnswerCheck() {}

    static void of(List<Header> headers, Findings findings) {
        Map<List<String>, Answers.Answer> seen = new HashMap<>();
        Set<Answers.Answer> used = headers.stream()
                .flatMap(header -> header.titles().values().stream())
                .flatMap(title -> title.answer().stream())
                .collect(Collectors.toSet());
        for (Answers.Answer answer : findings.answers().all()) {
            Answers.Answer first = seen.putIfAbsent(
                    List.of(
                            Words.id(answer.sheet().text()),
                            Words.id(answer.subject().text())),
                    answer);
            if (first != null && !first.says(answer.readAs().text())) {
                findings.reject(
                        answer.subject(),
                        "has another answer in " + first.readAs().place().cell(),
                        "Keep one row for each.");
            } else if (first == null && !used.contains(answer) && !answer.ignores()) {
                unused(answer, headers, findings);
            }
        }
    }

    private static void unused(Answers.Answer answer, List<Header> headers, Findings findings) {
        String subject = answer.subject().text();
        Optional<Header> meant = headers.stream()
                .filter(header -> header.titles().values().stream()
                                .anyMatch(title -> title.answer().isEmpty()
                                        && Words.id(title.name()).equals(Words.id(subject)))
                        && findings.answers()
                                .about(header.section().scopes(header.kind()), subject)
                                .anyMatch(answer::equals))
                .findFirst();
        String key = Words.title(answer.readAs().text());
        if (meant.isPresent()) {
            List<String> labels =
                    meant.get().kind().all().stream().map(Field::label).toList();
            findings.reject(
                    answer.readAs(),
                    "is no column of " + meant.get().kind().label(),
                    Words.didYouMean(answer.readAs().text(), labels) + "Type Ignore, or a name such as "
                            + English.some(labels, 12) + ".");
        } else if (!subject.matches("(?s)\\*|.*: .*|" + Question.WHOLE_SHEET)
                && !answer.says(Question.COUNT)
                && Arrays.stream(Field.values()).anyMatch(field -> field.keys().contains(key))) {
            findings.warn(
                    answer.subject().place(),
                    "This row was not used, as no table that is read has the "
                            + answer.subject().quoted()
                            + (answer.sheet().blank()
                                    ? "."
                                    : " on the " + answer.sheet().quoted() + "."),
                    "Type the sheet's name and the column's title as they stand there, or delete the row.");
        }
    }
}
