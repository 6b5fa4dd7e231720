package dev.laydown.bill;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What shows how high a row stands in a bill.
 *
 * @param number its item number, such as 2.1; empty for none
 * @param letter its item letter, such as B; or empty
 */
public record Rank(List<Integer> number, String letter, int indent, boolean bold) {
    /** That of a sheet's name, which stands over all its rows. */
    static final Rank TOP = new Rank(List.of(), "", -1, true);

    private static final Pattern LETTER = Pattern.compile("\\(?([A-Za-z])[.)]?");
    private static final Pattern NUMBER = Pattern.compile("(\\d{1,6}(?:[.-]\\d{1,6}){0,8})[.)]?");

    /** 2.0 is the section 2. */
    public static Rank of(String item, int indent, boolean bold) {
        Matcher number = NUMBER.matcher(item);
        Matcher letter = LETTER.matcher(item);
        return new Rank(
                number.matches()
                        ? Arrays.stream(number.group(1)
                                        .replaceFirst("(\\.0+)+$", "")
                                        .split("[.-]"))
                                .map(Integer::valueOf)
                                .toList()
                        : List.of(),
                letter.matches() ? letter.group(1) : "",
                indent,
                bold);
    }

    boolean numbered() {
        return !number.isEmpty();
    }

    /** Numbering decides first, then indents, then bold. */
    boolean isAbove(Rank other) {
        if (numbered() && other.numbered() && number.size() != other.number.size()) {
            return number.size() < other.number.size();
        }
        return indent != other.indent ? indent < other.indent : bold && !other.bold;
    }

    boolean looksLike(Rank other) {
        return number.size() == other.number.size() && !isAbove(other) && !other.isAbove(this);
    }

    /** As 2.4 follows 2.3, and C follows B. */
    boolean follows(Rank other) {
        if (!letter.isEmpty() && !other.letter.isEmpty()) {
            return letter.charAt(0) == other.letter.charAt(0) + 1;
        }
        int last = number.size() - 1;
        return numbered()
                && number.size() == other.number.size()
                && number.subList(0, last).equals(other.number.subList(0, last))
                && number.get(last) == other.number.get(last) + 1;
    }

    /** As 2.1 lies under 2, and an indented row under one that is not. */
    public boolean liesUnder(Rank other) {
        return (numbered() && other.numbered())
                ? number.size() > other.number.size()
                        && number.subList(0, other.number.size()).equals(other.number)
                : indent > other.indent;
    }
}
