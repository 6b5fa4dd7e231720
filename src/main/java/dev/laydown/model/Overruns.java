package dev.laydown.model;

import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Seeded samples of how long activities really take. The chances are those of actual against planned durations of 1,694
 * activities in 21 construction projects of the Ghent University OR&amp;S database (Batselier and Vanhoucke).
 */
public final class Overruns {
    /** Use varies by up to this share either way, so a plan that allows for slips may buy so much beyond the bill. */
    public static final BigFraction USE_SPREAD = BigFraction.of(3, 100);

    /** The planned duration, in quarters of itself. */
    public static final int AS_PLANNED = 4;

    public static final int MOST_QUARTERS = 12;

    /** Each factor on the planned duration, in quarters, and its chance in thousandths. */
    private static final int[] QUARTERS = {2, 3, AS_PLANNED, 5, 6, 8, MOST_QUARTERS};

    private static final int[] CHANCES = {65, 53, 700, 40, 76, 47, 19};
    private static final int[] QUARTERS_BY_LOT = IntStream.range(0, QUARTERS.length)
            .flatMap(k -> IntStream.range(0, CHANCES[k]).map(unused -> QUARTERS[k]))
            .toArray();

    private static final int MOST_SAMPLES = 2_000;
    private static final int FEWEST_SAMPLES = 100;
    private static final int MOST_DURATIONS = 1_000_000;

    private final int[] planned;

    /** Its algorithm is fixed by the Java specification, so every machine draws the same samples. */
    private final Random random = new Random(2_718);

    public Overruns(Site site) {
        planned = site.activities().stream()
                .mapToInt(activity -> activity.started() ? 0 : activity.duration())
                .toArray();
    }

    /** The factor, in quarters, that this share of all activities stay within. The share is from 0 to under 1. */
    public static int quarters(double share) {
        return QUARTERS_BY_LOT[(int) (share * QUARTERS_BY_LOT.length)];
    }

    /** The real duration, with halves rounded up. */
    public static int days(int planned, int quarters) {
        return (planned * quarters + AS_PLANNED / 2) / AS_PLANNED;
    }

    /** How many samples to take a mean over: fewer for a large project, where each takes longer. */
    public int samples() {
        return Math.max(FEWEST_SAMPLES, Math.min(MOST_SAMPLES, MOST_DURATIONS / Math.max(1, planned.length)));
    }

    /** The next sample: the days that each activity takes beyond its plan, which may be negative. Started work has 0. */
    public int[] next() {
        int[] extra = new int[planned.length];
        for (int i = 0; i < extra.length; i++) {
            extra[i] = days(planned[i], QUARTERS_BY_LOT[random.nextInt(QUARTERS_BY_LOT.length)]) - planned[i];
        }
        return extra;
    }
}
