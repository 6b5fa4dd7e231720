package dev.laydown.workbook.input.bill;

import static java.util.Objects.requireNonNull;

import dev.laydown.bill.BillCheck;
import dev.laydown.bill.UseOn;
import dev.laydown.bill.WorkFinder;
import dev.laydown.model.Exact;
import dev.laydown.model.Limits;
import dev.laydown.text.English;
import dev.laydown.text.Units;
import dev.laydown.workbook.input.activities.RowRoles;
import dev.laydown.workbook.input.cells.Entry;
import dev.laydown.workbook.input.cells.Findings;
import dev.laydown.workbook.input.cells.Numbers;
import dev.laydown.workbook.input.conditions.MaterialsReader;
import dev.laydown.workbook.input.tables.Cells;
import dev.laydown.workbook.input.tables.Line;
import dev.laydown.workbook.input.tables.QuantityColumns;
import dev.laydown.workbook.input.tables.Sheets;
import dev.laydown.workbook.input.tables.Table;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.TableKind;
import dev.laydown.xlsx.reading.Value;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Reads the Daily Quantities table, and adds it to what a bill gives each activity. */
public final class QuantitiesReader {
    private static final BigFraction ROUNDING = BigFraction.of(1, 1_000_000);

    private final QuantityOwners owners;
    private final RowRoles roles;
    private final MaterialsReader materials;
    private final Cells cells;
    private final Findings findings;
    private final List<Optional<Integer>> durations;
    private final IntFunction<Entry> lengthCell;
    private final UsageSums sums;
    private final QuantityRows rows;
    private final Map<Field, Entry> above = new EnumMap<>(Field.class);
    private boolean anyQuantity;

    /**
     * @param durations by activity; empty where it has a problem of its own
     * @param lengthCell by row of Activities, the cell that says how long it lasts
     */
    public QuantitiesReader(
            QuantityOwners owners,
            RowRoles roles,
            MaterialsReader materials,
            Cells cells,
            List<Optional<Integer>> durations,
            IntFunction<Entry> lengthCell) {
        this.owners = owners;
        this.roles = roles;
        this.materials = materials;
        this.cells = cells;
        this.durations = durations;
        this.lengthCell = lengthCell;
        findings = cells.findings();
        sums = new UsageSums(durations, findings);
        rows = new QuantityRows(findings);
    }

    /** The bill comes first, as a row of Daily Quantities may name one of the sizes that it makes. */
    public Quantities read(Sheets sheets) {
        materials.lines().forEach(line -> LineRules.waste(line, cells));
        List<WorkFinder.Candidate> work = sheets.bill().stream()
                .flatMap(unused -> roles.work().stream())
                .map(row ->
                        owners.candidate(row, durations.get(roles.activity(row)).orElse(1), roles))
                .toList();
        Optional<BillCheck> bill = sheets.bill()
                .map(grid -> new BillReader(
                                grid,
                                sheets,
                                materials,
                                cells,
                                work,
                                named -> owners.find(named, roles)
                                        .filter(row -> lasts(named, row))
                                        .map(roles::activity))
                        .check());
        bill.ifPresent(check -> BillUsages.add(check.expansion(), work, materials, sums, findings));
        Optional<Table> table = sheets.table(TableKind.QUANTITIES);
        table.map(found -> QuantityColumns.withMaterials(found, materials.materials(), findings.account()))
                .ifPresent(found -> found.lines().forEach(this::row));
        rows.tell();
        List<UsageSums.Source> sources = sums.sources();
        if (!anyQuantity && bill.isEmpty()) {
            table.map(Table::place)
                    .or(() -> sheets.table(TableKind.RECIPES).map(Table::place))
                    .ifPresent(place -> findings.problem(
                            place,
                            "No quantity is listed.",
                            table.isPresent()
                                    ? "Under this header, type each activity's ID and the Total that it uses."
                                    : "Put the bill on a sheet named Bill."));
        } else if (!sheets.lines(TableKind.RECIPES).isEmpty() && bill.isEmpty()) {
            findings.warn(
                    sheets.table(TableKind.RECIPES).orElseThrow().place(),
                    "These recipes were not used, as there is no sheet named Bill.",
                    "Add or rename one, or import the bill.");
        }
        return new Quantities(sources, bill);
    }

    private void row(Line line) {
        Entry named = repeated(line, Field.ACTIVITY);
        Entry material = repeated(line, Field.MATERIAL);
        Entry unit = repeated(line, Field.UNIT);
        NavigableMap<Integer, Entry> daily = DayCells.of(line, findings);
        List<Entry> filled = Stream.concat(
                        Stream.of(line.get(Field.TOTAL), line.get(Field.QUANTITY_LEFT)), daily.values().stream())
                .filter(entry -> !LineRules.unmeasured(entry))
                .toList();
        if (filled.isEmpty() && !line.get(Field.TOTAL).blank() && !named.blank()) {
            rows.leaveOut(line.get(Field.TOTAL).place(), line.get(Field.TOTAL).text());
        }
        if (filled.stream().allMatch(Entry::isZero) || (!owners.knows(named) && isTotalOrRemark(line, named, filled))) {
            return;
        }
        anyQuantity = true;
        if (RowRoles.struckOut(line)) {
            rows.leaveOut(
                    line.get(Field.INACTIVE).place(),
                    "marked " + line.get(Field.INACTIVE).label());
        } else if (!buysNothing(line, named, material, unit)) {
            owners.find(named, roles)
                    .ifPresent(row -> materials
                            .find(material, line)
                            .filter(unused -> lasts(named, row))
                            .ifPresent(m -> usage(line, row, m, unit, daily)));
        }
    }

    private Entry repeated(Line line, Field field) {
        Entry cell = LineRules.orAbove(line.get(field), Optional.ofNullable(above.get(field)));
        if (!cell.blank() && !line.heading()) {
            above.put(field, cell);
        }
        return cell;
    }

    /** A total row, or a row of units or remarks. */
    private static boolean isTotalOrRemark(Line line, Entry named, List<Entry> filled) {
        boolean words = filled.stream()
                .allMatch(entry ->
                        entry.value().kind() == Value.Kind.TEXT && !entry.text().matches("(?s)\\W*\\d.*"));
        return Line.isTotal(named.text())
                || LineRules.plainlyTotal(named.text())
                || (named.blank()
                        && (words
                                || line.total()
                                || texts(line).anyMatch(LineRules::plainlyTotal)
                                || filled.stream()
                                        .allMatch(entry -> entry.value().sum())));
    }

    /** Those of the user's own columns, such as a description. */
    private static Stream<String> texts(Line line) {
        return Arrays.stream(line.grid().columns(line.row()))
                .filter(column -> !line.header().reads(column))
                .mapToObj(column -> line.grid().at(line.row(), column).text())
                .filter(text -> !text.isEmpty());
    }

    /** Such as carting away. Unless the row says so, or names no work and is in no material's unit, a name may have been forgotten. */
    private boolean buysNothing(Line line, Entry named, Entry material, Entry unit) {
        boolean foreign = materials.materials().stream()
                .allMatch(known -> Units.factor(unit.blank() ? "" : unit.text(), known.unit())
                        .isEmpty());
        boolean said = LineRules.saysNothing(material);
        if (!said
                && !(material.blank()
                        && texts(line).findAny().isPresent()
                        && (line.has(Field.MATERIAL) ? named.blank() || foreign : named.blank() && foreign))) {
            return false;
        }
        rows.leaveOut(QuantityRows.place(line), "no material");
        if (!said && !(named.blank() && foreign)) {
            findings.warn(
                    QuantityRows.place(line),
                    "Nothing is ordered for "
                            + Entry.quote(texts(line).findFirst().orElseThrow()) + ", which names no material.",
                    "Type its Activity and Material, or none under Material.");
        }
        return true;
    }

    private boolean lasts(Entry named, int row) {
        Optional<Integer> duration = durations.get(roles.activity(row));
        if (duration.equals(Optional.of(0))) {
            findings.reject(
                    named,
                    "is a milestone, and has no day on which to use material",
                    "Lengthen it in " + lengthCell.apply(row).place() + ", or move the quantity to another activity.");
        }
        return duration.orElse(0) > 0;
    }

    private void usage(Line line, int row, int material, Entry unit, NavigableMap<Integer, Entry> typed) {
        int before = findings.count();
        Entry totalCell = line.get(Field.TOTAL);
        Optional<BigFraction> total = quantity(totalCell, unit, material);
        Optional<BigFraction> left = quantity(line.get(Field.QUANTITY_LEFT), unit, material);
        NavigableMap<Integer, BigFraction> daily = new TreeMap<>();
        typed.forEach((day, entry) -> quantity(entry, unit, material).ifPresent(quantity -> daily.put(day, quantity)));
        BigFraction sum = daily.isEmpty() ? total.orElse(BigFraction.ZERO) : Exact.sum(List.copyOf(daily.values()));
        if (findings.count() == before
                && total.isPresent()
                && Exact.less(
                        ROUNDING.multiply(daily.size()),
                        sum.subtract(total.get()).abs())) {
            findings.reject(
                    totalCell,
                    "differs from its days, which add up to " + Exact.text(sum),
                    "Mend the days, or clear them to spread the total evenly.");
        }
        if (left.filter(some -> some.signum() < 0 && sum.signum() >= 0).isPresent()) {
            findings.reject(line.get(Field.QUANTITY_LEFT), "is negative", "Type 0 or more.");
        }
        UseOn useOn = LineRules.useOn(line, cells);
        if (!daily.isEmpty() && !useOn.equals(UseOn.EVENLY)) {
            findings.reject(line.get(Field.USE_ON), "is given beside each day's quantity", "Keep one of the two.");
        }
        BigFraction wasted =
                LineRules.waste(line, cells).orElse(materials.waste(material)).add(1);
        checkDays(line, row, typed, daily);
        if (findings.count() == before
                && !(sum.isZero() && left.isEmpty())
                && rows.counts(line, roles.activity(row), material, sum)) {
            texts(line).forEach(text -> LineRules.checkSign(text, sum, QuantityRows.place(line), findings));
            daily.values().removeIf(BigFraction::isZero);
            daily.replaceAll((day, quantity) -> quantity.multiply(wasted));
            sums.add(
                    roles.activity(row),
                    material,
                    new UsageSums.Part(
                            QuantityRows.place(line), sum.multiply(wasted), useOn, daily, left.map(wasted::multiply)));
        }
    }

    /** In the material's unit, and negative for a deduction. */
    private Optional<BigFraction> quantity(Entry typed, Entry unit, int material) {
        String own = materials.unit(material);
        return Optional.of(LineRules.signed(typed))
                .filter(cell -> !LineRules.unmeasured(cell))
                .flatMap(cell -> cells.numbers().measure(cell, false).flatMap(measure -> {
                    String from = LineRules.unit(measure, cell, unit);
                    Optional<BigFraction> quantity =
                            Units.factor(from, own).map(Numbers.exact(measure.number())::multiply);
                    if (quantity.isEmpty()) {
                        return from.equals(unit.text()) && measure.unit().isEmpty()
                                ? findings.reject(unit, "is not the material's Unit", "Give the row in " + own + ".")
                                : findings.reject(
                                        cell,
                                        "is in " + from + ", but the material's Unit is " + own,
                                        "Give it in " + own + ".");
                    }
                    return Math.abs(quantity.get().doubleValue()) > Limits.QUANTITY
                            ? findings.reject(cell, "is over the limit of 1,000,000,000", "Use a larger unit.")
                            : quantity;
                }));
    }

    private void checkDays(Line line, int row, Map<Integer, Entry> typed, NavigableMap<Integer, BigFraction> daily) {
        int duration = durations.get(roles.activity(row)).orElseThrow();
        Entry length = lengthCell.apply(row);
        daily.tailMap(duration, false).entrySet().stream()
                .filter(day -> !day.getValue().isZero())
                .map(Map.Entry::getKey)
                .findFirst()
                .ifPresent(day -> findings.problem(
                        requireNonNull(typed.get(day)).place(),
                        "There is a quantity on day " + day + ", but " + owners.id(row) + " lasts "
                                + English.count(duration, "day") + ".",
                        "Move it to an earlier day, or change the " + length.label() + " in " + length.place() + "."));
        Entry single = line.get(Field.DAILY);
        if (single.value().isNumber() && duration > 1 && line.get(Field.TOTAL).blank()) {
            findings.reject(
                    single,
                    "is one number for " + duration + " days",
                    "Type each day's quantity, as {2,1}, or type the Total.");
        }
    }
}
