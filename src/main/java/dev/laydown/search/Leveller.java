package dev.laydown.search;

import dev.laydown.schedule.Network;
import dev.laydown.schedule.Schedule;
import dev.laydown.supply.Draw;
import dev.laydown.supply.Pile;
import dev.laydown.supply.Supply;
import java.util.Arrays;

/**
 * Evens out the yard space that safety stock takes, by annealing on its square. It needs no orders, so it can afford
 * the long jumps that the joint search cannot, and it gives a tight yard its first room.
 */
final class Leveller {
    private static final int REACH = 100;
    private static final int BATCH = 256;
    private static final double HOT = 1;
    private static final double COLD = 0.025;
    /** The extra weight on space past four fifths of the yard. */
    private static final double OVER = 4;

    private final Supply supply;
    private final Schedule schedule;
    private final Shifter shifter;
    private final int[] movable;
    private final double[][] footprint;
    private final int[] lead;
    private final double[] taken;
    private final double[] room;
    private final double grain;
    private long work;

    /** The schedule must have no pauses in work that can move. */
    Leveller(Supply supply, Schedule schedule) {
        this.supply = supply;
        this.schedule = schedule;
        shifter = new Shifter(supply.network(), schedule, REACH);
        movable = Shifter.movable(supply);
        footprint = new double[schedule.size()][];
        lead = new int[schedule.size()];
        taken = new double[supply.horizon() + 1];
        room = new double[taken.length];
        Arrays.setAll(room, supply::capacity);
        double squares = 0;
        for (int i = 0; i < footprint.length; i++) {
            trace(i);
            add(i, schedule, 1);
        }
        for (int i : movable) {
            squares += Arrays.stream(footprint[i]).map(space -> space * space).sum() / footprint[i].length;
        }
        grain = squares / Math.max(1, movable.length);
    }

    /** The space that the activity's safety stock takes, from {@code lead} days before its first day of work. */
    private void trace(int activity) {
        for (Draw draw : supply.draws(activity)) {
            lead[activity] =
                    Math.max(lead[activity], supply.pile(draw.material()).cover());
        }
        int days = schedule.days(activity);
        footprint[activity] = new double[lead[activity] == 0 ? 0 : lead[activity] + days - 1];
        for (Draw draw : supply.draws(activity)) {
            Pile pile = supply.pile(draw.material());
            for (int k = 0; k < days; k++) {
                for (int ahead = 1; ahead <= pile.cover(); ahead++) {
                    footprint[activity][lead[activity] + k - ahead] += pile.space() * draw.daily()[k];
                }
            }
        }
    }

    /** Anneals until the stint is {@code part} spent, and returns the work done. */
    long level(Stint stint, double part, Dice dice) {
        for (double spent = 0; spent < part && grain > 0; spent = stint.spent(work)) {
            double temperature = grain * Heat.between(HOT * 10, COLD * 10, spent / part);
            for (int k = 0; k < BATCH; k++) {
                step(dice, Heat.tolerance(temperature, dice));
            }
        }
        return work;
    }

    private void step(Dice dice, double tolerance) {
        Network network = supply.network();
        int i = movable[dice.below(movable.length)];
        int by = dice.below(2) == 0
                ? dice.below(network.leeway(i) + 1) - network.delay(schedule, i)
                : (1 + dice.below(3)) * (dice.below(2) * 2 - 1);
        work += 20;
        if (!shifter.shift(i, by)) {
            return;
        }
        if (swap(shifter.before(), schedule) <= tolerance) {
            shifter.keep();
        } else {
            swap(schedule, shifter.before());
            shifter.undo();
        }
    }

    private double swap(Schedule from, Schedule to) {
        double change = 0;
        for (int k = 0; k < shifter.count(); k++) {
            change += add(shifter.moved(k), from, -1) + add(shifter.moved(k), to, 1);
        }
        return change;
    }

    private double add(int activity, Schedule where, int sign) {
        double[] spaces = footprint[activity];
        int origin = where.workDay(activity, 1) - lead[activity];
        double change = 0;
        for (int k = Math.max(0, supply.firstDay() - origin); k < spaces.length; k++) {
            int day = origin + k;
            double was = taken[day];
            taken[day] = was + sign * spaces[k];
            change += strain(taken[day], room[day]) - strain(was, room[day]);
        }
        work += 4 + spaces.length;
        return change;
    }

    private static double strain(double space, double capacity) {
        double over = space - 0.8 * capacity;
        return space * space + (over > 0 ? OVER * over * over : 0);
    }
}
