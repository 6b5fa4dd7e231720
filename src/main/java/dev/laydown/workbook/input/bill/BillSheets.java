package dev.laydown.workbook.input.bill;

import dev.laydown.bill.BillLine;
import dev.laydown.model.Question;
import dev.laydown.text.Words;
import dev.laydown.workbook.input.cells.Answers;
import dev.laydown.workbook.input.cells.Entry;
import dev.laydown.workbook.input.cells.Findings;
import dev.laydown.workbook.input.tables.Section;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Asks which of a bill's sheets count, where one may repeat another. */
final class BillSheets {
    /** These sheets repeat the bill's quantities, or give those of one unit of work. */
    private static final Pattern REPEATS = Pattern.compile(
            ".*(summary|abstract|collection|recap|rateanalysis|analysisofrate|buildup|measurement|집계|총괄|갑지|일위대가|단가|산출|원가계산|สรุป).*");

    private BillSheets() {}

    static boolean ignored(Section section, Answers answers) {
        return answers.to(question(section, "", true)).equals(Optional.of(Question.IGNORE));
    }

    /** Whether its name or its being hidden leaves no doubt that it counts, or the user has said so. */
    static boolean counts(Section section, boolean hasQuantity, Findings findings) {
        String doubt = section.hidden()
                ? "was hidden"
                : REPEATS.matcher(Words.key(section.name())).matches()
                        ? "may repeat the quantities of others"
                        : !hasQuantity ? "has no column that is known as its quantity" : "";
        return doubt.isEmpty() || findings.ask(question(section, doubt, true)).isPresent();
    }

    /** Typical floors are alike too, so lines in different locations are different. */
    static void askOfRepeats(Map<Section, List<BillLine>> sheets, Findings findings) {
        Map<Section, Set<List<String>>> earlier = new LinkedHashMap<>();
        sheets.forEach((section, lines) -> {
            Set<List<String>> own = lines.stream()
                    .map(line -> List.of(Words.id(line.label()), Words.id(line.location())))
                    .collect(Collectors.toSet());
            earlier.forEach((other, theirs) -> {
                if (2 * own.stream().filter(theirs::contains).count() > Math.min(own.size(), theirs.size())) {
                    findings.ask(question(
                            other, "has most of its lines in common with " + Entry.quote(section.name()), false));
                    findings.ask(question(
                            section, "has most of its lines in common with " + Entry.quote(other.name()), true));
                }
            });
            earlier.put(section, own);
        });
    }

    private static Question question(Section section, String doubt, boolean likelyIgnored) {
        return new Question(
                section.place(),
                "The bill's sheet " + Entry.quote(section.name()) + " " + doubt + ". Is it to be ordered from?",
                section.label(),
                Question.WHOLE_SHEET,
                likelyIgnored ? List.of(Question.IGNORE, Question.COUNT) : List.of(Question.COUNT, Question.IGNORE));
    }
}
