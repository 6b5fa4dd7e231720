package dev.laydown.search;

import dev.laydown.supply.Score;

/** One generation's record: the cost of its best plan by the order of preference, and its average cost. */
public record Generation(int number, double bestCost, double averageCost, boolean ok) {
    static Generation of(int number, Score best, double averageCost) {
        return new Generation(number, best.cost(), averageCost, best.ok());
    }
}
