package dev.laydown.workbook.input.bill;

import dev.laydown.bill.UseOn;
import dev.laydown.model.Exact;
import dev.laydown.model.Limits;
import dev.laydown.model.Place;
import dev.laydown.model.Usage;
import dev.laydown.workbook.input.cells.Findings;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Adds up all that one activity uses of one material, such as its main bars, its links and a deduction. */
final class UsageSums {
    private static final double ALIKE = 0.1;

    private final Findings findings;
    private final List<Optional<Integer>> durations;
    private final List<NavigableMap<Integer, Sum>> byActivity;
    private long days;

    /**
     * What one line adds, in the material's unit and with its waste.
     *
     * @param typed by the activity's own day; empty where the total is spread
     * @param left its Quantity left
     */
    record Part(
            Place place, BigFraction total, UseOn useOn, Map<Integer, BigFraction> typed, Optional<BigFraction> left) {}

    /** The cell that gives an activity the most of a material. */
    record Source(int activity, Usage usage, BigFraction total, Place place) {}

    private record Sum(List<Part> parts) {

        BigFraction total(Predicate<Part> counted) {
            return Exact.sum(parts.stream().filter(counted).map(Part::total).toList());
        }
    }

    UsageSums(List<Optional<Integer>> durations, Findings findings) {
        this.durations = durations;
        this.findings = findings;
        byActivity = durations.stream()
                .<NavigableMap<Integer, Sum>>map(unused -> new TreeMap<>())
                .toList();
    }

    void add(int activity, int material, Part part) {
        byActivity
                .get(activity)
                .computeIfAbsent(material, unused -> {
                    days += durations.get(activity).orElse(0);
                    return new Sum(new ArrayList<>());
                })
                .parts
                .add(part);
        if (days > Limits.DAILY_QUANTITIES) {
            findings.problem(
                    part.place(),
                    "The rows down to here cover over 5,000,000 days of work, which is the limit.",
                    "Plan the project in phases, one to a workbook.");
            findings.refuseOnProblems();
        }
    }

    /** In the order of the activities, and then of the materials. Call when all lines are added. */
    List<Source> sources() {
        List<Source> sources = new ArrayList<>();
        for (int i = 0; i < byActivity.size(); i++) {
            for (Map.Entry<Integer, Sum> used : byActivity.get(i).entrySet()) {
                Sum sum = used.getValue();
                Part largest = sum.parts.stream()
                        .max(Comparator.comparingDouble(part -> part.total().doubleValue()))
                        .orElseThrow();
                askIfInBoth(sum);
                Usage usage =
                        new Usage(used.getKey(), daily(sum, durations.get(i).orElse(1)), left(sum));
                sources.add(new Source(i, usage, sum.total(unused -> true), largest.place()));
            }
        }
        return sources;
    }

    /** The two sheets are meant to add up, but one quantity on both is likely the same goods. */
    private void askIfInBoth(Sum sum) {
        Place first = sum.parts.get(0).place();
        Place last = sum.parts.get(sum.parts.size() - 1).place();
        if (!first.sheet().equals(last.sheet())) {
            double inBill = sum.total(part -> part.place().sheet().equals(first.sheet()))
                    .doubleValue();
            if (Math.abs(sum.total(unused -> true).doubleValue() - 2 * inBill) <= ALIKE * inBill) {
                findings.confirm(
                        last,
                        "Rows that the bill repeats",
                        "The bill gives this activity about as much of the material, from " + first
                                + ", and both would be ordered. If they are the same goods, delete this row.");
            }
        }
    }

    /** A deduction with no days of its own comes off each day in proportion, so that no day is left with less than nothing. */
    private List<BigFraction> daily(Sum sum, int duration) {
        Predicate<Part> deducts =
                part -> part.total().signum() < 0 && part.typed().isEmpty();
        BigFraction net = sum.total(unused -> true);
        Map<UseOn, BigFraction> spread = new HashMap<>();
        Map<Integer, BigFraction> typed = new HashMap<>();
        for (Part part : sum.parts.stream().filter(deducts.negate()).toList()) {
            part.typed().forEach((day, quantity) -> typed.merge(day, quantity, BigFraction::add));
            if (part.typed().isEmpty()) {
                spread.merge(part.useOn(), part.total(), BigFraction::add);
            }
        }
        BigFraction gross = sum.total(deducts.negate());
        if (typed.isEmpty() && spread.size() == 1 && net.signum() >= 0) {
            return spread.keySet().iterator().next().spread(net, duration);
        }
        List<BigFraction> daily = IntStream.rangeClosed(1, duration)
                .mapToObj(day -> typed.getOrDefault(day, BigFraction.ZERO))
                .collect(Collectors.toCollection(ArrayList::new));
        spread.forEach((useOn, total) -> {
            List<BigFraction> more = useOn.spread(total, duration);
            IntStream.range(0, duration)
                    .forEach(day -> daily.set(day, daily.get(day).add(more.get(day))));
        });
        if (net.signum() < 0 || daily.stream().anyMatch(quantity -> quantity.signum() < 0)) {
            sum.parts.stream()
                    .filter(part -> part.total().signum() < 0
                            || part.typed().values().stream().anyMatch(quantity -> quantity.signum() < 0))
                    .findFirst()
                    .ifPresent(part -> findings.problem(
                            part.place(),
                            "This quantity is negative, and takes off more than the activity uses of that material.",
                            "Give a deduction the activity or location of the lines that it comes off."));
        }
        return gross.isZero() || gross.equals(net)
                ? daily
                : daily.stream()
                        .map(quantity -> quantity.multiply(net).divide(gross))
                        .toList();
    }

    /** Lines that do not say what is left are taken to be as far on as those that do. */
    private Optional<BigFraction> left(Sum sum) {
        return sum.parts.stream()
                .flatMap(part -> part.left().stream())
                .reduce(BigFraction::add)
                .map(left -> {
                    sum.parts.stream()
                            .filter(part ->
                                    part.left().isEmpty() && part.total().signum() > 0)
                            .findFirst()
                            .ifPresent(part -> findings.warn(
                                    part.place(),
                                    "This line has no Quantity left, and was taken to be as far on as the activity's other lines of that material.",
                                    "On Daily Quantities, give each of its rows a Quantity left."));
                    BigFraction told = sum.total(part -> part.left().isPresent());
                    return Exact.positive(
                            told.signum() > 0
                                    ? left.multiply(sum.total(unused -> true)).divide(told)
                                    : left);
                });
    }
}
