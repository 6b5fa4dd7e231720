package dev.laydown.weekly;

import static java.util.Objects.requireNonNull;

import dev.laydown.model.PlacedOrder;
import dev.laydown.model.Site;
import dev.laydown.model.orders.OrderLine;
import dev.laydown.schedule.Schedule;
import dev.laydown.search.Monitor;
import dev.laydown.supply.Problem;
import dev.laydown.supply.Reordering;
import dev.laydown.supply.Score;
import dev.laydown.weekly.progress.Today;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Settles the commitments on one schedule: the days on which the plan counts on each placed order, and which of the buyer's
 * firm orders it can keep. Some moves are forced. The others are found by a descent, in which each timetable is judged by the
 * score of the new orders around it.
 */
final class Rescheduler {
    private static final int FEWEST_TRIALS = 4;
    private static final int MOST_TRIALS = 60;
    /** The steps of lot sizing after which no more trials are made. */
    private static final double MOST_WORK = 3e7;
    /** An overdue truck is put off to mend supply or the yard, and for no saving: its move has so many times the usual price. */
    private static final double OVERDUE = 1e6;
    /** Of two equal moves, the shorter wins: each day adds this share of the price. */
    private static final double PER_DAY = 1e-3;

    private final Site site;
    private final Map<OrderLine.Key, OrderLine> lines;
    /** By truck that may move: the first day on which it may come. */
    private final Map<String, Integer> first = new LinkedHashMap<>();

    private final FirmOrders firm;
    /** With the forced moves alone. */
    private final Timetable base;

    private final Reordering reordering;
    private final Map<Set<PlacedOrder>, Score> tried = new HashMap<>();
    private Timetable best;

    /** {@code agreed} has the placed orders as their suppliers do, and an overdue one on the next day. */
    Rescheduler(Today today, Problem agreed, Schedule schedule) {
        site = agreed.site();
        lines = today.placed().stream().collect(Collectors.toMap(OrderLine::key, line -> line));
        Timetable forced = new Timetable(
                agreed.withPlaced(PourMoves.apply(site, schedule.slots(), site.placed(), this::line)), schedule);
        for (String truck : forced.latestFirst()) {
            forced = force(forced, truck);
        }
        firm = new FirmOrders(forced.problem(), schedule, today.firm());
        base = new Timetable(forced.problem().withFirm(firm.kept()), schedule);
        best = base;
        reordering = new Reordering(schedule);
    }

    private OrderLine line(PlacedOrder order) {
        return requireNonNull(lines.get(new OrderLine.Key(order.truck(), order.material())));
    }

    /** A truck cannot come on a closed day, and one that is overdue would be turned away again while it does not fit. */
    private Timetable force(Timetable table, String truck) {
        PlacedOrder head = table.head(truck);
        int tomorrow = site.statusDay() + 1;
        boolean overdue = site.overdue(head);
        boolean closed = overdue
                ? !site.open(site.materials().get(head.material()), head.day())
                : line(head).dueWhenClosed(site);
        if (!overdue && !closed) {
            table.problem().firstMove(head).ifPresent(day -> first.put(truck, day));
            return table;
        }
        // A holiday has the number of the working day before it, which may itself be open.
        int own = Math.max(tomorrow, head.day());
        int needed = table.neededBy(truck, false);
        int room = overdue ? table.firstDayWithRoom(truck, needed) : own;
        int day = IntStream.concat(
                        IntStream.rangeClosed(room, needed), IntStream.iterate(room, one -> one > own, one -> one - 1))
                .filter(one -> room > own && table.hasSlot(truck, one))
                .findFirst()
                .orElseGet(() -> closed ? table.nearestSlot(truck, own, own) : own);
        first.put(truck, overdue ? day : tomorrow);
        return table.moved(truck, day);
    }

    List<FirmOrders.Declined> declined() {
        return firm.declined();
    }

    /**
     * The problem with the best commitments that a few trials find.
     *
     * @param earlier the day on which an earlier plan had a line, to try first
     */
    Problem best(Function<PlacedOrder, Optional<Integer>> earlier, Monitor monitor) {
        // Where slips are allowed for, savings are the simulation's to find, as a day gained on paper may be dear on
        // site.
        boolean savings = !site.rules().slips().allowed();
        if (first.isEmpty() || (!savings && score(base).ok())) {
            return base.problem();
        }
        consider(all(truck -> earlier.apply(base.head(truck)).orElse(base.day(truck))));
        List<ToIntFunction<String>> justInTime =
                List.of(truck -> base.neededBy(truck, true), truck -> base.neededBy(truck, false));
        justInTime.forEach(days -> consider(all(days)));
        // Moves that do not pay are taken back first, as they matter most when the trials run out.
        first.keySet().forEach(truck -> consider(with(best, truck, base.day(truck))));
        for (String truck : first.keySet()) {
            monitor.stopIfCancelled();
            if (savings || !score(best).ok()) {
                justInTime.forEach(days -> consider(with(best, truck, days.applyAsInt(truck))));
            }
            for (int shift = -1; shift <= 1 && !score(best).supplied(); shift += 2) {
                consider(with(best, truck, base.day(truck) + shift));
            }
            // A move is halved for as long as that does as well.
            for (boolean gained = true; gained; ) {
                gained = consider(with(best, truck, base.day(truck) + (best.day(truck) - base.day(truck)) / 2));
            }
        }
        return best.problem();
    }

    /** In two rounds, as one truck may take the place that another leaves. */
    private Timetable all(ToIntFunction<String> days) {
        Timetable table = base;
        for (int round = 0; round < 2; round++) {
            for (String truck : first.keySet()) {
                table = with(table, truck, days.applyAsInt(truck));
            }
        }
        return table;
    }

    /** With one truck on the day, or on the nearest that can take it. Its own day need not be a delivery day. */
    private Timetable with(Timetable table, String truck, int day) {
        int own = base.day(truck);
        boolean back = day == own && (table.hasSlot(truck, own) || !base.hasSlot(truck, own));
        return table.moved(truck, back ? own : table.nearestSlot(truck, requireNonNull(first.get(truck)), day));
    }

    /** Makes it the best if it is better, and says whether it did. */
    private boolean consider(Timetable table) {
        boolean affordable =
                tried.size() < FEWEST_TRIALS || (tried.size() < MOST_TRIALS && reordering.work() < MOST_WORK);
        boolean better = (affordable || tried.containsKey(key(table)))
                && !key(table).equals(key(best))
                && table.problem().admitsFirm()
                && score(table).compareTo(score(best)) < 0;
        best = better ? table : best;
        return better;
    }

    private static Set<PlacedOrder> key(Timetable table) {
        return Set.copyOf(table.problem().site().placed());
    }

    private Score score(Timetable table) {
        return tried.computeIfAbsent(
                key(table), unused -> reordering.on(table.problem()).score().plus(priceOfMoves(table)));
    }

    private double priceOfMoves(Timetable table) {
        double moves = 0;
        for (String truck : first.keySet()) {
            int days = Math.abs(table.day(truck) - base.day(truck));
            moves += days == 0 ? 0 : (site.overdue(base.head(truck)) ? OVERDUE : 1) + PER_DAY * days;
        }
        return moves * Math.max(PER_DAY, base.problem().priceOfMovingATruck());
    }
}
