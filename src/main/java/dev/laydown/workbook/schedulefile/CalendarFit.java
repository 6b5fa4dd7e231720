package dev.laydown.workbook.schedulefile;

import dev.laydown.site.Labels;
import dev.laydown.site.Note;
import dev.laydown.site.WorkCalendar;
import dev.laydown.text.English;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mpxj.ProjectCalendar;

/**
 * Makes the site's one calendar. It is the one that most activities use, but the scheduler's dates are the truth: a day
 * on which work starts or finishes is a working day.
 */
final class CalendarFit {
    /** So few activities on a weekday off lose their dates, which is better than a list of every Sunday. */
    private static final double STRAYS = 0.01;
    /** Holidays are listed from so many days before the start to as many after the finish, for early orders and slips. */
    private static final int MARGIN = 180;

    private static final int MOST_YEARS = 30;

    private CalendarFit() {}

    /** A calendar without working hours is never trusted. */
    static Set<DayOfWeek> week(@Nullable ProjectCalendar calendar) {
        return hasHours(calendar)
                ? weekdays(calendar).collect(Collectors.toCollection(() -> EnumSet.noneOf(DayOfWeek.class)))
                : EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY);
    }

    private static boolean hasHours(@Nullable ProjectCalendar calendar) {
        return weekdays(calendar).findAny().isPresent();
    }

    private static Stream<DayOfWeek> weekdays(@Nullable ProjectCalendar calendar) {
        return Arrays.stream(DayOfWeek.values())
                .filter(day -> calendar != null
                        && calendar.getHours(day) != null
                        && !calendar.getHours(day).isEmpty());
    }

    static WorkCalendar fit(
            @Nullable ProjectCalendar main, LocalDate start, List<ScheduledTask> tasks, List<Note> remarks) {
        Set<DayOfWeek> usual = week(main);
        boolean trusted = hasHours(main);
        if (!trusted) {
            remarks.add(new Note(
                    "The schedule's calendar has no working hours, so Monday to Friday was taken.",
                    "Check Working days and Holidays on Site Conditions."));
        }
        Predicate<LocalDate> open =
                date -> (main != null && trusted) ? main.isWorkingDate(date) : usual.contains(date.getDayOfWeek());
        List<ScheduledTask> work =
                tasks.stream().filter(ScheduledTask::unstartedWork).toList();
        NavigableSet<LocalDate> worked =
                work.stream().flatMap(task -> task.dates().scheduled()).collect(Collectors.toCollection(TreeSet::new));
        long strays = work.stream()
                .filter(task -> task.dates().scheduled().anyMatch(date -> !usual.contains(date.getDayOfWeek())))
                .count();
        Set<DayOfWeek> week = EnumSet.copyOf(usual);
        if (strays > STRAYS * work.size()) {
            worked.forEach(date -> week.add(date.getDayOfWeek()));
            remarks.add(new Note(
                    English.count(strays, "activity")
                            + " of the schedule start or finish outside its usual week, so the week was widened, and its other days off are listed under Holidays.",
                    "Check them on Site Conditions."));
        }
        List<String> opened = worked.stream()
                .filter(date -> week.contains(date.getDayOfWeek()) && !open.test(date))
                .map(Labels::date)
                .toList();
        if (!opened.isEmpty()) {
            remarks.add(new Note(
                    "Work starts or finishes on " + English.count(opened.size(), "day")
                            + " that the schedule's calendar has off, now taken as worked: " + English.some(opened, 12)
                            + ".",
                    "If the site is shut then, add them to Holidays."));
        }
        LocalDate last = tasks.stream()
                .flatMap(task -> task.dates().scheduled())
                .filter(date -> date.isAfter(start) && date.isBefore(start.plusYears(MOST_YEARS)))
                .max(Comparator.naturalOrder())
                .orElse(start);
        return new WorkCalendar(
                start,
                week,
                start.minusDays(MARGIN)
                        .datesUntil(last.plusDays(MARGIN))
                        .filter(date -> !open.test(date) && !worked.contains(date))
                        .collect(Collectors.toCollection(TreeSet::new)));
    }
}
