package dev.laydown.weekly.progress;

import dev.laydown.model.CalendarDay;
import dev.laydown.model.Status;
import dev.laydown.model.WorkCalendar;
import java.time.LocalDateTime;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/** One row of the plan's history. */
public record Run(
        LocalDateTime time,
        Optional<CalendarDay> statusDate,
        Status status,
        BigFraction cost,
        CalendarDay finish,
        int newOrders,
        int ordersChanged,
        int activitiesMoved,
        Decision decision) {

    /** What became of the plan before. */
    public enum Decision {
        /** There was none to go by. */
        AFRESH,
        /** All went to plan, so there was no search. */
        KEPT_AS_PLANNED,
        /** A new plan would save less than the change threshold. */
        KEPT,
        CHANGED_TO_SAVE,
        /** It no longer fitted the yard or the need. */
        CHANGED_TO_FIT
    }

    /** Whether only the time tells the two apart. */
    boolean repeats(Run other) {
        return equals(new Run(
                time,
                other.statusDate,
                other.status,
                other.cost,
                other.finish,
                other.newOrders,
                other.ordersChanged,
                other.activitiesMoved,
                other.decision));
    }

    /** With dates from the calendar, where it has none of its own. */
    Run dated(Optional<WorkCalendar> calendar) {
        return finish.date().isPresent()
                ? this
                : new Run(
                        time,
                        statusDate.map(day -> CalendarDay.of(day.number(), calendar)),
                        status,
                        cost,
                        CalendarDay.of(finish.number(), calendar),
                        newOrders,
                        ordersChanged,
                        activitiesMoved,
                        decision);
    }
}
