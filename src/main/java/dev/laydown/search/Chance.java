package dev.laydown.search;

import java.util.SplittableRandom;

/** Seeded random choices. All derive from {@code nextLong}, so that a seed gives the same plan on every Java version. */
final class Chance {
    private final SplittableRandom random;

    Chance(long seed) {
        random = new SplittableRandom(seed);
    }

    long next() {
        return random.nextLong();
    }

    /** From 0 to {@code bound - 1}. */
    int below(int bound) {
        return (int) (((next() >>> 32) * bound) >>> 32);
    }

    /** From 0 up to, and not including, 1. */
    double share() {
        return (next() >>> 11) * 0x1.0p-53;
    }

    boolean chance(double probability) {
        return share() < probability;
    }

    /** An independent generator, for work that may run on another thread. */
    Chance fork() {
        return new Chance(next());
    }
}
