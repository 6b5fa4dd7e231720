package dev.laydown.model;

import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/** People, cranes or anything else that activities share. With no number available, the early schedule's peak is. */
public record Crew(String name, Optional<BigFraction> available) {}
