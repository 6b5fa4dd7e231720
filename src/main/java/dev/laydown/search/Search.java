package dev.laydown.search;

import dev.laydown.schedule.Schedule;
import dev.laydown.supply.LotSizing;
import dev.laydown.supply.OrderingRule;
import dev.laydown.supply.Pooling;
import dev.laydown.supply.Problem;
import dev.laydown.supply.ReferencePlan;
import dev.laydown.supply.Score;
import dev.laydown.supply.Solution;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Runs either method on one problem. */
public final class Search {
    private static final double LEAST_DESCENT = 3e6;
    private static final double LEAST_SIDE_WORK = 1e8;

    /** The share of the price of departures that it tries when the whole price holds back a saving above the threshold. */
    private static final double LOWER_PRICE = 0.25;

    /** The further searches, with ever more room kept for part steps, when the sizes do not fit as their pool did. */
    private static final int CAUTIOUS_ATTEMPTS = 3;

    private static final double CAUTIOUS_SHARE = 0.3;

    /** The stage of cooling from which they go on. */
    private static final double WARM = 0.3;

    private final Problem problem;
    private final Settings settings;
    private final Effort effort;
    private final double bound;
    private final Tuning tuning;
    private final int[] movable;
    private final WorkMeter meter;

    /** The search stops as soon as an OK plan costs no more than {@code bound}. */
    public Search(Problem problem, Settings settings, Effort effort, double bound) {
        this(problem, settings, effort, bound, Tuning.USUAL);
    }

    public Search(Problem problem, Settings settings, Effort effort, double bound, Tuning tuning) {
        this(
                problem,
                settings,
                effort,
                bound,
                tuning,
                new WorkMeter(
                        effort.timeLimit().isPresent()
                                ? Double.POSITIVE_INFINITY
                                : usual(problem).mostSteps(settings.method()) * Math.max(1, effort.share())));
    }

    private Search(Problem problem, Settings settings, Effort effort, double bound, Tuning tuning, WorkMeter meter) {
        this.meter = meter;
        this.problem = problem;
        this.settings = settings;
        this.effort = effort;
        this.bound = bound;
        this.tuning = tuning;
        movable = SearchSpace.movable(problem);
    }

    /**
     * The best plan that it can find with no regard to an earlier one. It first plans the orders alone, just as it would if
     * no work could move, so moving work never makes a plan worse.
     */
    public SearchResult afresh() {
        ReferencePlan none = ReferencePlan.none(problem);
        return pooling(none.schedule())
                .map(pooling -> dealt(pooling, over(pooling).byMaterials(), none))
                .orElseGet(this::byMaterials);
    }

    /**
     * The best plan that it can find when each departure from the last one has its price: the last plan mended, or a fresh one
     * brought nearer to it. A last plan that is OK stands unless another saves more than {@code threshold}.
     *
     * @param last the last plan's work and orders as far as they can stay. It need not be valid
     */
    public SearchResult from(ReferencePlan reference, Solution last, double threshold) {
        Search anew = new Search(problem, settings, effort.aside(1), bound, tuning);
        SearchResult fresh = anew.afresh();
        meter.spend(anew.work());
        Function<Solution, Score> plain =
                plan -> priced(reference.withPrice(0), plan).score();
        Score ofUnmoved = plain.apply(fresh.unmoved());
        Score ofLast = plain.apply(last);
        // Whatever the threshold, work stays moved only while that pays.
        Predicate<Solution> movesPay = plan -> plan.score().delay() == 0
                || problem.movePrices().free()
                || plain.apply(plan).noDearerThan(ofUnmoved);
        boolean lastMayStand = last.score().ok() && movesPay.test(last);
        Predicate<Solution> beatsLast =
                plan -> !lastMayStand || !ofLast.noDearerThan(plain.apply(plan).plus(threshold));
        if (!beatsLast.test(fresh.best())) {
            return fresh.with(last);
        }
        return fresh.with(Stream.of(reference, reference.withPrice(LOWER_PRICE * reference.price()))
                .flatMap(prices -> Stream.of(near(prices, last), tidy(prices, fresh.best()))
                        .filter(movesPay.and(beatsLast))
                        .min(Comparator.comparing(Solution::score))
                        .stream())
                .findFirst()
                .orElse(fresh.best()));
    }

    /** The best plan that it can find from this one, when each departure from the reference has its price. */
    private Solution near(ReferencePlan reference, Solution plan) {
        Solution kept = priced(reference, plan);
        Solution reordered = sized(reference, sizing -> sizing.solveFrom(plan.schedule(), plan.bought()));
        Solution start = Double.isFinite(kept.score().cost()) ? kept.orBetter(reordered) : reordered;
        return start.orBetter(pooling(start.schedule())
                .map(pooling -> dealt(pooling, over(pooling).replan(pooling, reference, start), reference))
                .orElseGet(() -> replan(reference, start))
                .best());
    }

    private Solution priced(ReferencePlan reference, Solution plan) {
        return Solution.of(problem, reference, plan.schedule(), plan.bought());
    }

    /** Searches these pools from a plan of the real materials. */
    private SearchResult replan(Pooling pooling, ReferencePlan real, Solution start) {
        ReferencePlan reference = pooling.pool(real);
        Solution pooled = sized(reference, sizing -> sizing.solveFrom(start.schedule(), pooling.pool(start.bought())));
        return replan(reference, pooled);
    }

    private SearchResult replan(ReferencePlan reference, Solution start) {
        return evolve(space(reference), inOrderSteps(reference, start), effort, 0);
    }

    /** Like sizes as one material. A small problem is searched as it is, which loses nothing. */
    private Optional<Pooling> pooling(Schedule schedule) {
        return usual(problem).small() ? Optional.empty() : Pooling.of(problem, schedule, 0);
    }

    /** The result for the real materials, of a search of their pools. */
    private SearchResult dealt(Pooling pooling, SearchResult rough, ReferencePlan reference) {
        Solution best = filled(pooling, rough.best(), reference);
        Solution unmoved = rough.best().equals(rough.unmoved()) ? best : filled(pooling, rough.unmoved(), reference);
        // Where changes have a price, the sizes' lines have more of them than their pool's trucks, so they are always
        // behind.
        boolean behind = reference.price() == 0 && behind(best, rough.best());
        if (settings.method() == Method.BEST && (behind || !best.score().ok())) {
            best = withRoomForSizes(best, rough.best(), reference);
            unmoved = best.score().delay() == 0 ? best.orBetter(unmoved) : unmoved;
        }
        return new SearchResult(best.orBetter(unmoved), unmoved, rough.generations());
    }

    /** The sizes' own stocks, steps or limits are in the way of the pooled plan, so the search goes on with the real ones. */
    private Solution withRoomForSizes(Solution filled, Solution rough, ReferencePlan reference) {
        SearchSpace space = space(reference);
        Solution best = finished(space, descend(space, filled.orBetter(byRule(filled.schedule(), reference)), effort));
        for (int attempt = 1;
                attempt <= CAUTIOUS_ATTEMPTS
                        && movable.length > 0
                        && rough.score().supplied()
                        && !best.score().supplied();
                attempt++) {
            Pooling cautious = Pooling.of(problem, best.schedule(), attempt).orElseThrow();
            Search search = over(cautious);
            SearchSpace pooled = search.space(cautious.pool(reference));
            Schedule schedule = best.schedule();
            Solution start = search.sized(pooled.reference(), sizing -> sizing.solve(schedule));
            Solution found = search.evolve(pooled, start, effort.aside(CAUTIOUS_SHARE), WARM)
                    .best();
            best = best.orBetter(finished(space, descend(space, filled(cautious, found, reference), effort)));
        }
        return best;
    }

    private Search over(Pooling pooling) {
        return new Search(pooling.problem(), settings, effort, bound, tuning, meter);
    }

    /** Lacks are counted in each material's own days of use, so only their kinds compare. */
    private static boolean behind(Solution real, Solution pooled) {
        Score own = real.score();
        Score rough = pooled.score();
        return !own.valid()
                || (own.shortage() > 0 && rough.shortage() == 0)
                || (own.shortfall() > 0 && rough.shortfall() == 0)
                || Score.compare(own.objective(), rough.objective()) > 0;
    }

    /** The method's own orders of the real materials, for a pooled plan. */
    private Solution filled(Pooling pooling, Solution pooled, ReferencePlan reference) {
        if (settings.method() == Method.PUBLISHED) {
            return byRule(pooled.schedule(), reference);
        }
        Solution dealt = pooling.deal(pooled, reference);
        return behind(dealt, pooled)
                ? sized(reference, sizing -> sizing.solveFrom(dealt.schedule(), dealt.bought()))
                : dealt;
    }

    private Solution byRule(Schedule schedule, ReferencePlan reference) {
        meter.spendOnOnePlan(OrderingRule.work(problem));
        return OrderingRule.apply(problem, reference, schedule);
    }

    /** Counts the work of some lot sizing. */
    private Solution sized(ReferencePlan reference, Function<LotSizing, Solution> job) {
        effort.monitor().stopIfCancelled();
        LotSizing sizing = new LotSizing(problem, reference);
        Solution solution = job.apply(sizing);
        meter.spendOnOnePlan(sizing.work());
        return solution;
    }

    /** The steps of work so far. */
    public long work() {
        return meter.spent();
    }

    /** Whether it has done all the work that one search may, and would now only solve orders. */
    private boolean exhausted() {
        return meter.plansLeft() == 0;
    }

    private SearchResult byMaterials() {
        ReferencePlan none = ReferencePlan.none(problem);
        Solution unmoved = unmovedByMaterials();
        if (settings.method() == Method.PUBLISHED) {
            return new Evolution<>(new PublishedMethod(problem, none, unmoved), settings, effort, meter).run(unmoved);
        }
        SearchResult ordered = SearchResult.at(unmoved, unmoved);
        if (problem.materials() > 1 && !unmoved.score().meets(bound)) {
            Effort share = movable.length > 0
                    ? effort.aside(tuning.orderingShare())
                    : effort.timeLimit().isPresent() ? effort : effort.times(tuning.orderingShare());
            ordered = evolve(SearchSpace.of(problem, none, tuning, new int[0]), unmoved, share, 0);
        }
        Solution best = ordered.best();
        return movable.length == 0 || best.score().meets(bound)
                ? new SearchResult(best, best, ordered.generations())
                : evolve(space(none), best, effort, 0);
    }

    /** The early schedule with the method's own ordering, and no search. */
    public Solution unmoved() {
        ReferencePlan none = ReferencePlan.none(problem);
        return pooling(none.schedule())
                .map(pooling -> filled(pooling, over(pooling).unmovedByMaterials(), none))
                .orElseGet(this::unmovedByMaterials);
    }

    private Solution unmovedByMaterials() {
        ReferencePlan none = ReferencePlan.none(problem);
        Schedule early = problem.network().earlySchedule();
        Solution byRule = byRule(early, none);
        return settings.method() == Method.PUBLISHED
                ? byRule
                : inOrderSteps(none, sized(none, sizing -> sizing.solve(early)).orBetter(byRule));
    }

    /** The plan with every departure from the reference that does not pay taken back, and its orders solved again. */
    private Solution tidy(ReferencePlan reference, Solution solution) {
        SearchSpace space = space(reference);
        return finished(space, descend(space, priced(reference, solution), effort));
    }

    /** The share of the usual effort for one of many side searches: a tenth, or more where that is very little. */
    public static double sideShare(Problem problem) {
        return Math.min(1, Math.max(0.1, LEAST_SIDE_WORK / usual(problem).steps()));
    }

    /** Whether even the shortest search takes many seconds. */
    public static boolean slow(Problem problem) {
        return usual(problem).huge();
    }

    private static Workload usual(Problem problem) {
        return Workload.of(problem, Tuning.USUAL, SearchSpace.movable(problem).length);
    }

    private SearchSpace space(ReferencePlan reference) {
        return SearchSpace.of(problem, reference, tuning, movable);
    }

    /** {@code stage} is how far the start has been cooled already, from 0 to 1. */
    private SearchResult evolve(SearchSpace space, Solution start, Effort allowed, double stage) {
        double generations = settings.generations()
                * (allowed.timeLimit().isPresent()
                        ? 1
                        : Workload.of(space, start).affordable(allowed.share()));
        if (exhausted()
                || (generations < 1
                        && space.movable().length == 0
                        && start.score().supplied())) {
            return SearchResult.at(start, start);
        }
        Settings affordable = settings.withGenerations((int) Math.ceil(generations));
        SearchResult found =
                new Evolution<>(new MemeticMethod(space, start, bound, stage), affordable, allowed, meter).run(start);
        // What was bred may rank below the start only for the price of delays that can still be taken back.
        Solution bred = descend(space, found.best(), allowed);
        boolean behind = !exhausted() && start.score().compareTo(found.best().score()) <= 0;
        Solution best = behind ? descend(space, start, allowed) : start;
        // The start's schedule has had its orders in single steps, and they are not solved again for nothing.
        boolean known = bred.score().compareTo(start.score()) >= 0
                && bred.schedule().slots().equals(start.schedule().slots());
        return found.with(known ? best : best.orBetter(finished(space, bred)));
    }

    /** Takes back the moves that did not pay, and tries others. */
    private Solution descend(SearchSpace space, Solution solution, Effort allowed) {
        double work = Math.max(
                        LEAST_DESCENT,
                        tuning.descentShare() * Workload.of(space, solution).steps())
                * Math.max(0.25, allowed.share());
        return space.movable().length == 0 ? solution : Descent.apply(space, solution, work, allowed.monitor(), meter);
    }

    /** With its orders in single steps, and then without the moves that those do not need. */
    private Solution finished(SearchSpace space, Solution solution) {
        Solution ordered = inOrderSteps(space.reference(), solution);
        return space.movable().length == 0 ? ordered : Descent.apply(space, ordered, 0, effort.monitor(), meter);
    }

    /** Solves every stored material's orders again in single steps, after rationing them if the plan lacks any. */
    private Solution inOrderSteps(ReferencePlan reference, Solution solution) {
        Solution best = solution.score().supplied() || problem.materials() == 1
                ? solution
                : solution.orBetter(sized(reference, sizing -> sizing.ration(solution.schedule())));
        return best.orBetter(sized(reference, sizing -> sizing.refine(best.schedule(), best.bought())));
    }
}
