package dev.laydown.search;

import dev.laydown.schedule.Schedule;
import dev.laydown.supply.Problem;
import java.util.Arrays;

/**
 * The genome of the best method: a schedule, deliveries that may still break the yard or the safety stock, and what it
 * has learnt about the days on which that happens.
 */
final class Genome {
    final Schedule schedule;
    /** The lots delivered so far, by material and day. */
    final long[][] lots;
    /** By day, with a row for each material, then each yard, then the gate: how much dearer than usual a breach is there. */
    final double[][] pressure;
    /** The cost with breaches priced in, as local search left it. */
    double energy;
    /** How far through the run local search has brought it, from 0 to 1. */
    double stage;

    /** How much dearer than usual every breach is. It grows while the run goes on without a supplied plan. */
    double urgency = 1;

    /** Whether local search should begin by levelling the schedule. */
    boolean unlevelled;

    Genome(Problem problem, Schedule schedule) {
        this(
                schedule,
                problem.materials(),
                problem.materials() + problem.yards().count() + 1,
                problem.horizon());
    }

    private Genome(Schedule schedule, int materials, int rows, int horizon) {
        this.schedule = schedule;
        lots = new long[materials][horizon + 1];
        pressure = new double[rows][horizon + 1];
        for (double[] row : pressure) {
            Arrays.fill(row, 1);
        }
    }

    double[] yardPressure(int yard) {
        return pressure[lots.length + yard];
    }

    double[] gatePressure() {
        return pressure[pressure.length - 1];
    }

    Genome copy() {
        Genome copy = new Genome(schedule.copy(), lots.length, pressure.length, pressure[0].length - 1);
        copy.takeDays(this, 0, pressure[0].length);

        copy.urgency = urgency;
        return copy;
    }

    /** Takes the other's deliveries and pressures from day {@code from} until before day {@code until}. */
    void takeDays(Genome other, int from, int until) {
        for (int m = 0; m < lots.length; m++) {
            System.arraycopy(other.lots[m], from, lots[m], from, until - from);
        }
        for (int row = 0; row < pressure.length; row++) {
            System.arraycopy(other.pressure[row], from, pressure[row], from, until - from);
        }
    }
}
