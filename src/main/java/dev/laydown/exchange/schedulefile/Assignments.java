package dev.laydown.exchange.schedulefile;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mpxj.Duration;
import org.mpxj.Resource;
import org.mpxj.ResourceAssignment;
import org.mpxj.ResourceType;
import org.mpxj.Task;

/** Turns MPXJ's resources and assignments into ours. */
final class Assignments {
    /** MPXJ gives a crew of one as 100. */
    private static final double PER_CENT = 100;

    private static final int DECIMALS = 6;

    private final boolean primavera;
    private final IdentityHashMap<Resource, ScheduledResource> resources = new IdentityHashMap<>();

    Assignments(boolean primavera) {
        this.primavera = primavera;
    }

    List<ScheduledTask.Assignment> of(Task task, TaskDates dates) {
        return task.getResourceAssignments().stream()
                .flatMap(assignment -> adapt(assignment, task, dates).stream())
                .toList();
    }

    /** MPXJ gives a material's quantity as hours of work, and P6's equipment as a cost. MS Project's costs are only money. */
    private Optional<ScheduledTask.Assignment> adapt(ResourceAssignment assignment, Task task, TaskDates dates) {
        Resource resource = assignment.getResource();
        if (resource == null
                || TaskAdapter.tidy(resource.getName()).isEmpty()
                || (!primavera && resource.getType() == ResourceType.COST)) {
            return Optional.empty();
        }
        boolean material = resource.getType() == ResourceType.MATERIAL;
        // With nothing used and nothing left, P6 has only the budget to go by.
        Optional<BigDecimal> amount = !material
                ? heads(assignment.getUnits())
                : quantity(assignment.getWork(), task)
                        .filter(all -> all.signum() > 0)
                        .or(() -> quantity(assignment.getPlannedWork(), task));
        // Nothing left and nothing used is a file that does not track the quantity.
        boolean used = quantity(assignment.getActualWork(), task)
                .filter(done -> done.signum() > 0)
                .isPresent();
        Optional<BigDecimal> left =
                quantity(assignment.getRemainingWork(), task).filter(rest -> material && (used || rest.signum() > 0));
        // P6 levels an assignment's dates, and the task's early ones are taken.
        boolean dated = !primavera || !dates.levelled();
        Optional<LocalDate> from = TaskDates.first(
                        primavera ? assignment.getRemainingEarlyStart() : assignment.getStart())
                .filter(unused -> dated)
                .map(dates::firstDay);
        Optional<LocalDate> to = TaskDates.first(
                        primavera ? assignment.getRemainingEarlyFinish() : assignment.getFinish())
                .filter(unused -> dated)
                .map(dates::finishDay);
        return amount.filter(known -> known.signum() > 0)
                .map(known -> new ScheduledTask.Assignment(
                        resources.computeIfAbsent(resource, this::adapt), known, left, from, to));
    }

    private ScheduledResource adapt(Resource resource) {
        boolean material = resource.getType() == ResourceType.MATERIAL;
        return new ScheduledResource(
                String.valueOf(resource.getUniqueID()),
                primavera ? TaskAdapter.tidy(resource.getResourceID()) : "",
                // The marks that divide a list of crews cannot stand in a name.
                TaskAdapter.tidy(
                        material ? resource.getName() : resource.getName().replaceAll("[:;,\\[\\]]", " ")),
                material,
                material ? TaskAdapter.tidy(resource.getMaterialLabel()) : "",
                material ? Optional.empty() : available(resource));
    }

    /** The least while the crew still has work to do. Limits that have run out, or that come after its work, do not count. */
    private Optional<BigDecimal> available(Resource resource) {
        LocalDateTime status = TaskDates.first(
                        resource.getParentFile().getProjectProperties().getStatusDate())
                .orElse(LocalDateTime.MIN);
        List<Task> open = resource.getTaskAssignments().stream()
                .map(ResourceAssignment::getTask)
                .filter(task -> task != null && task.getActualFinish() == null)
                .toList();
        LocalDateTime from = open.stream()
                .flatMap(task -> TaskDates.first(task.getStart()).stream())
                .min(Comparator.naturalOrder())
                .filter(status::isBefore)
                .orElse(status);
        LocalDateTime to = open.stream()
                .flatMap(task -> TaskDates.first(task.getFinish()).stream())
                .max(Comparator.naturalOrder())
                .filter(from::isBefore)
                .orElse(LocalDateTime.MAX);
        return resource.getAvailability().stream()
                .filter(period -> TaskDates.first(period.getRange().getEnd())
                                .map(from::isBefore)
                                .orElse(true)
                        && TaskDates.first(period.getRange().getStart())
                                .map(to::isAfter)
                                .orElse(true))
                .flatMap(period -> heads(period.getUnits()).stream())
                .filter(heads -> heads.signum() > 0)
                .min(Comparator.naturalOrder());
    }

    private static Optional<BigDecimal> quantity(@Nullable Duration work, Task task) {
        return Optional.ofNullable(work).map(known -> rounded(Math.max(0, Lengths.hours(known, task)), DECIMALS));
    }

    private static Optional<BigDecimal> heads(@Nullable Number units) {
        return Optional.ofNullable(units).map(known -> rounded(known.doubleValue() / PER_CENT, 2));
    }

    private static BigDecimal rounded(double number, int decimals) {
        return BigDecimal.valueOf(number).setScale(decimals, RoundingMode.HALF_UP);
    }
}
