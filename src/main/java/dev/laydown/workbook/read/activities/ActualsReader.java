package dev.laydown.workbook.read.activities;

import dev.laydown.result.Slot;
import dev.laydown.site.Actuals;
import dev.laydown.site.Exact;
import dev.laydown.site.Pause;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.Setting;
import dev.laydown.workbook.read.activities.ProgressReader.Stage;
import dev.laydown.workbook.read.cells.Days;
import dev.laydown.workbook.read.cells.Entry;
import dev.laydown.workbook.read.cells.Findings;
import dev.laydown.workbook.read.conditions.SettingsReader;
import dev.laydown.workbook.read.tables.Line;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/** Reads how far an activity has come. Actual dates and Remaining days win over a status or a percentage. */
public final class ActualsReader {
    /** A third of three days is shown as 33 %, and leaves two days and not a little more. */
    private static final BigFraction ROUNDING = BigFraction.of(1, 20);

    private final Roster roster;
    private final ScheduledDates dates;
    private final Durations durations;
    private final ProgressReader progress;
    private final Findings findings;
    private final SettingsReader settings;

    public ActualsReader(
            Roster roster,
            ScheduledDates dates,
            Durations durations,
            ProgressReader progress,
            SettingsReader settings) {
        this.roster = roster;
        this.dates = dates;
        this.durations = durations;
        this.progress = progress;
        this.settings = settings;
        findings = settings.cells().findings();
    }

    /** Where progress comes without dates, the work is taken to have been done as {@code planned}, and by the status date. */
    public Actuals read(int row, int duration, Slot planned) {
        Line line = roster.line(row);
        int before = findings.count();
        Optional<Days.Day> start = actual(line.get(Field.ACTUAL_START))
                .or(() -> dates.actualStart(row).flatMap(this::actual));
        Optional<Days.Day> finish = actual(line.get(Field.ACTUAL_FINISH))
                .or(() -> dates.actualFinish(row).flatMap(this::actual));
        Optional<Integer> remaining = durations.remaining(row);
        Stage stage = progress.of(row).stage();
        boolean begun = start.isPresent() || finish.isPresent() || stage == Stage.DONE || stage == Stage.UNDER_WAY;
        if (findings.count() > before || (begun && status().isEmpty())) {
            return Actuals.NONE;
        }
        if (!begun) {
            return unstarted(row, duration, remaining, planned);
        }
        int status = status().orElseThrow().onOrBefore();
        if (duration == 0) {
            // Primavera dates a start milestone by the morning on which the work after it began.
            boolean morning =
                    dates.actualStart(row).isPresent() && line.get(Field.FINISH).blank();
            return finish.or(() -> start)
                    .map(day -> morning ? day.onOrAfter() - 1 : day.onOrBefore())
                    .or(() -> Optional.of(Math.min(planned.end(), status)).filter(unused -> stage == Stage.DONE))
                    .<Actuals>map(day -> new Actuals.Finished(day, day))
                    .orElse(Actuals.NONE);
        }
        if (finish.isPresent()) {
            checkFinish(line, start, finish.get());
            return finished(start, finish.get().onOrBefore(), duration);
        }
        if (stage == Stage.DONE) {
            return finished(
                    start,
                    Math.min(
                            status,
                            start.map(day -> day.onOrAfter() + duration - 1).orElse(planned.end())),
                    duration);
        }
        if (remaining.equals(Optional.of(0))) {
            findings.reject(
                    line.get(Field.REMAINING),
                    "says that no work is left, but there is no Actual finish",
                    "Type the Actual finish, or the days still to work.");
        }
        int first = start.map(Days.Day::onOrAfter).orElse(planned.startDay());
        return new Actuals.Underway(
                Math.min(first, Math.max(0, status)),
                remaining.or(() -> daysLeft(row, duration, status)).orElse(0),
                Pause.NONE);
    }

    /** Primavera moves the Finish of work under way with each update. MS Project leaves it, so its percentage says more. */
    private Optional<Integer> daysLeft(int row, int duration, int status) {
        if (dates.actualStart(row).isPresent()
                && dates.of(row)
                        .finish()
                        .filter(day -> day.onOrBefore() > status)
                        .isPresent()) {
            return Optional.empty();
        }
        return progress.of(row)
                .done()
                .filter(done -> !done.isZero())
                .map(done -> Math.max(
                        1,
                        Exact.ceiling(BigFraction.ONE
                                        .subtract(done)
                                        .multiply(duration)
                                        .subtract(ROUNDING))
                                .intValueExact()));
    }

    private Actuals unstarted(int row, int duration, Optional<Integer> remaining, Slot planned) {
        Line line = roster.line(row);
        if (remaining.isEmpty() || duration == 0 || remaining.get() == duration) {
            return Actuals.NONE;
        }
        boolean none = remaining.get() == 0;
        boolean due = settings.status()
                .filter(day -> planned.end() <= day.onOrBefore())
                .isPresent();
        if (none && due && dates.of(row).complete() && progress.of(row).stage() == Stage.UNSTATED) {
            return finished(dates.of(row).start(), planned.end(), duration);
        }
        boolean asTyped = durations.typed(row).equals(remaining);
        // A formula gives 0 for work that is still to come, too.
        if (!asTyped && (!none || due)) {
            findings.warn(
                    line.get(Field.REMAINING).place(),
                    "Remaining days were not used, as the activity has no Actual start.",
                    "Type its Actual start, or change its Duration.");
        }
        return Actuals.NONE;
    }

    private void checkFinish(Line line, Optional<Days.Day> start, Days.Day finish) {
        Entry cell = line.get(line.get(Field.ACTUAL_FINISH).blank() ? Field.FINISH : Field.ACTUAL_FINISH);
        if (start.isEmpty()) {
            findings.warn(
                    cell.place(),
                    "There is an Actual finish but no Actual start, so the work is taken to have lasted its Duration.",
                    "Type the Actual start.");
        } else if (start.get().isAfter(finish)) {
            findings.reject(cell, "is before the Actual start", "Mend one of the two.");
        }
    }

    private static Actuals finished(Optional<Days.Day> start, int last, int duration) {
        return new Actuals.Finished(
                Math.min(last, start.map(Days.Day::onOrAfter).orElse(Math.max(1, last - duration + 1))), last);
    }

    private Optional<Days.Day> actual(Entry entry) {
        return dates.day(entry)
                .flatMap(day -> status().flatMap(today -> day.isAfter(today)
                        ? findings.reject(
                                entry,
                                "is after the Status date in "
                                        + settings.get(Setting.STATUS_DATE).place(),
                                "Clear it until it has happened, or move the Status date on.")
                        : Optional.of(day)));
    }

    /** Asked for only where there is progress, which needs it. */
    private Optional<Days.Day> status() {
        Entry status = settings.get(Setting.STATUS_DATE);
        if (status.blank()) {
            findings.problem(
                    status.place(),
                    "Activities show progress, but there is no Status date.",
                    "Give the setting Status date the last day worked.");
        }
        return settings.status();
    }
}
