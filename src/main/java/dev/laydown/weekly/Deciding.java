package dev.laydown.weekly;

import dev.laydown.model.Order;
import dev.laydown.model.PlacedOrder;
import dev.laydown.model.Slot;
import dev.laydown.schedule.Schedule;
import dev.laydown.search.Choices;
import dev.laydown.search.Effort;
import dev.laydown.search.Method;
import dev.laydown.search.Search;
import dev.laydown.search.SearchResult;
import dev.laydown.search.Settings;
import dev.laydown.simulation.Prospects;
import dev.laydown.supply.GivenOrders;
import dev.laydown.supply.LowerBound;
import dev.laydown.supply.Problem;
import dev.laydown.supply.ReferencePlan;
import dev.laydown.supply.Reordering;
import dev.laydown.supply.Score;
import dev.laydown.supply.Solution;
import dev.laydown.supply.Trimming;
import dev.laydown.verify.Replay;
import dev.laydown.verify.Verifier;
import dev.laydown.weekly.progress.Run;
import dev.laydown.weekly.progress.Today;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Takes a {@link WeeklyDecision}: the last plan stands, or else the commitments are settled and the rest is planned around them. */
final class Deciding {
    /** The price of changing a delivery far ahead, as a share of the dearest truck. */
    private static final double CHANGE = 0.2;
    /** The price of pulling an activity forward into the look-ahead, in the same measure. */
    private static final double RUSH = 1;

    private final Today today;
    private final Problem agreed;
    private final Choices choices;
    private final Settings settings;
    private final Effort effort;
    private final Map<List<PlacedOrder>, LowerBound> bounds = new HashMap<>();
    private List<FirmOrders.Declined> declined = List.of();

    /** {@code agreed} has the placed orders as their suppliers do, and an overdue one on the next day. */
    Deciding(Today today, Problem agreed, Choices choices, Effort effort) {
        this.today = today;
        this.agreed = agreed;
        this.choices = choices;
        this.effort = effort;
        settings = choices.withDefaults();
    }

    WeeklyDecision decide() {
        Optional<LastPlan> last = LastPlan.of(today, agreed);
        // A time limit on inputs that were planned before asks for another search.
        return last.filter(unused -> effort.timeLimit().isEmpty() || !today.repeated())
                .flatMap(plan -> plan.standing(choices))
                .map(this::keep)
                .orElseGet(() -> plan(last.map(plan -> plan.toDepartFrom(choices))));
    }

    private WeeklyDecision keep(LastPlan.Standing standing) {
        Proposal plan = standing.proposal();
        Solution kept = Solution.of(plan.problem(), plan.schedule(), plan.free());
        Solution unmoved =
                kept.score().delay() == 0 ? kept : search(plan.problem()).unmoved();
        return decision(
                plan,
                standing.asked(),
                SearchResult.at(kept, unmoved),
                plan.problem(),
                standing.decision(),
                slips(plan).map(slips -> slips.prospects(plan)));
    }

    private WeeklyDecision plan(Optional<LastPlan> last) {
        Schedule likely = last.map(LastPlan::schedule).orElse(agreed.network().earlySchedule());
        List<Order> before = last.map(LastPlan::orders).orElse(List.of());
        Problem problem = commitments(likely, line -> last.flatMap(plan -> plan.dayOf(line)));
        SearchResult found = last.isEmpty() || settings.method() == Method.PUBLISHED
                ? search(problem).afresh()
                : from(last.get(), problem);
        Solution best = found.best();
        Proposal lean = IdleTrucks.putOff(
                onItsOwnSchedule(new Proposal(problem, best.schedule(), best.orders(problem)), likely));
        Optional<SlipPlanning> slips = slips(lean);
        Proposal plan = slips.map(one -> one.improved(before)).orElse(lean);
        return decision(
                plan,
                Requests.of(plan, today.bills()),
                found,
                problem,
                last.isEmpty() ? Run.Decision.AFRESH : outcome(Solution.of(problem, likely, before), problem, plan),
                slips.map(one -> one.prospects(plan)));
    }

    /** Cover for slips is no part of the search, so where the last plan has any, only its schedule is kept to here. */
    private SearchResult from(LastPlan last, Problem problem) {
        Schedule schedule = last.schedule();
        GivenOrders given = new GivenOrders(
                problem,
                problem.site().rules().slips().allowed()
                        ? new Proposal(
                                        problem,
                                        schedule,
                                        new Reordering(schedule).on(problem).orders(problem))
                                .free()
                        : last.orders());
        double truck = problem.site().dearestTruck().doubleValue();
        ReferencePlan reference =
                new ReferencePlan(schedule, given.deliveries(), problem.firstDay(), CHANGE * truck, RUSH * truck);
        Solution kept = Trimming.cut(problem, reference, Solution.of(problem, reference, schedule, given.bought()));
        SearchResult found = search(problem).from(reference, kept, last.threshold());
        return found.with(Trimming.cut(problem, reference, found.best()));
    }

    private Problem commitments(Schedule schedule, Function<PlacedOrder, Optional<Integer>> earlier) {
        Rescheduler rescheduler = new Rescheduler(today, agreed, schedule);
        declined = rescheduler.declined();
        return rescheduler.best(earlier, effort.monitor());
    }

    /** The commitments were settled for the likely schedule. Where the search has found another, pours follow their work. */
    private Proposal onItsOwnSchedule(Proposal plan, Schedule likely) {
        Problem problem = plan.problem();
        List<PlacedOrder> placed = problem.site().placed();
        if (plan.schedule().slots().equals(likely.slots())
                || (placed.isEmpty() && problem.firm().isEmpty())) {
            return plan;
        }
        Problem again = commitments(
                plan.schedule(),
                line -> placed.stream()
                        .filter(other -> other.truck().equals(line.truck()))
                        .map(PlacedOrder::day)
                        .findFirst());
        if (Set.copyOf(again.site().placed()).equals(Set.copyOf(placed))
                && again.firm().equals(problem.firm())) {
            return plan;
        }
        return new Proposal(
                again,
                plan.schedule(),
                new Reordering(plan.schedule(), plan.free(), again.priceOfMovingATruck())
                        .on(again)
                        .orders(again));
    }

    private static Run.Decision outcome(Solution last, Problem problem, Proposal plan) {
        Solution now = Solution.of(problem, plan.schedule(), plan.free());
        if (now.schedule().slots().equals(last.schedule().slots()) && Arrays.deepEquals(now.bought(), last.bought())) {
            return Run.Decision.KEPT;
        }
        return last.score().ok() && last.score().objective() > now.score().objective()
                ? Run.Decision.CHANGED_TO_SAVE
                : Run.Decision.CHANGED_TO_FIT;
    }

    private Search search(Problem problem) {
        return new Search(
                problem,
                settings,
                effort,
                (problem.firm().isEmpty() ? bound(problem) : LowerBound.of(problem)).objective());
    }

    private LowerBound bound(Problem problem) {
        return bounds.computeIfAbsent(problem.site().placed(), unused -> LowerBound.of(problem.withFirm(List.of())));
    }

    private Optional<SlipPlanning> slips(Proposal plan) {
        return Optional.of(plan)
                .filter(unused -> agreed.site().rules().slips().allowed())
                .map(start -> new SlipPlanning(start, settings.seed(), effort));
    }

    /** {@code found} is for the problem {@code searched}. */
    private WeeklyDecision decision(
            Proposal plan,
            List<PlacedOrder> asked,
            SearchResult found,
            Problem searched,
            Run.Decision outcome,
            Optional<Prospects> prospects) {
        Problem problem = plan.problem().withFirm(List.of());
        List<Slot> slots = plan.schedule().slots();
        Replay replay = Verifier.verified(problem.site(), slots, plan.orders());
        OrderBook book = OrderBook.of(today, plan, asked, declined);
        Score score = Solution.of(problem, plan.schedule(), plan.orders()).score();
        Replay lean = score.delay() == 0 ? replay : found.best().replay(searched);
        return new WeeklyDecision(
                problem,
                bound(problem),
                slots,
                plan.orders(),
                replay,
                book,
                score,
                found.generations(),
                lean,
                score.delay() == 0 ? replay : found.unmoved().replay(searched),
                outcome,
                prospects);
    }
}
