package dev.laydown.workbook.input.cells;

import dev.laydown.text.Words;
import java.time.DayOfWeek;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads ranges and lists of weekdays, in English or Korean: Mon-Thu, Mon/Wed/Fri, 월, 수, 금, daily except Friday. */
public final class Weekdays {
    public static final Set<DayOfWeek> ALL = Collections.unmodifiableSet(EnumSet.allOf(DayOfWeek.class));

    private static final String KOREAN = "월화수목금토일";
    /** A lone T or S could be either of two days. */
    private static final List<String> SHORT = List.of("m|mo", "tu", "w|we", "th", "f|fr", "sa", "su");

    private static final Pattern COUNT = Pattern.compile("(?:주 ?)?([1-7])(?:[ -]?days?(?: a| per)?(?: week)?|일)?");
    private static final Pattern EVERY_DAY =
            Pattern.compile("\\b(daily|(every|any|all) ?(work(ing)? ?)?days?|any|all|work(ing)? ?days)\\b|매일");
    private static final Pattern EXCEPT = Pattern.compile("(.*?)\\b(?:except|but not|not|excluding)\\b(.*)");
    private static final Pattern TOKEN = Pattern.compile("[a-z]+|[^\\s,;/&+.|·、()]");

    private Weekdays() {}

    /** A working week may also be a count of days from Monday. */
    public static Optional<Set<DayOfWeek>> week(String typed) {
        Matcher count = COUNT.matcher(Words.plain(typed));
        if (count.matches()) {
            return Optional.of(EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.of(Integer.parseInt(count.group(1)))));
        }
        return Words.key(typed).matches("work(ing)?days") ? Optional.empty() : parse(typed);
    }

    /** At least one day; or empty, when any part of the text is not understood. */
    public static Optional<Set<DayOfWeek>> parse(String typed) {
        String text = EVERY_DAY
                .matcher(Words.plain(typed))
                .replaceAll(" mon-sun ")
                .replaceAll("\\bweek ?days?\\b|평일|주중", " mon-fri ")
                .replaceAll("\\bweekends?\\b|주말", " sat-sun ")
                .replaceAll("\\bmwf\\b", "m w f")
                .replaceAll("요일|매주|\\b(and|or|on|only|every|each)\\b", " ");
        Matcher except = EXCEPT.matcher(text);
        if (!except.matches()) {
            return list(text);
        }
        return list(except.group(1).isBlank() ? "mon-sun" : except.group(1))
                .flatMap(days -> list(except.group(2)).map(left -> {
                    days.removeAll(left);
                    return days;
                }))
                .filter(days -> !days.isEmpty());
    }

    /** Three days joined by dashes, as in Mon-Wed-Fri, are a list and no range. */
    private static Optional<Set<DayOfWeek>> list(String text) {
        List<String> tokens =
                TOKEN.matcher(text).results().map(MatchResult::group).toList();
        Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
        int at = 0;
        while (at < tokens.size()) {
            int last = at;
            while (last + 1 < tokens.size() && tokens.get(last + 1).matches("[-~]|to|through|thru")) {
                last += 2;
            }
            List<DayOfWeek> joined = new ArrayList<>();
            for (; at <= last; at += 2) {
                Optional<DayOfWeek> day = at < tokens.size() ? weekday(tokens.get(at)) : Optional.empty();
                if (day.isEmpty()) {
                    return Optional.empty();
                }
                joined.add(day.get());
            }
            at = last + 1;
            days.addAll(joined);
            for (DayOfWeek day = joined.get(0); joined.size() == 2 && day != joined.get(1); day = day.plus(1)) {
                days.add(day);
            }
        }
        return days.isEmpty() ? Optional.empty() : Optional.of(days);
    }

    private static Optional<DayOfWeek> weekday(String token) {
        return ALL.stream()
                .filter(day ->
                        KOREAN.indexOf(token) == day.getValue() - 1 || token.matches(SHORT.get(day.getValue() - 1)))
                .findFirst()
                .or(() -> TextDates.named(DayOfWeek.values(), token.replaceAll("s$", "")));
    }

    /** Mon, Wed, Fri. */
    public static String text(Set<DayOfWeek> days) {
        return days.stream()
                .sorted()
                .map(day -> day.getDisplayName(TextStyle.SHORT, Locale.ENGLISH))
                .collect(Collectors.joining(", "));
    }
}
