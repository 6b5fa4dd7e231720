package dev.laydown.workbook.input.conditions;

import dev.laydown.model.Exact;
import dev.laydown.model.Material;
import dev.laydown.model.Place;
import dev.laydown.model.Yard;
import dev.laydown.text.Units;
import dev.laydown.text.Words;
import dev.laydown.workbook.input.cells.Days;
import dev.laydown.workbook.input.cells.Entry;
import dev.laydown.workbook.input.cells.Findings;
import dev.laydown.workbook.input.cells.Names;
import dev.laydown.workbook.input.cells.Numbers;
import dev.laydown.workbook.input.tables.Cells;
import dev.laydown.workbook.input.tables.Line;
import dev.laydown.workbook.input.tables.Sheets;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.Setting;
import dev.laydown.workbook.layout.TableKind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.apache.commons.numbers.fraction.BigFraction;

/** Reads the setting Yard capacity and the Yards table. The main yard is number 0, and the named ones follow. */
public final class YardsReader {
    private static final Set<String> MAIN = Set.of("main", "mainyard", "themainyard", "주야적장", "기본", "기본야적장");
    private static final Days.Day THE_START = new Days.Day(Integer.MIN_VALUE, Integer.MIN_VALUE, Optional.empty());

    private final SettingsReader settings;
    private final Cells cells;
    private final Findings findings;
    private final List<Line> lines;
    private final Names names = new Names();

    /**
     * The yards, and the cells that hold their capacities.
     *
     * @param starts one for each yard
     * @param changes one for each change, yard by yard
     */
    public record Yards(List<Yard> all, List<Place> starts, List<Place> changes) {}

    /** A capacity, from a day on. */
    private record Size(Days.Day from, BigFraction capacity, Entry cell) {}

    public YardsReader(Sheets sheets, SettingsReader settings) {
        this.settings = settings;
        cells = settings.cells();
        findings = cells.findings();
        lines = sheets.lines(TableKind.YARDS);
        lines.stream()
                .map(line -> cells.text(line.get(Field.YARD_NAME)))
                .filter(name -> !isMain(name))
                .forEach(names::add);
    }

    public static boolean isMain(String name) {
        return name.isEmpty() || MAIN.contains(Words.id(name));
    }

    /** The number of the yard that a cell names. */
    public int find(Entry entry) {
        String name = cells.text(entry);
        return isMain(name)
                ? 0
                : 1
                        + names.find(name)
                                .or(() -> findings.reject(
                                        entry,
                                        "is not in the Yards table",
                                        names.suggest(
                                                name,
                                                "give it a row there, with its Capacity. A blank is the main yard.")))
                                .orElse(-1);
    }

    public Yards read(List<Material> materials) {
        List<Yard> yards = new ArrayList<>();
        List<Place> starts = new ArrayList<>();
        List<Place> changeCells = new ArrayList<>();
        for (int yard = 0; yard <= names.all().size(); yard++) {
            List<Size> sizes = sizes(yard, materials);
            NavigableMap<Integer, Size> byDay = byDay(sizes);
            Optional<Size> start = Optional.ofNullable(byDay.remove(0));
            BigFraction first = start.map(Size::capacity).orElse(BigFraction.ZERO);
            starts.add(start.or(() -> sizes.stream().findFirst())
                    .map(Size::cell)
                    .orElse(settings.get(Setting.YARD_CAPACITY))
                    .place());
            List<Yard.Change> changes = new ArrayList<>();
            byDay.forEach((day, size) -> {
                BigFraction before = changes.isEmpty()
                        ? first
                        : changes.get(changes.size() - 1).capacity();
                if (!size.capacity().equals(before)) {
                    changes.add(new Yard.Change(day, size.capacity()));
                    changeCells.add(size.cell().place());
                }
            });
            yards.add(new Yard(yard == 0 ? "" : names.get(yard - 1), first, changes));
        }
        if (materials.stream().noneMatch(Material::stored)
                && settings.read(Setting.YARD_STUDY).yes()) {
            findings.warn(
                    settings.get(Setting.YARD_STUDY).place(),
                    "There is no yard to study, as no material is Stored.",
                    "Clear this cell.");
        }
        return new Yards(yards, starts, changeCells);
    }

    /** What is typed for one yard, in the order of time. */
    private List<Size> sizes(int yard, List<Material> materials) {
        List<Material> held =
                materials.stream().filter(m -> m.stored() && m.yard() == yard).toList();
        int before = findings.count();
        List<Size> sizes = new ArrayList<>();
        Entry setting = settings.get(Setting.YARD_CAPACITY);
        if (yard == 0
                && !(held.isEmpty()
                        && setting.value().isNumber()
                        && setting.value().number() == 0)) {
            cells.numbers()
                    .positiveQuantity(setting, unit(setting, held))
                    .ifPresent(capacity -> sizes.add(new Size(THE_START, capacity, setting)));
        }
        lines.stream()
                .filter(line -> find(line.get(Field.YARD_NAME)) == yard)
                .forEach(line -> size(line, held).ifPresent(sizes::add));
        sizes.sort(Comparator.comparing(Size::from, Days.Day.IN_TIME));
        checkTwins(sizes);
        if (findings.count() == before) {
            checkUse(yard, sizes, materials.isEmpty() || !held.isEmpty());
        }
        return sizes;
    }

    private Optional<Size> size(Line line, List<Material> held) {
        Entry capacity =
                findings.required(line.get(Field.CAPACITY), "Type the space that this yard holds, or clear the row.");

        Entry from = line.get(Field.FROM);
        Optional<Days.Day> day =
                from.blank() ? Optional.of(THE_START) : cells.days().day(from);
        return cells.read(line, Field.CAPACITY)
                .in(unit(capacity, held))
                .findNumber()
                .flatMap(space -> day.map(known -> new Size(known, space, capacity)));
    }

    /** A yard that is measured by weight is counted in its materials' unit: 40 t holds 40,000 kg. Else any unit will do. */
    private String unit(Entry capacity, List<Material> held) {
        String typed = cells.numbers()
                .measure(capacity, false)
                .map(Numbers.Measure::unit)
                .filter(unit -> !unit.isEmpty())
                .orElse(capacity.unit());
        List<String> units = held.stream()
                .filter(m -> Units.isMass(typed)
                        && Units.isMass(m.unit())
                        && m.space().equals(BigFraction.ONE))
                .map(Material::unit)
                .toList();
        if (units.stream().noneMatch(unit -> Units.differ(typed, unit))) {
            return "";
        }
        if (units.size() < held.size() || units.stream().anyMatch(unit -> Units.differ(unit, units.get(0)))) {
            findings.reject(
                    capacity,
                    "is in " + typed + ", but its materials are in several units",
                    "Give each its Space per unit in " + typed + ".");
        }
        return units.get(0);
    }

    private void checkTwins(List<Size> sizes) {
        for (int k = 1; k < sizes.size(); k++) {
            Size earlier = sizes.get(k - 1);
            Size size = sizes.get(k);
            if (Days.Day.IN_TIME.compare(earlier.from(), size.from()) == 0
                    && !earlier.capacity().equals(size.capacity())) {
                findings.reject(
                        size.cell(),
                        "differs from the " + Exact.text(earlier.capacity()) + " in "
                                + earlier.cell().place().cell() + ", which is for the same yard and day",
                        "Name another Yard, type the day From which it holds, or clear one of the two.");
            }
        }
    }

    private void checkUse(int yard, List<Size> sizes, boolean used) {
        int opens = sizes.isEmpty() ? Integer.MAX_VALUE : sizes.get(0).from().onOrAfter();
        if (!used && !sizes.isEmpty()) {
            findings.warn(
                    sizes.get(0).cell().place(),
                    sizes.get(0).cell().label() + " was not used, as no material is stored in "
                            + (yard == 0 ? "the main yard." : names.get(yard - 1) + "."),
                    yard == 0
                            ? "Clear it, or leave Yard blank for the materials that are kept there."
                            : "Type its name under Yard in the Materials table, or clear its rows.");
        } else if (used && yard == 0 && opens > 0 && settings.found()) {
            findings.required(
                    settings.get(Setting.YARD_CAPACITY),
                    "Give the setting Yard capacity the space that the yard holds"
                            + (sizes.isEmpty() ? "." : " at the start."));
        } else if (used && opens == 1) {
            findings.warn(
                    sizes.get(0).cell().place(),
                    names.get(yard - 1) + " opens on day 1, so it has no room for a delivery on the day before.",
                    "Leave From blank if the yard is there from the start.");
        }
    }

    /**
     * The capacity from each day's close on, with the start as day 0. What is in stock before a day off stays through
     * it, so a yard that shrinks on a day off must be cleared by then, and one that grows is of use only afterwards.
     */
    private static NavigableMap<Integer, Size> byDay(List<Size> sizes) {
        NavigableMap<Integer, Size> byDay = new TreeMap<>();
        for (Size size : sizes) {
            int before = Math.max(0, size.from().onOrBefore());
            var current = byDay.floorEntry(before);
            if (current != null
                    && Exact.less(size.capacity(), current.getValue().capacity())) {
                byDay.put(before, size);
            }
            byDay.put(Math.max(0, size.from().onOrAfter()), size);
        }
        return byDay;
    }
}
