package dev.laydown.supply;

import dev.laydown.model.Order;
import dev.laydown.schedule.Schedule;
import dev.laydown.verify.Replay;
import java.util.Arrays;
import java.util.List;

/**
 * A schedule with its orders and its score. Its parts are not to be changed.
 *
 * @param bought the ticks of new orders delivered so far, by material and day, but for the problem's firm ones
 */
public record Solution(Schedule schedule, long[][] bought, Score score) {
    /** The plan with these new orders. Any that could not be ordered is left out. */
    public static Solution of(Problem problem, Schedule schedule, List<Order> orders) {
        return of(problem, ReferencePlan.none(problem), schedule, new GivenOrders(problem, orders).bought());
    }

    public static Solution of(Problem problem, ReferencePlan reference, Schedule schedule, long[][] bought) {
        return of(problem, reference, schedule, problem.use(schedule), bought);
    }

    static Solution of(Problem problem, ReferencePlan reference, Schedule schedule, long[][] used, long[][] bought) {
        ScoreSum sum = new ScoreSum(problem, reference, used, bought);
        for (LoadGroup group : problem.groups()) {
            sum.addGroup(group, problem.firstDay(), problem.horizon());
        }
        sum.addShared(problem.firstDay(), problem.horizon());
        for (int i = 0; i < schedule.size(); i++) {
            sum.addActivity(i, schedule);
        }
        sum.addLateness(problem.movePrices().ofLateness(schedule));
        return new Solution(schedule, bought, sum.score());
    }

    /** The ticks of one day, given those so far. */
    public static long on(long[] soFar, int day) {
        return soFar[day] - (day == 0 ? 0 : soFar[day - 1]);
    }

    public static long[][] copy(long[][] table) {
        return Arrays.stream(table).map(long[]::clone).toArray(long[][]::new);
    }

    /** This solution unless the other is strictly better. */
    public Solution orBetter(Solution other) {
        return other.score.compareTo(score) < 0 ? other : this;
    }

    /** The new orders, the firm ones too, by delivery day. What cannot come by the horizon is ordered for after it. */
    public List<Order> orders(Problem problem) {
        return OrderList.of(problem, this);
    }

    /** This plan played out in exact numbers, unchecked. */
    public Replay replay(Problem problem) {
        return new Replay(problem.site(), schedule.slots(), orders(problem));
    }
}
