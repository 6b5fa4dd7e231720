package dev.laydown.simulation;

import dev.laydown.model.Order;
import dev.laydown.model.PlacedOrder;
import java.util.List;

/**
 * What is settled this week.
 *
 * @param placed the site's placed orders, some on other days than those agreed
 * @param orders the lines of the new trucks of stored materials that cannot wait for the next weekly plan
 */
public record Week(List<PlacedOrder> placed, List<Order> orders) {}
