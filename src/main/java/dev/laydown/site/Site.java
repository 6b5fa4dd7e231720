package dev.laydown.site;

import java.util.List;
import java.util.OptionalInt;
/** One project to plan. Links, usages and placed orders refer to activities and materials by index. */
public record Site(
        List<Activity> activities,
        List<Material> materials,
        List<PlacedOrder> placed,
        Rules rules,
        OptionalInt status,
        Labels labels) {
    public Site {
        activities = List.copyOf(activities);
        materials = List.copyOf(materials);
        placed = List.copyOf(placed);
    }

    /** The day at whose close planning starts: the status date, or day 0. */
    public int statusDay() {
        return status.orElse(0);
    }

    /** The first day on which a new order can arrive. Before the project, any lead time can still be met. */
    public int firstDelivery(Material material) {
        return status.isPresent() ? statusDay() + material.leadTime() : 0;
    }

    /** Whether the order is still to come, as opposed to being in the stock count. */
    public boolean awaits(PlacedOrder order) {
        return status.isEmpty() || order.day() > statusDay() || order.afterCount();
    }

    public Site withActivities(List<Activity> other) {
        return new Site(other, materials, placed, rules, status, labels);
    }

    public Site withMaterials(List<Material> other) {
        return new Site(activities, other, placed, rules, status, labels);
    }

    public Site withPlaced(List<PlacedOrder> other) {
        return new Site(activities, materials, other, rules, status, labels);
    }

    public Site withRules(Rules other) {
        return new Site(activities, materials, placed, other, status, labels);
    }

    public Site withStatus(OptionalInt other) {
        return new Site(activities, materials, placed, rules, other, labels);
    }
}
