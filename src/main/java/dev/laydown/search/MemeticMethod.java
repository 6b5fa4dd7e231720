package dev.laydown.search;

import dev.laydown.supply.LotSizing;
import dev.laydown.supply.Problem;
import dev.laydown.supply.Solution;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/**
 * The default method, a memetic algorithm: a GA whose children are improved by annealing that cools from one generation
 * to the next. Each child's plan is its schedule with the orders solved exactly.
 */
final class MemeticMethod implements GeneticOperators<Genome> {

    /** The share of the run after which breaches grow dearer for a child that is not supplied. */
    private static final double PATIENCE = 0.3;

    private final SearchSpace space;
    private final Problem problem;
    private final Tuning tuning;
    private final Solution start;
    private final double bound;
    private final double firstStage;

    /** {@code start} is the plan that the first generation is drawn from, and the run goes on from {@code firstStage}. */
    MemeticMethod(SearchSpace space, Solution start, double bound, double firstStage) {
        this.firstStage = firstStage;
        this.space = space;
        this.start = start;
        this.bound = bound;
        problem = space.problem();
        tuning = space.tuning();
    }

    /**
     * The first children are levelled, unless the search is to stay near the last plan. One keeps a start that is supplied,
     * but not where several materials move for free: while breaches are cheap it would look the best, and take over.
     */
    @Override
    public Genome first(int index, Chance random) {
        Genome genome = new Genome(problem, start.schedule().copy());
        follow(genome, start);
        boolean keepsStart =
                index == 0 && start.score().supplied() && (problem.materials() == 1 || space.movesArePriced());
        genome.unlevelled = !keepsStart
                && firstStage == 0
                && space.movable().length > 0
                && space.reference().price() == 0;
        return genome;
    }

    private void follow(Genome genome, Solution solution) {
        for (int m = 0; m < genome.lots.length; m++) {
            long[] bought = solution.bought()[m];
            long lot = problem.model(m).coarse().lot();
            Arrays.setAll(genome.lots[m], day -> bought[day] / lot);
        }
    }

    /** Cuts in time: the child takes each stretch's work and deliveries from one parent, so that they still fit. */
    @Override
    public Genome cross(Genome mother, Genome father, int points, Chance random) {
        int end = problem.horizon() + 1;
        int[] cuts = new int[points + 1];
        Arrays.setAll(cuts, k -> k == points ? end : problem.firstDay() + random.below(end - problem.firstDay()));
        Arrays.sort(cuts);
        Genome child = mother.copy();
        BitSet paternal = new BitSet();
        for (int k = 0; k < points; k += 2) {
            child.takeDays(father, cuts[k], cuts[k + 1]);
            paternal.set(cuts[k], cuts[k + 1]);
        }
        for (int i = 0; i < child.schedule.size(); i++) {
            if (paternal.get((mother.schedule.begin(i) + father.schedule.end(i)) / 2)) {
                child.schedule.take(i, father.schedule);
            }
        }
        return child;
    }

    @Override
    public Genome copy(Genome genome) {
        return genome.copy();
    }

    @Override
    public void mutate(Genome genome, double rate, Chance random) {
        for (int i : space.movable()) {
            if (random.chance(rate)) {
                genome.schedule.shift(i, random.below(2) * 2 - 1);
            }
        }
    }

    @Override
    public Individual<Genome> develop(Genome genome, double begin, double end, SearchBudget budget, Chance random) {
        double from = firstStage + (1 - firstStage) * begin;
        double to = firstStage + (1 - firstStage) * end;
        problem.network().repair(genome.schedule);
        LotSizing exact = new LotSizing(problem, space.reference());
        long work = 0;
        if (genome.unlevelled) {
            work = new ResourceLevelling(space, genome.schedule, random).level(budget, end - begin);
            follow(genome, exact.solve(genome.schedule));
        }
        ScheduleAnnealer lone = ScheduleAnnealer.suits(space) ? new ScheduleAnnealer(space, genome, random) : null;
        Solution solution;
        if (lone != null && lone.ready()) {
            solution = exact.solve(lone.anneal(from, to, budget, work).copy());
            follow(genome, solution);
            work += lone.work();
        } else {
            JointAnnealer joint = new JointAnnealer(space, genome, random);
            Genome best = joint.anneal(from, to, budget, work);
            work += joint.work();
            solution = exact.solveUnlessOk(best.schedule.copy(), ticks(best));
            boolean urgent = !solution.score().supplied() && to >= PATIENCE;
            genome.urgency =
                    Math.max(1, genome.urgency * StrictMath.pow(tuning.urgency(), urgent ? to - from : from - to));
        }
        genome.stage = to;
        budget.meter().spend(work + exact.work());
        return new Individual<>(genome, solution);
    }

    private long[][] ticks(Genome genome) {
        long[][] ticks = problem.nothing();
        for (int m = 0; m < ticks.length; m++) {
            long[] lots = genome.lots[m];
            long lot = problem.model(m).coarse().lot();
            Arrays.setAll(ticks[m], day -> lots[day] * lot);
        }
        return ticks;
    }

    /** By rank of energy. An elite from a hotter generation ranks last, since its breaches were priced more cheaply. */
    @Override
    public double[] weights(List<Individual<Genome>> population) {
        List<Genome> ranked = population.stream()
                .map(Individual::genome)
                .sorted(Comparator.<Genome>comparingDouble(genome -> -genome.stage)
                        .thenComparingDouble(genome -> genome.energy))
                .toList();
        return population.stream()
                .mapToDouble(one -> StrictMath.pow(tuning.selection(), ranked.indexOf(one.genome())))
                .toArray();
    }

    @Override
    public double work() {
        return Workload.of(space, start).steps();
    }

    @Override
    public boolean unbeatable(Solution best) {
        return best.score().meets(bound);
    }
}
