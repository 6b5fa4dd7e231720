package dev.laydown.xlsx.parts;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The format's own escapes for text, such as {@code _x000D_}. */
public final class CellText {
    private static final int LONGEST = 32_767;
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private CellText() {}

    public static String decode(String text) {
        return text.contains("_x")
                ? ESCAPE.matcher(text)
                        .replaceAll(found ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(found.group(1), 16))))
                : text;
    }

    /** Any text in a form that XML can carry and a cell can hold. */
    public static String encode(String text) {
        String cut = text.length() > LONGEST ? text.substring(0, LONGEST) : text;
        String escaped = cut.contains("_x") ? ESCAPE.matcher(cut).replaceAll("_x005F$0") : cut;
        StringBuilder encoded = new StringBuilder(escaped.length());
        for (int k = 0; k < escaped.length(); k = escaped.offsetByCodePoints(k, 1)) {
            int c = escaped.codePointAt(k);
            if (c == '\n' || c == '\t' || (c >= ' ' && c < 0xD800) || (c >= 0xE000 && c < 0xFFFE) || c > 0xFFFF) {
                encoded.appendCodePoint(c);
            } else {
                encoded.append(String.format(Locale.ROOT, "_x%04X_", c));
            }
        }
        return encoded.toString();
    }
}
