package dev.laydown.simulation;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Fills a truck with what is needed first. */
final class Loading {
    private final Outlook outlook;
    private final Fleet fleet;
    private final int t;
    private final int leadTime;
    private int firstMember;
    private double firstQuantity;

    /** The truck that is being filled: its lines, and the load and the space by yard that are left. */
    private double[] quantities = new double[0];

    private double[] room = new double[0];
    private double free;

    /** For the close of day {@code t} of the outlook, with no line whose lead time is longer than this one. */
    Loading(Outlook outlook, Fleet fleet, int t, int leadTime) {
        this.outlook = outlook;
        this.fleet = fleet;
        this.t = t;
        this.leadTime = leadTime;
    }

    /** So much of this member goes on before anything else. */
    Loading startingWith(int member, double quantity) {
        firstMember = member;
        firstQuantity = quantity;
        return this;
    }

    /**
     * Null where no load is needed, or none can be made up.
     *
     * @param most in the unit of the trucks' sizes
     * @param space by yard
     */
    @Nullable
    Load fill(double most, double[] space) {
        quantities = new double[fleet.members.length];
        room = space.clone();
        free = Math.min(most, fleet.largest);
        raise(firstMember, firstQuantity);
        Goods[] members = fleet.members;
        boolean[] full = new boolean[members.length];
        int open = members.length;
        // A material that rides alone has no turns to take, and goes straight to all that is left.
        int first = members.length == 1 ? outlook.span() + 1 : t + 1;
        for (int until = first; until <= outlook.span() + 1 && open > 0; until++) {
            for (int j = 0; j < members.length; j++) {
                if (!full[j] && (members[j].leadTime() > leadTime || !raise(j, outlook.needUntil(members[j], until)))) {
                    full[j] = true;
                    open--;
                }
            }
        }
        return finish();
    }

    /**
     * A load with the first member on it, of about this size and with no regard to the yards. Where awkward minimum loads
     * leave none to be found so simply, it is that line alone: a real buyer would find a way, and a run must not stall.
     */
    Load atAnyPrice(double size) {
        double[] boundless = new double[outlook.yards()];
        Arrays.fill(boundless, Double.POSITIVE_INFINITY);
        for (int k = -1; k < fleet.sizes.length; k++) {
            Load load = fill(k < 0 ? size : fleet.sizes[k].upTo(), boundless);
            if (load != null && load.quantities[firstMember] > 0) {
                return load;
            }
        }
        Goods goods = fleet.members[firstMember];
        double[] line = new double[fleet.members.length];
        line[firstMember] = Math.max(goods.least(), Math.min(goods.most(), goods.roundedUp(firstQuantity)));
        return new Load(fleet, line);
    }

    /** Raises the line towards the quantity, and says whether it got there. */
    private boolean raise(int j, double quantity) {
        Goods goods = fleet.members[j];
        if (!goods.exceeds(quantity, quantities[j])) {
            return true;
        }
        double wanted = Math.max(goods.least(), goods.roundedUp(quantity));
        double more = goods.loadPerUnit() > 0 ? free / goods.loadPerUnit() : goods.most();
        more = goods.space() > 0 ? Math.min(more, room[goods.yard()] / goods.space()) : more;
        double reached = Math.min(Math.min(wanted, goods.most()), goods.roundedDown(quantities[j] + more));
        if (!goods.exceeds(goods.least(), reached) && reached > quantities[j]) {
            free -= (reached - quantities[j]) * goods.loadPerUnit();
            room[goods.yard()] -= (reached - quantities[j]) * goods.space();
            quantities[j] = reached;
        }
        return !goods.exceeds(wanted, reached);
    }

    /** A load under every truck's minimum is topped up with more of its own lines. */
    private @Nullable Load finish() {
        Load load = new Load(fleet, quantities);
        for (int j = 0; j < quantities.length && load.size > 0 && !Double.isFinite(fleet.price(load.size)); j++) {
            if (quantities[j] > 0 && fleet.members[j].loadPerUnit() > 0) {
                raise(j, quantities[j] + (fleet.nextMinimum(load.size) - load.size) / fleet.members[j].loadPerUnit());
                load = new Load(fleet, quantities);
            }
        }
        return load.size > 0 && Double.isFinite(fleet.price(load.size)) ? load : null;
    }
}
