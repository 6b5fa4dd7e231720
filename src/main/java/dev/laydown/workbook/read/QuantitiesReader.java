package dev.laydown.workbook.read;

import dev.laydown.site.Exact;
import dev.laydown.site.Labels;
import dev.laydown.site.Limits;
import dev.laydown.site.Place;
import dev.laydown.site.Usage;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.Words;
import dev.laydown.workbook.xlsx.Value;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Reads the Daily Quantities table into each activity's usages. */
final class QuantitiesReader {
    private static final BigFraction ROUNDING = BigFraction.of(1, 1_000_000);

    private final Roster roster;
    private final MaterialsReader materials;
    private final Cells cells;
    private final Findings findings;
    private final List<Optional<Integer>> durations;
    private final List<List<Usage>> usages = new ArrayList<>();
    private final Map<Pair, Place> seen = new HashMap<>();
    private long days;

    private record Pair(int activity, int material) {}

    /** A duration is empty where it has a problem of its own. */
    QuantitiesReader(Roster roster, MaterialsReader materials, Cells cells, List<Optional<Integer>> durations) {
        this.roster = roster;
        this.materials = materials;
        this.cells = cells;
        this.durations = durations;
        findings = cells.findings();
        durations.forEach(unused -> usages.add(new ArrayList<>()));
    }

    List<List<Usage>> read(Optional<Table> table) {
        int before = findings.count();
        table.ifPresent(found -> found.lines().forEach(this::row));
        if (table.isPresent() && seen.isEmpty() && findings.count() == before) {
            findings.problem(
                    table.get().place(),
                    "No quantity is listed.",
                    "Under this header, type each activity's ID and the Total that it uses.");
        }
        usages.forEach(own -> own.sort(Comparator.comparingInt(Usage::material)));
        return usages;
    }

    private void row(Line line) {
        Entry named = line.get(Field.ACTIVITY);
        NavigableMap<Integer, Entry> daily = daily(line);
        Entry total = line.get(Field.TOTAL);
        List<Entry> filled = Stream.concat(Stream.of(total), daily.values().stream())
                .filter(entry -> !entry.blank())
                .toList();
        if (filled.stream()
                .allMatch(entry -> entry.value().isNumber() && entry.value().number() == 0)) {
            return;
        }
        List<Integer> meanings = named.value().isBlank() ? List.of() : roster.meanings(named.value());
        Optional<Integer> activity =
                meanings.stream().findFirst().or(() -> named.blank() ? Optional.empty() : roster.byName(named.text()));
        if (meanings.size() > 1) {
            roster.reportAmbiguous(
                    named, meanings.stream().map(i -> Entry.quote(roster.id(i))).toList());
        } else if (activity.isPresent()) {
            materials.find(line).ifPresent(material -> usage(line, activity.get(), material, daily));
        } else if (!isFurniture(line, named, filled)
                && findings.readable(
                        findings.required(named, "Type the ID of the activity that uses this quantity."))) {
            roster.reportUnknown(named, named.text(), "Type an ID from the Activities sheet.");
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

    private void usage(Line line, int activity, int material, NavigableMap<Integer, Entry> typed) {
        int before = findings.count();
        Entry named = line.get(Field.ACTIVITY);
        Place earlier = seen.putIfAbsent(
                new Pair(activity, material),
                line.grid().place(line.row(), line.header().left()));
        if (earlier != null) {
            findings.reject(
                    named,
                    "already has a row for this material, at " + earlier.cell(),
                    "Add the two rows together, or delete one.");
        }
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
                    .filter(duration -> fits(line, activity, duration, typed, daily))
                    .ifPresent(duration -> usages.get(activity)
                            .add(
                                    daily.isEmpty()
                                            ? Usage.spread(material, total.orElseThrow(), duration)
                                            : new Usage(
                                                    material,
                                                    IntStream.rangeClosed(1, duration)
                                                            .mapToObj(day -> daily.getOrDefault(day, BigFraction.ZERO))
                                                            .toList())));
        }
    }

    private boolean fits(
            Line line,
            int activity,
            int duration,
            Map<Integer, Entry> typed,
            NavigableMap<Integer, BigFraction> daily) {
        Place length = roster.lines().get(activity).get(Field.DURATION).place();
        if (duration == 0) {
            findings.reject(
                    line.get(Field.ACTIVITY),
                    "is a milestone, and has no day on which to use material",
                    "Give it a Duration in " + length + ", or move the quantity to another activity.");
            return false;
        }
        Optional<Integer> beyond = daily.tailMap(duration, false).entrySet().stream()
                .filter(day -> !day.getValue().isZero())
                .map(Map.Entry::getKey)
                .findFirst();
        beyond.map(typed::get)
                .ifPresent(entry -> findings.problem(
                        entry.place(),
                        "There is a quantity on day " + beyond.get() + ", but " + roster.id(activity) + " lasts "
                                + Labels.count(duration, "day") + ".",
                        "Move it to an earlier day, or lengthen the Duration in " + length + "."));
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
