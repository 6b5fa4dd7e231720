package dev.laydown.workbook.input.cells;

import dev.laydown.text.Words;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Every date that a piece of text could mean, whatever the machine's locale. */
public final class TextDates {
    private static final Pattern TIME =
            Pattern.compile("[ t,]+(오전 |오후 )?\\d{1,2}:\\d{2}(:\\d{2}(\\.\\d+)?)? ?([ap]m)?(z|[+-]\\d{2}:?\\d{2})?");
    private static final Pattern TOKEN = Pattern.compile("\\d+|[a-z]+");
    private static final Set<String> FILLERS = Set.of("st", "nd", "rd", "th", "of", "a");

    private TextDates() {}

    public static NavigableSet<LocalDate> readings(String typed) {
        String text =
                TIME.matcher(Words.plain(typed)).replaceAll("").replaceAll("^(\\d{4})(\\d\\d)(\\d\\d)$", "$1-$2-$3");
        NavigableSet<LocalDate> dates = new TreeSet<>();
        List<String> numbers = new ArrayList<>();
        Month month = null;
        DayOfWeek weekday = null;
        for (String token :
                TOKEN.matcher(text).results().map(MatchResult::group).toList()) {
            if (Character.isDigit(token.charAt(0)) && token.length() <= 4) {
                numbers.add(token);
            } else if (named(Month.values(), token).isPresent()) {
                month = named(Month.values(), token).orElseThrow();
            } else if (named(DayOfWeek.values(), token).isPresent()) {
                weekday = named(DayOfWeek.values(), token).orElseThrow();
            } else if (!FILLERS.contains(token)) {
                return dates;
            }
        }
        if (month != null && numbers.size() == 2) {
            int year = numbers.get(0).length() == 4 ? 0 : 1;
            add(dates, numbers.get(year), String.valueOf(month.getValue()), numbers.get(1 - year));
        } else if (month == null && numbers.size() == 3) {
            addOrders(dates, numbers, text);
        }
        DayOfWeek stated = weekday;
        dates.removeIf(date -> stated != null && date.getDayOfWeek() != stated);
        return dates;
    }

    private static void addOrders(Set<LocalDate> dates, List<String> n, String text) {
        boolean yearFirst = n.get(0).length() == 4 || text.contains("년");
        if (yearFirst || (n.get(0).length() == 2 && n.get(2).length() <= 2 && !text.contains("/"))) {
            add(dates, n.get(0), n.get(1), n.get(2));
        }
        if (!yearFirst) {
            add(dates, n.get(2), n.get(1), n.get(0));
            add(dates, n.get(2), n.get(0), n.get(1));
        }
    }

    /** The month or weekday whose English name begins with these three or more letters. */
    static <E extends Enum<E>> Optional<E> named(E[] all, String word) {
        return Arrays.stream(all)
                .filter(one -> word.length() >= 3 && one.name().startsWith(word.toUpperCase(Locale.ROOT)))
                .findFirst();
    }

    private static void add(Set<LocalDate> dates, String year, String month, String day) {
        int y = Integer.parseInt(year) + (year.length() == 2 ? 2000 : 0);
        int m = Integer.parseInt(month);
        int d = Integer.parseInt(day);
        if (y >= 1950 && y < 2200 && m >= 1 && m <= 12 && YearMonth.of(y, m).isValidDay(d)) {
            dates.add(LocalDate.of(y, m, d));
        }
    }
}
