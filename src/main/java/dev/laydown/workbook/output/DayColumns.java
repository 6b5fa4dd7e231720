package dev.laydown.workbook.output;

import dev.laydown.model.CalendarDay;
import java.util.Optional;
import java.util.function.Function;

/** Columns for the days of earlier plans, whose dates may not be those of today's calendar. */
final class DayColumns {
    private DayColumns() {}

    /** A day column, and a date column beside it when there is a calendar. A day that had no date takes today's. */
    static <T> void add(
            Listing<T> listing,
            Values values,
            String dayName,
            String dateName,
            Function<T, Optional<CalendarDay>> day) {
        listing.add(
                dayName,
                item -> day.apply(item)
                        .map(known -> Values.whole(known.number()))
                        .orElse(Values.text("")));
        if (values.dated()) {
            listing.add(
                    dateName,
                    item -> day.apply(item)
                            .map(known -> known.date().map(values::date).orElseGet(() -> values.date(known.number())))
                            .orElse(Values.text("")));
        }
    }
}
