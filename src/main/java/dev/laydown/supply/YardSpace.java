package dev.laydown.supply;

import dev.laydown.model.Exact;
import dev.laydown.model.Site;
import dev.laydown.model.Yard;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The rules of the yards. Space is counted as a share of each yard at its largest, whatever unit it was typed in.
 *
 * <p>Where counted stock and placed orders alone overfill a yard, that is <i>overflow</i>: bad, but valid. What new
 * orders add beyond the capacity is <i>excess</i>, and a plan with any is not valid.
 */
public final class YardSpace {
    /** Space is summed in doubles, and this much is rounding. */
    private static final double ROUNDING = 1e-13;

    private final MaterialModel[] models;
    private final int[][] members;
    private final double[][] capacity;
    private final double[][] limit;

    YardSpace(Site site, MaterialModel[] models, long[][] earlyUse, int horizon) {
        this.models = models;
        List<Yard> yards = site.logistics().yards();
        members = new int[yards.size()][];
        capacity = new double[yards.size()][horizon + 1];
        limit = new double[yards.size()][horizon + 1];
        for (int y = 0; y < members.length; y++) {
            int index = y;
            Yard yard = yards.get(y);
            members[y] = IntStream.range(0, models.length)
                    .filter(m -> models[m].stored() && of(m) == index)
                    .toArray();
            // Inexact ticks round use down, and so stock up, by less than one tick for each activity.
            double slack = ROUNDING
                    + Arrays.stream(members[y])
                            .filter(m -> !models[m].ticks().exact())
                            .mapToDouble(m -> models[m].space(site.activities().size()))
                            .sum();
            double[] whole = new double[horizon + 1];
            Arrays.fill(whole, share(yard, yard.capacity()));
            for (Yard.Change change : yard.changes()) {
                Arrays.fill(
                        whole,
                        Math.max(0, Math.min(whole.length, change.from())),
                        whole.length,
                        share(yard, change.capacity()));
            }
            for (int day = 0; day <= horizon; day++) {
                capacity[y][day] = whole[day] + slack;
                for (int m : members[y]) {
                    capacity[y][day] -= models[m].space(models[m].idle(day));
                }
                limit[y][day] = Math.max(capacity[y][day], committed(y, day, earlyUse) * (1 + ROUNDING));
            }
        }
    }

    static double share(Yard yard, BigFraction space) {
        BigFraction largest = yard.changes().stream().map(Yard.Change::capacity).reduce(yard.capacity(), Exact::max);
        return (largest.isZero() ? space : space.divide(largest)).doubleValue();
    }

    public int count() {
        return members.length;
    }

    /** The yard that the material lives in. */
    public int of(int material) {
        return models[material].material().yard();
    }

    /** The stored materials that live in the yard. Not to be changed. */
    public int[] members(int yard) {
        return members[yard];
    }

    public double capacity(int yard, int day) {
        return capacity[yard][day];
    }

    /** What a search aims to stay within: the capacity, plus the overflow that no schedule avoids. */
    public double limit(int yard, int day) {
        return limit[yard][day];
    }

    /** The space that closing stock takes. */
    public double taken(int yard, int day, long[][] used, long[][] bought) {
        double taken = 0;
        for (int m : members[yard]) {
            taken += models[m].space(models[m].stock(day, used[m], bought[m][day]));
        }
        return taken;
    }

    private double committed(int yard, int day, long[][] used) {
        double taken = 0;
        for (int m : members[yard]) {
            taken += models[m].space(models[m].placedStock(day, used[m]));
        }
        return taken;
    }

    /** What the count and the placed orders take beyond the capacity. */
    public double overflow(int yard, int day, long[][] used) {
        return Math.max(0, committed(yard, day, used) - capacity[yard][day]);
    }

    double excess(int yard, int day, long[][] used, long[][] bought) {
        double taken = taken(yard, day, used, bought);
        return taken <= capacity[yard][day] ? 0 : taken - Math.max(capacity[yard][day], committed(yard, day, used));
    }

    /** The most of the material that may have been bought by the day, beside what the others had bought by {@code asOf}. */
    long mostBought(int material, int day, long[][] used, long[][] bought, int asOf) {
        int yard = of(material);
        double free = capacity[yard][day];
        for (int m : members[yard]) {
            free -= m == material ? 0 : models[m].space(models[m].stock(day, used[m], bought[m][asOf]));
        }
        return models[material].mostBought(day, used[material], free);
    }
}
