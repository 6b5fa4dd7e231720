package dev.laydown.workbook.read.bill;

import dev.laydown.site.Exact;
import dev.laydown.site.Limits;
import dev.laydown.site.Usage;
import dev.laydown.text.English;
import dev.laydown.text.Words;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.read.activities.RowRoles;
import dev.laydown.workbook.read.cells.Entry;
import dev.laydown.workbook.read.cells.Findings;
import dev.laydown.workbook.read.conditions.MaterialsReader;
import dev.laydown.workbook.read.tables.Cells;
import dev.laydown.workbook.read.tables.Line;
import dev.laydown.workbook.read.tables.QuantityColumns;
import dev.laydown.workbook.read.tables.Table;
import dev.laydown.workbook.xlsx.reading.Value;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Reads the Daily Quantities table into each activity's usages. */
public final class QuantitiesReader {
    private static final BigFraction ROUNDING = BigFraction.of(1, 1_000_000);

    private final QuantityOwners owners;
    private final RowRoles roles;
    private final MaterialsReader materials;
    private final Cells cells;
    private final Findings findings;
    private final List<Optional<Integer>> durations;
    private final IntFunction<Entry> lengthCell;
    private final UsageSums bill;
    private long days;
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
        bill = new UsageSums(durations.size(), findings);
    }

    public List<List<Usage>> read(Optional<Table> table) {
        table.map(found -> QuantityColumns.withMaterials(found, materials.materials(), findings.account()))
                .ifPresent(found -> found.lines().forEach(this::row));
        if (table.isPresent() && !anyQuantity) {
            findings.problem(
                    table.get().place(),
                    "No quantity is listed.",
                    "Under this header, type each activity's ID and the Total that it uses.");
        }
        return bill.usages();
    }

    private void row(Line line) {
        Entry named = line.get(Field.ACTIVITY);
        NavigableMap<Integer, Entry> daily = daily(line);
        List<Entry> filled = Stream.concat(Stream.of(line.get(Field.TOTAL)), daily.values().stream())
                .filter(entry -> !entry.blank())
                .toList();
        if (filled.stream().allMatch(Entry::isZero) || (!owners.knows(named) && isFurniture(line, named, filled))) {
            return;
        }
        anyQuantity = true;
        if (RowRoles.struckOut(line)) {
            bill.leaveOut(
                    line.get(Field.INACTIVE).place(),
                    "marked " + line.get(Field.INACTIVE).label());
        } else {
            owners.find(named, roles)
                    .ifPresent(row -> materials.find(line).ifPresent(material -> usage(line, row, material, daily)));
        }
    }

    /** A total row, or a row of units or remarks. */
    private static boolean isFurniture(Line line, Entry named, List<Entry> filled) {
        boolean words = filled.stream()
                .allMatch(entry ->
                        entry.value().kind() == Value.Kind.TEXT && !entry.text().matches("(?s)\\W*\\d.*"));
        return Line.isTotal(named.text())
                || (named.blank()
                        && (words
                                || line.total()
                                || filled.stream()
                                        .allMatch(entry -> entry.value().sum())));
    }

    /** The filled day cells, by the activity's own day. */
    private NavigableMap<Integer, Entry> daily(Line line) {
        NavigableMap<Integer, Entry> daily = new TreeMap<>();
        line.header().days().forEach((day, column) -> {
            if (!line.grid().at(line.row(), column).isBlank()) {
                Entry entry = line.entry(line.row(), column, "Day " + day);
                daily.put(day, entry);
                if (line.grid()
                                .merged(line.row(), column)
                                .filter(range -> range.getNumberOfCells() > 1)
                                .isPresent()
                        && entry.value().isNumber()) {
                    findings.reject(
                            entry, "is merged over several cells", "Unmerge them, and give each day its own quantity.");
                }
            }
        });
        Entry list = line.get(Field.DAILY);
        Entry first = daily.get(1);
        if (daily.size() == 1 && first != null && first.text().matches("(?s)[{\\[].*")) {
            return listed(first);
        }
        if (!list.blank() && !daily.isEmpty()) {
            findings.reject(list, "is given beside Day columns that are filled too", "Keep one of the two.");
        }
        return list.blank() ? daily : listed(list);
    }

    /** {2,1} or 2; 1. With semicolons between the days, a comma is a decimal mark. */
    private NavigableMap<Integer, Entry> listed(Entry list) {
        NavigableMap<Integer, Entry> daily = new TreeMap<>();
        if (list.value().kind() != Value.Kind.TEXT) {
            daily.put(1, list);
            return daily;
        }
        String text =
                Words.plain(list.text()).replaceAll("^[{\\[(]|[}\\])]$", "").strip();
        String separator = text.contains(";")
                ? ";"
                : text.contains(", ") && !text.matches("(?s).*\\d,(\\d{1,2}|\\d{4,})\\b.*")
                        ? ", "
                        : text.contains(",") ? "," : "\\s+(?=\\d)";
        for (String part : text.split(separator, -1)) {
            daily.put(daily.size() + 1, list.part(part));
        }
        return daily;
    }

    private void usage(Line line, int row, int material, NavigableMap<Integer, Entry> typed) {
        int before = findings.count();
        int activity = roles.activity(row);
        String unit = materials.unit(material);
        Entry totalCell = line.get(Field.TOTAL);
        Optional<BigFraction> total = cells.numbers().quantity(totalCell, unit);
        NavigableMap<Integer, BigFraction> daily = new TreeMap<>();
        typed.forEach(
                (day, entry) -> cells.numbers().quantity(entry, unit).ifPresent(quantity -> daily.put(day, quantity)));
        BigFraction sum = Exact.sum(List.copyOf(daily.values()));
        if (findings.count() == before
                && total.isPresent()
                && !daily.isEmpty()
                && Exact.less(
                        ROUNDING.multiply(daily.size()),
                        sum.subtract(total.get()).abs())) {
            findings.reject(
                    totalCell,
                    "differs from its days, which add up to " + Exact.text(sum),
                    "Mend the days, or clear them to spread the total evenly.");
        }
        if (findings.count() == before && !total.orElse(sum).isZero()) {
            durations
                    .get(activity)
                    .filter(duration -> fits(line, row, duration, typed, daily))
                    .ifPresent(duration -> bill.add(
                            line,
                            activity,
                            new Usage(
                                    material,
                                    daily.isEmpty()
                                            ? Usage.spread(material, total.orElseThrow(), duration)
                                                    .daily()
                                            : IntStream.rangeClosed(1, duration)
                                                    .mapToObj(day -> daily.getOrDefault(day, BigFraction.ZERO))
                                                    .toList(),
                                    cells.numbers().quantity(line.get(Field.QUANTITY_LEFT), unit))));
        }
    }

    private boolean fits(
            Line line, int row, int duration, Map<Integer, Entry> typed, NavigableMap<Integer, BigFraction> daily) {
        Entry length = lengthCell.apply(row);
        if (duration == 0) {
            findings.reject(
                    line.get(Field.ACTIVITY),
                    "is a milestone, and has no day on which to use material",
                    "Lengthen it in " + length.place() + ", or move the quantity to another activity.");
            return false;
        }
        Optional<Integer> beyond = daily.tailMap(duration, false).entrySet().stream()
                .filter(day -> !day.getValue().isZero())
                .map(Map.Entry::getKey)
                .findFirst();
        beyond.map(typed::get)
                .ifPresent(entry -> findings.problem(
                        entry.place(),
                        "There is a quantity on day " + beyond.get() + ", but " + owners.id(row) + " lasts "
                                + English.count(duration, "day") + ".",
                        "Move it to an earlier day, or change the " + length.label() + " in " + length.place() + "."));
        Entry single = line.get(Field.DAILY);
        if (single.value().isNumber() && duration > 1 && line.get(Field.TOTAL).blank()) {
            findings.reject(
                    single,
                    "is one number for " + duration + " days",
                    "Type each day's quantity, as {2,1}, or type the Total.");
        }
        days += duration;
        if (days > Limits.DAILY_QUANTITIES) {
            findings.problem(
                    line.get(Field.ACTIVITY).place(),
                    "The rows down to here cover over 5,000,000 days of work, which is the limit.",
                    "Plan the project in phases, one to a workbook.");
            findings.refuseOnProblems();
        }
        return beyond.isEmpty();
    }
}
