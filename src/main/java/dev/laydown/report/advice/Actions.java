package dev.laydown.report.advice;

import dev.laydown.model.CalendarDay;
import dev.laydown.model.Material;
import dev.laydown.model.Order;
import dev.laydown.model.PlacedOrder;
import dev.laydown.model.Site;
import dev.laydown.model.orders.Action;
import dev.laydown.model.orders.Action.Item;
import dev.laydown.model.orders.Action.Kind;
import dev.laydown.model.orders.Action.Reason;
import dev.laydown.model.orders.Delivery;
import dev.laydown.model.orders.OrderLine;
import dev.laydown.model.orders.Stage;
import dev.laydown.verify.Replay;
import dev.laydown.weekly.Surplus;
import dev.laydown.weekly.progress.Today;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.numbers.fraction.BigFraction;

/** Decides what the buyer is to do this week. The sheets, the call-offs, the window and the JSON all show this one list. */
public final class Actions {
    private final Site site;
    private final Replay replay;
    private final Map<OrderLine.Key, BigFraction> excess = new HashMap<>();
    private final Map<OrderLine.Key, List<PlacedOrder>> wanted;
    private final Map<String, Overflow.PutOff> putOff = new HashMap<>();
    private final List<Action> actions = new ArrayList<>();

    private Actions(Site site, Replay replay, List<Order> orders, List<Overflow> overflows) {
        this.site = site;
        this.replay = replay;
        List<Surplus> surplus = Surplus.find(site, replay, orders);
        surplus.forEach(one -> excess.merge(key(one.order()), one.excess(), BigFraction::add));
        wanted = Surplus.cut(site.placed(), surplus).stream().collect(Collectors.groupingBy(Actions::key));
        overflows.forEach(overflow ->
                overflow.putOff().forEach(one -> putOff.put(one.lines().get(0).truck(), one)));
    }

    private static OrderLine.Key key(PlacedOrder order) {
        return new OrderLine.Key(order.truck(), order.material());
    }

    /** The most urgent first. {@code site} has the placed orders on the days that the plan counts on. */
    public static List<Action> of(
            Site site, Replay replay, List<Order> orders, List<OrderLine> lines, List<Overflow> overflows) {
        Actions all = new Actions(site, replay, orders, overflows);
        for (Delivery delivery :
                Delivery.of(lines.stream().filter(line -> line.stage().coming()).toList())) {
            if (delivery.stage().awaited()) {
                all.cut(delivery);
                all.retime(delivery);
            } else if (Today.placesThisWeek(site, delivery.head().orderDay())) {
                all.add(
                        Kind.PLACE,
                        items(delivery.lines(), OrderLine::quantity),
                        delivery.head().orderDay(),
                        Optional.of(delivery.head().terms().due()),
                        Reason.ORDER_DAY_COMES);
            }
        }
        return all.actions.stream().sorted(Action.MOST_URGENT_FIRST).toList();
    }

    private static List<Item> items(List<OrderLine> lines, Function<OrderLine, BigFraction> quantity) {
        return lines.stream().map(line -> new Item(line, quantity.apply(line))).toList();
    }

    private void cut(Delivery delivery) {
        Map<Boolean, List<OrderLine>> needed = delivery.lines().stream()
                .filter(line -> excess.containsKey(line.key()))
                .collect(Collectors.partitioningBy(line -> wanted.containsKey(line.key())));
        int by = lastDay(delivery, delivery.due());
        add(
                Kind.CANCEL,
                items(needed.getOrDefault(false, List.of()), OrderLine::toCome),
                by,
                Optional.empty(),
                Reason.NOT_NEEDED);
        add(
                Kind.CUT,
                items(
                        needed.getOrDefault(true, List.of()),
                        line -> line.quantity().subtract(excess.getOrDefault(line.key(), BigFraction.ZERO))),
                by,
                Optional.of(delivery.head().planning().expected()),
                Reason.NOT_NEEDED);
    }

    private void retime(Delivery delivery) {
        NavigableMap<Integer, List<Item>> byDay = new TreeMap<>();
        delivery.lines()
                .forEach(line -> wanted.getOrDefault(line.key(), List.of())
                        .forEach(part -> byDay.computeIfAbsent(part.day(), unused -> new ArrayList<>())
                                .add(new Item(line, part.quantity()))));
        Overflow.PutOff overfills = putOff.get(delivery.id());
        byDay.forEach((day, items) -> {
            boolean overdue = delivery.stage() == Stage.OVERDUE;
            boolean closed = !overdue && delivery.head().dueWhenClosed(site);
            Optional<CalendarDay> to = Optional.of(site.calendarDay(day));
            if (overfills != null) {
                putOff(delivery, items, overfills);
            } else if (overdue && day == site.statusDay() + 1) {
                add(Kind.CHASE, items, Integer.MIN_VALUE, to, Reason.OVERDUE);
            } else if (day != delivery.due() || closed) {
                Reason reason = closed
                        ? Reason.DAY_CLOSED
                        : !material(delivery).stored()
                                ? Reason.POUR_MOVED
                                : day < delivery.due() ? Reason.NEEDED_SOONER : Reason.MAKES_ROOM;
                add(byDay.size() > 1 ? Kind.SPLIT : Kind.MOVE, items, lastDay(delivery, day), to, reason);
            }
        });
    }

    /** A truck is split where work needs the part that fits, or the rest has no day at all. */
    private void putOff(Delivery delivery, List<Item> items, Overflow.PutOff one) {
        boolean split =
                !one.fits().isZero() && (one.neededSooner() || one.until().isEmpty());
        add(
                split ? Kind.SPLIT : Kind.MOVE,
                split
                        ? items.stream()
                                .map(item ->
                                        new Item(item.line(), item.quantity().subtract(one.fits())))
                                .toList()
                        : items,
                lastDay(delivery, delivery.due()),
                one.until().stream().mapToObj(site::calendarDay).findFirst(),
                one.neededSooner() && !split ? Reason.OVERFILLS_BUT_NEEDED : Reason.OVERFILLS);
    }

    private Material material(Delivery delivery) {
        return site.materials().get(delivery.head().material());
    }

    /** The supplier must hear of a change its Notice before the sooner of the two days; with none typed, its lead time. */
    private int lastDay(Delivery delivery, int to) {
        return Math.min(delivery.due(), to)
                - material(delivery)
                        .sourcing()
                        .notice()
                        .orElse(material(delivery).leadTime());
    }

    private void add(Kind kind, List<Item> items, int by, Optional<CalendarDay> to, Reason reason) {
        if (!items.isEmpty()) {
            OptionalInt needed = items.stream()
                    .map(Item::line)
                    .flatMapToInt(line -> OrderFacts.neededFrom(site, replay, line).stream())
                    .min();
            actions.add(new Action(kind, items, by, to, reason, needed));
        }
    }
}
