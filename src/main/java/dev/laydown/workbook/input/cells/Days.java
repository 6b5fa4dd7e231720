package dev.laydown.workbook.input.cells;

import dev.laydown.model.Limits;
import dev.laydown.model.WorkCalendar;
import dev.laydown.text.English;
import dev.laydown.text.Words;
import dev.laydown.xlsx.reading.Value;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads cells that hold a date or a working-day number. */
public final class Days {
    private static final Pattern NUMBERED = Pattern.compile("(?:day ?|d)?(-?\\d{1,4})(?:[.,]0{1,2})?(?: ?일차)?");

    private final Findings findings;
    private final Dates dates;
    private final Optional<WorkCalendar> calendar;
    private final boolean startTyped;

    /** A date that is not a working day lies between two that are; any other day is both. */
    public record Day(int onOrBefore, int onOrAfter, Optional<LocalDate> date) {
        /** A day off comes after the working day before it, whether that is typed as a date or as a number. */
        public static final Comparator<Day> IN_TIME = Comparator.comparingInt(Day::onOrBefore)
                .thenComparing(day ->
                        day.date.filter(off -> day.onOrAfter > day.onOrBefore).orElse(LocalDate.MIN));

        public boolean isAfter(Day other) {
            return (date.isPresent() && other.date.isPresent())
                    ? date.get().isAfter(other.date.get())
                    : onOrBefore > other.onOrBefore;
        }
    }

    /** {@code startTyped} without a calendar means that the Start date has a problem of its own. */
    public Days(Findings findings, Dates dates, Optional<WorkCalendar> calendar, boolean startTyped) {
        this.findings = findings;
        this.dates = dates;
        this.calendar = calendar;
        this.startTyped = startTyped;
    }

    public Optional<Day> day(Entry entry) {
        if (!findings.readable(entry)) {
            return Optional.empty();
        }
        Value value = entry.value();
        Matcher numbered =
                NUMBERED.matcher(value.isNumber() ? value.decimal().toPlainString() : Words.plain(value.text()));
        if (numbered.matches()) {
            int day = Integer.parseInt(numbered.group(1));
            return inRange(entry, new Day(day, day, Optional.empty()));
        }
        if (value.isNumber()
                ? value.number() < 2 * Limits.DAYS
                : TextDates.readings(value.text()).isEmpty()) {
            return findings.reject(
                    entry,
                    "is neither a date nor a whole day number",
                    "Type a date such as 2027-03-15, or a day number such as 12.");
        }
        return dates.date(entry).flatMap(date -> {
            if (calendar.isEmpty() && !startTyped) {
                return findings.reject(
                        entry,
                        "is a date, but the project has no Start date",
                        "Add the setting Start date on Site Conditions, or type a day number.");
            }
            return calendar.flatMap(known ->
                    inRange(entry, new Day(known.dayOnOrBefore(date), known.dayOnOrAfter(date), Optional.of(date))));
        });
    }

    private Optional<Day> inRange(Entry entry, Day day) {
        return Math.abs(day.onOrBefore()) > Limits.DAYS
                ? findings.reject(
                        entry,
                        "is more than " + English.count(Limits.DAYS, "working day") + " from the project's start",
                        "Check the year, or the day number.")
                : Optional.of(day);
    }

    public Dates dates() {
        return dates;
    }
}
