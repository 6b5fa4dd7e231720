package dev.laydown.supply;

import dev.laydown.schedule.Schedule;

/** Sums a score over some load groups, days and activities: all of them for a plan, or the few that a trial touches. */
public final class ScoreSum {
    private final Problem problem;
    private final ReferencePlan reference;
    private final long[][] used;
    private final long[][] bought;
    private double excess;
    private double shortage;
    private double shortfall;
    private double overflow;
    private double cost;
    private double prices;
    private long delay;
    private int pauses;
    private double surplus;
    private double earliness;

    /** The tables hold the ticks used and bought so far, by material and day. */
    public ScoreSum(Problem problem, ReferencePlan reference, long[][] used, long[][] bought) {
        this.problem = problem;
        this.reference = reference;
        this.used = used;
        this.bought = bought;
    }

    /** One load group's deliveries and stock on these days. */
    public void addGroup(LoadGroup group, int from, int to) {
        for (int k = 0; k < group.size(); k++) {
            addMaterial(group.material(k), !group.shared(), from, to);
        }
        for (int day = from; group.shared() && day <= to; day++) {
            add(group.band(day, bought));
            prices += reference.price() == 0 ? 0 : reference.priceOfTrucks(group, day, group.stepsOn(day, bought));
        }
    }

    private void add(Band trucks) {
        cost += trucks.cost();
        prices += trucks.premium() + trucks.slope() * (double) trucks.fewest();
    }

    private void addMaterial(int m, boolean ownTrucks, int from, int to) {
        MaterialModel model = problem.model(m);
        double lacking = 0;
        double unsafe = 0;
        double left = 0;
        double early = 0;
        for (int day = from; day <= to; day++) {
            long quantity = Solution.on(bought[m], day);
            long soFar = bought[m][day];
            if (ownTrucks) {
                add(quantity == 0 ? Tariff.NOTHING : model.band(day, quantity));
                prices += reference.priceOfDelivery(m, day, quantity);
            }
            if (model.stored()) {
                long stock = model.stock(day, used[m], soFar);
                lacking += (double) model.shortage(day, used[m], soFar);
                unsafe += (double) model.shortfall(day, used[m], soFar);
                cost += model.holdingCost(stock);
                left = (double) Whole.positive(stock);
                early += (double) soFar;
            } else {
                long missing = model.neededOnDay(day, used[m]) - quantity;
                lacking += (double) Whole.positive(missing);
                left += (double) Whole.positive(-missing);
            }
        }
        for (int day = from; model.shelfLife().isPresent() && day <= to; day++) {
            excess += (double) model.shelfLife().get().excess(day, used[m], bought[m]);
        }
        shortage += lacking * model.weight();
        shortfall += unsafe * model.weight();
        prices += !model.stored()
                ? model.goodsCost((long) left)
                : to == problem.horizon() ? model.surplusCost(bought[m][to]) : 0;
        surplus += left * model.weight();
        earliness += early * model.weight();
    }

    /** What the materials share on these days: the yards and the gate. */
    public void addShared(int from, int to) {
        YardSpace yards = problem.yards();
        for (int day = from; day <= to; day++) {
            for (int yard = 0; yard < yards.count(); yard++) {
                excess += yards.excess(yard, day, used, bought);
                overflow += yards.overflow(yard, day, used);
            }
            if (problem.deliverySlots().gateIsShared()) {
                GateShare share = GateShare.on(problem, day, bought);
                excess += Math.max(
                        share.excess(), SameDayOrders.crowdedOut(problem, day, used, bought, share.loads()) ? 1 : 0);
                cost += share.surcharge();
            }
        }
    }

    /** One activity's delay, pause and own prices. */
    public void addActivity(int activity, Schedule schedule) {
        delay += problem.network().delay(schedule, activity);
        pauses += schedule.pauseLength(activity) > 0 && problem.network().moved(schedule, activity) ? 1 : 0;
        prices += problem.movePrices().of(activity, schedule) + reference.priceOfPlace(activity, schedule);
    }

    /** The price of added lateness, which no one activity owns. */
    public void addLateness(double price) {
        prices += price;
    }

    public Score score() {
        return new Score(excess, shortage, shortfall, overflow, cost + prices, delay, pauses, surplus, earliness, cost);
    }
}
