package dev.laydown.simulation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** One run's supply of what is not stored. A pour that is off its planned day is called off for the first day that can take it. */
final class Batching {
    private static final int KEYS_OF_AN_ACTIVITY = 37;

    private final SiteModel model;
    private final Pours pours;
    private final RandomOutcome luck;

    /** By material: what has been poured today, and in all. */
    private final double[] today;

    private final double[] poured;

    /** By activity: the day's work that it last asked for, and the day on which that can come. */
    private final Map<Integer, Call> calls = new HashMap<>();

    private record Call(int at, int asked, int comes) {}

    private int day;
    private int loads;

    Batching(SiteModel model, Pours pours, RandomOutcome luck) {
        this.model = model;
        this.pours = pours;
        this.luck = luck;
        today = new double[model.goods.length];
        poured = new double[model.goods.length];
    }

    void startDay(int number) {
        day = number;
        if (loads > 0) {
            Arrays.fill(today, 0);
            loads = 0;
        }
    }

    /** The loads that have come through the gate today. */
    int loads() {
        return loads;
    }

    /** {@code at} tells one day of the job's work from another. */
    boolean canBring(RemainingWork job, int at, Goods goods, double quantity) {
        int m = goods.index();
        Fleet fleet = model.fleetOf(m);
        Call call = calls.get(job.activity);
        if (call == null || call.at != at) {
            call = new Call(at, day, day + luck.daysLate(job.activity * KEYS_OF_AN_ACTIVITY + at, fleet.lateChance));
            calls.put(job.activity, call);
        }
        if (day < call.comes) {
            return false;
        }
        if (!goods.exceeds(today[m] + quantity, pours.booked(m, day))) {
            return true;
        }
        boolean ordered = day >= model.site.firstDelivery(model.site.materials().get(m))
                || !goods.exceeds(poured[m] + quantity, pours.placedBy(m, day));
        int needed = trucks(fleet, today[m] + quantity);
        boolean fits = needed <= fleet.perDay && loads + needed - trucks(fleet, today[m]) <= model.gateLimit;
        // A pour that is too large for any one day takes a day more, and does not wait for ever.
        return ordered && fleet.deliversOn(day) && (fits || (today[m] == 0 && day > call.asked));
    }

    void bring(Goods goods, double quantity) {
        int m = goods.index();
        Fleet fleet = model.fleetOf(m);
        loads += trucks(fleet, today[m] + quantity) - trucks(fleet, today[m]);
        today[m] += quantity;
        poured[m] += quantity;
    }

    private static int trucks(Fleet fleet, double quantity) {
        Goods goods = fleet.members[0];
        return (int) Math.ceil(goods.roundedUp(quantity) * goods.loadPerUnit() / fleet.largest);
    }
}
