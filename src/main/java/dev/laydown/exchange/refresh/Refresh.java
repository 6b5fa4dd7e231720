package dev.laydown.exchange.refresh;

import dev.laydown.exchange.schedulefile.ScheduledProject;
import dev.laydown.model.Labels;
import dev.laydown.model.Limits;
import dev.laydown.model.Note;
import dev.laydown.text.English;
import dev.laydown.workbook.edit.Draft;
import dev.laydown.workbook.edit.TableEdit;
import dev.laydown.workbook.edit.TypedRow;
import dev.laydown.workbook.input.Inputs;
import dev.laydown.workbook.layout.TableKind;
import dev.laydown.workbook.template.Form;
import dev.laydown.workbook.template.Template;
import dev.laydown.xlsx.parts.Refusal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** One project merged into one workbook, in memory. A first import is a refresh of the empty template. */
final class Refresh {
    private static final int FILES_REMEMBERED = 100;

    private final Draft draft;
    private final ScheduledProject project;
    private final ResourceNames names;
    private final ProjectRows rows;
    private final CalendarRows calendars;
    private LastImport last;
    private final Merge merge = new Merge();
    private final CalendarRefresh calendar;
    private final TableEdit settings;
    private final List<Note> notes = new ArrayList<>();
    private final List<String> lines = new ArrayList<>();
    private final List<TypedRow> remembered = new ArrayList<>();

    Refresh(Optional<Draft> workbook, LastImport last, ScheduledProject project) {
        this.project = project;
        this.last = last;
        names = new ResourceNames(project, last);
        rows = new ProjectRows(project, names);
        calendars = new CalendarRows(project.calendars());
        draft = workbook.orElseGet(this::template);
        settings = draft.edit(TableKind.SETTINGS);
        calendar = new CalendarRefresh(project, last, settings, merge);
    }

    /** With boxes enough for what is to come. */
    private Draft template() {
        return new Draft(Template.bytes(Form.EMPTY
                .with(
                        TableKind.MATERIALS,
                        blank(Math.min(Limits.MATERIALS, rows.materials().size())))
                .with(
                        TableKind.TRUCKS,
                        blank(2 * Math.min(Limits.MATERIALS, rows.materials().size())))
                .with(TableKind.CREWS, blank(rows.crews().size()))
                .with(TableKind.CALENDARS, blank(calendars.others().size()))
                .with(TableKind.HOLIDAYS, blank(calendars.holidays().size()))));
    }

    private static List<List<String>> blank(int count) {
        return Collections.nCopies(count, List.of());
    }

    boolean olderThanLast() {
        return calendar.olderThanLast();
    }

    /** {@code file} is the schedule's digest. */
    ImportReport apply(String file) {
        MoreLinks more = new MoreLinks();
        List<TypedRow> activities = rows.activities(calendar.status(), more);
        TableEdit before = draft.edit(TableKind.ACTIVITIES);
        new ActivitiesRefresh(before, last, merge).refuseOtherProject(activities);
        boolean first = before.rows().isEmpty();
        notes.addAll(project.remarks());
        names.note().ifPresent(notes::add);
        lines.addAll(ImportWords.taken(project, rows));

        remembered.addAll(calendar.settings(calendars.settings(), notes));
        draft.apply(settings);
        last = last.recoded(Recoding.apply(draft, last, activities, lines));
        QuantitiesRefresh quantities = new QuantitiesRefresh(draft, rows, last, merge, notes);
        remembered.addAll(quantities.materials());
        named(TableKind.CREWS, rows.crews());
        named(TableKind.CALENDARS, calendars.others());
        holidays();
        ActivitiesRefresh.Changes changes = activities(activities);
        remembered.addAll(quantities.quantities(changes, calendar, lines));
        more.write(draft);
        draft.put(new LastImport(
                        project.title().id(),
                        Stream.concat(Stream.of(file), last.files().stream())
                                .distinct()
                                .limit(FILES_REMEMBERED)
                                .toList(),
                        remembered,
                        names.known(),
                        Optional.of(ImportedSchedule.of(project)))
                .sheetFor(draft.book()));
        draft.forgetStaleResults();

        if (!first) {
            lines.addAll(ImportWords.changes(changes));
        }
        notes.addAll(merge.notes());
        notes.addAll(draft.warnings());
        if (calendar.statusMoves() && calendar.status().isPresent()) {
            notes.add(new Note(
                    "A schedule knows nothing of the yard.",
                    "Type each material's Stock on hand as at the close of "
                            + Labels.date(calendar.status().get()) + ", and the orders that are placed."));
        }
        List<Note> toType = readBack();
        return new ImportReport(
                ImportWords.headline(project, Optional.of(changes).filter(unused -> !first)), lines, notes, toType);
    }

    /** Activities name their crews and calendars, so one that the user has deleted comes back. */
    private void named(TableKind kind, List<TypedRow> given) {
        TableEdit table = draft.edit(kind);
        Map<String, TypedRow> before = last.of(kind);
        before.keySet().removeIf(key -> table.find(key).isEmpty());
        merge.rows(table, before, given);
        draft.apply(table);
        remembered.addAll(given);
    }

    private void holidays() {
        TableEdit table = draft.edit(TableKind.HOLIDAYS);
        remembered.addAll(calendar.holidays(table, last.of(TableKind.HOLIDAYS), calendars.holidays()));
        draft.apply(table);
    }

    private ActivitiesRefresh.Changes activities(List<TypedRow> activities) {
        TableEdit table = draft.edit(TableKind.ACTIVITIES);
        ActivitiesRefresh.Changes changes = new ActivitiesRefresh(table, last, merge).apply(activities, calendar);
        draft.apply(table);
        remembered.addAll(changes.remembered());
        if (!changes.unconfirmed().isEmpty()) {
            notes.add(new Note(
                    "The progress that you typed in " + English.some(changes.unconfirmed(), Merge.LISTED)
                            + " was kept, though the schedule lacks it.",
                    "Tell the scheduler, or clear it."));
        }
        return changes;
    }

    /** Returns the problems that a plan would meet. */
    private List<Note> readBack() {
        try {
            lines.addAll(Inputs.read(draft.book()).reading().schedule());
            return List.of();
        } catch (Refusal e) {
            return draft.toType(e);
        }
    }

    byte[] bytes() {
        return draft.bytes();
    }
}
