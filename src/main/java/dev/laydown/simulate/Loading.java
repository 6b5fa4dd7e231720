package dev.laydown.simulate;

import org.jspecify.annotations.Nullable;

/** Fills a truck with what is needed first. */
final class Loading {
    private final Fleet fleet;
    private final double[] quantities;
    private final double[] room;
    private double free;

    private Loading(Fleet fleet, double most, double[] room) {
        this.fleet = fleet;
        this.room = room.clone();
        quantities = new double[fleet.members.length];
        free = most;
    }

    /**
     * A load for the close of day {@code t} of the outlook, or null where none is needed or none can be made up.
     *
     * @param leadTime no line has a longer one
     * @param most in the unit of the trucks' sizes
     * @param room by yard
     */
    static @Nullable Load fill(Outlook outlook, Fleet fleet, int t, int leadTime, double most, double[] room) {
        Loading loading = new Loading(fleet, Math.min(most, fleet.largest), room);
        Goods[] members = fleet.members;
        boolean[] full = new boolean[members.length];
        int open = members.length;
        // A material that rides alone has no turns to take, and goes straight to all that is left.
        int first = members.length == 1 ? outlook.span() + 1 : t + 1;
        for (int until = first; until <= outlook.span() + 1 && open > 0; until++) {
            for (int j = 0; j < members.length; j++) {
                if (!full[j]
                        && (members[j].leadTime() > leadTime
                                || !loading.raise(j, outlook.needUntil(members[j], until)))) {
                    full[j] = true;
                    open--;
                }
            }
        }
        return loading.finish();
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
