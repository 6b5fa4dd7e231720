package dev.laydown.app.desktop;

import dev.laydown.app.service.Outcome;
import dev.laydown.app.service.Service;
import dev.laydown.exchange.billimport.BillImport;
import dev.laydown.model.Question;
import dev.laydown.search.Monitor;
import dev.laydown.workbook.template.Form;
import dev.laydown.workbook.template.Template;
import dev.laydown.xlsx.save.SafeFile;
import dev.laydown.xlsx.save.SaveFailure;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.swing.SwingUtilities;

/** Does the window's jobs one after another, off the event thread. Call it on the event thread. */
final class Jobs {
    private static final int SECONDS_TO_STOP = 20;
    private static final int MILLIS_BETWEEN_LOOKS = 700;

    private final Consumer<Job> changed;
    private final ExecutorService worker = Executors.newSingleThreadExecutor();
    private volatile boolean closed;

    /** {@code changed} is called on the event thread. */
    Jobs(Consumer<Job> changed) {
        this.changed = changed;
    }

    /**
     * Plans or imports into {@code target}, after writing any answers. If it is open, this waits until it
     * is closed, and asks for the service again.
     */
    void start(Job job, Path target, List<Question.Answer> answers, Supplier<Service> services) {
        if (job.running()) {
            return;
        }
        job.target = Optional.of(target);
        Service service = services.get();
        Optional<String> project = job.project;
        Job.Kind kind = job.kind;
        AtomicBoolean bill = new AtomicBoolean();
        run(
                job,
                Job.Phase.BUSY,
                monitor -> {
                    Outcome outcome = switch (kind) {
                        case SCHEDULE -> service.importSchedule(job.file, target, project);
                        case BILL -> service.importBill(job.file, target, Optional.empty());
                        case WORKBOOK -> service.answerAndPlan(job.file, answers, target, monitor);
                    };
                    bill.set(kind == Job.Kind.WORKBOOK
                            && outcome instanceof Outcome.Refused
                            && BillImport.isOnlyBill(job.file));
                    return Optional.of(outcome);
                },
                outcome -> {
                    job.outcome = outcome;
                    if (bill.get()) {
                        job.startAfresh(Job.Kind.BILL);
                    } else if (outcome.filter(known -> failedForBeingOpen(known, target))
                            .isPresent()) {
                        job.phase = Job.Phase.WAITING;
                        look(job, target, false, () -> start(job, target, answers, services));
                    }
                });
    }

    void export(Job job, Path workbook, Path folder) {
        run(
                job,
                Job.Phase.EXPORTING,
                unused -> Optional.of(Service.export(workbook, folder)),
                outcome -> job.export = outcome);
    }

    /** Some programs do not even let others read a file that they have open. */
    private static boolean failedForBeingOpen(Outcome outcome, Path target) {
        boolean barred = outcome instanceof Outcome.NotSaved failure
                ? failure.reason() == SaveFailure.Reason.OPEN
                : outcome instanceof Outcome.Refused && !Files.isReadable(target);
        return barred && SafeFile.isOpen(target);
    }

    /** Looks until the file has been free twice running, as Excel lets go of it for a moment while it saves. */
    private void look(Job job, Path target, boolean freeBefore, Runnable resume) {
        CompletableFuture.delayedExecutor(MILLIS_BETWEEN_LOOKS, TimeUnit.MILLISECONDS)
                .execute(() -> {
                    boolean free = !SafeFile.isOpen(target);
                    SwingUtilities.invokeLater(() -> {
                        if (closed || job.phase != Job.Phase.WAITING || !job.target.equals(Optional.of(target))) {
                            return;
                        }
                        if (free && freeBefore) {
                            resume.run();
                        } else {
                            look(job, target, free, resume);
                        }
                    });
                });
    }

    void cancel(Job job) {
        job.cancelled.set(true);
        if (job.phase == Job.Phase.WAITING) {
            job.phase = Job.Phase.IDLE;
            job.outcome = Optional.empty();
            changed.accept(job);
        }
    }

    /** Writes the job's file from a form, and then runs {@code next} on the event thread. */
    void create(Job job, Form form, Runnable next) {
        run(
                job,
                Job.Phase.BUSY,
                unused -> {
                    try {
                        Template.create(job.file, form);
                        return Optional.empty();
                    } catch (SaveFailure e) {
                        return Optional.of(new Outcome.NotSaved(e.reason(), e.note()));
                    }
                },
                outcome -> {
                    job.outcome = outcome;
                    if (outcome.isEmpty() && !job.cancelled.get()) {
                        next.run();
                    }
                });
    }

    /** {@code then} takes the outcome, on the event thread. */
    private void run(
            Job job, Job.Phase phase, Function<Monitor, Optional<Outcome>> work, Consumer<Optional<Outcome>> then) {
        job.phase = phase;
        job.export = Optional.empty();
        job.done = 0;
        job.progress = "Waiting for the file before it.";
        job.cancelled.set(false);
        changed.accept(job);
        worker.execute(() -> {
            update(job, () -> job.progress = "Reading the file.");
            Optional<Outcome> outcome = attempt(work, monitor(job));
            update(job, () -> {
                job.phase = Job.Phase.IDLE;
                if (!closed) {
                    then.accept(outcome);
                }
            });
        });
    }

    private static Optional<Outcome> attempt(Function<Monitor, Optional<Outcome>> work, Monitor monitor) {
        try {
            monitor.stopIfCancelled();
            return work.apply(monitor);
        } catch (CancellationException e) {
            return Optional.empty();
        } catch (RuntimeException e) {
            return Optional.of(Service.fault(e));
        }
    }

    private Monitor monitor(Job job) {
        return new Monitor() {
            @Override
            public void progress(double done, double bestCost) {
                update(job, () -> {
                    job.done = done;
                    job.progress = String.format(
                            Locale.ROOT,
                            "%s Best cost so far: %,.0f",
                            done < 1 ? "Searching." : "Checking and saving.",
                            bestCost);
                });
            }

            @Override
            public void scenario(int number, int count, String name) {
                update(job, () -> {
                    job.done = (number - 1.0) / count;
                    job.progress = "Planning scenario " + number + " of " + count + ": " + name;
                });
            }

            @Override
            public boolean cancelled() {
                return closed || job.cancelled.get();
            }
        };
    }

    private void update(Job job, Runnable change) {
        SwingUtilities.invokeLater(() -> {
            change.run();
            changed.accept(job);
        });
    }

    /** Cancels everything, and waits for a save that is under way. Not for the event thread. */
    void close() throws InterruptedException {
        closed = true;
        worker.shutdown();
        worker.awaitTermination(SECONDS_TO_STOP, TimeUnit.SECONDS);
    }
}
