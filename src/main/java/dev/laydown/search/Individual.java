package dev.laydown.search;

import dev.laydown.supply.Score;
import dev.laydown.supply.Solution;

/** A genome, and the valid plan that it stands for. */
record Individual<G>(G genome, Solution solution) {
    Score score() {
        return solution.score();
    }
}
