package dev.laydown.supply;

import java.util.function.IntToLongFunction;

/** One shared truck that is filled by a rule, with no search. Each line is counted as bought as soon as it is put on. */
final class RuleTruck {
    private final LoadGroup group;
    private final int day;
    private final long[][] bought;
    private final int column;
    private final IntToLongFunction room;
    private final long[] steps;
    private long load;

    /**
     * An empty truck that comes on the day.
     *
     * @param column the day of {@code bought} on which it is counted
     * @param room the ticks of a material that still fit its yard
     */
    RuleTruck(LoadGroup group, int day, long[][] bought, int column, IntToLongFunction room) {
        this.group = group;
        this.day = day;
        this.bought = bought;
        this.column = column;
        this.room = room;
        steps = new long[group.size()];
    }

    long[] steps() {
        return steps;
    }

    /** The lots of load that the smallest truck must have. */
    long minimum() {
        return group.tariff().most(1) == 0 ? 0 : group.tariff().bands(1)[0].fewest();
    }

    boolean underMinimum() {
        return load < minimum();
    }

    /** The steps that the line lacks for so many ticks of use. */
    long lacking(int line, long use) {
        long have = group.model(line).committed(column) + bought[group.material(line)][column];
        return Whole.positive(Whole.divideUp(use - have, group.step(line)));
    }

    /** Puts on what each line lacks for its ticks of use, as far as it fits. Returns whether all of it did. */
    boolean bring(IntToLongFunction use) {
        boolean all = true;
        for (int k = 0; k < steps.length; k++) {
            long lacking = lacking(k, use.applyAsLong(k));
            all &= lacking == 0 || put(k, lacking, group.tariff().most(1)) >= lacking;
        }
        return all;
    }

    private long put(int k, long wanted, long capacity) {
        long least = Math.max(1, group.fewest(k) - steps[k]);
        long most = group.offers(k, day) ? Math.min((capacity - load) / group.lots(k), group.most(k) - steps[k]) : 0;
        most = most < least ? 0 : Math.min(most, room.applyAsLong(group.material(k)) / group.step(k));
        long more = most < least ? 0 : Math.min(most, Math.max(least, wanted));
        change(k, more);
        return more;
    }

    private void change(int k, long more) {
        steps[k] += more;
        load += more * group.lots(k);
        bought[group.material(k)][column] += more * group.step(k);
    }

    /** Raises the load to the next that a truck takes, or else cuts it to the last. If none does, it unloads and returns false. */
    boolean send() {
        for (Band size : group.tariff().bands(1)) {
            for (int k = 0; k < steps.length && !takenByATruck() && load < size.fewest(); k++) {
                put(k, Whole.divideUp(size.fewest() - load, group.lots(k)), size.most());
            }
        }
        for (int k = steps.length - 1; k >= 0 && !takenByATruck(); k--) {
            long over = Whole.divideUp(load - group.tariff().mostUpTo(1, load), group.lots(k));
            change(k, steps[k] - over < group.fewest(k) ? -steps[k] : -over);
        }
        if (!takenByATruck()) {
            unload();
        }
        return load > 0;
    }

    void unload() {
        for (int k = 0; k < steps.length; k++) {
            change(k, -steps[k]);
        }
    }

    private boolean takenByATruck() {
        return Double.isFinite(group.tariff().cost(1, load));
    }
}
