package dev.laydown.xlsx.reading;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.DateUtil;

/**
 * What a cell holds.
 *
 * @param text for an error, its code; empty for a formula that cannot be worked out
 * @param format the number format; empty for General
 * @param sum whether a SUM or SUBTOTAL formula gave it
 */
public record Value(Kind kind, String text, double number, String format, boolean sum) {
    public static final Value BLANK = new Value(Kind.BLANK, "", 0, "", false);

    private static final Pattern SPACES = Pattern.compile("[\\p{Zs}\\t]+");
    private static final Pattern INVISIBLE =
            Pattern.compile("[\\u200B\\u200E\\u200F\\u202A-\\u202E\\u2060\\uFEFF\\u00AD]");

    /** TRUE and FALSE count as text. */
    public enum Kind {
        BLANK,
        TEXT,
        NUMBER,
        ERROR
    }

    /** Text without the spaces around it, and with plain spaces for the non-breaking kinds. */
    public static Value of(String text) {
        String tidy = (isTidy(text)
                        ? text
                        : SPACES.matcher(INVISIBLE.matcher(text).replaceAll("")).replaceAll(" "))
                .strip();
        return tidy.isEmpty() ? BLANK : new Value(Kind.TEXT, tidy, 0, "", false);
    }

    /** Most text is ASCII with single spaces, and needs no pattern. */
    private static boolean isTidy(String text) {
        for (int k = 0; k < text.length(); k++) {
            if (text.charAt(k) > '~' || text.charAt(k) == '\t') {
                return false;
            }
        }
        return !text.contains("  ");
    }

    public static Value of(double number, String format) {
        return Double.isFinite(number) ? new Value(Kind.NUMBER, "", number, format, false) : error("#NUM!");
    }

    static Value error(String code) {
        return new Value(Kind.ERROR, code, 0, "", false);
    }

    Value summed(boolean isSum) {
        return isSum && !isBlank() ? new Value(kind, text, number, format, true) : this;
    }

    public boolean isBlank() {
        return kind == Kind.BLANK;
    }

    public boolean isNumber() {
        return kind == Kind.NUMBER;
    }

    public boolean isDate() {
        return isNumber() && !format.isEmpty() && DateUtil.isADateFormat(-1, format);
    }

    /** The number in the 15 digits that Excel keeps. */
    public BigDecimal decimal() {
        return BigDecimal.valueOf(number).round(new MathContext(15)).stripTrailingZeros();
    }

    /** As the user sees it: 1.10 for 1.1 in a cell with two decimals. */
    public String shown() {
        if (!isNumber()) {
            return text;
        }
        if (format.isEmpty() || format.equals("@")) {
            return decimal().toPlainString();
        }
        return new DataFormatter(Locale.US)
                .formatRawCellContents(number, -1, format)
                .strip();
    }
}
