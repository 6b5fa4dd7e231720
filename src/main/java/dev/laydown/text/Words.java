package dev.laydown.text;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** Compares names as people do: without regard to case, spacing, punctuation or a unit in brackets. */
public final class Words {
    private static final Pattern BRACKETS = Pattern.compile("[(\\[]([^()\\[\\]]*)[)\\]]");
    private static final Pattern NOT_A_WORD = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final Pattern SPACE = Pattern.compile("\\s+");
    private static final Pattern DASH = Pattern.compile("[\\u2010-\\u2015\\u2212]");
    private static final int LONGEST_NAME = 80;
    private static final char ASCII = 128;

    private Words() {}

    /** Lower case, with plain digits and dashes for the wide and typographic kinds. */
    public static String plain(String text) {
        if (isBare(text)) {
            return text.toLowerCase(Locale.ROOT);
        }

        return DASH.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC))
                .replaceAll("-")
                .toLowerCase(Locale.ROOT);
    }

    /** Most cells are empty, or hold only plain letters and digits. They need no pattern, which makes reading much quicker. */
    private static boolean isBare(String text) {
        for (int k = 0; k < text.length(); k++) {
            char c = text.charAt(k);
            if (c >= ASCII || !Character.isLetterOrDigit(c)) {
                return false;
            }
        }
        return true;
    }

    /** For the names of sheets, columns and settings. */
    public static String key(String text) {

        return isBare(text)
                ? plain(text)
                : NOT_A_WORD
                        .matcher(BRACKETS.matcher(plain(text)).replaceAll(""))
                        .replaceAll("");
    }

    /** For IDs and materials, in which punctuation counts. */
    public static String id(String text) {
        return isBare(text) ? plain(text) : SPACE.matcher(plain(text)).replaceAll("");
    }

    /** What stands in brackets, such as the t of "Total (t)". Primavera's (*) before a title is no unit. */
    public static String bracketed(String text) {
        return BRACKETS.matcher(plain(text))
                .results()
                .map(found -> found.group(1).strip())
                .filter(inside -> !inside.equals("*"))
                .findFirst()
                .orElse("");
    }

    public static List<String> keys(String names) {
        return Arrays.stream(names.split("\\|")).map(Words::key).toList();
    }

    /** Whether two keys differ by no more than a slip of the fingers. */
    public static boolean near(String typed, String known) {
        int slips = known.length() < 4 ? 0 : known.length() < 8 ? 1 : 2;
        return typed.length() <= LONGEST_NAME
                && Math.abs(typed.length() - known.length()) <= slips
                && new DamerauLevenshteinDistance(slips).apply(typed, known) >= 0;
    }

    /** "Did you mean X? ", or nothing when no name is near. */
    public static String didYouMean(String typed, Collection<String> names) {
        String key = key(typed);
        return names.stream()
                .filter(name -> near(key, key(name)))
                .findFirst()
                .map(name -> "Did you mean \"" + name + "\"? ")
                .orElse("");
    }
}
