package dev.laydown.model;

import org.apache.commons.numbers.fraction.BigFraction;

/** How much of the crew at index {@code crew} an activity takes on each day that it is worked. */
public record CrewNeed(int crew, BigFraction size) {}
