package dev.laydown.search;

import dev.laydown.supply.Solution;
import java.util.List;

/**
 * The best solution of a search, and the generations that led to it.
 *
 * @param unmoved what the method's ordering achieves on the early schedule
 */
public record Found(Solution best, Solution unmoved, List<Generation> generations) {
    /** A result that needed no breeding: its one generation is itself. */
    public static Found at(Solution best, Solution unmoved) {
        return new Found(
                best,
                unmoved,
                List.of(Generation.of(0, best.score(), best.score().cost())));
    }

    public Found with(Solution chosen) {
        return new Found(chosen, unmoved, generations);
    }
}
