package dev.laydown.exchange.refresh;

import dev.laydown.exchange.schedulefile.ScheduledProject;
import dev.laydown.exchange.schedulefile.ScheduledTask;
import dev.laydown.model.Limits;
import dev.laydown.model.WorkCalendar;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A task's days still to work, in its own calendar, and what falls on each. */
final class TaskDays {
    private static final int DECIMALS = 6;

    private final ScheduledProject project;
    private final ScheduledTask task;
    private final ScheduledTask.Dates dates;
    private final WorkCalendar calendar;
    private final Optional<LocalDate> status;

    /** {@code status} is the workbook's Status date, which may be later than the schedule's. */
    TaskDays(ScheduledProject project, ScheduledTask task, Optional<LocalDate> status) {
        this.project = project;
        this.task = task;
        this.status = status;
        dates = task.dates();
        calendar = project.calendars().of(task);
    }

    /** Of work under way that does not go on with its next working day. */
    Optional<LocalDate> resume() {
        return status.flatMap(
                today -> dates.resume().filter(day -> calendar.dayOnOrAfter(day) > calendar.dayOnOrBefore(today) + 1));
    }

    /** P6 moves the finish of late work. MS Project leaves it, and only its remaining duration says what is left. */
    Optional<Integer> remaining() {
        return status.filter(unused -> task.underway())
                .map(today -> dates.finish()
                        .filter(finish -> finish.isAfter(project.status().orElse(today)))
                        .map(finish -> days(resume().orElse(today.plusDays(1)), finish))
                        .filter(left ->
                                project.primavera() || left >= task.daysLeft() || !status.equals(project.status()))
                        .orElse(task.daysLeft()));
    }

    /** Work under way keeps its planned duration. Where its days are listed, what is used needs one before those left. */
    int duration() {
        if (task.role() == ScheduledTask.Role.MILESTONE) {
            return 0;
        }
        return remaining()
                .map(left -> Math.max(left + (anyUneven() ? 1 : 0), task.days()))
                .orElseGet(this::span);
    }

    private int span() {
        return dates.start()
                .flatMap(start -> dates.finish().map(finish -> days(start, finish)))
                .orElse(task.days());
    }

    private int days(LocalDate first, LocalDate last) {
        return Math.max(1, calendar.dayOnOrBefore(last) - calendar.dayOnOrAfter(first) + 1);
    }

    private boolean anyUneven() {
        return task.assignments().stream().anyMatch(use -> use.resource().material() && uneven(use));
    }

    /** What the scheduler has left of these assignments. It is of no use once a later Status date has been typed. */
    Optional<BigDecimal> left(List<ScheduledTask.Assignment> uses) {
        return task.underway()
                        && status.isPresent()
                        && status.equals(project.status())
                        && uses.stream().allMatch(use -> use.left().isPresent())
                ? uses.stream().flatMap(use -> use.left().stream()).reduce(BigDecimal::add)
                : Optional.empty();
    }

    /** The quantity of each day of the duration; or nothing, where an even spread is right. */
    List<BigDecimal> daily(List<ScheduledTask.Assignment> uses) {
        boolean known =
                task.underway() ? left(uses).isPresent() : dates.actualFinish().isEmpty();
        if (!known || uses.stream().noneMatch(this::uneven)) {
            return List.of();
        }
        BigDecimal[] daily = new BigDecimal[duration()];
        Arrays.fill(daily, BigDecimal.ZERO);
        int gone = daily.length - toWork();
        for (ScheduledTask.Assignment use : uses) {
            BigDecimal left = task.underway() ? use.left().orElseThrow().min(use.amount()) : use.amount();
            spread(use.amount().subtract(left), IntStream.range(0, gone), daily);
            spread(left, days(use).map(day -> gone + day), daily);
        }
        return List.of(daily);
    }

    /** By running totals, so that the rounded days add up exactly. */
    private static void spread(BigDecimal quantity, IntStream over, BigDecimal[] daily) {
        int[] days = over.toArray();
        BigDecimal before = BigDecimal.ZERO;
        for (int k = 0; k < days.length; k++) {
            BigDecimal soFar = quantity.multiply(BigDecimal.valueOf(k + 1L))
                    .divide(BigDecimal.valueOf(days.length), DECIMALS, RoundingMode.CEILING);
            daily[days[k]] = daily[days[k]].add(soFar.subtract(before));
            before = soFar;
        }
    }

    private int toWork() {
        return remaining().orElseGet(this::span);
    }

    private boolean uneven(ScheduledTask.Assignment use) {
        return days(use).count() < toWork();
    }

    /** The days still to work, from 0, that lie within the assignment's dates. They count back from the finish, which late work leaves behind. */
    private IntStream days(ScheduledTask.Assignment use) {
        int count = toWork();
        Optional<LocalDate> from =
                use.from().filter(day -> dates.start().filter(day::isAfter).isPresent());
        Optional<LocalDate> to =
                use.to().filter(day -> dates.finish().filter(day::isBefore).isPresent());
        if (dates.finish().isEmpty()
                || count > Limits.DAYS
                || (from.isEmpty() && to.isEmpty() && task.idle().isEmpty())) {
            return IntStream.range(0, count);
        }
        int first = calendar.dayOnOrBefore(dates.finish().orElseThrow()) - count + 1;
        int[] within = IntStream.range(0, count)
                .filter(nth -> {
                    LocalDate date = calendar.date(first + nth);
                    return !task.idle().contains(date)
                            && from.filter(date::isBefore).isEmpty()
                            && to.filter(date::isAfter).isEmpty();
                })
                .toArray();
        // Dates that miss the task altogether are stale.
        return within.length == 0 ? IntStream.range(0, count) : Arrays.stream(within);
    }
}
