package dev.laydown.simulate;

import dev.laydown.result.Order;
import dev.laydown.result.Slot;
import dev.laydown.result.Status;
import dev.laydown.schedule.Network;
import dev.laydown.site.PlacedOrder;
import dev.laydown.site.Site;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The way in to the simulation, for one site and schedule. Its work is counted and not timed, and is done on the calling
 * thread, so its answers depend only on the site and the seed.
 */
public final class Simulation {
    /** The steps of a choice on a small site, which take about a second. A large one gets up to four times as many. */
    private static final double STEPS = 6e7;

    private static final double SMALL_SITE = 100;
    private static final double MOST_GROWTH = 4;

    /** The shares of those steps for the habits of the later weeks, for the report, and for the reasons. */
    private static final double HABITS_SHARE = 0.15;

    private static final double REPORT_SHARE = 0.15;
    private static final double REASONS_SHARE = 0.15;

    /** A choice is judged until so many days after this week's last order can come. */
    private static final int AFTERMATH = 15;

    private static final int MOST_DRAWS = 12 * Draws.BLOCK;
    private static final int MOST_REPORT_DRAWS = 20 * Draws.BLOCK;
    private static final int REASON_DRAWS = 3 * Draws.BLOCK;

    /** The draws are cut down until about so many entries could be played on all of them. */
    private static final int FEWEST_ENTRIES = 60;

    /**
     * This week's orders and moves.
     *
     * @param placed the site's placed orders, some on other days
     * @param orders the lines of the new trucks that were chosen
     */
    public record Week(List<PlacedOrder> placed, List<Order> orders) {}

    /**
     * The new orders of a plan.
     *
     * @param fixed those that are not the simulation's to change
     * @param open the others that must be placed before the next weekly plan
     */
    public record Orders(List<Order> fixed, List<Order> open) {}

    private final Site agreed;
    private final Network network;
    private final List<Slot> slots;
    private final long seed;
    private final Runnable stopIfCancelled;
    private final SiteModel model;
    private final Draws choosing;
    private final double budget;
    private final Habits habits;

    /**
     * Finds the habits with which the later weeks are played.
     *
     * @param agreed the site, with each placed order on the day that its supplier expects
     * @param fixed the new orders that are not the simulation's to change
     * @param effort the share of the usual work
     */
    public Simulation(
            Site agreed,
            Network network,
            List<Slot> slots,
            List<Order> fixed,
            long seed,
            double effort,
            Runnable stopIfCancelled) {
        this.agreed = agreed;
        this.network = network;
        this.slots = slots;
        this.seed = seed;
        this.stopIfCancelled = stopIfCancelled;
        model = new SiteModel(agreed, network, slots);
        choosing = new Draws(agreed, seed);
        double size = model.programme.queue.length + 10.0 * model.goods.length;
        budget = effort * STEPS * Math.max(1, Math.min(MOST_GROWTH, Math.sqrt(size / SMALL_SITE)));
        Pours pours = new Pours(model, fixed);
        HabitSearch search = new HabitSearch(model, pours, new Bookings(model, agreed).of(fixed, List.of()));
        Runs runs = nearRuns(model, pours, choosing);
        double allowed = HABITS_SHARE * budget;
        habits = search.improve(
                contest(runs, search.unpriced(search.usual()), allowed * 4), () -> runs.steps() < allowed);
    }

    private static Runs nearRuns(SiteModel model, Pours pours, Draws draws) {
        return new Runs(
                model, model, pours, draws, Math.max(model.start, model.nextPlan) + model.longestLead() + AFTERMATH);
    }

    private Contest contest(Runs runs, Contest.Entry first, double allowed) {
        int draws = affordableDraws(runs, first, allowed / FEWEST_ENTRIES, MOST_DRAWS);
        return new Contest(runs, draws, model.truck, stopIfCancelled, first);
    }

    /** In whole blocks, and at least one. */
    private static int affordableDraws(Runs runs, Contest.Entry entry, double allowed, int most) {
        long before = runs.steps();
        runs.play(entry.bookings, entry.rule, 0);
        double blocks = allowed / (double) (runs.steps() - before) / Draws.BLOCK;
        return (int) Math.min(most, Draws.BLOCK * Math.max(1, Math.floor(blocks)));
    }

    /** By material: the days of use that are worth holding. */
    public int[] cover() {
        return habits.coverDays(model);
    }

    /**
     * Better choices for this week than the given one, the best first.
     *
     * @param site as planned, which may have placed orders on other days than were agreed
     * @param status that of the plan with these orders
     * @param otherStart the open orders of another plan that is worth starting from
     */
    public List<Week> improve(Site site, Orders orders, Status status, List<Order> otherStart) {
        SiteModel planned = new SiteModel(site, network, slots);
        Pours pours = new Pours(planned, orders.fixed());
        Bookings bookings = new Bookings(planned, agreed);
        List<Booking> given = bookings.of(orders.fixed(), List.of());
        HabitSearch rule = new HabitSearch(planned, pours, given);
        Runs runs = nearRuns(planned, pours, choosing);
        Contest.Entry first =
                new Contest.Entry(bookings.of(orders.fixed(), orders.open()), new ReorderRule(planned, habits));
        List<List<Booking>> starts = List.of(
                rule.entry(habits).bookings,
                bookings.of(orders.fixed(), otherStart),
                rule.entry(habits.withYardShare(1).withPatience(0)).bookings);
        return new Rollout(
                        planned,
                        new PaperPlan(planned, pours, status),
                        contest(runs, first, budget),
                        () -> runs.steps() < budget)
                .improve(starts).stream()
                        .map(winner -> new Week(bookings.placedOrders(winner), lines(bookings, winner)))
                        .toList();
    }

    private static List<Order> lines(Bookings bookings, List<Booking> trucks) {
        return IntStream.range(0, trucks.size())
                .filter(k -> trucks.get(k).open())
                .boxed()
                .flatMap(k -> bookings.lines(trucks.get(k), k).stream())
                .toList();
    }

    /**
     * How the plan is likely to turn out.
     *
     * @param unprepared the open orders of a plan for the agreed site that allows for nothing
     */
    public Prospects prospects(Site site, Orders orders, Status status, List<Order> unprepared) {
        Draws fresh = new Draws(site, ~seed);
        SiteModel unmoved =
                new SiteModel(agreed, network, network.earlySchedule().slots());
        SiteModel planned = new SiteModel(site, network, slots);
        Pours pours = new Pours(planned, orders.fixed());
        Bookings bookings = new Bookings(planned, agreed);
        Contest.Entry entry =
                new Contest.Entry(bookings.of(orders.fixed(), orders.open()), new ReorderRule(planned, habits));
        Contest.Entry lean = new Contest.Entry(
                new Bookings(model, agreed).of(orders.fixed(), unprepared), new ReorderRule(model, Habits.lean(model)));
        // A run that has taken this long is stalled, and is priced as it stands.
        int last = model.horizon() + 3 * (model.horizon() - model.start + model.longestLead() + AFTERMATH);
        Runs runs = new Runs(planned, unmoved, pours, fresh, last);
        int draws = affordableDraws(runs, entry, REPORT_SHARE * budget, MOST_REPORT_DRAWS);
        Forecast own = new Forecast(planned, runs, entry, draws, stopIfCancelled);
        Forecast other =
                new Forecast(model, new Runs(model, unmoved, pours, fresh, last), lean, draws, stopIfCancelled);
        Runs near = nearRuns(planned, pours, choosing);
        int few = affordableDraws(near, entry, REASONS_SHARE * budget / FEWEST_ENTRIES, REASON_DRAWS);
        ToDoubleFunction<List<Booking>> meanCost = trucks -> IntStream.range(0, few)
                .mapToDouble(draw -> near.play(trucks, entry.rule, draw).cost())
                .average()
                .orElseThrow();
        List<Precaution> precautions = new Precautions(
                        planned, new PaperPlan(planned, pours, status), entry.bookings, meanCost)
                .find(bookings, () -> near.steps() < budget);
        return new Prospects(own.figures(), other.figures(), draws, own.yards(), precautions);
    }
}
