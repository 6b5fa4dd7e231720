package dev.laydown.app.desktop;

import dev.laydown.app.service.Outcome;
import dev.laydown.app.service.Service;
import dev.laydown.search.Monitor;
import dev.laydown.workbook.save.SaveFailure;
import dev.laydown.workbook.template.Form;
import dev.laydown.workbook.template.Template;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.swing.SwingUtilities;

/** Plans the window's workbooks one after another, off the event thread. Call it on the event thread. */
final class Jobs {
    private static final int SECONDS_TO_STOP = 20;

    private final Service service;
    private final Consumer<Job> changed;
    private final ExecutorService worker = Executors.newSingleThreadExecutor();
    private volatile boolean closed;

    /** {@code changed} is called on the event thread. */
    Jobs(Service service, Consumer<Job> changed) {
        this.service = service;
        this.changed = changed;
    }

    void plan(Job job, Path output) {
        run(job, monitor -> Optional.of(service.plan(job.file, output, monitor)));
    }

    /** Writes the job's file from a form, and then runs {@code next} on the event thread. */
    void create(Job job, Form form, Runnable next) {
        run(job, unused -> {
            try {
                Template.create(job.file, form);
                return Optional.empty();
            } catch (SaveFailure e) {
                return Optional.of(new Outcome.NotSaved(e.reason(), e.note()));
            }
        });
        worker.execute(() -> SwingUtilities.invokeLater(() -> {
            if (job.outcome.isEmpty() && !job.cancelled.get() && !closed) {
                next.run();
            }
        }));
    }

    private void run(Job job, Function<Monitor, Optional<Outcome>> work) {
        if (job.busy) {
            return;
        }
        job.busy = true;
        job.done = 0;
        job.progress = "Waiting for the workbook before it.";
        job.cancelled.set(false);
        changed.accept(job);
        worker.execute(() -> {
            update(job, () -> job.progress = "Reading the workbook.");
            Optional<Outcome> outcome = attempt(work, monitor(job));
            update(job, () -> {
                job.busy = false;
                job.outcome = outcome;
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
