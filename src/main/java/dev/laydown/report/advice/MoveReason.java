package dev.laydown.report.advice;

import dev.laydown.model.PlacedOrder;
import dev.laydown.model.Status;
import dev.laydown.supply.Obstacle;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/** Why an activity is moved: what would go wrong if it alone were put back, with the rest of the plan as it is. */
public sealed interface MoveReason {
    /** A link from this moved predecessor lets it come no sooner. */
    record Pushed(int predecessor) implements MoveReason {}

    /** Put back, it would overload the crew on that day, on which the other activities have it. */
    record CrewBusy(int crew, int day, List<Integer> others) implements MoveReason {}

    /**
     * Put back, the material would be short or below safety stock at the close of that day.
     *
     * @param delivery the next one after that day, if there is any
     * @param obstacle what keeps that delivery from coming by that day
     */
    record AwaitsStock(int material, int day, Status status, Optional<Arrival> delivery, Obstacle obstacle)
            implements MoveReason {}

    /** A new order's line, or one that is {@code placed}. */
    record Arrival(int day, BigFraction quantity, Optional<PlacedOrder> placed) {}

    /** Put back, it would need a material that is not stored on a day when no more of it can come. */
    record NoDelivery(int material, int day, Obstacle obstacle) implements MoveReason {}

    /** On its planned days it shares the trucks of a material that is not stored, which saves so much haulage. */
    record SharesTrucks(int material, BigFraction saving) implements MoveReason {}

    /** Putting it back alone was not found to break or cost anything. */
    record NoneFound() implements MoveReason {}
}
