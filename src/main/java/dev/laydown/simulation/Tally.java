package dev.laydown.simulation;

/** What one run has come to so far. */
public final class Tally {
    double haulage;
    double holding;

    /** What the goods of the new orders cost above their lowest prices. */
    double premium;

    int daysWaited;
    int daysOver;
    int turnedAway;

    Tally() {}

    /** Of the new orders, and once more for each truck that was turned away. */
    public double haulage() {
        return haulage;
    }

    public double holding() {
        return holding;
    }

    /** The days on which an activity stood for want of material, summed over activities. */
    public int daysWaited() {
        return daysWaited;
    }

    /** The days on which a yard held more than its capacity, summed over yards. */
    public int daysOver() {
        return daysOver;
    }

    public int turnedAway() {
        return turnedAway;
    }
}
