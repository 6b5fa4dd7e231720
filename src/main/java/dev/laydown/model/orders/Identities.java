package dev.laydown.model.orders;

import dev.laydown.model.Material;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Gives deliveries their Order IDs: that of the earlier delivery which each one is, or else a new one. */
public final class Identities {
    /** Two deliveries this many days apart, or fewer, are likely to be one that has moved. */
    private static final int NEAR = 10;

    private final IntFunction<String> group;
    private final OrderIds ids;

    /** {@code group} names a material's load group, and is empty for a material that shares no truck. */
    public Identities(IntFunction<String> group, OrderIds ids) {
        this.group = group;
        this.ids = ids;
    }

    public static Identities of(List<Material> materials, OrderIds ids) {
        return new Identities(m -> materials.get(m).loadGroup(), ids);
    }

    /** What can ride on one truck. */
    private record Goods(String group, int material) {}

    private Goods goods(OrderLine line) {
        String name = group.apply(line.material());
        return new Goods(name, name.isEmpty() ? line.material() : -1);
    }

    private Goods goods(Delivery delivery) {
        return goods(delivery.head());
    }

    /**
     * The rows of Placed Orders, in their order, each with an ID. A row that was typed with none is told by its PO
     * number, or by its day and load. Returned goods are no delivery, and get none.
     */
    public List<OrderLine> ofRows(List<OrderLine> rows, List<Delivery> remembered, int statusDay) {
        rows.forEach(row -> ids.reserve(row.id()));
        List<List<Integer>> trucks = trucks(rows);
        List<Delivery> typed = trucks.stream()
                .map(truck -> new Delivery(truck.stream().map(rows::get).toList()))
                .toList();

        Predicate<Delivery> onRecord = one -> one.stage().onRecord();
        Predicate<Delivery> identified = one -> !one.id().isEmpty();
        Pairing<Delivery> pairs = new Pairing<>(remembered, typed)
                .by(identified, one -> List.of(goods(one), one.id(), one.poNumber(), one.due()))
                .by(onRecord, one -> List.of(goods(one), one.poNumber(), one.due(), one.load()))
                .by(identified, one -> List.of(goods(one), one.id()))
                .nearest(
                        one -> List.of(goods(one), one.poNumber()),
                        (was, now) -> !now.poNumber().isEmpty() && !identified.test(now),
                        Identities::apart)
                .nearest(
                        one -> List.of(goods(one), one.due(), one.load()),
                        (was, now) -> !identified.test(now),
                        Identities::apart)
                .nearest(
                        this::goods,
                        (was, now) -> !identified.test(now) && placedOtherwise(was, now, statusDay),
                        Identities::apart);
        Set<String> taken = new HashSet<>();
        IntStream.range(0, typed.size()).forEach(k -> pairs.was(k).ifPresent(was -> taken.add(was.id())));
        List<OrderLine> named = new ArrayList<>(rows);
        for (int k = 0; k < typed.size(); k++) {
            String own = typed.get(k).id();
            String id =
                    pairs.was(k).map(Delivery::id).orElseGet(() -> !own.isEmpty() && taken.add(own) ? own : ids.next());
            trucks.get(k).forEach(row -> named.set(row, rows.get(row).withId(id)));
        }
        return named;
    }

    /** A row stands for an order that was due to be placed, or for a row with no number that has been changed. */
    private static boolean placedOtherwise(Delivery was, Delivery now, int statusDay) {
        if (!was.poNumber().isEmpty()) {
            return false;
        }
        return was.stage().onRecord()
                ? now.poNumber().isEmpty() || apart(was, now) <= NEAR
                : apart(was, now) == 0 || (was.head().orderDay() < statusDay && apart(was, now) <= NEAR);
    }

    /** The indexes of the rows of each truck. They share a group, and an ID or else a PO number and a day. */
    private List<List<Integer>> trucks(List<OrderLine> rows) {
        List<List<Integer>> trucks = new ArrayList<>();
        Map<List<?>, List<List<Integer>>> alike = new HashMap<>();
        for (int k = 0; k < rows.size(); k++) {
            OrderLine row = rows.get(k);
            if (row.returned()) {
                continue;
            }
            String name = row.id().isEmpty() ? row.poNumber() : row.id();
            List<List<Integer>> candidates = name.isEmpty()
                    ? new ArrayList<>()
                    : alike.computeIfAbsent(List.of(goods(row), name), unused -> new ArrayList<>());
            List<Integer> truck = candidates.stream()
                    .filter(one -> one.stream().map(rows::get).allMatch(other -> ridesWith(row, other)))
                    .findFirst()
                    .orElseGet(ArrayList::new);
            if (truck.isEmpty()) {
                candidates.add(truck);
                trucks.add(truck);
            }
            truck.add(k);
        }
        return trucks;
    }

    /** The lines of one order keep its ID, whenever each part of it comes. */
    private static boolean ridesWith(OrderLine row, OrderLine other) {
        boolean oneOrder = !row.id().isEmpty()
                && (row.poNumber().equals(other.poNumber())
                        || !row.stage().coming()
                        || !other.stage().coming());
        return row.material() != other.material()
                && (oneOrder || row.terms().due().sameAs(other.terms().due()));
    }

    /**
     * The new deliveries of a plan, each with an ID. The search returns nameless trucks, so a pour's is known by its work,
     * and any other by its place among the trucks of its goods.
     *
     * @param earlier those of earlier plans that were still to place; none has a placed order's ID
     * @param planned by delivery day
     */
    public List<Delivery> ofPlanned(List<Delivery> earlier, List<Delivery> planned) {
        Predicate<Delivery> poured = one -> !pours(one).isEmpty();
        Predicate<Delivery> timed = poured.negate();
        Pairing<Delivery> pairs = new Pairing<>(
                        earlier.stream()
                                .sorted(Comparator.comparingInt(Delivery::due))
                                .toList(),
                        planned)
                .by(one -> one.stage() == Stage.FIRM, one -> List.of(one.due(), one.load()))
                .by(
                        poured,
                        one -> List.of(
                                goods(one),
                                pours(one).get(0).activity(),
                                pours(one).get(0).later()))
                .nearest(this::goods, (was, now) -> serve(was, now, Pour::is), Identities::apart)
                .nearest(
                        this::goods,
                        (was, now) -> serve(was, now, (a, b) -> a.activity() == b.activity()),
                        Identities::apart)
                .inOrder(timed, Delivery::load, Delivery::due, 0)
                .inOrder(timed, Delivery::load, Delivery::due, NEAR)
                .inOrder(timed, this::goods, Delivery::due, 0)
                .inOrder(timed, this::goods, Delivery::due, NEAR)
                .inOrder(timed, this::goods, Delivery::due, Integer.MAX_VALUE);
        return IntStream.range(0, planned.size())
                .mapToObj(k ->
                        planned.get(k).withId(pairs.was(k).map(Delivery::id).orElseGet(ids::next)))
                .toList();
    }

    private static boolean serve(Delivery was, Delivery now, BiPredicate<Pour, Pour> same) {
        return pours(was).stream().anyMatch(pour -> pours(now).stream().anyMatch(other -> same.test(pour, other)));
    }

    private static List<Pour> pours(Delivery delivery) {
        return delivery.head().planning().pours();
    }

    private static int apart(Delivery was, Delivery now) {
        return Math.abs(was.due() - now.due());
    }
}
