package dev.laydown.search;

import java.time.Duration;
import java.time.InstantSource;
import java.util.Optional;

/**
 * How hard to search. Without a time limit, effort is counted in work and the plan does not depend on the machine.
 *
 * @param share of the usual work, and of the time limit
 */
public record Effort(int threads, double share, Optional<Duration> timeLimit, InstantSource clock, Monitor monitor) {
    public static Effort usual() {
        return new Effort(
                Runtime.getRuntime().availableProcessors(), 1, Optional.empty(), InstantSource.system(), Monitor.NONE);
    }

    public Effort withThreads(int count) {
        return new Effort(count, share, timeLimit, clock, monitor);
    }

    public Effort withTimeLimit(Duration limit) {
        return new Effort(threads, share, Optional.of(limit), clock, monitor);
    }

    public Effort withMonitor(Monitor other) {
        return new Effort(threads, share, timeLimit, clock, other);
    }

    public Effort times(double factor) {
        return new Effort(threads, share * factor, timeLimit, clock, monitor);
    }

    /** A part of this effort, for a side search that reports no progress. */
    public Effort aside(double part) {
        return times(part).withMonitor(monitor.silent());
    }
}
