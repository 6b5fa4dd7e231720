package dev.laydown.supply;

import dev.laydown.schedule.Schedule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Dynamic lot sizing: the best orders for a given schedule. For one material they are optimal. Several load groups take turns, each solved against the others' stock and loads. One instance serves one thread.
 */
public final class LotSizing {
    private static final int MOST_ROUNDS = 4;

    /** Past this much work, no round is repeated in the hope of a gain. */
    private static final double MOST_WORK = 6e8;

    private final Problem problem;
    private final ReferencePlan reference;
    private final StockPath stock;

    /** The stored groups. Those that are not stored claim the gate before any of them. */
    private final List<LoadGroup> turns;

    /** The groups that have been solved since any other last changed. Solving them again would gain nothing. */
    private final BitSet settled = new BitSet();

    private long work;

    public LotSizing(Problem problem, ReferencePlan reference) {
        this.problem = problem;
        this.reference = reference;
        stock = new StockPath(problem, reference);
        turns = problem.groups().stream().filter(LoadGroup::stored).toList();
    }

    /** Orders on the search grid with no hint: each material leaves the later ones room for their safety stock. */
    public Solution solve(Schedule schedule) {
        long[][] used = problem.use(schedule);
        long[][] bought = problem.nothing();
        for (int m = 0; m < bought.length; m++) {
            for (int day = problem.firstDay(); day <= problem.horizon(); day++) {
                bought[m][day] = Math.max(
                        day == 0 ? 0 : bought[m][day - 1], problem.model(m).neededForSafety(day, used[m]));
            }
        }
        takeTurns(turns, StockPath.Mode.SEARCH_GRID, used, bought, problem.nothing());
        return iterateUntilStable(
                Solution.of(problem, reference, schedule, used, bought), used, StockPath.Mode.SEARCH_GRID);
    }

    /**
     * Orders for a site that cannot have everything. Materials take the yard and the gate in turn, first for the next day's
     * work and then for safety stock, and none holds more than it must. The first to choose is the one whose work takes
     * least space; as the gate may be the scarcer, the opposite order is tried too.
     */
    public Solution ration(Schedule schedule) {
        List<LoadGroup> order = turns.stream()
                .sorted(Comparator.comparingDouble(group -> group.materials()
                        .mapToObj(problem::model)
                        .mapToDouble(model -> model.space(1) / Math.max(Double.MIN_NORMAL, model.weight()))
                        .average()
                        .orElseThrow()))
                .collect(Collectors.toCollection(ArrayList::new));
        Solution best = ration(schedule, order);
        Collections.reverse(order);
        return problem.deliverySlots().gateIsShared() ? best.orBetter(ration(schedule, order)) : best;
    }

    private Solution ration(Schedule schedule, List<LoadGroup> order) {
        long[][] used = problem.use(schedule);
        long[][] bought = problem.nothing();
        for (StockPath.Mode mode : List.of(StockPath.Mode.LEAST_FOR_WORK, StockPath.Mode.LEAST_FOR_SAFETY)) {
            takeTurns(order, mode, used, bought, bought);
        }
        return iterateUntilStable(
                Solution.of(problem, reference, schedule, used, bought), used, StockPath.Mode.SEARCH_GRID);
    }

    /** One round on the search grid, from deliveries of stored materials that need not be valid. */
    public Solution solveFrom(Schedule schedule, long[][] hint) {
        return round(schedule, problem.use(schedule), hint, StockPath.Mode.SEARCH_GRID);
    }

    /** The same, but a hint for shared trucks stands if it is OK, as the search that gave it was as wide as this one. */
    public Solution solveUnlessOk(Schedule schedule, long[][] hint) {
        if (problem.sharesTrucks()) {
            long[][] used = problem.use(schedule);
            long[][] bought = Solution.copy(hint);
            SameDayOrders.claimGate(problem, used, bought);
            Solution hinted = Solution.of(problem, reference, schedule, used, bought);
            work += problem.size();
            if (hinted.score().ok() && Double.isFinite(hinted.score().cost())) {
                return hinted;
            }
        }
        return solveFrom(schedule, hint);
    }

    /** Rounds in single order steps, until they gain nothing. */
    public Solution refine(Schedule schedule, long[][] hint) {
        long[][] used = problem.use(schedule);
        return iterateUntilStable(
                round(schedule, used, hint, StockPath.Mode.ORDER_STEPS), used, StockPath.Mode.ORDER_STEPS);
    }

    /** One round in single order steps, of the materials that share no trucks. */
    Solution refineOwnTrucks(Schedule schedule, long[][] hint) {
        long[][] used = problem.use(schedule);
        long[][] bought = Solution.copy(hint);
        takeTurns(
                turns.stream().filter(group -> !group.shared()).toList(),
                StockPath.Mode.ORDER_STEPS,
                used,
                bought,
                bought);
        return Solution.of(problem, reference, schedule, used, bought);
    }

    private Solution iterateUntilStable(Solution first, long[][] used, StockPath.Mode mode) {
        Solution best = first;
        for (int round = 1;
                round < MOST_ROUNDS && settled.cardinality() < turns.size() && work() < MOST_WORK;
                round++) {
            long[][] bought = Solution.copy(best.bought());
            takeFurtherTurns(turns, mode, used, bought, bought);
            Solution next = Solution.of(problem, reference, best.schedule(), used, bought);
            if (next.score().compareTo(best.score()) >= 0) {
                break;
            }
            best = next;
        }
        return best;
    }

    private Solution round(Schedule schedule, long[][] used, long[][] hint, StockPath.Mode mode) {
        long[][] bought = Solution.copy(hint);
        takeTurns(turns, mode, used, bought, bought);
        return Solution.of(problem, reference, schedule, used, bought);
    }

    /** Solves each group in place. {@code atGate} holds the deliveries that count at the gate, and takes each solved group's. */
    private void takeTurns(
            List<LoadGroup> order, StockPath.Mode mode, long[][] used, long[][] bought, long[][] atGate) {
        settled.clear();
        takeFurtherTurns(order, mode, used, bought, atGate);
        // Deliveries that were chosen for the least stock have yet to be chosen for their cost.
        if (!mode.priced()) {
            settled.clear();
        }
    }

    private void takeFurtherTurns(
            List<LoadGroup> order, StockPath.Mode mode, long[][] used, long[][] bought, long[][] atGate) {
        SameDayOrders.claimGate(problem, used, bought);
        Arrays.setAll(atGate, m -> problem.model(m).stored() ? atGate[m] : bought[m]);
        Occupancy others =
                new Occupancy(problem, used, bought, atGate, !mode.priced(), problem.firstDay(), problem.horizon());
        for (LoadGroup group : order) {
            if (!settled.get(group.index())) {
                long[][] was =
                        group.materials().mapToObj(m -> bought[m].clone()).toArray(long[][]::new);
                solve(group, mode, used, bought, others);
                others.putBack(group);
                if (IntStream.range(0, was.length).anyMatch(k -> !Arrays.equals(was[k], bought[group.material(k)]))) {
                    settled.clear();
                }
                settled.set(group.index());
            }
        }
        work += others.work() + 2 * problem.size();
    }

    private void solve(LoadGroup group, StockPath.Mode mode, long[][] used, long[][] bought, Occupancy others) {
        int from = problem.firstDay();
        int to = problem.horizon();
        if (group.shared()) {
            if (!solveShared(group, mode, used, bought, others, from, to, false)) {
                group.materials().forEach(m -> Arrays.fill(bought[m], 0));
            }
        } else {
            StockPath.Span span = stock.span(group.material(0), mode, used, bought, others, from, to);
            if ((mode == StockPath.Mode.LEAST_FOR_WORK || !span.solve(true)) && !span.solve(false)) {
                throw new IllegalStateException("The greedy path is always in the corridor");
            }
        }
    }

    private boolean solveShared(
            LoadGroup group,
            StockPath.Mode mode,
            long[][] used,
            long[][] bought,
            Occupancy others,
            int from,
            int to,
            boolean safe) {
        GroupTerms.Aim aim = switch (mode) {
            case SEARCH_GRID, ORDER_STEPS -> GroupTerms.Aim.COST;
            case LEAST_FOR_WORK -> GroupTerms.Aim.LEAST_FOR_WORK;
            case LEAST_FOR_SAFETY -> GroupTerms.Aim.LEAST_FOR_SAFETY;
        };
        int[] loads = others.lift(group);
        GroupTerms terms = new GroupTerms() {
            @Override
            public Aim aim() {
                return aim;
            }

            @Override
            public int loads(int day) {
                return loads[day];
            }

            @Override
            public double space(int yard, int day) {
                return others.free(yard, day);
            }
        };
        GroupPath path = new GroupPath(
                problem, reference, group, terms, used, bought, from, to, mode == StockPath.Mode.ORDER_STEPS);
        boolean found = path.solve(safe);
        work += path.work();
        return found;
    }

    /**
     * Re-solves one stored group's orders on the search grid between two days, in place. Later deliveries stay as they are.
     *
     * @param safe whether only orders that hold the safety stock will do
     * @return false, with nothing changed, when there are none
     */
    public boolean resolve(LoadGroup group, long[][] used, long[][] bought, int from, int to, boolean safe) {
        Occupancy others = new Occupancy(problem, used, bought, bought, false, from, to);
        if (group.shared()) {
            return solveShared(group, StockPath.Mode.SEARCH_GRID, used, bought, others, from, to, safe);
        }

        return stock.span(group.material(0), StockPath.Mode.SEARCH_GRID, used, bought, others, from, to)
                .solve(safe);
    }

    /** Whether every table so far held all its states, so that a lone material's orders are proven the best. */
    boolean exhaustive() {
        return stock.exhaustive();
    }

    public long work() {
        return stock.work() + work;
    }
}
