package dev.laydown.search;

import java.util.Arrays;

/** The Metropolis rule, from a table: the same on every machine, and quicker than a logarithm. */
final class Cooling {
    private static final int SIZE = 1024;
    private static final double[] TOLERANCE = new double[SIZE];

    static {
        Arrays.setAll(TOLERANCE, i -> -StrictMath.log((i + 0.5) / SIZE));
    }

    private Cooling() {}

    /** The largest worsening to accept this time. */
    static double tolerance(double temperature, Chance random) {
        return temperature * TOLERANCE[random.below(SIZE)];
    }

    /** The value {@code share} of the way from one to the other, on a logarithmic scale. */
    static double between(double first, double last, double share) {
        return first * StrictMath.pow(last / first, Math.min(1, share));
    }
}
