package dev.laydown.exchange.refresh;

import dev.laydown.exchange.schedulefile.Origin;
import dev.laydown.exchange.schedulefile.ScheduledProject;
import dev.laydown.text.Words;
import dev.laydown.xlsx.reading.Book;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * The scheduler's file that a workbook was last imported from, as far as sending moves back needs it.
 *
 * @param project P6's Project ID, or the title in MS Project
 * @param activities by the key of their ID in the workbook
 */
public record ImportedSchedule(Scheduler scheduler, String project, Map<String, Origin> activities) {
    /** Workbooks keep these names. */
    public enum Scheduler {
        PRIMAVERA,
        MS_PROJECT
    }

    /** Empty if nothing was imported, or only by a release that did not yet remember this. */
    public static Optional<ImportedSchedule> in(Book book) {
        return LastImport.in(book).source();
    }

    static ImportedSchedule of(ScheduledProject project) {
        Map<String, Origin> activities = new LinkedHashMap<>();
        project.tasks().stream()
                .filter(task -> task.role().planned())
                .forEach(task -> activities.put(Words.id(task.id()), task.origin()));
        return new ImportedSchedule(
                project.primavera() ? Scheduler.PRIMAVERA : Scheduler.MS_PROJECT,
                project.title().id(),
                activities);
    }

    /** Empty for an activity that the user added, or that the schedule no longer has. */
    public Optional<Origin> origin(String id) {
        return Optional.ofNullable(activities.get(Words.id(id)));
    }
}
