package dev.laydown.model.orders;

import org.apache.commons.numbers.fraction.BigFraction;

/** Goods that work will lack unless they come sooner than any order can bring them. The plan does not count on them.
 *
 * @param day on which they are to come
 * @param needed the first day of the work that lacks them
 */
public record Rush(int material, int day, BigFraction quantity, int needed) {}
