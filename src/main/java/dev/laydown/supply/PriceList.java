package dev.laydown.supply;

import dev.laydown.model.Exact;
import dev.laydown.model.Material;
import dev.laydown.model.Quote;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * What one load group's goods cost above their lowest prices, by the day and by the load of their truck. That is their
 * <i>premium</i>. Every plan pays the lowest price for what the work needs, so the search weighs only the premium and the surplus.
 */
public final class PriceList {
    /**
     * The prices from one day until the next that changes any: the least lots of load at each level, from 0, and by level and line the premium of one order step.
     */
    private static final class Period {
        final long[] breaks;
        final double[][] premiums;

        Period(long[] breaks, double[][] premiums) {
            this.breaks = breaks;
            this.premiums = premiums;
        }

        double[] at(double load) {
            int level = breaks.length - 1;
            while (level > 0 && breaks[level] > load) {
                level--;
            }
            return premiums[level];
        }
    }

    private final List<Period> periods = new ArrayList<>();
    private final int[] starts;
    private final boolean flat;
    private final int lastRise;

    /** {@code lot} is the load in which breaks are counted. */
    PriceList(List<Material> lines, BigFraction lot, int firstDay) {
        starts = changes(lines, firstDay);
        List<BigFraction> lowest =
                lines.stream().map(line -> lowest(line, firstDay)).toList();
        for (int day : starts) {
            NavigableMap<Long, BigFraction> levels = new TreeMap<>(Map.of(0L, BigFraction.ZERO));
            lines.forEach(line -> line.sourcing()
                    .breaks(day)
                    .forEach(load -> levels.merge(
                            Exact.ceiling(Exact.min(load.divide(lot), BigFraction.of(Long.MAX_VALUE / 4)))
                                    .longValueExact(),
                            load,
                            Exact::max)));
            periods.add(new Period(
                    levels.keySet().stream().mapToLong(Long::longValue).toArray(),
                    levels.values().stream()
                            .map(load -> IntStream.range(0, lines.size())
                                    .mapToDouble(k -> price(lines.get(k), day, load)
                                            .subtract(lowest.get(k))
                                            .multiply(lines.get(k).sizes().step())
                                            .doubleValue())
                                    .toArray())
                            .toArray(double[][]::new)));
        }
        lastRise = lastRise();
        flat = periods.stream()
                .flatMap(period -> Arrays.stream(period.premiums))
                .flatMapToDouble(Arrays::stream)
                .allMatch(premium -> premium == 0);
    }

    private static int[] changes(List<Material> lines, int firstDay) {
        return IntStream.concat(
                        IntStream.of(firstDay),
                        lines.stream()
                                .flatMap(line -> line.sourcing().quotes().stream())
                                .mapToInt(Quote::fromDay)
                                .filter(day -> day > firstDay))
                .distinct()
                .sorted()
                .toArray();
    }

    private static BigFraction price(Material material, int day, BigFraction load) {
        return material.sourcing().price(day, load).orElse(BigFraction.ZERO);
    }

    /** The least that one unit can cost from the day on; 0 where it has no price. */
    static BigFraction lowest(Material material, int firstDay) {
        return Arrays.stream(changes(List.of(material), firstDay))
                .boxed()
                .flatMap(day -> Stream.concat(Stream.of(BigFraction.ZERO), material.sourcing().breaks(day).stream())
                        .map(load -> price(material, day, load)))
                .reduce(Exact::min)
                .orElseThrow();
    }

    /** Whether nothing ever has a premium. */
    public boolean flat() {
        return flat;
    }

    int periods() {
        return starts.length;
    }

    /** The number of the day's period. */
    int period(int day) {
        if (starts.length == 1) {
            return 0;
        }
        int found = Arrays.binarySearch(starts, day);
        return found >= 0 ? found : Math.max(0, -found - 2);
    }

    /** The first day of the period. */
    int start(int period) {
        return starts[period];
    }

    /** The least lots of load at each of the day's prices, from 0. Not to be changed. */
    long[] breaks(int day) {
        return periods.get(period(day)).breaks;
    }

    /** The highest break that a truck of so many lots can reach. */
    long highestBreak(long truck) {
        return periods.stream()
                .flatMapToLong(period -> Arrays.stream(period.breaks))
                .filter(lots -> lots <= truck)
                .max()
                .orElse(0);
    }

    /** By line: the premium of one step, on a truck of so many lots. Not to be changed. */
    public double[] premiums(int day, double load) {
        return periods.get(period(day)).at(load);
    }

    /** Of one truck with these steps, by line. */
    double premium(int day, long load, long[] steps) {
        double[] each = premiums(day, (double) load);
        double premium = 0;
        for (int k = 0; k < steps.length; k++) {
            premium += each[k] * (double) steps[k];
        }
        return premium;
    }

    /** The same, with each line at its lowest for any load up to this. */
    double least(int day, long load, long[] steps) {
        Period own = periods.get(period(day));
        double premium = 0;
        for (int k = 0; k < steps.length; k++) {
            double each = own.premiums[0][k];
            for (int level = 1; level < own.breaks.length && own.breaks[level] <= load; level++) {
                each = Math.min(each, own.premiums[level][k]);
            }
            premium += each * (double) steps[k];
        }
        return premium;
    }

    /** Whether some line costs more on some later day than on this one, at some load. */
    boolean risesAfter(int day) {
        return day < lastRise;
    }

    private int lastRise() {
        for (int p = starts.length - 1; p > 0; p--) {
            Period before = periods.get(p - 1);
            Period after = periods.get(p);
            if (LongStream.concat(Arrays.stream(before.breaks), Arrays.stream(after.breaks))
                    .anyMatch(load -> IntStream.range(0, before.premiums[0].length)
                            .anyMatch(k -> after.at((double) load)[k] > before.at((double) load)[k]))) {
                return starts[p];
            }
        }
        return Integer.MIN_VALUE;
    }

    /**
     * The trucks, cut at the period's breaks. Each part has the least premium that a lot of any line has there.
     *
     * @param lots by line, in one order step
     */
    List<Band> on(List<Band> trucks, int period, long[] lots) {
        Period own = periods.get(period);
        List<Band> parts = new ArrayList<>();
        for (int level = 0; level < own.breaks.length; level++) {
            double[] each = own.premiums[level];
            double slope = IntStream.range(0, lots.length)
                    .mapToDouble(k -> each[k] / (double) lots[k])
                    .min()
                    .orElseThrow();
            long until = level + 1 < own.breaks.length ? own.breaks[level + 1] - 1 : Long.MAX_VALUE;
            for (Band truck : trucks) {
                parts.add(new Band(
                        Math.max(truck.fewest(), own.breaks[level]),
                        Math.min(truck.most(), until),
                        truck.cost(),
                        1,
                        0,
                        slope));
            }
        }
        parts.removeIf(part -> part.fewest() > part.most());
        return parts;
    }
}
