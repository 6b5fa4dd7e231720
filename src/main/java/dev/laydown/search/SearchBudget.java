package dev.laydown.search;

import java.util.OptionalLong;

/** One child's allowance of local search: so much work, or the time until a deadline. */
record SearchBudget(double work, OptionalLong millis, Effort effort, WorkMeter meter, long started) {
    SearchBudget(double work, OptionalLong millis, Effort effort, WorkMeter meter) {
        this(work, millis, effort, meter, effort.clock().millis());
    }

    /** The share of the allowance that is gone once so much work is done; 1 or more when it is spent. */
    double spent(long done) {
        effort.monitor().stopIfCancelled();
        return millis.isPresent()
                ? (effort.clock().millis() - started + 1.0) / Math.max(1, millis.getAsLong())
                : (done + 1) / work;
    }
}
