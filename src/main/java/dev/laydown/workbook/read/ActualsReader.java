package dev.laydown.workbook.read;

import dev.laydown.site.Actuals;
import dev.laydown.site.Pause;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.Setting;
import java.util.Optional;

/** Reads an activity's Actual start, Actual finish and Remaining days. */
final class ActualsReader {
    private final Cells cells;
    private final Findings findings;
    private final SettingsReader settings;

    ActualsReader(SettingsReader settings) {
        this.settings = settings;
        cells = settings.cells();
        findings = cells.findings();
    }

    Actuals read(Line line, int duration) {
        int before = findings.count();
        Optional<Days.Day> start = actual(line.get(Field.ACTUAL_START));
        Optional<Days.Day> finish = actual(line.get(Field.ACTUAL_FINISH));
        Entry left = line.get(Field.REMAINING);
        Optional<Integer> remaining = cells.spans().days(left);
        if (findings.count() > before) {
            return Actuals.NONE;
        }
        if (duration == 0) {
            return finish.or(() -> start)
                    .<Actuals>map(day -> new Actuals.Finished(day.onOrBefore(), day.onOrBefore()))
                    .orElse(Actuals.NONE);
        }
        if (finish.isPresent()) {
            return finished(line, start, finish.get(), duration);
        }
        if (start.isEmpty()) {
            if (remaining.filter(days -> days != duration && days > 0).isPresent()) {
                findings.warn(
                        left.place(),
                        "Remaining days were not used, as the activity has no Actual start.",
                        "Type its Actual start, or change its Duration.");
            }
            return Actuals.NONE;
        }
        if (remaining.equals(Optional.of(0))) {
            findings.reject(
                    left,
                    "says that no work is left, but there is no Actual finish",
                    "Type the Actual finish, or the days still to work.");
        }
        int status = settings.status().orElseThrow().onOrBefore();
        return new Actuals.Underway(
                Math.min(start.get().onOrAfter(), Math.max(0, status)), remaining.orElse(0), Pause.NONE);
    }

    private Actuals finished(Line line, Optional<Days.Day> start, Days.Day finish, int duration) {
        int last = finish.onOrBefore();
        if (start.isEmpty()) {
            findings.warn(
                    line.get(Field.ACTUAL_FINISH).place(),
                    "There is an Actual finish but no Actual start, so the work is taken to have lasted its Duration.",
                    "Type the Actual start.");
        } else if (start.get().isAfter(finish)) {
            findings.reject(line.get(Field.ACTUAL_FINISH), "is before the Actual start", "Mend one of the two.");
        }
        return new Actuals.Finished(
                Math.min(last, start.map(Days.Day::onOrAfter).orElse(Math.max(1, last - duration + 1))), last);
    }

    /** A 0, as a formula gives for an empty cell, is no date. */
    private Optional<Days.Day> actual(Entry entry) {
        if (entry.value().isNumber() && entry.value().number() == 0) {
            return Optional.empty();
        }
        return cells.days().day(entry).flatMap(day -> {
            Entry status = settings.get(Setting.STATUS_DATE);
            if (status.blank()) {
                findings.problem(
                        status.place(),
                        "Activities have actual dates, but there is no Status date.",
                        "Give the setting Status date the last day worked.");
            }
            return settings.status()
                    .flatMap(today -> day.isAfter(today)
                            ? findings.reject(
                                    entry,
                                    "is after the Status date in " + status.place(),
                                    "Clear it until it has happened, or move the Status date on.")
                            : Optional.of(day));
        });
    }
}
