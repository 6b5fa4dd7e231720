package dev.laydown.search;

import dev.laydown.schedule.Schedule;
import dev.laydown.supply.LotSizing;
import dev.laydown.supply.OrderingRule;
import dev.laydown.supply.Pooling;
import dev.laydown.supply.Problem;
import dev.laydown.supply.ReferencePlan;
import dev.laydown.supply.Score;
import dev.laydown.supply.Solution;
import java.util.function.Function;

/** Runs either method on one problem. */
public final class Search {
    private static final double LEAST_DESCENT = 3e6;
    private static final double LEAST_SIDE_WORK = 1e8;

    /** The share of the generations that a search of the orders alone takes. */
    private static final double ORDERING_GENERATIONS = 0.2;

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
        return Pooling.of(problem, problem.network().earlySchedule(), 0)
                .map(this::byPools)
                .orElseGet(this::byMaterials);
    }

    /** Searches with like sizes as one material, and then fills the trucks. */
    private SearchResult byPools(Pooling pooling) {
        SearchResult rough = over(pooling).byMaterials();
        Solution best = filled(pooling, rough.best());
        Solution unmoved = rough.best().equals(rough.unmoved()) ? best : filled(pooling, rough.unmoved());
        if (settings.method() == Method.BEST
                && (behind(best, rough.best()) || !best.score().ok())) {
            best = mended(best, rough.best());
            unmoved = best.score().delay() == 0 ? best.orBetter(unmoved) : unmoved;
        }
        return new SearchResult(best.orBetter(unmoved), unmoved, rough.generations());
    }

    /** The sizes' own stocks, steps or limits are in the way of the pooled plan, so the search goes on with the real ones. */
    private Solution mended(Solution filled, Solution rough) {
        SearchSpace space = space(ReferencePlan.none(problem));
        Solution best = descend(space, filled.orBetter(byRule(filled.schedule())), effort);
        if (Workload.of(space).small()) {
            return best.score().meets(bound)
                    ? best
                    : best.orBetter(byMaterials().best());
        }
        for (int attempt = 1;
                attempt <= CAUTIOUS_ATTEMPTS
                        && movable.length > 0
                        && rough.score().supplied()
                        && !best.score().supplied();
                attempt++) {
            Pooling cautious = Pooling.of(problem, best.schedule(), attempt).orElseThrow();
            Search search = over(cautious);
            SearchSpace pooled = search.space(ReferencePlan.none(cautious.problem()));
            Schedule schedule = best.schedule();
            Solution start = search.sized(pooled.reference(), sizing -> sizing.solve(schedule));
            Solution found = search.evolve(pooled, start, settings, effort.aside(CAUTIOUS_SHARE), WARM)
                    .best();
            best = best.orBetter(descend(space, filled(cautious, found), effort));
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
    private Solution filled(Pooling pooling, Solution pooled) {
        ReferencePlan none = ReferencePlan.none(problem);
        if (settings.method() == Method.PUBLISHED) {
            return byRule(pooled.schedule());
        }
        Solution dealt = pooling.deal(pooled);
        return behind(dealt, pooled)
                ? sized(none, sizing -> sizing.solveFrom(dealt.schedule(), dealt.bought()))
                : dealt;
    }

    private Solution byRule(Schedule schedule) {
        meter.spendOnOnePlan(OrderingRule.work(problem));
        return OrderingRule.apply(problem, ReferencePlan.none(problem), schedule);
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
    public boolean exhausted() {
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
            // Each child costs a round of lot sizing, however little else it does.
            Settings few = settings.withGenerations((int) Math.ceil(settings.generations() * ORDERING_GENERATIONS));
            ordered = evolve(SearchSpace.of(problem, none, tuning, new int[0]), unmoved, few, share, 0);
        }
        Solution best = ordered.best();
        return movable.length == 0 || best.score().meets(bound)
                ? new SearchResult(best, best, ordered.generations())
                : evolve(space(none), best, settings, effort, 0);
    }

    /** The early schedule with the method's own ordering, and no search. */
    public Solution unmoved() {
        return Pooling.of(problem, problem.network().earlySchedule(), 0)
                .map(pooling -> filled(pooling, over(pooling).unmovedByMaterials()))
                .orElseGet(this::unmovedByMaterials);
    }

    private Solution unmovedByMaterials() {
        ReferencePlan none = ReferencePlan.none(problem);
        Schedule early = problem.network().earlySchedule();
        Solution byRule = byRule(early);
        return settings.method() == Method.PUBLISHED
                ? byRule
                : refined(none, sized(none, sizing -> sizing.solve(early)).orBetter(byRule));
    }

    /**
     * The best plan that it can find from the last one, when each departure from that has its price.
     *
     * @param last the last plan's work and orders as far as they can stay. It need not be valid
     */
    public SearchResult from(ReferencePlan reference, Solution last) {
        Solution start = sized(reference, sizing -> sizing.solveFrom(last.schedule(), last.bought()))
                .orBetter(last);
        Solution unmoved = last.score().delay() == 0
                ? start
                : sized(reference, sizing -> sizing.solveFrom(problem.network().earlySchedule(), last.bought()));
        SearchResult found = evolve(
                space(reference),
                descend(space(reference), start.orBetter(unmoved), effort),
                settings,
                effort.times(0.25),
                0);
        return new SearchResult(
                found.best(), found.best().score().delay() == 0 ? found.best() : unmoved, found.generations());
    }

    /** The best plan that it can find near {@code start}, when each departure from the reference has its price. */
    public Solution near(ReferencePlan reference, Solution start) {
        return evolve(space(reference), start, settings, effort, 0).best();
    }

    /** The plan with its orders re-solved, and every departure from the reference that does not pay taken back. */
    public Solution tidy(ReferencePlan reference, Solution solution) {
        Solution priced = Solution.of(problem, reference, solution.schedule(), solution.bought());
        return descend(space(reference), refined(reference, priced), effort);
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

    /** The cost of a typical full truck. */
    public double truckCost() {
        return new PenaltyScales(problem).truck;
    }

    private SearchSpace space(ReferencePlan reference) {
        return SearchSpace.of(problem, reference, tuning, movable);
    }

    /** {@code stage} is how far the start has been cooled already, from 0 to 1. */
    private SearchResult evolve(SearchSpace space, Solution start, Settings wanted, Effort allowed, double stage) {
        if (exhausted()) {
            return SearchResult.at(start, start);
        }
        Settings affordable =
                allowed.timeLimit().isPresent() ? wanted : Workload.of(space).affordable(wanted, allowed.share());
        SearchResult found =
                new Evolution<>(new MemeticMethod(space, start, bound, stage), affordable, allowed, meter).run(start);
        // What was bred may rank below the start only for the price of delays that can still be taken back.
        Solution best = descend(space, found.best(), allowed);
        boolean behind = start.score().compareTo(found.best().score()) <= 0;
        return found.with(behind ? (exhausted() ? start : descend(space, start, allowed)).orBetter(best) : best);
    }

    private Solution descend(SearchSpace space, Solution solution, Effort allowed) {
        if (space.movable().length == 0) {
            return refined(space.reference(), solution);
        }
        double work = Math.max(
                        LEAST_DESCENT,
                        tuning.descentShare() * Workload.of(space).steps())
                * Math.max(0.25, allowed.share());
        Solution ordered = refined(space.reference(), Descent.apply(space, solution, work, allowed.monitor(), meter));
        return Descent.apply(space, ordered, 0, allowed.monitor(), meter);
    }

    private Solution refined(ReferencePlan reference, Solution solution) {
        Solution best = solution.score().supplied() || problem.materials() == 1
                ? solution
                : solution.orBetter(sized(reference, sizing -> sizing.ration(solution.schedule())));
        return best.orBetter(sized(reference, sizing -> sizing.refine(best.schedule(), best.bought())));
    }
}
