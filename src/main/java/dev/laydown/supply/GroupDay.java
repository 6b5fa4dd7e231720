package dev.laydown.supply;

import java.util.Arrays;
import java.util.stream.IntStream;

/** One day of one group, as its deliveries are weighed: the stock and the room that there would be with no new orders. */
final class GroupDay {
    /** With penalties, stock may pass a yard by the space of this share of a truck. */
    private static final double MARGIN = 0.3;

    private static final double ROUNDING = 1e-9;

    final LoadGroup group;
    final GroupTerms terms;
    final GroupNeeds needs;
    final boolean priced;

    /** By line: its place in {@link #yards}. */
    final int[] yardOf;

    /** By line, in ticks. */
    final long[] stock;

    final long[] forWork;
    final long[] forSafety;

    /** By line: the penalties on one tick, or else its weight in the ranking of lacks. */
    final double[] shortagePrice;

    final double[] shortfallPrice;

    /** By line: the steps beyond which a delivery is of no use soon. */
    final long[] wanted;

    /** By yard: the space that is free, the most that may be taken, and the penalty on the difference. */
    final double[] free;

    final double[] room;
    final double[] overfillPrice;

    /** The load of the largest truck that the yards could hold. */
    final double truck;

    /** By line: the steps that the span needs, and whether it may come today. */
    final long[] neededInAll;

    final boolean[] offered;

    /** By line: the premium that a step which is bought by now spares a later truck. */
    final double[] spared;

    int day;

    /** The most trucks, and those that pass the gate with no penalty. */
    int loads;

    int freeLoads;

    private final boolean penalised;
    private final int[] yards;
    private final long[][] used;
    private final double[] margin;

    /** By yard and day: see {@link #allowance}. */
    private final double[][] allowance;

    /** By line with a shelf life, and day: the most steps that may be bought before it, for the sake of later firm orders. */
    private final long[][] mostEver;

    GroupDay(LoadGroup group, GroupTerms terms, GroupNeeds needs, long[][] used) {
        this.group = group;
        this.terms = terms;
        this.needs = needs;
        this.used = used;
        penalised = terms.aim() == GroupTerms.Aim.PENALISED_COST;
        priced = terms.aim() == GroupTerms.Aim.COST || penalised;
        int[] own = IntStream.range(0, group.size())
                .map(k -> group.model(k).material().yard())
                .toArray();
        yards = Arrays.stream(own).distinct().sorted().toArray();
        yardOf =
                Arrays.stream(own).map(yard -> Arrays.binarySearch(yards, yard)).toArray();
        stock = new long[own.length];
        forWork = stock.clone();
        forSafety = stock.clone();
        wanted = stock.clone();
        neededInAll = stock.clone();
        Arrays.setAll(neededInAll, k -> needs.usable(k, needs.to));
        offered = new boolean[own.length];
        shortagePrice = new double[own.length];
        shortfallPrice = shortagePrice.clone();
        spared = shortagePrice.clone();
        free = new double[yards.length];
        room = free.clone();
        overfillPrice = free.clone();
        margin = free.clone();
        double[] storable = free.clone();
        for (int k = 0; k < own.length; k++) {
            storable[yardOf[k]] = Math.max(storable[yardOf[k]], 1 / bulk(k));
        }
        truck = Math.max(
                1,
                Math.min(
                        (double) group.tariff().most(1), Arrays.stream(storable).sum()));
        for (int k = 0; k < own.length; k++) {
            double steps = Math.max(
                    (double) group.fewest(k), Math.min((double) group.most(k), MARGIN * truck / group.lots(k)));
            margin[yardOf[k]] =
                    Math.max(margin[yardOf[k]], steps * group.model(k).space(group.step(k)));
        }
        mostEver = new long[own.length][];
        Arrays.setAll(
                mostEver,
                k -> group.model(k)
                        .shelfLife()
                        .map(life -> mostEver(life, used[group.material(k)]))
                        .orElse(new long[0]));
        allowance = new double[yards.length][needs.to - needs.from + 2];
        Arrays.stream(allowance).forEach(row -> Arrays.fill(row, Double.POSITIVE_INFINITY));
        for (int later = needs.to; later >= needs.from && !penalised(); later--) {
            allow(later);
        }
    }

    private long[] mostEver(ShelfLife life, long[] use) {
        long[] most = new long[needs.to - needs.from + 2];
        most[most.length - 1] = ShelfLife.NO_LIMIT;
        for (int at = most.length - 2; at >= 0; at--) {
            most[at] = Math.min(most[at + 1], life.mostBefore(needs.from + at, use));
        }
        return most;
    }

    boolean penalised() {
        return penalised;
    }

    /** The share of its yard that one lot of the line takes. */
    double bulk(int line) {
        return group.model(line).space(group.step(line)) / group.lots(line);
    }

    private void allow(int later) {
        turnTo(later);
        double[] left = room.clone();
        for (int k = 0; k < stock.length; k++) {
            left[yardOf[k]] -= group.model(k).space(1) * stock[k];
        }
        for (int y = 0; y < left.length; y++) {
            allowance[y][later - needs.from] = Math.min(left[y] + ROUNDING, allowance[y][later - needs.from + 1]);
        }
    }

    /** The most space that all new orders so far may take, if they are to fit on every later day too. */
    double allowance(int yard) {
        return allowance[yard][day - needs.from];
    }

    void turnTo(int today) {
        day = today;
        loads = terms.loads(day);
        freeLoads = terms.freeLoads(day);
        Arrays.fill(room, 0);
        for (int k = 0; k < stock.length; k++) {
            MaterialModel model = group.model(k);
            int m = group.material(k);
            offered[k] = group.offers(k, day);
            stock[k] = model.stock(day, used[m], 0);
            forWork[k] = model.neededForWork(day, used[m]);
            forSafety[k] = terms.aim() == GroupTerms.Aim.LEAST_FOR_WORK ? 0 : model.neededForSafety(day, used[m]);
            shortagePrice[k] = penalised() ? terms.shortagePrice(m, day) : model.weight();
            shortfallPrice[k] = penalised() ? terms.shortfallPrice(m, day) : model.weight();
            // Counted stock and placed orders are always allowed. With penalties, so is the safety stock.
            room[yardOf[k]] += model.space(stock[k] + (penalised() ? needs.steps(k, day) * group.step(k) : 0));
        }
        for (int y = 0; y < yards.length; y++) {
            free[y] = terms.space(yards[y], day);
            room[y] = Math.max(room[y], free[y]) + (penalised() ? margin[y] : 0);
            overfillPrice[y] = terms.overfillPrice(yards[y], day);
        }
    }

    /** The most steps that the line's shelf life lets come today, after so many. */
    long mostFresh(int line, long before) {
        MaterialModel model = group.model(line);
        return model.shelfLife().isEmpty()
                ? ShelfLife.NO_LIMIT
                : Math.min(
                        model.shelfLife().get().most(day, used[group.material(line)], before),
                        mostEver[line][day - needs.from + 1] - before);
    }

    /** What is needed by this day counts as useful. */
    void lookAheadTo(int last) {
        if (!group.prices().flat()) {
            System.arraycopy(
                    group.prices().premiums(needs.hoard(day) == null ? day + 1 : Math.max(day + 1, last), truck),
                    0,
                    spared,
                    0,
                    spared.length);
        }
        Arrays.setAll(wanted, k -> needs.steps(k, last));
    }
}
