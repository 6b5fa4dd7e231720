package dev.laydown.weekly;

import dev.laydown.schedule.Schedule;
import dev.laydown.supply.Problem;
import dev.laydown.supply.ReferencePlan;
import dev.laydown.supply.Solution;
import java.util.Arrays;

/** Moves a plan between two statements of one project, which have the same work, materials and horizon. */
final class Restatement {
    private Restatement() {}

    /** The other problem's nearest valid schedule. */
    static Schedule schedule(Schedule schedule, Problem to) {
        Schedule restated = to.network().earlySchedule();
        for (int i = 0; i < restated.size(); i++) {
            restated.take(i, schedule);
        }
        to.network().repair(restated);
        return restated;
    }

    /** In the other problem's ticks. New orders come in whole steps, so nothing is rounded. */
    static long[][] bought(Problem from, Solution solution, Problem to) {
        long[][] bought = to.nothing();
        for (int m = 0; m < bought.length; m++) {
            long[] row = solution.bought()[m];
            long before = from.model(m).fine().lot();
            long after = to.model(m).fine().lot();
            Arrays.setAll(bought[m], day -> row[day] / before * after);
        }
        return bought;
    }

    /** Scored by the other problem, with no price on changes. */
    static Solution solution(Problem from, Solution solution, Problem to) {
        return Solution.of(to, ReferencePlan.none(to), schedule(solution.schedule(), to), bought(from, solution, to));
    }
}
