package dev.laydown.simulation;

import dev.laydown.model.Order;
import dev.laydown.model.PlacedOrder;
import dev.laydown.model.Site;
import dev.laydown.model.Slot;
import dev.laydown.model.Status;
import dev.laydown.schedule.Network;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The way in to the simulation, for one site and schedule. Its work is counted and not timed, and is done on the calling
 * thread, so its answers depend only on the site and the seed.
 */
public final class Simulation {
    /** The most steps of a choice on a small site. A large one gets up to four times as many. */
    private static final double STEPS = 3e7;

    private static final double SMALL_SITE = 200;
    private static final double MOST_GROWTH = 4;

    /** The shares of those steps for each search of habits, for each plan's figures, and for the reasons. */
    private static final double HABITS_SHARE = 0.2;

    private static final double REPORT_SHARE = 0.15;
    private static final double REASONS_SHARE = 0.25;

    /** No run takes many more steps than this. On a vast site it is cut short, and what is left is estimated. */
    private static final double LONGEST_RUN = 3e6;

    /** A choice is judged until so many days after this week's last order can come. */
    private static final int AFTERMATH = 20;

    private static final int MOST_DRAWS = 20 * Draws.BLOCK;
    private static final int HABIT_DRAWS = 8 * Draws.BLOCK;
    private static final int REASON_DRAWS = 3 * Draws.BLOCK;

    /** The draws are cut down until about so many entries could be played on all of them. */
    private static final int FEWEST_ENTRIES = 25;

    /**
     * This week's orders and moves.
     *
     * @param placed the site's placed orders, some on other days
     * @param orders the lines of the new trucks that were chosen
     */
    public record Week(List<PlacedOrder> placed, List<Order> orders) {}

    /** With each placed truck that could stay on its agreed day, on that day. */
    private final SiteModel agreed;

    private final Network network;
    private final List<Order> fixed;
    private final Pours pours;
    private final long seed;
    private final Runnable stopIfCancelled;
    private final Draws choosing;
    private final double budget;

    /** The last day of a run that judges this week's choice, of one to the finish, and the last that any can afford. */
    private final int nearDay;

    private final int farDay;
    private final int lastDay;

    /** What does best in the coming weeks, and over the whole project. A quiet start says little of a busy middle. */
    private final PolicyParameters nearHabits;

    private final PolicyParameters farHabits;

    /**
     * Finds the habits with which the later weeks are played.
     *
     * @param fixed the new orders that are not the simulation's to change
     * @param effort the share of the usual work
     */
    public Simulation(
            Site site,
            Network network,
            List<Slot> slots,
            List<Order> fixed,
            long seed,
            double effort,
            Runnable stopIfCancelled) {
        this.network = network;
        this.fixed = fixed;
        this.seed = seed;
        this.stopIfCancelled = stopIfCancelled;
        agreed = new SiteModel(Bookings.asAgreed(site), network, slots);
        pours = new Pours(agreed, fixed);
        choosing = new Draws(site, seed);
        double size = agreed.programme.queue.length + 10.0 * agreed.goods.length;
        budget = effort * STEPS * Math.max(1, Math.min(MOST_GROWTH, Math.sqrt(size / SMALL_SITE)));
        lastDay = agreed.start + (int) Math.max(Prospects.NEAR_DAYS, LONGEST_RUN / Runs.stepsOfADay(agreed));
        nearDay = Math.max(agreed.start, agreed.nextPlan) + agreed.longestLead() + AFTERMATH;
        // A run that has taken this long is stalled, and is priced as it stands.
        farDay = Math.min(lastDay, agreed.horizon() + 3 * (agreed.horizon() + nearDay - 2 * agreed.start));
        nearHabits = habits(nearRuns(agreed), PolicyTuning.usual(agreed), List.of());
        farHabits = habits(
                new Runs(agreed, agreed, pours, choosing, farDay),
                PolicyParameters.lean(agreed),
                List.of(PolicyTuning.usual(agreed)));
    }

    private PolicyParameters habits(Runs runs, PolicyParameters first, List<PolicyParameters> others) {
        PolicyTuning search = new PolicyTuning(agreed, pours, new Bookings(agreed).of(fixed, List.of()));
        double allowed = HABITS_SHARE * budget;
        return search.improve(
                contest(runs, search.unpriced(first), allowed, HABIT_DRAWS), others, () -> runs.steps() < allowed);
    }

    private Runs nearRuns(SiteModel model) {
        return new Runs(model, model, pours, choosing, Math.min(nearDay, lastDay));
    }

    private PairedComparison contest(Runs runs, PairedComparison.Entry first, double allowed, int mostDraws) {
        int draws = affordableDraws(runs, first, allowed / FEWEST_ENTRIES, mostDraws);
        return new PairedComparison(runs, draws, agreed.truck, stopIfCancelled, first);
    }

    /** In whole blocks, and at least one. */
    private static int affordableDraws(Runs runs, PairedComparison.Entry entry, double allowed, int most) {
        long before = runs.steps();
        runs.play(entry.bookings, entry.rule, 0);
        double blocks = allowed / (double) (runs.steps() - before) / Draws.BLOCK;
        return (int) Math.min(most, Draws.BLOCK * Math.max(1, Math.floor(blocks)));
    }

    /** The site with no placed order moved by choice. */
    public Site agreed() {
        return agreed.site;
    }

    /** By material: the days of use that are worth holding in the coming weeks. */
    public int[] nearCover() {
        return nearHabits.coverDays(agreed);
    }

    /** The same over the whole project. */
    public int[] cover() {
        return farHabits.coverDays(agreed);
    }

    /**
     * Better choices for this week than the given one, the best first.
     *
     * @param placed the site's placed orders on the days that the plan counts on
     * @param open the plan's other new orders that must be placed before the next weekly plan
     * @param status that of the plan
     * @param otherStarts this week in other plans that are worth starting from
     */
    public List<Week> improve(List<PlacedOrder> placed, List<Order> open, Status status, List<Week> otherStarts) {
        if (nearDay > lastDay) {
            // A run that ends before an order has come cannot judge it.
            return List.of();
        }
        SiteModel planned = agreed.withPlaced(placed);
        Bookings bookings = new Bookings(planned);
        PolicyTuning rule = new PolicyTuning(planned, pours, bookings.of(fixed, List.of()));
        List<List<Booking>> starts = new ArrayList<>();
        otherStarts.forEach(
                week -> starts.add(new Bookings(agreed.withPlaced(week.placed())).of(fixed, week.orders())));
        starts.add(rule.entry(nearHabits).bookings);
        starts.add(rule.entry(nearHabits.withYardShare(1).withPatience(0)).bookings);
        Runs runs = nearRuns(planned);
        PaperPlan paper = new PaperPlan(planned, pours, status);
        PairedComparison contest = contest(runs, entry(planned, open, nearHabits), budget, MOST_DRAWS);
        return new Rollout(planned, paper, contest, () -> (double) (runs.steps() + paper.steps()) / budget)
                .improve(starts).stream()
                        .map(winner -> new Week(bookings.placedOrders(winner), bookings.newOrders(winner)))
                        .toList();
    }

    private PairedComparison.Entry entry(SiteModel model, List<Order> open, PolicyParameters later) {
        return new PairedComparison.Entry(new Bookings(model).of(fixed, open), new ReorderRule(model, later));
    }

    /**
     * How the plan is likely to turn out. The first three parameters are as for {@link #improve}.
     *
     * @param unprepared the open orders of a plan for the {@link #agreed} site that allows for nothing
     */
    public Prospects prospects(List<PlacedOrder> placed, List<Order> open, Status status, List<Order> unprepared) {
        SiteModel planned = agreed.withPlaced(placed);
        SiteModel unmoved = agreed.unmoved(network);
        Draws fresh = new Draws(agreed.site, ~seed);
        PairedComparison.Entry entry = entry(planned, open, farHabits);
        Runs runs = new Runs(planned, unmoved, pours, fresh, farDay);
        int draws = affordableDraws(runs, entry, REPORT_SHARE * budget, MOST_DRAWS);
        Forecast own = new Forecast(planned, runs, entry, draws, stopIfCancelled);
        Forecast other = new Forecast(
                agreed,
                new Runs(agreed, unmoved, pours, fresh, farDay),
                entry(agreed, unprepared, PolicyParameters.lean(agreed)),
                draws,
                stopIfCancelled);
        return new Prospects(
                own.figures(),
                other.figures(),
                draws,
                own.yards(),
                precautions(planned, entry(planned, open, nearHabits), status));
    }

    private List<Precaution> precautions(SiteModel planned, PairedComparison.Entry entry, Status status) {
        Runs runs = nearRuns(planned);
        int draws = affordableDraws(runs, entry, REASONS_SHARE * budget / FEWEST_ENTRIES, REASON_DRAWS);
        PaperPlan paper = new PaperPlan(planned, pours, status);
        ToDoubleFunction<List<Booking>> meanCost = trucks -> IntStream.range(0, draws)
                .mapToDouble(draw -> runs.play(trucks, entry.rule, draw).cost())
                .average()
                .orElseThrow();
        return new Precautions(planned, paper, entry.bookings, meanCost)
                .find(() -> runs.steps() + paper.steps() < Math.max(REASONS_SHARE * budget, STEPS));
    }
}
