package dev.laydown.model;

import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * What limits moves, and what they cost.
 *
 * @param delayCost for each day by which an activity ends after its early finish
 * @param moveCost as typed; {@link Site#moveCost} fills a blank
 * @param lateDayCost as typed; {@link Site#lateDayCost} fills a blank
 */
public record MoveRules(
        Moves moves,
        int floatReserve,
        BigFraction delayCost,
        Optional<BigFraction> moveCost,
        Optional<BigFraction> lateDayCost,
        List<Crew> crews) {
    public static final MoveRules FREE =
            new MoveRules(Moves.CHEAPEST, 0, BigFraction.ZERO, Optional.empty(), Optional.empty(), List.of());

    public MoveRules {
        crews = List.copyOf(crews);
    }

    public MoveRules withMoves(Moves other) {
        return new MoveRules(other, floatReserve, delayCost, moveCost, lateDayCost, crews);
    }

    public MoveRules withFloatReserve(int days) {
        return new MoveRules(moves, days, delayCost, moveCost, lateDayCost, crews);
    }

    public MoveRules withCrews(List<Crew> other) {
        return new MoveRules(moves, floatReserve, delayCost, moveCost, lateDayCost, other);
    }
}
