package dev.laydown.app.watch;

import static java.util.Objects.requireNonNull;

import dev.laydown.app.service.ExitCode;
import dev.laydown.app.service.Outcome;
import dev.laydown.app.service.Service;
import dev.laydown.model.Note;
import dev.laydown.report.wording.PlanWords;
import dev.laydown.search.Monitor;
import dev.laydown.text.English;
import dev.laydown.xlsx.save.FileNames;
import dev.laydown.xlsx.save.SafeFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Plans a folder's workbooks as they arrive or change. It polls, as change events get lost on shares and synced
 * folders. It keeps no list of its own: each workbook remembers the inputs that its plan was made from, and the schedules that it was refreshed from.
 */
public final class Watcher {
    static final Duration SETTLING = Duration.ofSeconds(2);
    static final Duration RETRY = Duration.ofSeconds(30);
    static final Duration OLD_LOCK = Duration.ofMinutes(10);

    private static final Duration POLL = Duration.ofSeconds(1);
    /** The other spreadsheet kinds are taken too, so that whoever drops one is told how to save it. */
    private static final Pattern WORKBOOK = Pattern.compile("(?i)[^~.].*\\.(xls[xmb]?|ods|csv)");

    private final Path folder;
    private final BiFunction<Path, Monitor, Outcome> planner;
    private final InstantSource clock;
    private final Journal journal;
    private final Schedules schedules;
    private final Map<Path, Sighting> seen = new TreeMap<>();
    private final CountDownLatch stopped = new CountDownLatch(1);
    private boolean unreachable;

    /** The listener hears each line of the log. */
    public Watcher(Path folder, Service service, InstantSource clock, Consumer<String> listener) {
        this(folder, service, service::planIfChanged, clock, listener);
    }

    Watcher(
            Path folder,
            Service service,
            BiFunction<Path, Monitor, Outcome> planner,
            InstantSource clock,
            Consumer<String> listener) {
        this.folder = folder.toAbsolutePath().normalize();
        this.planner = planner;
        this.clock = clock;
        journal = new Journal(this.folder, clock, listener);
        schedules = new Schedules(service, journal);
    }

    /** Watches until it is stopped. */
    public void run() {
        journal.log("Watching " + folder + ".");
        do {
            pass();
        } while (pause(POLL));
        journal.log("Stopped watching.");
    }

    /** Deals with the workbooks that are there now, waiting for any other watcher, and returns the gravest exit code. */
    public int once() {
        pass();
        boolean waiting = !seen.isEmpty() && pause(SETTLING.plusMillis(50));
        while (waiting) {
            waiting = !pass() && pause(POLL);
        }
        return seen.values().stream()
                .mapToInt(sighting -> sighting.code)
                .reduce(unreachable ? ExitCode.NOT_SAVED : ExitCode.DONE, ExitCode::graver);
    }

    /** From any thread. A plan in hand is dropped, and its file stays as it was. */
    public void stop() {
        stopped.countDown();
    }

    private boolean pause(Duration time) {
        try {
            return !stopped.await(time.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    /** One look at the folder. Returns false if another watcher was in the way. */
    boolean pass() {
        try {
            look();
            Instant now = clock.instant();
            List<Path> due = seen.entrySet().stream()
                    .filter(file -> !file.getValue().due.isAfter(now))
                    .map(Map.Entry::getKey)
                    .toList();
            boolean free = due.isEmpty() || FolderLock.tryWith(folder, () -> due.forEach(this::handle));
            if (unreachable) {
                journal.log("The folder is back.");
            }
            unreachable = false;
            return free;
        } catch (IOException | UncheckedIOException e) {
            if (!unreachable) {
                journal.log("The folder " + folder
                        + (Files.isDirectory(folder) ? " is read-only or cannot be locked" : " cannot be reached")
                        + ". Waiting for that to change.");
            }
            unreachable = true;
            return true;
        }
    }

    private void look() throws IOException {
        List<Path> files;
        try (Stream<Path> all = Files.list(folder)) {
            files = all.toList();
        }
        seen.keySet().retainAll(new HashSet<>(files));
        Map<Path, Path> beside = schedules.look(files);
        for (Path file : files) {
            Journal.subjectOf(file).filter(Files::notExists).ifPresent(journal::withdraw);
            Optional<Path> schedule = Optional.ofNullable(beside.get(file));
            if (WORKBOOK.matcher(FileNames.of(file)).matches()
                    && !(unchanged(file)
                            && requireNonNull(seen.get(file)).schedule.equals(schedule))) {
                Sighting.Stamp.of(file)
                        .ifPresent(stamp -> seen.put(
                                file,
                                new Sighting(
                                        stamp,
                                        schedule,
                                        clock.instant(),
                                        clock.instant().plus(SETTLING))));
            }
        }
    }

    /** A change to a workbook's schedule counts as a change to the workbook. */
    private boolean unchanged(Path file) {
        Sighting last = seen.get(file);
        return last != null
                && Sighting.Stamp.of(file).equals(Optional.of(last.stamp))
                && last.schedule.flatMap(Sighting.Stamp::of).equals(last.scheduleStamp);
    }

    private void handle(Path file) {
        Sighting sighting = requireNonNull(seen.get(file));
        if (stopped.getCount() == 0 || !unchanged(file)) {
            return;
        }
        Optional<Path> lock = SafeFile.lock(file);
        if (lock.isPresent()) {
            leaveOpen(file, sighting, lock.get());
            return;
        }
        Optional<Outcome> refresh = sighting.schedule.flatMap(schedule -> schedules.refresh(schedule, file));
        if (refresh.filter(Outcome.Imported.class::isInstance).isPresent()) {
            Sighting.Stamp.of(file).ifPresent(stamp -> sighting.stamp = stamp);
        }
        plan(file, sighting);
        refresh.ifPresent(outcome -> {
            sighting.code = ExitCode.graver(
                    sighting.code, outcome instanceof Outcome.WhichProject ? ExitCode.PROBLEMS : outcome.exitCode());
            // A schedule that another program still holds can be read later, though it will not have changed.
            if (outcome instanceof Outcome.NotSaved
                    || sighting.schedule.filter(Watcher::readable).isEmpty()) {
                sighting.due = clock.instant().plus(RETRY);
            }
        });
    }

    private void plan(Path file, Sighting sighting) {
        try {
            record(file, sighting, planner.apply(file, new Monitor() {
                @Override
                public boolean cancelled() {
                    return stopped.getCount() == 0;
                }
            }));
        } catch (CancellationException e) {
            journal.log(FileNames.of(file) + ": Planning was stopped. The file was not changed.");
        }
    }

    /** By trying, as a network share may misreport who has access. */
    private static boolean readable(Path file) {
        try {
            Files.newInputStream(file).close();
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    /** Nothing tells a crash's lock file from a live one, so an old one is reported and never overruled. */
    private void leaveOpen(Path file, Sighting sighting, Path lock) {
        if (!sighting.toldOpen) {
            journal.log(FileNames.of(file) + ": Open in Excel or LibreOffice. It will be planned once it is closed.");
            sighting.toldOpen = true;
        }
        Instant locked = Sighting.Stamp.of(lock)
                .map(stamp -> stamp.modified().toInstant())
                .orElse(sighting.since);
        if (Collections.min(List.of(locked, sighting.since)).plus(OLD_LOCK).isBefore(clock.instant())) {
            journal.notice(
                    file,
                    "Still waiting for it to be closed.",
                    List.of(
                            new Note(
                                    "The lock file " + FileNames.of(lock) + " marks the workbook as open.",
                                    "Close the workbook. If nobody has it open, a crash left that hidden file behind: delete it.")));
        }
    }

    /** Our own save shows up as a change on the next pass, and is then found to be up to date. */
    private void record(Path file, Sighting sighting, Outcome outcome) {
        sighting.code = outcome.exitCode();
        sighting.due = outcome instanceof Outcome.NotSaved ? clock.instant().plus(RETRY) : Instant.MAX;
        if (outcome.succeeded()) {
            journal.withdraw(file);
            if (outcome instanceof Outcome.Planned planned) {
                int notes = planned.notes().size();
                journal.log(FileNames.of(file) + ": Planned. " + outcome.headline() + " "
                        + PlanWords.next(planned.plan())
                        + (notes == 0 ? "" : " The workbook has " + English.count(notes, "note") + " to read."));
            }
        } else if (!unchanged(file) || SafeFile.lock(file).isPresent()) {
            sighting.due = clock.instant();
            journal.log(FileNames.of(file)
                    + ": Changed or opened meanwhile, so nothing was saved. It will be tried again.");
        } else {
            sighting.due = readable(file) ? sighting.due : clock.instant().plus(RETRY);
            journal.notice(file, outcome.headline(), outcome.notes());
        }
    }
}
