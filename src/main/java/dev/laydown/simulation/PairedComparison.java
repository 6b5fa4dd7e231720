package dev.laydown.simulation;

import dev.laydown.supply.Problem;
import java.util.Arrays;
import java.util.List;

/**
 * Holds the best way of ordering so far, and tries others against it on the same draws. A challenger that is clearly
 * behind after a few draws is dropped, so most of the work goes to the close calls.
 */
final class PairedComparison {
    /** A change must gain so much of the dearest truck. */
    private static final double LEAST_GAIN = 0.05;

    /** In standard errors: what the gain of a move must be clear of, a challenger may lag by, and settles it early. */
    private static final double SURE_OF_MOVE = 1.5;

    private static final double HOPELESS = 1;
    private static final double CERTAIN = 3.5;

    /** A few draws may miss a mishap of so many trucks, so they look less certain than their spread says. */
    private static final double UNSEEN_MISHAP = 3;

    /** This week's trucks, and the buyer of the later weeks. */
    static final class Entry {
        final List<Booking> bookings;
        final ReorderRule rule;
        private double[] costs = new double[0];

        Entry(List<Booking> bookings, ReorderRule rule) {
            this.bookings = bookings;
            this.rule = rule;
        }

        private long moves() {
            return bookings.stream().filter(Booking::moved).count();
        }
    }

    private final Runs runs;
    private final int draws;
    private final double truck;
    private final double movePrice;
    private final Runnable stopIfCancelled;
    private Entry best;

    PairedComparison(
            Runs runs, int draws, Problem problem, boolean movesArePriced, Runnable stopIfCancelled, Entry first) {
        this.runs = runs;
        this.draws = draws;
        truck = problem.site().dearestTruck().doubleValue();
        movePrice = movesArePriced ? problem.priceOfMovingATruck() : 0;
        this.stopIfCancelled = stopIfCancelled;
        best = first;
    }

    Entry best() {
        return best;
    }

    /** Makes the challenger the best if it is better, and says whether it did. */
    boolean challenge(Entry challenger) {
        long moves = movePrice == 0 ? 0 : challenger.moves() - best.moves();
        double hurdle = moves == 0 ? truck * LEAST_GAIN : movePrice * (double) moves;
        for (int count = Math.min(draws, Draws.BLOCK); ; count = Math.min(draws, 2 * count)) {
            stopIfCancelled.run();
            double[] held = costs(best, count);
            double[] tried = costs(challenger, count);
            double sum = 0;
            double squares = 0;
            for (int draw = 0; draw < count; draw++) {
                sum += held[draw] - tried[draw];
                squares += (held[draw] - tried[draw]) * (held[draw] - tried[draw]);
            }
            double error = Math.sqrt(Math.max(0, squares - sum * sum / count)) / count;
            double lead = sum / count - hurdle - Long.signum(moves) * SURE_OF_MOVE * error;
            double doubt = error + UNSEEN_MISHAP * truck / count;
            if (count == draws
                    || lead > CERTAIN * doubt
                    || lead < -HOPELESS * doubt
                    || (squares == 0 && count > Draws.BLOCK)) {
                best = lead > 0 ? challenger : best;
                return lead > 0;
            }
        }
    }

    private double[] costs(Entry entry, int count) {
        int known = entry.costs.length;
        if (known < count) {
            entry.costs = Arrays.copyOf(entry.costs, count);
            for (int draw = known; draw < count; draw++) {
                entry.costs[draw] = runs.play(entry.bookings, entry.rule, draw).cost();
            }
        }
        return entry.costs;
    }
}
