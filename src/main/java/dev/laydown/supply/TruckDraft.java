package dev.laydown.supply;

import java.util.Arrays;
import java.util.stream.LongStream;

/** A day's delivery to one label, while its lines are being chosen. Each change of a line updates the day's charges. */
final class TruckDraft {
    /** Counted for each line that lacks anything, so that the least lack is more than rounding. */
    private static final double LEAST_LACK = 1e-7;

    private static final long HASH = 0x9E3779B97F4A7C15L;

    /** By line: the steps bought so far, this delivery included, and the day until which they last. */
    final long[] steps;

    final int[] due;

    /** The lots on this delivery. */
    long load;

    private final GroupDay today;
    private final LoadGroup group;
    private final long[] salt;
    private final double rate;

    /** By yard: the space of the stock, and of all that has been bought. */
    private final double[] space;

    private final double[] boughtSpace;

    /** The day's own charges, and the facts of the stock. */
    private final Label sums;

    private final Label blank;
    private final Label weighed;
    private Label from;

    /** The lines that one truck may not bring. */
    private int oversized;

    /** The premium that what has been bought spares later trucks. */
    private double spared;

    TruckDraft(GroupDay today, Label start) {
        this.today = today;
        group = today.group;
        steps = new long[group.size()];
        due = new int[group.size()];
        space = new double[today.room.length];
        boughtSpace = space.clone();
        salt = LongStream.iterate(HASH, last -> Long.rotateLeft(last * HASH, Integer.SIZE) | 1)
                .limit(steps.length)
                .toArray();
        Band thriftiest = group.tariff().thriftiest();
        rate = today.priced ? thriftiest.cost() / Math.max(1, thriftiest.most()) : 0;
        from = start;
        sums = new Label(start.last);
        blank = new Label(start.last);
        weighed = new Label(start.last);
    }

    /** Begins with nothing on it. Returns false if the label's stock does not fit today. */
    boolean begin(Label label) {
        from = label;
        System.arraycopy(label.last.steps(), 0, steps, 0, steps.length);
        System.arraycopy(label.last.due(), 0, due, 0, due.length);
        Arrays.fill(space, 0);
        Arrays.fill(boughtSpace, 0);
        sums.set(blank, label.last);
        load = 0;
        oversized = 0;
        spared = 0;
        for (int k = 0; k < steps.length; k++) {
            count(k, 1);
        }
        for (int y = 0; y < space.length && !today.penalised(); y++) {
            if (space[y] > today.room[y] || boughtSpace[y] > today.allowance(y)) {
                return false;
            }
        }
        return true;
    }

    void copy(TruckDraft other) {
        from = other.from;
        System.arraycopy(other.steps, 0, steps, 0, steps.length);
        System.arraycopy(other.due, 0, due, 0, due.length);
        System.arraycopy(other.space, 0, space, 0, space.length);
        System.arraycopy(other.boughtSpace, 0, boughtSpace, 0, space.length);
        sums.set(other.sums, from.last);
        load = other.load;
        oversized = other.oversized;
        spared = other.spared;
    }

    private void count(int k, int sign) {
        MaterialModel model = group.model(k);
        long ticks = steps[k] * group.step(k);
        long stock = today.stock[k] + ticks;
        long needed = today.neededInAll[k];
        space[today.yardOf[k]] += sign * model.space(stock);
        boughtSpace[today.yardOf[k]] += sign * model.space(ticks);
        double shortage = today.shortagePrice[k] * Whole.positive(today.forWork[k] - ticks);
        double shortfall = today.shortfallPrice[k] * Whole.positive(today.forSafety[k] - ticks);
        if (today.penalised()) {
            sums.cost += sign * (shortage + shortfall);
        } else {
            sums.shortage += shortage == 0 ? 0 : sign * (shortage + LEAST_LACK);
            sums.shortfall += shortfall == 0 ? 0 : sign * (shortfall + LEAST_LACK);
        }
        sums.cost += sign * model.holdingCost(stock);
        sums.surplus += sign * model.weight() * Whole.positive(steps[k] - needed) * group.step(k);
        sums.earliness += sign * model.weight() * ticks;
        sums.credit += (double) sign * group.lots(k) * Math.min(steps[k], needed);
        spared += sign * today.spared[k] * (double) Math.min(steps[k], needed);
        sums.useful += (double) sign * group.lots(k) * Math.min(steps[k], today.wanted[k]);
        sums.hash += sign * salt[k] * steps[k];
        oversized += line(k) > group.most(k) ? sign : 0;
    }

    /** The line's steps on this delivery. */
    long line(int k) {
        return steps[k] - from.last.steps()[k];
    }

    double useful() {
        return sums.useful;
    }

    /** The first day on which some line needs more. */
    int firstDue() {
        int first = GroupNeeds.NEVER;
        for (int day : due) {
            first = Math.min(first, day);
        }
        return first;
    }

    /** The steps that the line lacks to last through the day, as far as today's delivery can help. */
    long missing(int k, int day) {
        return Math.min(today.needs.steps(k, day), today.needs.usable(k, today.day)) - steps[k];
    }

    /** The steps to add for so many wanted: raised to the line's minimum, and cut to these trucks and to {@code room} by yard. */
    long fitting(int k, long wanted, long capacity, int loads, double[] room) {
        long least = Math.max(1, group.fewest(k) - line(k));
        long most = Math.min(
                Math.min((capacity - load) / group.lots(k), loads * group.most(k) - line(k)),
                today.needs.limit[k] - steps[k]);
        most = Math.min(most, today.mostFresh(k, from.last.steps()[k]) - line(k));
        if (most < least || !today.offered[k]) {
            return 0;
        }
        MaterialModel model = group.model(k);
        int y = today.yardOf[k];
        long owed = Whole.positive(-today.stock[k] - steps[k] * group.step(k));
        long fits =
                Math.min(model.fitting(room[y] - space[y]) + owed, model.fitting(today.allowance(y) - boughtSpace[y]))
                        / group.step(k);
        return fits < least ? 0 : Math.min(Math.max(wanted, least), Math.min(most, fits));
    }

    /** Puts so many more steps on the line, or takes them off. */
    void add(int k, long more) {
        MaterialModel model = group.model(k);
        sums.cost += model.surplusCost((steps[k] + more) * group.step(k)) - model.surplusCost(steps[k] * group.step(k));
        count(k, -1);
        steps[k] += more;
        load += more * group.lots(k);
        count(k, 1);
        if (more < 0 || (due[k] != GroupNeeds.NEVER && today.needs.steps(k, due[k]) <= steps[k])) {
            due[k] = today.needs.due(k, steps[k]);
        }
    }

    /** Whether its trucks may cost more than the tariff says, as its lines have to be divided between them. */
    boolean needsPacking() {
        return today.loads > 1
                && (oversized > 0
                        || group.prices().breaks(today.day).length > 1
                        || group.tariff().band(today.loads, load).loads() > 1);
    }

    /** The cost of its trucks, with their premium and their penalties at the gate: by the tariff alone, or as {@code packed}. */
    double haulage(boolean packed) {
        if (load == 0) {
            return 0;
        }
        int day = today.day;
        int free = today.freeLoads;
        Band cheapest = band(today.loads, packed);
        return today.terms.toll(day)
                + (cheapest.loads() <= free
                        ? cheapest.price()
                        : Math.min(
                                cheapest.price() + today.terms.loadPrice(day) * (cheapest.loads() - free),
                                band(free, packed).price()));
    }

    private Band band(int loads, boolean packed) {
        Band plain = packed ? Tariff.NOTHING : group.tariff().band(loads, load);
        if (!packed && group.prices().flat()) {
            return plain;
        }
        long[] lines = new long[steps.length];
        Arrays.setAll(lines, this::line);
        if (packed) {
            return group.band(today.day, loads, lines);
        }
        // Divided between trucks, each line may come at the price of any smaller load.
        return new Band(
                load,
                load,
                plain.cost(),
                plain.loads(),
                loads > 1
                        ? group.prices().least(today.day, load, lines)
                        : group.prices().premium(today.day, load, lines),
                0);
    }

    /** The label that it would give, if its trucks and any change of plan cost so much. The next call overwrites it. */
    Label weigh(double price, boolean kept) {
        double penalty = 0;
        weighed.space = 0;
        for (int y = 0; y < space.length; y++) {
            penalty += today.overfillPrice[y] * Math.max(0, space[y] - today.free[y]);
            weighed.space += space[y];
        }
        weighed.shortage = from.shortage + sums.shortage;
        weighed.shortfall = from.shortfall + sums.shortfall;
        weighed.cost = today.priced ? from.cost + sums.cost + penalty + price : 0;
        weighed.earliness = from.earliness + sums.earliness;
        weighed.surplus = sums.surplus;
        weighed.credit = rate * sums.credit + (today.priced ? spared : 0);
        weighed.useful = sums.useful;
        weighed.hash = sums.hash;
        weighed.due = firstDue();
        weighed.kept = load == 0 ? from.kept : kept;
        return weighed;
    }

    /** The label that was weighed last, to keep. */
    Label label() {
        return new Label(from.last)
                .set(
                        weighed,
                        load == 0 ? from.last : new Label.Delivery(today.day, steps.clone(), due.clone(), from.last));
    }
}
