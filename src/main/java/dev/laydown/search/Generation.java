package dev.laydown.search;

/** One generation's record: the cost of its best plan by the order of preference, and its average cost. */
public record Generation(int number, double bestCost, double averageCost, boolean ok) {}
