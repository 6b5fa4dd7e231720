package dev.laydown.progress;

import dev.laydown.orders.Pairing;
import dev.laydown.progress.OrderLine.Standing;
import dev.laydown.site.Exact;
import dev.laydown.site.PlacedOrder;
import dev.laydown.site.Site;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The orders at the status date.
 *
 * @param placed those of Placed Orders, in its order, and then those that are assumed placed
 * @param open the last plan's orders that can still be placed
 * @param missed the last plan's orders whose order day has passed with no PO number
 */
public record OrderProgress(List<OrderLine> placed, List<OrderLine> open, List<OrderLine> missed) {

    static OrderProgress of(PlanRequest request, Optional<Past> last) {
        Site site = request.site();
        List<OrderLine> placed = new ArrayList<>(site.placed().stream()
                .map(order -> OrderLine.placed(site, order))
                .toList());
        List<OrderLine> open = new ArrayList<>();
        List<OrderLine> missed = new ArrayList<>();
        last.ifPresent(past -> {
            Pairing<OrderLine> pairs = past.pair(List.copyOf(placed));
            for (int k = 0; k < placed.size(); k++) {
                PlacedOrder order = site.placed().get(k);
                if (pairs.was(k)
                        .filter(was -> afterCount(request, past, was, order))
                        .isPresent()) {
                    placed.set(k, OrderLine.placed(site, order.comingAfterCount()));
                }
            }
            for (OrderLine line : pairs.gone().stream()
                    .map(past.lines()::get)
                    .filter(OrderLine::unplaced)
                    .toList()) {
                if (line.standing() == Standing.FIRM ? !tooLateForFirm(site, past, line) : !tooLate(site, past, line)) {
                    open.add(line);
                } else if (site.rules().assumeProgress()) {
                    placed.add(OrderLine.placed(
                            site,
                            new PlacedOrder(
                                    line.material(), line.day(), line.order().quantity(), "", true, false)));
                } else if (line.standing() != Standing.DELIVERED) {
                    missed.add(line.withStanding(Standing.MISSED));
                }
            }
        });
        return new OrderProgress(placed, open, missed);
    }

    /** An order with no lead time can be planned, placed and due on the status date. It is not in the count until that has risen by it. */
    private static boolean afterCount(PlanRequest request, Past past, OrderLine was, PlacedOrder order) {
        int m = order.material();
        BigFraction risen = request.typedStock(m)
                .orElse(BigFraction.ZERO)
                .subtract(past.stock(m).flatMap(SavedPlan.Stock::typed).orElse(BigFraction.ZERO));
        return past.sameDate()
                && was.coming()
                && was.day() == past.statusDate()
                && order.day() == was.day()
                && Exact.less(risen.multiply(2), order.quantity());
    }

    /** A day that the buyer has only just chosen was not missed, even if it is too soon. The planner declines it instead. */
    private static boolean tooLateForFirm(Site site, Past past, OrderLine line) {
        return !past.sameDate() && tooLate(site, past, line);
    }

    /** Where progress is assumed, an order with no lead time that is due today has come, unless it was first planned today. */
    private static boolean tooLate(Site site, Past past, OrderLine line) {
        int status = site.statusDate().orElse(Integer.MIN_VALUE);
        boolean dueToday =
                line.day() == status && !(past.sameDate() && line.order().isNew());
        boolean poured =
                line.day() <= status && !site.materials().get(line.material()).stored();
        return line.order().orderDay() < status
                || !line.coming()
                || poured
                || (dueToday && site.rules().assumeProgress());
    }

    /** Whether what is still to come of the placed orders is just what the plan counted on. */
    boolean asPlanned(Past past, int statusDate) {
        Pairing<OrderLine> pairs = past.pair(placed);
        Predicate<OrderLine> ahead = was -> was.coming() && was.day() > statusDate;
        return missed.stream().noneMatch(line -> line.day() > statusDate && !past.sameDate())
                && pairs.gone().stream()
                        .map(past.lines()::get)
                        .noneMatch(ahead.and(was -> !was.order().isNew()))
                && IntStream.range(0, placed.size())
                        .allMatch(k -> placed.get(k).coming()
                                ? pairs.was(k)
                                        .filter(was -> was.coming() && was.sameLoad(placed.get(k)))
                                        .isPresent()
                                : pairs.was(k).filter(ahead).isEmpty());
    }

    /** The indexes of those in {@link #placed} that the search is to see. What has come still takes that day's delivery slot. */
    public List<Integer> planned(Site site) {
        return IntStream.range(0, placed.size())
                .filter(k -> placed.get(k).coming()
                        || (placed.get(k).listed() && !site.awaits(placed.get(k).asPlaced())))
                .boxed()
                .toList();
    }
}
