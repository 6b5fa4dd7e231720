package dev.laydown.model;

import org.apache.commons.numbers.fraction.BigFraction;

/** The site-wide settings that decide which plan is valid and best. The threshold is a share: 0.01 is 1 %. */
public record Rules(
        Logistics logistics, MoveRules moving, boolean assumeProgress, BigFraction changeThreshold, SlipRules slips) {
    public static final BigFraction DEFAULT_THRESHOLD = BigFraction.of(1, 100);

    public static Rules ofYard(BigFraction capacity) {
        return new Rules(Logistics.ofYard(capacity), MoveRules.FREE, false, DEFAULT_THRESHOLD, SlipRules.NONE);
    }

    /** The main yard's capacity at the start. */
    public BigFraction yardCapacity() {
        return logistics.yards().get(0).capacity();
    }

    public Rules withSlips(SlipRules other) {
        return new Rules(logistics, moving, assumeProgress, changeThreshold, other);
    }
}
