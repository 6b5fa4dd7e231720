package dev.laydown.search;

import dev.laydown.schedule.Network;
import dev.laydown.schedule.Schedule;
import dev.laydown.supply.OrderingRule;
import dev.laydown.supply.Problem;
import dev.laydown.supply.ReferencePlan;
import dev.laydown.supply.Score;
import dev.laydown.supply.Solution;
import java.util.BitSet;
import java.util.List;

/** The article's method: one (x, N, C) gene for each activity, and orders by the rule. */
final class PublishedMethod implements GeneticOperators<Gene[]> {
    private final Problem problem;
    private final Network network;
    private final ReferencePlan reference;
    private final Solution baseline;

    PublishedMethod(Problem problem, ReferencePlan reference, Solution baseline) {
        this.problem = problem;
        this.reference = reference;
        this.baseline = baseline;
        network = problem.network();
    }

    /** Random, but for one unmoved individual that keeps the result from being worse than the baseline. */
    @Override
    public Gene[] first(int index, Chance random) {
        Gene[] genes = new Gene[network.size()];
        Schedule schedule = network.earlySchedule();
        for (int k = 0; k < genes.length; k++) {
            int i = network.inOrder(k);
            int floatLeft = inherit(schedule, i);
            genes[i] = index == 0 ? Gene.UNMOVED : random(i, floatLeft, random);
            express(schedule, i, genes[i]);
        }
        return genes;
    }

    private Gene random(int activity, int floatLeft, Chance random) {
        int x = random.below(floatLeft + 1);
        if (x == 0) {
            return Gene.UNMOVED;
        }
        int days = network.mayPause(activity)
                ? problem.site().activities().get(activity).duration()
                : 1;
        return new Gene(x, 1 + random.below(days), 1 + random.below(x));
    }

    @Override
    public Gene[] cross(Gene[] mother, Gene[] father, int points, Chance random) {
        BitSet cuts = new BitSet();
        while (cuts.cardinality() < Math.min(points, mother.length - 1)) {
            cuts.set(1 + random.below(mother.length - 1));
        }
        Gene[] child = new Gene[mother.length];
        boolean maternal = true;
        for (int i = 0; i < child.length; i++) {
            maternal ^= cuts.get(i);
            child[i] = maternal ? mother[i] : father[i];
        }
        return child;
    }

    @Override
    public Gene[] copy(Gene[] genes) {
        return genes.clone();
    }

    @Override
    public void mutate(Gene[] genes, double rate, Chance random) {
        for (int i = 0; i < genes.length; i++) {
            if (random.chance(rate)) {
                genes[i] = random(i, network.usableFloat(i), random);
            }
        }
    }

    @Override
    public Individual<Gene[]> develop(Gene[] genes, double from, double to, SearchBudget budget, Chance random) {
        budget.meter().spend(OrderingRule.work(problem));
        return new Individual<>(genes, OrderingRule.apply(problem, reference, decode(genes)));
    }

    /** The genes' schedule. A gene that overruns the float its predecessors have left is cut down in place, and one that overloads a crew is cleared. */
    Schedule decode(Gene[] genes) {
        Schedule schedule = network.earlySchedule();
        for (int k = 0; k < genes.length; k++) {
            int i = network.inOrder(k);
            genes[i] = genes[i].within(inherit(schedule, i));
            express(schedule, i, genes[i]);
        }
        network.repair(schedule);
        for (int i = 0; i < genes.length; i++) {
            genes[i] = network.moved(schedule, i) ? genes[i] : Gene.UNMOVED;
        }
        return schedule;
    }

    /** Passes the predecessors' shifts on to the activity, and returns the float that they leave it. */
    private int inherit(Schedule schedule, int activity) {
        schedule.shift(activity, Math.max(0, -network.slackBefore(schedule, activity)));
        return network.usableFloat(activity) - network.delay(schedule, activity);
    }

    private static void express(Schedule schedule, int activity, Gene gene) {
        if (gene.x() > 0) {
            int idle = gene.n() > 1 ? gene.c() : 0;
            schedule.place(activity, schedule.position(activity) + gene.x() - idle, gene.n(), idle);
        }
    }

    /** 1 ÷ fitness. A plan that is worse supplied than the leader has its fitness raised, to breed less. */
    @Override
    public double[] weights(List<Individual<Gene[]>> population) {
        Score leader = population.get(0).score();
        return Roulette.inverse(population.stream()
                .map(Individual::score)
                .mapToDouble(score -> score.objective()
                        / Math.max(1e-9, baseline.score().cost())
                        * (score.compareSupply(leader) > 0
                                ? 1
                                        + (score.shortage() + score.shortfall() + 1)
                                                / (leader.shortage() + leader.shortfall() + 1)
                                : 1))
                .toArray());
    }

    @Override
    public double work() {
        return 0;
    }

    @Override
    public boolean unbeatable(Solution best) {
        return false;
    }
}
