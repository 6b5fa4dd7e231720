package dev.laydown.workbook.input.bill;

import static java.util.Objects.requireNonNull;

import dev.laydown.bill.BillCheck;
import dev.laydown.bill.UseOn;
import dev.laydown.bill.WorkFinder;
import dev.laydown.model.Exact;
import dev.laydown.model.Limits;
import dev.laydown.model.Place;
import dev.laydown.model.Question;
import dev.laydown.text.English;
import dev.laydown.text.Units;
import dev.laydown.text.Words;
import dev.laydown.workbook.input.activities.RowRoles;
import dev.laydown.workbook.input.cells.Entry;
import dev.laydown.workbook.input.cells.Findings;
import dev.laydown.workbook.input.cells.Numbers;
import dev.laydown.workbook.input.conditions.MaterialsReader;
import dev.laydown.workbook.input.tables.Cells;
import dev.laydown.workbook.input.tables.Line;
import dev.laydown.workbook.input.tables.Rows;
import dev.laydown.workbook.input.tables.Sheets;
import dev.laydown.workbook.input.tables.Table;
import dev.laydown.workbook.input.tables.Title;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.TableKind;
import dev.laydown.xlsx.reading.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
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

    private final Map<Field, Entry> last = new EnumMap<>(Field.class);
    private final RunningSums above = new RunningSums();
    private final List<Line> taken = new ArrayList<>();
    private final List<String> leftOut = new ArrayList<>();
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
        table.map(this::withMaterials).ifPresent(found -> found.lines().forEach(this::row));
        checkRepeats();
        if (!leftOut.isEmpty()) {
            findings.account().ofColumns("Quantities left out: " + English.some(leftOut, 8) + ".");
        }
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
            findings.problem(
                    sheets.table(TableKind.RECIPES).orElseThrow().place(),
                    "There is no sheet named Bill for these recipes.",
                    "Add or rename one, import the bill, or clear the recipes.");
        }
        return new Quantities(sources, bill);
    }

    /** With no Material column, a Description that holds nothing but materials is it. One that names a material in some rows only may tell goods apart. */
    private Table withMaterials(Table table) {
        Optional<Integer> column = table.column(Field.DESCRIPTION)
                .filter(found -> table.column(Field.MATERIAL).isEmpty()
                        && table.header().title(found).answer().isEmpty());
        List<String> texts = table.lines().stream()
                .filter(line -> column.isPresent() && !line.heading() && !line.total())
                .map(line -> line.get(Field.DESCRIPTION).text())
                .filter(text -> !text.isEmpty())
                .toList();
        long naming = texts.stream()
                .filter(text -> materials.materials().stream()
                        .anyMatch(material -> Words.id(text).contains(Words.id(material.name()))))
                .count();
        if (naming > 0 && texts.stream().allMatch(text -> materials.named(text).isPresent())) {
            return table.with(Field.MATERIAL, column.orElseThrow());
        }
        if (naming > 0 && naming < texts.size()) {
            Title title = table.header().title(column.orElseThrow());
            findings.insist(new Question(
                    title.place(),
                    "The column " + Entry.quote(title.name())
                            + " names a material in some rows, and other goods in the rest.",
                    table.header().sheet(),
                    title.name(),
                    List.of(Field.MATERIAL.label(), Question.IGNORE)));
        }
        return table;
    }

    /** Whether the row counts, is left out or deducts. */
    private String settle(Line line, BigFraction sum) {
        boolean sumsUp =
                line.get(Field.TOTAL).value().sum() && line.header().days().isEmpty() && above.endIn(sum.doubleValue());
        String words = (line.get(Field.ACTIVITY).text() + " " + description(line)).strip();
        String answer = Rows.doubt(
                        line,
                        words,
                        List.of(),
                        sumsUp || (Rows.saysTotal(description(line)) && above.endIn(sum.doubleValue())),
                        sum.signum() > 0)
                .flatMap(findings::ask)
                .orElse(Question.COUNT);
        if (answer.equals(Question.IGNORE)) {
            leaveOut(line, "as answered");
        } else {
            above.add(sum.doubleValue());
            taken.add(line);
        }
        return answer;
    }

    private void leaveOut(Line line, String why) {
        leftOut.add(place(line).cell() + " (" + why + ")");
    }

    private static Place place(Line line) {
        return line.get(line.get(Field.TOTAL).blank() ? Field.ACTIVITY : Field.TOTAL)
                .place();
    }

    /** Identical lines are usual in a take-off, but a lone pair in a table of days is a slip. */
    private void checkRepeats() {
        Function<Line, Object> content = line -> Arrays.stream(line.grid().columns(line.row()))
                .mapToObj(column -> line.grid().at(line.row(), column))
                .toList();
        LineRules.checkRepeats(taken, content, QuantitiesReader::place, findings);
        List<List<Line>> twins = taken.stream()
                .filter(line -> !line.header().days().isEmpty())
                .collect(Collectors.groupingBy(content))
                .values()
                .stream()
                .filter(same -> same.size() > 1)
                .toList();
        if (twins.size() == 1 && twins.get(0).size() == 2) {
            findings.confirm(
                    place(twins.get(0).get(1)),
                    "Repeated rows",
                    "This row is the same as that of "
                            + place(twins.get(0).get(0)).cell() + ". If it was pasted twice, delete one.");
        }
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
            leaveOut(line, line.get(Field.TOTAL).text());
        }
        if (filled.stream().allMatch(Entry::isZero) || (!owners.knows(named) && isTotalOrRemark(line, named, filled))) {
            return;
        }
        anyQuantity = true;
        if (RowRoles.struckOut(line)) {
            leaveOut(line, "marked " + Field.INACTIVE.label());
        } else if (!buysNothing(line, named, material, unit)) {
            owners.find(named, roles)
                    .ifPresent(row -> materials
                            .find(material, line)
                            .filter(unused -> lasts(named, row))
                            .ifPresent(m -> usage(line, row, m, unit, daily)));
        }
    }

    private Entry repeated(Line line, Field field) {
        Entry cell = LineRules.orAbove(line.get(field), Optional.ofNullable(last.get(field)));
        if (!cell.blank() && !line.heading()) {
            last.put(field, cell);
        }
        return cell;
    }

    /** A total row, or a row of units or remarks. */
    private static boolean isTotalOrRemark(Line line, Entry named, List<Entry> filled) {
        boolean words = filled.stream()
                .allMatch(entry ->
                        entry.value().kind() == Value.Kind.TEXT && !entry.text().matches("(?s)\\W*\\d.*"));
        return line.total() || (named.blank() ? words : Rows.saysTotal(named.text()));
    }

    /** The words of its Description, and of the user's own columns. */
    private static String description(Line line) {
        return Arrays.stream(line.grid().columns(line.row()))
                .filter(column -> line.header()
                        .field(column)
                        .map(Field.DESCRIPTION::equals)
                        .orElse(true))
                .mapToObj(column -> line.grid().at(line.row(), column).text())
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    }

    /** Such as carting away. Unless the row says so, or names no work and is in no material's unit, a name may have been forgotten. */
    private boolean buysNothing(Line line, Entry named, Entry material, Entry unit) {
        boolean foreign = materials.materials().stream()
                .allMatch(known -> Units.factor(unit.blank() ? "" : unit.text(), known.unit())
                        .isEmpty());
        boolean said = LineRules.saysNothing(material);
        if (!said
                && !(material.blank()
                        && !description(line).isEmpty()
                        && (line.has(Field.MATERIAL) ? named.blank() || foreign : named.blank() && foreign))) {
            return false;
        }
        leaveOut(line, "no material");
        if (!said && !(named.blank() && foreign)) {
            findings.problem(
                    place(line),
                    Entry.quote(description(line)) + " names no material.",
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
        BigFraction waste = LineRules.waste(line, cells).orElse(materials.waste(material));
        checkDays(line, row, typed, daily);
        String answer =
                findings.count() > before || (sum.isZero() && left.isEmpty()) ? Question.IGNORE : settle(line, sum);
        if (!answer.equals(Question.IGNORE)) {
            BigFraction wasted = waste.add(1).multiply(answer.equals(Rows.DEDUCT) ? -1 : 1);
            daily.values().removeIf(BigFraction::isZero);
            daily.replaceAll((day, quantity) -> quantity.multiply(wasted));
            sums.add(
                    roles.activity(row),
                    material,
                    new UsageSums.Part(place(line), sum.multiply(wasted), useOn, daily, left.map(wasted::multiply)));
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
