package dev.laydown.supply;

import dev.laydown.model.Exact;
import dev.laydown.model.OrderSizes;
import dev.laydown.model.Ticks;
import dev.laydown.model.Truck;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The materials that ride together, and their trucks. Loads are counted in lots: the largest load that divides every
 * member's order step. A <i>line</i> is a member's place in the group, and {@code steps} holds order steps by line.
 */
public final class LoadGroup {
    /** The most lots on one truck. A day's loads, and a project's, can then be summed. */
    private static final long MOST_LOTS = 1_000_000_000_000L;

    private final int index;
    private final int[] members;

    private final MaterialModel[] models;
    private final DeliverySlots slots;

    private final long[] step;
    private final long[] lots;
    private final long[] fewest;
    private final long[] most;
    private final Tariff tariff;
    private final PriceList prices;

    /** For shared trucks, by period of the prices: see {@link #tariff(int)}. */
    private final Tariff[] priced;

    private final boolean limitsLines;

    LoadGroup(int index, List<Integer> materials, MaterialModel[] all, DeliverySlots slots, int firstDay) {
        this.index = index;
        this.slots = slots;

        // Heavy steps go on a truck first, and light ones fill the gaps.
        members = materials.stream()
                .sorted(Comparator.comparing(
                                (Integer m) -> all[m].material().sizes().loadOfStep())
                        .reversed())
                .mapToInt(m -> m)
                .toArray();
        models = Arrays.stream(members).mapToObj(m -> all[m]).toArray(MaterialModel[]::new);
        List<OrderSizes> sizes =
                Arrays.stream(models).map(model -> model.material().sizes()).toList();
        step = Arrays.stream(models).mapToLong(model -> model.fine().lot()).toArray();
        fewest = sizes.stream().mapToLong(OrderSizes::fewestSteps).toArray();
        most = sizes.stream().mapToLong(OrderSizes::mostSteps).toArray();
        if (shared()) {
            BigFraction lot = lot(sizes);
            lots = sizes.stream()
                    .mapToLong(
                            own -> Exact.ceiling(own.loadOfStep().divide(lot)).longValueExact())
                    .toArray();
            prices = new PriceList(
                    Arrays.stream(models).map(MaterialModel::material).toList(), lot, firstDay);
            Tariff.Terms terms = new Tariff.Terms(trucks(sizes, lot), slots.mostLoads(members[0]), all.length / size());
            Tariff plain = tariff(terms);
            priced = prices.flat() ? new Tariff[0] : plain.priced(terms, prices, lots, 1);
            tariff = plain.within(priced);
        } else {
            lots = new long[] {1};
            tariff = models[0].fine();
            prices = models[0].prices();
            priced = new Tariff[0];
        }
        limitsLines = IntStream.range(0, size()).anyMatch(k -> (most[k] + 1) * lots[k] <= tariff.most(1));
    }

    /** The same trucks, with other commitments. */
    LoadGroup(LoadGroup like, MaterialModel[] all, DeliverySlots slots) {
        this.slots = slots;
        index = like.index;
        members = like.members;
        models = new MaterialModel[members.length];
        Arrays.setAll(models, k -> all[members[k]]);
        step = like.step;
        lots = like.lots;
        fewest = like.fewest;
        most = like.most;
        tariff = like.tariff;
        prices = like.prices;
        priced = like.priced;
        limitsLines = like.limitsLines;
    }

    private static BigFraction lot(List<OrderSizes> sizes) {
        BigFraction largest = sizes.get(0).trucks().stream().map(Truck::upTo).reduce(BigFraction.ZERO, Exact::max);
        return Exact.max(Ticks.commonDivisor(sizes.stream().map(OrderSizes::loadOfStep)), largest.divide(MOST_LOTS));
    }

    private List<Band> trucks(List<OrderSizes> sizes, BigFraction lot) {
        // Where steps had to be rounded up to whole lots, a load must pass the minimum by that much.
        BigFraction leastInLot = IntStream.range(0, size())
                .mapToObj(k -> sizes.get(k).loadOfStep().divide(lots[k]))
                .reduce(lot, Exact::min);
        long lightestLine = IntStream.range(0, size())
                .mapToLong(k -> fewest[k] * lots[k])
                .min()
                .orElseThrow();
        return sizes.get(0).trucks().stream()
                .map(truck -> new Band(
                        Math.max(
                                lightestLine,
                                Exact.ceiling(truck.minimum().divide(leastInLot))
                                        .longValueExact()),
                        Exact.floor(truck.upTo().divide(lot)).longValueExact(),
                        truck.cost().doubleValue(),
                        1))
                .toList();
    }

    private Tariff tariff(Tariff.Terms terms) {
        double useful = IntStream.range(0, size())
                .mapToDouble(k -> (double) lots[k] * (Whole.divideUp(models[k].mostWanted(), step(k)) + fewest[k]))
                .sum();
        long largest = terms.trucks().stream().mapToLong(Band::most).max().orElse(0);
        return new Tariff(
                terms,
                1,
                1,
                (long) Math.min(useful, 1e3 * MOST_LOTS)
                        + Math.max(prices.highestBreak(largest), Tariff.highestMinimum(terms.trucks())));
    }

    public int index() {
        return index;
    }

    public int size() {
        return members.length;
    }

    public boolean shared() {
        return members.length > 1;
    }

    public IntStream materials() {
        return Arrays.stream(members);
    }

    public int material(int line) {
        return members[line];
    }

    public int line(int material) {
        return IntStream.range(0, members.length)
                .filter(k -> members[k] == material)
                .findFirst()
                .orElseThrow();
    }

    public MaterialModel model(int line) {
        return models[line];
    }

    public boolean stored() {
        return models[0].stored();
    }

    /** The most days of use that a member's stock should cover. */
    int mostCover() {
        return Arrays.stream(models).mapToInt(MaterialModel::cover).max().orElseThrow();
    }

    /** The ticks in one order step. */
    public long step(int line) {
        return step[line];
    }

    /** What one order step takes of a truck. */
    public long lots(int line) {
        return lots[line];
    }

    /** The fewest steps that the line may have on one truck. */
    public long fewest(int line) {
        return fewest[line];
    }

    /** The most steps that the line may have on one truck. */
    public long most(int line) {
        return most[line];
    }

    /** Whether some line's maximum is less than the largest truck would take of it. */
    boolean limitsLines() {
        return limitsLines;
    }

    /** The price of a day's load, if it could be divided between trucks at will. */
    public Tariff tariff() {
        return tariff;
    }

    /** The same with the day's premium. Where the lines' premiums differ, it has the least of them. */
    public Tariff tariff(int day) {
        return !shared() ? models[0].fine(day) : priced.length == 0 ? tariff : priced[prices.period(day)];
    }

    public PriceList prices() {
        return prices;
    }

    /** The new trucks that may come on the day, if no other group takes the gate. */
    public int loads(int day) {
        return slots.loadsOfGroup(index, day);
    }

    /** The trucks on a day with nothing in their way. */
    public int mostLoads() {
        return slots.mostLoads(members[0]);
    }

    /** Whether a truck that comes on the day could have been ordered in time for this line. */
    boolean offers(int line, int day) {
        return slots.loads(members[line], day) > 0;
    }

    public long load(long[] steps) {
        long load = 0;
        for (int k = 0; k < steps.length; k++) {
            load += steps[k] * lots[k];
        }
        return load;
    }

    /** The steps that come on the day. {@code bought} holds the ticks delivered so far, by material and day. */
    public long[] stepsOn(int day, long[][] bought) {
        long[] steps = new long[members.length];
        Arrays.setAll(steps, k -> Whole.positive(Solution.on(bought[members[k]], day)) / step(k));
        return steps;
    }

    /** The cheapest trucks, of at most so many, that it finds for exactly these steps on the day. */
    public Band band(int day, int loads, long[] steps) {
        if (!shared()) {
            return tariff(day).band(loads, steps[0]);
        }
        for (int k = 0; k < steps.length; k++) {
            if (steps[k] > 0 && !offers(k, day)) {
                return Tariff.IMPOSSIBLE;
            }
        }
        return new Packing(this, day, loads, steps).band();
    }

    /** The cheapest trucks for what comes on the day, with the gate to itself. */
    Band band(int day, long[][] bought) {
        for (int m : members) {
            if (Solution.on(bought[m], day) > 0) {
                return shared()
                        ? band(day, loads(day), stepsOn(day, bought))
                        : tariff(day).band(loads(day), Solution.on(bought[m], day) / tariff.lot());
            }
        }
        return Tariff.NOTHING;
    }

    boolean fitsOneTruck(int day, long[] steps) {
        return Double.isFinite(
                shared() ? new Packing(this, day, 1, steps).band().cost() : tariff.cost(1, steps[0]));
    }

    /** The steps on each of the trucks that {@link #band} prices. */
    List<long[]> trucks(int day, int loads, long[] steps) {
        return shared()
                ? new Packing(this, day, loads, steps).trucks()
                : tariff(day).split(loads, steps[0]).stream()
                        .map(own -> new long[] {own})
                        .toList();
    }

    /** The fewest trucks, of at most so many, that bring the steps. */
    int fewestLoads(int day, int loads, long[] steps) {
        int count = tariff.fewestLoads(loads, load(steps));
        while (shared()
                && count < loads
                && Double.isInfinite(band(day, count, steps).cost())) {
            count++;
        }
        return count;
    }

    /** The working days that its supplier needs to move a truck: the longest that is typed on a member, and at least 1. */
    public OptionalInt notice() {
        return Arrays.stream(models)
                .flatMapToInt(model -> model.material().sourcing().notice().stream())
                .map(days -> Math.max(1, days))
                .max();
    }
}
