package dev.laydown.model;

import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Whether the plan allows for overruns and late trucks.
 *
 * @param waitingCost as typed: the price of a day on which an activity stands, or a yard is over
 */
public record SlipRules(boolean allowed, Optional<BigFraction> waitingCost) {
    public static final SlipRules NONE = new SlipRules(false, Optional.empty());
}
