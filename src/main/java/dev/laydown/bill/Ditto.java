package dev.laydown.bill;

import dev.laydown.text.Words;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The marks by which a bill repeats the line before: Ditto, do., 〃 and their kin. */
public final class Ditto {
    private static final Pattern MARK = Pattern.compile(
            "(?iu)[-\\s]*+(?:(?:ditto|idem|(?:same )?as above|상동|동상)(?!\\p{L})\\.?|do(?:\\.|(?=\\s*+(?:[-,\\d]|$|but\\b|in\\b|to\\b)))|(?:[〃″]|[\"”“](?![\\p{L}\\d])|''|,,)++)[-\\s,;:〃\"”]*+");
    private static final Pattern SIZE = Pattern.compile(
            "(?iu)(?<![\\p{L}\\d.])(\\p{L}{0,3})\\d++(?:[.,x×/]\\d++){0,8}+(?: ?(mm2?|cm|m|kg|mpa|dia)(?![\\p{L}\\d]))?");
    private static final Pattern WHERE = Pattern.compile("(?is)\\b(in|to|for|on|at|under|over|with)\\b[^|]*");
    /** A long chain of dittos must not grow without end. */
    private static final int LONGEST = 1_000;

    private static final Pattern PLACE = Pattern.compile("(?i)\\b(in|to) [\\p{L} ]+(?![\\p{L}\\d])");

    /**
     * A line's description, with the one before in place of its mark.
     *
     * @param superseded the "in columns" of the line before, after "Ditto in slabs"
     */
    public record Resolved(String text, String superseded) {
        public static final Resolved NONE = new Resolved("", "");
    }

    private Ditto() {}

    /** Whether the text is such a mark and no more. */
    public static boolean isMark(String text) {
        return MARK.matcher(text).matches();
    }

    /**  "Ditto, 20 mm" after "Bar, 16 mm" is no longer of 16 mm. */
    public static Resolved resolve(String text, Resolved before) {
        Matcher mark = MARK.matcher(text);
        if (!mark.lookingAt()) {
            return new Resolved(text, "");
        }
        String own = text.substring(mark.end());
        String brought = withoutSizesOf(cut(before.text()), own, true);
        Matcher place = PLACE.matcher(own);
        String superseded = !place.lookingAt()
                ? ""
                : PLACE.matcher(brought)
                        .results()
                        .filter(old -> old.group(1).equalsIgnoreCase(place.group(1)))
                        .map(MatchResult::group)
                        .findFirst()
                        .orElse("");
        return new Resolved(
                (brought.replace(superseded, "").strip() + " " + own).strip(),
                cut((before.superseded() + " " + superseded).strip()));
    }

    /** The text, less each size for which {@code own} gives another of its kind. A number with no unit is a size only if {@code bare}. */
    static String withoutSizesOf(String text, String own, boolean bare) {
        String rest = text;
        for (MatchResult size : SIZE.matcher(WHERE.matcher(own).replaceAll(""))
                .results()
                .filter(one -> bare || !kind(one).isEmpty())
                .toList()) {
            List<MatchResult> all = SIZE.matcher(rest).results().toList();
            Optional<MatchResult> old = all.stream()
                    .filter(other -> kind(other).equals(kind(size))
                            || (all.size() == 1 && kind(size).isEmpty()))
                    .findFirst();
            if (old.isPresent()) {
                rest = rest.substring(0, old.get().start())
                        + rest.substring(old.get().end());
            }
        }
        return rest;
    }

    private static String cut(String text) {
        return text.substring(0, Math.min(LONGEST, text.length()));
    }

    /** Whether the text holds a number with a unit, such as 25 mm. */
    static boolean hasMeasure(String text) {
        return SIZE.matcher(text).results().anyMatch(size -> size.group(2) != null);
    }

    private static String kind(MatchResult size) {
        return Words.plain(size.group(1) + Objects.requireNonNullElse(size.group(2), ""));
    }
}
