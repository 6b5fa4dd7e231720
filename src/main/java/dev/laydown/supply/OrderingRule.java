package dev.laydown.supply;

import dev.laydown.model.Yard;
import dev.laydown.schedule.Schedule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The published ordering rule, extended to lead times, order steps, delivery days, the gate, shared yards and shared trucks. */
public final class OrderingRule {
    private final Problem problem;
    private final long[][] used;
    private final long[][] bought;
    private final int last;

    /** By material: the day of its last placed or firm order. */
    private final int[] lastPlaced;

    /** The last day on which a yard changes or a placed order comes. */
    private final int lastEvent;

    private OrderingRule(Problem problem, Schedule schedule) {
        this.problem = problem;
        used = problem.use(schedule);
        bought = problem.nothing();
        last = problem.horizon();
        lastPlaced = new int[problem.materials()];
        problem.site()
                .placed()
                .forEach(order -> lastPlaced[order.material()] = Math.max(lastPlaced[order.material()], order.day()));
        problem.firm()
                .forEach(line ->
                        lastPlaced[line.material()] = Math.max(lastPlaced[line.material()], line.deliveryDay()));
        lastEvent = Math.min(
                last,
                problem.site().logistics().yards().stream()
                        .flatMap(yard -> yard.changes().stream())
                        .mapToInt(Yard.Change::from)
                        .reduce(Arrays.stream(lastPlaced).max().orElse(0), Math::max));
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

    /** About the steps of work that {@link #apply} takes. Each order looks at what all the other materials hold. */
    public static long work(Problem problem) {
        return problem.size() * (2 + problem.materials() / 50);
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
        int[] uncovered = low.stream().mapToInt(m -> firstUncovered(m, day)).toArray();
        BitSet served = new BitSet();
        GateShare share =
                low.isEmpty() || !problem.deliverySlots().gateIsShared() ? null : GateShare.on(problem, day, bought);
        for (int k = 0; k < uncovered.length; k++) {
            LoadGroup group = problem.groupOf(low.get(k));
            int loads = share == null
                    ? group.loads(day)
                    : GateShare.leftFor(
                            group,
                            day,
                            0,
                            problem.deliverySlots().gate(day)
                                    - Arrays.stream(share.loads()).sum());
            if (loads > 0 && !served.get(group.index())) {
                served.set(group.index());
                boolean ordered = group.shared()
                        ? orderTogether(group, day, uncovered[k], loads)
                        : orderAlone(low.get(k), day, loads);
                share = share != null && ordered ? GateShare.on(problem, day, bought) : share;
            }
        }
    }

    /** Returns whether it ordered anything. */
    private boolean orderAlone(int m, int day, int allowed) {
        long before = bought[m][day];
        for (int loads = 1; loads <= allowed && shortfall(m, day) > 0; loads++) {
            long quantity = order(m, day);
            if (quantity == 0
                    || Double.isInfinite(problem.model(m)
                            .band(day, bought[m][day] + quantity - before)
                            .cost())) {
                break;
            }
            bought[m][day] += quantity;
        }
        return bought[m][day] > before;
    }

    /** A group orders as if it were one material, which runs out when the first of its members does. */
    private boolean orderTogether(LoadGroup group, int day, int firstUncovered, int allowed) {
        int uncovered = firstUncovered;
        for (int loads = 1; loads <= allowed && group.materials().anyMatch(m -> shortfall(m, day) > 0); loads++) {
            RuleTruck truck = fill(group, day, uncovered);
            // The day's lines are priced by packing them anew, which may fail to find these trucks again.
            if (!truck.send()
                    || Double.isInfinite(
                            group.band(day, loads, group.stepsOn(day, bought)).cost())) {
                truck.unload();
                break;
            }
            uncovered = group.materials().map(m -> firstUncovered(m, day)).min().orElseThrow();
        }
        return group.load(group.stepsOn(day, bought)) > 0;
    }

    /** The rule's steps for one truck. It is loaded a day's use at a time, so that what is cut is what is needed last. */
    private RuleTruck fill(LoadGroup group, int day, int uncovered) {
        RuleTruck truck = new RuleTruck(
                group,
                day,
                bought,
                day,
                m -> room(
                        m,
                        day,
                        problem.model(m).fine().most(1)
                                * problem.model(m).fine().lot()));
        boolean wholly = group.materials()
                .allMatch(m -> have(m, day) <= used[m][Math.max(0, uncovered - 1)]
                        || have(m, day) >= used[m][last]
                        || have(m, day)
                                >= used[m][
                                        Math.min(
                                                last,
                                                uncovered + problem.model(m).cover())]);
        long[] wanted = new long[group.size()];
        Arrays.setAll(wanted, k -> {
            int m = group.material(k);
            int through = Math.min(last, uncovered + problem.model(m).cover() - (wholly ? 1 : 0));
            return Math.max(used[m][through], have(m, day) + shortfall(m, day));
        });
        boolean fits = true;
        for (int through = uncovered;
                through <= last
                        && IntStream.range(0, wanted.length).anyMatch(k -> truck.lacking(k, wanted[k]) > 0)
                        && (fits || through <= day + group.mostCover() + 1);
                through++) {
            int until = through;
            fits &= truck.bring(k -> Math.min(wanted[k], used[group.material(k)][until]));
        }
        for (int through = uncovered; through <= last && truck.underMinimum() && fits; through++) {
            int until = through;
            fits = truck.bring(k -> used[group.material(k)][until]);
        }
        double rest = IntStream.range(0, wanted.length)
                .mapToDouble(k -> (double) group.lots(k) * truck.lacking(k, used[group.material(k)][last]))
                .sum();
        if (fits && rest < truck.minimum()) {
            truck.bring(k -> used[group.material(k)][last]);
        }
        return truck;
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
        // Trucks with a Minimum load may leave gaps between them: it is raised to the next that fits, or else cut.
        long steps = quantity / step;
        for (Band truck : model.fine().bands(1)) {
            if (steps >= fewest / step && steps <= truck.most() && truck.fewest() * step <= fits) {
                return Math.max(steps, truck.fewest()) * step;
            }
        }
        return model.fine().mostUpTo(1, steps) * step;
    }

    /** The ticks, up to {@code wanted}, that fit today and later too, when placed orders come or the yard shrinks. */
    private long room(int m, int today, long wanted) {
        long before = today == 0 ? 0 : bought[m][today - 1];
        long room = Math.min(wanted, before + problem.model(m).mostFresh(today, used[m], before) - bought[m][today]);
        for (int day = today + 1;
                problem.model(m).shelfLife().isPresent() && day <= lastPlaced[m] && day <= last;
                day++) {
            long lot = problem.model(m).fine().lot();
            room = Math.min(
                            room / lot,
                            problem.model(m).shelfLife().get().mostBefore(day, used[m]) - bought[m][today] / lot)
                    * lot;
        }
        for (int day = today; day <= Math.max(today, lastEvent) && room > 0; day++) {
            if (problem.model(m).stock(day, used[m], bought[m][today] + room) > 0) {
                room = Math.min(room, problem.yards().mostBought(m, day, used, bought, today) - bought[m][today]);
            } else if (day >= lastPlaced[m]) {
                break;
            }
        }
        return Math.max(0, room);
    }
}
