package dev.laydown.supply;

import java.util.List;

/**
 * The rule for a material that does not keep: a day's new deliveries are no more than the smallest delivery that makes its stock
 * cover the use of its shelf life. All is counted in order steps.
 */
public final class ShelfLife {
    /** Far more steps than any plan buys. */
    static final long NO_LIMIT = Long.MAX_VALUE / 4;

    private final int days;
    private final long step;
    private final List<Band> trucks;
    private final long largest;

    /** By day, in ticks so far: the stock with the placed orders, and with the firm ones too. */
    private final long[] placed;

    private final long[] committed;

    /** {@code trucks} have their limits in steps of so many ticks. */
    ShelfLife(int days, long step, List<Band> trucks, long[] placed, long[] committed) {
        this.days = days;
        this.step = step;
        this.trucks = trucks;
        this.placed = placed;
        this.committed = committed;
        largest = trucks.stream().mapToLong(Band::most).max().orElse(1);
    }

    ShelfLife with(long[] otherPlaced, long[] otherCommitted) {
        return new ShelfLife(days, step, trucks, otherPlaced, otherCommitted);
    }

    public int days() {
        return days;
    }

    /** The steps that must have been bought by the day to cover its shelf life; may be negative. Up to these, any delivery will do. */
    public long covering(int day, long[] used) {
        return -Math.floorDiv(committed[day] - used[(int) Math.min(used.length - 1L, (long) day + days)], step);
    }

    /** Full trucks, and the least that one more can bring of the rest. */
    public long smallest(long needed) {
        if (needed <= 0) {
            return 0;
        }
        long rest = 1 + (needed - 1) % largest;
        long least = largest;
        for (Band truck : trucks) {
            least = truck.most() >= rest ? Math.min(least, Math.max(rest, truck.fewest())) : least;
        }
        return needed - rest + least;
    }

    private long firm(int day) {
        return (Solution.on(committed, day) - Solution.on(placed, day)) / step;
    }

    /** The most steps that may come on the day, after so many. It is negative where the day's firm orders are too much already. */
    long most(int day, long[] used, long before) {
        long firm = firm(day);
        return smallest(covering(day, used) + firm - before) - firm;
    }

    /** The most steps that may have been bought before the day, for the sake of its firm orders. */
    long mostBefore(int day, long[] used) {
        long firm = firm(day);
        return firm == 0 ? NO_LIMIT : Whole.positive(covering(day, used) + (firm <= smallest(1) ? firm - 1 : 0));
    }

    /** The steps by which the day's new deliveries are too much. {@code bought} is in ticks so far. */
    long excess(int day, long[] used, long[] bought) {
        long comes = Solution.on(bought, day);
        return comes == 0 && firm(day) == 0
                ? 0
                : Whole.positive(comes / step - most(day, used, (bought[day] - comes) / step));
    }
}
