package dev.laydown.simulation;

import dev.laydown.model.Overruns;

/** How one run of a project turns out. The same question always gets the same answer. */
public interface RandomOutcome {
    /** Everything goes to plan. */
    RandomOutcome NONE = new RandomOutcome() {};

    /** The real duration of an activity that has not started, in quarters of the planned one. */
    default int quarters(int activity) {
        return Overruns.AS_PLANNED;
    }

    /** The factor on what the activity uses of stored materials. */
    default double use(int activity) {
        return 1;
    }

    /** The days by which the load with this key is late, given the chance that it is. */
    default int daysLate(int key, double chance) {
        return 0;
    }
}
