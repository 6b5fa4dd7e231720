package dev.laydown.weekly;

import dev.laydown.model.Moves;
import dev.laydown.model.Order;
import dev.laydown.schedule.Schedule;
import dev.laydown.search.Choices;
import dev.laydown.search.Effort;
import dev.laydown.search.Search;
import dev.laydown.search.SearchResult;
import dev.laydown.supply.LowerBound;
import dev.laydown.supply.Problem;
import dev.laydown.supply.Reordering;
import dev.laydown.supply.Solution;
import dev.laydown.weekly.progress.Past;
import dev.laydown.weekly.progress.Run;
import dev.laydown.weekly.progress.Today;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Keeps the last plan while it is good enough, and otherwise departs from it as little as it can. */
public final class Replanner {
    private final Problem problem;
    private final Today today;
    private final Choices choices;
    private final Effort effort;
    private final double bound;

    /**
     * The plan, with the orders that the buyer made firm: those that it keeps, and those that it cannot.
     *
     * @param problem has the placed orders on the days that the plan counts on
     */
    public record Result(
            Problem problem, LowerBound bound, Choice choice, List<Order> firm, List<FirmOrders.Declined> declined) {}

    private Replanner(Problem problem, Today today, Choices choices, Effort effort, double bound) {
        this.problem = problem;
        this.today = today;
        this.choices = choices;
        this.effort = effort;
        this.bound = bound;
    }

    /** {@code stated} has the placed orders on the days agreed. {@code choices} are the workbook's with the command line's. */
    public static Result plan(Problem stated, Today today, Choices choices, Effort effort) {
        PlacedMoves moves = new PlacedMoves(stated, today, effort.monitor());
        Schedule likely = today.planToKeep()
                .map(past -> CarriedPlan.of(stated, past, List.of()).schedule())
                .orElse(stated.network().earlySchedule());
        Problem problem = today.planToKeep()
                .filter(past -> !past.saved().migrated()
                        && (today.repeated().isPresent() || today.asPlanned())
                        && today.sameConditions(past, choices))
                .filter(past ->
                        Changes.moves(stated.site(), past, likely.slots()).isEmpty())
                .map(past -> moves.asIn(past, likely))
                .orElseGet(() -> moves.before(likely));
        LowerBound bound = LowerBound.of(problem);
        FirmOrders firm = new FirmOrders(problem, today.firm());
        Choice choice = firm.planAround(around -> new Replanner(
                        around, today, choices, effort, (around.equals(problem) ? bound : LowerBound.of(around)).cost())
                .choose());
        Result first = new Result(problem, bound, choice, firm.kept(), firm.declined());
        return moves.after(problem, choice.found().best(), likely)
                .map(settled -> reordered(first, settled, today))
                .orElse(first);
    }

    /** The same schedule, with its orders planned again around other days of the placed ones. */
    private static Result reordered(Result first, Problem problem, Today today) {
        SearchResult found = first.choice().found();
        List<Order> near = found.best().orders(first.problem()).stream()
                .filter(order -> first.firm().stream()
                        .noneMatch(own -> own.sameLoad(order.material(), order.deliveryDay(), order.quantity())))
                .toList();
        FirmOrders firm = new FirmOrders(problem, today.firm());
        Choice choice = firm.planAround(around -> {
            Solution best = Reordering.on(around, found.best().schedule(), near);
            Solution unmoved = best.score().delay() == 0
                    ? best
                    : Reordering.on(around, around.network().earlySchedule(), List.of());
            return new Choice(
                    new SearchResult(best, unmoved, found.generations()),
                    first.choice().decision());
        });
        return new Result(problem, LowerBound.of(problem), choice, firm.kept(), firm.declined());
    }

    private Choice choose() {
        return today.planToKeep().map(this::goOnFrom).orElseGet(this::beforeAnyStatusDate);
    }

    private Search search() {
        return new Search(problem, choices.withDefaults(), effort, bound);
    }

    /** The same inputs give the same plan. So that this holds across releases too, an earlier release's plan stands until they change. */
    private Choice beforeAnyStatusDate() {
        SearchResult fresh = search().afresh();
        return today.repeated()
                .filter(past -> past.saved().inherited() && sameConditions(past))
                .map(past -> CarriedPlan.of(problem, past, today.open(past)))
                .filter(carried -> carried.whole()
                        && holds(today.repeated().orElseThrow(), carried)
                        && carried.solution().score().compareSupply(fresh.best().score()) <= 0)
                .map(carried -> new Choice(fresh.with(carried.solution()), Run.Decision.KEPT_AS_PLANNED))
                .orElse(new Choice(fresh, Run.Decision.AFRESH));
    }

    /** A time limit asks for a new search. That would only trade one draw's noise for another's, where slips are allowed for. */
    private boolean sameConditions(Past past) {
        return (effort.timeLimit().isEmpty() || problem.site().rules().slips().allowed())
                && today.sameConditions(past, choices);
    }

    /** An earlier release's plan may buy what today's rules find that the work has already, or does not need. */
    private boolean holds(Past past, CarriedPlan carried) {
        Solution kept = carried.solution();
        return !past.saved().migrated()
                || (Trimming.apply(problem, carried.reference(), kept).equals(kept)
                        && kept.replay(problem)
                                        .status()
                                        .compareTo(past.saved().run().status())
                                <= 0);
    }

    private Choice goOnFrom(Past last) {
        CarriedPlan carried = CarriedPlan.of(problem, last, today.open(last));
        Solution kept = carried.solution();
        boolean repeated = today.repeated().equals(Optional.of(last)) && holds(last, carried);
        boolean stands = carried.whole()
                && kept.score().valid()
                && (repeated || (today.asPlanned() && holds(last, carried)))
                && sameConditions(last)
                && (repeated
                        || kept.replay(problem)
                                        .status()
                                        .compareTo(last.saved().run().status())
                                <= 0);
        if (!stands) {
            Past from = reference(last);
            return change(CarriedPlan.of(problem, from, today.open(from)), search().afresh());
        }
        boolean again = last.sameDate() && !today.priorDatePlan().equals(Optional.of(last));
        Run.Decision decision = again ? last.saved().run().decision() : Run.Decision.KEPT_AS_PLANNED;
        // Orders that allow for slips are dearer on purpose, so their cost says nothing of the moves.
        boolean careful = problem.site().moving().moves() == Moves.CAREFUL
                && kept.score().delay() > 0
                && !problem.site().rules().slips().allowed();
        // Without a search, a repeated run could not give the same comparisons, and careful moves could not be weighed.
        if (!careful && (!repeated || decision == Run.Decision.KEPT_AS_PLANNED)) {
            return new Choice(SearchResult.at(kept, search().unmoved()), decision);
        }
        SearchResult fresh = search().afresh();
        return repeated || new NearestPlan(problem, carried, fresh).repaysItsMoves(kept)
                ? new Choice(fresh.with(kept), decision)
                : change(carried, fresh);
    }

    /**
     * A plan of this same date may stem from a typing error that has now been mended, so changes are kept small from last week's.
     * That is not so once the buyer has acted on it, or when the conditions are new to both.
     */
    private Past reference(Past last) {
        Past previous = today.priorDatePlan().orElse(last);
        boolean mended = Stream.of(last, previous).anyMatch(past -> today.sameConditions(past, choices));
        return mended && !last.saved().edited() ? previous : last;
    }

    private Choice change(CarriedPlan carried, SearchResult fresh) {
        Solution kept = carried.solution();
        NearestPlan search = new NearestPlan(problem, carried, fresh);
        Solution nearest = search.find(choices.withDefaults(), effort, bound);
        Run.Decision why = kept.score().compareSupply(nearest.score()) <= 0
                ? Run.Decision.CHANGED_TO_SAVE
                : Run.Decision.CHANGED_TO_FIT;
        return new Choice(fresh.with(nearest), search.isKept(nearest) ? Run.Decision.KEPT : why);
    }
}
