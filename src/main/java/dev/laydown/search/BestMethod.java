package dev.laydown.search;

import dev.laydown.supply.Anchor;
import dev.laydown.supply.ExactOrdering;
import dev.laydown.supply.Solution;
import dev.laydown.supply.Supply;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/**
 * The default method: a GA whose children are improved by local search that cools from one generation to the next.
 * Each child's plan is its schedule with the orders solved exactly.
 */
final class BestMethod implements Species<Draft> {
    /** The steps of local search in a usual run, for a lone material. Steps that serve several cost more time. */
    private static final double WORK = 6e8;

    private static final double SHARED_YARD = 0.8;
    /** The sizes between which the work stays flat. */
    private static final double SMALL = 130;

    private static final double LARGE = 3_500;
    /** The least work of a usual run's children together, for each material and day. */
    private static final double LEAST_PER_DAY = 45_000;

    /** Materials times days. */
    private static final double HUGE = 15_000;

    /** The share of a first child's stint that goes to levelling. */
    private static final double LEVELLING = 0.5;
    /** Each rank's chance of breeding, against that of the rank before it. */
    private static final double PICK = 0.25;
    /** After this share of the run, breaches grow dearer for a child that is not OK: by this factor over a whole run. */
    private static final double PATIENCE = 0.3;

    private static final double URGENCY = 1_000;

    private final Supply supply;
    private final Anchor anchor;
    private final Scales scales;
    private final int[] movable;
    private final Solution start;
    private final double bound;

    /**
     * Prepares a search.
     *
     * @param movable the activities that may be picked to move; none for a search of the orders alone
     * @param start the plan that the first generation is drawn from
     */
    BestMethod(Supply supply, Anchor anchor, int[] movable, Solution start, double bound) {
        this.supply = supply;
        this.anchor = anchor;
        this.movable = movable;
        this.start = start;
        this.bound = bound;
        scales = new Scales(supply);
    }

    @Override
    public Draft first(int index, Dice dice) {
        Draft draft = new Draft(start.schedule().copy(), supply.materials(), supply.horizon());
        follow(draft, start);
        draft.unlevelled = index > 0 && anchor.price() == 0 && movable.length > 0;
        return draft;
    }

    private void follow(Draft draft, Solution solution) {
        for (int m = 0; m < draft.lots.length; m++) {
            long[] bought = solution.bought()[m];
            long lot = supply.pile(m).coarse().lot();
            Arrays.setAll(draft.lots[m], day -> (int) (bought[day] / lot));
        }
    }

    /** Cuts in time: the child takes each stretch's work and deliveries from one parent, so that they still fit. */
    @Override
    public Draft cross(Draft mother, Draft father, int points, Dice dice) {
        int end = supply.horizon() + 1;
        int[] cuts = new int[points + 1];
        Arrays.setAll(cuts, k -> k == points ? end : supply.firstDay() + dice.below(end - supply.firstDay()));
        Arrays.sort(cuts);
        Draft child = mother.copy();
        BitSet paternal = new BitSet();
        for (int k = 0; k < points; k += 2) {
            child.takeDays(father, cuts[k], cuts[k + 1]);
            paternal.set(cuts[k], cuts[k + 1]);
        }
        for (int i = 0; i < child.schedule.size(); i++) {
            if (paternal.get((mother.schedule.begin(i) + father.schedule.end(i)) / 2)) {
                child.schedule.take(i, father.schedule);
            }
        }
        return child;
    }

    @Override
    public Draft copy(Draft draft) {
        return draft.copy();
    }

    @Override
    public void mutate(Draft draft, double rate, Dice dice) {
        for (int i : movable) {
            if (dice.chance(rate)) {
                draft.schedule.shift(i, dice.below(2) * 2 - 1);
            }
        }
    }

    @Override
    public Individual<Draft> develop(Draft draft, double from, double to, Stint stint, Dice dice) {
        supply.network().repair(draft.schedule);
        ExactOrdering exact = new ExactOrdering(supply, anchor);
        long work = 0;
        if (draft.unlevelled) {
            work = new Leveller(supply, draft.schedule).level(stint, LEVELLING, dice);
            follow(draft, exact.solve(draft.schedule));
        }
        Sweeper sweeper = supply.materials() == 1 && anchor.price() == 0
                ? new Sweeper(supply, scales, movable, draft, dice)
                : null;
        Solution solution;
        if (sweeper != null && sweeper.ready()) {
            solution = exact.solve(sweeper.anneal(from, to, stint, work).copy());
            follow(draft, solution);
        } else {
            Draft best = new Annealer(supply, anchor, scales, movable, draft, dice).anneal(from, to, stint, work);
            solution = exact.solveFrom(best.schedule.copy(), ticks(best));
            double change = StrictMath.pow(URGENCY, solution.score().ok() || to < PATIENCE ? from - to : to - from);
            draft.urgency = Math.max(1, draft.urgency * change);
        }
        draft.stage = to;

        return new Individual<>(draft, solution);
    }

    private long[][] ticks(Draft draft) {
        long[][] ticks = supply.nothing();
        for (int m = 0; m < ticks.length; m++) {
            int[] lots = draft.lots[m];
            long lot = supply.pile(m).coarse().lot();
            Arrays.setAll(ticks[m], day -> lots[day] * lot);
        }
        return ticks;
    }

    /** By rank of energy. An elite from a hotter generation ranks last, since its energy was priced more cheaply. */
    @Override
    public double[] weights(List<Individual<Draft>> population) {
        List<Draft> ranked = population.stream()
                .map(Individual::genome)
                .sorted(Comparator.<Draft>comparingDouble(draft -> -draft.stage)
                        .thenComparingDouble(draft -> draft.energy))
                .toList();
        return population.stream()
                .mapToDouble(one -> StrictMath.pow(PICK, ranked.indexOf(one.genome())))
                .toArray();
    }

    @Override
    public double work() {
        return usualWork(supply);
    }

    /** Flat over the usual sizes, so that they take a few seconds; less for tiny projects and more for huge ones. */
    static double usualWork(Supply supply) {
        double size = 4.0 * Shifter.movable(supply).length + stockDays(supply);
        return WORK
                * (supply.materials() > 1 ? SHARED_YARD : 1)
                * (size < SMALL ? size * size / (SMALL * SMALL) : Math.min(8, Math.max(1, size / LARGE)));
    }

    /**
     * However little work a child is given, its orders are solved once. Where a share of the usual work cannot pay
     * for that in every generation, a huge project gets fewer generations.
     */
    static Settings affordable(Supply supply, Settings settings, double share) {
        double part = huge(supply) ? Math.min(1, share * usualWork(supply) / (LEAST_PER_DAY * stockDays(supply))) : 1;
        return settings.withGenerations((int) Math.ceil(part * settings.generations()));
    }

    static boolean huge(Supply supply) {
        return stockDays(supply) >= HUGE;
    }

    private static double stockDays(Supply supply) {
        return (double) supply.materials() * (supply.horizon() - supply.firstDay() + 1);
    }

    @Override
    public boolean unbeatable(Solution best) {
        return best.score().meets(bound);
    }
}
