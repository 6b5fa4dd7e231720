package dev.laydown.search;

import dev.laydown.schedule.Schedule;
import dev.laydown.schedule.ScheduleMove;
import dev.laydown.supply.MaterialModel;
import dev.laydown.supply.Problem;
import dev.laydown.supply.ScheduleCost;
import dev.laydown.supply.UseChange;

/**
 * The local search for a lone stored material: anneals the schedule, and judges every move by the cheapest orders that
 * it allows. It sweeps through the project in time order, so that each move re-solves only the days that it touches.
 */
final class ScheduleAnnealer {
    /** Stock may pass the yard by this share of a truck, at a penalty. */
    private static final double MARGIN = 0.08;

    /** The moves tried for each activity in a sweep. */
    private static final int TRIES = 6;

    private final MaterialModel model;
    private final Tuning tuning;
    private final PenaltyScales scales;
    private final Genome genome;
    private final ScheduleMove move;
    private final Neighbourhood neighbourhood;
    private final UseChange change;
    private final ScheduleCost scheduleCost;
    private final IncrementalLotSizing orders;
    private final Chance random;
    private final long[][] used;
    private final double[] pressure;
    private final double evenness;
    private double cost;
    private int sweeps;
    private long work;

    ScheduleAnnealer(SearchSpace space, Genome genome, Chance random) {
        this.genome = genome;
        this.random = random;
        Problem problem = space.problem();
        model = problem.model(0);
        tuning = space.tuning();
        scales = space.scales();
        evenness = space.movesArePriced() ? 0 : tuning.evenness();
        move = new ScheduleMove(problem.network(), genome.schedule, (int) tuning.reach());
        neighbourhood = new Neighbourhood(space, move, tuning.jumpShare(), random);
        change = new UseChange(problem);
        scheduleCost = new ScheduleCost(problem, space.reference(), genome.schedule);
        orders = new IncrementalLotSizing(problem);
        used = problem.use(genome.schedule);
        pressure = genome.yardPressure(problem.yards().of(0));
    }

    static boolean suits(SearchSpace space) {
        return space.problem().materials() == 1
                && space.problem().model(0).stored()
                && !space.problem().quoted()
                && space.problem().model(0).shelfLife().isEmpty()
                && space.reference().price() == 0
                && space.movable().length > 0;
    }

    /** Whether the schedule is near enough to having OK orders for this search to start from. */
    boolean ready() {
        return Double.isFinite(solve(0));
    }

    private double solve(double stage) {
        long truck = model.coarse().most(1);
        orders.allow(
                (int) Math.ceil(MARGIN * truck),
                Cooling.between(tuning.lonePrice(), tuning.loneLastPrice(), stage) * scales.truck / truck,
                pressure);
        return orders.solve(used[0]);
    }

    /**
     * Cools the genome from one stage of the run to the next, until the budget is spent.
     *
     * @return the cheapest schedule with OK orders that a sweep ended on, or else the last
     */
    Schedule anneal(double from, double to, SearchBudget budget, long workBefore) {
        Schedule best = genome.schedule;
        double least = Double.POSITIVE_INFINITY;
        double spent = 0;
        do {
            double stage = from + (to - from) * spent;
            cost = solve(stage);
            if (sweeps++ % 2 == 0) {
                orders.press(pressure, tuning);
                cost = solve(stage);
            }
            sweep(scales.truck * Cooling.between(tuning.loneHot(), tuning.loneCold(), stage));
            genome.energy = cost + scheduleCost.total();
            if (genome.energy < least) {
                orders.allow(0, 0, pressure);
                double valid = orders.solve(used[0]) + scheduleCost.total();
                best = valid < least ? genome.schedule.copy() : best;
                least = Math.min(least, valid);
            }
            spent = budget.spent(workBefore + work());
        } while (spent < 1);
        return best;
    }

    long work() {
        return work + orders.work() + move.work() + change.work() + scheduleCost.work();
    }

    private void sweep(double temperature) {
        neighbourhood.sortByStart();
        for (int place = 0; place < neighbourhood.size(); place++) {
            for (int attempt = 0; attempt < TRIES; attempt++) {
                work += 30;
                if (neighbourhood.propose(place)) {
                    if (accept(Cooling.tolerance(temperature, random))) {
                        move.keep();
                    } else {
                        move.undo();
                    }
                }
            }
        }
    }

    private boolean accept(double tolerance) {
        if (scheduleCost.atLeast(move) > tolerance + tuning.mostGain() * scales.truck) {
            return false;
        }
        change.set(move);
        if (change.count() == 0) {
            return scheduleCost.accept(move, tolerance);
        }
        int from = change.firstAffected(0);
        int to = change.until(0);
        double uneven = -unevenness(from, to);
        change.apply(used, 1);
        uneven += unevenness(from, to);
        work += to - from;
        double next = orders.price(used[0], from, to);
        if (!scheduleCost.accept(move, tolerance - (next - cost) - uneven)) {
            change.apply(used, -1);
            return false;
        }
        orders.keep(from, to);
        cost = next;
        return true;
    }

    /** Most moves leave the trucks as they are. This small price on the square of the safety stock steers those, unless moves have a price of their own. */
    private double unevenness(int from, int to) {
        double sum = 0;
        for (int day = from; evenness > 0 && day < to; day++) {
            double safety = (double) model.safetyStock(day, used[0]);
            sum += safety * safety;
        }
        return evenness * scales.truck * sum / (scales.grain[0] * scales.grain[0]);
    }
}
