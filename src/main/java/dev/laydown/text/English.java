package dev.laydown.text;

import java.util.List;
import java.util.Locale;

/** Counts and lists, as a sentence has them. */
public final class English {
    private English() {}

    /** "1 day", "3 days". */
    public static String count(long number, String noun) {
        String plural = noun.endsWith("ty") || noun.endsWith("ry") ? noun.replaceAll("y$", "ies") : noun + "s";
        return String.format(Locale.ROOT, "%,d %s", number, number == 1 ? noun : plural);
    }

    /** The first few items, and how many more there are. */
    public static String some(List<String> items, int most) {
        return items.size() <= most
                ? String.join(", ", items)
                : String.join(", ", items.subList(0, most)) + " and " + (items.size() - most) + " more";
    }
}
