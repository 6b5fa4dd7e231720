package dev.laydown.exchange.schedulefile;

import dev.laydown.model.Note;
import dev.laydown.model.WorkCalendar;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * One project of a scheduler's file, in whole days.
 *
 * @param status the last day worked
 * @param unplaced quantities that stand on the project itself, and so on no task
 * @param remarks what was left out or had to be interpreted
 */
public record ScheduledProject(
        ProjectTitle title,
        boolean primavera,
        ScheduledCalendars calendars,
        Optional<LocalDate> status,
        List<ScheduledTask> tasks,
        List<ScheduledTask.Assignment> unplaced,
        List<Note> remarks) {
    /** The site's. */
    public WorkCalendar calendar() {
        return calendars.site();
    }

    /** The last date of any activity. */
    public LocalDate finish() {
        return tasks.stream()
                .filter(task -> task.role().planned())
                .flatMap(task -> task.dates().scheduled())
                .max(Comparator.naturalOrder())
                .orElse(calendar().start());
    }
}
