package dev.laydown.supply;

import dev.laydown.model.Order;
import dev.laydown.schedule.Schedule;
import java.util.List;

/** How long a problem's commitments last on one schedule, when stock is used oldest first. */
public final class Coverage {
    /** The day on which something is needed that no work needs. */
    public static final int NEVER = Integer.MAX_VALUE / 2;
    /** Something on each new truck is to be used within so many working days. */
    public static final int LONGEST_WAIT = 15;

    private final Problem problem;
    private final long[][] used;

    public Coverage(Problem problem, Schedule schedule) {
        this.problem = problem;
        used = problem.use(schedule);
    }

    /** The ticks used so far, by material and day. Not to be changed. */
    public long[][] used() {
        return used;
    }

    /** The stock on hand with all that comes before the day, in ticks. */
    public long before(int m, int day) {
        MaterialModel model = problem.model(m);
        return day <= 0
                ? model.ticks().up(model.material().stock())
                : model.committed(Math.min(day - 1, problem.horizon()));
    }

    /** The first day at whose close so many ticks do not cover the next day's work, or else the safety stock. */
    public int runsOut(int m, long ticks, boolean forSafety) {
        int ahead = forSafety ? problem.model(m).cover() : 1;
        for (int day = problem.firstDay(); day <= problem.horizon(); day++) {
            if (used[m][day + ahead] > ticks) {
                return day;
            }
        }
        return NEVER;
    }

    /** The last day on which a firm truck could come, for the work or for the safety stock. */
    public int neededBy(List<Order> truck, boolean forSafety) {
        int needed = NEVER;
        for (Order line : truck) {
            needed = Math.min(needed, runsOut(line.material(), before(line.material(), line.deliveryDay()), forSafety));
        }
        return needed;
    }

    /** Whether nothing on a firm truck of stored materials is used within {@link #LONGEST_WAIT} days, and waiting would not make it dearer. */
    public boolean idle(List<Order> truck) {
        if (!problem.model(truck.get(0).material()).stored()) {
            return false;
        }
        int needed = neededBy(truck, false);
        return needed + 1 - truck.get(0).deliveryDay() > LONGEST_WAIT
                && (needed == NEVER
                        || problem.premium(truck.stream()
                                        .map(line -> line.onDay(needed))
                                        .toList())
                                <= problem.premium(truck));
    }

    /** The score of the commitments, with nothing more bought. */
    public Score score() {
        int lastDay = problem.horizon();
        ScoreSum sum = new ScoreSum(problem, ReferencePlan.none(problem), used, problem.nothing());
        problem.groups().forEach(group -> sum.addGroup(group, problem.firstDay(), lastDay));
        sum.addShared(problem.firstDay(), lastDay);
        return sum.score();
    }
}
