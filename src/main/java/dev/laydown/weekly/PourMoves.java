package dev.laydown.weekly;

import dev.laydown.model.Exact;
import dev.laydown.model.Material;
import dev.laydown.model.PlacedOrder;
import dev.laydown.model.Site;
import dev.laydown.model.Slot;
import dev.laydown.model.orders.OrderLine;
import dev.laydown.model.orders.Pour;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Gives each placed order of one material that is not stored to the pour that it serves, wherever that now falls. */
final class PourMoves {
    /** A load that is this share of itself too large for its pour still goes there whole. */
    private static final BigFraction SPARE = BigFraction.of(1, 10);

    /** A pour, and what no placed order covers of it yet. */
    private static final class Need {
        final int day;
        final Pour pour;
        BigFraction uncovered;

        Need(int day, Pour pour) {
            this.day = day;
            this.pour = pour;
            uncovered = pour.quantity();
        }
    }

    /** An order, with the pours that it was planned for. One that was only typed has none. */
    private record Load(PlacedOrder order, OrderLine line) {
        List<Pour> pours() {
            return line.planning().pours();
        }

        boolean serves(Need need) {
            return pours().stream().anyMatch(pour -> pour.activity() == need.pour.activity());
        }
    }

    private final Site site;
    private final Material material;
    private final List<Need> needs = new ArrayList<>();
    private final Map<PlacedOrder, List<PlacedOrder>> parts = new HashMap<>();

    private PourMoves(Site site, List<Slot> slots, int m) {
        this.site = site;
        material = site.materials().get(m);
        Pour.byDay(site, slots, m).forEach((day, pours) -> pours.forEach(pour -> needs.add(new Need(day, pour))));
    }

    /** The placed orders with each such load on its pour's day, or in parts on several. One that no pour needs stays. */
    static List<PlacedOrder> apply(
            Site site, List<Slot> slots, List<PlacedOrder> placed, Function<PlacedOrder, OrderLine> line) {
        Map<PlacedOrder, List<PlacedOrder>> parts = new HashMap<>();
        placed.stream()
                .filter(order -> !site.materials().get(order.material()).stored() && site.awaits(order))
                .sorted(Comparator.comparingInt(PlacedOrder::agreed))
                .collect(Collectors.groupingBy(PlacedOrder::material))
                .forEach((m, own) -> parts.putAll(new PourMoves(site, slots, m)
                        .share(own.stream()
                                .map(order -> new Load(order, line.apply(order)))
                                .toList())));
        return placed.stream()
                .flatMap(order -> parts.getOrDefault(order, List.of(order)).stream())
                .toList();
    }

    private Map<PlacedOrder, List<PlacedOrder>> share(List<Load> loads) {
        left(loads).filter(load -> !load.pours().isEmpty()).forEach(load -> stay(load, load::serves));
        left(loads).filter(load -> !load.pours().isEmpty()).forEach(this::follow);
        // Loads whose work is not known are told by their size, once one of them shows that the pours have moved.
        if (left(loads)
                .anyMatch(load -> !fits(load.order(), uncovered(load.order().day(), need -> true)))) {
            for (int within : List.of(0, Integer.MAX_VALUE)) {
                left(loads)
                        .forEach(load -> nearest(
                                        load,
                                        need -> Math.abs(need.day - load.order().day()) <= within
                                                && alike(load.order(), uncovered(need.day, other -> true)))
                                .ifPresent(day -> give(load, load.order().withDay(day))));
            }
        }
        left(loads).forEach(load -> stay(load, need -> true));
        left(loads)
                .forEach(load -> nearest(load, need -> true)
                        .ifPresent(day -> spread(
                                load,
                                day,
                                on(day).map(need -> need.pour.activity()).collect(Collectors.toSet()))));
        return parts;
    }

    /** Those that have no pour yet. */
    private Stream<Load> left(List<Load> loads) {
        return loads.stream().filter(load -> !parts.containsKey(load.order()));
    }

    private void stay(Load load, Predicate<Need> own) {
        int day = load.order().day();
        if (canCome(load, day) && fits(load.order(), uncovered(day, own))) {
            give(load, load.order());
        }
    }

    /** To its very pour, or else to the nearest of the same work. */
    private void follow(Load load) {
        nearest(load, need -> load.pours().stream().anyMatch(need.pour::is))
                .or(() -> nearest(load, load::serves))
                .ifPresent(day -> spread(
                        load, day, load.pours().stream().map(Pour::activity).collect(Collectors.toSet())));
    }

    /** What the first day cannot use goes on to other pours of the same work, where it makes a load of its own. */
    private void spread(Load load, int first, Set<Integer> work) {
        Predicate<Need> own = need -> work.contains(need.pour.activity());
        PlacedOrder rest = load.order().withDay(first);
        while (true) {
            int day = rest.day();
            BigFraction part = orderable(uncovered(day, own));
            BigFraction over = rest.quantity().subtract(part);
            Predicate<Need> other = own.and(need -> need.day != day);
            Optional<Integer> next = nearest(
                            load, other.and(need -> load.pours().stream().anyMatch(need.pour::is)))
                    .or(() -> nearest(load, other));
            if (next.isEmpty()
                    || fits(rest, part)
                    || Exact.less(over, orderable(material.sizes().step()))) {
                give(load, rest);
                return;
            }
            give(load, rest.withQuantity(part));
            rest = rest.withDay(next.get()).withQuantity(over);
        }
    }

    private void give(Load load, PlacedOrder part) {
        parts.computeIfAbsent(load.order(), unused -> new ArrayList<>()).add(part);
        BigFraction rest = part.quantity();
        for (Need need : on(part.day())
                .sorted(Comparator.comparing(need -> !load.serves(need)))
                .toList()) {
            BigFraction taken = Exact.min(rest, need.uncovered);
            need.uncovered = need.uncovered.subtract(taken);
            rest = rest.subtract(taken);
        }
    }

    /** The nearest day with such a pour still to cover. Of two, it is the later, as work slips. */
    private Optional<Integer> nearest(Load load, Predicate<Need> wanted) {
        int due = load.order().day();
        return needs.stream()
                .filter(need -> need.uncovered.signum() > 0 && canCome(load, need.day) && wanted.test(need))
                .map(need -> need.day)
                .min(Comparator.<Integer>comparingInt(day -> Math.abs(day - due))
                        .thenComparing(Comparator.reverseOrder()));
    }

    /** The day that was agreed need not be one of the usual delivery days. */
    private boolean canCome(Load load, int day) {
        return site.deliversOn(material, day) || (day == load.order().agreed() && site.open(material, day));
    }

    private Stream<Need> on(int day) {
        return needs.stream().filter(need -> need.day == day);
    }

    private BigFraction uncovered(int day, Predicate<Need> wanted) {
        return Exact.sum(on(day).filter(wanted).map(need -> need.uncovered).toList());
    }

    private BigFraction orderable(BigFraction need) {
        return material.sizes().smallestOrder(need);
    }

    private boolean fits(PlacedOrder order, BigFraction need) {
        return !Exact.less(orderable(need), order.quantity().multiply(BigFraction.ONE.subtract(SPARE)));
    }

    private boolean alike(PlacedOrder order, BigFraction need) {
        return fits(order, need) && !Exact.less(order.quantity(), need);
    }
}
