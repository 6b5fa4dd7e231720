package dev.laydown.workbook.input.activities;

import dev.laydown.model.LinkType;
import dev.laydown.text.Words;
import dev.laydown.workbook.input.cells.Entry;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One link as people and schedulers write it: {@code B SS+2}, {@code 12FS-2 days}, {@code A100: SS 2}, or GanttProject's
 * {@code 1-FS=P2D}.
 *
 * @param row empty where no row has the key
 * @param lag with its sign and unit, or empty
 */
record LinkText(String text, Optional<Integer> row, Optional<LinkType> type, String lag) {
    private static final Pattern DECIMAL_COMMA = Pattern.compile("([+-] ?\\d+),(\\d+ ?(?:days?|d|wks?|w|hrs?|h)\\b)");
    private static final Pattern SEPARATOR = Pattern.compile("[,;\\r\\n、]");
    private static final Pattern PERIOD = Pattern.compile("(?<=fs|ss|ff|sf)[=>](-?)p(-?\\d+[dw])$");
    private static final String NUMBER = "\\d{1,13}(?:\\.\\d{1,9})? ?";
    private static final Pattern TAIL = Pattern.compile("(?:[ :(\\[-]*(fs|ss|ff|sf))?[ :(\\[]*(?:([+-]?) ?(" + NUMBER
            + "([\\p{L}%?. ]*|(?:\\p{L}+ " + NUMBER + ")+\\p{L}+)))?[)\\] ]*");
    private static final int LONGEST_TAIL = 40;

    /** The links in a cell of text. */
    static List<LinkText> parse(String cell, Keys keys) {
        Optional<Integer> whole = keys.find(cell);
        if (whole.isPresent()) {
            return List.of(plain(cell, whole));
        }
        return SEPARATOR
                .splitAsStream(DECIMAL_COMMA.matcher(cell).replaceAll("$1.$2"))
                .map(String::strip)
                .filter(token -> !token.isEmpty())
                .flatMap(token -> fromToken(token, keys).stream())
                .toList();
    }

    /** The rows that a cell names, and an empty one for each key that is unknown or shared. */
    static List<Optional<Integer>> rows(Entry entry, Keys keys) {
        List<Optional<Integer>> rows = entry.value().isNumber()
                ? List.of(keys.meanings(entry.value()).stream().findFirst())
                : parse(entry.text(), keys).stream().map(LinkText::row).toList();
        return rows.stream()
                .map(found -> found.filter(row -> !keys.shared(row)))
                .toList();
    }

    static boolean resolves(Entry entry, Keys keys) {
        return rows(entry, keys).stream().allMatch(Optional::isPresent);
    }

    static LinkText plain(String text, Optional<Integer> row) {
        return new LinkText(text, row, Optional.empty(), "");
    }

    /** The longest key that leaves a link type and a lag behind it wins. */
    private static List<LinkText> fromToken(String token, Keys keys) {
        String text = PERIOD.matcher(Words.plain(token)).replaceAll(" $1$2");
        for (int cut = text.length(); cut > 0 && cut > text.length() - LONGEST_TAIL; cut--) {
            Matcher tail = TAIL.matcher(text).region(cut, text.length());
            Optional<Integer> row = tail.matches() && isLink(tail)
                    ? keys.find(text.substring(0, cut).strip())
                    : Optional.empty();
            if (row.isPresent()) {
                return List.of(new LinkText(
                        token,
                        row,
                        Optional.ofNullable(tail.group(1)).map(type -> LinkType.valueOf(type.toUpperCase(Locale.ROOT))),
                        tail.group(3) == null
                                ? ""
                                : tail.group(2) + tail.group(3).strip()));
            }
        }
        List<LinkText> spaced = Arrays.stream(text.split(" +"))
                .map(key -> plain(key, keys.find(key)))
                .toList();
        if (spaced.stream().allMatch(link -> link.row().isPresent())) {
            return spaced;
        }
        return token.equals("0")
                ? List.of()
                : List.of(
                        plain(token.replaceFirst("(?i)(?<=.)[ :-]*(fs|ss|ff|sf)([ +=>-].*)?$", ""), Optional.empty()));
    }

    /** A lag needs a type, a plus or a unit with it: a bare A-1 is more likely a mistyped ID. */
    private static boolean isLink(Matcher tail) {
        return tail.group(1) != null
                || tail.group(3) == null
                || tail.group(2).equals("+")
                || (tail.group(2).equals("-") && !tail.group(4).isBlank());
    }

    /** A type in a cell of its own: SS, P6's PR_SS, or Start to Start. */
    static Optional<LinkType> typeOf(String word) {
        String letters = Words.key(word)
                .replaceAll("^pr|to", "")
                .replaceAll("finish|end|완료|종료", "f")
                .replaceAll("start|시작", "s")
                .replace("후", "");
        return Arrays.stream(LinkType.values())
                .filter(type -> type.name().equalsIgnoreCase(letters))
                .findFirst();
    }

    boolean bare() {
        return type.isEmpty() && lag.isEmpty();
    }
}
