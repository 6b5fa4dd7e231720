package dev.laydown.supply;

import dev.laydown.schedule.Schedule;

/** Sums a score over some materials, days and activities: all of them for a plan, or the few that a trial touches. */
public final class Tally {
    private double overflow;
    private double shortage;
    private double shortfall;
    private double cost;
    private double surcharges;
    private long delay;
    private int pauses;
    private double surplus;
    private double earliness;

    public void addStock(Supply supply, Anchor anchor, int material, long[] used, long[] bought, int from, int to) {
        Pile pile = supply.pile(material);
        double lacking = 0;
        double unsafe = 0;
        double held = 0;
        double early = 0;
        double closing = 0;
        for (int day = from; day <= to; day++) {
            long quantity = Solution.on(bought, day);
            cost += quantity == 0 ? 0 : pile.price(day, quantity);
            surcharges += anchor.priceOfDelivery(material, day, quantity);
            lacking += (double) Math.max(0, supply.wanted(material, day, 1, used) - bought[day]);
            unsafe += (double) Math.max(0, supply.wanted(material, day, pile.cover(), used) - bought[day]);
            closing = (double) Math.max(0, pile.committed(day) + bought[day] - used[day]);
            held += closing;
            early += (double) bought[day];
        }
        shortage += lacking / pile.ticks().perUnit();
        shortfall += unsafe / pile.ticks().perUnit();
        surplus += closing / pile.ticks().perUnit();
        earliness += early / pile.ticks().perUnit();
        cost += held * pile.holding();
    }

    public void addYard(Supply supply, long[][] used, long[][] bought, int from, int to) {
        for (int day = from; day <= to; day++) {
            overflow += Math.max(0, supply.load(day, used, bought) - supply.capacity(day));
        }
    }

    public void addWork(Supply supply, Anchor anchor, int activity, Schedule schedule) {
        int late = supply.network().delay(schedule, activity);
        delay += late;
        pauses += schedule.pauseLength(activity) > 0 && supply.network().leeway(activity) > 0 ? 1 : 0;
        surcharges += anchor.priceOfPlace(activity, schedule) + late * supply.delayCost();
    }

    public Score score() {
        return new Score(overflow, shortage, shortfall, cost + surcharges, delay, pauses, surplus, earliness, cost);
    }
}
