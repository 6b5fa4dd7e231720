package dev.laydown.site;

import org.apache.commons.numbers.fraction.BigFraction;

/** The site-wide settings that decide which plan is valid and best. The threshold is a share: 0.01 is 1 %. */
public record Rules(
        BigFraction yardCapacity,
        int floatReserve,
        BigFraction delayCost,
        boolean assumeProgress,
        BigFraction changeThreshold) {
    public static final BigFraction DEFAULT_THRESHOLD = BigFraction.of(1, 100);

    public static Rules ofYard(BigFraction capacity) {
        return new Rules(capacity, 0, BigFraction.ZERO, false, DEFAULT_THRESHOLD);
    }

    public Rules withYard(BigFraction capacity) {
        return new Rules(capacity, floatReserve, delayCost, assumeProgress, changeThreshold);
    }

    public Rules withFloatReserve(int days) {
        return new Rules(yardCapacity, days, delayCost, assumeProgress, changeThreshold);
    }
}
