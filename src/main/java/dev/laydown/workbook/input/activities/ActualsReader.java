package dev.laydown.workbook.input.activities;

import dev.laydown.model.Activity;
import dev.laydown.model.Actuals;
import dev.laydown.model.Exact;
import dev.laydown.model.Pause;
import dev.laydown.model.Slot;
import dev.laydown.model.Timing;
import dev.laydown.model.Workdays;
import dev.laydown.workbook.input.activities.ProgressReader.Stage;
import dev.laydown.workbook.input.cells.Days;
import dev.laydown.workbook.input.cells.Entry;
import dev.laydown.workbook.input.cells.Findings;
import dev.laydown.workbook.input.conditions.SettingsReader;
import dev.laydown.workbook.input.tables.Line;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.Setting;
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

    /** The activity with its progress. Where that comes without dates, it is taken to have gone as {@code planned}. */
    public Activity read(int row, Activity activity, Slot planned) {
        Workdays days = activity.workdays();
        Actuals own = inOwnDays(row, activity, planned.inOwnDays());
        Timing timing = activity.timing()
                .withMorning(activity.timing().morning() && (own.equals(Actuals.NONE) || morning(row)));
        if (own instanceof Actuals.Finished done) {
            int finish = days.siteDayBy(done.finish());
            return activity.withActuals(new Actuals.Finished(Math.min(finish, days.siteDay(done.start())), finish))
                    .withTiming(timing.withStart(done.start()).withFinish(done.finish()));
        }
        if (own instanceof Actuals.Underway going) {
            int start = Math.min(
                    days.siteDay(going.start()),
                    Math.max(0, settings.status().orElseThrow().onOrBefore()));
            return activity.withActuals(new Actuals.Underway(start, going.remaining(), going.pause()))
                    .withTiming(timing.withStart(going.start()));
        }
        return activity;
    }

    /** Primavera dates a start milestone by the morning on which the work after it began. */
    private boolean morning(int row) {
        return dates.actualStart(row).isPresent()
                && roster.line(row).get(Field.FINISH).blank();
    }

    private Actuals inOwnDays(int row, Activity activity, Slot planned) {
        int duration = activity.duration();
        Line line = roster.line(row);
        int before = findings.count();
        Optional<Days.Day> start = actual(row, line.get(Field.ACTUAL_START))
                .or(() -> dates.actualStart(row).flatMap(cell -> actual(row, cell)));
        Optional<Days.Day> finish = actual(row, line.get(Field.ACTUAL_FINISH))
                .or(() -> dates.actualFinish(row).flatMap(cell -> actual(row, cell)));
        Optional<Integer> remaining = durations.remaining(row);
        Stage stage = progress.of(row).stage();
        boolean begun = start.isPresent() || finish.isPresent() || stage == Stage.DONE || stage == Stage.UNDER_WAY;
        if (findings.count() > before || (begun && status().isEmpty())) {
            return Actuals.NONE;
        }
        if (!begun) {
            return unstarted(row, duration, remaining, planned);
        }
        int status = dates.own(row, status().orElseThrow()).onOrBefore();
        if (duration == 0) {

            return finish.or(() -> start)
                    .map(day -> morning(row) ? day.onOrAfter() - 1 : day.onOrBefore())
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
            findings.warn(
                    line.get(Field.REMAINING).place(),
                    "No work is left but there is no Actual finish, so it was taken as finished by the Status date.",
                    "Type the Actual finish, or the days still to work.");
            return finished(
                    start.or(() -> dates.of(row).start()),
                    Math.min(
                            status,
                            dates.of(row).finish().map(Days.Day::onOrBefore).orElse(status)),
                    duration);
        }
        int first = Math.min(start.map(Days.Day::onOrAfter).orElse(planned.startDay()), Math.max(0, status));
        int from = Math.max(
                status,
                dates.day(row, line.get(Field.RESUME))
                        .map(day -> day.onOrAfter() - 1)
                        .orElse(status));
        // The plan starts at the close of a site day. Own days between that and a Status date on a day off are behind
        // us too.
        int idle = from - activity.workdays().ownDayBy(status().orElseThrow().onOrBefore());
        Optional<Integer> toFinish =
                dates.of(row).finish().map(day -> day.onOrBefore() - from).filter(left -> left > 0 && from > status);
        return new Actuals.Underway(
                first,
                remaining
                        .or(() -> toFinish)
                        .or(() -> daysLeft(row, duration, status))
                        .orElse(idle == 0 ? 0 : Math.max(1, duration - (status - first + 1))),
                idle == 0 ? Pause.NONE : new Pause(1, idle));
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
                .filter(day -> planned.end() <= dates.own(row, day).onOrBefore())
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

    private Optional<Days.Day> actual(int row, Entry entry) {
        return dates.day(row, entry)
                .flatMap(day -> status().flatMap(today -> day.isAfter(dates.own(row, today))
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
