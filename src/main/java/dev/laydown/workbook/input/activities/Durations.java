package dev.laydown.workbook.input.activities;

import dev.laydown.model.Exact;
import dev.laydown.model.Workdays;
import dev.laydown.text.English;
import dev.laydown.text.Words;
import dev.laydown.workbook.input.cells.Entry;
import dev.laydown.workbook.input.cells.Findings;
import dev.laydown.workbook.input.cells.Spans;
import dev.laydown.workbook.input.conditions.SettingsReader;
import dev.laydown.workbook.input.tables.Line;
import dev.laydown.workbook.layout.Field;
import dev.laydown.xlsx.reading.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads the lengths of time on Activities. Where a row has the scheduler's dates, they settle what its cells leave open. */
public final class Durations {
    private static final Pattern SHARE = Pattern.compile("([+-]?\\d{1,4}(?:\\.\\d{1,9})?) ?%");

    private static final int MOST_NAMED = 8;

    private final Roster roster;
    private final ScheduledDates dates;
    private final RowCalendars calendars;
    private final boolean undated;
    private final Findings findings;
    private final Spans spans;
    private final Spans quiet;
    private final List<Optional<Integer>> typed;
    private final List<Integer> overruled = new ArrayList<>();

    public Durations(Roster roster, RowCalendars calendars, ScheduledDates dates, SettingsReader settings) {
        this.roster = roster;
        this.dates = dates;
        this.calendars = calendars;
        undated = settings.calendar().isEmpty();
        findings = settings.cells().findings();
        spans = settings.cells().spans().withHours(settings.hoursPerDay());
        quiet = spans.quiet();
        typed = IntStream.range(0, roster.size())
                .mapToObj(row ->
                        quiet.on(calendars.of(row)).days(plain(roster.line(row).get(Field.DURATION))))
                .toList();
    }

    static boolean saysMilestone(Line line) {
        return line.get(Field.MILESTONE).saysYes()
                || Words.key(line.get(Field.ACTIVITY_TYPE).text()).matches(".*milestone|tt(fin)?mile|마일스톤");
    }

    /** The row's calendar already says that its days are elapsed ones. */
    private static Entry plain(Entry entry) {
        return Spans.elapsed(entry).orElse(entry);
    }

    /** The row's working days, as far as they can be told. Nothing is reported. */
    Optional<Integer> guess(int row) {
        Line line = roster.line(row);
        if (line.get(Field.DURATION).blank()) {
            return saysMilestone(line) ? Optional.of(0) : dates.typed(row).days();
        }
        Optional<Integer> scheduled = dates.of(row).days();
        return typed.get(row).equals(Optional.of(0)) && scheduled.orElse(0) <= 1
                ? Optional.of(0)
                : scheduled.or(() -> typed.get(row));
    }

    public Optional<Integer> typed(int row) {
        return typed.get(row);
    }

    /** For a row of work. Empty where it has a problem. */
    public Optional<Integer> read(int row) {
        Line line = roster.line(row);
        Entry cell = line.get(Field.DURATION);
        Optional<Integer> days = guess(row);
        if (days.isEmpty() && dates.faulty(row)) {
            return days;
        }
        if (days.isEmpty() || (!cell.blank() && !dates.of(row).complete())) {
            return spans.on(calendars.of(row))
                    .days(findings.required(
                            line.has(Field.DURATION)
                                    ? plain(cell)
                                    : line.get(line.get(Field.START).blank() ? Field.START : Field.FINISH),
                            line.has(Field.DURATION)
                                    ? "Type its working days; 0 for a milestone."
                                    : "Type it, or add a column named Duration."));
        }
        // Remaining days out of the Duration are the share of material still to use, however long the work has dragged
        // on.
        boolean begun =
                !line.get(Field.ACTUAL_START).blank() || dates.actualStart(row).isPresent();
        if (begun && typed.get(row).isPresent() && !line.get(Field.REMAINING).blank()) {
            return typed.get(row);
        }
        if (!begun && Math.abs(typed.get(row).orElse(days.get()) - days.get()) > 1) {
            overruled.add(row);
        }
        return days;
    }

    /** Whether the dates, and not the Duration, gave the row its length. */
    public boolean fromDates(int row) {
        return dates.of(row).complete() || roster.line(row).get(Field.DURATION).blank();
    }

    /** Call when every row of work is read. One day's difference goes without saying, as part days make it. */
    public void warnOfOverruled() {
        if (!overruled.isEmpty()) {
            findings.warn(
                    roster.line(overruled.get(0)).get(Field.DURATION).place(),
                    "The Duration differs from the working days between Start and Finish, which were used instead, for "
                            + English.some(overruled.stream().map(roster::label).toList(), MOST_NAMED) + ".",
                    "Check Working days and Holidays against the scheduler's. To use a Duration, clear that row's Finish.");
        }
    }

    Optional<Integer> remaining(int row) {
        Entry cell = roster.line(row).get(Field.REMAINING);
        boolean elapsed = Spans.elapsed(roster.line(row).get(Field.DURATION)).isPresent();
        return round(elapsed ? plain(cell) : cell, row, calendars.of(row), false);
    }

    /** A percentage is one of the predecessor's duration. */
    Optional<RowLink.Lag> lag(Entry entry, int predecessor, int successor) {
        if (entry.blank()) {
            return Optional.empty();
        }
        // With no dates to count elapsed days by, the scheduler's day numbers say how many working days they are.
        boolean numbered = undated
                && !dates.of(predecessor).isEmpty()
                && dates.of(successor).complete();
        Workdays days = numbered ? Workdays.SITE : calendars.ofLag(entry, predecessor, successor);
        Matcher share = SHARE.matcher(Words.plain(entry.text()));
        Optional<Entry> length = !share.matches()
                ? Optional.of(plain(entry))
                : guess(predecessor)
                        .map(whole -> new Entry(
                                entry.place(),
                                Value.of(
                                        Exact.of(share.group(1)).multiply(whole).doubleValue() / 100, ""),
                                entry.label(),
                                ""));
        return length.flatMap(cell -> round(cell, successor, days, true))
                .map(count -> count == 0 ? RowLink.Lag.NONE : new RowLink.Lag(count, days));
    }

    private Optional<Integer> round(Entry entry, int row, Workdays counted, boolean signed) {
        return spans.on(counted)
                .length(entry, signed)
                .map(days -> (dates.of(row).complete() ? quiet : spans).roundUp(entry, days));
    }
}
