package dev.laydown.supply;

import dev.laydown.schedule.Schedule;
import java.util.Arrays;

/**
 * The last plan, with a price on each departure from it.
 *
 * @param deliveries the ticks that it brings, by material and day
 * @param price what one change far ahead costs; nearer ones cost up to three times as much
 * @param rush what it costs to pull an activity forward into the look-ahead, where crews and suppliers are booked already
 */
public record ReferencePlan(Schedule schedule, long[][] deliveries, int statusDay, double price, double rush) {
    /** Moving an activity within its float troubles no supplier, so it costs this share of changing a delivery. */
    private static final double PLACE_SHARE = 0.05;

    /** The working days of the look-ahead. */
    private static final int LOOK_AHEAD = 15;

    /** The surcharge for nearness has halved this many days after the status date. */
    private static final double NEAR = 10;

    /** No last plan: nothing has a price. */
    public static ReferencePlan none(Problem problem) {
        return new ReferencePlan(problem.network().earlySchedule(), problem.nothing(), problem.firstDay(), 0, 0);
    }

    public ReferencePlan withPrice(double other) {
        return new ReferencePlan(schedule, deliveries, statusDay, other, rush);
    }

    public double priceOn(int day) {
        return price == 0 ? 0 : price * (1 + 2 * NEAR / (NEAR + Math.max(0, day - statusDay)));
    }

    public double priceOfPlace(int activity, Schedule other) {
        if (price + rush == 0 || schedule.agrees(activity, other)) {
            return 0;
        }
        boolean rushed = other.begin(activity) < Math.min(schedule.begin(activity), statusDay + LOOK_AHEAD);
        return PLACE_SHARE * priceOn(schedule.begin(activity)) + (rushed ? rush : 0);
    }

    public double priceOfDelivery(int material, int day, long quantity) {
        return price == 0 || deliveries[material][day] == quantity ? 0 : priceOn(day);
    }

    /** The day's steps of a group, by line. */
    long[] steps(LoadGroup group, int day) {
        long[] steps = new long[group.size()];
        Arrays.setAll(steps, k -> deliveries[group.material(k)][day] / group.step(k));
        return steps;
    }

    /** A truck is one order, so changing it has one price however many of its lines change. */
    public double priceOfTrucks(LoadGroup group, int day, long[] steps) {
        return price == 0 || Arrays.equals(steps, steps(group, day)) ? 0 : priceOn(day);
    }

    /** The day's delivery in whole lots; 0 when changes have no price. */
    public long lots(int material, int day, long lot) {
        return price == 0 ? 0 : Whole.divideUp(deliveries[material][day], lot);
    }

    /** The price of bringing so many lots on the day, where the search cannot tell smaller differences. */
    public double priceOfLots(int material, int day, long lots, long lot) {
        return price == 0 || lots(material, day, lot) == lots ? 0 : priceOn(day);
    }
}
