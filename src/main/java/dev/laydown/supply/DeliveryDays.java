package dev.laydown.supply;

import dev.laydown.model.LoadGroups;
import dev.laydown.model.Material;
import dev.laydown.model.Site;
import java.util.Comparator;

/** The days on which each load group's supplier delivers, whatever is ordered. The search and the simulation ask millions of times. */
public final class DeliveryDays {
    /** A longer wait for the next delivery day counts as this long. */
    private static final int LONGEST_GAP = 30;

    private final Site site;
    private final LoadGroups groups;
    /** By group and day, for twice the project's length. */
    private final boolean[][] open;

    DeliveryDays(Site site, LoadGroups groups, int horizon) {
        this.site = site;
        this.groups = groups;
        open = new boolean[groups.count()][2 * horizon + LONGEST_GAP];
        for (int group = 0; group < open.length; group++) {
            Material material = soonest(group);
            for (int day = site.statusDay(); day < open[group].length; day++) {
                open[group][day] = site.deliversOn(material, day);
            }
        }
    }

    private Material soonest(int group) {
        return groups.members(group).stream()
                .map(site.materials()::get)
                .min(Comparator.comparingInt(Material::leadTime))
                .orElseThrow();
    }

    /** Whether the day is a delivery day of the group, and outside every closure. */
    public boolean open(int group, int day) {
        return (day >= site.statusDay() && day < open[group].length)
                ? open[group][day]
                : site.deliversOn(soonest(group), day);
    }

    /** The days from this one to the group's first open day on or after it. */
    public int gap(int group, int day) {
        int gap = 0;
        while (gap < LONGEST_GAP && !open(group, day + gap)) {
            gap++;
        }
        return gap;
    }
}
