package dev.laydown.weekly;

import dev.laydown.model.Moves;
import dev.laydown.model.Site;
import dev.laydown.schedule.Network;
import dev.laydown.search.Effort;
import dev.laydown.search.Method;
import dev.laydown.search.Search;
import dev.laydown.search.SearchResult;
import dev.laydown.search.Settings;
import dev.laydown.supply.LotSizing;
import dev.laydown.supply.Problem;
import dev.laydown.supply.ReferencePlan;
import dev.laydown.supply.Score;
import dev.laydown.supply.Solution;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Finds, among the plans that are nearly as good as the best, the one that departs least from the last plan. */
final class NearestPlan {
    /** What one change is priced at, in trucks: dearest first, until a plan is good enough. */
    private static final double[] REORDERING_PRICES = {1, 0.25, 0.06, 0.01};

    private static final double[] SEARCH_PRICES = {0.15, 0.05, 0.015};
    private static final double SEARCH_SHARE = 0.25;

    private final Problem problem;
    private final CarriedPlan carried;
    private final SearchResult fresh;
    private final TimeFence fence;

    /** The carried plan, less what is no longer needed. */
    private final Solution kept;

    /** Each is scored with no price on changes. */
    private final List<Solution> candidates = new ArrayList<>();

    /** {@code fresh} is what the search finds with no regard to the last plan. */
    NearestPlan(Problem problem, CarriedPlan carried, SearchResult fresh) {
        this.problem = problem;
        this.carried = carried;
        this.fresh = fresh;
        fence = new TimeFence(problem.site(), carried.solution());
        kept = Trimming.apply(problem, carried.reference(), carried.solution());
        candidates.addAll(List.of(kept, fresh.best(), fresh.unmoved()));
    }

    Solution find(Settings settings, Effort effort, double bound) {
        if (suffices(kept)) {
            return kept;
        }
        Site site = fence.fenced();
        Problem fenced = new Problem(site, new Network(site));
        if (settings.method() == Method.PUBLISHED) {
            if (fence.crossedBy(fresh.best())) {
                add(
                        fenced,
                        new Search(fenced, settings, effort.aside(1), bound)
                                .afresh()
                                .best());
            }
            return nearest();
        }
        Effort share = effort.aside(SEARCH_SHARE);
        add(problem, new LotSizing(problem, carried.reference()).solve(carried.schedule()));
        searchOutwards(fenced, new Search(fenced, settings, share, bound));
        if (candidates.stream().noneMatch(plan -> !plan.equals(fresh.best()) && suffices(plan))) {
            searchBack(new Search(problem, settings, share, bound));
        }
        return nearest();
    }

    boolean isKept(Solution plan) {
        return plan.equals(kept);
    }

    /** From the last plan and inside the time fence, with changes ever cheaper, each search going on from the one before. */
    private void searchOutwards(Problem fenced, Search search) {
        Solution last = Restatement.solution(problem, carried.solution(), fenced);
        ReferencePlan reference =
                new ReferencePlan(last.schedule(), carried.reference().deliveries(), problem.firstDay(), 0);
        for (double price : REORDERING_PRICES) {
            add(fenced, search.tidy(reference.withPrice(price * search.truckCost()), last));
            if (search.exhausted()) {
                return;
            }
        }
        for (double price : SEARCH_PRICES) {
            ReferencePlan priced = reference.withPrice(price * search.truckCost());
            last = search.near(priced, search.tidy(priced, last));
            if (suffices(add(fenced, last)) || search.exhausted()) {
                return;
            }
        }
    }

    /** From the fresh plan, with changes ever dearer, for as long as it stays good enough. */
    private void searchBack(Search search) {
        Solution last = fresh.best();
        for (int k = SEARCH_PRICES.length - 1; k >= 0 && !search.exhausted() && goodEnough(last, fresh.best()); k--) {
            ReferencePlan priced = carried.reference().withPrice(SEARCH_PRICES[k] * search.truckCost());
            last = search.tidy(priced, last);
            add(problem, last);
            last = add(problem, search.near(priced, last));
        }
    }

    private Solution add(Problem within, Solution solution) {
        Solution restated =
                Trimming.apply(problem, carried.reference(), Restatement.solution(within, solution, problem));
        candidates.add(restated);
        return restated;
    }

    /** Whether the search for a nearer plan can stop at this one. */
    private boolean suffices(Solution plan) {
        return goodEnough(plan, fresh.best()) && repaysItsMoves(plan) && !fence.crossedBy(plan);
    }

    /** A rush order is the last resort, for when the work or its safety stock would otherwise go short. */
    private Solution nearest() {
        List<Solution> allowed = candidates.stream()
                .filter(plan -> plan.score().valid() && repaysItsMoves(plan))
                .toList();
        Score supply = best(allowed).score();
        List<Solution> calm = allowed.stream()
                .filter(plan -> !fence.crossedBy(plan)
                        && Score.compare(plan.score().shortage(), supply.shortage()) <= 0
                        && Score.compare(plan.score().shortfall(), supply.shortfall()) <= 0)
                .toList();
        List<Solution> eligible = calm.isEmpty() ? allowed : calm;
        Solution best = best(eligible);
        return eligible.stream()
                .filter(plan -> goodEnough(plan, best))
                .min(Comparator.comparingDouble(this::distance))
                .orElseThrow();
    }

    private static Solution best(List<Solution> plans) {
        return plans.stream().reduce(Solution::orBetter).orElseThrow();
    }

    /** Careful moves must leave a plan no worse than one without any. */
    boolean repaysItsMoves(Solution plan) {
        return problem.site().moving().moves() != Moves.CAREFUL
                || (plan.equals(kept) && plan.score().delay() == 0)
                || noWorse(plan.score(), fresh.unmoved().score(), 0);
    }

    private boolean goodEnough(Solution plan, Solution best) {
        return noWorse(
                plan.score(),
                best.score(),
                problem.site().rules().changeThreshold().doubleValue()
                        * plan.score().cost());
    }

    private static boolean noWorse(Score score, Score other, double allowance) {
        int supplied = score.compareSupply(other);
        return supplied < 0
                || (supplied == 0
                        && (Score.compare(score.objective(), other.objective()) <= 0
                                || score.objective() - other.objective() < allowance));
    }

    /** The changes from the last plan, the nearer ones counting for more. */
    private double distance(Solution plan) {
        return Solution.of(problem, carried.reference().withPrice(1), plan.schedule(), plan.bought())
                        .score()
                        .objective()
                - plan.score().objective();
    }
}
