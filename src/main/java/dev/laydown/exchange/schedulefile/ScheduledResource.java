package dev.laydown.exchange.schedulefile;

import java.math.BigDecimal;
import java.util.Optional;

/**
 * A material with its unit, or a crew with how many there are. Two may bear one name.
 *
 * @param id the scheduler's internal number for it
 * @param code Primavera's Resource ID; empty for MS Project
 */
public record ScheduledResource(
        String id, String code, String name, boolean material, String unit, Optional<BigDecimal> available) {}
