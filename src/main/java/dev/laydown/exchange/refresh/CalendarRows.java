package dev.laydown.exchange.refresh;

import dev.laydown.exchange.schedulefile.ScheduledCalendars;
import dev.laydown.model.WorkCalendar;
import dev.laydown.workbook.edit.TypedRow;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.Setting;
import dev.laydown.workbook.layout.TableKind;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.TextStyle;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A project's calendars as the rows and settings that a user would type for them. */
final class CalendarRows {
    private final ScheduledCalendars calendars;
    private final WorkCalendar site;

    CalendarRows(ScheduledCalendars calendars) {
        this.calendars = calendars;
        site = calendars.site();
    }

    List<TypedRow> holidays() {
        return site.holidays().stream()
                .map(day -> TypedRow.of(TableKind.HOLIDAYS).with(Field.HOLIDAY, day.toString()))
                .toList();
    }

    /** The settings that follow the schedule unless the user has typed them. */
    Map<Setting, String> settings() {
        Map<Setting, String> settings = new EnumMap<>(Setting.class);
        settings.put(Setting.WORKING_DAYS, week(site));
        settings.put(Setting.EXTRA_DAYS, dates(site.extraDays()));
        settings.put(
                Setting.LAG_CALENDAR,
                calendars.named().isEmpty()
                        ? ""
                        : switch (calendars.lags()) {
                            case SITE -> "";
                            case PREDECESSOR -> "Predecessor";
                            case SUCCESSOR -> "Successor";
                        });
        return settings;
    }

    List<TypedRow> others() {
        return calendars.named().entrySet().stream()
                .map(named -> TypedRow.of(TableKind.CALENDARS)
                        .with(Field.CALENDAR_NAME, named.getKey())
                        .with(Field.CALENDAR_WEEK, week(named.getValue()))
                        .with(Field.DAYS_OFF, daysOff(named.getValue()))
                        .with(Field.EXTRA_DAYS, dates(named.getValue().extraDays())))
                .toList();
    }

    /** Blank wherever a blank means the same, so that a holiday which the user adds to the site's holds here too. */
    private String daysOff(WorkCalendar own) {
        NavigableSet<LocalDate> blank =
                own.week().size() == DayOfWeek.values().length ? new TreeSet<>() : site.holidays();
        return own.equals(new WorkCalendar(own.start(), own.week(), blank, own.extraDays()))
                ? ""
                : own.holidays().isEmpty() ? "None" : dates(own.holidays());
    }

    /** With each run of days as a range. */
    private static String dates(NavigableSet<LocalDate> dates) {
        return dates.stream()
                .filter(first -> !dates.contains(first.minusDays(1)))
                .map(first -> {
                    long more = Stream.iterate(first, dates::contains, day -> day.plusDays(1))
                                    .count()
                            - 1;
                    return first + (more == 0 ? "" : " to " + first.plusDays(more));
                })
                .collect(Collectors.joining(", "));
    }

    /** Mon-Fri, or a list where the days do not run on from Monday. */
    static String week(WorkCalendar calendar) {
        List<String> days = calendar.week().stream()
                .sorted()
                .map(day -> day.getDisplayName(TextStyle.SHORT, Locale.ENGLISH))
                .toList();
        return days.size() > 1 && calendar.week().equals(EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.of(days.size())))
                ? days.get(0) + "-" + days.get(days.size() - 1)
                : String.join(", ", days);
    }
}
