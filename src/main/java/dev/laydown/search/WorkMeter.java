package dev.laydown.search;

import java.util.concurrent.atomic.AtomicLong;

/**
 * The steps that one search has taken, against the most that it may. A usual project never comes near that. Any thread may
 * add to it, but it is read only between jobs, so that threads never change a plan.
 */
final class WorkMeter {
    private final double most;
    private final AtomicLong spent = new AtomicLong();
    private long perPlan = 1;

    WorkMeter(double most) {
        this.most = most;
    }

    void spend(long steps) {
        spent.addAndGet(steps);
    }

    /** Counts the steps that one schedule's orders took, as a guide to what the next will. */
    void spendOnOnePlan(long steps) {
        spend(steps);
        perPlan = Math.max(1, steps);
    }

    long spent() {
        return spent.get();
    }

    /** How many more schedules can be given their orders. */
    int plansLeft() {
        return (int) Math.max(0, (most - spent()) / perPlan);
    }
}
