package dev.laydown.simulation;

import dev.laydown.model.Overruns;
import dev.laydown.model.Site;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * A seeded, endless series of runs' luck. Each block of draws is a Latin hypercube: every activity and every load gets
 * its fair share of good and bad luck in it, so that few draws give a steady mean.
 */
public final class Draws {
    static final int BLOCK = 20;

    static final double USE_SPREAD = Overruns.USE_SPREAD.doubleValue();

    private static final int MOST_DAYS_LATE = 3;

    /** Loads whose keys differ by a multiple of this prime share their luck. */
    private static final int LOAD_KEYS = 1021;

    private final int activities;

    /** Only its plain longs are used, which are Chance's on every version of Java. */
    private final SplittableRandom random;

    private final List<RandomOutcome> drawn = new ArrayList<>();

    public Draws(Site site, long seed) {
        activities = site.activities().size();
        random = new SplittableRandom(seed);
    }

    public RandomOutcome get(int index) {
        while (drawn.size() <= index) {
            float[][] durations = shares(activities);
            float[][] uses = shares(activities);
            float[][] loads = shares(LOAD_KEYS);
            for (int k = 0; k < BLOCK; k++) {
                drawn.add(new Draw(durations[k], uses[k], loads[k]));
            }
        }
        return drawn.get(index);
    }

    /** By draw and subject: a share from 0 to 1. Each subject has one in each of the block's equal slices. */
    private float[][] shares(int subjects) {
        float[][] shares = new float[BLOCK][subjects];
        for (int subject = 0; subject < subjects; subject++) {
            for (int k = 0; k < BLOCK; k++) {
                long bits = random.nextLong();
                int other = (int) (((bits >>> 32) * (k + 1)) >>> 32);
                shares[k][subject] = shares[other][subject];
                shares[other][subject] = (k + (bits & 0xFFFF) / 65_536f) / BLOCK;
            }
        }
        return shares;
    }

    private static final class Draw implements RandomOutcome {
        private final float[] durations;
        private final float[] uses;
        private final float[] loads;

        Draw(float[] durations, float[] uses, float[] loads) {
            this.durations = durations;
            this.uses = uses;
            this.loads = loads;
        }

        @Override
        public int quarters(int activity) {
            return Overruns.quarters(durations[activity]);
        }

        @Override
        public double use(int activity) {
            return 1 + USE_SPREAD * (2 * uses[activity] - 1);
        }

        @Override
        public int daysLate(int key, double chance) {
            double share = loads[Math.floorMod(key, LOAD_KEYS)];
            return share < chance ? 1 + (int) (MOST_DAYS_LATE * share / chance) : 0;
        }
    }
}
