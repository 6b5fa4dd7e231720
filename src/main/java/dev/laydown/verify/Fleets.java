package dev.laydown.verify;

import dev.laydown.model.Exact;
import dev.laydown.model.OrderSizes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** The price of a day's loads of a material that is not stored, worked out one truck at a time. */
final class Fleets {
    /** Some trucks that together take any number of order steps from {@code fewest} to {@code most}. */
    private record Fleet(long fewest, long most, BigFraction cost) {}

    private Fleets() {}

    /** The cost of the cheapest {@code count} trucks that bring exactly so many steps, if any do. */
    static Optional<BigFraction> cheapest(OrderSizes sizes, long steps, int count) {
        List<Fleet> single = unbeaten(sizes.trucks().stream()
                .map(truck -> new Fleet(sizes.fewestSteps(truck), sizes.mostSteps(truck), truck.cost()))
                .filter(truck -> truck.fewest() <= truck.most()));
        long lightest = single.stream().mapToLong(Fleet::fewest).min().orElse(0);
        long highestMinimum = single.stream().mapToLong(Fleet::fewest).max().orElse(0);
        long largest = single.stream().mapToLong(Fleet::most).max().orElse(0);
        List<Fleet> fleets = List.of(new Fleet(0, 0, BigFraction.ZERO));
        for (int k = 1; k <= count; k++) {
            long left = (long) count - k;
            // Limits that the remaining trucks cannot make binding are levelled, so that more fleets compare.
            fleets = unbeaten(fleets.stream()
                    .flatMap(fleet -> single.stream()
                            .map(truck -> new Fleet(
                                    Math.max(steps - left * highestMinimum, fleet.fewest() + truck.fewest()),
                                    Math.min(steps, fleet.most() + truck.most()),
                                    fleet.cost().add(truck.cost()))))
                    .filter(fleet ->
                            fleet.fewest() + left * lightest <= steps && fleet.most() + left * largest >= steps));
        }
        return fleets.stream().map(Fleet::cost).reduce(Exact::min);
    }

    /** Drops each fleet that another beats: one that takes as little and as much, for no more money. */
    private static List<Fleet> unbeaten(Stream<Fleet> fleets) {
        List<Fleet> kept = new ArrayList<>();
        NavigableMap<Long, BigFraction> cheapestFrom = new TreeMap<>();
        for (Fleet fleet : fleets.sorted(
                        Comparator.comparingLong(Fleet::most).reversed().thenComparingLong(Fleet::fewest))
                .toList()) {
            Map.Entry<Long, BigFraction> rival = cheapestFrom.floorEntry(fleet.fewest());
            if (rival == null || Exact.less(fleet.cost(), rival.getValue())) {
                kept.add(fleet);
                cheapestFrom.tailMap(fleet.fewest(), true).values().removeIf(cost -> !Exact.less(cost, fleet.cost()));
                cheapestFrom.put(fleet.fewest(), fleet.cost());
            }
        }
        return kept;
    }
}
