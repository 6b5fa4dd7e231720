package dev.laydown.bill;

import dev.laydown.text.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * On which of an activity's days a quantity is used.
 *
 * @param pours for {@link When#POURS}, how many; the last day is one pour
 */
public record UseOn(When when, int pours) {
    public static final UseOn EVENLY = new UseOn(When.EVENLY, 0);
    public static final UseOn FIRST_DAY = new UseOn(When.FIRST_DAY, 0);
    public static final UseOn LAST_DAY = new UseOn(When.POURS, 1);

    private static final Pattern POURS =
            Pattern.compile("(?:in )?([1-9]\\d{0,3}) ?(?:pours?|lifts?|drops?|회(?: ?타설)?)");

    /** The ways of spreading a quantity. */
    public enum When {
        EVENLY,
        FIRST_DAY,
        POURS
    }

    /** Empty for words that are none of these. A blank is evenly. */
    public static Optional<UseOn> parse(String text) {
        Matcher pours = POURS.matcher(Words.plain(text));
        if (pours.matches()) {
            return Optional.of(new UseOn(When.POURS, Integer.parseInt(pours.group(1))));
        }
        return switch (Words.key(text)) {
            case "", "evenly", "even", "spread", "daily", "everyday", "균등" -> Optional.of(EVENLY);
            case "firstday", "first", "start", "day1", "첫날" -> Optional.of(FIRST_DAY);
            case "lastday", "last", "end", "finish", "마지막날" -> Optional.of(LAST_DAY);
            default -> Optional.empty();
        };
    }

    /** Each day's quantity. Pour k of n falls on day ⌈k × days ÷ n⌉. */
    public List<BigFraction> spread(BigFraction total, int days) {
        if (when == When.EVENLY) {
            return Collections.nCopies(days, total.divide(days));
        }
        List<BigFraction> daily = new ArrayList<>(Collections.nCopies(days, BigFraction.ZERO));
        if (when == When.FIRST_DAY) {
            daily.set(0, total);
        }
        for (int k = 1; k <= pours; k++) {
            int day = (k * days - 1) / pours;
            daily.set(day, daily.get(day).add(total.divide(pours)));
        }
        return daily;
    }
}
