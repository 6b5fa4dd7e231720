package dev.laydown.supply;

/** Sums shortage, shortfall and cost over materials and spans of days. */
public final class Tally {
    private double shortage;
    private double shortfall;
    private double cost;
    private double changes;
    private double earliness;

    public void add(Supply supply, Anchor anchor, int material, long[] used, long[] bought, int from, int to) {
        Pile pile = supply.pile(material);
        double lacking = 0;
        double unsafe = 0;
        double held = 0;
        double early = 0;
        for (int day = from; day <= to; day++) {
            long quantity = Solution.on(bought, day);
            cost += quantity == 0 ? 0 : pile.price(day, quantity);
            changes += anchor.priceOfDelivery(material, day, quantity);
            lacking += (double) Math.max(0, supply.wanted(material, day, 1, used) - bought[day]);
            unsafe += (double) Math.max(0, supply.wanted(material, day, pile.cover(), used) - bought[day]);
            held += (double) Math.max(0, pile.committed(day) + bought[day] - used[day]);
            early += (double) bought[day];
        }
        shortage += lacking / pile.ticks().perUnit();
        shortfall += unsafe / pile.ticks().perUnit();
        earliness += early / pile.ticks().perUnit();
        cost += held * pile.holding();
    }

    public double shortage() {
        return shortage;
    }

    public double shortfall() {
        return shortfall;
    }

    public double cost() {
        return cost;
    }

    /** The anchor's price for the deliveries that differ from it. */
    public double changes() {
        return changes;
    }

    double earliness() {
        return earliness;
    }
}
