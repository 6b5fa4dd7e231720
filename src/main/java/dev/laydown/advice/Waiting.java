package dev.laydown.advice;

import dev.laydown.result.Status;
import dev.laydown.schedule.Network;
import dev.laydown.simulate.SimulatedFinish;
import java.util.OptionalInt;

/** The finish when work waits for its material. */
final class Waiting {
    private Waiting() {}

    /** Empty when some material never comes. */
    static OptionalInt finish(Trial plan, Network network) {
        return plan.replay().status() == Status.SHORTAGE
                ? SimulatedFinish.withWaiting(plan.site(), network, plan.slots(), plan.orders())
                : OptionalInt.of(network.finish());
    }
}
