package dev.laydown.exchange.refresh;

import dev.laydown.exchange.schedulefile.ScheduledProject;
import dev.laydown.model.Labels;
import dev.laydown.model.Note;
import dev.laydown.model.WorkCalendar;
import dev.laydown.workbook.edit.TableEdit;
import dev.laydown.workbook.edit.TypedRow;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.Setting;
import dev.laydown.workbook.layout.TableKind;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Brings the project's name, calendar and status date into Site Conditions. */
final class CalendarRefresh {
    private final ScheduledProject project;
    private final Map<String, TypedRow> last;
    private final TableEdit table;
    private final Merge merge;

    CalendarRefresh(ScheduledProject project, LastImport last, TableEdit settings, Merge merge) {
        this.project = project;
        this.last = last.of(TableKind.SETTINGS);
        this.table = settings;
        this.merge = merge;
    }

    private String was(Setting setting) {
        return last.getOrDefault(setting.label(), TypedRow.of(setting, "")).get(Field.VALUE);
    }

    private Optional<LocalDate> held(Setting setting) {
        return table.find(setting.label()).flatMap(row -> table.date(row, Field.VALUE));
    }

    private boolean isAhead(LocalDate day) {
        return project.status().map(day::isAfter).orElse(true);
    }

    /** Whether the user has typed a later Status date than the schedule's. Their progress then wins. */
    boolean typedIsNewer() {
        return held(Setting.STATUS_DATE)
                .filter(day -> isAhead(day) && !day.toString().equals(was(Setting.STATUS_DATE)))
                .isPresent();
    }

    /** Whether the schedule's status date is earlier than that of the schedule which was imported before it. */
    boolean olderThanLast() {
        String was = was(Setting.STATUS_DATE);
        return project.status().map(LocalDate::toString).orElse("").compareTo(was) < 0;
    }

    /** The workbook's Status date from now on. */
    Optional<LocalDate> status() {
        return typedIsNewer() ? held(Setting.STATUS_DATE) : project.status();
    }

    boolean statusMoves() {
        return !status().equals(held(Setting.STATUS_DATE));
    }

    /** Day numbers count from the Start date, so it moves only when work that is still to start falls before it. */
    private LocalDate start() {
        return held(Setting.START_DATE)
                .filter(day -> project.tasks().stream()
                        .filter(task -> task.role().planned()
                                && task.dates().actualStart().isEmpty())
                        .flatMap(task -> task.dates().scheduled())
                        .noneMatch(day::isAfter))
                .orElse(project.calendar().start());
    }

    /** Returns the rows to remember. */
    List<TypedRow> settings(Map<Setting, String> given, List<Note> notes) {
        String status = project.status().map(LocalDate::toString).orElse("");
        put(Setting.PROJECT, project.title().name(), false);
        given.forEach((setting, value) -> put(setting, value, false));
        put(Setting.START_DATE, start().toString(), true);
        put(Setting.STATUS_DATE, status().map(LocalDate::toString).orElse(""), true);
        if (held(Setting.START_DATE).filter(start()::isBefore).isPresent()) {
            notes.add(new Note(
                    "The Start date moved back to " + Labels.date(start()) + ", so day numbers have shifted.",
                    "Check any day that you typed as a number, as on Placed Orders."));
        }
        if (typedIsNewer()) {
            notes.add(new Note(
                    "Your Status date, " + Labels.date(status().orElseThrow())
                            + ", is later than the schedule's, so it was kept, with the progress that you typed.",
                    ""));
        }
        if (olderThanLast()) {
            notes.add(new Note(
                    "This schedule is older than the one that was imported before it, whose status date was "
                            + was(Setting.STATUS_DATE) + ".",
                    "If it was the wrong file, import the newer one again."));
        }
        List<TypedRow> remembered = new ArrayList<>(List.of(
                TypedRow.of(Setting.PROJECT, project.title().name()), TypedRow.of(Setting.STATUS_DATE, status)));
        given.forEach((setting, value) -> remembered.add(TypedRow.of(setting, value)));
        return remembered;
    }

    private void put(Setting setting, String now, boolean settled) {
        Optional<Integer> row = table.find(setting.label());
        if (row.isEmpty()) {
            if (!now.isEmpty()) {
                table.add(TypedRow.of(setting, now));
            }
        } else if (settled) {
            merge.overwrite(table, row.get(), Field.VALUE, table.text(row.get(), Field.VALUE), now);
        } else {
            merge.cell(table, row.get(), Field.VALUE, was(setting), now, Merge.Winner.USER);
        }
    }

    /** Clears each imported holiday that the schedule now works on. Returns the rows to remember. */
    List<TypedRow> holidays(TableEdit holidays, Map<String, TypedRow> before, List<TypedRow> now) {
        merge.rows(holidays, before, now);
        Map<String, TypedRow> remembered = new LinkedHashMap<>(before);
        WorkCalendar calendar = project.calendar();
        LocalDate finish = project.finish();
        for (int row : holidays.rows()) {
            holidays.date(row, Field.HOLIDAY)
                    .filter(day -> calendar.works(day) && !day.isBefore(calendar.start()) && !day.isAfter(finish))
                    .filter(day -> remembered.remove(day.toString()) != null)
                    .ifPresent(unused -> holidays.set(row, Field.HOLIDAY, ""));
        }
        remembered.putAll(TypedRow.byKey(now));
        return List.copyOf(remembered.values());
    }
}
