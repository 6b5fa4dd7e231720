package dev.laydown.exchange.schedulefile;

import dev.laydown.exchange.schedulefile.ScheduledTask.Role;
import dev.laydown.model.Note;
import dev.laydown.text.English;
import dev.laydown.xlsx.parts.Refusal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mpxj.ProjectFile;
import org.mpxj.ProjectProperties;
import org.mpxj.Task;

/** Turns one of MPXJ's projects into ours. */
final class ProjectAdapter {
    private static final int LISTED = 30;

    private final ProjectFile file;
    private final boolean primavera;
    private final List<Task> rows;
    private final ProjectTitle title;

    /** A project without a name takes that of its file. */
    ProjectAdapter(ProjectFile file, boolean primavera, String fileName) {
        this.file = file;
        this.primavera = primavera;
        // A task whose WBS is missing from the file is in no outline.
        Set<Task> met = Collections.newSetFromMap(new IdentityHashMap<>());
        rows = Stream.concat(file.getChildTasks().stream().flatMap(ProjectAdapter::outline), file.getTasks().stream())
                .filter(met::add)
                .filter(this::isRow)
                .toList();
        ProjectProperties properties = file.getProjectProperties();
        String name = firstFilled(
                primavera ? properties.getName() : properties.getProjectTitle(), properties.getName(), fileName);
        title = new ProjectTitle(
                firstFilled(properties.getProjectID(), name),
                name,
                (int) rows.stream().filter(task -> !task.hasChildTasks()).count(),
                properties.getProjectIsBaseline());
    }

    private static Stream<Task> outline(Task task) {
        return Stream.concat(Stream.of(task), task.getChildTasks().stream().flatMap(ProjectAdapter::outline));
    }

    private static String firstFilled(@Nullable String... texts) {
        return Arrays.stream(texts)
                .map(TaskAdapter::tidy)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    }

    /** P6's WBS nodes carry no links, and MS Project's row 0 is the project itself. Blank rows only space the others. */
    private boolean isRow(Task task) {
        if (primavera) {
            return !task.getSummary();
        }
        boolean spacer = TaskAdapter.tidy(task.getName()).isEmpty()
                && !task.hasChildTasks()
                && task.getPredecessors().isEmpty()
                && task.getSuccessors().isEmpty()
                && (task.getDuration() == null || task.getDuration().getDuration() == 0);
        boolean project = Integer.valueOf(0).equals(task.getUniqueID())
                && (task.hasChildTasks()
                        || task.getSummary()
                        || Integer.valueOf(0).equals(task.getOutlineLevel()));
        return !task.getNull() && !spacer && !project;
    }

    ProjectTitle title() {
        return title;
    }

    ScheduledProject project(ProjectTitle listed, List<Note> fileRemarks) {
        TaskAdapter adapter = new TaskAdapter(rows, primavera);
        List<ScheduledTask> tasks = rows.stream().map(adapter::adapt).toList();
        List<Note> remarks = new ArrayList<>(fileRemarks);
        ProjectProperties properties = file.getProjectProperties();
        LocalDate start = start(tasks);
        Map<String, Task> byId = new HashMap<>();
        IntStream.range(0, rows.size()).forEach(i -> byId.put(tasks.get(i).id(), rows.get(i)));
        ScheduledCalendars calendars = new CalendarFit(
                        start,
                        tasks,
                        task -> Optional.ofNullable(byId.get(task.id())).map(Task::getEffectiveCalendar),
                        Optional.ofNullable(file.getDefaultCalendar()))
                .fit(
                        switch (adapter.lagCalendar(file)) {
                            case PREDECESSOR -> ScheduledCalendars.Lags.PREDECESSOR;
                            case SUCCESSOR -> ScheduledCalendars.Lags.SUCCESSOR;
                            case PROJECT_DEFAULT, TWENTY_FOUR_HOUR -> ScheduledCalendars.Lags.SITE;
                        },
                        remarks);
        Optional<LocalDate> status =
                StatusDate.of(TaskDates.first(properties.getStatusDate()), primavera, start, tasks, remarks);
        remark(
                remarks,
                tasks,
                i -> tasks.get(i).role() == Role.EXTERNAL,
                "Tasks and subprojects of other files were left out",
                "If they use material, save the schedule with them in it.");
        remark(
                remarks,
                tasks,
                i -> tasks.get(i).role().active()
                        && !rows.get(i).getPredecessors().stream().allMatch(adapter::counts),
                "Links from rows that are left out, or from other projects, were dropped",
                "Those activities still keep the scheduler's Start.");
        remark(
                remarks,
                tasks,
                i -> primavera && tasks.get(i).unstartedWork() && new TaskDates(rows.get(i), true).levelled(),
                "Early dates were taken where levelling gives another start",
                "To plan on the levelled dates, export the project as XML.");
        remark(
                remarks,
                tasks,
                i -> tasks.get(i).underway()
                        && rows.get(i).getSuspendDate() != null
                        && rows.get(i).getResume() == null,
                "Work is suspended with no date to resume, and was taken to go on as scheduled",
                "If it stands longer, type its Resume date.");
        if (!file.getIgnoredErrors().isEmpty()) {
            remarks.add(new Note(
                    English.count(file.getIgnoredErrors().size(), "value") + " in the schedule could not be read.",
                    "Compare Activities and Holidays with the scheduler's print."));
        }
        Set<Task> imported = Collections.newSetFromMap(new IdentityHashMap<>());
        imported.addAll(rows);
        List<ScheduledTask.Assignment> unplaced = file.getTasks().stream()
                .filter(task -> !imported.contains(task))
                .flatMap(task -> new Assignments(primavera).of(task, new TaskDates(task, primavera)).stream())
                .toList();
        return new ScheduledProject(listed, primavera, calendars, status, tasks, unplaced, remarks);
    }

    /** The project's own, unless work begins before it, or so long after it that it was never set. */
    private LocalDate start(List<ScheduledTask> tasks) {
        Optional<LocalDate> first = tasks.stream()
                .filter(task -> task.role().planned())
                .flatMap(task -> task.dates().scheduled())
                .min(Comparator.naturalOrder());
        return TaskDates.first(file.getProjectProperties().getStartDate())
                .map(LocalDateTime::toLocalDate)
                .filter(own -> first.filter(day -> day.isBefore(own) || day.isAfter(own.plusYears(1)))
                        .isEmpty())
                .or(() -> first)
                .orElseThrow(() -> new Refusal(
                        "The schedule has no dates:", "schedule it in its own program, and export it again."));
    }

    private static void remark(
            List<Note> remarks, List<ScheduledTask> tasks, IntPredicate concerned, String what, String remedy) {
        List<String> ids = IntStream.range(0, tasks.size())
                .filter(concerned)
                .mapToObj(i -> tasks.get(i).id())
                .toList();
        if (!ids.isEmpty()) {
            remarks.add(new Note(what + ": " + English.some(ids, LISTED) + ".", remedy));
        }
    }
}
