package dev.laydown.supply;

import dev.laydown.model.Site;
import dev.laydown.schedule.AddedLateness;
import dev.laydown.schedule.LatenessTable;
import dev.laydown.schedule.Network;
import dev.laydown.schedule.Schedule;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What the objective charges for moving work: each day of delay, each activity moved, and the added lateness. */
public final class MovePrices {
    private final Site site;
    private final Network network;
    private final double delayCost;
    private final double moveCost;
    private final double lateDayCost;
    private @Nullable LatenessTable table;

    MovePrices(Site site, Network network) {
        this.site = site;
        this.network = network;
        delayCost = site.moving().delayCost().doubleValue();
        moveCost = site.moveCost().doubleValue();
        lateDayCost = site.lateDayCost().doubleValue();
    }

    /** Whether moving work costs nothing. */
    public boolean free() {
        return delayCost == 0 && moveCost == 0 && lateDayCost == 0;
    }

    /** The part of the price that depends on this activity alone. */
    double of(int activity, Schedule where) {
        return network.moved(where, activity) ? moveCost + delayCost * network.delay(where, activity) : 0;
    }

    double lateDayCost() {
        return lateDayCost;
    }

    /** Built when first asked for, as most plans never need it. */
    synchronized LatenessTable latenessTable() {
        if (table == null) {
            table = new LatenessTable(site, network);
        }
        return table;
    }

    /** The price of the schedule's added lateness. */
    double ofLateness(Schedule schedule) {
        boolean priced =
                lateDayCost > 0 && IntStream.range(0, schedule.size()).anyMatch(i -> network.moved(schedule, i));
        return priced ? lateDayCost * new AddedLateness(latenessTable(), schedule).days() : 0;
    }
}
