package dev.laydown.workbook.read.conditions;

import dev.laydown.progress.PlanRequest;
import dev.laydown.site.Exact;
import dev.laydown.site.Limits;
import dev.laydown.site.Material;
import dev.laydown.site.OrderSizes;
import dev.laydown.site.Place;
import dev.laydown.site.Truck;
import dev.laydown.text.English;
import dev.laydown.text.Units;
import dev.laydown.text.Words;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.TableKind;
import dev.laydown.workbook.read.cells.Days;
import dev.laydown.workbook.read.cells.Entry;
import dev.laydown.workbook.read.cells.Findings;
import dev.laydown.workbook.read.cells.Names;
import dev.laydown.workbook.read.cells.Numbers;
import dev.laydown.workbook.read.tables.Cells;
import dev.laydown.workbook.read.tables.Line;
import dev.laydown.workbook.read.tables.Sheets;
import dev.laydown.workbook.read.tables.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Reads the Materials and Trucks tables. */
public final class MaterialsReader {
    private final Cells cells;
    private final Findings findings;
    private final YardsReader yards;
    private final SourcingReader sourcing;
    private final List<Line> lines = new ArrayList<>();
    private final List<String> names = new ArrayList<>();
    private final Map<String, Integer> byName = new HashMap<>();
    private final List<String> units = new ArrayList<>();
    private final List<Material> materials = new ArrayList<>();
    private final List<PlanRequest.Count> counts = new ArrayList<>();

    public MaterialsReader(Sheets sheets, SettingsReader settings, YardsReader yards) {
        this.yards = yards;
        sourcing = new SourcingReader(settings);
        cells = settings.cells();
        findings = cells.findings();
        sheets.table(TableKind.MATERIALS).ifPresent(this::list);
        List<List<Truck>> trucks = new ArrayList<>();
        lines.forEach(unused -> trucks.add(new ArrayList<>()));
        int before = findings.count();
        sheets.table(TableKind.TRUCKS).ifPresent(table -> table.lines().forEach(line -> truck(line, trucks)));
        boolean trucksRead = sheets.table(TableKind.TRUCKS).isPresent() && findings.count() == before;
        for (int m = 0; m < lines.size(); m++) {
            materials.add(material(m, sizes(m, trucks.get(m), trucksRead)));
            counts.add(count(lines.get(m), settings.status()));
        }
    }

    private void list(Table table) {
        for (Line line : table.lines()) {
            Entry name = line.get(Field.MATERIAL);
            if (line.heading() || ((name.blank() || Line.isTotal(name.text())) && line.total())) {
                continue;
            }
            if (findings.readable(findings.required(name, "Type the material's name, or clear the row."))) {
                Integer earlier = byName.putIfAbsent(Words.id(name.text()), lines.size());
                if (earlier != null) {
                    findings.reject(
                            name,
                            "is also listed in "
                                    + lines.get(earlier)
                                            .get(Field.MATERIAL)
                                            .place()
                                            .cell(),
                            "Keep one row for each material.");
                    continue;
                }
                lines.add(line);
                names.add(name.text());
                String unit = cells.text(line.get(Field.UNIT));
                String inHeader = line.get(Field.MAXIMUM).unit();
                units.add(unit.isEmpty() && Units.isKnown(inHeader) ? inHeader : unit);
            }
        }
        if (lines.isEmpty()) {
            findings.problem(
                    table.place(),
                    "No material is listed.",
                    "Under this header, type a material and its Maximum order.");
        } else if (lines.size() > Limits.MATERIALS) {
            findings.problem(
                    table.place(),
                    "There are " + lines.size() + " materials, and the limit is " + Limits.MATERIALS + ".",
                    "Group similar materials, or leave out those that take no yard space.");
            findings.refuseOnProblems();
        }
    }

    /** The material that a row names. It may be left out when there is only one. */
    public Optional<Integer> find(Line line) {
        Entry entry = line.get(Field.MATERIAL);
        if (entry.blank() && names.size() > 1) {
            Place place = line.has(Field.MATERIAL)
                    ? entry.place()
                    : line.grid().place(line.header().row(), line.header().left());
            findings.problem(
                    place,
                    "The Material is missing, and there is more than one.",
                    line.has(Field.MATERIAL) ? "Type which it is." : "Add a column named Material.");
            return Optional.empty();
        }
        if (names.isEmpty() || !(entry.blank() || findings.readable(entry))) {
            return Optional.empty();
        }
        Optional<Integer> found =
                entry.blank() ? Optional.of(0) : Optional.ofNullable(byName.get(Words.id(entry.text())));
        if (found.isEmpty()) {
            return findings.reject(
                    entry,
                    "is not in the Materials table",
                    Words.didYouMean(entry.text(), names) + "Use one of " + English.some(names, 6)
                            + ", or give it a full row there.");
        }
        Entry unit = line.get(Field.UNIT);
        if (!unit.blank() && Units.differ(unit.text(), unit(found.get()))) {
            return findings.reject(unit, "is not the material's Unit", "Give the row in " + unit(found.get()) + ".");
        }
        return found;
    }

    /** Without a Material column, the trucks serve every material. */
    private void truck(Line line, List<List<Truck>> trucks) {
        if (line.heading() && !line.values().get(0).text().matches("\\W*\\d.*")) {
            return;
        }
        List<Integer> served = line.has(Field.MATERIAL)
                ? find(line).stream().toList()
                : IntStream.range(0, trucks.size()).boxed().toList();
        Optional<BigFraction> cost = cells.numbers()
                .money(findings.required(line.get(Field.COST), "Type the price of one delivery on this truck."));
        Entry upTo = findings.required(line.get(Field.UP_TO), "Type the most that this truck carries.");
        for (int m : served) {
            cells.numbers()
                    .positiveQuantity(upTo, unit(m))
                    .ifPresent(load -> cost.ifPresent(price -> trucks.get(m).add(new Truck(load, price))));
        }
    }

    private OrderSizes sizes(int m, List<Truck> trucks, boolean trucksRead) {
        Line line = lines.get(m);
        Numbers numbers = cells.numbers();
        int before = findings.count();
        Entry largest = findings.required(line.get(Field.MAXIMUM), "Type the most that one order may bring.");
        OrderSizes sizes = new OrderSizes(
                numbers.quantity(line.get(Field.MINIMUM), unit(m)).orElse(BigFraction.ZERO),
                numbers.positiveQuantity(largest, unit(m)).orElse(BigFraction.ONE),
                numbers.positiveQuantity(line.get(Field.STEP), unit(m))
                        .map(step -> Exact.of(Exact.decimal(step)))
                        .filter(step -> !step.isZero())
                        .orElse(BigFraction.ONE),
                trucks);
        if (findings.count() > before) {
            return sizes;
        }
        BigFraction biggest = trucks.stream().map(Truck::upTo).reduce(BigFraction.ZERO, Exact::max);
        if (Exact.less(sizes.maximum(), sizes.minimum())) {
            findings.reject(
                    line.get(Field.MINIMUM),
                    "is above the Maximum order of " + Exact.text(sizes.maximum()) + " in "
                            + largest.place().cell(),
                    "Lower the minimum or raise the maximum.");
        } else if (trucksRead && trucks.isEmpty()) {
            findings.reject(
                    line.get(Field.MATERIAL),
                    "has no truck",
                    "Add a row for it to the Trucks table, with Up to and Cost.");
        } else if (trucksRead && sizes.mostSteps() < sizes.fewestSteps()) {
            findings.problem(
                    largest.place(),
                    "No order of " + names.get(m) + " is possible: no multiple of the Order step "
                            + Exact.text(sizes.step())
                            + " lies between the minimum and maximum and fits the largest truck, of "
                            + Exact.text(biggest) + ".",
                    "Change the order sizes, or add a larger truck.");
        } else if (trucksRead && Exact.less(biggest, sizes.maximum())) {
            findings.warn(
                    largest.place(),
                    "The largest truck for " + names.get(m) + " carries " + Exact.text(biggest)
                            + ", so no order reaches the Maximum order.",
                    "Add a larger truck if there is one.");
        }
        return sizes;
    }

    private Material material(int m, OrderSizes sizes) {
        Line line = lines.get(m);
        boolean stored = cells.read(line, Field.STORED).yes();
        if (!stored) {
            warnOfStorage(line, names.get(m));
        }
        return new Material(
                names.get(m),
                unit(m),
                cells.read(line, Field.SPACE).number(),
                sizes,
                cells.read(line, Field.SAFETY_DAYS).whole(),
                cells.read(line, Field.LEAD_TIME).whole(),
                stored || !line.get(Field.DELIVERIES).blank()
                        ? cells.read(line, Field.DELIVERIES).whole()
                        : Material.NO_LIMIT,
                cells.read(line, Field.STOCK).in(unit(m)).number(),
                cells.read(line, Field.HOLDING_COST).number(),
                stored,
                stored ? yards.find(line.get(Field.YARD)) : 0,
                sourcing.read(line, unit(m)),
                "",
                !line.get(Field.SAFETY_DAYS).blank());
    }

    /** Names each cell that speaks of keeping a material that is not kept. */
    private void warnOfStorage(Line line, String material) {
        Stream.of(Field.SPACE, Field.SAFETY_DAYS, Field.STOCK, Field.COUNTED_ON, Field.HOLDING_COST, Field.YARD)
                .map(line::get)
                .filter(entry -> !entry.blank() && !entry.text().matches("0+([.,]0*)?"))
                .forEach(entry -> findings.warn(
                        entry.place(),
                        entry.label() + " was not used, as " + material + " is not Stored.",
                        "Clear this cell, or change Stored to Yes."));
    }

    private PlanRequest.Count count(Line line, Optional<Days.Day> status) {
        Entry entry = line.get(Field.COUNTED_ON);
        Optional<Days.Day> day = cells.days().day(entry).filter(unused -> status.isPresent());
        if (day.isPresent() && day.get().onOrBefore() > status.orElseThrow().onOrBefore()) {
            findings.reject(entry, "is after the Status date", "Move the Status date on, or mend this date.");
        }
        return new PlanRequest.Count(
                !line.get(Field.STOCK).blank(),
                day.stream().mapToInt(Days.Day::onOrBefore).findFirst());
    }

    public String unit(int material) {
        return units.get(material);
    }

    public Names suppliers() {
        return sourcing.suppliers();
    }

    public List<Line> lines() {
        return lines;
    }

    public List<Material> materials() {
        return materials;
    }

    public List<PlanRequest.Count> counts() {
        return counts;
    }
}
