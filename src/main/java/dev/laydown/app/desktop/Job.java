package dev.laydown.app.desktop;

import dev.laydown.app.service.Outcome;
import dev.laydown.exchange.billimport.BillImport;
import dev.laydown.exchange.schedulefile.ScheduleFormat;
import dev.laydown.text.English;
import dev.laydown.xlsx.save.FileNames;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;

/** One workbook, schedule or bill in the window's list. Its state belongs to the event thread. */
final class Job {
    enum Kind {
        WORKBOOK,
        SCHEDULE,
        BILL;

        /** By the name alone. A bill in Excel passes for a workbook until it has been read. */
        static Kind of(Path file) {
            if (ScheduleFormat.hasExtension(file)) {
                return SCHEDULE;
            }
            return !FileNames.extension(file).matches("(?i)\\.xls.?") && BillImport.isOnlyBill(file) ? BILL : WORKBOOK;
        }
    }

    enum Phase {
        IDLE,
        /** In the queue, or being planned or imported. */
        BUSY,
        EXPORTING,
        /** Its workbook is open in another program. The work is done again once that closes it. */
        WAITING
    }

    final Path file;
    final AtomicBoolean cancelled = new AtomicBoolean();

    Kind kind = Kind.WORKBOOK;

    /** The workbook that is written. For a schedule or a bill it is empty until the user has settled it. */
    Optional<Path> target = Optional.empty();

    /** The one that was chosen, of a schedule with several. */
    Optional<String> project = Optional.empty();

    Phase phase = Phase.IDLE;
    String progress = "";
    double done;

    /** Empty for a recent file, and after a cancel. */
    Optional<Outcome> outcome = Optional.empty();

    /** What came of an export. It is shown in front of the outcome until the user goes back. */
    Optional<Outcome> export = Optional.empty();

    Job(Path file) {
        this.file = file;
        startAfresh(Kind.of(file));
    }

    void startAfresh(Kind as) {
        kind = as;
        target = imports() ? Optional.empty() : Optional.of(file);
        project = Optional.empty();
        outcome = Optional.empty();
    }

    boolean imports() {
        return kind != Kind.WORKBOOK;
    }

    boolean running() {
        return phase == Phase.BUSY || phase == Phase.EXPORTING;
    }

    String name() {
        return FileNames.of(file);
    }

    /** A word or two for the list. */
    String state() {
        return switch (phase) {
            case BUSY -> imports() ? "Importing" : "Planning";
            case EXPORTING -> "Exporting";
            case WAITING -> "Waiting for it to be closed";
            case IDLE ->
                outcome.map(Job::state)
                        .orElseGet(() -> cancelled.get()
                                ? "Cancelled"
                                : switch (kind) {
                                    case WORKBOOK -> "Recent";
                                    case SCHEDULE -> "Schedule";
                                    case BILL -> "Bill";
                                });
        };
    }

    private static String state(Outcome outcome) {
        if (outcome instanceof Outcome.Planned planned) {
            int actions = planned.plan().actions().size();
            return planned.plan().status() + (actions == 0 ? "" : ", " + English.count(actions, "thing") + " to do");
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
