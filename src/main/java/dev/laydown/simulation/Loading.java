package dev.laydown.simulation;

import static dev.laydown.simulation.SimulatedProject.exceeds;

import dev.laydown.model.Site;
import dev.laydown.supply.Band;
import dev.laydown.supply.LoadGroup;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Fills a truck with what is needed first, and with nothing that would go off, or cost more to hold than its ride and its price save. */
final class Loading {
    /** Goods ride early only while holding them costs less than this share of their haulage on a full truck. */
    private static final double WORTH_HOLDING = 0.6;

    private final SimulatedProject project;
    private final Outlook outlook;
    private final LoadGroup group;
    private final int t;
    private final IntPredicate offered;
    private int firstLine;
    private double firstSteps;

    /** The truck that is being filled: its lines, and the load and the space by yard that are left. */
    private double[] steps = new double[0];

    private double[] room = new double[0];
    private double free;
    private double holding;

    /** For the close of day {@code t} of the outlook. {@code offered} tells the materials whose lead time allows that. */
    Loading(SimulatedProject project, Outlook outlook, LoadGroup group, int t, IntPredicate offered) {
        this.project = project;
        this.outlook = outlook;
        this.group = group;
        this.t = t;
        this.offered = offered;
    }

    /** So much of this line goes on before anything else. */
    Loading startingWith(int line, double wanted) {
        firstLine = line;
        firstSteps = wanted;
        return this;
    }

    /**
     * Null where no load is needed, or none can be made up.
     *
     * @param most in the group's lots
     * @param space by yard
     */
    @Nullable
    Load fill(double most, double[] space) {
        steps = new double[group.size()];
        room = space.clone();
        free = Math.min(most, (double) group.tariff().most(1));
        holding = 0;
        raise(firstLine, firstSteps, 0);
        double saving = WORTH_HOLDING * Load.bestRate(group);
        boolean[] full = new boolean[steps.length];
        int open = steps.length;
        int last = outlook.lastUse();
        // A material that rides alone and is free to hold has no turns to take.
        int until = open == 1 && project.holding[group.material(0)] == 0 && keeps(0) > last ? last : t + 1;
        double[] now = group.prices().premiums(outlook.today() + t, free);
        for (; open > 0; until += until < outlook.span() ? 1 : Site.WEEK) {
            for (int k = 0; k < steps.length; k++) {
                int m = group.material(k);
                boolean dear = until > t + Site.WEEK
                        && project.holding[m] * (until - t)
                                > saving * (double) group.lots(k)
                                        + Math.max(0, group.prices().premiums(outlook.today() + until, 0)[k] - now[k]);
                if (!full[k]
                        && (dear
                                || until - t > keeps(k)
                                || !offered.test(m)
                                || !raise(k, outlook.needUntil(m, until), until - t)
                                || until >= last)) {
                    full[k] = true;
                    open--;
                }
            }
        }
        return finish();
    }

    private int keeps(int line) {
        return group.model(line).material().sourcing().shelfLife().orElse(Integer.MAX_VALUE);
    }

    /** What it costs to hold the load that was filled last until it is used. */
    double holding() {
        return holding;
    }

    /**
     * A load with the first line on it, of about this size and with no regard to the yards. Where awkward minimum loads
     * leave none to be found so simply, it is that line alone: a real buyer would find a way, and a run must not stall.
     */
    Load atAnyPrice(double size) {
        double[] boundless = new double[project.problem.yards().count()];
        Arrays.fill(boundless, Double.POSITIVE_INFINITY);
        Band[] trucks = group.tariff().bands(1);
        for (int b = -1; b < trucks.length; b++) {
            Load load = fill(b < 0 ? size : (double) trucks[b].most(), boundless);
            if (load != null && load.steps[firstLine] > 0) {
                return load;
            }
        }
        double[] alone = new double[group.size()];
        alone[firstLine] = Math.max(
                (double) group.fewest(firstLine),
                Math.min((double) group.most(firstLine), SimulatedProject.roundedUp(firstSteps)));
        return new Load(group, alone);
    }

    /** Raises the line towards so many steps, which will lie for so many days, and says whether it got there. */
    private boolean raise(int k, double wanted, int days) {
        if (!exceeds(wanted, steps[k])) {
            return true;
        }
        int m = group.material(k);
        double lots = (double) group.lots(k);
        double fewest = (double) group.fewest(k);
        double whole = Math.max(fewest, SimulatedProject.roundedUp(wanted));
        double more =
                project.space[m] > 0 ? Math.min(free / lots, room[project.yard[m]] / project.space[m]) : free / lots;
        double reached = Math.min(
                Math.min(whole, (double) group.most(k)), Math.floor(steps[k] + more + SimulatedProject.ROUNDING));
        if (reached >= fewest && reached > steps[k]) {
            free -= (reached - steps[k]) * lots;
            room[project.yard[m]] -= (reached - steps[k]) * project.space[m];
            holding += (reached - steps[k]) * project.holding[m] * days;
            steps[k] = reached;
        }
        return reached >= whole;
    }

    /** A load that no truck takes is topped up to the next Minimum load, with more of its own lines. */
    private @Nullable Load finish() {
        Load load = new Load(group, steps);
        for (Band truck : group.tariff().bands(1)) {
            for (int k = 0; k < steps.length && !load.listed && load.size < (double) truck.fewest(); k++) {
                if (steps[k] > 0) {
                    raise(k, steps[k] + ((double) truck.fewest() - load.size) / (double) group.lots(k), 0);
                    load = new Load(group, steps);
                }
            }
        }
        return load.size > 0 && load.listed ? load : null;
    }
}
