package dev.laydown.simulation;

import static dev.laydown.simulation.SimulatedProject.exceeds;

import dev.laydown.supply.LoadGroup;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** One run's supply of what is not stored. A pour that is off its planned day is called off for the first day that can take it. */
final class Batching {
    private static final int KEYS_OF_AN_ACTIVITY = 37;

    /** The day of an activity's work that it last asked for, when it did, and the day on which that can come. */
    private record Call(int at, int asked, int comes) {}

    private final SimulatedProject project;
    private final Pours pours;
    private final RandomOutcome outcome;
    /** By material: what has been poured today, and in all. */
    private final double[] today;

    private final double[] poured;
    private final Map<Integer, Call> calls = new HashMap<>();
    private int day;
    private int loads;

    Batching(SimulatedProject project, Pours pours, RandomOutcome outcome) {
        this.project = project;
        this.pours = pours;
        this.outcome = outcome;
        today = new double[project.problem.materials()];
        poured = today.clone();
    }

    void startDay(int number) {
        day = number;
        if (loads > 0) {
            Arrays.fill(today, 0);
            loads = 0;
        }
    }

    /** The loads that have come through the gate today. */
    int loads() {
        return loads;
    }

    /** {@code at} tells one day of the job's work from another. */
    boolean canBring(RemainingWork job, int at, int m, double steps) {
        LoadGroup group = project.problem.groupOf(m);
        Call call = calls.get(job.activity);
        if (call == null || call.at != at) {
            call = new Call(
                    at,
                    day,
                    day + outcome.daysLate(job.activity * KEYS_OF_AN_ACTIVITY + at, project.lateChance[group.index()]));
            calls.put(job.activity, call);
        }
        if (day < call.comes) {
            return false;
        }
        if (!exceeds(today[m] + steps, pours.booked(m, day))) {
            return true;
        }
        boolean ordered =
                day >= project.problem.deliverySlots().first(m) || !exceeds(poured[m] + steps, pours.placedBy(m, day));
        int needed = trucks(m, today[m] + steps);
        boolean fits = needed <= group.mostLoads() && loads + needed - trucks(m, today[m]) <= project.gateLimit;
        // A pour that is too large for any one day takes a day more, and does not wait for ever.
        return ordered && project.delivers(group, day) && (fits || (today[m] == 0 && day > call.asked));
    }

    void bring(int m, double steps) {
        loads += trucks(m, today[m] + steps) - trucks(m, today[m]);
        today[m] += steps;
        poured[m] += steps;
    }

    private int trucks(int m, double steps) {
        return (int) Math.ceil(SimulatedProject.roundedUp(steps)
                / (double) Math.max(1, project.problem.groupOf(m).most(0)));
    }
}
