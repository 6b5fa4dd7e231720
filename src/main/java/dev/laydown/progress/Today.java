package dev.laydown.progress;

import dev.laydown.result.Order;
import dev.laydown.result.Slot;
import dev.laydown.search.Choices;
import dev.laydown.site.Exact;
import dev.laydown.site.Place;
import dev.laydown.site.PlacedOrder;
import dev.laydown.site.Places;
import dev.laydown.site.Site;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** The site as it stands at the status date, and what is left of the last plan. */
public final class Today {
    /** The working days for which a buyer places orders at one sitting. */
    public static final int WEEK = 5;

    private final PlanRequest request;
    private final Memory memory;
    private final List<SavedPlan.Identity> identities;
    private final Optional<Past> previous;
    private final Optional<Past> last;
    private final Optional<Past> shown;
    private final WorkProgress work;
    private final OrderProgress orders;
    private final List<StockCount> counts;
    private final List<Integer> planned;
    private final Site site;
    private final List<OrderLine> open;
    private boolean asPlanned;

    public Today(PlanRequest request) {
        this.request = request;
        Site typed = request.site();
        memory = request.memory().withoutSlip(request);
        identities = typed.activities().stream()
                .map(activity -> SavedPlan.Identity.of(typed, activity))
                .toList();
        previous = memory.previous(request).map(plan -> new Past(typed, identities, plan));
        last = memory.current(request).map(plan -> recall(plan, previous)).or(() -> previous);
        shown = memory.shown().map(plan -> recall(plan, last));
        work = new WorkProgress(typed, previous, last);
        Site worked = typed.withActivities(work.activities());
        orders = OrderProgress.of(request, last);
        StockProgress stock = new StockProgress(request, worked, orders.placed(), previous, last);
        counts = IntStream.range(0, typed.materials().size())
                .mapToObj(stock::settle)
                .toList();
        planned = orders.planned(typed);
        site = worked.withMaterials(counts.stream()
                        .map(count -> typed.materials().get(count.material()).withStock(count.stock()))
                        .toList())
                .withPlaced(planned.stream()
                        .map(k -> orders.placed().get(k).asPlaced())
                        .toList());
        open = new ArrayList<>(orders.open());
        last.ifPresent(past -> compare(past, new StockForecast(worked, orders.placed(), past)));
    }

    private Past recall(SavedPlan plan, Optional<Past> known) {
        return known.filter(past -> past.saved().equals(plan))
                .orElseGet(() -> new Past(request.site(), identities, plan));
    }

    /** An open order that is due today has come, PO number or not, if the count is nearer to what the yard would hold with it. */
    private void compare(Past past, StockForecast forecast) {
        int status = site.statusDate().orElseThrow();
        asPlanned = orders.asPlanned(past, status);
        for (StockCount count : counts) {
            int m = count.material();
            Predicate<OrderLine> due = line -> line.material() == m && line.day() <= status && !past.sameDate();
            BigFraction extra = count.stock().subtract(forecast.expected(m).orElse(count.stock()));
            BigFraction missed = total(orders.missed(), due);
            BigFraction today = total(open, due);
            if (Exact.less(today, extra.subtract(missed).multiply(2))) {
                open.removeIf(due);
                extra = extra.subtract(today);
            }
            asPlanned &= !site.materials().get(m).stored()
                    || Exact.decimal(extra.subtract(missed)).signum() == 0;
        }
    }

    private static BigFraction total(List<OrderLine> lines, Predicate<OrderLine> wanted) {
        return Exact.sum(lines.stream()
                .filter(wanted)
                .map(line -> line.order().quantity())
                .toList());
    }

    /** Ready to plan: with progress and stock settled, and of each placed order what is still to come. */
    public Site site() {
        return site;
    }

    /** The plan that progress and changes are measured from: last week's, however often this week is planned. */
    public Optional<Past> previous() {
        return previous;
    }

    /** The plan to keep to: the one made for this status date, or else the previous one. */
    public Optional<Past> last() {
        return last;
    }

    /** The plans that hold what the buyer typed on the Order Table. They are two after a status date is taken back. */
    public List<Past> annotated() {
        return Stream.concat(shown.stream(), last.stream()).distinct().toList();
    }

    public WorkProgress work() {
        return work;
    }

    /** One for each material. */
    public List<StockCount> counts() {
        return counts;
    }

    /** Those of Placed Orders, in its order, and then those that are assumed placed. */
    public List<OrderLine> placed() {
        return orders.placed();
    }

    /** Those of Placed Orders whose Received is blank. */
    List<OrderLine> unconfirmed() {
        List<PlacedOrder> typed = request.site().placed();
        return IntStream.range(0, typed.size())
                .filter(k -> typed.get(k).received().isEmpty())
                .mapToObj(placed()::get)
                .toList();
    }

    public List<OrderLine> missed() {
        return orders.missed();
    }

    /** The last plan's orders that can still be placed, but for the firm ones. */
    public List<Order> open() {
        return open.stream()
                .filter(line -> line.standing() != OrderLine.Standing.FIRM)
                .map(OrderLine::order)
                .toList();
    }

    /** The same for any plan that is remembered. */
    public List<Order> open(Past past) {
        List<Order> firm = firm();
        return last.equals(Optional.of(past))
                ? open()
                : stillToPlace(past).stream()
                        .filter(order -> firm.stream()
                                .noneMatch(
                                        own -> own.sameLoad(order.material(), order.deliveryDay(), order.quantity())))
                        .toList();
    }

    /** A remembered plan's orders that can still be placed, the firm ones too. */
    public List<Order> stillToPlace(Past past) {
        List<OrderLine> lines = last.equals(Optional.of(past))
                ? open
                : OrderProgress.of(request, Optional.of(past)).open();
        return lines.stream().map(OrderLine::order).toList();
    }

    /** The plan that was made from just these inputs, if they have been planned before. */
    public Optional<Past> repeated() {
        return last.or(() -> shown).filter(past -> past.saved().madeFrom(request));
    }

    /** The orders still to place whose day and quantity the buyer chose. They hold with or without a status date. */
    public List<Order> firm() {
        Predicate<OrderLine> isFirm = line -> line.standing() == OrderLine.Standing.FIRM;
        List<OrderLine> firm = new ArrayList<>(open.stream().filter(isFirm).toList());
        if (!shown.equals(last)) {
            firm.addAll(OrderProgress.of(request, shown).open().stream()
                    .filter(isFirm.and(line -> firm.stream().noneMatch(line::sameLoad)))
                    .toList());
        }
        return firm.stream().map(OrderLine::order).toList();
    }

    /** Whether every count and placed order is what the last plan expects. */
    public boolean asPlanned() {
        return asPlanned;
    }

    /** The workbook's cells, with placed orders numbered as {@link #site} lists them. */
    public Places places() {
        return (topic, index) -> topic == Places.Topic.PLACED_ORDER
                ? place(placed().get(planned.get(index)))
                : request.places().of(topic, index);
    }

    /** The row of Placed Orders that holds the order, if one does. */
    public Place place(OrderLine line) {
        int index = placed().indexOf(line.withNote(""));
        return index < 0 || line.assumed() ? Place.NOWHERE : request.places().of(Places.Topic.PLACED_ORDER, index);
    }

    /** What the workbook is to remember once this plan is made. {@code choices} are the workbook's with the command line's. */
    public Memory remember(Site plannedSite, Choices choices, List<Slot> slots, List<OrderLine> lines, Run run) {
        return memory.with(
                request,
                new SavedPlan(
                        Fingerprint.of(request, plannedSite, choices),
                        site.calendar(),
                        IntStream.range(0, slots.size())
                                .mapToObj(i -> work.saved(identities.get(i), i, slots.get(i)))
                                .toList(),
                        counts.stream().map(count -> count.saved(site)).toList(),
                        lines,
                        run));
    }
}
