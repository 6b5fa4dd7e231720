package dev.laydown.report.advice;

import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A way out of a plan that is not OK. Planning with it gave an OK plan.
 *
 * @param easings all that must change; none when another search of the same site found an OK plan
 * @param cost that plan's total cost
 */
public record Remedy(List<Easing> easings, BigFraction cost) {}
