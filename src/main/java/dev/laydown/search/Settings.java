package dev.laydown.search;

/** The GA's parameters. Rates are shares from 0 to 1; the mutation rate is per gene. */
public record Settings(
        Method method,
        int population,
        int generations,
        double crossoverRate,
        int crossoverPoints,
        double mutationRate,
        int elite,
        long seed) {
    Settings withGenerations(int count) {
        return new Settings(method, population, count, crossoverRate, crossoverPoints, mutationRate, elite, seed);
    }

    public Settings {
        if (population < 2 || generations < 0 || crossoverPoints < 1 || elite < 0 || elite >= population) {
            throw new IllegalArgumentException("The GA's parameters are out of range");
        }
    }
}
