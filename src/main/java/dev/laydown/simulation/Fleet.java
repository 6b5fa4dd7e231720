package dev.laydown.simulation;

import dev.laydown.model.Exact;
import dev.laydown.model.Material;
import dev.laydown.model.Site;
import dev.laydown.model.Sourcing;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** The trucks of one load group, and the days on which they come. */
final class Fleet {
    /** A notice that never allows a move. */
    static final int NO_NOTICE = Integer.MAX_VALUE / 2;

    private static final double ROUNDING = 1e-9;

    /** Longer closures than this are not stocked up for. */
    private static final int LONGEST_GAP = 30;

    /** The price of a load from {@code minimum} to {@code upTo}. */
    record Size(double minimum, double upTo, double cost) {}

    final int index;
    final Goods[] members;
    final Size[] sizes;
    final int perDay;
    final int notice;
    final double lateChance;
    final int shortestLead;
    final int longestLead;

    /** The most that one delivery can bring. */
    final double largest;

    /** The least haulage of a unit of load. */
    final double bestRate;

    private final Site site;
    private final Material first;

    /** By day: the days until the next delivery day, which is 0 on one. Filled as far as runs have gone. */
    private int[] gaps = new int[0];

    Fleet(Site site, int index, List<Goods> members) {
        this.site = site;
        this.index = index;
        this.members = members.toArray(Goods[]::new);
        List<Material> materials = members.stream()
                .map(goods -> site.materials().get(goods.index()))
                .toList();
        first = materials.get(0);
        perDay = first.deliveriesPerDay();
        notice = materials.stream()
                .mapToInt(material -> Math.max(1, material.sourcing().notice().orElse(NO_NOTICE)))
                .max()
                .orElseThrow();
        // A chance that was typed on one member holds for the truck, whatever the blanks of the others stand for.
        lateChance = materials.stream()
                .map(material -> material.sourcing().lateTrucks())
                .filter(chance -> !chance.equals(Sourcing.USUAL_LATE_TRUCKS))
                .reduce(Exact::max)
                .orElse(Sourcing.USUAL_LATE_TRUCKS)
                .doubleValue();
        shortestLead = members.stream().mapToInt(Goods::leadTime).min().orElseThrow();
        longestLead = members.stream().mapToInt(Goods::leadTime).max().orElseThrow();
        double allLines = members.stream()
                .mapToDouble(goods -> goods.most() * goods.loadPerUnit())
                .sum();
        sizes = first.sizes().trucks().stream()
                .map(truck -> new Size(
                        truck.minimum().doubleValue(),
                        Math.min(allLines, truck.upTo().doubleValue()),
                        truck.cost().doubleValue()))
                .sorted(Comparator.comparingDouble(Size::upTo))
                .toArray(Size[]::new);
        largest = Arrays.stream(sizes).mapToDouble(Size::upTo).max().orElse(0);
        bestRate = Arrays.stream(sizes)
                .mapToDouble(size -> size.cost / size.upTo)
                .min()
                .orElse(0);
    }

    boolean stored() {
        return members[0].stored();
    }

    /** Of the cheapest truck that takes the load; infinite when none does. */
    double price(double load) {
        double price = Double.POSITIVE_INFINITY;
        for (Size size : sizes) {
            if (load <= size.upTo * (1 + ROUNDING) && load >= size.minimum * (1 - ROUNDING)) {
                price = Math.min(price, size.cost);
            }
        }
        return price;
    }

    /** The largest truck that is smaller than this load, or else half of it. */
    double sizeBelow(double load) {
        return Arrays.stream(sizes)
                .mapToDouble(Size::upTo)
                .filter(upTo -> upTo < load)
                .max()
                .orElse(load / 2);
    }

    /** The least Minimum load above this load. */
    double nextMinimum(double load) {
        return Arrays.stream(sizes)
                .mapToDouble(Size::minimum)
                .filter(minimum -> minimum > load)
                .min()
                .orElse(load);
    }

    /** The least haulage of a load that may take many trucks, or part of one. */
    double haulage(double load) {
        double cheapest = Double.POSITIVE_INFINITY;
        for (Size size : sizes) {
            cheapest = Math.min(cheapest, size.cost);
        }
        return Math.max(cheapest, bestRate * load);
    }

    boolean deliversOn(int day) {
        return gap(day) == 0;
    }

    /** The days from this one to the first delivery day on or after it. */
    int gap(int day) {
        if (day >= gaps.length) {
            int known = gaps.length;
            gaps = Arrays.copyOf(gaps, day + 4 * LONGEST_GAP);
            for (int at = gaps.length - 1 + LONGEST_GAP, gap = LONGEST_GAP; at >= known; at--) {
                gap = site.deliversOn(first, at) ? 0 : Math.min(LONGEST_GAP, gap + 1);
                if (at < gaps.length) {
                    gaps[at] = gap;
                }
            }
        }
        return gaps[day];
    }
}
