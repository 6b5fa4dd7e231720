package dev.laydown.model;

import org.apache.commons.numbers.fraction.BigFraction;

/** The price of one delivery whose load is from {@code minimum} to {@code upTo}. */
public record Truck(BigFraction upTo, BigFraction cost, BigFraction minimum) {
    public Truck(BigFraction upTo, BigFraction cost) {
        this(upTo, cost, BigFraction.ZERO);
    }
}
