package dev.laydown.search;

import dev.laydown.supply.Solution;
import java.util.List;

/** What a method gives the GA loop. Every call may run on any thread, and does not modify the parents. */
interface GeneticOperators<G> {
    /** The genome at this index of the first generation. */
    G first(int index, Chance random);

    /** A new genome that takes turns from the two, changing over at so many points. */
    G cross(G mother, G father, int points, Chance random);

    G copy(G genome);

    /** Changes each gene with this chance, in place. */
    void mutate(G genome, double rate, Chance random);

    /** Repairs the genome in place and finds its plan. This generation spans {@code from} to {@code to} of the run. */
    Individual<G> develop(G genome, double from, double to, SearchBudget budget, Chance random);

    /** The roulette wheel's weights. */
    double[] weights(List<Individual<G>> population);

    /** The work of a usual run's local search; 0 for a method without one. */
    double work();

    /** Whether no further generation could do better. */
    boolean unbeatable(Solution best);
}
