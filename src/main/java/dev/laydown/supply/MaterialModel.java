package dev.laydown.supply;

import dev.laydown.model.Material;
import dev.laydown.model.Order;
import dev.laydown.model.PlacedOrder;
import dev.laydown.model.Site;
import dev.laydown.model.Ticks;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * One material in ticks, and the rules of its stock. Here and throughout, {@code used} holds the ticks used so far by
 * day, and {@code bought} is the ticks of new orders delivered so far.
 */
public final class MaterialModel {
    /** The search works on a grid on which a day's largest delivery is about this many lots. */
    private static final int SEARCH_LOTS = 80;

    private final Material material;
    private final int index;
    private final DeliverySlots slots;
    private final Ticks ticks;
    private final int cover;
    /** By day, so far: the stock on hand with the placed orders, and that with the firm orders too. */
    private final long[] placed;

    private final long[] committed;
    private final long[] idle;
    private final long totalUse;
    private final long mostWanted;
    private final long leastToBuy;
    private final double weight;
    private final double spacePerTick;
    private final double holdingPerTick;
    private final double pricePerTick;
    private final Tariff fine;
    private final Tariff coarse;
    private final PriceList prices;

    /** By period of the prices: the same two, with the premium of the goods. */
    private final Tariff[] finePriced;

    private final Tariff[] coarsePriced;
    private final Optional<ShelfLife> shelfLife;

    /**
     * Counts the material at this index of the site.
     *
     * @param earlyUse on the early schedule
     * @param heaviestDay the most ticks that any schedule uses on one day
     * @param idle by day: see {@link #idle}
     */
    MaterialModel(
            Site site,
            List<Order> firm,
            int index,
            Ticks ticks,
            long[] earlyUse,
            long heaviestDay,
            DeliverySlots slots,
            long[] idle) {
        this.index = index;
        this.slots = slots;
        this.idle = idle;
        boolean shares = slots.sharesTrucks(index);
        int mostLoads = shares ? 1 : slots.mostLoads(index);
        this.ticks = ticks;
        material = site.materials().get(index);
        cover = material.cover();
        int horizon = earlyUse.length - 1 - cover;
        totalUse = earlyUse[horizon];
        weight = (double) IntStream.rangeClosed(1, horizon)
                        .filter(day -> Solution.on(earlyUse, day) > 0)
                        .count()
                / Math.max(1, totalUse);
        spacePerTick = YardSpace.share(
                site.logistics().yards().get(material.yard()), material.space().multiply(ticks.size()));
        holdingPerTick = material.holdingCost().multiply(ticks.size()).doubleValue();
        pricePerTick = PriceList.lowest(material, site.statusDay())
                .multiply(ticks.size())
                .doubleValue();
        prices = new PriceList(List.of(material), material.sizes().loadOfStep(), site.statusDay());
        placed = placed(site, horizon);
        committed = withFirm(firm);
        List<Band> trucks = Tariff.trucks(shares ? material.sizes().withPartLoads() : material.sizes());
        long step = ticks.down(material.sizes().step());
        // Allowing for slips may order a little over the bill.
        mostWanted = totalUse + (site.rules().slips().allowed() ? totalUse / 25 + step : 0);
        long highestBreak = prices.highestBreak(material.sizes().mostSteps());
        long useful = Whole.divideUp(material.stored() ? mostWanted : heaviestDay, step)
                + Math.max(highestBreak, Tariff.highestMinimum(trucks));
        shelfLife = material.sourcing().shelfLife().stream()
                .filter(unused -> material.stored())
                .mapToObj(days -> new ShelfLife(days, step, trucks, placed, committed))
                .findFirst();
        Tariff.Terms terms =
                new Tariff.Terms(trucks, mostLoads, site.materials().size());
        Tariff inSteps = new Tariff(terms, step, 1, useful);
        // A shelf life may allow only one quantity, to the step.
        Tariff onGrid = material.stored() && !shares && shelfLife.isEmpty() ? coarse(terms, inSteps) : inSteps;
        // Whole lots may overshoot what is useful, and every day's delivery of them must still have a price.
        long largest = onGrid.most(mostLoads) * (onGrid.lot() / step);
        Tariff plain = largest > useful ? new Tariff(terms, step, 1, largest) : inSteps;
        boolean quoted = !prices.flat() && !shares;
        finePriced = quoted ? plain.priced(terms, prices, new long[] {1}, step) : new Tariff[0];
        fine = plain.within(finePriced);
        coarsePriced = !quoted || onGrid.lot() == step
                ? finePriced
                : Arrays.stream(onGrid.priced(terms, prices, new long[] {1}, step))
                        .map(one -> one.within(fine))
                        .toArray(Tariff[]::new);
        coarse = onGrid.within(fine).within(coarsePriced);
        leastToBuy = leastToBuy();
    }

    /** The same material and trucks, with the site's commitments and safety days. */
    MaterialModel(MaterialModel like, Site site, List<Order> firm, DeliverySlots slots, int horizon) {
        this.slots = slots;
        index = like.index;
        ticks = like.ticks;
        totalUse = like.totalUse;
        mostWanted = like.mostWanted;
        weight = like.weight;
        spacePerTick = like.spacePerTick;
        holdingPerTick = like.holdingPerTick;
        pricePerTick = like.pricePerTick;
        fine = like.fine;
        coarse = like.coarse;
        prices = like.prices;
        finePriced = like.finePriced;
        coarsePriced = like.coarsePriced;
        material = site.materials().get(index);
        cover = material.cover();
        idle = Arrays.copyOf(like.idle, horizon + 1);
        placed = placed(site, horizon);
        committed = withFirm(firm);
        shelfLife = like.shelfLife.map(life -> life.with(placed, committed));
        leastToBuy = leastToBuy();
    }

    private Tariff coarse(Tariff.Terms terms, Tariff inSteps) {
        // No OK plan brings more in a day than the whole yard holds, however large the truck.
        long storable = Whole.divideUp((long) Math.ceil(Math.min((double) totalUse, 1 / spacePerTick)), inSteps.lot());
        long stepsInLot = CoarseGrid.choose(inSteps, Math.min(storable, inSteps.most(2)) / SEARCH_LOTS);
        long useful = storable + Tariff.highestMinimum(terms.trucks());
        Tariff onGrid = new Tariff(terms, inSteps.lot(), stepsInLot, useful);
        // Trucks that only come full may all fall between two lots.
        return onGrid.most(1) > 0 ? onGrid : new Tariff(terms, inSteps.lot(), Math.max(1, inSteps.most(1)), useful);
    }

    private long[] placed(Site site, int horizon) {
        long[] soFar = new long[horizon + 1];
        soFar[0] = ticks.up(material.stock());
        for (PlacedOrder order : site.placed()) {
            if (order.material() == index && site.awaits(order)) {
                soFar[Math.max(0, order.day())] += ticks.up(order.quantity());
            }
        }
        Whole.accumulate(soFar);
        Arrays.setAll(soFar, day -> soFar[day] - idle[day]);
        return soFar;
    }

    private long[] withFirm(List<Order> firm) {
        long[] soFar = new long[placed.length];
        for (Order line : firm) {
            if (line.material() == index && line.deliveryDay() < soFar.length) {
                soFar[line.deliveryDay()] += ticks.up(line.quantity());
            }
        }
        Whole.accumulate(soFar);
        Arrays.setAll(soFar, day -> soFar[day] + placed[day]);
        return soFar;
    }

    public Material material() {
        return material;
    }

    public Ticks ticks() {
        return ticks;
    }

    public boolean stored() {
        return material.stored();
    }

    /** The days of use that closing stock should cover. */
    public int cover() {
        return cover;
    }

    public long totalUse() {
        return totalUse;
    }

    /** The most ticks that a plan could have a reason to buy, before any minimum. */
    long mostWanted() {
        return mostWanted;
    }

    /** What one tick is in days of this material's own use, by which the lacks of different materials compare. */
    public double weight() {
        return weight;
    }

    /** Where sizes are {@link Pooling pooled}: the stock that takes room and is of no use yet, as it is of the wrong size. */
    long idle(int day) {
        return idle[day];
    }

    /** Stock on hand plus placed and firm orders, so far. */
    public long committed(int day) {
        return committed[day];
    }

    long committedInAll() {
        return committed[committed.length - 1];
    }

    /** The closing stock, which is negative where work has gone short. */
    public long stock(int day, long[] used, long bought) {
        return committed[day] + bought - used[day];
    }

    /** The closing stock from the count and the placed orders alone. */
    long placedStock(int day, long[] used) {
        return placed[day] - used[day];
    }

    /** What must have been bought by the day's close for the next day's work; may be negative. */
    public long neededForWork(int day, long[] used) {
        return used[day + 1] - committed[day];
    }

    /** The closing stock that is wanted: the use of the days that it should cover. */
    public long safetyStock(int day, long[] used) {
        return used[day + cover] - used[day];
    }

    /** What must have been bought by the day's close to hold the safety stock; may be negative. */
    public long neededForSafety(int day, long[] used) {
        return safetyStock(day, used) - stock(day, used, 0);
    }

    public long shortage(int day, long[] used, long bought) {
        return Whole.positive(neededForWork(day, used) - bought);
    }

    public long shortfall(int day, long[] used, long bought) {
        return Whole.positive(neededForSafety(day, used) - bought);
    }

    /** For a material that is not stored: what must come on the day itself, beside placed orders; may be negative. */
    public long neededOnDay(int day, long[] used) {
        return Solution.on(used, day) - Solution.on(committed, day);
    }

    /** The order steps to bring in so many loads, for a need in ticks: see {@link Tariff#covering}. */
    public long covering(int day, int loads, long needed) {
        return fine(day).covering(loads, Whole.divideUp(needed, fine.lot()), goodsCost(fine.lot()));
    }

    /** The share of its yard that this closing stock takes. */
    public double space(long stock) {
        return spacePerTick * (double) Whole.positive(stock);
    }

    /** The largest closing stock that fits this share of its yard. */
    public long fitting(double space) {
        return spacePerTick == 0
                ? Long.MAX_VALUE / 4
                : (long) Math.min(Long.MAX_VALUE / 4.0, Math.max(0, space) / spacePerTick);
    }

    /** The most that may have been bought by the day, if its stock is to fit this share of its yard. */
    long mostBought(int day, long[] used, double space) {
        return Whole.positive(fitting(space) - stock(day, used, 0));
    }

    /** The cost of holding this closing stock for a day. */
    public double holdingCost(long stock) {
        return holdingPerTick * (double) Whole.positive(stock);
    }

    /** What so many ticks cost at the lowest price; 0 without any. */
    public double goodsCost(long quantity) {
        return pricePerTick * (double) quantity;
    }

    /** The price of what has been bought beyond the least that the work needs, in whole steps. For stored materials. */
    public double surplusCost(long bought) {
        return goodsCost(Whole.positive(bought - leastToBuy));
    }

    private long leastToBuy() {
        long steps = Whole.divideUp(totalUse - committedInAll(), fine.lot());
        return steps <= 0 ? 0 : Math.max(steps, material.sizes().fewestSteps()) * fine.lot();
    }

    /** The tariff whose lot is the order step. For a material that shares trucks, it is that of one line. */
    public Tariff fine() {
        return fine;
    }

    /** The tariff that the search uses: in larger lots where order steps are very small, and no more than the yard holds. */
    public Tariff coarse() {
        return coarse;
    }

    /** As {@link #fine()}, at the day's prices. */
    public Tariff fine(int day) {
        return finePriced.length == 0 ? fine : finePriced[prices.period(day)];
    }

    /** As {@link #coarse()}, at the day's prices. */
    public Tariff coarse(int day) {
        return coarsePriced.length == 0 ? coarse : coarsePriced[prices.period(day)];
    }

    /** On trucks of its own. */
    PriceList prices() {
        return prices;
    }

    public Optional<ShelfLife> shelfLife() {
        return shelfLife;
    }

    /** The most ticks that its shelf life lets come on the day, after so many. */
    long mostFresh(int day, long[] used, long before) {
        return shelfLife.isEmpty()
                ? ShelfLife.NO_LIMIT
                : Whole.positive(shelfLife.get().most(day, used, before / fine.lot())) * fine.lot();
    }

    /** The trucks for exactly so many ticks on the day, with the gate to itself; {@link Tariff#IMPOSSIBLE} when there are none. */
    public Band band(int day, long quantity) {
        return quantity % fine.lot() == 0
                ? fine(day).band(slots.loads(index, day), quantity / fine.lot())
                : Tariff.IMPOSSIBLE;
    }
}
