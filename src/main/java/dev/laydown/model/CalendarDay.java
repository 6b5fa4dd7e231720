package dev.laydown.model;

import java.time.LocalDate;
import java.util.Optional;

/**
 * A working day with the date that it had at the time. A new holiday changes the numbers of later days, not their dates.
 *
 * @param date may be a day off, whose number is that of the working day before
 */
public record CalendarDay(int number, Optional<LocalDate> date) {
    public static CalendarDay of(int number, Optional<WorkCalendar> calendar) {
        return new CalendarDay(number, calendar.map(known -> known.date(number)));
    }

    /** Its number in today's calendar. A date that is no longer worked counts as the working day before. */
    public int in(Optional<WorkCalendar> calendar) {
        return calendar.flatMap(known -> date.map(known::dayOnOrBefore)).orElse(number);
    }

    /** The same date with its number in today's calendar, or the same number where either has no dates. */
    public CalendarDay renumbered(Optional<WorkCalendar> calendar) {
        return date.isPresent() && calendar.isPresent() ? new CalendarDay(in(calendar), date) : of(number, calendar);
    }

    /** Whether today's day of that number has this date, or this number where there are no dates to compare. */
    public boolean is(int day, Optional<WorkCalendar> calendar) {
        return sameAs(of(day, calendar));
    }

    /** By date where both have one, and else by number. */
    public boolean sameAs(CalendarDay other) {
        return (date.isPresent() && other.date.isPresent()) ? date.equals(other.date) : number == other.number;
    }

    /** For sentences: "day 12", or "Tue 16 Mar 2027 (day 12)". */
    public String text() {
        return date.map(known -> Labels.date(known) + " (day " + number + ")").orElse("day " + number);
    }

    public boolean isAfter(CalendarDay other) {
        return (date.isPresent() && other.date.isPresent())
                ? date.get().isAfter(other.date.get())
                : number > other.number;
    }
}
