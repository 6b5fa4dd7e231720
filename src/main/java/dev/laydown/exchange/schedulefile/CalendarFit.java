package dev.laydown.exchange.schedulefile;

import dev.laydown.model.Labels;
import dev.laydown.model.Note;
import dev.laydown.model.WorkCalendar;
import dev.laydown.text.English;
import dev.laydown.text.Words;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mpxj.ProjectCalendar;

/**
 * Turns the scheduler's calendars into ours. The site's is the one that most work is on, with any other day on which
 * material is used, as deliveries keep to the site's days. The scheduler's dates are the truth, so work that starts or
 * finishes on a day off of its calendar gets one that has those days.
 */
final class CalendarFit {
    /** Days off are listed from so many days before the start to as many after the finish, for early orders and slips. */
    private static final int MARGIN = 180;

    private static final int MOST_YEARS = 30;
    private static final int LISTED = 12;

    private final LocalDate start;
    private final LocalDate last;
    private final List<ScheduledTask> tasks;
    private final Function<ScheduledTask, Optional<ProjectCalendar>> calendarOf;
    private final Optional<ProjectCalendar> main;
    private final Map<Optional<ProjectCalendar>, WorkCalendar> converted = new HashMap<>();

    /** Tasks that share a calendar. Strays start or finish on its days off. */
    private record Group(Optional<ProjectCalendar> calendar, boolean strays) {}

    /** {@code fallback} serves a project whose work names no calendar. */
    CalendarFit(
            LocalDate start,
            List<ScheduledTask> all,
            Function<ScheduledTask, Optional<ProjectCalendar>> own,
            Optional<ProjectCalendar> fallback) {
        this.start = start;
        tasks = all.stream().filter(task -> task.role().planned()).toList();
        last = tasks.stream()
                .flatMap(task -> task.dates().scheduled())
                .filter(date -> date.isAfter(start) && date.isBefore(start.plusYears(MOST_YEARS)))
                .max(Comparator.naturalOrder())
                .orElse(start);
        main = tasks.stream()
                .filter(task -> task.role() == ScheduledTask.Role.WORK)
                .flatMap(task -> own.apply(task).filter(CalendarFit::hasHours).stream())
                .collect(Collectors.groupingBy(calendar -> calendar, LinkedHashMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                // Of two that are as much used, the shorter week is likelier the site's, and the longer that of curing.
                .max(Map.Entry.<ProjectCalendar, Long>comparingByValue()
                        .thenComparing(entry -> -week(entry.getKey()).size()))
                .map(Map.Entry::getKey)
                .or(() -> fallback.filter(CalendarFit::hasHours));
        calendarOf = task -> own.apply(task).filter(CalendarFit::hasHours).or(() -> main);
    }

    /** A calendar without working hours is never trusted. */
    static boolean hasHours(ProjectCalendar calendar) {
        return !week(calendar).isEmpty();
    }

    static Set<DayOfWeek> week(ProjectCalendar calendar) {
        return Arrays.stream(DayOfWeek.values())
                .filter(day -> calendar.getHours(day) != null
                        && !calendar.getHours(day).isEmpty())
                .collect(Collectors.toSet());
    }

    private WorkCalendar convert(Optional<ProjectCalendar> calendar) {
        return converted.computeIfAbsent(calendar, unused -> {
            Set<DayOfWeek> week =
                    calendar.map(CalendarFit::week).orElse(EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY));
            NavigableSet<LocalDate> off = new TreeSet<>();
            NavigableSet<LocalDate> worked = new TreeSet<>();
            calendar.ifPresent(known -> start.minusDays(MARGIN)
                    .datesUntil(last.plusDays(MARGIN))
                    .forEach(date -> (known.isWorkingDate(date) ? worked : off).add(date)));
            return new WorkCalendar(start, week, off, worked);
        });
    }

    private static WorkCalendar opened(WorkCalendar calendar, Collection<LocalDate> dates) {
        NavigableSet<LocalDate> worked = new TreeSet<>(calendar.extraDays());
        worked.addAll(dates);
        return new WorkCalendar(calendar.start(), calendar.week(), calendar.holidays(), worked);
    }

    private Stream<LocalDate> strayDates(ScheduledTask task) {
        WorkCalendar own = convert(calendarOf.apply(task));
        return task.dates().scheduled().filter(date -> task.unstartedWork() && !task.elapsed() && !own.works(date));
    }

    ScheduledCalendars fit(ScheduledCalendars.Lags lags, List<Note> remarks) {
        if (main.isEmpty()) {
            remarks.add(new Note(
                    "The schedule's calendar has no working hours, so Monday to Friday was taken.",
                    "Check Working days and Holidays on Site Conditions."));
        }
        Map<String, WorkCalendar> named = new LinkedHashMap<>();
        Map<String, String> names = new HashMap<>();
        Set<String> taken = new HashSet<>();
        tasks.stream()
                .collect(Collectors.groupingBy(
                        task -> new Group(
                                calendarOf.apply(task),
                                strayDates(task).findAny().isPresent()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .forEach((group, members) -> {
                    String name = name(group, taken);
                    named.put(
                            name,
                            opened(
                                    convert(group.calendar()),
                                    members.stream().flatMap(this::strayDates).toList()));
                    members.forEach(task -> names.put(task.id(), name));
                });
        NavigableSet<LocalDate> deliveries = daysOfUse(new ScheduledCalendars(convert(main), named, names, lags));
        WorkCalendar site = opened(convert(main), deliveries);
        named.values().removeIf(site::equals);
        names.values().retainAll(named.keySet());
        remark(
                remarks,
                tasks.stream().flatMap(this::strayDates).collect(Collectors.toCollection(TreeSet::new)),
                "Work starts or finishes on days that its calendar has off, and was given a calendar that has them: ",
                "If nobody works then, ask the scheduler to schedule the project again.");
        remark(
                remarks,
                deliveries,
                "Material is used on days that most work has off, so the site is taken to be open for deliveries then: ",
                "Other work keeps to its own calendar.");
        return new ScheduledCalendars(site, named, names, lags);
    }

    private static String name(Group group, Set<String> taken) {
        String plain = group.calendar()
                        .map(known -> TaskAdapter.tidy(known.getName()))
                        .filter(text -> text.length() > 1)
                        .orElse("Usual days")
                + (group.strays() ? " and days off" : "");
        String name = plain;
        for (int copy = 2; !taken.add(Words.id(name)); copy++) {
            name = plain + " #" + copy;
        }
        return name;
    }

    /** The days off of the usual calendar on which work uses material. */
    private NavigableSet<LocalDate> daysOfUse(ScheduledCalendars usual) {
        NavigableSet<LocalDate> dates = new TreeSet<>();
        for (ScheduledTask task : tasks) {
            WorkCalendar own = usual.of(task);
            if (task.role() == ScheduledTask.Role.WORK
                    && !own.equals(usual.site())
                    && task.assignments().stream()
                            .anyMatch(use -> use.resource().material())) {
                task.dates()
                        .start()
                        .ifPresent(first -> task.dates()
                                .finish()
                                .ifPresent(end -> first.datesUntil(end.plusDays(1))
                                        .filter(date ->
                                                own.works(date) && !usual.site().works(date) && !date.isAfter(last))
                                        .forEach(dates::add)));
            }
        }
        return dates;
    }

    private static void remark(List<Note> remarks, NavigableSet<LocalDate> dates, String what, String remedy) {
        if (!dates.isEmpty()) {
            remarks.add(new Note(
                    what + English.some(dates.stream().map(Labels::date).toList(), LISTED) + ".", remedy));
        }
    }
}
