package dev.laydown.report.advice;

import dev.laydown.model.Site;
import dev.laydown.schedule.Network;
import dev.laydown.search.Choices;
import dev.laydown.search.Effort;
import dev.laydown.search.Generation;
import dev.laydown.search.Method;
import dev.laydown.search.Search;
import dev.laydown.search.Settings;
import dev.laydown.supply.LowerBound;
import dev.laydown.supply.Problem;
import dev.laydown.supply.Solution;
import java.util.List;
import java.util.Optional;

/** Short side searches: of a changed site, for the least change that mends it, and by the published GA, for comparison. */
final class SideSearch {
    private static final int PUBLISHED_POPULATION = 8;
    private static final int PUBLISHED_GENERATIONS = 20;
    private static final int FEWEST_GENERATIONS = 3;
    /** The activities and material-days that a published run may go through, over all its individuals. */
    private static final int PUBLISHED_WORK = 400_000;

    /** The steps of work after which no more questions are answered. */
    private static final double MOST_WORK = 4e9;

    /** Stating a site, bounding it and verifying a plan take about so many passes through it, and so many steps more. */
    private static final int PASSES_TO_ASK = 20;

    private static final long STEPS_TO_ASK = 10_000_000;

    private final Problem problem;
    private final long seed;
    private final Effort effort;
    private long work;

    SideSearch(Problem problem, long seed, Effort effort) {
        this.problem = problem;
        this.seed = seed;
        this.effort = effort.aside(Search.sideShare(problem));
    }

    /** The share of the usual effort for a scenario that nobody asked for by name. */
    double share() {
        return Search.sideShare(problem);
    }

    /** Whether the project is so large that few questions should be asked. */
    boolean slow() {
        return Search.slow(problem);
    }

    /** Whether it has done all the work that it may, and so finds no more plans. */
    private boolean exhausted() {
        return work > MOST_WORK;
    }

    /** The first OK plan that it finds. */
    Optional<VerifiedPlan> anyOk(Site site) {
        return state(site)
                .filter(changed -> !LowerBound.of(changed).impossible())
                .flatMap(changed -> Optional.of(search(changed))
                        .filter(found -> found.score().ok())
                        .map(found -> VerifiedPlan.of(changed, found)))
                .filter(VerifiedPlan::ok);
    }

    private Optional<Problem> state(Site site) {
        if (exhausted()) {
            return Optional.empty();
        }
        work += STEPS_TO_ASK + PASSES_TO_ASK * problem.size();
        return Optional.of(new Problem(site, new Network(site)));
    }

    private Solution search(Problem changed) {
        Search search =
                new Search(changed, Choices.of(Method.BEST, seed).withDefaults(), effort, Double.POSITIVE_INFINITY);
        Solution best = search.afresh().best();
        work += search.work();
        return best;
    }

    /** A small run of the published GA on the site as it is. A large site gets fewer generations. */
    List<Generation> publishedRun() {
        long size = problem.network().size()
                + (long) problem.site().materials().size() * problem.network().finish();
        int generations = (int) Math.max(
                FEWEST_GENERATIONS,
                Math.min(PUBLISHED_GENERATIONS, PUBLISHED_WORK / (PUBLISHED_POPULATION * Math.max(1, size))));
        Settings usual = Choices.of(Method.PUBLISHED, seed).withDefaults();
        Settings small = new Settings(
                Method.PUBLISHED,
                PUBLISHED_POPULATION,
                generations,
                usual.crossoverRate(),
                usual.crossoverPoints(),
                usual.mutationRate(),
                usual.elite(),
                seed);
        Effort untimed = new Effort(1, 1, Optional.empty(), effort.clock(), effort.monitor());
        return new Search(problem, small, untimed, 0).afresh().generations();
    }
}
