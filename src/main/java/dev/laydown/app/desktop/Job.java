package dev.laydown.app.desktop;

import dev.laydown.app.service.Outcome;
import dev.laydown.text.English;
import dev.laydown.workbook.save.FileNames;
import dev.laydown.workbook.schedulefile.ScheduleFormat;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;

/** One workbook or schedule in the window's list. Its state belongs to the event thread. */
final class Job {
    enum Phase {
        IDLE,
        /** In the queue, or being worked on. */
        BUSY,
        /** Its workbook is open in another program. The work is done again once that closes it. */
        WAITING
    }

    final Path file;
    final boolean schedule;
    final AtomicBoolean cancelled = new AtomicBoolean();

    /** The workbook that is written. For a schedule it is empty until the user has settled it. */
    Optional<Path> target;

    /** The one that was chosen, of a schedule with several. */
    Optional<String> project = Optional.empty();

    Phase phase = Phase.IDLE;
    String progress = "";
    double done;

    /** Empty for a recent file, and after a cancel. */
    Optional<Outcome> outcome = Optional.empty();

    Job(Path file) {
        this.file = file;
        schedule = ScheduleFormat.hasExtension(file);
        target = schedule ? Optional.empty() : Optional.of(file);
    }

    String name() {
        return FileNames.of(file);
    }

    /** A word or two for the list. */
    String state() {
        return switch (phase) {
            case BUSY -> schedule ? "Importing" : "Planning";
            case WAITING -> "Waiting for it to be closed";
            case IDLE ->
                outcome.map(Job::state).orElse(cancelled.get() ? "Cancelled" : schedule ? "Schedule" : "Recent");
        };
    }

    private static String state(Outcome outcome) {
        if (outcome instanceof Outcome.Planned planned) {
            return planned.plan().status().toString();
        }
        if (outcome instanceof Outcome.Refused) {
            return English.count(outcome.notes().size(), "problem");
        }
        if (outcome instanceof Outcome.WhichProject) {
            return "Choose a project";
        }
        return outcome instanceof Outcome.Imported ? "Imported" : "Not saved";
    }

    @Override
    public String toString() {
        return name() + ": " + state();
    }
}
