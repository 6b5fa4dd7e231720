package dev.laydown.search;

import dev.laydown.schedule.Schedule;
import dev.laydown.schedule.ScheduleMove;
import dev.laydown.supply.Demand;
import dev.laydown.supply.LoadGroup;
import dev.laydown.supply.LotSizing;
import dev.laydown.supply.MaterialModel;
import dev.laydown.supply.Problem;
import dev.laydown.supply.SameDayOrders;
import dev.laydown.supply.ScheduleCost;
import dev.laydown.supply.Score;
import dev.laydown.supply.ScoreSum;
import dev.laydown.supply.ShelfLife;
import dev.laydown.supply.Solution;
import dev.laydown.supply.UseChange;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * A plan that takes a move only if it then ranks better. Here the order of preference judges, and no penalty. Only the
 * days and materials that the move touches are scored.
 */
final class Trial {
    /** A margin that leaves the orders of stored materials as they are. */
    static final int KEEP_ORDERS = -1;

    private static final int REACH = 200;

    final ScheduleMove move;

    private final SearchSpace space;
    private final Problem problem;
    private final long[][] used;
    private final long[][] bought;
    private final UseChange change;
    private final ScheduleCost scheduleCost;
    private final LotSizing exact;

    /** The groups whose use the open move changes. */
    private final Set<LoadGroup> touched = new LinkedHashSet<>();

    /** The groups that are not stored. They share the gate, so all are ordered again when one is. */
    private final List<LoadGroup> poured;

    private long work;

    Trial(SearchSpace space, Solution solution) {
        this.space = space;
        problem = space.problem();
        Schedule schedule = solution.schedule().copy();
        move = new ScheduleMove(problem.network(), schedule, REACH);
        used = problem.use(schedule);
        bought = Solution.copy(solution.bought());
        change = new UseChange(problem);
        scheduleCost = new ScheduleCost(problem, space.reference(), schedule);
        exact = new LotSizing(problem, space.reference());
        poured = problem.groups().stream().filter(group -> !group.stored()).toList();
    }

    Solution solution() {
        return Solution.of(problem, space.reference(), move.after(), bought);
    }

    long work() {
        return work + exact.work() + move.work() + change.work() + scheduleCost.work();
    }

    /** Whether one of the activity's materials is lacking while it is worked, or in so many days after. */
    boolean lacksFor(int activity, int days) {
        int last = Math.min(problem.horizon(), move.after().end(activity) + days);
        for (Demand demand : problem.demands(activity)) {
            int m = demand.material();
            MaterialModel model = problem.model(m);
            for (int day = Math.max(problem.firstDay(), move.after().begin(activity) - model.cover());
                    day <= last;
                    day++) {
                if (model.stored()
                        ? model.shortfall(day, used[m], bought[m][day]) > 0
                        : model.neededOnDay(day, used[m]) > Solution.on(bought[m], day)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Keeps or undoes the open move. Pours follow their work, and other orders may be solved again {@code margin} days beyond it. */
    boolean judge(int margin) {

        move.release(space.followers(), space.reference().schedule());
        if (!move.complete()) {
            return false;
        }
        change.set(move);
        int from = problem.horizon();
        int to = 0;
        touched.clear();
        for (int k = 0; k < change.count(); k++) {
            touched.add(problem.groupOf(change.material(k)));
            int keeps = problem.model(change.material(k))
                    .shelfLife()
                    .map(ShelfLife::days)
                    .orElse(0);
            from = Math.min(from, change.firstAffected(change.material(k)) - 1 - keeps);
            to = Math.max(to, change.until(change.material(k)));
        }
        boolean pours = !Collections.disjoint(touched, poured);
        touched.addAll(pours ? poured : List.of());
        from = Math.max(problem.firstDay(), from - Math.max(0, margin));
        to = Math.min(problem.horizon(), to + Math.max(0, margin));
        Score was = score(move.before(), from, to);
        change.apply(used, 1);
        scheduleCost.apply(move);
        long[][] saved = bought.clone();
        if (pours) {
            poured.forEach(this::detach);
            SameDayOrders.claimGate(problem, used, bought);
            work += (long) poured.size() * problem.horizon();
        }
        boolean better =
                score(move.after(), from, to).compareTo(was) < 0 || (margin != KEEP_ORDERS && reorder(was, from, to));
        if (better) {
            move.keep();
        } else {
            System.arraycopy(saved, 0, bought, 0, saved.length);
            change.apply(used, -1);
            scheduleCost.revert(move);
            move.undo();
        }
        return better;
    }

    /** Gives the group rows of its own to change, so that the old ones can be put back. */
    private void detach(LoadGroup group) {
        group.materials().forEach(m -> bought[m] = bought[m].clone());
    }

    private boolean reorder(Score was, int from, int to) {
        List<LoadGroup> stored = touched.stream().filter(LoadGroup::stored).toList();
        stored.forEach(this::detach);
        return !stored.isEmpty()
                && stored.stream().allMatch(group -> exact.resolve(group, used, bought, from, to, was.shortfall() == 0))
                && score(move.after(), from, to).compareTo(was) < 0;
    }

    /** The part of the plan's score that the open move can change. */
    private Score score(Schedule where, int from, int to) {
        int through = Math.min(problem.horizon(), to + 1);
        ScoreSum sum = new ScoreSum(problem, space.reference(), used, bought);
        long materials = 0;
        for (LoadGroup group : touched) {
            sum.addGroup(group, from, through);
            materials += group.size();
        }
        sum.addShared(from, through);
        for (int k = 0; k < move.count(); k++) {
            sum.addActivity(move.moved(k), where);
        }
        sum.addLateness(scheduleCost.ofLateness());
        work += 10 + (long) Math.max(0, through - from) * (problem.materials() + 4 * materials);
        return sum.score().withoutTieBreaks();
    }
}
