package dev.laydown.simulation;

import dev.laydown.supply.LoadGroup;
import dev.laydown.supply.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * How the simulated buyer orders.
 *
 * @param cover by load group: the days of use to hold, where a well-filled truck has room. Typed Safety days are the least
 * @param patience the days of that cover which may be given up to wait for such room
 * @param yardShare the share of each yard that is planned with. The rest is left for slips
 */
record PolicyParameters(List<Integer> cover, int patience, double yardShare) {
    /** Each load at the last moment, and the yard filled to the brim. */
    static PolicyParameters lean(Problem problem) {
        return new PolicyParameters(Collections.nCopies(problem.groups().size(), 1), 0, 1);
    }

    /** By material, with so many days given up. */
    int[] coverDays(Problem problem, int fewer) {
        int[] days = new int[problem.materials()];
        Arrays.setAll(
                days,
                m -> problem.model(m).stored()
                        ? Math.max(
                                problem.model(m).cover(),
                                cover.get(problem.groupOf(m).index()) - fewer)
                        : 0);
        return days;
    }

    PolicyParameters withCover(int days) {
        return new PolicyParameters(Collections.nCopies(cover.size(), days), patience, yardShare);
    }

    PolicyParameters withCover(LoadGroup group, int days) {
        List<Integer> other = new ArrayList<>(cover);
        other.set(group.index(), days);
        return new PolicyParameters(other, patience, yardShare);
    }

    PolicyParameters withPatience(int days) {
        return new PolicyParameters(cover, days, yardShare);
    }

    PolicyParameters withYardShare(double share) {
        return new PolicyParameters(cover, patience, share);
    }
}
