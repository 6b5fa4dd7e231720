package dev.laydown.workbook.input.conditions;

import static java.util.Objects.requireNonNull;

import dev.laydown.model.Exact;
import dev.laydown.model.Limits;
import dev.laydown.model.Material;
import dev.laydown.model.OrderSizes;
import dev.laydown.model.Place;
import dev.laydown.model.Sourcing;
import dev.laydown.model.Truck;
import dev.laydown.text.English;
import dev.laydown.text.Units;
import dev.laydown.weekly.progress.PlanRequest;
import dev.laydown.workbook.input.cells.Days;
import dev.laydown.workbook.input.cells.Entry;
import dev.laydown.workbook.input.cells.Findings;
import dev.laydown.workbook.input.cells.Names;
import dev.laydown.workbook.input.tables.Cells;
import dev.laydown.workbook.input.tables.Line;
import dev.laydown.workbook.input.tables.Rows;
import dev.laydown.workbook.input.tables.Sheets;
import dev.laydown.workbook.input.tables.Table;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.Setting;
import dev.laydown.workbook.layout.TableKind;
import java.math.BigInteger;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Reads the Materials table. A bill may add a material for each size of one that is listed. */
public final class MaterialsReader {
    /** The working days over which the Carrying rate is spread. */
    private static final int DAYS_A_YEAR = 250;

    private final Cells cells;
    private final BigFraction dailyRate;
    private final Findings findings;
    private final YardsReader yards;
    private final SourcingReader sourcing;
    private final SharedTrucks groups;
    private final TrucksReader trucks;
    private final QuotesReader quotes;
    private final Names names = new Names();
    private final List<Line> lines = new ArrayList<>();
    private final List<Material> materials = new ArrayList<>();
    private final List<PlanRequest.Count> counts = new ArrayList<>();
    private final Map<Integer, BigFraction> wastes = new HashMap<>();
    private final int listed;
    /** The materials whose order sizes have a problem already. */
    private final BitSet faulty = new BitSet();

    /** What the materials of one Load group have in common. */
    private record Terms(
            String group,
            String loadUnit,
            List<Truck> trucks,
            String supplier,
            Set<DayOfWeek> days,
            Optional<Integer> perDay) {}

    public MaterialsReader(Sheets sheets, SettingsReader settings, YardsReader yards) {
        this.yards = yards;
        sourcing = new SourcingReader(settings);
        cells = settings.cells();
        findings = cells.findings();
        dailyRate = settings.read(Setting.CARRYING_RATE).number().divide(DAYS_A_YEAR);
        sheets.table(TableKind.MATERIALS).ifPresent(this::list);
        listed = lines.size();
        groups = new SharedTrucks(lines, cells);
        trucks = new TrucksReader(sheets, cells, lines, groups);
        lines.forEach(sourcing::supplier);
        sheets.variation().suppliers().forEach(sourcing.suppliers()::add);
        quotes = new QuotesReader(sheets, cells, names, sourcing.suppliers());
        String rival = sheets.variation().rival();
        Map<Integer, Terms> byRow = new HashMap<>();
        for (List<Line> members : groups.all()) {
            Map<Boolean, List<Line>> taken = members.stream()
                    .collect(Collectors.partitioningBy(
                            line -> !quotes.of(lines.indexOf(line), rival).isEmpty()));
            String own = groups.agreed(members, Field.SUPPLIER, sourcing::supplier);
            taken.forEach((byRival, some) -> {
                if (!some.isEmpty()) {
                    Terms terms = terms(
                            members,
                            byRival ? rival : own,
                            byRival && !rival.equals(own) && some.size() < members.size());
                    some.forEach(line -> byRow.put(line.row(), terms));
                }
            });
        }
        for (Line line : lines) {
            materials.add(material(line, requireNonNull(byRow.get(line.row()))));
            counts.add(count(line, settings.status()));
        }
    }

    private void list(Table table) {
        for (Line line : table.lines()) {
            Entry name = line.get(Field.MATERIAL);
            boolean typedTotal = Rows.saysTotal(name.text())
                    && line.get(Field.MAXIMUM).blank()
                    && line.get(Field.LOAD_GROUP).blank();
            if (!line.heading()
                    && !line.total()
                    && !typedTotal
                    && findings.readable(findings.required(name, "Type the material's name, or clear the row."))) {
                int m = names.add(name.text());
                if (m < lines.size()) {
                    findings.reject(
                            name,
                            "is also listed in "
                                    + lines.get(m).get(Field.MATERIAL).place().cell(),
                            "Keep one row for each material.");
                } else {
                    lines.add(line);
                }
            }
        }
        if (lines.isEmpty()) {
            findings.problem(
                    table.place(),
                    "No material is listed.",
                    "Under this header, type a material and its Maximum order.");
        }
        checkLimit(table.place(), "There are " + lines.size() + " materials");
    }

    private void checkLimit(Place place, String many) {
        if (lines.size() > Limits.MATERIALS) {
            findings.problem(
                    place,
                    many + ", and the limit is " + Limits.MATERIALS + ".",
                    "Group similar materials, or leave out those that take no yard space.");
            findings.refuseOnProblems();
        }
    }

    /** {@code apart} says that this supplier brings only some of the members, on trucks of their own. */
    private Terms terms(List<Line> members, String supplier, boolean apart) {
        Line first = members.get(0);
        groups.check(members, line -> cells.read(line, Field.STORED).yes());
        boolean oneUnit = members.stream()
                .allMatch(line -> loadPerUnit(line).equals(BigFraction.ONE) && !Units.differ(unit(line), unit(first)));
        String group = groups.of(first);
        String loadUnit = oneUnit ? unit(first) : "";
        return new Terms(
                apart ? group + " from " + supplier : group,
                loadUnit,
                trucks.of(group.isEmpty() ? first.get(Field.MATERIAL).text() : group, supplier, loadUnit),
                supplier,
                groups.agreed(members, Field.DELIVERY_DAYS, sourcing::deliveryDays),
                groups.agreed(
                        members,
                        Field.DELIVERIES,
                        line -> cells.read(line, Field.DELIVERIES)
                                .findWhole()
                                .filter(unused -> !line.get(Field.DELIVERIES).blank())));
    }

    private String unit(Line line) {
        String unit = cells.text(line.get(Field.UNIT));
        String inHeader = line.get(Field.MAXIMUM).unit();
        return unit.isEmpty() && Units.isUnit(inHeader) ? inHeader : unit;
    }

    private BigFraction loadPerUnit(Line line) {
        return cells.read(line, Field.LOAD_PER_UNIT).number();
    }

    private Material material(Line line, Terms terms) {
        String unit = unit(line);
        boolean stored = cells.read(line, Field.STORED).yes();
        if (!stored) {
            warnOfStorage(line);
        }
        cells.read(line, Field.WASTE).findNumber().ifPresent(share -> wastes.put(line.row(), share));
        int m = materials.size();
        Sourcing source = quotes.priced(
                        sourcing.read(line, unit, terms.supplier(), terms.days()), m, unit, terms.loadUnit())
                .withShelfLife(stored ? shelfLife(line) : OptionalInt.empty());
        int leadTime = cells.read(line, Field.LEAD_TIME).whole();
        if (terms.supplier().isEmpty() && quotes.rows().stream().anyMatch(row -> row.material() == m)) {
            findings.problem(
                    line.get(line.has(Field.SUPPLIER) ? Field.SUPPLIER : Field.MATERIAL)
                            .place(),
                    line.get(Field.MATERIAL).text() + " has Quotes, but no Supplier to buy it from.",
                    "Type one under Supplier. The others' quotes are then planned beside it, as scenarios.");
        }
        return new Material(
                line.get(Field.MATERIAL).text(),
                unit,
                cells.read(line, Field.SPACE).number(),
                sizes(line, unit, terms.trucks()),
                cells.read(line, Field.SAFETY_DAYS).whole(),
                quotes.leadTime(m, terms.supplier()).orElse(leadTime),
                terms.perDay().orElse(stored ? 1 : Material.NO_LIMIT),
                cells.read(line, Field.STOCK).in(unit).number(),
                cells.read(line, Field.HOLDING_COST)
                        .findNumber()
                        .or(() -> source.unitPrice().map(dailyRate::multiply))
                        .orElse(BigFraction.ZERO),
                stored,
                stored ? yards.find(line.get(Field.YARD)) : 0,
                source,
                terms.group(),
                !line.get(Field.SAFETY_DAYS).blank());
    }

    private OptionalInt shelfLife(Line line) {
        int least = Math.max(1, cells.read(line, Field.SAFETY_DAYS).whole());
        return cells
                .read(line, Field.SHELF_LIFE)
                .findWhole()
                .flatMap(
                        days -> days >= least
                                ? Optional.of(days)
                                : findings.reject(
                                        line.get(Field.SHELF_LIFE),
                                        "is less than the " + English.count(least, "day") + " that stock must cover",
                                        "Lower the Safety days. For goods that come on the day of their use, set Stored to No."))
                .stream()
                .mapToInt(Integer::intValue)
                .findFirst();
    }

    /** A blank maximum is what the largest truck holds. */
    private OrderSizes sizes(Line line, String unit, List<Truck> carriers) {
        int before = findings.count();
        BigFraction load = loadPerUnit(line);
        BigFraction step =
                Exact.of(Exact.decimal(cells.read(line, Field.STEP).in(unit).number()));
        BigFraction holds = carriers.stream()
                .map(Truck::upTo)
                .reduce(Exact::max)
                .orElse(load)
                .divide(load);
        OrderSizes sizes = new OrderSizes(
                cells.read(line, Field.MINIMUM).in(unit).number(),
                cells.read(line, Field.MAXIMUM)
                        .in(unit)
                        .findNumber()
                        .orElseGet(() -> step.multiply(Exact.floor(Exact.min(holds, BigFraction.of(Limits.QUANTITY))
                                        .divide(step))
                                .max(BigInteger.ONE))),
                step,
                carriers,
                load);
        faulty.set(materials.size(), findings.count() > before);
        return sizes;
    }

    /** Names each cell that speaks of keeping a material that is not kept. */
    private void warnOfStorage(Line line) {
        Stream.of(
                        Field.SPACE,
                        Field.SAFETY_DAYS,
                        Field.STOCK,
                        Field.COUNTED_ON,
                        Field.HOLDING_COST,
                        Field.YARD,
                        Field.SHELF_LIFE)
                .map(line::get)
                .filter(entry -> !entry.blank() && !entry.text().matches("0+([.,]0*)?"))
                .forEach(entry -> findings.warn(
                        entry.place(),
                        entry.label() + " was not used, as "
                                + line.get(Field.MATERIAL).text() + " is not Stored.",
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

    /** The number of a size of a listed material, which is added if it is new. It has no stock, and shares the trucks. */
    public int addSize(int parent, String name) {
        int m = names.add(name);
        if (m == materials.size()) {
            Material like = materials.get(parent);
            String group = like.loadGroup().isEmpty() && like.stored() ? like.name() : like.loadGroup();
            materials.set(parent, copy(like, like.name(), group));
            materials.add(copy(like, name, group).withStock(BigFraction.ZERO));
            lines.add(lines.get(parent));
            counts.add(new PlanRequest.Count(false, OptionalInt.empty()));
            checkLimit(
                    lines.get(parent).get(Field.MATERIAL).place(),
                    "With the sizes of " + like.name() + " there are too many materials");
        }
        return m;
    }

    private static Material copy(Material like, String name, String group) {
        return new Material(
                name,
                like.unit(),
                like.space(),
                like.sizes(),
                like.safetyDays(),
                like.leadTime(),
                like.deliveriesPerDay(),
                like.stock(),
                like.holdingCost(),
                like.stored(),
                like.yard(),
                like.sourcing(),
                group,
                like.safetyTyped());
    }

    /** Call once all sizes are added, as only then is it known who shares a truck. */
    public void checkOrderSizes() {
        Function<Material, BigFraction> mostLoad =
                material -> material.sizes().maximum().multiply(material.sizes().loadPerUnit());
        Map<String, BigFraction> byGroup =
                materials.stream().collect(Collectors.toMap(Material::loadGroup, mostLoad, BigFraction::add));
        for (int m = 0; m < listed; m++) {
            Material material = materials.get(m);
            boolean alone = material.loadGroup().isEmpty();
            boolean grouped = !alone || !groups.of(lines.get(m)).isEmpty();
            if (!grouped && lines.get(m).get(Field.MAXIMUM).blank()) {
                findings.problem(
                        lines.get(m)
                                .get(lines.get(m).has(Field.MAXIMUM) ? Field.MAXIMUM : Field.MATERIAL)
                                .place(),
                        "Maximum order is missing.",
                        "Type the most that one order may bring.");
            } else if (!faulty.get(m)) {
                trucks.check(
                        lines.get(m),
                        material,
                        alone
                                ? BigFraction.ZERO
                                : requireNonNull(byGroup.get(material.loadGroup()))
                                        .subtract(mostLoad.apply(material)));
            }
        }
    }

    /** Reports nothing. */
    public Optional<Integer> named(String name) {
        return names.find(name);
    }

    /** The material that a cell of this row names. It may be left out when there is only one. */
    public Optional<Integer> find(Entry name, Line line) {
        if (name.blank() && lines.size() > 1) {
            findings.problem(
                    line.has(Field.MATERIAL)
                            ? name.place()
                            : line.grid()
                                    .place(line.header().row(), line.header().left()),
                    "The Material is missing, and there is more than one.",
                    line.has(Field.MATERIAL) ? "Type which it is." : "Add a column named Material.");
            return Optional.empty();
        }
        if (lines.isEmpty() || !(name.blank() || findings.readable(name))) {
            return Optional.empty();
        }
        return name.blank()
                ? Optional.of(0)
                : named(name.text())
                        .or(() -> findings.reject(
                                name,
                                "is not in the Materials table",
                                names.suggest(name.text(), "give it a full row there.")));
    }

    /** The share that is added to the material's quantities. */
    public BigFraction waste(int material) {
        return wastes.getOrDefault(lines.get(material).row(), BigFraction.ZERO);
    }

    public String unit(int material) {
        return materials.get(material).unit();
    }

    public List<QuotesReader.Row> quotes() {
        return quotes.rows();
    }

    /** Call once the orders are read, as they name suppliers too. */
    public void checkSuppliers() {
        trucks.checkSuppliers(suppliers());
    }

    public Names suppliers() {
        return sourcing.suppliers();
    }

    /** A size has the row of the material that it was made from. */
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
