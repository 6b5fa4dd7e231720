package dev.laydown.exchange.schedulefile;

import org.jspecify.annotations.Nullable;
import org.mpxj.Duration;
import org.mpxj.ProjectCalendar;
import org.mpxj.Task;
import org.mpxj.TimeUnit;

/** Turns MPXJ's lengths of time into days. */
final class Lengths {
    private static final double HOURS_A_DAY = 24;
    private static final double ROUNDING = 1e-6;

    private Lengths() {}

    static boolean elapsed(@Nullable Duration span) {
        return span != null && span.getUnits().name().startsWith("ELAPSED");
    }

    /** In the task's own days, and at least one. */
    static int wholeDays(@Nullable Duration span, Task task) {
        return Math.max(1, roundUp(days(span, task, task.getEffectiveCalendar())));
    }

    static int roundUp(double days) {
        return (int) Math.ceil(days - ROUNDING);
    }

    /**
     * In elapsed days if the span is elapsed, and else in the calendar's. Its real hours count: the hours per day that a
     * scheduler shows durations by are often left at eight. A percentage is one of the task's duration.
     */
    static double days(@Nullable Duration span, Task task, @Nullable ProjectCalendar calendar) {
        if (span == null || span.getDuration() == 0) {
            return 0;
        }
        if (span.getUnits() == TimeUnit.PERCENT || span.getUnits() == TimeUnit.ELAPSED_PERCENT) {
            return days(task.getDuration(), task, calendar) * span.getDuration() / 100;
        }
        if (elapsed(span)) {
            return span.convertUnits(
                                    TimeUnit.ELAPSED_HOURS, task.getParentFile().getProjectProperties())
                            .getDuration()
                    / HOURS_A_DAY;
        }
        return hours(span, task) / hoursADay(calendar);
    }

    static double hours(Duration span, Task task) {
        return span.convertUnits(TimeUnit.HOURS, task.getParentFile().getProjectProperties())
                .getDuration();
    }

    private static double hoursADay(@Nullable ProjectCalendar calendar) {
        return calendar == null
                ? 8
                : CalendarFit.week(calendar).stream()
                        .mapToDouble(
                                day -> calendar.getWork(day, TimeUnit.HOURS).getDuration())
                        .filter(hours -> hours > 0)
                        .average()
                        .orElse(8);
    }
}
