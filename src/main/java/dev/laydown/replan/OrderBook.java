package dev.laydown.replan;

import dev.laydown.orders.Pairing;
import dev.laydown.progress.OrderLine;
import dev.laydown.progress.Past;
import dev.laydown.progress.Today;
import dev.laydown.result.Order;
import dev.laydown.verify.Replay;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Every order of a plan, with where it stands and the buyer's note on it.
 *
 * @param all what is still to come, by delivery day; then what has come, was cancelled or was missed
 * @param declined what the buyer typed for a new order, where the plan cannot follow it
 * @param lostNotes orders with a note that are no longer in the plan, and have no successor to take it
 * @param surplus placed orders that the work no longer needs
 */
public record OrderBook(
        List<OrderLine> all, List<FirmOrders.Declined> declined, List<OrderLine> lostNotes, List<Surplus> surplus) {
    /** {@code orders} and {@code replay} are those of the result's plan. */
    public static OrderBook of(Today today, Replanner.Result result, List<Order> orders, Replay replay) {
        List<OrderLine> lines = new ArrayList<>(today.placed());
        List<Order> firm = new ArrayList<>(result.firm());
        for (Order order : orders.stream().filter(Order::isNew).toList()) {
            Optional<Order> chosen = firm.stream()
                    .filter(own -> own.sameLoad(order.material(), order.deliveryDay(), order.quantity()))
                    .findFirst();
            chosen.ifPresent(firm::remove);
            lines.add(OrderLine.planned(order, chosen.isPresent() ? OrderLine.Standing.FIRM : OrderLine.Standing.NEW));
        }
        lines.addAll(today.missed());
        lines.sort(Comparator.comparing((OrderLine line) -> !line.coming())
                .thenComparingInt(OrderLine::day)
                .thenComparingInt(OrderLine::material));
        List<OrderLine> lost = handOnNotes(today, lines);
        return new OrderBook(List.copyOf(lines), result.declined(), lost, Surplus.find(today.site(), replay, lines));
    }

    /** Gives each line the note of the order that it stands for, and returns the orders whose notes found no line. */
    private static List<OrderLine> handOnNotes(Today today, List<OrderLine> lines) {
        int[] shown = IntStream.range(0, lines.size())
                .filter(k -> lines.get(k).standing() != OrderLine.Standing.MISSED)
                .toArray();
        List<OrderLine> now = Arrays.stream(shown).mapToObj(lines::get).toList();
        List<OrderLine> noted = new ArrayList<>();
        Set<Integer> settled = new HashSet<>();
        for (Past past : today.annotated()) {
            Pairing<OrderLine> pairs = past.pair(now);
            for (int k = 0; k < shown.length; k++) {
                Optional<OrderLine> was = pairs.was(k);
                // The plan that was on the Order Table comes first, and there a placed order's note may have been
                // deleted.
                if (was.isPresent()
                        && (!was.get().note().isEmpty() || !was.get().unplaced())
                        && settled.add(k)) {
                    lines.set(shown[k], now.get(k).withNote(was.get().note()));
                }
            }
            pairs.gone().stream()
                    .map(past.lines()::get)
                    .filter(line -> line.listed() && !line.note().isEmpty())
                    .forEach(noted::add);
        }
        return noted.stream()
                .filter(gone -> lines.stream().noneMatch(line -> line.note().equals(gone.note())))
                .toList();
    }

    /** The rows of the Order Table. */
    public List<OrderLine> listed() {
        return all.stream().filter(OrderLine::listed).toList();
    }
}
