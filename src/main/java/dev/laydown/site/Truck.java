package dev.laydown.site;

import org.apache.commons.numbers.fraction.BigFraction;

/** The price of one delivery of at most {@code upTo}. */
public record Truck(BigFraction upTo, BigFraction cost) {}
