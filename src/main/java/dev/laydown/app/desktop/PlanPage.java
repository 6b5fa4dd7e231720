package dev.laydown.app.desktop;

import dev.laydown.app.service.Outcome;
import dev.laydown.app.service.Report;
import dev.laydown.model.Status;
import dev.laydown.model.orders.Action;
import dev.laydown.report.Plan;
import dev.laydown.report.wording.ActionWords;
import dev.laydown.report.wording.PlanWords;
import dev.laydown.report.wording.YardSeries;
import dev.laydown.xlsx.save.FileNames;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.swing.Box;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JTabbedPane;
import javax.swing.SwingConstants;

/** A plan in the window: its verdict and this week's actions, with the notes, the yards and the figures behind them. */
final class PlanPage {

    private PlanPage() {}

    static JComponent of(JobView.Actions actions, Job job, Outcome.Planned planned) {
        Plan plan = planned.plan();
        JTabbedPane tabs = new JTabbedPane();
        tabs.addTab(
                plan.actions().isEmpty() ? "This week" : PlanWords.next(plan).replaceAll("\\.$", ""), week(plan));

        Tables.addNotes(tabs, planned.notes());
        yards(YardSeries.of(plan)).ifPresent(chart -> tabs.addTab("Yard", chart));
        tabs.addTab("Figures", Tables.lines("Figures", Report.lines(plan)));
        if (!planned.reading().lines().isEmpty()) {
            tabs.addTab("How it was read", Tables.reading(planned.reading()));
        }
        JLabel title = Widgets.label(planned.headline(), "h2");
        title.setForeground(
                plan.status() != Status.OK ? Widgets.RED : plan.followUps().isEmpty() ? Widgets.GREEN : Widgets.AMBER);
        return Widgets.page(
                Widgets.stack(
                        title, Widgets.prose(summary(planned) + "\nSaved in " + place(planned.saved()) + "."), null),
                tabs,
                Widgets.buttons(
                        actions.openButton(planned.saved()),
                        actions.exportButton(job),
                        Widgets.button("&Plan again", () -> actions.start(job))));
    }

    private static JComponent week(Plan plan) {
        if (plan.actions().isEmpty()) {
            return Widgets.padded(Widgets.prose(PlanWords.next(plan)), Widgets.GAP);
        }
        return Widgets.stack(
                Box.createVerticalBox(),
                Tables.actions(plan),
                Widgets.prose(plan.actions().stream()
                        .map(Action::kind)
                        .distinct()
                        .map(kind -> ActionWords.verb(kind) + ": " + ActionWords.typing(kind))
                        .collect(Collectors.joining("\n", "Answer on the workbook's sheet This Week.\n", ""))));
    }

    private static String summary(Outcome.Planned planned) {
        Plan plan = planned.plan();
        int notes = planned.notes().size();
        return PlanWords.standing(plan) + " The project finishes on "
                + plan.site().day(plan.network().finish()) + "."
                + (notes == 0 ? "" : " Read the " + (notes == 1 ? "note" : "notes") + " before you order.")
                + PlanWords.actions(plan).stream()
                        .limit(2)
                        .map(action -> "\n" + action)
                        .collect(Collectors.joining());
    }

    private static Optional<JComponent> yards(List<YardSeries> yards) {
        if (yards.size() < 2) {
            return yards.stream().findFirst().map(YardChart::new);
        }
        JTabbedPane tabs = new JTabbedPane(SwingConstants.BOTTOM, JTabbedPane.SCROLL_TAB_LAYOUT);
        yards.forEach(yard -> tabs.addTab(yard.title(), new YardChart(yard)));
        return Optional.of(tabs);
    }

    private static String place(Path file) {
        return FileNames.of(file)
                + Optional.ofNullable(file.getParent())
                        .map(Path::getFileName)
                        .map(folder -> ", in the folder " + folder)
                        .orElse("");
    }
}
