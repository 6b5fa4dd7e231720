package dev.laydown.app.desktop;

import dev.laydown.app.service.Outcome;
import dev.laydown.site.Labels;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;

/** One workbook in the window's list. Its state belongs to the event thread. */
final class Job {
    final Path file;
    final AtomicBoolean cancelled = new AtomicBoolean();

    /** Waiting or being planned. */
    boolean busy;

    String progress = "";
    double done;

    /** Empty for a recent file, and after a cancel. */
    Optional<Outcome> outcome = Optional.empty();

    Job(Path file) {
        this.file = file;
    }

    String name() {
        return String.valueOf(file.getFileName());
    }

    /** A word or two for the list. */
    String state() {
        if (busy) {
            return "Planning";
        }
        return outcome.map(known -> known instanceof Outcome.Planned planned
                        ? planned.plan().status().toString()
                        : known instanceof Outcome.Refused
                                ? Labels.count(known.notes().size(), "problem")
                                : "Not saved")
                .orElse(cancelled.get() ? "Cancelled" : "Recent");
    }

    @Override
    public String toString() {
        return name() + ": " + state();
    }
}
