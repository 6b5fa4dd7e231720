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
record PolicyParameters(List<Integer> cover, int patience, double yardShare) {

    /** Each load at the last moment, and the yard filled to the brim. */
    static PolicyParameters lean(SiteModel model) {
        return new PolicyParameters(Collections.nCopies(model.fleets.length, 1), 0, 1);
    }

    /** By material. */
    int[] coverDays(SiteModel model) {
        return Arrays.stream(model.goods)
                .mapToInt(goods ->
                        goods.stored() ? Math.max(goods.cover(), cover.get(model.fleetOf(goods.index()).index)) : 0)
                .toArray();
    }

    PolicyParameters withCover(int days) {
        return new PolicyParameters(Collections.nCopies(cover.size(), days), patience, yardShare);
    }

    PolicyParameters withCover(Fleet fleet, int days) {
        List<Integer> other = new ArrayList<>(cover);
        other.set(fleet.index, days);
        return new PolicyParameters(other, patience, yardShare);
    }

    PolicyParameters withPatience(int days) {
        return new PolicyParameters(cover, days, yardShare);
    }

    PolicyParameters withYardShare(double share) {
        return new PolicyParameters(cover, patience, share);
    }
}
