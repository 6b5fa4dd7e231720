package dev.laydown.workbook.schedulefile;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.laydown.site.LinkType;
import dev.laydown.text.Words;
import dev.laydown.workbook.schedulefile.ScheduledTask.Role;
import dev.laydown.workbook.xlsx.reading.Value;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mpxj.ActivityType;
import org.mpxj.Duration;
import org.mpxj.Relation;
import org.mpxj.Resource;
import org.mpxj.ResourceAssignment;
import org.mpxj.ResourceType;
import org.mpxj.Task;
import org.mpxj.TimeUnit;

/** Turns MPXJ's tasks, links and assignments into ours. */
final class TaskAdapter {
    /** MPXJ gives a crew of one as 100. */
    private static final double PER_CENT = 100;

    private final boolean primavera;
    private final IdentityHashMap<Task, String> ids = new IdentityHashMap<>();
    private final IdentityHashMap<Resource, ScheduledResource> resources = new IdentityHashMap<>();
    private final Set<String> names = new HashSet<>();
    private final IdentityHashMap<Task, Role> roles = new IdentityHashMap<>();

    TaskAdapter(List<Task> tasks, boolean primavera) {
        this.primavera = primavera;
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
        ActivityType type = task.getActivityType();
        if (task.getExternalTask() || (task.getExternalProject() && !task.hasChildTasks())) {
            return Role.EXTERNAL;
        }
        if (!task.getActive()) {
            return Role.INACTIVE;
        }
        if (type == ActivityType.LEVEL_OF_EFFORT || type == ActivityType.WBS_SUMMARY || type == ActivityType.HAMMOCK) {
            return Role.LEVEL_OF_EFFORT;
        }
        if (task.hasChildTasks()) {
            return Role.SUMMARY;
        }
        return new TaskDates(task, primavera).milestone() ? Role.MILESTONE : Role.WORK;
    }

    ScheduledTask adapt(Task task) {
        TaskDates dates = new TaskDates(task, primavera);
        Role role = requireNonNull(roles.get(task));
        return new ScheduledTask(
                requireNonNull(ids.get(task)),
                tidy(task.getName()),
                role,
                ids.getOrDefault(task.getParentTask(), ""),
                role == Role.MILESTONE ? 0 : wholeDays(planned(task), task),
                wholeDays(task.getRemainingDuration(), task),
                dates.dates(),
                dates.constraints(),
                task.getPredecessors().stream()
                        .filter(this::counts)
                        .map(this::predecessor)
                        .distinct()
                        .toList(),
                task.getResourceAssignments().stream()
                        .flatMap(assignment -> assignment(assignment).stream())
                        .toList());
    }

    /** Whether both ends of the link are imported and active. */
    boolean counts(Relation link) {
        return Stream.of(link.getPredecessorTask(), link.getSuccessorTask())
                .allMatch(end -> roles.getOrDefault(end, Role.EXTERNAL).active());
    }

    private ScheduledTask.Predecessor predecessor(Relation link) {
        Task from = link.getPredecessorTask();
        LinkType type = switch (link.getType()) {
            case FINISH_START -> LinkType.FS;
            case START_START -> LinkType.SS;
            case FINISH_FINISH -> LinkType.FF;
            case START_FINISH -> LinkType.SF;
        };
        return new ScheduledTask.Predecessor(
                requireNonNull(ids.get(from)), type, (int) Math.round(days(link.getLag(), from)));
    }

    /** In P6, the Duration of work under way is the time gone and the time left. */
    private @Nullable Duration planned(Task task) {
        return primavera && task.getPlannedDuration() != null ? task.getPlannedDuration() : task.getDuration();
    }

    static int wholeDays(@Nullable Duration span, Task task) {
        return (int) Math.max(1, Math.ceil(days(span, task) - 1e-6));
    }

    /** In working days of the task's calendar. A percentage is one of the task's own duration. */
    private static double days(@Nullable Duration span, Task task) {
        if (span == null || span.getDuration() == 0) {
            return 0;
        }
        return switch (span.getUnits()) {
            case PERCENT, ELAPSED_PERCENT -> days(task.getDuration(), task) * span.getDuration() / PER_CENT;
            case ELAPSED_MINUTES, ELAPSED_HOURS, ELAPSED_DAYS, ELAPSED_WEEKS, ELAPSED_MONTHS, ELAPSED_YEARS ->
                convert(span, TimeUnit.ELAPSED_WEEKS, task)
                        * CalendarFit.week(task.getEffectiveCalendar()).size();
            default -> convert(span, TimeUnit.DAYS, task);
        };
    }

    private static double convert(Duration span, TimeUnit unit, Task task) {
        return span.convertUnits(
                        unit,
                        requireNonNullElse(
                                task.getEffectiveCalendar(),
                                task.getParentFile().getProjectProperties()))
                .getDuration();
    }

    /** MPXJ gives a material's quantity as hours of work, and P6's equipment as a cost. MS Project's costs are only money. */
    private Optional<ScheduledTask.Assignment> assignment(ResourceAssignment assignment) {
        Resource resource = assignment.getResource();
        if (resource == null
                || tidy(resource.getName()).isEmpty()
                || (!primavera && resource.getType() == ResourceType.COST)) {
            return Optional.empty();
        }
        boolean material = resource.getType() == ResourceType.MATERIAL;
        Optional<BigDecimal> amount = material
                ? Optional.ofNullable(assignment.getWork())
                        .flatMap(work -> positive(convert(work, TimeUnit.HOURS, assignment.getTask()), 6))
                : heads(assignment.getUnits());
        return amount.map(
                known -> new ScheduledTask.Assignment(resources.computeIfAbsent(resource, this::adapt), known));
    }

    /** Two resources may bear one name, and the marks that divide a list of crews cannot stand in one. */
    private ScheduledResource adapt(Resource resource) {
        boolean material = resource.getType() == ResourceType.MATERIAL;
        String plain = tidy(material ? resource.getName() : resource.getName().replaceAll("[:;,\\[\\]]", " "));
        String name = plain;
        for (int copy = 2; !names.add(material + Words.id(name)); copy++) {
            name = plain + " #" + copy;
        }
        return material
                ? new ScheduledResource(name, true, tidy(resource.getMaterialLabel()), Optional.empty())
                : new ScheduledResource(name, false, "", available(resource));
    }

    /** The least over time, so that the answer does not depend on today's date. */
    private static Optional<BigDecimal> available(Resource resource) {
        return resource.getAvailability().stream()
                .flatMap(period -> heads(period.getUnits()).stream())
                .min(Comparator.naturalOrder());
    }

    private static Optional<BigDecimal> heads(@Nullable Number units) {
        return units == null ? Optional.empty() : positive(units.doubleValue() / PER_CENT, 2);
    }

    private static Optional<BigDecimal> positive(double number, int decimals) {
        return Optional.of(BigDecimal.valueOf(number).setScale(decimals, RoundingMode.HALF_UP))
                .filter(rounded -> rounded.signum() > 0);
    }
}
