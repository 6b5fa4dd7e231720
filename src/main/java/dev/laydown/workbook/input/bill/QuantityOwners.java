package dev.laydown.workbook.input.bill;

import dev.laydown.bill.WorkFinder;
import dev.laydown.model.Question;
import dev.laydown.text.English;
import dev.laydown.text.Words;
import dev.laydown.workbook.input.activities.Keys;
import dev.laydown.workbook.input.activities.Roster;
import dev.laydown.workbook.input.activities.RowRoles;
import dev.laydown.workbook.input.cells.Entry;
import dev.laydown.workbook.input.cells.Findings;
import dev.laydown.workbook.input.tables.Line;
import dev.laydown.workbook.input.tables.Sheets;
import dev.laydown.workbook.input.tables.Table;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.TableKind;
import dev.laydown.xlsx.reading.Value;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the row of Activities that a line of quantities names: by its ID, or else by its name, WBS code or row number. */
public final class QuantityOwners {
    private final Roster roster;
    private final Findings findings;
    private final List<Line> lines;
    private final List<Keys> keys;
    private final boolean imported;
    private final Map<Value, Optional<Keys>> known = new HashMap<>();

    /** A column that has the same title on both sheets comes first. */
    public QuantityOwners(Roster roster, Keys ofLinks, Sheets sheets, Findings findings) {
        Optional<Table> table = sheets.table(TableKind.QUANTITIES);
        imported = sheets.imported();
        this.roster = roster;
        this.findings = findings;
        lines = table.map(Table::lines).orElse(List.of());
        String title = table.map(found -> found.key(Field.ACTIVITY)).orElse("");
        List<Keys> others = roster.otherKeys();
        // Beside IDs that are numbers, a number that is not among them is a mistake.
        Predicate<Keys> distinct = other -> !roster.ids().numbered()
                || !other.numbered()
                || Field.NAME.keys().contains(Words.key(other.title()));
        keys = Stream.of(
                        others.stream()
                                .filter(other -> Words.key(other.title()).equals(title)
                                        && !Field.NAME.keys().contains(title)),
                        Stream.of(roster.ids()),
                        others.stream().filter(distinct),
                        Stream.of(ofLinks).filter(distinct))
                .flatMap(some -> some)
                .distinct()
                .toList();
    }

    /** Every row that has a quantity. Nothing is reported. */
    public Set<Integer> rows() {
        return lines.stream()
                .filter(line -> line.values().stream()
                        .skip(1)
                        .anyMatch(value -> value.number() != 0 || value.text().matches("(?s)\\W*[\\d.,]*[1-9].*")))
                .map(line -> line.get(Field.ACTIVITY))
                .flatMap(named -> keysOf(named).stream().flatMap(found -> found.meanings(named.value()).stream()))
                .collect(Collectors.toSet());
    }

    private Optional<Keys> keysOf(Entry named) {
        return known.computeIfAbsent(
                named.value(),
                value -> keys.stream()
                        .filter(some ->
                                !value.isBlank() && !some.meanings(value).isEmpty())
                        .findFirst());
    }

    boolean knows(Entry named) {
        return keysOf(named).isPresent();
    }

    /** The row of work that is to use the quantity. Where there is none, the user is told why. */
    public Optional<Integer> find(Entry named, RowRoles roles) {
        Optional<Keys> found = keysOf(named);
        if (found.isEmpty()) {
            if (findings.readable(findings.required(named, "Type the ID of the activity that uses this quantity."))) {
                roster.reportUnknown(named, named.text(), "Type an ID from the Activities sheet.");
            }
            return Optional.empty();
        }
        List<Integer> rows = found.get().meanings(named.value());
        if (rows.size() > 1) {
            roster.reportAmbiguous(
                    named,
                    rows.stream().map(row -> Entry.quote(found.get().text(row))).toList());
            return Optional.empty();
        }
        if (!found.get().equals(roster.ids())
                && !Field.NAME.keys().contains(Words.key(found.get().title()))) {
            findings.account().readAs(found.get().place(), "a second ID");
        }
        int row = rows.get(0);
        return roster.reportShared(named, found.get(), row) ? Optional.empty() : ifWork(named, row, roles);
    }

    private Optional<Integer> ifWork(Entry named, int row, RowRoles roles) {
        switch (roles.of(row)) {
            case WORK -> {
                return Optional.of(row);
            }
            case SUMMARY ->
                findings.reject(
                        named,
                        "is a summary row, in " + roster.place(row) + ", and no work",
                        "Give the quantity to the members that use it: "
                                + English.some(
                                        roles.members(row).stream()
                                                .map(roster::label)
                                                .toList(),
                                        5) + ".");
            case LEVEL_OF_EFFORT ->
                findings.reject(
                        named,
                        "is a level of effort, in " + roster.place(row) + ", and no work",
                        "Give the quantity to the activities that use it.");
            case INACTIVE -> leaveOut(named, row);
            case TEXT -> roster.reportHeading(row, named.place());
        }
        return Optional.empty();
    }

    /** Whoever typed or pasted the row as inactive knew of its quantity. An import that retired it did not. */
    private void leaveOut(Entry named, int row) {
        String what =
                named.quoted() + " is gone or inactive, in " + roster.place(row) + ", so this quantity is not ordered.";
        String remedy = "If it is still needed, give it to another activity; if not, delete its row.";
        if (imported) {
            findings.ask(new Question(
                    named.place(),
                    what + " " + remedy,
                    named.place().sheet(),
                    "Activity: " + named.text(),
                    List.of(Question.IGNORE)));
        } else {
            findings.warn(named.place(), what, remedy);
        }
    }

    public String id(int row) {
        return roster.id(row);
    }

    /** The row of work as a bill sees it. With no Location of its own, it has that of the nearest summary row above it. */
    WorkFinder.Candidate candidate(int row, int duration, RowRoles roles) {
        String location = IntStream.concat(IntStream.of(row), roles.above(row))
                .mapToObj(some -> roster.line(some).get(Field.LOCATION))
                .filter(cell -> !cell.blank())
                .map(Entry::text)
                .findFirst()
                .orElse("");
        return new WorkFinder.Candidate(
                id(row), roster.line(row).get(Field.NAME).text(), duration, location);
    }
}
