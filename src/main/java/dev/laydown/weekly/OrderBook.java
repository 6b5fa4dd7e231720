package dev.laydown.weekly;

import dev.laydown.model.Order;
import dev.laydown.model.PlacedOrder;
import dev.laydown.model.Site;
import dev.laydown.model.Slot;
import dev.laydown.model.Trucks;
import dev.laydown.model.orders.Delivery;
import dev.laydown.model.orders.Identities;
import dev.laydown.model.orders.Intent;
import dev.laydown.model.orders.OrderIds;
import dev.laydown.model.orders.OrderLine;
import dev.laydown.model.orders.Pour;
import dev.laydown.model.orders.Stage;
import dev.laydown.weekly.progress.Today;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Every order of a plan, with its ID, where it stands and the buyer's note on it.
 *
 * @param all what is still to come, by delivery day; then what has come, was cancelled or was missed
 * @param declined what the buyer typed for a new order, where the plan cannot follow it
 *
 * @param lastId the number of the latest Order ID that was issued
 */
public record OrderBook(List<OrderLine> all, List<FirmOrders.Declined> declined, int lastId) {
    /** {@code asked} are the placed orders as the plan wants them. */
    static OrderBook of(Today today, Proposal plan, List<PlacedOrder> asked, List<FirmOrders.Declined> declined) {
        Site site = plan.problem().site();
        List<Slot> slots = plan.schedule().slots();
        List<NavigableMap<Integer, List<Pour>>> pours = IntStream.range(
                        0, site.materials().size())
                .mapToObj(m -> site.materials().get(m).stored()
                        ? new TreeMap<Integer, List<Pour>>()
                        : Pour.byDay(site, slots, m))
                .toList();
        Function<OrderLine, List<Intent.Part>> counted = parts(site.placed(), PlacedOrder::day);
        Function<OrderLine, List<Intent.Part>> wanted = parts(asked, PlacedOrder::day);
        Function<OrderLine, List<Intent.Part>> agreed = parts(today.site().placed(), PlacedOrder::agreed);
        List<OrderLine> lines = new ArrayList<>();
        for (OrderLine line : today.placed()) {
            lines.add(
                    !line.stage().awaited() || agreed.apply(line).isEmpty()
                            ? line.with(Intent.NONE)
                            : expected(
                                            site,
                                            line,
                                            counted.apply(line).stream()
                                                    .map(Intent.Part::day)
                                                    .toList(),
                                            pours.get(line.material()))
                                    .with(new Intent(
                                            agreed.apply(line).get(0), counted.apply(line), wanted.apply(line))));
        }
        OrderIds ids = new OrderIds(today.lastId());
        Map<OrderLine.Key, OrderLine> earlier = new LinkedHashMap<>();
        today.pasts().flatMap(past -> past.lines().stream()).forEach(line -> earlier.putIfAbsent(line.key(), line));
        Identities.of(site.materials(), ids)
                .ofPlanned(
                        stillToCome(today),
                        planned(site, plan.orders(), plan.problem().firm(), pours))
                .forEach(delivery -> delivery.lines()
                        .forEach(line -> lines.add(line.withNote(Optional.ofNullable(earlier.get(line.key()))
                                .map(OrderLine::note)
                                .orElse("")))));
        handOnNotes(today, lines);
        today.missed().forEach(line -> lines.add(line.with(Intent.NONE)));
        Map<String, OrderLine> heads = new HashMap<>();
        Delivery.of(lines.stream().filter(line -> line.stage() != Stage.MISSED).toList())
                .forEach(delivery -> heads.put(delivery.id(), delivery.head()));
        Function<OrderLine, OrderLine> head =
                line -> line.stage() == Stage.MISSED ? line : heads.getOrDefault(line.id(), line);
        lines.sort(Comparator.comparing(
                        head,
                        Comparator.comparing((OrderLine line) -> !line.stage().coming())
                                .thenComparingInt(OrderLine::due)
                                .thenComparingInt(OrderLine::material)
                                .thenComparing(OrderLine::id))
                .thenComparingInt(OrderLine::material));
        return new OrderBook(List.copyOf(lines), declined, ids.last());
    }

    /** Each line's parts among these orders, the earliest first. */
    private static Function<OrderLine, List<Intent.Part>> parts(
            List<PlacedOrder> orders, ToIntFunction<PlacedOrder> day) {
        Map<OrderLine.Key, List<Intent.Part>> parts = orders.stream()
                .sorted(Comparator.comparingInt(day))
                .collect(Collectors.groupingBy(
                        order -> new OrderLine.Key(order.truck(), order.material()),
                        Collectors.mapping(
                                order -> new Intent.Part(day.applyAsInt(order), order.quantity()),
                                Collectors.toList())));
        return line -> parts.getOrDefault(line.key(), List.of());
    }

    /** With the day that the plan counts on, and the pours that it serves: those of its own work, if any fall then. */
    private static OrderLine expected(Site site, OrderLine line, List<Integer> days, Map<Integer, List<Pour>> pours) {
        int day = days.stream().filter(one -> one != line.due()).findFirst().orElse(line.due());
        boolean asAgreed = day == line.due() && !line.dueWhenClosed(site);
        List<Pour> there = days.stream()
                .flatMap(one -> pours.getOrDefault(one, List.of()).stream())
                .toList();
        List<Pour> own = there.stream()
                .filter(pour -> line.planning().pours().stream().anyMatch(was -> was.activity() == pour.activity()))
                .toList();
        return line.with(line.planning()
                .withExpected(asAgreed ? line.terms().due() : site.calendarDay(day))
                .withPours(
                        !own.isEmpty()
                                ? own
                                : !there.isEmpty() ? there : line.planning().pours()));
    }

    private static List<Delivery> planned(
            Site site, List<Order> orders, List<Order> firm, List<NavigableMap<Integer, List<Pour>>> pours) {
        List<Order> chosen = new ArrayList<>(firm);
        return Trucks.ofNew(site, orders).stream()
                .map(truck -> new Delivery(truck.stream()
                        .map(order -> {
                            Optional<Order> own = chosen.stream()
                                    .filter(one ->
                                            one.sameLoad(order.material(), order.deliveryDay(), order.quantity()))
                                    .findFirst();
                            own.ifPresent(chosen::remove);
                            OrderLine line =
                                    OrderLine.planned(site, order, truck, own.isPresent() ? Stage.FIRM : Stage.PLANNED);
                            List<Pour> served =
                                    pours.get(order.material()).getOrDefault(order.deliveryDay(), List.of()).stream()
                                            .sorted(Comparator.comparing(Pour::quantity)
                                                    .reversed())
                                            .toList();
                            return line.with(line.planning().withPours(served)).with(Intent.unchanged(line));
                        })
                        .toList()))
                .sorted(Comparator.comparingInt(Delivery::due))
                .toList();
    }

    /** The earlier plans' deliveries that were not placed, each as the plan to keep has it. One that was due may have come unrecorded. */
    private static List<Delivery> stillToCome(Today today) {
        Set<String> seen = today.placed().stream().map(OrderLine::id).collect(Collectors.toCollection(HashSet::new));
        int status = today.site().statusDate().orElse(Integer.MIN_VALUE);
        return Stream.concat(today.planToKeep().stream(), today.pasts())
                .flatMap(past -> Delivery.of(past.lines().stream()
                                .filter(line -> line.stage().toPlace() || line.stage() == Stage.ASSUMED)
                                .filter(line -> line.due() >= status
                                        || !line.planning().pours().isEmpty())
                                .toList())
                        .stream())
                .filter(delivery -> seen.add(delivery.id()))
                .toList();
    }

    /** A note on a line that has left its truck goes to the truck's first line.  */
    private static void handOnNotes(Today today, List<OrderLine> lines) {

        for (OrderLine was : today.pasts()
                .limit(1)
                .flatMap(past -> past.lines().stream())
                .filter(line -> line.stage().listed() && !line.note().isEmpty())
                .toList()) {
            if (lines.stream().noneMatch(line -> line.key().equals(was.key()))) {
                IntStream.range(0, lines.size())
                        .filter(k -> lines.get(k).id().equals(was.id()))
                        .findFirst()
                        .ifPresent(k -> lines.set(k, lines.get(k).withRemark(was.note())));
            }
        }
    }

    /** The rows of the Order Table. */
    public List<OrderLine> listed() {
        return all.stream().filter(line -> line.stage().listed()).toList();
    }
}
