package dev.laydown.search;

import dev.laydown.schedule.Schedule;
import dev.laydown.schedule.ScheduleMove;
import dev.laydown.supply.LoadGroup;
import dev.laydown.supply.MaterialModel;
import dev.laydown.supply.Problem;
import dev.laydown.supply.ScheduleCost;
import dev.laydown.supply.Tariff;
import dev.laydown.supply.UseChange;

/**
 * Anneals a schedule against an estimate of what its orders will cost: a price on safety stock that leaves the yard no
 * room for full trucks, and on use that runs ahead of all the trucks that could have come. It needs no orders, so it can
 * afford long jumps of many activities, and it gives a tight site its first room with as few priced moves as it can.
 */
final class ResourceLevelling {
    private static final int REACH = 100;
    private static final int BATCH = 256;

    private final Problem problem;
    private final Tuning tuning;
    private final PenaltyScales scales;
    private final ScheduleMove move;
    private final Neighbourhood neighbourhood;
    private final UseChange change;
    private final ScheduleCost scheduleCost;
    private final Chance random;
    private final long[][] used;

    /** By yard and day: the space that safety stock takes. */
    private final double[][] taken;

    /** By yard: the room that is wanted beside the safety stock. */
    private final double[] headroom;

    /** By yard: the load groups that bring to it, each counted by its share of members. */
    private final double[] crowded;

    /** By material and day: the most ticks that could have been bought so far. */
    private final long[][] deliverable;

    private long work;

    ResourceLevelling(SearchSpace space, Schedule schedule, Chance random) {
        this.random = random;
        problem = space.problem();
        tuning = space.tuning();
        scales = space.scales();
        move = new ScheduleMove(problem.network(), schedule, REACH);
        neighbourhood = new Neighbourhood(space, move, tuning.jumpShare(), random);
        change = new UseChange(problem);
        scheduleCost = new ScheduleCost(problem, space.reference(), schedule);
        used = problem.use(schedule);
        taken = new double[problem.yards().count()][problem.horizon() + 1];
        headroom = new double[taken.length];
        crowded = headroom.clone();
        deliverable = problem.nothing();
        for (int m = 0; m < used.length; m++) {
            MaterialModel model = problem.model(m);
            Tariff tariff = model.coarse();
            int yard = problem.yards().of(m);
            LoadGroup group = problem.groupOf(m);
            headroom[yard] += tuning.headroom() * model.space(tariff.most(1) * tariff.lot()) / group.size();
            crowded[yard] += model.stored() ? 1.0 / group.size() : 0;
            long soFar = 0;
            for (int day = problem.firstDay(); day <= problem.horizon(); day++) {
                int loads = problem.deliverySlots().loads(m, day);
                soFar = Math.min(
                        model.totalUse(),
                        soFar + (group.shared() ? loads * tariff.most(1) : tariff.most(loads)) * tariff.lot());
                deliverable[m][day] = soFar;
                taken[yard][day] += model.space(model.safetyStock(day, used[m]));
            }
        }
    }

    /** Anneals the schedule in place, and returns the work done. {@code budget} is for this {@code share} of the run. */
    long level(SearchBudget budget, double share) {
        for (double spent = 0; spent < 1; spent = budget.spent(work()) * share / tuning.levelling()) {
            double temperature = scales.truck * Cooling.between(tuning.levelHot(), tuning.levelCold(), spent);
            neighbourhood.sortByStart();
            work += neighbourhood.size();
            for (int k = Math.max(BATCH, neighbourhood.size()); k > 0; k--) {
                step(Cooling.tolerance(temperature, random));
            }
        }
        return work();
    }

    private long work() {
        return work + move.work() + change.work() + scheduleCost.work();
    }

    private void step(double tolerance) {
        work += 20;
        if (neighbourhood.propose(random.below(neighbourhood.size()))) {
            work += 10L * move.count();
            change.set(move);
            if (scheduleCost.accept(move, tolerance - take(1) - lack())) {
                change.apply(used, 1);
                move.keep();
            } else {
                take(-1);
                move.undo();
            }
        }
    }

    /** Puts the open move's safety stock in the yards, or with a sign of -1 takes it out. Returns what that costs. */
    private double take(int sign) {
        double delta = 0;
        for (int k = 0; k < change.count(); k++) {
            int m = change.material(k);
            MaterialModel model = problem.model(m);
            int yard = problem.yards().of(m);
            double[] row = taken[yard];
            double perTick = sign * model.space(1);
            for (int day = change.firstAffected(m); perTick != 0 && day < change.until(m); day++) {
                long ticks = model.safetyStock(day, change.of(m));
                if (ticks != 0) {
                    delta -= crowding(yard, day, row[day]);
                    row[day] += perTick * ticks;
                    delta += crowding(yard, day, row[day]);
                }
            }
            work += (change.until(m) - change.firstAffected(m)) / 2;
        }
        return tuning.crowding() * scales.truck * delta;
    }

    /** The square of the share of the headroom that this space takes, for each group that would come in part loads. */
    private double crowding(int yard, int day, double space) {
        double share = Math.max(0, 1 + (space - problem.yards().limit(yard, day)) / headroom[yard]);
        return share * share * crowded[yard];
    }

    /** What the open move adds to the safety stock that no orders could supply, at the price of its haulage for each day. */
    private double lack() {
        double delta = 0;
        for (int k = 0; k < change.count(); k++) {
            int m = change.material(k);
            MaterialModel model = problem.model(m);
            long[] more = change.of(m);
            long ticks = 0;
            for (int day = change.firstAffected(m); model.stored() && day < change.until(m); day++) {
                long most = deliverable[m][day];
                ticks += model.shortfall(day, used[m], most - more[day + model.cover()])
                        - model.shortfall(day, used[m], most);
            }
            delta += scales.value[m] * ticks;
        }
        return delta;
    }
}
