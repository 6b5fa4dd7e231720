package dev.laydown.text;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** Compares names as people do: without regard to case, spacing, punctuation or a unit in brackets. */
public final class Words {
    private static final Pattern BRACKETS = Pattern.compile("[(\\[]([^()\\[\\]]*)[)\\]]");
    private static final Pattern DASH = Pattern.compile("[\\u2010-\\u2015\\u2212]");
    private static final int LONGEST_NAME = 80;
    private static final char ASCII = 128;
    private static final Map<String, List<String>> DECLARED = new ConcurrentHashMap<>();

    private Words() {}

    /** Lower case, with plain digits and dashes for the wide and typographic kinds. */
    public static String plain(String text) {
        for (int k = 0; k < text.length(); k++) {
            if (text.charAt(k) >= ASCII) {
                return DASH.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC))
                        .replaceAll("-")
                        .toLowerCase(Locale.ROOT);
            }
        }
        return text.toLowerCase(Locale.ROOT);
    }

    /** For the names of sheets, columns and settings: their letters and numbers. */
    public static String key(String text) {
        String plain = plain(text);
        String name = hasBracket(plain) ? BRACKETS.matcher(plain).replaceAll("") : plain;
        StringBuilder key = new StringBuilder(name.length());
        for (int k = 0; k < name.length(); k = name.offsetByCodePoints(k, 1)) {
            int c = name.codePointAt(k);
            int type = Character.getType(c);
            if (Character.isLetterOrDigit(c) || type == Character.LETTER_NUMBER || type == Character.OTHER_NUMBER) {
                key.appendCodePoint(c);
            }
        }
        return key.toString();
    }

    /** For a column's title, in which % and # are words: "% Received" is not "Received". */
    public static String title(String text) {
        return key(text.replace("%", "percent").replace("#", "no"));
    }

    private static boolean hasBracket(String text) {
        return text.indexOf('(') >= 0 || text.indexOf('[') >= 0;
    }

    /** For IDs and materials, in which punctuation counts, and spaces do not. */
    public static String id(String text) {
        StringBuilder id = new StringBuilder(text.length());
        String plain = plain(text);
        for (int k = 0; k < plain.length(); k++) {
            char c = plain.charAt(k);
            if (c != ' ' && (c < '\t' || c > '\r')) {
                id.append(c);
            }
        }
        return id.toString();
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

    /** For names that the source declares, divided by bars. They are remembered. */
    public static List<String> keys(String names) {
        return DECLARED.computeIfAbsent(
                names,
                unused -> Arrays.stream(names.split("\\|")).map(Words::title).toList());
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
