package dev.laydown.app.desktop;

import dev.laydown.app.service.Outcome;
import dev.laydown.app.service.Service;
import dev.laydown.exchange.schedulefile.ProjectTitle;
import dev.laydown.xlsx.save.FileNames;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JList;
import javax.swing.JScrollPane;
import javax.swing.JTabbedPane;
import javax.swing.ListSelectionModel;

/** What the window asks about a schedule or a bill, and what it tells of its import. */
final class ImportPages {
    private ImportPages() {}

    /** A schedule may be named differently each week, and a bill is seldom named after its workbook. */
    static JComponent destinations(JobView.Actions actions, Job job) {
        boolean bill = job.kind == Job.Kind.BILL;
        Path beside = Service.workbookFor(job.file);
        List<JButton> buttons = new ArrayList<>();
        actions.lastWorkbook()
                .filter(last -> bill && !Files.exists(beside))
                .ifPresent(last -> buttons.add(destination(actions, job, last)));
        buttons.add(destination(actions, job, beside));
        buttons.add(actions.elsewhereButton(job));
        return Widgets.page(
                Widgets.heading(
                        "Which workbook is " + job.name() + " for?",
                        bill
                                ? "Laydown copies the bill into a workbook, and drafts a recipe for each kind of line. A revised"
                                        + " bill is merged with the one that is there, and keeps what you typed, and a backup."
                                : "Laydown takes the schedule's activities, links and progress into a workbook. Updating one"
                                        + " keeps your quantities, conditions and orders, and a backup."),
                Widgets.buttons(buttons.toArray(JButton[]::new)));
    }

    private static JButton destination(JobView.Actions actions, Job job, Path workbook) {
        return Widgets.button((Files.exists(workbook) ? "&Update " : "M&ake ") + FileNames.of(workbook), () -> {
            job.target = Optional.of(workbook);
            actions.start(job);
        });
    }

    static JComponent projects(JobView.Actions actions, Job job, Outcome.WhichProject question) {
        JList<ProjectTitle> projects = new JList<>(question.projects().toArray(ProjectTitle[]::new));
        projects.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        projects.setSelectedIndex(0);
        projects.setDropTarget(null);
        projects.getAccessibleContext().setAccessibleName("Projects");
        return Widgets.page(
                Widgets.heading(job.name(), question.headline()),
                new JScrollPane(projects),
                Widgets.buttons(Widgets.button("&Import", () -> {
                    job.project =
                            Optional.ofNullable(projects.getSelectedValue()).map(ProjectTitle::choice);
                    actions.start(job);
                })));
    }

    static JComponent imported(JobView.Actions actions, Outcome.Imported imported) {
        JButton plan = Widgets.button("&Plan", () -> actions.take(imported.saved()));
        JTabbedPane tabs = new JTabbedPane();
        if (!imported.ready()) {
            tabs.addTab("Still to type", Tables.problems(imported.toType()));
        }
        Tables.addNotes(tabs, imported.report().remarks());
        tabs.addTab("What was taken", Tables.lines("What was taken", imported.lines()));
        return Widgets.page(
                Widgets.heading(
                        "Imported into " + FileNames.of(imported.saved()),
                        imported.headline()
                                + (imported.ready()
                                        ? " It is ready to plan."
                                        : " Open the workbook, type what is listed here, save it, and choose Plan.")),
                tabs,
                imported.ready()
                        ? Widgets.buttons(plan, actions.openButton(imported.saved()))
                        : Widgets.buttons(actions.openButton(imported.saved()), plan));
    }
}
