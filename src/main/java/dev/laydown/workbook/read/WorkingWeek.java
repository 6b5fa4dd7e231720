package dev.laydown.workbook.read;

import dev.laydown.workbook.layout.Words;
import java.time.DayOfWeek;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the Working days setting: ranges and lists of weekdays in English or Korean, or a count from Monday. */
final class WorkingWeek {
    static final Set<DayOfWeek> USUAL = Collections.unmodifiableSet(EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY));

    private static final String KOREAN = "월화수목금토일";
    private static final Pattern COUNT = Pattern.compile("(?:주 ?)?([1-7])(?:[ -]?days?(?: a| per)?(?: week)?|일)?");
    private static final Pattern TOKEN = Pattern.compile("[a-z]+|[^\\s,;/&+.]");

    private WorkingWeek() {}

    static Optional<Set<DayOfWeek>> parse(String typed) {
        String text = Words.plain(typed).replace("요일", "");
        Matcher count = COUNT.matcher(text);
        if (count.matches()) {
            return Optional.of(EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.of(Integer.parseInt(count.group(1)))));
        }
        Set<DayOfWeek> week = EnumSet.noneOf(DayOfWeek.class);
        DayOfWeek last = null;
        boolean range = false;
        for (String token :
                TOKEN.matcher(text).results().map(MatchResult::group).toList()) {
            if (token.matches("[-~]|to|through|thru")) {
                range = true;
            } else if (!token.equals("and")) {
                DayOfWeek day = weekday(token).orElse(null);
                if (day == null) {
                    return Optional.empty();
                }
                for (DayOfWeek between = last; range && between != null && between != day; between = between.plus(1)) {
                    week.add(between);
                }
                week.add(day);
                last = day;
                range = false;
            }
        }
        return week.isEmpty() || range ? Optional.empty() : Optional.of(week);
    }

    private static Optional<DayOfWeek> weekday(String token) {
        int korean = KOREAN.indexOf(token);
        return korean >= 0 ? Optional.of(DayOfWeek.of(korean + 1)) : TextDates.named(DayOfWeek.values(), token);
    }
}
