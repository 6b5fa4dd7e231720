package dev.laydown.weekly.progress;

import dev.laydown.model.Exact;
import dev.laydown.model.PlacedOrder;
import dev.laydown.model.Site;
import dev.laydown.model.orders.Deal;
import dev.laydown.model.orders.OrderLine;
import dev.laydown.model.orders.Stage;
import dev.laydown.model.orders.Terms;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The orders at the status date.
 *
 * @param placed those of Placed Orders, in its order, and then those that are assumed placed
 * @param open the last plan's orders that can still be placed
 * @param missed the last plan's orders whose order day has passed with no PO number
 */
record OrderProgress(List<OrderLine> placed, List<OrderLine> open, List<OrderLine> missed) {
    /** {@code rows} are the request's, with what the plans remember of them. */
    static OrderProgress of(PlanRequest request, List<OrderLine> rows, Optional<Past> last) {
        Site site = request.site();
        List<OrderLine> placed = new ArrayList<>(rows);
        List<OrderLine> open = new ArrayList<>();
        List<OrderLine> missed = new ArrayList<>();
        last.ifPresent(past -> {
            placed.replaceAll(line -> afterCount(request, past, line) ? line.withStage(Stage.PLACED) : line);
            Set<OrderLine.Key> onRecord = rows.stream().map(OrderLine::key).collect(Collectors.toSet());
            for (OrderLine line : past.lines()) {
                if (line.stage().onRecord() || onRecord.contains(line.key())) {
                    continue;
                }
                if (!tooLate(site, past, line)) {
                    open.add(line);
                } else if (site.rules().assumeProgress()) {
                    placed.add(assumed(site, line));
                } else if (!line.stage().delivered()) {
                    missed.add(line.withStage(Stage.MISSED));
                }
            }
            // An order that was missed lives on under its ID, and is placed only once.
            Set<OrderLine.Key> seen = new HashSet<>();
            placed.removeIf(line -> !seen.add(line.key()) && line.stage().assumed());
        });
        return new OrderProgress(placed, open, missed);
    }

    /** The buyer is assumed to have done all that the plan asked, its moves too. */
    private static OrderLine assumed(Site site, OrderLine line) {
        Terms terms = line.terms().withDue(line.planning().expected());
        terms = terms.withDeal(terms.deal().or(Deal.today(line, List.of(line), site.materials())));
        OrderLine typed = OrderLine.typed(
                line.id(),
                line.material(),
                site.materials().get(line.material()),
                Stage.ASSUMED,
                terms,
                site.calendar());
        OrderLine known = typed.with(typed.planning()
                        .withOrdered(line.planning().ordered())
                        .withPours(line.planning().pours()))
                .withNote(line.note());
        return known.due() > site.statusDay() ? known : known.whenDue();
    }

    /** An order with no lead time can be planned, placed and due on the status date. It is not in the count until that has risen by it. */
    private static boolean afterCount(PlanRequest request, Past past, OrderLine line) {
        int m = line.material();
        BigFraction risen = request.typedStock(m)
                .orElse(BigFraction.ZERO)
                .subtract(past.stock(m).flatMap(SavedPlan.Stock::typed).orElse(BigFraction.ZERO));
        return past.sameDate()
                && line.stage() == Stage.DELIVERED
                && line.terms().received().isEmpty()
                && line.due() == past.statusDate()
                && past.was(line)
                        .filter(was -> was.stage().coming() && was.stage() != Stage.OVERDUE && was.due() == line.due())
                        .isPresent()
                && Exact.less(risen.multiply(2), line.quantity());
    }

    /** Where progress is assumed, an order with no lead time that is due today has come, unless it was first planned today. */
    private static boolean tooLate(Site site, Past past, OrderLine line) {
        if (line.stage() == Stage.FIRM && past.sameDate()) {
            // A day that the buyer has only just chosen was not missed, even if it is too soon. The planner declines
            // it.
            return false;
        }
        int status = site.statusDate().orElse(Integer.MIN_VALUE);
        boolean dueToday =
                line.due() == status && !(past.sameDate() && line.stage().toPlace());
        boolean poured =
                line.due() <= status && !site.materials().get(line.material()).stored();
        return line.orderDay() < status
                || !line.stage().coming()
                || poured
                || (dueToday && site.rules().assumeProgress());
    }

    /** What the search is to see: all that is still to come, and what has taken one of the status date's delivery slots. */
    List<PlacedOrder> forTheSearch(Site site) {
        int status = site.statusDate().orElse(Integer.MIN_VALUE);
        return placed.stream()
                .filter(line -> !line.returned()
                        && (line.stage().awaited() || (line.stage().delivered() && line.due() == status)))
                .map(line -> new PlacedOrder(
                        line.material(),
                        line.stage() == Stage.OVERDUE ? status + 1 : line.due(),
                        line.stage().awaited() ? line.toCome() : line.quantity(),
                        line.poNumber(),
                        line.id(),
                        line.due(),
                        line.stage() == Stage.PLACED && line.due() <= status))
                .toList();
    }
}
