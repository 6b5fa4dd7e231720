package dev.laydown.workbook.input.activities;

import dev.laydown.model.Limits;
import dev.laydown.text.Words;
import dev.laydown.workbook.input.cells.Days;
import dev.laydown.workbook.input.cells.Entry;
import dev.laydown.workbook.input.cells.Findings;
import dev.laydown.workbook.input.tables.Cells;
import dev.laydown.workbook.input.tables.Line;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.Named;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/** Reads Not before, Deadline and Fixed, and a scheduler's constraints and late finish as those three. */
public final class ConstraintsReader {
    private static final Constraint FIXED = new Constraint(1, OptionalInt.empty(), true);

    private final Roster roster;
    private final ScheduledDates dates;
    private final Cells cells;

    /** Under the names of MS Project, Primavera and its export, and Asta. */
    private enum Type implements Named {
        NONE("As soon as possible|ASAP|No constraint|가능한 한 빨리"),
        LATEST("As late as possible|ALAP|CS_ALAP|가능한 한 늦게"),
        START_FROM(
                "Start no earlier than|Start on or after|Start not earlier than|Not before|Early start|SNET|CS_MSOA|이후에 시작"),
        START_ON("Must start on|Start on|Mandatory start|MSO|CS_MSO|CS_MANDSTART|날짜에 시작"),
        START_BY("Start no later than|Start on or before|Start not later than|Late start|SNLT|CS_MSOB|이전에 시작"),
        FINISH_FROM(
                "Finish no earlier than|Finish on or after|Finish not earlier than|Early finish|FNET|CS_MEOA|이후에 완료"),
        FINISH_ON("Must finish on|Finish on|Mandatory finish|MFO|CS_MEO|CS_MANDFIN|날짜에 완료"),
        FINISH_BY(
                "Finish no later than|Finish on or before|Finish not later than|Late finish|Deadline|FNLT|CS_MEOB|이전에 완료");

        private static final Map<String, Type> BY_KEY = Named.byKey(values());

        private final String names;

        Type(String names) {
            this.names = names;
        }

        @Override
        public String names() {
            return names;
        }
    }

    public ConstraintsReader(Roster roster, ScheduledDates dates, Cells cells) {
        this.roster = roster;
        this.dates = dates;
        this.cells = cells;
    }

    /** A row of work, under its own constraints. */
    public Constraint ofWork(int row, int duration) {
        Optional<Integer> finish = dates.of(row).finish().map(Days.Day::onOrBefore);
        Constraint late = dates.lateFinish(row)
                .map(day -> Constraint.by(Math.max(day.onOrBefore(), finish.orElse(day.onOrBefore()))))
                .orElse(Constraint.NONE);
        Constraint scheduler = scheduler(row, row, duration);
        // The dates of a milestone already say at which end of its day it falls.
        boolean placed = duration == 0 && !dates.of(row).isEmpty();
        return typed(row, row)
                .and(late)
                .and(placed ? new Constraint(1, OptionalInt.empty(), scheduler.fixed()) : scheduler);
    }

    /** What a summary row passes to each member: none starts before it, and none ends after its deadline. */
    public Constraint ofSummary(int row, int member) {
        // With no length of its own, a bound on its start says nothing of its finish, nor the other way round.
        Constraint scheduler = scheduler(row, member, Limits.DAYS);
        OptionalInt deadline =
                scheduler.deadline().stream().filter(day -> day < Limits.DAYS).findFirst();
        return typed(row, member).and(new Constraint(scheduler.notBefore(), deadline, false));
    }

    /** {@code worker} is the row in whose days it is counted. */
    private Constraint typed(int row, int worker) {
        Line line = roster.line(row);
        return new Constraint(
                        Math.max(
                                1,
                                dates.day(worker, line.get(Field.NOT_BEFORE))
                                        .map(Days.Day::onOrAfter)
                                        .orElse(1)),
                        dates.day(worker, line.get(Field.DEADLINE)).stream()
                                .mapToInt(Days.Day::onOrBefore)
                                .findFirst(),
                        cells.read(line, Field.FIXED).yes())
                .and(resumed(row, worker));
    }

    /** Work that has not begun cannot go on any sooner than work that has. */
    private Constraint resumed(int row, int worker) {
        return dates.day(worker, roster.line(row).get(Field.RESUME))
                .filter(unused -> roster.line(row).get(Field.ACTUAL_START).blank())
                .map(day -> Constraint.from(day.onOrAfter()))
                .orElse(Constraint.NONE);
    }

    private Constraint scheduler(int row, int worker, int duration) {
        return pair(row, worker, Field.CONSTRAINT_TYPE, Field.CONSTRAINT_DATE, duration)
                .and(pair(row, worker, Field.SECOND_CONSTRAINT_TYPE, Field.SECOND_CONSTRAINT_DATE, duration));
    }

    private Constraint pair(int row, int worker, Field typeField, Field dateField, int duration) {
        Line line = roster.line(row);
        Findings findings = cells.findings();
        Entry word = line.get(typeField);
        Entry date = line.get(dateField);
        if (!findings.readable(word)) {
            if (word.blank() && !date.blank() && !date.isZero()) {
                findings.problem(
                        date.place(),
                        "There is a Constraint date, but no Constraint type.",
                        "Give the type beside it, or put the date under Not before or Deadline.");
            }
            return Constraint.NONE;
        }
        Type type = Type.BY_KEY.get(Words.key(word.text()));
        boolean dated = !dates.of(row).isEmpty();
        if (type == null) {
            findings.reject(
                    word,
                    "is not known",
                    "Type one such as Start No Earlier Than or Must Finish On, or give the column a name of your own.");
        } else if (type == Type.LATEST && !dated) {
            findings.warn(
                    word.place(),
                    "As Late As Possible was not used, so this work is planned as early as it can be.",
                    "Give its Start and Finish.");
        } else if (type != Type.NONE && type != Type.LATEST && date.blank() && !dated) {
            findings.reject(word, "has no date", "Give it one in a column named " + dateField.label() + ".");
        } else if (type != Type.NONE && type != Type.LATEST) {
            return dates.day(worker, date)
                    .map(day -> bounds(type, day, duration))
                    .orElse(Constraint.NONE)
                    .and(type == Type.START_ON || type == Type.FINISH_ON ? FIXED : Constraint.NONE);
        }
        return Constraint.NONE;
    }

    private static Constraint bounds(Type type, Days.Day day, int duration) {
        return switch (type) {
            case NONE, LATEST -> Constraint.NONE;
            case START_FROM -> Constraint.from(day.onOrAfter());
            case START_ON -> Constraint.from(day.onOrAfter()).and(Constraint.by(day.onOrAfter() + duration - 1));
            case START_BY -> Constraint.by(day.onOrBefore() + Math.max(0, duration - 1));
            case FINISH_FROM -> Constraint.from(day.onOrAfter() - duration + 1);
            case FINISH_ON -> Constraint.from(day.onOrBefore() - duration + 1).and(Constraint.by(day.onOrBefore()));
            case FINISH_BY -> Constraint.by(day.onOrBefore());
        };
    }
}
