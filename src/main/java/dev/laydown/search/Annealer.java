package dev.laydown.search;

import dev.laydown.schedule.Network;
import dev.laydown.schedule.Schedule;
import dev.laydown.supply.Anchor;
import dev.laydown.supply.Pile;
import dev.laydown.supply.Supply;
import dev.laydown.supply.Tariff;

/**
 * The local search: anneals a draft's schedule and deliveries together, with breaches priced and not forbidden. Small
 * moves of work and of stock alternate with re-solving each material, and prices rise on the days that stay in breach.
 */
final class Annealer {
    private static final int REACH = 11;
    /** The first and last temperature. Their unit lies so far from a day's use towards a fifth of a truck. */
    private static final double HOT = 0.238;

    private static final double COLD = 0.063;
    private static final double TOWARDS_TRUCK = 0.24;
    /** What a breach costs at first and at last: see {@link Ledger#price}. */
    private static final double FIRST_PRICE = 0.33;

    private static final double LAST_PRICE = 1.7;
    /** The work spent on moves for each step of re-solving, and the share of those that move stock. */
    private static final double MOVES = 3.5;

    private static final double STOCK_MOVES = 0.37;
    /** The random toll on trucks when re-solving, as a share of the temperature. */
    private static final double NOISE = 0.89;
    /** A slight pull towards the early dates. */
    private static final double DELAY = 0.0005;

    private final Supply supply;
    private final Network network;
    private final Anchor anchor;
    private final Scales scales;
    private final Draft draft;
    private final Schedule schedule;
    private final Ledger ledger;
    private final PricedOrdering ordering;
    private final Shifter shifter;
    private final int[] movable;
    private final Dice dice;
    private final double delayPrice;
    private long work;

    /** Only the {@code movable} activities are picked to move. */
    Annealer(Supply supply, Anchor anchor, Scales scales, int[] movable, Draft draft, Dice dice) {
        this.supply = supply;
        this.anchor = anchor;
        this.scales = scales;
        this.movable = movable;
        this.draft = draft;
        this.dice = dice;
        network = supply.network();
        schedule = draft.schedule;
        ledger = new Ledger(supply, scales, draft);
        ordering = new PricedOrdering(supply, anchor, scales, draft, ledger);
        shifter = new Shifter(network, schedule, REACH);
        delayPrice = supply.delayCost() + DELAY * scales.money;
    }

    static double temperature(Scales scales, double stage) {
        return Heat.between(scales.money, scales.truck / 5, TOWARDS_TRUCK) * Heat.between(HOT, COLD, stage);
    }

    /**
     * Cools the draft from one stage of the run to the next, until the stint is spent.
     *
     * @return the cheapest state without a breach that it passed through, or else the last
     */
    Draft anneal(double from, double to, Stint stint, long workBefore) {
        Draft best = draft;
        double least = Double.POSITIVE_INFINITY;
        double spent = 0;
        do {
            double stage = from + (to - from) * spent;
            double temperature = temperature(scales, stage);
            ledger.price(draft.urgency * Heat.between(FIRST_PRICE, LAST_PRICE, stage));
            long solving = ordering.work();
            for (int m = 0; m < supply.materials(); m++) {
                ordering.solve(m, NOISE * temperature, dice);
            }
            long until = work() + (long) (MOVES * (ordering.work() - solving));
            while (work() < until) {
                step(Heat.tolerance(temperature, dice));
            }
            if (ledger.press()) {
                double energy = energy();
                if (energy < least) {
                    least = energy;
                    best = draft.copy();
                }
            }
            spent = stint.spent(workBefore + work());
        } while (spent < 1);
        draft.energy = energy();
        return best;
    }

    private long work() {
        return work + ledger.work() + ordering.work();
    }

    private void step(double tolerance) {
        work += 20;
        if (movable.length == 0 || dice.chance(STOCK_MOVES)) {
            moveStock(tolerance);
        } else if (propose(movable[dice.below(movable.length)])) {
            double delta = 0;
            Schedule before = shifter.before();
            for (int k = 0; k < shifter.count(); k++) {
                int i = shifter.moved(k);
                ledger.move(i, before, schedule);
                delta += placePrice(i, schedule) - placePrice(i, before);
            }
            work += 10L * shifter.count();
            boolean keep = delta + ledger.priceTrial() <= tolerance;
            ledger.closeTrial(keep);
            if (keep) {
                shifter.keep();
            } else {
                shifter.undo();
            }
        }
    }

    private double placePrice(int activity, Schedule where) {
        return delayPrice * network.delay(where, activity)
                + (where.pauseLength(activity) > 0 ? DELAY * scales.money / 2 : 0)
                + anchor.priceOfPlace(activity, where);
    }

    private boolean propose(int i) {
        int kind = dice.below(32);
        if (kind < 10 && network.mayPause(i)) {
            return shifter.repause(i, dice);
        }
        if (kind == 31) {
            Schedule home = anchor.schedule();
            return shifter.place(i, home.begin(i), home.pauseBefore(i), home.pauseLength(i));
        }
        if (kind >= 29) {
            return shifter.shift(i, dice.below(network.leeway(i) + 1) - network.delay(schedule, i));
        }
        int far = 1 + dice.below(kind >= 24 ? 8 : kind >= 14 ? 3 : 1);
        return shifter.shift(i, dice.below(2) == 0 ? far : -far);
    }

    /** Moves some or all of one delivery to a day nearby or to the neighbouring delivery. */
    private void moveStock(double tolerance) {
        int m = dice.below(supply.materials());
        int source = nextDelivery(m, ledger.first + dice.below(ledger.last - ledger.first + 1), 1);
        if (source < 0) {
            return;
        }
        int direction = dice.below(2) * 2 - 1;
        int lots = on(m, source);
        int target = source + direction * (1 + dice.below(4) / 3);
        int amount = lots;
        if (dice.below(2) == 0) {
            target = nextDelivery(m, source + direction, direction);
            amount = 1 + dice.below(dice.below(2) == 0 ? lots : 1 + lots / 6);
        }
        if (target < ledger.first || target > ledger.last) {
            return;
        }
        int there = on(m, target);
        double delta = (trucks(m, source, lots - amount) - trucks(m, source, lots))
                + (trucks(m, target, there + amount) - trucks(m, target, there));
        int from = Math.min(source, target);
        int until = Math.max(source, target);
        if (Double.isFinite(delta) && delta + ledger.priceStock(m, from, until, -direction * amount) <= tolerance) {
            ledger.addStock(m, from, until, -direction * amount);
        }
    }

    private int nextDelivery(int m, int from, int direction) {
        for (int day = from; day >= ledger.first && day <= ledger.last; day += direction) {
            work++;
            if (on(m, day) > 0) {
                return day;
            }
        }
        return -1;
    }

    private int on(int m, int day) {
        return draft.lots[m][day] - (day == ledger.first ? 0 : draft.lots[m][day - 1]);
    }

    private double trucks(int m, int day, int lots) {
        Pile pile = supply.pile(m);
        Tariff tariff = pile.coarse();
        boolean changed = anchor.price() > 0 && Supply.divideUp(anchor.deliveries()[m][day], tariff.lot()) != lots;
        return tariff.cost(pile.trips(day), lots) + (changed ? anchor.priceOn(day) : 0);
    }

    private double energy() {
        double energy = ledger.energy();
        for (int m = 0; m < supply.materials(); m++) {
            for (int day = ledger.first; day <= ledger.last; day++) {
                energy += trucks(m, day, on(m, day));
            }
        }
        for (int i = 0; i < schedule.size(); i++) {
            energy += placePrice(i, schedule);
        }
        work += 2L * supply.materials() * (ledger.last - ledger.first) + schedule.size();
        return energy;
    }
}
