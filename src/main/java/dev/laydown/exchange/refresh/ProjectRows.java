package dev.laydown.exchange.refresh;

import static java.util.stream.Collectors.joining;

import dev.laydown.exchange.schedulefile.ScheduledProject;
import dev.laydown.exchange.schedulefile.ScheduledResource;
import dev.laydown.exchange.schedulefile.ScheduledTask;
import dev.laydown.exchange.schedulefile.ScheduledTask.Assignment;
import dev.laydown.exchange.schedulefile.ScheduledTask.Role;
import dev.laydown.model.LinkType;
import dev.laydown.workbook.edit.TypedRow;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.TableKind;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** A project as the rows that a user would type for it. */
final class ProjectRows {
    static final String YES = "Yes";
    static final String NO = "No";

    private final ScheduledProject project;
    private final ResourceNames names;

    ProjectRows(ScheduledProject project, ResourceNames names) {
        this.project = project;
        this.names = names;
    }

    /** {@code status} is the workbook's Status date, from which remaining days are counted. */
    List<TypedRow> activities(Optional<LocalDate> status, MoreLinks more) {
        return project.tasks().stream()
                .filter(task -> task.role() != Role.EXTERNAL)
                .map(task -> activity(task, status, more))
                .toList();
    }

    private TypedRow activity(ScheduledTask task, Optional<LocalDate> status, MoreLinks more) {
        TaskDays days = new TaskDays(project, task, status);
        ScheduledTask.Dates dates = task.dates();
        TypedRow row = TypedRow.of(TableKind.ACTIVITIES)
                .with(Field.ID, task.id())
                .with(Field.NAME, task.name())
                .with(Field.DURATION, days.duration() + (task.elapsed() ? "ed" : ""))
                .with(
                        Field.PREDECESSORS,
                        more.fit(
                                task.id(),
                                task.predecessors().stream()
                                        .map(ProjectRows::link)
                                        .toList()))
                .with(Field.PARENT, task.parent())
                .with(Field.SUMMARY, task.role() == Role.SUMMARY ? YES : "")
                .with(Field.ACTIVE, task.role().active() ? "" : NO);
        // A summary's dates and progress only repeat those of its members.
        return !task.role().planned()
                ? row
                : row.with(Field.START, dates.start())
                        .with(Field.FINISH, dates.finish())
                        .with(Field.CALENDAR, project.calendars().nameOf(task))
                        .with(
                                Field.LOCATION,
                                task.location().stream()
                                        .map(name ->
                                                name.replaceAll(" ?[,;] ?", " ").strip())
                                        .distinct()
                                        .collect(joining(", ")))
                        .with(Field.RESUME, days.resume())
                        .with(Field.NOT_BEFORE, task.constraints().notBefore())
                        .with(Field.FIXED, task.constraints().fixed() ? YES : "")
                        .with(Field.DEADLINE, task.constraints().deadline())
                        .with(Field.ACTUAL_START, dates.actualStart().map(day -> notAfter(status, day)))
                        .with(Field.ACTUAL_FINISH, dates.actualFinish().map(day -> notAfter(status, day)))
                        .with(
                                Field.REMAINING,
                                days.remaining().map(String::valueOf).orElse(""))
                        .with(
                                Field.CREWS,
                                amounts(task, false).entrySet().stream()
                                        .map(need -> names.of(need.getKey()) + ": " + plain(need.getValue()))
                                        .collect(joining("; ")));
    }

    private static LocalDate notAfter(Optional<LocalDate> status, LocalDate day) {
        return status.filter(day::isAfter).orElse(day);
    }

    private static String link(ScheduledTask.Predecessor link) {
        String lag = link.lag() == 0 ? "" : String.format(Locale.ROOT, "%+d%s", link.lag(), link.elapsed() ? "ed" : "");
        return link.id() + (link.type() == LinkType.FS && lag.isEmpty() ? "" : " " + link.type() + lag);
    }

    private static String plain(BigDecimal number) {
        return number.round(new MathContext(15)).stripTrailingZeros().toPlainString();
    }

    /** Of materials or of crews. A quantity on a milestone or a summary is taken too, so that the reader asks whose it is. */
    private static Map<ScheduledResource, BigDecimal> amounts(ScheduledTask task, boolean materials) {
        Map<ScheduledResource, BigDecimal> amounts = new LinkedHashMap<>();
        for (Assignment assignment : task.assignments()) {
            if (assignment.resource().material() == materials
                    && (materials ? task.role().active() : task.role() == Role.WORK)) {
                amounts.merge(assignment.resource(), assignment.amount(), BigDecimal::add);
            }
        }
        return amounts;
    }

    List<TypedRow> materials() {
        return project.tasks().stream()
                .flatMap(task -> amounts(task, true).keySet().stream())
                .distinct()
                .map(material -> TypedRow.of(TableKind.MATERIALS)
                        .with(Field.MATERIAL, names.of(material))
                        .with(Field.UNIT, material.unit()))
                .toList();
    }

    /** A limit that one activity alone exceeds was never set, and is left blank. */
    List<TypedRow> crews() {
        Map<ScheduledResource, BigDecimal> largest = new LinkedHashMap<>();
        project.tasks()
                .forEach(task ->
                        amounts(task, false).forEach((crew, need) -> largest.merge(crew, need, BigDecimal::max)));
        return largest.entrySet().stream()
                .map(crew -> TypedRow.of(TableKind.CREWS)
                        .with(Field.CREW, names.of(crew.getKey()))
                        .with(
                                Field.AVAILABLE,
                                crew.getKey()
                                        .available()
                                        .filter(most -> most.compareTo(crew.getValue()) >= 0)
                                        .map(ProjectRows::plain)
                                        .orElse("")))
                .toList();
    }

    List<TypedRow> quantities(Optional<LocalDate> status) {
        List<TypedRow> rows = new ArrayList<>();
        for (ScheduledTask task : project.tasks()) {
            amounts(task, true).forEach((material, total) -> {
                TaskDays days = new TaskDays(project, task, status);
                List<Assignment> uses = task.assignments().stream()
                        .filter(use -> use.resource().equals(material))
                        .toList();
                rows.add(TypedRow.of(TableKind.QUANTITIES)
                        .with(Field.ACTIVITY, task.id())
                        .with(Field.MATERIAL, names.of(material))
                        .with(Field.TOTAL, plain(total))
                        .with(Field.DAILY, list(days.daily(uses)))
                        .with(
                                Field.QUANTITY_LEFT,
                                days.left(uses).map(ProjectRows::plain).orElse("")));
            });
        }
        return rows;
    }

    /** Such as {50; 50}, without the empty days at its end. 1.125 gets a fourth decimal, as it could be read as 1125. */
    private static String list(List<BigDecimal> daily) {
        int used = daily.size();
        while (used > 0 && daily.get(used - 1).signum() == 0) {
            used--;
        }
        String text = daily.stream()
                .limit(used)
                .map(day -> plain(day).replaceFirst("\\.\\d{3}$", "$0\\0"))
                .collect(joining("; ", "{", "}"));
        return used == 0 || text.length() > MoreLinks.CELL ? "" : text;
    }

    /** Such as "40 t of Rebar", for the quantities that stand on the project's own row. */
    List<String> unplacedQuantities() {
        return project.unplaced().stream()
                .filter(use -> use.resource().material())
                .map(use -> (plain(use.amount()) + " " + use.resource().unit()).strip() + " of "
                        + use.resource().name())
                .toList();
    }
}
