package dev.laydown.search;

import dev.laydown.schedule.ScheduleMove;
import dev.laydown.supply.GroupPath;
import dev.laydown.supply.LoadGroup;
import dev.laydown.supply.Problem;
import dev.laydown.supply.ReferencePlan;
import dev.laydown.supply.ScheduleCost;
import dev.laydown.supply.UseChange;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The local search for several materials: anneals a genome's schedule and deliveries together, with breaches penalised
 * and not forbidden. Small moves of work alternate with solving each material's lot sizes again.
 */
final class JointAnnealer {
    private final Problem problem;
    private final Tuning tuning;
    private final ReferencePlan reference;
    private final Genome genome;
    private final IncrementalCost costs;
    private final PenalisedLotSizing lotSizing;
    private final ScheduleMove move;
    private final Neighbourhood neighbourhood;
    private final UseChange change;
    private final ScheduleCost scheduleCost;
    private final Chance random;

    /** The unit of temperature. It is a weighted geometric mean of the two sizes of cost that a move can change. */
    private final double unit;

    private long work;

    JointAnnealer(SearchSpace space, Genome genome, Chance random) {
        this.genome = genome;
        this.random = random;
        problem = space.problem();
        tuning = space.tuning();
        reference = space.reference();
        costs = new IncrementalCost(space, genome);
        lotSizing = new PenalisedLotSizing(space, genome, costs);
        move = new ScheduleMove(problem.network(), genome.schedule, (int) tuning.reach());
        // Deliveries stay as they are while work moves, so a long jump would always run short or overfill the yard.
        neighbourhood = new Neighbourhood(space, move, 0, random);
        change = new UseChange(problem);
        scheduleCost = new ScheduleCost(problem, space.reference(), genome.schedule);
        unit = Cooling.between(space.scales().dayOfUse, space.scales().truck / 5, 0.25);
    }

    /**
     * Cools the genome from one stage of the run to the next, until the budget is spent.
     *
     * @return the cheapest state without a breach that it passed through, or else the last
     */
    Genome anneal(double from, double to, SearchBudget budget, long workBefore) {
        Genome best = genome;
        double least = Double.POSITIVE_INFINITY;
        double spent = 0;
        neighbourhood.sortByStart();
        do {
            double stage = from + (to - from) * spent;
            double temperature = unit * Cooling.between(tuning.jointHot(), tuning.jointCold(), stage);
            costs.setPrice(genome.urgency * Cooling.between(tuning.jointPrice(), tuning.jointLastPrice(), stage));
            long before = work();
            for (LoadGroup group : problem.groups()) {
                if (group.shared()) {
                    solveShared(group, temperature);
                } else if (group.stored()) {
                    lotSizing.solve(group.material(0), temperature, random);
                }
                costs.chooseTrucks(group, costs.first, costs.last);
                work += costs.last - costs.first + 1;
            }
            long until = work() + (long) (tuning.movesPerSolve() * (work() - before));
            while (neighbourhood.size() > 0 && work() < until) {
                step(Cooling.tolerance(temperature, random));
            }
            if (costs.press()) {
                double energy = energy();
                if (energy < least) {
                    least = energy;
                    best = genome.copy();
                }
            }
            spent = budget.spent(workBefore + work());
        } while (spent < 1);
        genome.energy = energy();
        return best;
    }

    /** The members of a group are counted in order steps, so their lots are their steps. */
    private void solveShared(LoadGroup group, double noise) {
        double[] toll = new double[costs.last + 1];
        Arrays.setAll(toll, day -> noise * random.share());
        long[][] bought = new long[problem.materials()][];
        group.materials()
                .forEach(m -> bought[m] = Arrays.stream(genome.lots[m])
                        .map(lots -> lots * problem.model(m).fine().lot())
                        .toArray());
        GroupPath path = new GroupPath(
                problem,
                reference,
                group,
                new PenalisedTerms(costs, group, toll),
                costs.used,
                bought,
                costs.first,
                costs.last,
                false);
        path.solve(false);
        work += path.work();
        group.materials()
                .forEach(m -> IntStream.rangeClosed(costs.first, costs.last)
                        .forEach(day -> costs.setLots(
                                m, day, bought[m][day] / problem.model(m).fine().lot())));
    }

    private double energy() {
        return costs.total() + scheduleCost.total();
    }

    long work() {
        return work + costs.work() + lotSizing.work() + move.work() + change.work() + scheduleCost.work();
    }

    private void step(double tolerance) {
        work += 20;
        if (neighbourhood.propose(random.below(neighbourhood.size()))) {
            work += 10L * move.count();
            change.set(move);
            boolean keep = scheduleCost.accept(move, tolerance - costs.price(change));
            costs.close(change, keep);
            if (keep) {
                move.keep();
            } else {
                move.undo();
            }
        }
    }
}
