package dev.laydown.bill;

import dev.laydown.text.Words;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** The floors and zones that the activities name. Locations match whole: Level 1 is Level 01, and not Level 12. */
public final class Locations {
    private static final String ORDINAL =
            "(?:ground|first|second|third|fourth|fifth|sixth|seventh|eighth|ninth|tenth|\\d+ (?:st|nd|rd|th))";
    private static final Pattern USUAL = Pattern.compile(
            "(?:level|lvl|floor|storey|story|zone|basement) (?:minus )?(?:\\d{1,2}|[a-z](?: \\d)?)|(?:block|building|tower|wing) (?:\\d|[a-z])|"
                    + "(?:lower |upper )?" + ORDINAL
                    + " (?:floor|storey|story|level)|basement|mezzanine(?: floor)?|(?:지하 |지상 |b )?\\d{1,2} (?:층|f)");
    private static final Pattern COUNTING = Pattern.compile("\\b(?:" + ORDINAL + "|(?:minus )?\\d+|[a-z]$)(?!\\S)");
    private static final Pattern BUILDING = Pattern.compile("(?:block|building|tower|wing|zone) .*");
    private static final Pattern MINUS = Pattern.compile("(?<!\\S)-(?=\\d)");
    private static final Pattern BETWEEN_PARTS = Pattern.compile(" [-–—/] |[:;,()\\[\\]]|(?<=\\p{L})[-–—] ");
    private static final int MOST_WORDS = 5;

    private final Set<String> known = new HashSet<>();
    private final Set<List<String>> together = new HashSet<>();
    private final Set<String> shapes = new HashSet<>();

    /** The location in a heading, and the heading's other words. */
    record Found(String location, String rest) {}

    /** @param cells each activity's, with commas between */
    public Locations(List<String> cells) {
        cells.stream().distinct().map(Locations::keys).forEach(together::add);
        together.forEach(known::addAll);
        known.forEach(key -> shapes.add(shape(key)));
        // In a list of bare numbers or letters, the shape would be that of any size.
        shapes.remove("#");
    }

    static String key(String location) {
        return Token.join(Token.of(MINUS.matcher(Words.plain(location)).replaceAll("minus ")));
    }

    static List<String> keys(String cell) {
        return Arrays.stream(cell.split("[,;\\n]"))
                .map(Locations::key)
                .filter(key -> !key.isEmpty())
                .distinct()
                .toList();
    }

    private static String shape(String key) {
        return COUNTING.matcher(key).replaceAll("#");
    }

    /** Whether the key names a part of the site that has floors of its own. */
    static boolean isBuilding(String key) {
        return BUILDING.matcher(key).matches();
    }

    /** Whether a location's name could as well be a trade's, as in a schedule's outline: Roof, or Drainage. */
    static boolean couldBeTrade(String location) {
        return location.chars().noneMatch(Character::isDigit)
                && !USUAL.matcher(key(location)).matches();
    }

    /** Whether some activity is in both. */
    boolean overlap(String one, String other) {
        List<String> both = List.of(key(one), key(other));
        return together.stream().anyMatch(keys -> keys.containsAll(both));
    }

    public boolean isEmpty() {
        return known.isEmpty();
    }

    /** Whether this is an activity's location, or plainly another. A floor that has no work must not pass for the floor before it. */
    public boolean isLocation(String text) {
        String key = key(text);
        return known.contains(key)
                || shapes.contains(shape(key))
                || (USUAL.matcher(key).matches()
                        && (!isBuilding(key)
                                || known.isEmpty()
                                || known.stream().anyMatch(Locations::isBuilding)));
    }

    /** A location of one word, such as Roof, must be a part of its own: "Roof coverings" is a trade. */
    Optional<Found> in(String heading) {
        for (String part : BETWEEN_PARTS.split(heading, -1)) {
            if (isLocation(part)) {
                return Optional.of(found(heading, part.strip()));
            }
        }
        List<String> words = List.of(heading.split("[\\s,;:()]+"));
        for (int size = Math.min(MOST_WORDS, words.size() - 1); size > 0; size--) {
            for (int from = 0; from + size <= words.size(); from++) {
                String some = String.join(" ", words.subList(from, from + size));
                String key = key(some);
                if (key.contains(" ")
                        && (known.contains(key)
                                || (shapes.contains(shape(key))
                                        && USUAL.matcher(key).matches()))) {
                    return Optional.of(found(heading, some));
                }
            }
        }
        return Optional.empty();
    }

    private static Found found(String heading, String location) {
        String rest = heading.replace(location, " ").replaceAll("^[\\s\\p{P}]+|[\\s\\p{P}]+$", "");
        return new Found(location, rest);
    }
}
