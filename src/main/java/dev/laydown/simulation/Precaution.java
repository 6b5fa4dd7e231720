package dev.laydown.simulation;

import dev.laydown.model.Order;
import java.util.List;

/**
 * A new truck that comes earlier, or is smaller, than the plan as written needs, and does better for it on sites that slip.
 *
 * @param daysEarly how much later it could come; 0 where it is not early on purpose
 * @param small whether a truck that is cheaper by the unit would fit
 * @param spare whether it brings a little more than the bill, for use that runs over
 */
public record Precaution(List<Order> lines, int daysEarly, boolean small, boolean spare) {}
