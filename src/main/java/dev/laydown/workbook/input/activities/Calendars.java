package dev.laydown.workbook.input.activities;

import dev.laydown.model.Activity;
import dev.laydown.model.Labels;
import dev.laydown.model.Material;
import dev.laydown.model.Place;
import dev.laydown.model.Slot;
import dev.laydown.model.WorkCalendar;
import dev.laydown.model.Workdays;
import dev.laydown.text.Words;
import dev.laydown.workbook.input.cells.DateList;
import dev.laydown.workbook.input.cells.Dates;
import dev.laydown.workbook.input.cells.Days;
import dev.laydown.workbook.input.cells.Entry;
import dev.laydown.workbook.input.cells.Findings;
import dev.laydown.workbook.input.cells.Names;
import dev.laydown.workbook.input.cells.Weekdays;
import dev.laydown.workbook.input.conditions.SettingsReader;
import dev.laydown.workbook.input.tables.Line;
import dev.laydown.workbook.input.tables.Sheets;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.TableKind;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** The calendars that work may name: those of the Calendars table, and any week that is typed in place of a name. */
public final class Calendars {
    private final Optional<WorkCalendar> site;
    private final Findings findings;
    private final Names names = new Names();
    private final List<Workdays> listed = new ArrayList<>();
    private final Map<WorkCalendar, Workdays> made = new HashMap<>();
    private final Map<String, Workdays> byText = new HashMap<>();

    public Calendars(Sheets sheets, SettingsReader settings) {
        site = settings.calendar();
        findings = settings.cells().findings();
        sheets.lines(TableKind.CALENDARS)
                .forEach(line -> list(line, settings.cells().days().dates()));
    }

    private void list(Line line, Dates dates) {
        Entry name = findings.required(line.get(Field.CALENDAR_NAME), "Type the calendar's name, or clear the row.");
        Entry week = findings.required(line.get(Field.CALENDAR_WEEK), "Type its weekdays, such as Mon-Sat.");
        Entry off = line.get(Field.DAYS_OFF);
        NavigableSet<LocalDate> holidays = DateList.read(off, dates, findings);
        NavigableSet<LocalDate> extra = DateList.read(line.get(Field.EXTRA_DAYS), dates, findings);
        Set<DayOfWeek> days = Optional.of(week)
                .filter(findings::readable)
                .flatMap(typed -> Weekdays.week(typed.text())
                        .or(() -> findings.reject(
                                typed, "is not a list of weekdays", "Type Mon-Sat, or a list such as Mon, Tue, Thu.")))
                .orElse(Weekdays.ALL);
        if (names.find(name.text()).isPresent()) {
            findings.reject(name, "is listed twice", "Keep one row for each calendar.");
        } else if (findings.readable(name)) {
            names.add(name.text());
            listed.add(
                    of(days, Optional.of(holidays).filter(unused -> !off.value().isBlank()), extra, name));
        }
    }

    /**
     * The days of the calendar that a cell names. A scheduler's export names calendars that it does not describe. Where all
     * work has the same one, that is the site's.
     */
    Workdays named(Entry entry, boolean allAlike) {
        if (!findings.readable(entry)) {
            return Workdays.SITE;
        }
        return byText.computeIfAbsent(
                entry.text(),
                text -> names.find(text)
                        .map(listed::get)
                        .or(() -> Weekdays.week(text)
                                .filter(unused -> !text.matches("[1-4]"))
                                .map(week -> of(week, Optional.empty(), new TreeSet<>(), entry)))
                        .orElseGet(() -> unknown(entry, allAlike)));
    }

    private Workdays unknown(Entry entry, boolean allAlike) {
        String remedy = names.suggest(
                entry.text(),
                "give it a row in the Calendars table on Site Conditions, or type its week here, such as Mon-Sat.");
        if (!listed.isEmpty()) {
            findings.reject(entry, "is not in the Calendars table", remedy);
        } else if (!allAlike && !Words.key(entry.text()).matches("site|standard|표준")) {
            findings.warn(
                    entry.place(),
                    entry.quoted() + " is not known, so the site's working days were used for it.",
                    remedy);
        }
        return Workdays.SITE;
    }

    /** Every day, for a cell that is in elapsed days. */
    Workdays elapsed(Entry entry) {
        return of(Weekdays.ALL, Optional.empty(), new TreeSet<>(), entry);
    }

    /** With no days off of its own it has the site's holidays, unless it is like curing, which stops for nothing. */
    private Workdays of(
            Set<DayOfWeek> week, Optional<NavigableSet<LocalDate>> off, NavigableSet<LocalDate> extra, Entry entry) {
        return site.map(known -> of(new WorkCalendar(
                        known.start(),
                        week,
                        off.orElse(week.equals(Weekdays.ALL) ? new TreeSet<>() : known.holidays()),
                        extra)))
                .or(() -> findings.reject(
                        entry,
                        "goes by dates, but the project has no Start date",
                        "Give the setting Start date on Site Conditions, or use the site's working days."))
                .orElse(Workdays.SITE);
    }

    private Workdays of(WorkCalendar own) {
        return made.computeIfAbsent(own, unused -> Workdays.of(own, site.orElseThrow()));
    }

    /** A day that was read in the numbers of one calendar, in those of another. */
    Days.Day recount(Days.Day day, Workdays from, Workdays to) {
        if (from.equals(to)) {
            return day;
        }
        LocalDate date = day.date().orElseGet(() -> calendar(from).date(day.onOrBefore()));
        return new Days.Day(calendar(to).dayOnOrBefore(date), calendar(to).dayOnOrAfter(date), Optional.of(date));
    }

    private WorkCalendar calendar(Workdays days) {
        return days.calendar().or(() -> site).orElseThrow();
    }

    /**
     * What is not stored comes on the day of its use, and nothing comes on a day off of the site. So work that uses it
     * keeps to the days that both calendars work. The user is told where that changes its {@code early} dates.
     */
    public Activity onDeliveryDays(Activity activity, Slot early, Material unstored, Place place) {
        Workdays own = activity.workdays();
        Slot exact = early.inOwnDays();
        Optional<WorkCalendar> shared = calendar(own).sharedWith(site.orElseThrow());
        String what = activity.id() + " uses " + unstored.name() + ", which is not stored, ";
        if (shared.isEmpty()) {
            findings.problem(
                    place,
                    what + "but works on none of the site's weekdays.",
                    "Add its weekdays to Working days on Site Conditions.");
            return activity;
        }
        IntStream.rangeClosed(exact.end() - activity.duration() + 1, exact.end())
                .filter(day -> day > exact.begin() && own.siteDay(day) != own.siteDayBy(day))
                .findFirst()
                .ifPresent(day -> findings.warn(
                        place,
                        what + "so it was not planned on "
                                + Labels.date(calendar(own).date(day)) + " or the site's other days off.",
                        "If deliveries can come then, list those dates under the setting Extra working days."));
        return activity.withTiming(activity.timing().withDays(of(shared.get())));
    }
}
