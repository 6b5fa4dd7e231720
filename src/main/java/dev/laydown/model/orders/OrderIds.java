package dev.laydown.model.orders;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Issues Order IDs, each once in the life of a workbook. */
public final class OrderIds {
    /** Excel takes this for neither a date nor a cell, and no bar size or PO number is commonly spelled so. */
    private static final String PREFIX = "L-";

    private static final Pattern OURS = Pattern.compile(PREFIX + "(\\d{1,8})");

    private int last;

    /** {@code last} is the number of the latest that was issued. */
    public OrderIds(int last) {
        this.last = last;
    }

    /** False for a code of the user's own. */
    public static boolean isOurs(String id) {
        return OURS.matcher(id).matches();
    }

    /** Makes sure that an ID which stands in the workbook is not issued again. */
    public void reserve(String id) {
        Matcher ours = OURS.matcher(id);
        last = ours.matches() ? Math.max(last, Integer.parseInt(ours.group(1))) : last;
    }

    public String next() {
        return String.format(Locale.ROOT, "%s%03d", PREFIX, ++last);
    }

    public int last() {
        return last;
    }
}
