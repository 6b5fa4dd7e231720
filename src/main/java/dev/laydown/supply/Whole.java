package dev.laydown.supply;

/** Arithmetic on whole numbers that Java 17 lacks. */
public final class Whole {
    private Whole() {}

    public static long divideUp(long dividend, long divisor) {
        return -Math.floorDiv(-dividend, divisor);
    }

    /** The value, or 0 if it is negative. It has no branch, which the processor could not predict in the search's loops. */
    public static long positive(long value) {
        return value & ~(value >> (Long.SIZE - 1));
    }

    /** Turns each day's amount into the total so far, in place. */
    static void accumulate(long[] byDay) {
        for (int day = 1; day < byDay.length; day++) {
            byDay[day] += byDay[day - 1];
        }
    }
}
