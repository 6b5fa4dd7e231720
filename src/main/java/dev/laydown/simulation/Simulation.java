package dev.laydown.simulation;

import dev.laydown.model.Order;
import dev.laydown.model.Slot;
import dev.laydown.supply.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * The way in to the simulation, for one problem and schedule. Its work is counted and not timed, and is done on the calling
 * thread, so its answers depend only on the site and the seed.
 */
public final class Simulation {
    /** The most steps of a choice on a small site. A large one gets up to four times as many. */
    private static final double STEPS = 8e6;

    private static final double SMALL_SITE = 200;
    private static final double MOST_GROWTH = 4;
    /** The shares of those steps for tuning the policy, and for each plan's figures. */
    private static final double TUNING_SHARE = 0.3;

    private static final double REPORT_SHARE = 0.1;
    /** No run takes many more steps than this. On a vast site it is cut short, and what is left is estimated. */
    private static final double LONGEST_RUN = 3e6;
    /** A choice is judged until so many days after this week's last order can come. */
    private static final int AFTERMATH = 20;

    private static final int MOST_DRAWS = 20 * Draws.BLOCK;
    /** The draws are cut down until about so many entries could be played on all of them. */
    private static final int FEWEST_ENTRIES = 25;

    private final SimulatedProject project;
    private final List<Order> fixed;
    private final Pours pours;
    private final long seed;
    private final Runnable stopIfCancelled;
    private final Draws choosing;
    private final double budget;
    /** The last day of a run that judges this week's choice, and the last that any run can afford. */
    private final int nearDay;

    private final int lastDay;
    private final PolicyTuning tuning;
    private final PolicyParameters policy;

    /**
     * Tunes the policy with which the later weeks are played.
     *
     * @param fixed the new orders that are not the simulation's to change
     * @param effort the share of the usual work
     */
    public Simulation(
            Problem problem, List<Slot> slots, List<Order> fixed, long seed, double effort, Runnable stopIfCancelled) {
        this.fixed = fixed;
        this.seed = seed;
        this.stopIfCancelled = stopIfCancelled;
        project = new SimulatedProject(problem, slots);
        pours = new Pours(project, fixed);
        choosing = new Draws(problem.site(), seed);
        double size = project.programme.queue.length + 10.0 * problem.materials();
        budget = effort * STEPS * Math.max(1, Math.min(MOST_GROWTH, Math.sqrt(size / SMALL_SITE)));
        lastDay = project.start + (int) Math.max(Prospects.NEAR_DAYS, LONGEST_RUN / Runs.stepsOfADay(project));
        nearDay = Math.max(project.start, project.nextPlan) + project.longestLead + AFTERMATH;
        tuning = new PolicyTuning(
                project, pours, bookings(new Week(problem.site().placed(), List.of())));
        Runs runs = nearRuns();
        double allowed = TUNING_SHARE * budget;
        // The rule moves trucks freely in later weeks, so it is judged with no price on this week's moves either.
        policy = tuning.improve(
                comparison(runs, tuning.entry(PolicyTuning.usual(problem)), allowed, false),
                () -> runs.steps() < allowed);
    }

    private List<Booking> bookings(Week week) {
        return Booking.of(project, fixed, week);
    }

    private PairedComparison.Entry entry(Week week) {
        return new PairedComparison.Entry(bookings(week), new ReorderRule(project, policy));
    }

    private Runs nearRuns() {
        return new Runs(project, project, pours, choosing, Math.min(nearDay, lastDay));
    }

    private PairedComparison comparison(
            Runs runs, PairedComparison.Entry first, double allowed, boolean movesArePriced) {
        return new PairedComparison(
                runs,
                affordableDraws(runs, first, allowed / FEWEST_ENTRIES),
                project.problem,
                movesArePriced,
                stopIfCancelled,
                first);
    }

    /** In whole blocks, and at least one. */
    private static int affordableDraws(Runs runs, PairedComparison.Entry entry, double allowed) {
        long before = runs.steps();
        runs.play(entry.bookings, entry.rule, 0);
        double blocks = allowed / (double) (runs.steps() - before) / Draws.BLOCK;
        return (int) Math.min(MOST_DRAWS, Draws.BLOCK * Math.max(1, Math.floor(blocks)));
    }

    /** By material: the days of use that are worth holding, and those worth holding even at the price of small trucks. */
    public List<int[]> cover() {
        return List.of(policy.coverDays(project.problem, 0), policy.coverDays(project.problem, policy.patience()));
    }

    /**
     * Better choices for this week than {@code start}, the best first.
     *
     * @param others this week in other plans that are worth starting from
     * @param allowed whether the plan as written can have a week
     */
    public List<Week> improve(Week start, List<Week> others, Predicate<Week> allowed) {
        if (nearDay > lastDay) {
            // A run that ends before an order has come cannot judge it.
            return List.of();
        }
        List<List<Booking>> starts =
                new ArrayList<>(others.stream().map(this::bookings).toList());
        starts.add(tuning.entry(policy).bookings);
        starts.add(tuning.entry(policy.withYardShare(1).withPatience(0)).bookings);
        Runs runs = nearRuns();
        long check = project.problem.size() / 2;
        return new Rollout(
                        project,
                        pours,
                        comparison(runs, entry(start), budget, true),
                        allowed,
                        checks -> (double) (runs.steps() + checks * check) < budget)
                .improve(starts);
    }

    /** How the project is likely to turn out after this week, from draws that chose nothing. */
    public Prospects prospects(Week week) {
        Problem problem = project.problem;
        SimulatedProject unmoved =
                new SimulatedProject(problem, problem.network().earlySchedule().slots());
        // A run that has taken four times its planned length is stalled, and is priced as it stands.
        int farDay = Math.min(lastDay, problem.horizon() + 3 * (problem.horizon() + nearDay - 2 * project.start));
        Runs runs = new Runs(project, unmoved, pours, new Draws(problem.site(), ~seed), farDay);
        PairedComparison.Entry entry = entry(week);
        int draws = affordableDraws(runs, entry, REPORT_SHARE * budget);
        Forecast own = new Forecast(project, runs, entry, draws, stopIfCancelled);
        Forecast lean =
                new Forecast(project, runs, tuning.entry(PolicyParameters.lean(problem)), draws, stopIfCancelled);
        return new Prospects(own.figures(), lean.figures(), draws, own.yards());
    }
}
