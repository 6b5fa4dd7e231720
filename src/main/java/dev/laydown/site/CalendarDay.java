package dev.laydown.site;

import java.time.LocalDate;
import java.util.Optional;

/** A working day with the date that it had at the time. A new holiday changes the numbers of later days, not their dates. */
public record CalendarDay(int number, Optional<LocalDate> date) {
    public static CalendarDay of(int number, Optional<WorkCalendar> calendar) {
        return new CalendarDay(number, calendar.map(known -> known.date(number)));
    }

    /** Its number in today's calendar. A date that is no longer worked counts as the working day before. */
    public int in(Optional<WorkCalendar> calendar) {
        return calendar.flatMap(known -> date.map(known::dayOnOrBefore)).orElse(number);
    }

    /** Whether today's day of that number has this date, or this number where there are no dates to compare. */
    public boolean is(int day, Optional<WorkCalendar> calendar) {
        return calendar.flatMap(known -> date.map(known.date(day)::equals)).orElse(day == number);
    }
}
