package dev.laydown.workbook.input.activities;

import dev.laydown.model.Labels;
import dev.laydown.model.Workdays;
import dev.laydown.text.English;
import dev.laydown.workbook.input.cells.Dates;
import dev.laydown.workbook.input.cells.Days;
import dev.laydown.workbook.input.cells.Entry;
import dev.laydown.workbook.input.cells.Findings;
import dev.laydown.workbook.input.cells.Spans;
import dev.laydown.workbook.input.conditions.SettingsReader;
import dev.laydown.workbook.input.tables.DateOrder;
import dev.laydown.workbook.input.tables.Line;
import dev.laydown.workbook.input.tables.ResultEcho;
import dev.laydown.workbook.input.tables.Sheets;
import dev.laydown.workbook.input.tables.Table;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.TableKind;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the scheduler's Start and Finish, and every other date on Activities in the same order of day and month. */
public final class ScheduledDates {
    /** Primavera's mark for an actual date, as in 01-Mar-27 A. */
    private static final Pattern ACTUAL = Pattern.compile("(?i).*(\\d ?|[ap]m )a\\*?");

    private static final int MOST_NAMED = 5;

    private final Roster roster;
    private final RowCalendars calendars;
    private final ResultEcho echo;
    private final Findings findings;
    private final Days days;
    private final DateOrder order;
    private final boolean used;
    private final List<Period> periods = new ArrayList<>();

    /** By row: the days in whose numbers its period was read. */
    private final List<Workdays> readIn = new ArrayList<>();

    private final BitSet faulty = new BitSet();
    private boolean askedOfOrder;

    /** A row's Start and Finish, in the numbers of its own days. */
    public record Period(Optional<Days.Day> start, Optional<Days.Day> finish) {
        public static final Period NONE = new Period(Optional.empty(), Optional.empty());

        public boolean isEmpty() {
            return start.isEmpty() && finish.isEmpty();
        }

        public boolean complete() {
            return start.isPresent() && finish.isPresent();
        }

        /** The working days from one to the other; work that falls wholly on days off takes one. */
        public Optional<Integer> days() {
            return start.flatMap(first -> finish.map(last -> Math.max(1, last.onOrBefore() - first.onOrAfter() + 1)));
        }

        /** A milestone, whose two dates are one, keeps the date that is not shifted. */
        Period halfOpen(boolean fromZero) {
            boolean instant = start.equals(finish);
            return fromZero
                    ? new Period(start.filter(unused -> !instant).map(day -> numbered(day.onOrBefore() + 1)), finish)
                    : new Period(start, finish.filter(unused -> !instant).map(day -> numbered(day.onOrAfter() - 1)));
        }

        private static Days.Day numbered(int day) {
            return new Days.Day(day, day, Optional.empty());
        }

        /** Whether the other lies within it, as far as their dates tell. */
        boolean covers(Period other) {
            return Stream.concat(other.start.stream(), other.finish.stream())
                    .noneMatch(day -> start.filter(first -> first.isAfter(day)).isPresent()
                            || finish.filter(day::isAfter).isPresent());
        }
    }

    public ScheduledDates(Roster roster, RowCalendars calendars, Sheets sheets, SettingsReader settings) {
        this.roster = roster;
        this.calendars = calendars;
        echo = sheets.echo();
        findings = settings.cells().findings();
        days = settings.cells().days();
        order = new DateOrder(roster.table().lines());
        used = settings.useScheduledDates();
        for (int row = 0; row < roster.size(); row++) {
            boolean needed = roster.timed(row)
                    && (used || roster.line(row).get(Field.DURATION).blank());
            readIn.add(calendars.of(row));
            periods.add(needed ? read(row) : Period.NONE);
        }
        closeHalfOpen(settings.cells().spans().withHours(settings.hoursPerDay()).quiet());
        for (Field field : List.of(Field.START, Field.FINISH, Field.LATE_FINISH)) {
            if (!used && (field == Field.LATE_FINISH || periods.stream().allMatch(Period::isEmpty))) {
                roster.table().passOver(field, findings);
            } else if (roster.table().lines().stream().anyMatch(line -> echo.in(line, field))) {
                findings.account()
                        .ofColumns("The formulas under " + field.label()
                                + " show Laydown's own results, and were passed over.");
            }
        }
    }

    /**
     * Hand-made sheets often have Finish = Start + Duration on every row. If they count from 0, as a textbook's do, Start
     * is the day before the work; otherwise Finish is the day after it.
     */
    private void closeHalfOpen(Spans spans) {
        List<Boolean> halfOpen = roster.timedRows()
                .boxed()
                .flatMap(row -> spans
                        .days(roster.line(row).get(Field.DURATION))
                        .filter(days -> days > 0)
                        .flatMap(days -> typed(row)
                                .start()
                                .flatMap(start -> typed(row)
                                        .finish()
                                        .map(finish -> finish.onOrBefore() - start.onOrAfter() == days)))
                        .stream())
                .toList();
        boolean fromZero = roster.timedRows()
                .anyMatch(row -> roster.line(row).get(Field.START).isZero()
                        && typed(row)
                                .finish()
                                .filter(day -> day.date().isEmpty())
                                .isPresent());
        if (halfOpen.size() < (fromZero ? 1 : 2) || halfOpen.contains(false)) {
            return;
        }
        periods.replaceAll(period -> period.halfOpen(fromZero));
        findings.account()
                .ofSchedule("Every Finish is its Start plus its Duration, so "
                        + (fromZero
                                ? "Start was read as the day before the work."
                                : "Finish was read as the day after the work."));
    }

    /** Stands in for a blank Start date: the first date on which Activities has work begin. */
    public static Optional<LocalDate> earliest(Sheets sheets, boolean from1904, Findings findings) {
        List<Line> lines = sheets.table(TableKind.ACTIVITIES).map(Table::lines).orElse(List.of());
        DateOrder order = new DateOrder(lines);
        Dates dates = new Dates(new Findings(), from1904);
        List<Entry> starts = lines.stream()
                .filter(line -> line.has(Field.START) && !sheets.echo().in(line, Field.START))
                .map(line -> order.settle(line.get(Field.START)))
                .toList();
        Optional<Entry> first = starts.stream()
                .filter(entry -> dates.date(entry).isPresent())
                .min(Comparator.comparing(entry -> dates.date(entry).orElseThrow()));
        first.ifPresent(entry -> findings.warn(
                entry.place(),
                "There is no Start date, so this earliest Start, "
                        + Labels.date(dates.date(entry).orElseThrow()) + ", was taken for it.",
                "Type the Start date on Site Conditions, so that day numbers stay the same from week to week."));
        return first.flatMap(dates::date);
    }

    private Period read(int row) {
        Period period = new Period(scheduled(row, Field.START), scheduled(row, Field.FINISH));
        Line line = roster.line(row);
        // GanttProject ends a milestone on the day before it begins.
        if (period.complete()
                && period.start().orElseThrow().isAfter(period.finish().orElseThrow())) {
            if (line.get(Field.DURATION).text().matches("0\\D*")) {
                return new Period(period.start(), Optional.empty());
            }
            findings.reject(
                    line.get(Field.FINISH),
                    "is before the Start in " + line.get(Field.START).place().cell(),
                    "Mend one of the two.");
            faulty.set(row);
            return Period.NONE;
        }
        return period;
    }

    private Optional<Days.Day> scheduled(int row, Field field) {
        Entry entry = roster.line(row).get(field);
        if (entry.blank() || entry.isZero() || echo.in(roster.line(row), field)) {
            return Optional.empty();
        }
        Optional<Days.Day> day = day(row, entry);
        if (day.isEmpty()) {
            faulty.set(row);
        }
        return day;
    }

    /** Any date or day number on Activities, in the row's own days. A 0, as a formula gives for an empty cell, is none. */
    Optional<Days.Day> day(int row, Entry typed) {
        Entry entry = order.settle(typed);
        if (DateOrder.ambiguous(entry)) {
            if (askedOfOrder) {
                return Optional.empty();
            }
            askedOfOrder = true;
        }
        return entry.isZero() ? Optional.empty() : days.day(entry).map(day -> own(row, day));
    }

    /** A day of the site in the row's own days. */
    Days.Day own(int row, Days.Day day) {
        return calendars.own(row, day, Workdays.SITE);
    }

    /** The Start of a summary row, in the days of one of its members. */
    public Optional<Days.Day> startFor(int member, int summary) {
        return of(summary).start().map(day -> calendars.own(member, day, calendars.of(summary)));
    }

    /** The dates that the plan is to keep. */
    public Period of(int row) {
        return used ? typed(row) : Period.NONE;
    }

    /** Also where they are not to be kept, but must stand in for a Duration. */
    public Period typed(int row) {
        UnaryOperator<Days.Day> own = day -> calendars.own(row, day, readIn.get(row));
        return new Period(
                periods.get(row).start().map(own), periods.get(row).finish().map(own));
    }

    Optional<Days.Day> lateFinish(int row) {
        return used ? scheduled(row, Field.LATE_FINISH) : Optional.empty();
    }

    /** Whether a date of the row has a problem of its own. */
    boolean faulty(int row) {
        return faulty.get(row);
    }

    Optional<Entry> actualStart(int row) {
        return marked(roster.line(row).get(Field.START));
    }

    Optional<Entry> actualFinish(int row) {
        return marked(roster.line(row).get(Field.FINISH));
    }

    private static Optional<Entry> marked(Entry entry) {
        return Optional.of(entry)
                .filter(cell -> ACTUAL.matcher(cell.value().text()).matches());
    }

    /** Dates that the workbook's calendar has no room for show that it is not the scheduler's. */
    public void checkCalendar(List<Integer> unstartedWork) {
        warn(
                unstartedWork,
                day -> day.onOrAfter() < 1,
                "before the project's Start date",
                "Move the Start date back, or type this work's progress.");
        warn(
                unstartedWork,
                day -> day.onOrAfter() != day.onOrBefore(),
                "on a day off",
                "If the site works then, change Working days or Holidays on Site Conditions. If only this work does, give it a Calendar.");
    }

    private void warn(List<Integer> rows, Predicate<Days.Day> amiss, String when, String remedy) {
        List<Integer> found = rows.stream()
                .filter(row -> of(row).start().filter(amiss).isPresent()
                        || of(row).finish().filter(amiss).isPresent())
                .toList();
        if (!found.isEmpty()) {
            int first = found.get(0);
            findings.warn(
                    roster.line(first)
                            .get(of(first).start().filter(amiss).isPresent() ? Field.START : Field.FINISH)
                            .place(),
                    "Work is scheduled " + when + ": "
                            + English.some(found.stream().map(roster::label).toList(), MOST_NAMED) + ".",
                    remedy);
        }
    }
}
