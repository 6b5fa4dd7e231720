package dev.laydown.search;

import java.util.Arrays;

/** Roulette-wheel selection: each individual's chance is its share of the weights. */
final class Roulette {
    private final double[] cumulative;

    Roulette(double[] weights) {
        cumulative = new double[weights.length];
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            sum += weights[i];
            cumulative[i] = sum;
        }
        for (int i = 0; i < weights.length; i++) {
            cumulative[i] /= sum;
        }
    }

    /** The published weights: 1 ÷ fitness. */
    static double[] inverse(double[] fitness) {
        return Arrays.stream(fitness).map(value -> 1 / Math.max(value, 1e-9)).toArray();
    }

    double cumulativeShare(int individual) {
        return cumulative[individual];
    }

    int spin(Chance random) {
        int found = Arrays.binarySearch(cumulative, random.share());
        return Math.min(cumulative.length - 1, found >= 0 ? found + 1 : -found - 1);
    }
}
