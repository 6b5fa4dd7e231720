package dev.laydown.search;

import java.util.concurrent.CancellationException;

/** Follows a search and may stop it, which then ends in a {@link CancellationException}. Called from any thread. */
public interface Monitor {
    Monitor NONE = new Monitor() {};

    /** {@code done} runs from 0 to 1. The cost is that of the best plan so far, OK or not. */
    default void progress(double done, double bestCost) {}

    /** The plan is made, and this one of so many scenarios is begun. */
    default void scenario(int number, int count, String name) {}

    default boolean cancelled() {
        return false;
    }

    default void stopIfCancelled() {
        if (cancelled()) {
            throw new CancellationException();
        }
    }

    /** A monitor for a side search, which can be cancelled and reports nothing. */
    default Monitor silent() {
        return new Monitor() {
            @Override
            public boolean cancelled() {
                return Monitor.this.cancelled();
            }
        };
    }
}
