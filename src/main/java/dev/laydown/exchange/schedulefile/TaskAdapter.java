package dev.laydown.exchange.schedulefile;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.laydown.exchange.schedulefile.ScheduledTask.Role;
import dev.laydown.model.LinkType;
import dev.laydown.text.Words;
import dev.laydown.xlsx.reading.Value;
import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mpxj.ActivityType;
import org.mpxj.ConstraintType;
import org.mpxj.Duration;
import org.mpxj.ProjectCalendar;
import org.mpxj.ProjectFile;
import org.mpxj.Relation;
import org.mpxj.RelationshipLagCalendar;
import org.mpxj.Task;
import org.mpxj.TaskMode;
import org.mpxj.TimeUnit;

/** Turns MPXJ's tasks and links into ours. */
final class TaskAdapter {

    private final boolean primavera;
    private final IdentityHashMap<Task, String> ids = new IdentityHashMap<>();
    private final Assignments assignments;
    private final IdentityHashMap<Task, Role> roles = new IdentityHashMap<>();

    TaskAdapter(List<Task> tasks, boolean primavera) {
        this.primavera = primavera;
        assignments = new Assignments(primavera);
        Set<String> taken = new HashSet<>();
        for (Task task : tasks) {
            // MS Project's row number changes when a task is inserted, and its Unique ID does not.
            String code = primavera ? tidy(task.getActivityID()).replaceAll("[,;]", "_") : "";
            String id = code.isEmpty() ? String.valueOf(task.getUniqueID()) : code;
            while (!taken.add(Words.id(id))) {
                id += "_" + task.getUniqueID();
            }
            ids.put(task, id);
            roles.put(task, role(task));
        }
    }

    /** As a cell would give it back. */
    static String tidy(@Nullable String text) {
        return Value.of(requireNonNullElse(text, "").replaceAll("\\p{Cntrl}", " "))
                .text();
    }

    private Role role(Task task) {
        if (task.getExternalTask() || (task.getExternalProject() && !task.hasChildTasks())) {
            return Role.EXTERNAL;
        }
        if (!task.getActive()) {
            return Role.INACTIVE;
        }
        if (spansOthers(task)) {
            // Its material is used over its dates, so it stands there as work that is fixed and has no links.
            return assignments.of(task, new TaskDates(task, primavera)).stream()
                            .anyMatch(use -> use.resource().material())
                    ? Role.WORK
                    : Role.LEVEL_OF_EFFORT;
        }
        if (task.hasChildTasks()) {
            return Role.SUMMARY;
        }
        return new TaskDates(task, primavera).milestone() ? Role.MILESTONE : Role.WORK;
    }

    /** Whether it only lasts as long as other work does. */
    private static boolean spansOthers(Task task) {
        ActivityType type = task.getActivityType();
        return type == ActivityType.LEVEL_OF_EFFORT || type == ActivityType.WBS_SUMMARY || type == ActivityType.HAMMOCK;
    }

    ScheduledTask adapt(Task task) {
        TaskDates dates = new TaskDates(task, primavera);
        Role role = requireNonNull(roles.get(task));
        return new ScheduledTask(
                requireNonNull(ids.get(task)),
                tidy(task.getName()),
                role,
                ids.getOrDefault(task.getParentTask(), ""),
                location(task),
                origin(task, dates),
                role == Role.WORK && Lengths.elapsed(task.getDuration()),
                role == Role.WORK ? dates.idle() : Set.of(),
                role == Role.MILESTONE ? 0 : Lengths.wholeDays(planned(task), task),
                Lengths.wholeDays(task.getRemainingDuration(), task),
                dates.dates(),
                spansOthers(task)
                        ? new ScheduledTask.Constraints(Optional.empty(), Optional.empty(), true)
                        : dates.constraints(),
                task.getPredecessors().stream()
                        .filter(this::counts)
                        .map(this::predecessor)
                        .distinct()
                        .toList(),
                assignments.of(task, dates));
    }

    /** Whether both ends of the link are imported, and take links. The reader runs a link on through an inactive task. */
    boolean counts(Relation link) {
        return Stream.of(link.getPredecessorTask(), link.getSuccessorTask())
                .map(end -> spansOthers(end) ? Role.LEVEL_OF_EFFORT : roles.getOrDefault(end, Role.EXTERNAL))
                .allMatch(role -> role.active() || role == Role.INACTIVE);
    }

    private ScheduledTask.Predecessor predecessor(Relation link) {
        Task from = link.getPredecessorTask();
        LinkType type = switch (link.getType()) {
            case FINISH_START -> LinkType.FS;
            case START_START -> LinkType.SS;
            case FINISH_FINISH -> LinkType.FF;
            case START_FINISH -> LinkType.SF;
        };
        Duration lag = link.getLag();
        Optional<ProjectCalendar> calendar = Optional.ofNullable(
                switch (lagCalendar(from.getParentFile())) {
                    case PREDECESSOR -> from.getEffectiveCalendar();
                    case SUCCESSOR -> link.getSuccessorTask().getEffectiveCalendar();
                    case PROJECT_DEFAULT -> from.getParentFile().getDefaultCalendar();
                    case TWENTY_FOUR_HOUR -> null;
                });
        if (lag != null && lagCalendar(from.getParentFile()) == RelationshipLagCalendar.TWENTY_FOUR_HOUR) {
            lag = Duration.getInstance(Lengths.hours(lag, from), TimeUnit.ELAPSED_HOURS);
        }
        double days = Lengths.days(lag, from, calendar.orElse(null));
        // No setting names the project's default calendar, so a lag on a seven-day one is written as elapsed.
        boolean elapsed = Lengths.elapsed(lag)
                || (lagCalendar(from.getParentFile()) == RelationshipLagCalendar.PROJECT_DEFAULT
                        && calendar.filter(known -> CalendarFit.week(known).size() == DayOfWeek.values().length)
                                .isPresent());
        return new ScheduledTask.Predecessor(
                requireNonNull(ids.get(from)), type, elapsed ? Lengths.roundUp(days) : (int) Math.round(days), elapsed);
    }

    /** MS Project has no choice of it. */
    RelationshipLagCalendar lagCalendar(ProjectFile file) {
        return primavera ? file.getProjectProperties().getRelationshipLagCalendar() : RelationshipLagCalendar.SUCCESSOR;
    }

    /** In P6, the Duration of work under way is the time gone and the time left. */
    private @Nullable Duration planned(Task task) {
        return primavera && task.getPlannedDuration() != null ? task.getPlannedDuration() : task.getDuration();
    }

    /** The project's own row, or its node of the WBS, says nothing of where work is. */
    private static List<String> location(Task task) {
        String project = tidy(task.getParentFile().getProjectProperties().getName());
        Deque<String> names = new ArrayDeque<>();
        for (Task above = task.getParentTask(); above != null; above = above.getParentTask()) {
            String name = tidy(above.getName());
            boolean whole = above.getParentTask() == null
                    && (name.equals(project) || Integer.valueOf(0).equals(above.getUniqueID()));
            if (!whole && !name.isEmpty()) {
                names.addFirst(name);
            }
        }
        return List.copyOf(names);
    }

    private Origin origin(Task task, TaskDates dates) {
        return new Origin(
                primavera ? requireNonNullElse(task.getActivityID(), "") : String.valueOf(task.getUniqueID()),
                constraint(task.getConstraintType(), task.getConstraintDate()),
                constraint(task.getSecondaryConstraintType(), task.getSecondaryConstraintDate()),
                hindrance(task),
                dates.dayStarts());
    }

    private static Origin.Hindrance hindrance(Task task) {
        if (task.getTaskMode() == TaskMode.MANUALLY_SCHEDULED) {
            return Origin.Hindrance.MANUAL;
        }
        if (task.getExpectedFinish() != null) {
            return Origin.Hindrance.EXPECTED_FINISH;
        }
        return task.getLevelingDelay() != null && task.getLevelingDelay().getDuration() != 0
                ? Origin.Hindrance.LEVELING_DELAY
                : Origin.Hindrance.NONE;
    }

    private static Optional<Origin.Constraint> constraint(@Nullable ConstraintType type, @Nullable LocalDateTime date) {
        return Optional.ofNullable(type)
                .filter(known -> known != ConstraintType.AS_SOON_AS_POSSIBLE)
                .map(known -> new Origin.Constraint(Origin.Type.valueOf(known.name()), TaskDates.first(date)));
    }
}
