package dev.laydown.exchange.schedulefile;

import dev.laydown.model.Labels;
import dev.laydown.model.Note;
import dev.laydown.text.English;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the last day worked. */
final class StatusDate {
    /** A data date before this hour is the morning of a day that is still to be worked. */
    private static final int EVENING = 15;

    private StatusDate() {}

    /**
     * Empty for a project that has not begun.
     *
     * @param binding whether the scheduler starts all remaining work from the stated date, as P6 does. MS Project's is often unset or stale
     */
    static Optional<LocalDate> of(
            Optional<LocalDateTime> stated,
            boolean binding,
            LocalDate start,
            List<ScheduledTask> tasks,
            List<Note> remarks) {
        List<ScheduledTask> planned =
                tasks.stream().filter(task -> task.role().planned()).toList();
        List<LocalDate> starts = planned.stream()
                .filter(ScheduledTask::unstartedWork)
                .flatMap(task -> task.dates().start().stream())
                .toList();
        Optional<LocalDate> status = stated.map(time -> time.toLocalDate()
                        .minusDays(time.getHour() < EVENING || starts.contains(time.toLocalDate()) ? 1 : 0))
                .filter(day -> !day.isBefore(start));
        Optional<LocalDate> latest =
                planned.stream().flatMap(task -> task.dates().actual()).max(Comparator.naturalOrder());
        if (latest.isEmpty()) {
            if (status.isPresent() && starts.stream().anyMatch(day -> !day.isAfter(status.get()))) {
                remarks.add(new Note(
                        "The schedule's status date, " + Labels.date(status.get())
                                + ", was not taken, as it records no progress.",
                        "If work has begun, type the Status date and the progress."));
                return Optional.empty();
            }
            return status;
        }
        LocalDate day = status.isEmpty() || (!binding && latest.get().isAfter(status.get()))
                ? inferred(status, latest.get(), starts, remarks)
                : status.get();
        List<String> ahead = planned.stream()
                .filter(task -> task.dates().actual().anyMatch(day::isBefore))
                .map(ScheduledTask::id)
                .toList();
        if (!ahead.isEmpty()) {
            remarks.add(new Note(
                    "Actual dates after the Status date were brought back to it, for " + English.some(ahead, 30) + ".",
                    "Ask the scheduler whether that work has been done."));
        }
        return Optional.of(day);
    }

    /** The day of the latest progress, but not so late that work which has yet to start would lose its dates. */
    private static LocalDate inferred(
            Optional<LocalDate> stated, LocalDate latest, List<LocalDate> starts, List<Note> remarks) {
        LocalDate free = Stream.concat(Stream.of(latest), starts.stream().map(day -> day.minusDays(1)))
                .min(Comparator.naturalOrder())
                .orElseThrow();
        LocalDate day = stated.filter(free::isBefore).orElse(free);
        remarks.add(new Note(
                "The schedule's status date is missing or older than its progress, so " + Labels.date(day)
                        + " was taken.",
                "If more days have been worked, type the last of them as the Status date."));
        return day;
    }
}
