package dev.laydown.app.desktop;

import dev.laydown.app.service.Outcome;
import dev.laydown.model.Note;
import dev.laydown.model.Question;
import dev.laydown.text.English;
import dev.laydown.xlsx.save.Backups;
import dev.laydown.xlsx.save.FileNames;
import dev.laydown.xlsx.save.SafeFile;
import java.awt.BorderLayout;
import java.awt.Color;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.JTabbedPane;
import javax.swing.SwingConstants;
import org.jspecify.annotations.Nullable;

/** The right-hand side of the window: a welcome, a job's progress, or its result in plain words. */
final class JobView extends JPanel {
    /** What the view's buttons ask for. */
    interface Actions {
        /** Plans a workbook in place, or imports a schedule or a bill into the job's target. */
        void start(Job job);

        /** Writes the answers into the job's workbook, and plans it. */
        void answer(Job job, List<Question.Answer> answers);

        /** Asks for a folder, and exports the job's plan to it. */
        void export(Job job);

        /** The workbook that was last planned or imported into in this window. */
        Optional<Path> lastWorkbook();

        void cancel(Job job);

        void saveCopy(Job job);

        /** Asks which workbook the schedule or the bill is to update. */
        void updateOther(Job job);

        /** As if the file were dropped. */
        void take(Path file);

        void open(Path file);

        default JButton openButton(Path file) {
            return Widgets.button("&Open workbook", () -> open(file));
        }

        default JButton exportButton(Job job) {
            return Widgets.button("&Export call-offs and moves…", () -> export(job));
        }

        /** For a job whose workbook will not do. */
        default JButton elsewhereButton(Job job) {
            return job.imports()
                    ? Widgets.button("Update anot&her workbook…", () -> updateOther(job))
                    : Widgets.button("Save a cop&y…", () -> saveCopy(job));
        }
    }

    private final Actions actions;
    private final JProgressBar bar = new JProgressBar(0, 100);
    private final JLabel progress = Widgets.label("", "");
    private @Nullable Job following;

    JobView(Actions actions) {
        super(new BorderLayout());
        this.actions = actions;
        Widgets.padded(this, 16);
        bar.getAccessibleContext().setAccessibleName("Progress");
    }

    void welcome() {
        welcome(
                "What to order and when, for a site with a small yard",
                "The plan is written into the workbook, and the version before is kept in \"" + Backups.FOLDER
                        + "\" beside it. New here? Choose Try the sample.");
    }

    void welcome(String title, String text) {
        JLabel drop = Widgets.label("Drop a workbook, a schedule or a bill here", "h1");
        drop.setHorizontalAlignment(SwingConstants.CENTER);
        drop.setBorder(BorderFactory.createDashedBorder(Color.GRAY, 1.5f, 6, 4, true));
        display(Widgets.page(Widgets.heading(title, text), drop, new JPanel()));
    }

    void show(Job job) {
        switch (job.phase) {
            case BUSY, EXPORTING -> showProgress(job);
            case WAITING -> showWaiting(job);
            case IDLE ->
                job.export.ifPresentOrElse(
                        export -> showExport(job, export),
                        () -> job.outcome.ifPresentOrElse(outcome -> show(job, outcome), () -> showIdle(job)));
        }
    }

    private void showExport(Job job, Outcome export) {
        JButton back = Widgets.button("&Back", () -> {
            job.export = Optional.empty();
            show(job);
        });
        String notes = export.notes().stream().map(Note::toString).collect(Collectors.joining("\n"));
        if (export instanceof Outcome.Exported done) {
            display(Widgets.page(
                    Widgets.heading("Exported " + targetName(job), (done.headline() + "\n" + notes).strip()),
                    Tables.lines("Files", done.export().lines()),
                    Widgets.buttons(Widgets.button("&Open folder", () -> actions.open(done.folder())), back)));
        } else {
            display(Widgets.page(
                    Widgets.heading(targetName(job) + " was not exported", notes),
                    Widgets.buttons(
                            export instanceof Outcome.Refused
                                    ? Widgets.button("&Plan again", () -> actions.start(job))
                                    : actions.exportButton(job),
                            back)));
        }
    }

    private void show(Job job, Outcome outcome) {
        if (outcome instanceof Outcome.Planned planned) {
            display(PlanPage.of(actions, job, planned));
        } else if (outcome instanceof Outcome.Imported imported) {
            display(ImportPages.imported(actions, imported));
        } else if (outcome instanceof Outcome.WhichProject question) {
            display(ImportPages.projects(actions, job, question));
        } else if (outcome instanceof Outcome.NotSaved failure) {
            display(Widgets.page(
                    Widgets.heading(
                            targetName(job) + " could not be saved", failure.note() + "\nThe file was not changed."),
                    Widgets.buttons(retry(job), actions.elsewhereButton(job))));
        } else {
            boolean mendable = outcome instanceof Outcome.Refused && !job.imports();
            display(Widgets.page(
                    Widgets.heading(
                            job.name() + (job.imports() ? " was not imported" : " was not planned"),
                            outcome.headline()
                                    + (mendable ? " Mend it and save it, then Retry." : "")
                                    + (outcome instanceof Outcome.Refused refused
                                                    && !refused.questions().isEmpty()
                                            ? "\nOr answer the questions here."
                                            : "")),
                    problems(job, outcome),
                    job.imports()
                            ? Widgets.buttons(retry(job), actions.elsewhereButton(job))
                            : Widgets.buttons(actions.openButton(job.file), retry(job))));
        }
    }

    private JComponent problems(Job job, Outcome outcome) {
        JComponent problems = Tables.problems(outcome.notes());
        if (!(outcome instanceof Outcome.Refused refused) || refused.questions().isEmpty()) {
            return problems;
        }
        JTabbedPane tabs = new JTabbedPane();
        tabs.addTab(
                English.count(refused.questions().size(), "question"),
                new QuestionsForm(refused.questions()).page(answers -> actions.answer(job, answers)));
        tabs.addTab(English.count(refused.notes().size(), "problem"), problems);
        return tabs;
    }

    private void showIdle(Job job) {
        if (job.imports()) {
            display(ImportPages.destinations(actions, job));
        } else {
            display(Widgets.page(
                    Widgets.heading(
                            job.name(),
                            job.cancelled.get() ? "Cancelled. The file was not changed." : job.file.toString()),
                    Widgets.buttons(
                            Widgets.button("&Plan", () -> actions.start(job)),
                            actions.openButton(job.file),
                            actions.exportButton(job))));
        }
    }

    private void showWaiting(Job job) {
        display(Widgets.page(
                Widgets.heading(
                        "Waiting for " + targetName(job) + " to be closed",
                        "Save it and close it. Laydown will then " + (job.imports() ? "import into" : "plan")
                                + " it, so leave this window open."
                                + job.target
                                        .flatMap(SafeFile::lock)
                                        .map(lock -> "\n\nIf nobody has it open, a crash left the hidden file "
                                                + FileNames.of(lock) + " beside it: delete that.")
                                        .orElse("")),
                Widgets.row(List.of(cancel(job), actions.elsewhereButton(job)))));
    }

    /** Built once for a job, so that Cancel keeps the focus while the figures change. */
    private void showProgress(Job job) {
        bar.setIndeterminate(job.done == 0);
        bar.setValue((int) (100 * job.done));
        progress.setText(job.progress);
        if (!job.equals(following)) {
            display(Widgets.page(
                    Widgets.stack(Widgets.label(job.state() + " " + job.name(), "h2"), bar, progress),
                    Widgets.row(job.imports() || job.phase == Job.Phase.EXPORTING ? List.of() : List.of(cancel(job)))));
            following = job;
        }
    }

    private static String targetName(Job job) {
        return FileNames.of(job.target.orElse(job.file));
    }

    private JButton retry(Job job) {
        return Widgets.button("&Retry", () -> actions.start(job));
    }

    private JButton cancel(Job job) {
        return Widgets.button("&Cancel", () -> actions.cancel(job));
    }

    private void display(JComponent page) {
        following = null;
        removeAll();
        add(page);
        revalidate();
        repaint();
    }
}
