package dev.laydown.supply;

import dev.laydown.schedule.Schedule;
import dev.laydown.site.PlacedOrder;
import dev.laydown.site.Yard;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The published ordering rule, extended to lead times, order steps, delivery days, the gate and shared yards. */
public final class OrderingRule {
    private final Problem problem;
    private final long[][] used;
    private final long[][] bought;
    private final int last;
    private final int lastPlaced;

    /** The last day on which a yard changes or a placed order comes. */
    private final int lastEvent;

    private OrderingRule(Problem problem, Schedule schedule) {
        this.problem = problem;
        used = problem.use(schedule);
        bought = problem.nothing();
        last = problem.horizon();
        lastPlaced = problem.site().placed().stream()
                .mapToInt(PlacedOrder::day)
                .max()
                .orElse(0);
        lastEvent = Math.min(
                last,
                problem.site().logistics().yards().stream()
                        .flatMap(yard -> yard.changes().stream())
                        .mapToInt(Yard.Change::from)
                        .reduce(lastPlaced, Math::max));
    }

    /** Orders for the schedule by the rule. Each day the material that runs out first orders first. */
    public static Solution apply(Problem problem, ReferencePlan reference, Schedule schedule) {
        OrderingRule rule = new OrderingRule(problem, schedule);
        SameDayOrders.claimGate(problem, rule.used, rule.bought);
        for (int day = problem.firstDay(); day <= problem.horizon(); day++) {
            rule.closeDay(day);
        }
        return Solution.of(problem, reference, schedule, rule.used, rule.bought);
    }

    private void closeDay(int day) {
        List<Integer> low = new ArrayList<>();
        for (int m = 0; m < bought.length; m++) {
            if (problem.model(m).stored()) {
                bought[m][day] = day == 0 ? 0 : bought[m][day - 1];
                if (problem.deliverySlots().loads(m, day) > 0 && shortfall(m, day) > 0) {
                    low.add(m);
                }
            }
        }
        low.sort(Comparator.comparingInt(m -> firstUncovered(m, day)));
        for (int m : low) {
            for (int loads = GateShare.leftFor(problem, m, day, bought); loads > 0 && shortfall(m, day) > 0; loads--) {
                bought[m][day] += order(m, day);
            }
        }
    }

    private long have(int m, int day) {
        return problem.model(m).committed(day) + bought[m][day];
    }

    /** Today's stock must also last through the days ahead on which the supplier does not deliver. */
    private long shortfall(int m, int today) {
        long most = 0;
        int day = today;
        do {
            most = Math.max(most, problem.model(m).shortfall(day++, used[m], bought[m][today]));
        } while (day <= last && problem.deliverySlots().closed(m, day));
        return most;
    }

    private int firstUncovered(int m, int day) {
        int uncovered = Math.min(day + 1, last);
        while (uncovered < last && used[m][uncovered] <= have(m, day)) {
            uncovered++;
        }
        return uncovered;
    }

    private long order(int m, int day) {
        MaterialModel model = problem.model(m);
        long step = model.fine().lot();
        long fewest = model.fine().bands(1)[0].fewest() * step;
        long have = have(m, day);
        int uncovered = firstUncovered(m, day);
        boolean wholly = used[m][Math.max(0, uncovered - 1)] >= have;
        int through = Math.min(last, uncovered + model.cover() - (wholly ? 1 : 0));
        while (through < last && used[m][through] - have < fewest) {
            through++;
        }
        long quantity = Math.max(used[m][through] - have, shortfall(m, day));
        long largest = model.fine().most(1) * step;
        long fits = room(m, day, largest) / step * step;
        long rest = used[m][last] - have;
        if (rest - quantity < fewest && rest <= fits) {
            quantity = rest;
        }
        quantity = Math.min(Math.max(Whole.divideUp(quantity, step) * step, fewest), fits);
        return quantity < fewest ? 0 : quantity;
    }

    /** The ticks, up to {@code wanted}, that fit today and later too, when placed orders come or the yard shrinks. */
    private long room(int m, int today, long wanted) {
        long room = wanted;
        for (int day = today; day <= Math.max(today, lastEvent); day++) {
            room = Math.min(room, problem.yards().mostBought(m, day, used, bought, today) - bought[m][today]);
            if (day >= lastPlaced && problem.model(m).stock(day, used[m], bought[m][today] + room) <= 0) {
                break;
            }
        }
        return Math.max(0, room);
    }
}
