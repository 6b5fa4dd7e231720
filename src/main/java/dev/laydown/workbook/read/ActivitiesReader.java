package dev.laydown.workbook.read;

import dev.laydown.result.Slot;
import dev.laydown.site.Activity;
import dev.laydown.site.Actuals;
import dev.laydown.site.Link;
import dev.laydown.site.Usage;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.TableKind;
import dev.laydown.workbook.read.activities.ActualsReader;
import dev.laydown.workbook.read.activities.Anchoring;
import dev.laydown.workbook.read.activities.Constraint;
import dev.laydown.workbook.read.activities.ConstraintsReader;
import dev.laydown.workbook.read.activities.Durations;
import dev.laydown.workbook.read.activities.EarlyDates;
import dev.laydown.workbook.read.activities.LinksReader;
import dev.laydown.workbook.read.activities.ProgressReader;
import dev.laydown.workbook.read.activities.Roster;
import dev.laydown.workbook.read.activities.RowLink;
import dev.laydown.workbook.read.activities.RowRoles;
import dev.laydown.workbook.read.activities.ScheduledDates;
import dev.laydown.workbook.read.activities.SummaryEvidence;
import dev.laydown.workbook.read.activities.WorkLinks;
import dev.laydown.workbook.read.bill.QuantitiesReader;
import dev.laydown.workbook.read.bill.QuantityOwners;
import dev.laydown.workbook.read.cells.Days;
import dev.laydown.workbook.read.cells.Entry;
import dev.laydown.workbook.read.cells.Findings;
import dev.laydown.workbook.read.conditions.CrewsReader;
import dev.laydown.workbook.read.conditions.MaterialsReader;
import dev.laydown.workbook.read.conditions.SettingsReader;
import dev.laydown.workbook.read.tables.Cells;
import dev.laydown.workbook.read.tables.Line;
import dev.laydown.workbook.read.tables.Sheets;
import dev.laydown.workbook.read.tables.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/** Reads the activities, typed or pasted from a scheduler, with their links, progress and quantities. */
final class ActivitiesReader {
    private final SettingsReader settings;
    private final Findings findings;
    private final Roster roster;
    private final ScheduledDates dates;
    private final Durations durations;
    private final ProgressReader progress;
    private final QuantityOwners owners;
    private final RowRoles roles;
    private final WorkLinks links;
    private final List<Optional<Integer>> lengths;

    /** The activities, and the row that each was read from. */
    record Work(List<Activity> activities, List<Line> lines) {}

    private ActivitiesReader(Table table, Sheets sheets, SettingsReader settings) {
        this.settings = settings;
        Cells cells = settings.cells();
        findings = cells.findings();
        roster = new Roster(table, findings);
        dates = new ScheduledDates(roster, sheets, settings);
        durations = new Durations(roster, dates, settings);
        progress = new ProgressReader(roster, cells);
        LinksReader linksReader = new LinksReader(roster, durations, findings);
        List<RowLink> rowLinks = linksReader.read(sheets.table(TableKind.LINKS));
        owners = new QuantityOwners(roster, linksReader.keys(), sheets.table(TableKind.QUANTITIES), findings);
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
        return work.orElse(new Work(List.of(), List.of()));
    }

    private Work work(Sheets sheets, MaterialsReader materials, CrewsReader crews) {
        List<Activity> scheduled = schedule();
        List<List<Usage>> usages = new QuantitiesReader(
                        owners, roles, materials, settings.cells(), lengths, this::lengthCell)
                .read(sheets.table(TableKind.QUANTITIES));
        List<Line> lines = roles.work().stream().map(roster::line).toList();
        List<Activity> activities = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            Activity bare = scheduled.get(i);
            activities.add(new Activity(
                    bare.id(),
                    bare.name(),
                    bare.duration(),
                    bare.links(),
                    bare.notBefore(),
                    bare.canSplit(),
                    bare.fixed(),
                    bare.actuals(),
                    usages.get(i),
                    bare.deadline(),
                    crews.needs(lines.get(i))));
        }
        return new Work(activities, lines);
    }

    private Entry lengthCell(int row) {
        return roster.line(row)
                .get(durations.fromDates(row) && roster.line(row).has(Field.FINISH) ? Field.FINISH : Field.DURATION);
    }

    /** The activities with all that places them in time. */
    private List<Activity> schedule() {
        List<Constraint> constraints = constraints();
        List<ScheduledDates.Period> periods =
                roles.work().stream().map(dates::of).toList();
        if (links.needsDates()) {
            List<Activity> sofar = unstarted(constraints);
            links.complete(EarlyDates.of(new Anchoring(sofar, periods).activities(), OptionalInt.empty()));
        }
        Anchoring anchoring = new Anchoring(unstarted(constraints), periods);
        List<Slot> planned = EarlyDates.of(anchoring.activities(), OptionalInt.empty());
        ActualsReader actuals = new ActualsReader(roster, dates, durations, progress, settings);
        List<Activity> activities = new ArrayList<>();
        List<Integer> toCome = new ArrayList<>();
        for (int row : roles.work()) {
            Activity activity = anchoring.activities().get(activities.size());
            Actuals done = actuals.read(row, activity.duration(), planned.get(activities.size()));
            activities.add(activity.withActuals(done));
            if (done.equals(Actuals.NONE) && activity.duration() > 0) {
                toCome.add(row);
            }
        }
        dates.checkCalendar(toCome);
        if (!periods.stream().allMatch(ScheduledDates.Period::isEmpty)) {
            OptionalInt status =
                    settings.status().stream().mapToInt(Days.Day::onOrBefore).findFirst();
            anchoring.tell(activities, EarlyDates.of(activities, status), findings.account());
        }
        return activities;
    }

    /** Each activity's own, and those of its summary rows. One without dates also waits for their Start. */
    private List<Constraint> constraints() {
        ConstraintsReader reader = new ConstraintsReader(roster, dates, settings.cells());
        Map<Integer, Constraint> ofSummaries = new HashMap<>();
        List<Constraint> constraints = new ArrayList<>();
        for (int row : roles.work()) {
            Constraint all = reader.ofWork(row, lengths.get(roles.activity(row)).orElse(1));
            for (int summary : roles.above(row).toArray()) {
                all = all.and(ofSummaries.computeIfAbsent(summary, reader::ofSummary));
                if (dates.of(row).isEmpty()) {
                    all = all.and(Constraint.from(
                            dates.of(summary).start().map(Days.Day::onOrAfter).orElse(1)));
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
                    return new Activity(
                            roster.id(row),
                            line.get(Field.NAME).text(),
                            lengths.get(i).orElse(1),
                            all.get(i),
                            constraint.notBefore(),
                            settings.cells().yesNo(line.get(Field.CAN_SPLIT)).orElse(allowSplitting),
                            constraint.fixed(),
                            Actuals.NONE,
                            List.of(),
                            constraint.deadline(),
                            List.of());
                })
                .toList();
    }
}
