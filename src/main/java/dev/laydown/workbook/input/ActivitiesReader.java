package dev.laydown.workbook.input;

import dev.laydown.model.Activity;
import dev.laydown.model.Actuals;
import dev.laydown.model.Link;
import dev.laydown.model.Material;
import dev.laydown.model.Slot;
import dev.laydown.model.Timing;
import dev.laydown.workbook.input.activities.ActualsReader;
import dev.laydown.workbook.input.activities.Anchoring;
import dev.laydown.workbook.input.activities.Calendars;
import dev.laydown.workbook.input.activities.Constraint;
import dev.laydown.workbook.input.activities.ConstraintsReader;
import dev.laydown.workbook.input.activities.Durations;
import dev.laydown.workbook.input.activities.EarlyDates;
import dev.laydown.workbook.input.activities.LinksReader;
import dev.laydown.workbook.input.activities.ProgressReader;
import dev.laydown.workbook.input.activities.Roster;
import dev.laydown.workbook.input.activities.RowCalendars;
import dev.laydown.workbook.input.activities.RowLink;
import dev.laydown.workbook.input.activities.RowRoles;
import dev.laydown.workbook.input.activities.ScheduledDates;
import dev.laydown.workbook.input.activities.SummaryEvidence;
import dev.laydown.workbook.input.activities.WorkLinks;
import dev.laydown.workbook.input.bill.Quantities;
import dev.laydown.workbook.input.bill.QuantitiesReader;
import dev.laydown.workbook.input.bill.QuantityOwners;
import dev.laydown.workbook.input.cells.Days;
import dev.laydown.workbook.input.cells.Entry;
import dev.laydown.workbook.input.cells.Findings;
import dev.laydown.workbook.input.conditions.CrewsReader;
import dev.laydown.workbook.input.conditions.MaterialsReader;
import dev.laydown.workbook.input.conditions.SettingsReader;
import dev.laydown.workbook.input.tables.Cells;
import dev.laydown.workbook.input.tables.Line;
import dev.laydown.workbook.input.tables.Sheets;
import dev.laydown.workbook.input.tables.Table;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.TableKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** Reads the activities, typed or pasted from a scheduler, with their links, progress and quantities. */
final class ActivitiesReader {
    private final SettingsReader settings;
    private final Findings findings;
    private final Roster roster;
    private final Calendars calendars;
    private final RowCalendars rowCalendars;
    private final ScheduledDates dates;
    private final Durations durations;
    private final ProgressReader progress;
    private final QuantityOwners owners;
    private final RowRoles roles;
    private final WorkLinks links;
    private final List<Optional<Integer>> lengths;

    /** The activities, and the row that each was read from. */
    record Work(List<Activity> activities, List<Line> lines, Quantities quantities) {}

    private ActivitiesReader(Table table, Sheets sheets, SettingsReader settings) {
        this.settings = settings;
        Cells cells = settings.cells();
        findings = cells.findings();
        roster = new Roster(table, sheets.table(TableKind.QUANTITIES), findings);
        calendars = new Calendars(sheets, settings);
        rowCalendars = new RowCalendars(roster, calendars, settings);
        dates = new ScheduledDates(roster, rowCalendars, sheets, settings);
        durations = new Durations(roster, rowCalendars, dates, settings);
        progress = new ProgressReader(roster, cells);
        LinksReader linksReader = new LinksReader(roster, durations, findings);
        List<RowLink> rowLinks = linksReader.read(sheets.table(TableKind.LINKS));
        owners = new QuantityOwners(roster, linksReader.keys(), sheets, findings);
        roles = new RowRoles(
                roster, new SummaryEvidence(roster, dates, durations, rowLinks, owners.rows(), cells), progress, cells);
        links = new WorkLinks(roster, roles, rowLinks, findings);
        lengths = roles.work().stream().map(durations::read).toList();
        durations.warnOfOverruled();
    }

    /** With no activities there is nothing to hold the quantities to, so they are not read. */
    static Work read(Sheets sheets, SettingsReader settings, MaterialsReader materials, CrewsReader crews) {
        Findings findings = settings.cells().findings();
        Optional<Table> table = sheets.table(TableKind.ACTIVITIES);
        Optional<Work> work = table.filter(found -> !found.lines().isEmpty())
                .map(found -> new ActivitiesReader(found, sheets, settings))
                .filter(reader -> !reader.roles.work().isEmpty())
                .map(reader -> reader.work(sheets, materials, crews));
        if (table.isPresent() && work.isEmpty()) {
            findings.problem(
                    table.get().place(),
                    "No activity is listed.",
                    "Under this header, type each activity's ID and Duration.");
        }
        return work.orElse(new Work(List.of(), List.of(), Quantities.NONE));
    }

    private Work work(Sheets sheets, MaterialsReader materials, CrewsReader crews) {
        List<Activity> scheduled = schedule();
        Quantities quantities = new QuantitiesReader(
                        owners, roles, materials, settings.cells(), lengths, this::lengthCell)
                .read(sheets);
        List<Line> lines = roles.work().stream().map(roster::line).toList();
        List<Activity> activities = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            activities.add(scheduled.get(i).withUsages(quantities.of(i)).withCrews(crews.needs(lines.get(i))));
        }
        if (activities.stream().anyMatch(activity -> activity.workdays().differ())) {
            List<Slot> early = EarlyDates.of(scheduled, status());
            for (int i = 0; i < lines.size(); i++) {
                activities.set(i, onDeliveryDays(activities.get(i), early.get(i), lines.get(i), materials.materials()));
            }
        }
        return new Work(activities, lines, quantities);
    }

    private Activity onDeliveryDays(Activity activity, Slot early, Line line, List<Material> materials) {
        return activity.usages().stream()
                .map(usage -> materials.get(usage.material()))
                .filter(material -> !material.stored()
                        && activity.workdays().differ()
                        && !(activity.actuals() instanceof Actuals.Finished))
                .findFirst()
                .map(material -> calendars.onDeliveryDays(
                        activity,
                        early,
                        material,
                        line.get(line.get(Field.CALENDAR).blank() ? Field.DURATION : Field.CALENDAR)
                                .place()))
                .orElse(activity);
    }

    private OptionalInt status() {
        return settings.status().stream().mapToInt(Days.Day::onOrBefore).findFirst();
    }

    private Entry lengthCell(int row) {
        return roster.line(row)
                .get(durations.fromDates(row) && roster.line(row).has(Field.FINISH) ? Field.FINISH : Field.DURATION);
    }

    /** The activities with all that places them in time. */
    private List<Activity> schedule() {
        rowCalendars.freeMilestones(
                roles.work(), links.links(), i -> lengths.get(i).equals(Optional.of(0)), this::lengthCell);
        List<Constraint> constraints = constraints();
        List<ScheduledDates.Period> periods =
                roles.work().stream().map(dates::of).toList();
        if (links.needsDates()) {
            List<Activity> sofar = unstarted(constraints);
            links.complete(EarlyDates.of(new Anchoring(sofar, periods).activities(), OptionalInt.empty()));
        }
        Anchoring anchoring = new Anchoring(unstarted(constraints), periods);
        List<Slot> planned = EarlyDates.of(anchoring.activities(), OptionalInt.empty());
        links.checkLags(planned);
        ActualsReader actuals = new ActualsReader(roster, dates, durations, progress, settings);
        List<Activity> activities = new ArrayList<>();
        List<Integer> toCome = new ArrayList<>();
        for (int row : roles.work()) {
            Activity activity = anchoring.activities().get(activities.size());
            Activity read = actuals.read(row, activity, planned.get(activities.size()));
            activities.add(read);
            if (!read.started() && activity.duration() > 0) {
                toCome.add(row);
            }
        }
        dates.checkCalendar(toCome);
        if (!periods.stream().allMatch(ScheduledDates.Period::isEmpty)) {
            anchoring.tell(activities, EarlyDates.of(activities, status()), findings.account());
        }
        return activities;
    }

    /** Each activity's own, and those of its summary rows. One without dates also waits for their Start. */
    private List<Constraint> constraints() {
        ConstraintsReader reader = new ConstraintsReader(roster, dates, settings.cells());

        List<Constraint> constraints = new ArrayList<>();
        for (int row : roles.work()) {
            Constraint all = reader.ofWork(row, lengths.get(roles.activity(row)).orElse(1));
            for (int summary : roles.above(row).toArray()) {
                all = all.and(reader.ofSummary(summary, row));
                if (dates.of(row).isEmpty()) {
                    all = all.and(Constraint.from(dates.startFor(row, summary)
                            .map(Days.Day::onOrAfter)
                            .orElse(1)));
                }
            }
            constraints.add(all);
        }
        return constraints;
    }

    private List<Activity> unstarted(List<Constraint> constraints) {
        List<List<Link>> all = links.links();
        boolean allowSplitting = settings.allowSplitting();
        return roles.work().stream()
                .map(row -> {
                    int i = roles.activity(row);
                    Line line = roster.line(row);
                    Constraint constraint = constraints.get(i);
                    // Its own first day may come before the site's.
                    Timing timing = Timing.of(rowCalendars.of(row)).withStart(1);
                    return new Activity(
                                    roster.id(row),
                                    line.get(Field.NAME).text(),
                                    lengths.get(i).orElse(1),
                                    all.get(i),
                                    1,
                                    settings.cells()
                                            .yesNo(line.get(Field.CAN_SPLIT))
                                            .orElse(allowSplitting),
                                    constraint.fixed(),
                                    Actuals.NONE,
                                    List.of(),
                                    constraint.deadline().stream()
                                            .map(timing.days()::siteDay)
                                            .findFirst(),
                                    List.of(),
                                    constraint.deadline().stream()
                                            .mapToObj(timing::withFinish)
                                            .findFirst()
                                            .orElse(timing))
                            .notBeforeOwnDay(constraint.notBefore());
                })
                .toList();
    }
}
