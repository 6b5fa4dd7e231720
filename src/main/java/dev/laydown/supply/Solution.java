package dev.laydown.supply;

import java.util.Arrays;
import dev.laydown.schedule.Schedule;
/**
 * A schedule with its orders and its score. Its parts are not to be changed.
 *
 * @param bought the ticks of new orders delivered so far, by material and day
 */
public record Solution(Schedule schedule, long[][] bought, Score score) {
    public static Solution of(Supply supply, Anchor anchor, Schedule schedule, long[][] bought) {
        return of(supply, anchor, schedule, supply.use(schedule), bought);
    }

    static Solution of(Supply supply, Anchor anchor, Schedule schedule, long[][] used, long[][] bought) {
        int last = supply.horizon();
        Tally tally = new Tally();
        double surplus = 0;
        for (int m = 0; m < supply.materials(); m++) {
            Pile pile = supply.pile(m);
            tally.add(supply, anchor, m, used[m], bought[m], supply.firstDay(), last);
            surplus += (double) Math.max(0, pile.committed(last) + bought[m][last] - used[m][last])
                    / pile.ticks().perUnit();
        }
        double overflow = 0;
        double[] load = supply.load(used, bought);
        for (int day = supply.firstDay(); day <= last; day++) {
            overflow += Math.max(0, load[day] - supply.capacity(day));
        }
        long delay = 0;
        int pauses = 0;
        double moves = 0;
        for (int i = 0; i < schedule.size(); i++) {
            delay += supply.network().delay(schedule, i);
            pauses += schedule.pauseLength(i) > 0 && supply.network().leeway(i) > 0 ? 1 : 0;
            moves += anchor.priceOfPlace(i, schedule);
        }
        double objective = tally.cost()
                + tally.changes()
                + moves
                + delay * supply.site().rules().delayCost().doubleValue();
        return new Solution(
                schedule,
                bought,
                new Score(
                        overflow,
                        tally.shortage(),
                        tally.shortfall(),
                        objective,
                        delay,
                        pauses,
                        surplus,
                        tally.earliness(),
                        tally.cost()));
    }

    /** The ticks delivered on one day, given those delivered so far. */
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
}
