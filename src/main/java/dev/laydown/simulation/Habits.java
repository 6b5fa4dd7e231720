package dev.laydown.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * How the simulated buyer orders.
 *
 * @param cover by fleet: the days of use to hold, where a well-filled truck has room. Typed Safety days are the least
 * @param patience the days of that cover which may be given up to wait for such room
 * @param yardShare the share of each yard that is planned with. The rest is left for slips
 */
record Habits(List<Integer> cover, int patience, double yardShare) {

    /** Each load at the last moment, and the yard filled to the brim. */
    static Habits lean(SiteModel model) {
        return new Habits(Collections.nCopies(model.fleets.length, 1), 0, 1);
    }

    /** By material. */
    int[] coverDays(SiteModel model) {
        return Arrays.stream(model.goods)
                .mapToInt(goods ->
                        goods.stored() ? Math.max(goods.cover(), cover.get(model.fleetOf(goods.index()).index)) : 0)
                .toArray();
    }

    Habits withCover(int days) {
        return new Habits(Collections.nCopies(cover.size(), days), patience, yardShare);
    }

    Habits withCover(Fleet fleet, int days) {
        List<Integer> other = new ArrayList<>(cover);
        other.set(fleet.index, days);
        return new Habits(other, patience, yardShare);
    }

    Habits withPatience(int days) {
        return new Habits(cover, days, yardShare);
    }

    Habits withYardShare(double share) {
        return new Habits(cover, patience, share);
    }
}
