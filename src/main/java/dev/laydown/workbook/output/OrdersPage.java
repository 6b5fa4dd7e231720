package dev.laydown.workbook.output;

import dev.laydown.model.Material;
import dev.laydown.model.Site;
import dev.laydown.model.orders.Action;
import dev.laydown.model.orders.Delivery;
import dev.laydown.model.orders.OrderLine;
import dev.laydown.report.Plan;
import dev.laydown.report.wording.ActionWords;
import dev.laydown.report.wording.OrderWords;
import dev.laydown.supply.Coverage;
import dev.laydown.text.English;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.OrderState;
import dev.laydown.xlsx.editing.Cell;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The Order Table: what is still to come, by delivery day, and then what has been delivered. A row is a line of a delivery. */
final class OrdersPage {
    private static final Cell NONE = Values.text("");
    private static final int WORK_WIDTH = 28;

    /** The columns that a buyer uses, with their widths. Together they fit one screen and one page. The others are folded. */
    private static final Map<String, Integer> SHOWN = Map.ofEntries(
            Map.entry("Material", 16),
            Map.entry("Order date", 16),
            Map.entry("Delivery date", 16),
            Map.entry("Quantity", 9),
            Map.entry("Unit", 7),
            Map.entry("State", 10),
            Map.entry("PO number", 11),
            Map.entry("Supplier", 21),
            Map.entry("Your note", 11),
            Map.entry("Order ID", 8),
            Map.entry("Received", 10),
            Map.entry("Action", 14));

    private final Plan plan;
    private final Site site;
    private final Values values;
    private final ActionWords words;
    private final Listing<OrderLine> listing;
    private final Map<String, List<Action>> actions;

    /** The line of each delivery that shows its loads. */
    private final Set<OrderLine.Key> heads;

    /** Each cell is asked for more than once, and these take a walk through the days. */
    private final Map<OrderLine.Key, Cell> neededBy = new HashMap<>();

    private final Map<OrderLine.Key, Cell> work = new HashMap<>();
    private final Map<OrderLine.Key, String> idle = new HashMap<>();

    private OrdersPage(Plan plan, Values values) {
        this.plan = plan;
        this.values = values;
        site = plan.site();
        words = new ActionWords(plan);
        listing = new Listing<>(plan.lines(), values);
        Delivery.of(plan.toPlace())
                .forEach(truck -> Stream.of(
                                words.earliness(truck.lines(), Coverage.LONGEST_WAIT), words.forThePrice(truck.lines()))
                        .flatMap(Optional::stream)
                        .forEach(why -> idle.merge(truck.head().key(), why, (one, other) -> one + " " + other)));
        heads = Delivery.of(plan.lines()).stream()
                .map(delivery -> delivery.head().key())
                .collect(Collectors.toSet());
        actions = plan.actions().stream()
                .collect(Collectors.groupingBy(action -> action.head().id()));
    }

    static void write(Page page, Plan plan, Values values, BuyersColumns own) {
        OrdersPage orders = new OrdersPage(plan, values);
        orders.addColumns();
        List<String> names = List.copyOf(orders.listing.names());
        Predicate<String> shown = name -> SHOWN.containsKey(name) || (!values.dated() && name.endsWith(" day"));
        names.stream().filter(shown.negate()).forEach(orders.listing::hide);
        if (plan.lines().stream().allMatch(line -> line.supplier().isEmpty())) {
            orders.listing.hide(Field.SUPPLIER.label());
        }
        own.addTo(orders.listing);
        page.table(orders.listing, 1);
        SHOWN.forEach((name, width) -> {
            if (names.contains(name)) {
                page.width(names.indexOf(name), width);
            }
        });
        own.addLeftOver(page, orders.listing);
        page.lead(
                English.count(plan.ordersToPlace(), "order") + " to place, for "
                        + plan.site().labels().money(plan.replay().deliveryCost())
                        + " of haulage. Answer this week's under Done on This Week. Type here what has come of a late or part load, under Received, and any other change. Click + above the columns for prices and more.");
    }

    /** Released columns keep their letters, so new ones go last. */
    private void addColumns() {
        listing.add(
                Field.MATERIAL.label(), line -> Values.wrapped(material(line).name()));
        DayColumns.add(
                listing,
                values,
                Field.ORDER_DAY.label(),
                Field.ORDER_DATE.label(),
                line -> Optional.of(line.planning().ordered()));
        DayColumns.add(
                listing,
                values,
                Field.DELIVERY_DAY.label(),
                Field.DELIVERY_DATE.label(),
                line -> Optional.of(line.terms().due()));
        listing.add(Field.QUANTITY.label(), line -> Values.quantity(line.quantity()));
        listing.add("Unit", line -> Values.centred(material(line).unit()));
        listing.add("Cost", line -> values.money(line.planning().cost()));
        listing.add("Stock after", this::stockAfter);
        listing.add(
                Field.STATE.label(),
                line -> Values.centred(OrderState.of(line.stage()).label())
                        .with(look -> line.stage().toPlace() && actions.containsKey(line.id())
                                ? look.withFill(Palette.PALE_BLUE)
                                : look));
        listing.add(
                Field.PO_NUMBER.label(),
                line -> toType(line.poNumber())
                        .with(look -> look.withFill(line.poNumber().isEmpty() ? Palette.PALE_YELLOW : "")));
        listing.add("Note", line -> Values.text(note(line)));
        listing.add(
                "Loads",
                line -> Values.some(heads.contains(line.key()) ? line.planning().loads() : 0));
        listing.add("Supplier", line -> Values.note(line.supplier()));
        listing.add("Goods value", line -> line.goodsValue().map(values::money).orElse(NONE));
        listing.add(
                "Needed by",
                line -> neededBy.computeIfAbsent(
                        line.key(),
                        unused -> plan.pegging().neededBy(line).stream()
                                .mapToObj(values::when)
                                .findFirst()
                                .orElse(NONE)));
        listing.add(Field.YOUR_NOTE.label(), line -> toType(line.note()));
        listing.add(Field.ORDER_ID.label(), line -> Values.centred(line.id()));
        listing.add(
                Field.RECEIVED.label(),
                line -> line.terms()
                        .received()
                        .map(Values::quantity)
                        .orElse(NONE)
                        .with(look -> line.stage().awaited() ? look.withFill(Palette.PALE_YELLOW) : look));
        listing.add("Action", this::action);
        listing.add(
                "For",
                line -> work.computeIfAbsent(
                        line.key(), unused -> Values.text(line.stage().coming() ? words.work(line) : "")));
        listing.limit("For", WORK_WIDTH);
    }

    private Material material(OrderLine line) {
        return site.materials().get(line.material());
    }

    /** Where the line stands, why its truck is large or weeks early, and what its pour lacks. */
    private String note(OrderLine line) {
        return (OrderWords.note(site, line) + " " + idle.getOrDefault(line.key(), "") + words.missing(line)).strip();
    }

    private Cell stockAfter(OrderLine line) {
        int day = Math.max(plan.replay().firstDay(), line.planning().expected().number());
        return line.stage().coming()
                        && material(line).stored()
                        && day <= plan.replay().lastDay()
                ? Values.quantity(plan.replay().stock(line.material(), day).closing())
                : NONE;
    }

    private Cell action(OrderLine line) {
        List<Action> own = actions.getOrDefault(line.id(), List.of()).stream()
                .filter(action -> action.concerns(line))
                .toList();
        return own.isEmpty()
                ? NONE
                : Values.wrapped(own.stream()
                                .map(action -> words.brief(action, line))
                                .collect(Collectors.joining("; ")))
                        .with(look -> look.withFill(Palette.of(own.get(0).kind())));
    }

    /** In a text cell, what the buyer types stays as typed. */
    private static Cell toType(String text) {
        return Values.wrapped(text).with(look -> look.withFormat("@"));
    }
}
