package dev.laydown.workbook.input.conditions;

import static java.util.Objects.requireNonNull;

import dev.laydown.model.Exact;
import dev.laydown.model.Material;
import dev.laydown.model.OrderSizes;
import dev.laydown.model.Truck;
import dev.laydown.text.Words;
import dev.laydown.workbook.input.cells.Entry;
import dev.laydown.workbook.input.cells.Findings;
import dev.laydown.workbook.input.cells.Names;
import dev.laydown.workbook.input.tables.Cells;
import dev.laydown.workbook.input.tables.Line;
import dev.laydown.workbook.input.tables.Sheets;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.TableKind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Reads the Trucks table, and checks that each material can come on its trucks. */
final class TrucksReader {
    private final Cells cells;
    private final Findings findings;
    /** By the name under Material, which is empty for those that serve all. */
    private final Map<String, List<Line>> rows = new HashMap<>();

    private final Map<Truck, Line> sources = new HashMap<>();
    /** False once the table has a problem, which is then the only one to be told. */
    private boolean sound;

    TrucksReader(Sheets sheets, Cells cells, List<Line> materials, SharedTrucks groups) {
        this.cells = cells;
        findings = cells.findings();
        Names known = new Names();
        Map<String, String> groupOf = new HashMap<>();
        for (Line material : materials) {
            String name = material.get(Field.MATERIAL).text();
            known.add(groups.of(material).isEmpty() ? name : groups.of(material));
            groupOf.put(Words.id(name), groups.of(material));
        }
        int before = findings.count();
        for (Line line : sheets.lines(TableKind.TRUCKS)) {
            if (line.heading() && !line.values().get(0).text().matches("\\W*\\d.*")) {
                continue;
            }
            findings.required(line.get(Field.COST), "Type the price of one delivery on this truck: 0 if it is free.");
            findings.required(line.get(Field.UP_TO), "Type the most that this truck carries.");
            Entry entry = line.get(Field.MATERIAL);
            String name = entry.blank() && materials.size() == 1 ? known.get(0) : cells.text(entry);
            String group = groupOf.get(Words.id(name));
            if (name.isEmpty() || known.find(name).isPresent()) {
                rows.computeIfAbsent(Words.id(name), unused -> new ArrayList<>())
                        .add(line);
            } else if (group != null) {
                findings.reject(
                        entry,
                        "rides with the Load group " + group,
                        "Type " + group + " here, or clear the material's Load group.");
            } else if (!materials.isEmpty()) {
                findings.reject(
                        entry,
                        "is not in the Materials table, as a material or a Load group",
                        known.suggest(name, "give it a full row there."));
            }
        }
        if (!materials.isEmpty()
                && known.all().stream().map(Words::id).allMatch(rows::containsKey)
                && rows.values().stream()
                        .flatMap(List::stream)
                        .allMatch(line -> line.get(Field.SUPPLIER).blank())) {
            rows.getOrDefault("", List.of())
                    .forEach(line -> findings.warn(
                            line.get(Field.UP_TO).place(),
                            "This truck was not used, as it has no Material, and each material has trucks of its own.",
                            "Type its Material, or clear the row."));
        }
        sound = sheets.table(TableKind.TRUCKS).isPresent() && findings.count() == before;
    }

    /** The trucks of a material or a group, or else those that serve all; the supplier's own, if it has any. {@code unit} is that of their loads, if it is known. */
    List<Truck> of(String name, String supplier, String unit) {
        int before = findings.count();
        List<Truck> trucks = new ArrayList<>();
        List<Line> own = Stream.of(Words.id(supplier), "")
                .flatMap(whose -> Stream.of(Words.id(name), "")
                        .map(goods -> rows.getOrDefault(goods, List.of()).stream()
                                .filter(line -> Words.id(cells.text(line.get(Field.SUPPLIER)))
                                        .equals(whose))
                                .toList()))
                .filter(lines -> !lines.isEmpty())
                .findFirst()
                .orElse(List.of());
        for (Line line : own) {
            Optional<BigFraction> upTo = cells.numbers().positiveQuantity(line.get(Field.UP_TO), unit);
            BigFraction least =
                    cells.numbers().quantity(line.get(Field.MINIMUM_LOAD), unit).orElse(BigFraction.ZERO);
            Optional<BigFraction> cost = cells.numbers().money(line.get(Field.COST));
            if (upTo.isPresent() && Exact.less(upTo.get(), least)) {
                findings.reject(
                        line.get(Field.MINIMUM_LOAD),
                        "is above the Up to in " + line.get(Field.UP_TO).place().cell(),
                        "Lower the one or raise the other.");
            } else if (upTo.isPresent() && cost.isPresent()) {
                trucks.add(new Truck(upTo.get(), cost.get(), least));
                sources.putIfAbsent(trucks.get(trucks.size() - 1), line);
            }
        }
        sound &= findings.count() == before;
        return trucks;
    }

    /** A misspelled name would leave its supplier with the trucks of all. */
    void checkSuppliers(Names known) {
        rows.values().stream()
                .flatMap(List::stream)
                .map(line -> line.get(Field.SUPPLIER))
                .filter(name -> !name.blank() && known.find(name.text()).isEmpty())
                .forEach(name -> findings.reject(
                        name,
                        "has no material, quote or order",
                        known.suggest(name.text(), "clear this cell, so that the truck serves all.")));
    }

    /** {@code others} is the most that the rest of its group can add to a truck, to make up a Minimum load. */
    void check(Line line, Material material, BigFraction others) {
        OrderSizes sizes = material.sizes();
        Entry maximum = line.get(Field.MAXIMUM);
        Optional<Truck> largest =
                sizes.trucks().stream().reduce((one, other) -> Exact.less(one.upTo(), other.upTo()) ? other : one);
        if (!maximum.blank() && Exact.less(sizes.maximum(), sizes.minimum())) {
            findings.reject(
                    line.get(Field.MINIMUM),
                    "is above the Maximum order of " + Exact.text(sizes.maximum()) + " in "
                            + maximum.place().cell(),
                    "Lower the minimum or raise the maximum.");
        } else if (sound && largest.isEmpty()) {
            findings.reject(
                    line.get(line.get(Field.LOAD_GROUP).blank() ? Field.MATERIAL : Field.LOAD_GROUP),
                    "has no truck",
                    "Add a row for it to the Trucks table, with Up to and Cost"
                            + (rows.values().stream()
                                            .flatMap(List::stream)
                                            .allMatch(row ->
                                                    row.get(Field.SUPPLIER).blank())
                                    ? "."
                                    : ", and with its Supplier or none."));
        } else if (sound) {
            BigFraction holds = largest.orElseThrow().upTo().divide(sizes.loadPerUnit());
            Line truck = requireNonNull(sources.get(largest.orElseThrow()));
            if (!sizes.withPartLoads().fillsATruck()) {
                findings.problem(
                        line.get(
                                        !maximum.blank()
                                                ? Field.MAXIMUM
                                                : line.get(Field.MINIMUM).blank() ? Field.MATERIAL : Field.MINIMUM)
                                .place(),
                        "No order of " + material.name() + " is possible: no multiple of the Order step "
                                + Exact.text(sizes.step())
                                + " lies between the minimum and maximum and fits the largest truck, of "
                                + Exact.text(holds) + ", in "
                                + truck.get(Field.UP_TO).place().cell() + ".",
                        "Change the order sizes"
                                + (line.get(Field.LOAD_PER_UNIT).blank()
                                        ? ""
                                        : " or the Load per unit in "
                                                + line.get(Field.LOAD_PER_UNIT)
                                                        .place()
                                                        .cell())
                                + ", or add a larger truck.");
            } else if (!beside(others, sizes).fillsATruck()) {
                findings.reject(
                        truck.get(Field.MINIMUM_LOAD),
                        "is more than any order of " + material.name() + ", in "
                                + line.get(Field.MATERIAL).place().cell() + ", makes up on this truck",
                        "Lower it, raise the Maximum order, or add a smaller truck.");
            } else if (material.loadGroup().isEmpty() && Exact.less(holds, sizes.maximum())) {
                findings.warn(
                        maximum.place(),
                        "The largest truck for " + material.name() + " carries " + Exact.text(holds)
                                + ", so no order reaches the Maximum order.",
                        "Add a larger truck if there is one.");
            }
        }
    }

    /** The order sizes on trucks that carry this load already, as far as their minimums go. */
    private static OrderSizes beside(BigFraction load, OrderSizes sizes) {
        return new OrderSizes(
                sizes.minimum(),
                sizes.maximum(),
                sizes.step(),
                sizes.trucks().stream()
                        .map(truck -> new Truck(
                                truck.upTo(),
                                truck.cost(),
                                Exact.max(BigFraction.ZERO, truck.minimum().subtract(load))))
                        .toList(),
                sizes.loadPerUnit());
    }
}
