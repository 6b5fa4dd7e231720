package dev.laydown.weekly.progress;

import dev.laydown.model.Exact;
import dev.laydown.model.Order;
import dev.laydown.model.Place;
import dev.laydown.model.Places;
import dev.laydown.model.Site;
import dev.laydown.model.Slot;
import dev.laydown.model.orders.Delivery;
import dev.laydown.model.orders.OrderLine;
import dev.laydown.model.orders.Planning;
import dev.laydown.model.orders.Pour;
import dev.laydown.model.orders.Rush;
import dev.laydown.model.orders.Stage;
import dev.laydown.search.Choices;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** The site as it stands at the status date, and what is left of the last plan. */
public final class Today {

    private final PlanRequest request;
    private final Memory memory;
    private final List<SavedPlan.Identity> identities;
    private final Optional<Past> priorDatePlan;
    private final Optional<Past> planToKeep;
    private final Optional<Past> displayedPlan;
    private final WorkProgress work;
    private final List<OrderLine> rows;
    private final OrderProgress orders;
    private final UseLeft use;
    private final List<StockCount> counts;
    private final Site site;
    private final List<OrderLine> open;
    private boolean countsAsPlanned;

    public Today(PlanRequest request) {
        this.request = request;
        Site typed = request.site();
        memory = request.memory().withoutMistypedDate(request);
        identities = typed.activities().stream()
                .map(activity -> SavedPlan.Identity.of(typed, activity))
                .toList();
        priorDatePlan = memory.previous(request).map(plan -> new Past(typed, identities, plan));
        planToKeep =
                memory.current(request).map(plan -> recall(plan, priorDatePlan)).or(() -> priorDatePlan);
        displayedPlan = memory.shown().map(plan -> recall(plan, planToKeep));
        work = new WorkProgress(typed, priorDatePlan, planToKeep);
        rows = request.placed().stream().map(this::remembered).toList();
        orders = OrderProgress.of(request, rows, planToKeep);
        use = new UseLeft(typed.withActivities(work.activities()), work, orders.placed(), priorDatePlan);
        List<OrderLine> unrecorded = priorDatePlan.map(this::unrecorded).orElse(List.of());
        counts = new StockProgress(request, use, orders.placed(), priorDatePlan, planToKeep, memory).settle(unrecorded);
        site = Returns.deducted(
                use.site()
                        .withMaterials(counts.stream()
                                .map(count ->
                                        typed.materials().get(count.material()).withStock(count.stock()))
                                .toList())
                        .withPlaced(orders.forTheSearch(typed)),
                rows);
        open = new ArrayList<>(orders.open());
        planToKeep.ifPresent(past -> compare(past, new StockForecast(use, orders.placed(), past)));
    }

    /** That plan's orders that were due by today and are not on record: never given a PO number, or since deleted. They may have come. */
    private List<OrderLine> unrecorded(Past past) {
        // One that is placed today for today is on record only since the count, which it must not change.
        Set<OrderLine.Key> known = orders.placed().stream()
                .filter(line -> line.stage() != Stage.PLACED
                        || line.due() > request.site().statusDay())
                .map(OrderLine::key)
                .collect(Collectors.toSet());
        return past.lines().stream()
                .filter(line -> line.stage().coming()
                        && line.due() <= request.site().statusDay()
                        && !known.contains(line.key()))
                .toList();
    }

    private Past recall(SavedPlan plan, Optional<Past> known) {
        return known.filter(past -> past.saved().equals(plan))
                .orElseGet(() -> new Past(request.site(), identities, plan));
    }

    /** The row with its order day, its work and its note. A load whose pour cannot have been made has not come. */
    private OrderLine remembered(OrderLine row) {
        Optional<OrderLine> was =
                pasts().flatMap(past -> past.was(row).stream()).findFirst();
        if (was.isEmpty()) {
            return row;
        }
        Planning then = was.get().planning();
        // A new day that the plan did not ask for may be for other work.
        boolean sameWork = was.get().terms().due().sameAs(row.terms().due())
                || then.expected().sameAs(row.terms().due());
        List<Pour> pours = sameWork ? then.pours() : List.of();
        boolean asked = row.due() == was.get().due()
                && then.expected().number() > Math.max(row.due(), request.site().statusDay());
        boolean unpoured = row.stage() == Stage.DELIVERED
                && row.terms().received().isEmpty()
                && !pours.isEmpty()
                && was.get().stage().coming()
                && (asked || pours.stream().allMatch(pour -> work.stillAhead(pour, row.material())));
        return row.with(row.planning().withOrdered(then.ordered()).withPours(pours))
                .withNote(was.get().note())
                .withStage(unpoured ? Stage.OVERDUE : row.stage());
    }

    /** An open order that is due today has come, PO number or not, if the count is nearer to what the yard would hold with it. */
    private void compare(Past past, StockForecast forecast) {
        int status = site.statusDate().orElse(Integer.MIN_VALUE);
        // Use that was fitted to the count agrees with it, but is news.
        countsAsPlanned = past.sameDate() || !use.limited();
        for (StockCount count : counts) {
            int m = count.material();
            Predicate<OrderLine> due = line -> line.material() == m && line.due() <= status && !past.sameDate();
            BigFraction extra = count.stock().subtract(forecast.expected(m).orElse(count.stock()));
            BigFraction missed = total(orders.missed(), due);
            BigFraction today = total(open, due);
            if (Exact.less(today, extra.subtract(missed).multiply(2))) {
                open.removeIf(due);
                extra = extra.subtract(today);
            }
            countsAsPlanned &= !site.materials().get(m).stored()
                    || Exact.decimal(extra.subtract(missed)).signum() == 0;
        }
    }

    private static BigFraction total(List<OrderLine> lines, Predicate<OrderLine> wanted) {
        return Exact.sum(lines.stream().filter(wanted).map(OrderLine::quantity).toList());
    }

    /** Ready to plan: with progress and stock settled, and of work and placed orders just what is still to come. */
    public Site site() {
        return site;
    }

    /** By material: all that the work uses, from its start. */
    public List<BigFraction> bills() {
        List<BigFraction> bills = new ArrayList<>(Collections.nCopies(counts.size(), BigFraction.ZERO));
        request.site()
                .activities()
                .forEach(activity -> activity.usages()
                        .forEach(usage -> bills.set(
                                usage.material(), bills.get(usage.material()).add(Exact.sum(usage.daily())))));
        return bills;
    }

    /** The plan that progress and changes are measured from: last week's, however often this week is planned. */
    public Optional<Past> priorDatePlan() {
        return priorDatePlan;
    }

    /** The one made for this status date, or else that of the date before. */
    public Optional<Past> planToKeep() {
        return planToKeep;
    }

    /** The plans whose orders may live on. The first was on the Order Table, and holds what the buyer typed there. */
    public Stream<Past> pasts() {
        return Stream.of(displayedPlan, planToKeep, priorDatePlan)
                .flatMap(Optional::stream)
                .distinct();
    }

    public WorkProgress work() {
        return work;
    }

    public UseLeft use() {
        return use;
    }

    /** One for each material. */
    public List<StockCount> counts() {
        return counts;
    }

    /** Those of Placed Orders, in its order, and then those that are assumed placed. Returned goods are left out. */
    public List<OrderLine> placed() {
        return orders.placed().stream().filter(line -> !line.returned()).toList();
    }

    public List<OrderLine> missed() {
        return orders.missed();
    }

    /** A remembered plan's lines that can still be placed, the firm ones too. */
    public List<OrderLine> stillToPlace(Past past) {
        return planToKeep.equals(Optional.of(past))
                ? open
                : OrderProgress.of(request, rows, Optional.of(past)).open();
    }

    /** The same as orders, but for the firm ones. */
    public List<Order> open(Past past) {
        Set<String> firm = firmLines().stream().map(OrderLine::id).collect(Collectors.toSet());
        return Delivery.asOrders(stillToPlace(past).stream()
                .filter(line -> !firm.contains(line.id()))
                .toList());
    }

    /** The orders still to place whose day and quantity the buyer chose. They hold with or without a status date. */
    public List<Order> firm() {
        return Delivery.asOrders(firmLines());
    }

    private List<OrderLine> firmLines() {
        Set<OrderLine.Key> seen = new HashSet<>();
        return Stream.of(displayedPlan, planToKeep)
                .flatMap(Optional::stream)
                .distinct()
                .flatMap(past -> stillToPlace(past).stream())
                .filter(line -> line.stage() == Stage.FIRM && seen.add(line.key()))
                .toList();
    }

    /** Whether the plan to keep was made from just these inputs. */
    public boolean repeated() {
        return planToKeep.filter(past -> past.saved().madeFrom(request)).isPresent();
    }

    /** Whether nothing but progress has changed since that plan. {@code choices} are the workbook's with the command line's. */
    public boolean sameConditions(Past past, Choices choices) {
        return past.saved().madeUnder(request.site(), choices);
    }

    /** Whether every count is what the last plan expects. */
    public boolean countsAsPlanned() {
        return countsAsPlanned;
    }

    public Places places() {
        return request.places();
    }

    /** The row of Placed Orders that holds the line, if one does. */
    public Place place(OrderLine line) {
        return IntStream.range(0, rows.size())
                .filter(k -> rows.get(k).key().equals(line.key()))
                .mapToObj(k -> places().of(Places.Topic.PLACED_ORDER, k))
                .findFirst()
                .orElse(Place.NOWHERE);
    }

    /** The number of the latest Order ID that was issued. */
    public int lastId() {
        return memory.lastId();
    }

    /** What the workbook is to remember once this plan is made. {@code choices} are the workbook's with the command line's. */
    public Memory remember(
            Choices choices,
            List<Slot> slots,
            List<OrderLine> lines,
            List<Rush> rushes,
            List<Scenario> scenarios,
            int lastId,
            Run run) {
        return memory.withLastId(lastId)
                .with(
                        request,
                        new SavedPlan(
                                Fingerprint.of(request, choices),
                                site.calendar(),
                                IntStream.range(0, slots.size())
                                        .mapToObj(i -> work.saved(identities.get(i), i, slots.get(i), use.saved(i)))
                                        .toList(),
                                counts.stream().map(count -> count.saved(site)).toList(),
                                lines,
                                rushes,
                                scenarios,
                                run));
    }
}
