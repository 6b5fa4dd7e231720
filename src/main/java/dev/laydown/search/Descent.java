package dev.laydown.search;

import dev.laydown.schedule.Network;
import dev.laydown.schedule.Schedule;
import dev.laydown.schedule.ScheduleMove;
import dev.laydown.supply.Solution;

/**
 * A last descent that takes back every move that did not pay. Each moved activity is tried nearer its early dates, first
 * with the orders as they are, then with them solved again over ever more days. Work that lacks material is tried later too.
 */
final class Descent {
    private static final int NEARBY = 10;

    /** The most work on trials with the orders as they are. Only the very largest projects do not finish those. */
    private static final double MOST_PLAIN_WORK = 3e8;

    private final SearchSpace space;
    private final Network network;
    private final Trial trial;
    private final ScheduleMove move;
    private final Schedule schedule;
    private final Monitor monitor;

    private Descent(SearchSpace space, Solution solution, Monitor monitor) {
        this.space = space;
        this.monitor = monitor;
        network = space.problem().network();
        trial = new Trial(space, solution);
        move = trial.move;
        schedule = move.after();
    }

    /** Solving orders stops once it has done so much {@code work}. */
    static Solution apply(SearchSpace space, Solution solution, double work, Monitor monitor, WorkMeter meter) {
        Descent descent = new Descent(space, solution, monitor);
        descent.passes(Trial.KEEP_ORDERS, MOST_PLAIN_WORK);
        if (work > 0 && descent.trial.work() < MOST_PLAIN_WORK) {
            double until = descent.trial.work() + work;
            descent.passes(NEARBY, until);
            descent.passes(space.problem().horizon(), until);
            descent.exchange(until);
            descent.passes(Trial.KEEP_ORDERS, until + MOST_PLAIN_WORK);
        }
        meter.spend(descent.trial.work());
        return solution.orBetter(descent.trial.solution());
    }

    private void passes(int margin, double until) {
        for (boolean gained = true; gained; ) {
            gained = false;
            for (int k = 0; k < network.size() && trial.work() < until; k++) {
                monitor.stopIfCancelled();
                int i = network.inOrder(k);
                gained |= network.usableFloat(i) > 0 && (goHome(i, margin) || dropPause(i, margin) || pull(i, margin));
                gained |= margin != Trial.KEEP_ORDERS && trial.lacksFor(i, NEARBY) && push(i, margin, until);
            }
        }
    }

    /** Spends the work that is left on moving a few activities at once, as when one could take another's delay. */
    private void exchange(double until) {
        int[] movable = space.movable();
        Chance random = new Chance(movable.length);
        for (long tries = 0; trial.work() + 50 * tries < until; tries++) {
            monitor.stopIfCancelled();
            boolean placed = true;
            for (int count = 1 + random.below(3); placed && count > 0; count--) {
                int i = movable[random.below(movable.length)];
                placed = (network.mayPause(i) && random.below(3) == 0)
                        ? Neighbourhood.repause(move, i, random)
                        : move.place(i, network.earlyPosition(i) + random.below(network.usableFloat(i) + 1), 0, 0);
            }
            if (placed) {
                trial.judge(NEARBY);
            }
        }
    }

    private boolean goHome(int i, int margin) {
        return move.take(i, space.reference().schedule()) && trial.judge(margin);
    }

    private boolean dropPause(int i, int margin) {
        int length = schedule.pauseLength(i);
        int begin = schedule.position(i);
        return length > 0
                && (attempt(i, begin, 0, 0, margin)
                        || attempt(i, begin, schedule.pauseBefore(i), length - 1, margin)
                        || attempt(i, begin + length, 0, 0, margin));
    }

    /** Tries the whole slack, then shorter and shorter steps; a single day may carry the predecessors along. */
    private boolean pull(int i, int margin) {
        int slack = Math.max(1, network.slackBefore(schedule, i));
        for (int by = slack; by >= 1; by = margin == Trial.KEEP_ORDERS ? by * 15 / 16 : by * 2 / 3) {
            if (move.shift(i, -by) && trial.judge(margin)) {
                return true;
            }
        }
        return false;
    }

    private boolean push(int i, int margin, double until) {
        for (int late = 1;
                late <= network.usableFloat(i) && trial.work() < until + MOST_PLAIN_WORK / 10;
                late += 1 + late / NEARBY) {
            int begin = network.earlyPosition(i) + late;
            if (attempt(i, begin, 0, 0, margin)) {
                return true;
            }
            int days = network.mayPause(i) ? Math.min(NEARBY, schedule.days(i)) : 0;
            for (int day = 2; day <= days && begin > schedule.position(i); day++) {
                if (attempt(i, schedule.position(i), day, begin - schedule.position(i), margin)) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean attempt(int i, int begin, int pauseBefore, int pauseLength, int margin) {
        return move.place(i, begin, pauseBefore, pauseLength) && trial.judge(margin);
    }
}
