package dev.laydown.workbook.input.conditions;

import dev.laydown.workbook.input.cells.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Splits an activity's Crews cell into names and sizes. Besides "Fixers: 4; Crane" it takes MS Project's
 * "Fixers[400%],Crane", and "4 x Fixers", "Fixers (4)" and the like.
 */
final class CrewList {
    private static final String NUMBER = "(?<size>(?:\\d*[.,])?\\d+ ?(?:%|명|대|men|people|nr|no\\.?)?)";
    private static final Pattern PARTS = Pattern.compile("[;；\\r\\n]");
    /** A comma between digits is a decimal mark. */
    private static final Pattern LOOSE_PARTS = Pattern.compile("(?<!\\d),|,(?!\\d)| [+&/] ");

    private static final List<Pattern> MARKED = List.of(
            Pattern.compile("(?<name>.+?) ?[:：=] ?(?<size>.*)"),
            Pattern.compile("(?<name>.+?) ?\\[(?<size>[^\\[\\]]*)]"),
            Pattern.compile("(?<name>.+?) ?\\(" + NUMBER + "\\)"),
            Pattern.compile("(?<name>.+?)(?: [xX]| ?[×*]) ?" + NUMBER),
            Pattern.compile(NUMBER + " ?(?:[xX] |[×*] ?)(?<name>.+)"));
    /** "Crane 2" may be a name, so these hold only where they leave one that is known. */
    private static final List<Pattern> UNMARKED =
            List.of(Pattern.compile("(?<name>.+?) ?" + NUMBER), Pattern.compile(NUMBER + " ?(?<name>.+)"));

    /** A crew's name, and how many as typed: empty for a bare name. */
    record Item(String name, String size) {}

    private CrewList() {}

    /** A known name is kept whole, whatever commas or numbers are in it. */
    static List<Item> parse(String text, Names known) {
        List<Item> items = new ArrayList<>();
        PARTS.splitAsStream(text).filter(part -> !part.isBlank()).forEach(part -> {
            Item whole = item(part.strip(), known);
            if (known.find(whole.name()).isPresent()
                    && !LOOSE_PARTS.matcher(whole.size()).find()) {
                items.add(whole);
            } else {
                LOOSE_PARTS
                        .splitAsStream(part)
                        .filter(piece -> !piece.isBlank())
                        .forEach(piece -> items.add(item(piece.strip(), known)));
            }
        });
        return items;
    }

    /** Whether it is a number and no more. Words after one may be a second crew. */
    static boolean isSize(String text) {
        return text.matches("-?" + NUMBER);
    }

    private static Item item(String text, Names known) {
        return known.find(text).isPresent()
                ? new Item(text, "")
                : Stream.concat(
                                readings(text, MARKED),
                                readings(text, UNMARKED)
                                        .filter(item -> known.find(item.name()).isPresent()))
                        .findFirst()
                        .orElse(new Item(text, ""));
    }

    private static Stream<Item> readings(String text, List<Pattern> forms) {
        return forms.stream()
                .map(form -> form.matcher(text))
                .filter(Matcher::matches)
                .map(found -> new Item(
                        found.group("name").strip(), found.group("size").strip()));
    }
}
