package dev.laydown.exchange.refresh;

import dev.laydown.exchange.schedulefile.ScheduledProject;
import dev.laydown.exchange.schedulefile.ScheduledTask;
import dev.laydown.exchange.schedulefile.ScheduledTask.Role;
import dev.laydown.model.Labels;
import dev.laydown.model.WorkCalendar;
import dev.laydown.text.English;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Says what was taken from a schedule. */
final class ImportWords {
    private static final int LISTED = 100;

    private ImportWords() {}

    static String headline(ScheduledProject project, Optional<ActivitiesRefresh.Changes> refreshed) {
        String taken = English.count(count(project, task -> task.role().planned()), "activity") + " of \""
                + project.title().name() + "\"";
        return refreshed
                .map(changes -> "Refreshed " + taken + ": " + changes.added().size() + " new, "
                        + changes.gone().size() + " gone, " + changes.updated() + " changed.")
                .orElse("Imported " + taken + ".");
    }

    static List<String> taken(ScheduledProject project, ProjectRows rows) {
        List<String> lines = new ArrayList<>();
        WorkCalendar calendar = project.calendar();
        lines.add("Took "
                + English.count(
                        project.tasks().stream()
                                .mapToLong(task -> task.predecessors().size())
                                .sum(),
                        "link") + ", "
                + English.count(
                        count(
                                project,
                                task -> task.role().planned()
                                        && (task.constraints().fixed()
                                                || task.constraints()
                                                        .notBefore()
                                                        .isPresent())),
                        "constraint")
                + " and "
                + English.count(rows.crews().size(), "crew") + ". Each Deadline is the scheduler's late finish.");
        lines.add("The work runs from " + Labels.date(calendar.start()) + " to " + Labels.date(project.finish()) + ", "
                + CalendarRows.week(calendar) + ", with "
                + English.count(calendar.holidays().size(), "holiday") + " listed.");
        list(
                lines,
                "Calendars that differ from the site's, and that work keeps to",
                List.copyOf(project.calendars().named().keySet()));
        lines.add(project.status()
                .map(day -> "Its progress is to " + Labels.date(day) + ": "
                        + count(
                                project,
                                task -> task.role().planned()
                                        && task.dates().actualFinish().isPresent()) + " finished, "
                        + count(project, ScheduledTask::underway)
                        + " under way.")
                .orElse("It records no progress."));
        if (!project.primavera()) {
            lines.add("Each ID is MS Project's Unique ID, and not its row number.");
        }
        long summaries = count(project, task -> task.role() == Role.SUMMARY);
        if (summaries > 0) {
            lines.add("Listed " + English.count(summaries, "summary row") + ", whose links pass to their members.");
        }
        list(lines, "Levels of effort, which are listed but not planned", ids(project, Role.LEVEL_OF_EFFORT));
        list(lines, "Inactive tasks, which are listed but not planned", ids(project, Role.INACTIVE));
        lines.add("Left out: costs, codes, notes and baselines"
                + (rows.materials().isEmpty() ? ". It has no material quantities." : "."));
        return lines;
    }

    static List<String> changes(ActivitiesRefresh.Changes changes) {
        List<String> lines = new ArrayList<>();
        list(lines, "New, at the end of Activities", changes.added());
        list(lines, "Gone, and marked as not Active unless finished", changes.gone());
        list(lines, "Not in the schedule, and left as you typed them", changes.own());
        return lines;
    }

    private static void list(List<String> lines, String what, List<String> ids) {
        if (!ids.isEmpty()) {
            lines.add(what + ": " + English.some(ids, LISTED) + ".");
        }
    }

    private static List<String> ids(ScheduledProject project, Role role) {
        return project.tasks().stream()
                .filter(task -> task.role() == role)
                .map(ScheduledTask::id)
                .toList();
    }

    private static long count(ScheduledProject project, Predicate<ScheduledTask> wanted) {
        return project.tasks().stream().filter(wanted).count();
    }
}
