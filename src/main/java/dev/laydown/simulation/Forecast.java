package dev.laydown.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;

/** Plays one way of ordering to the end of the project, draw after draw, and sums up what came of it. */
final class Forecast {
    private static final double LIKELY = 0.8;

    private final SimulatedProject project;
    private final int draws;
    private final double[] finishes;

    /** By yard, day from the start, and draw. */
    private final double[][][] taken;

    private double cost;
    private int waited;

    Forecast(SimulatedProject project, Runs runs, PairedComparison.Entry entry, int draws, Runnable stopIfCancelled) {
        this.project = project;
        this.draws = draws;
        finishes = new double[draws];
        taken = new double[project.problem.yards().count()]
                [Math.min(project.problem.horizon(), runs.lastDay()) - project.start + 1][draws];
        for (int draw = 0; draw < draws; draw++) {
            stopIfCancelled.run();
            play(runs, entry, draw);
        }
    }

    private void play(Runs runs, PairedComparison.Entry entry, int draw) {
        AtomicBoolean waits = new AtomicBoolean();
        Runs.Outcome outcome = runs.play(entry.bookings, entry.rule, draw, site -> {
            int t = site.day() - project.start;
            if (t <= Prospects.NEAR_DAYS && site.tally().daysWaited > 0) {
                waits.set(true);
            }
            for (int yard = 0; yard < taken.length; yard++) {
                // What is left when the work is done stays where it is.
                int until = Math.min(taken[yard].length, site.complete() ? Integer.MAX_VALUE : t + 1);
                for (int day = t; day < until; day++) {
                    taken[yard][day][draw] = Math.max(0, site.yard(yard));
                }
            }
        });
        cost += outcome.cost();
        waited += waits.get() ? 1 : 0;
        finishes[draw] = outcome.finish();
    }

    Prospects.Figures figures() {
        return new Prospects.Figures(cost / draws, (double) waited / draws, (int) quantile(finishes, LIKELY));
    }

    List<Prospects.YardRange> yards() {
        return Arrays.stream(taken)
                .map(days -> new Prospects.YardRange(
                        project.start, quantiles(days, (1 - LIKELY) / 2), quantiles(days, (1 + LIKELY) / 2)))
                .toList();
    }

    private static List<Double> quantiles(double[][] days, double share) {
        return Arrays.stream(days).map(values -> quantile(values, share)).toList();
    }

    /** The least of the values that this share of them do not exceed. */
    private static double quantile(double[] values, double share) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return sorted[Math.max(0, (int) Math.round(share * sorted.length) - 1)];
    }
}
