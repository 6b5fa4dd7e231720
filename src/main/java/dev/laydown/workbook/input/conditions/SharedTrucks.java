package dev.laydown.workbook.input.conditions;

import dev.laydown.text.Units;
import dev.laydown.workbook.input.cells.Entry;
import dev.laydown.workbook.input.cells.Findings;
import dev.laydown.workbook.input.cells.Names;
import dev.laydown.workbook.input.tables.Cells;
import dev.laydown.workbook.input.tables.Line;
import dev.laydown.workbook.layout.Field;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Finds which materials share their trucks, and the terms that belong to the trucks and so to all of them. */
final class SharedTrucks {
    private final Findings findings;
    private final List<Line> lines;
    private final Names names = new Names();

    SharedTrucks(List<Line> materials, Cells cells) {
        findings = cells.findings();
        lines = List.copyOf(materials);
        lines.stream()
                .map(line -> cells.text(line.get(Field.LOAD_GROUP)))
                .filter(name -> !name.isEmpty())
                .forEach(names::add);
    }

    /** The group as it was first spelled; or empty. A material that a group is named after belongs to it. */
    String of(Line material) {
        Entry typed = material.get(Field.LOAD_GROUP);
        return names.find(typed.blank() ? material.get(Field.MATERIAL).text() : typed.text())
                .map(names::get)
                .orElse("");
    }

    /** The materials of each group, and each other material by itself. */
    Collection<List<Line>> all() {
        return lines.stream()
                .collect(Collectors.groupingBy(
                        line -> of(line).isEmpty() ? line.get(Field.MATERIAL).text() : of(line),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values();
    }

    /** What the members have in this column. It may be typed on any of them, and those that have it must agree. */
    <T> T agreed(List<Line> members, Field field, Function<Line, T> read) {
        Line first = members.stream()
                .filter(line -> !line.get(field).blank())
                .findFirst()
                .orElse(members.get(0));

        T value = read.apply(first);
        for (Line other : members) {
            if (other.row() != first.row()
                    && !other.get(field).blank()
                    && !read.apply(other).equals(value)) {
                findings.reject(
                        other.get(field),
                        "differs from the " + Entry.quote(first.get(field).text()) + " in "
                                + first.get(field).place().cell() + ", but both are in the Load group " + of(first),
                        "Materials that share a truck share this too. Type it once, or put them in different groups.");
            }
        }
        return value;
    }

    /** Ready-mix shares no truck, and a bag does not take as much of one as a tonne. */
    void check(List<Line> members, Predicate<Line> stored) {
        members.stream()
                .filter(line -> !of(line).isEmpty() && !stored.test(line))
                .forEach(line -> findings.problem(
                        line.get(Field.LOAD_GROUP).place(),
                        line.get(Field.MATERIAL).text() + " is not Stored, as "
                                + line.get(Field.STORED).place().cell() + " says, so it can share no truck.",
                        "Clear its Load group, and give it its own row in the Trucks table."));
        List<Entry> units = members.stream()
                .filter(line -> line.get(Field.LOAD_PER_UNIT).blank())
                .map(line -> line.get(Field.UNIT))
                .toList();
        units.stream()
                .filter(unit -> Units.differ(unit.text(), units.get(0).text()))
                .findFirst()
                .ifPresent(unit -> findings.problem(
                        unit.place(),
                        "Nothing says how much of a truck 1 " + unit.text() + " fills, beside 1 "
                                + units.get(0).text() + ", in "
                                + units.get(0).place().cell() + ".",
                        "Under Load per unit, type what one unit of each material takes of the group's trucks."));
    }
}
