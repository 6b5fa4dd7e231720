package dev.laydown.simulation;

import dev.laydown.model.Limits;
import dev.laydown.model.Order;
import dev.laydown.model.Site;
import dev.laydown.model.Slot;
import dev.laydown.schedule.Network;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;

/** The finish when nothing slips, the plan's orders are all that come, and work waits for its material. */
public final class SimulatedFinish {
    private SimulatedFinish() {}

    /** Empty when some material never comes. */
    public static OptionalInt withWaiting(Site site, Network network, List<Slot> slots, List<Order> orders) {
        SiteModel model = new SiteModel(site, network, slots);
        List<Order> bought = orders;
        SimulatedSite run = new SimulatedSite(model, new Pours(model, bought), RandomOutcome.NONE, Limits.DAYS);
        run.neverTurnAway();
        new Bookings(model).of(bought, List.of()).forEach(run::book);
        if (Arrays.stream(run.unordered()).anyMatch(load -> load > 0)) {
            return OptionalInt.empty();
        }
        for (; !run.complete() && run.day() < 4 * Limits.DAYS; run.work()) {
            run.takeDeliveries();
        }
        return run.complete() ? OptionalInt.of(run.finish()) : OptionalInt.empty();
    }
}
