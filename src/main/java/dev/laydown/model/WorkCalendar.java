package dev.laydown.model;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Gives each working-day number its date. Day 1 is the first working day on or after the start date.
 *
 * @param extraDays dates outside the week that are worked
 */
public record WorkCalendar(
        LocalDate start, Set<DayOfWeek> week, NavigableSet<LocalDate> holidays, NavigableSet<LocalDate> extraDays) {
    private static final int DAYS_A_WEEK = 7;

    public WorkCalendar {
        if (week.isEmpty()) {
            throw new IllegalArgumentException("A week needs a working day");
        }
        week = Collections.unmodifiableSet(EnumSet.copyOf(week));
        NavigableSet<LocalDate> lost = new TreeSet<>();
        for (LocalDate holiday : holidays) {
            if (week.contains(holiday.getDayOfWeek()) && !extraDays.contains(holiday)) {
                lost.add(holiday);
            }
        }
        NavigableSet<LocalDate> gained = new TreeSet<>();
        for (LocalDate extra : extraDays) {
            if (!week.contains(extra.getDayOfWeek())) {
                gained.add(extra);
            }
        }
        holidays = Collections.unmodifiableNavigableSet(lost);
        extraDays = Collections.unmodifiableNavigableSet(gained);
    }

    public WorkCalendar(LocalDate start, Set<DayOfWeek> week, NavigableSet<LocalDate> holidays) {
        this(start, week, holidays, new TreeSet<>());
    }

    /** The calendar of elapsed days. */
    public static WorkCalendar everyDay(LocalDate start) {
        return new WorkCalendar(start, EnumSet.allOf(DayOfWeek.class), new TreeSet<>());
    }

    /** The days that both work; empty if they share no weekday. */
    public Optional<WorkCalendar> sharedWith(WorkCalendar other) {
        Set<DayOfWeek> both = week.stream().filter(other.week::contains).collect(Collectors.toSet());
        Map<Boolean, TreeSet<LocalDate>> worked = Stream.of(holidays, extraDays, other.holidays, other.extraDays)
                .flatMap(Set::stream)
                .collect(Collectors.partitioningBy(
                        date -> works(date) && other.works(date), Collectors.toCollection(TreeSet::new)));
        return both.isEmpty()
                ? Optional.empty()
                : Optional.of(new WorkCalendar(
                        start,
                        both,
                        Objects.requireNonNull(worked.get(false)),
                        Objects.requireNonNull(worked.get(true))));
    }

    public boolean works(LocalDate date) {
        return week.contains(date.getDayOfWeek()) ? !holidays.contains(date) : extraDays.contains(date);
    }

    /** The number of the last working day on or before the date. */
    public int dayOnOrBefore(LocalDate date) {
        LocalDate after = date.plusDays(1);
        return after.isAfter(start) ? workingDays(start, after) : -workingDays(after, start);
    }

    /** The number of the first working day on or after the date. */
    public int dayOnOrAfter(LocalDate date) {
        return dayOnOrBefore(date) + (works(date) ? 0 : 1);
    }

    public LocalDate date(int day) {
        LocalDate date = start.plusDays((long) (day - 1) * DAYS_A_WEEK / week.size());
        int at = dayOnOrBefore(date);
        while (at < day) {
            date = date.plusDays(1);
            at += works(date) ? 1 : 0;
        }
        while (at > day || !works(date)) {
            at -= works(date) ? 1 : 0;
            date = date.minusDays(1);
        }
        return date;
    }

    private int workingDays(LocalDate from, LocalDate until) {
        long weeks = ChronoUnit.WEEKS.between(from, until);
        long days = weeks * week.size();
        for (LocalDate date = from.plusWeeks(weeks); date.isBefore(until); date = date.plusDays(1)) {
            days += week.contains(date.getDayOfWeek()) ? 1 : 0;
        }
        return Math.toIntExact(days
                - holidays.subSet(from, until).size()
                + extraDays.subSet(from, until).size());
    }
}
