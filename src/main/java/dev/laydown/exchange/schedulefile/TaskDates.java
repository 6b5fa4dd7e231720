package dev.laydown.exchange.schedulefile;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mpxj.ActivityType;
import org.mpxj.ConstraintType;
import org.mpxj.LocalDateTimeRange;
import org.mpxj.ProjectCalendar;
import org.mpxj.Task;
import org.mpxj.TimeUnit;

/** Turns a task's instants into the dates on which it is worked. */
final class TaskDates {
    private static final Set<ConstraintType> FIXING = EnumSet.of(
            ConstraintType.START_ON,
            ConstraintType.FINISH_ON,
            ConstraintType.MUST_START_ON,
            ConstraintType.MUST_FINISH_ON);
    private static final int LONGEST_BREAK = 60;

    private final Task task;
    private final boolean primavera;
    private final Optional<ProjectCalendar> calendar;
    private final Optional<LocalDateTime> start;
    private final Optional<LocalDateTime> finish;
    private final boolean started;
    private final boolean finished;

    /** P6 keeps early dates apart from levelled ones, and the early ones are taken. MS Project's Start is the one that it shows. */
    TaskDates(Task task, boolean primavera) {
        this.task = task;
        this.primavera = primavera;
        // Elapsed time runs on whatever the calendar says.
        calendar =
                Optional.ofNullable(task.getEffectiveCalendar()).filter(unused -> !Lengths.elapsed(task.getDuration()));
        // Some programs record progress as a percentage alone.
        double done = primavera || task.getPercentageComplete() == null
                ? 0
                : task.getPercentageComplete().doubleValue();
        finished = first(task.getActualFinish()).isPresent() || done >= 100;
        started = finished || first(task.getActualStart()).isPresent() || done > 0;
        start = first(task.getActualStart(), primavera && !started ? task.getEarlyStart() : null, task.getStart());
        finish = first(task.getActualFinish(), primavera ? task.getEarlyFinish() : null, task.getFinish());
    }

    /** Schedulers write years such as 1899 and 9999 for "no date". */
    static Optional<LocalDateTime> first(@Nullable LocalDateTime... times) {
        return Arrays.stream(times)
                .filter(time -> time != null && time.getYear() > 1904 && time.getYear() < 2149)
                .findFirst();
    }

    /** MS Project's milestone flag is only a way to draw a task, which may well take time. Work of no duration takes its one day. */
    boolean milestone() {
        if (task.getActivityType() == ActivityType.START_MILESTONE
                || task.getActivityType() == ActivityType.FINISH_MILESTONE) {
            return true;
        }
        boolean instant = task.getDuration() == null
                ? start.equals(finish)
                : task.getDuration().getDuration() == 0 && !spansWork();
        return instant && (task.getMilestone() || start.isEmpty());
    }

    private boolean spansWork() {
        return start.isPresent()
                && finish.isPresent()
                && lastDay(finish.get()).isAfter(start.get().toLocalDate());
    }

    /** Whether resource levelling has put it on other days than its early ones. */
    boolean levelled() {
        return !started
                && !start.map(LocalDateTime::toLocalDate)
                        .equals(first(task.getStart()).map(LocalDateTime::toLocalDate));
    }

    ScheduledTask.Dates dates() {
        if (milestone()) {
            Optional<LocalDate> actual = first(task.getActualFinish(), task.getActualStart())
                    .or(() -> finish.filter(unused -> finished))
                    .map(LocalDateTime::toLocalDate);
            boolean starts = task.getActivityType() == ActivityType.START_MILESTONE;
            Optional<LocalDateTime> time = starts ? start.or(() -> finish) : finish.or(() -> start);
            Optional<LocalDate> day = actual.or(() -> time.map(LocalDateTime::toLocalDate));
            return actual.isEmpty() && (starts || time.filter(this::beforeWork).isPresent())
                    ? new ScheduledTask.Dates(day, Optional.empty(), actual, actual, Optional.empty())
                    : new ScheduledTask.Dates(Optional.empty(), day, actual, actual, Optional.empty());
        }
        Optional<LocalDate> from = start.map(LocalDateTime::toLocalDate);
        Optional<LocalDate> to = finish.map(time -> notBefore(from, finishDay(time)));
        return new ScheduledTask.Dates(
                from,
                to,
                from.filter(unused -> started),
                to.filter(unused -> finished),
                resume().filter(unused -> started && !finished).map(this::firstDay));
    }

    /** MS Project also resumes where its progress bar ends, which for work that is ahead is no pause. */
    private Optional<LocalDateTime> resume() {
        if (primavera) {
            return first(task.getRemainingEarlyStart(), task.getResume());
        }
        return first(task.getResume())
                .filter(resume -> first(task.getStop())
                        .map(stop -> worksBetween(stop, resume))
                        .orElse(true));
    }

    private boolean worksBetween(LocalDateTime from, LocalDateTime to) {
        return from.isBefore(to)
                && calendar.map(own -> own.getWork(from, to, TimeUnit.HOURS).getDuration() > 0)
                        .orElse(true);
    }

    /** The days in the gaps of a split task, or in a suspension. */
    Set<LocalDate> idle() {
        List<LocalDateTimeRange> parts = requireNonNullElse(
                primavera || task.getResourceAssignments().isEmpty() ? null : task.getSplits(), List.of());
        Set<LocalDate> idle = new HashSet<>();
        // MPXJ lists work and gaps by turns.
        for (int k = 2; k < parts.size(); k += 2) {
            addGap(idle, parts.get(k - 2).getEnd(), parts.get(k).getStart());
        }
        addGap(idle, task.getSuspendDate(), task.getResume());
        return idle;
    }

    private void addGap(Set<LocalDate> idle, @Nullable LocalDateTime stop, @Nullable LocalDateTime resume) {
        first(stop)
                .map(this::lastDay)
                .ifPresent(last -> first(resume)
                        .map(this::firstDay)
                        .filter(last::isBefore)
                        .ifPresent(next -> last.plusDays(1).datesUntil(next).forEach(idle::add)));
    }

    /** What goes on as the day's work ends is first worked on the day after. */
    LocalDate firstDay(LocalDateTime time) {
        LocalDate day = time.toLocalDate();
        return worksBetween(time, day.plusDays(1).atStartOfDay()) || beforeWork(time) ? day : day.plusDays(1);
    }

    /** When work begins on the day of its start. */
    LocalTime dayStarts() {
        return start.flatMap(time -> calendar.map(own -> own.getStartTime(time.toLocalDate())))
                .orElse(LocalTime.of(8, 0));
    }

    /** The deadline is the late finish, or an earlier date that the scheduler set; never earlier than the task's own finish. */
    ScheduledTask.Constraints constraints() {
        ScheduledTask.Dates dates = dates();
        Optional<LocalDate> close = dates.finish().or(() -> dates.start().map(day -> day.minusDays(1)));
        Optional<LocalDate> deadline = Stream.of(
                        first(task.getLateFinish(), task.getRemainingLateFinish()),
                        first(task.getDeadline()),
                        constraint(ConstraintType.FINISH_NO_LATER_THAN))
                .flatMap(Optional::stream)
                .min(Comparator.naturalOrder())
                .map(time -> notBefore(close, lastDay(time)))
                .filter(unused -> dates.actualFinish().isEmpty());
        Optional<LocalDate> notBefore = constraint(ConstraintType.START_NO_EARLIER_THAN)
                .map(LocalDateTime::toLocalDate)
                .filter(day -> dates.scheduled().noneMatch(day::isAfter));
        boolean fixed = FIXING.contains(task.getConstraintType()) || FIXING.contains(task.getSecondaryConstraintType());
        return dates.actualStart().isPresent()
                ? new ScheduledTask.Constraints(Optional.empty(), deadline, false)
                : new ScheduledTask.Constraints(notBefore, deadline, fixed);
    }

    private Optional<LocalDateTime> constraint(ConstraintType type) {
        return first(
                task.getConstraintType() == type ? task.getConstraintDate() : null,
                task.getSecondaryConstraintType() == type ? task.getSecondaryConstraintDate() : null);
    }

    private static LocalDate notBefore(Optional<LocalDate> floor, LocalDate day) {
        return floor.filter(day::isBefore).orElse(day);
    }

    /** The date that the scheduler shows. Midnight closes the day before, unless it stands for a date with no time. */
    LocalDate finishDay(LocalDateTime end) {
        if (!end.toLocalTime().equals(LocalTime.MIDNIGHT)) {
            return end.toLocalDate();
        }
        boolean needsTheDay = start.filter(from -> from.toLocalTime().equals(LocalTime.MIDNIGHT) && from.isBefore(end))
                .map(from -> from.toLocalDate()
                        .datesUntil(end.toLocalDate())
                        .filter(day ->
                                calendar.map(own -> own.isWorkingDate(day)).orElse(true))
                        .count())
                .filter(before -> before < Lengths.wholeDays(task.getDuration(), task))
                .isPresent();
        return needsTheDay ? end.toLocalDate() : lastDay(end);
    }

    /** What ends at midnight, or as the day's work begins, was last worked on the working day before. */
    private LocalDate lastDay(LocalDateTime end) {
        LocalDate day = end.toLocalDate();
        if (!beforeWork(end)) {
            return day;
        }
        return Stream.iterate(day.minusDays(1), earlier -> earlier.minusDays(1))
                .limit(LONGEST_BREAK)
                .filter(earlier ->
                        calendar.filter(own -> own.isWorkingDate(earlier)).isPresent())
                .findFirst()
                .orElse(day.minusDays(1));
    }

    private boolean beforeWork(LocalDateTime time) {
        return !time.toLocalTime()
                .isAfter(calendar.map(own -> own.getStartTime(time.toLocalDate()))
                        .orElse(LocalTime.MIDNIGHT));
    }
}
