package dev.laydown.workbook.output;

import dev.laydown.model.Material;
import dev.laydown.model.Site;
import dev.laydown.model.orders.Action;
import dev.laydown.model.orders.Delivery;
import dev.laydown.model.orders.OrderLine;
import dev.laydown.model.orders.Stage;
import dev.laydown.report.Plan;
import dev.laydown.report.advice.OrderFacts;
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

/** The Order Table: what is still to come, by delivery day, and then what has been delivered. A row is a line of a delivery. */
final class OrdersPage {
    private static final Cell NONE = Values.text("");
    private static final int PO_WIDTH = 14;
    private static final int NOTE_WIDTH = 20;
    private static final int WORK_WIDTH = 28;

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
                .forEach(truck -> words.earliness(truck.lines(), Coverage.LONGEST_WAIT)
                        .ifPresent(why -> idle.put(truck.head().key(), why)));
        heads = Delivery.of(plan.lines()).stream()
                .map(delivery -> delivery.head().key())
                .collect(Collectors.toSet());
        actions = plan.actions().stream()
                .collect(Collectors.groupingBy(action -> action.head().id()));
    }

    static void write(Page page, Plan plan, Values values) {
        OrdersPage orders = new OrdersPage(plan, values);
        orders.addColumns();
        orders.foldUnneeded();
        page.table(orders.listing, 1);
        orders.widen(page, Field.PO_NUMBER, PO_WIDTH);
        orders.widen(page, Field.YOUR_NOTE, NOTE_WIDTH);
        page.lead(
                English.count(plan.ordersToPlace(), "order") + " to place, for "
                        + plan.site().labels().money(plan.replay().deliveryCost())
                        + " of haulage. Type in the yellow cells: the PO number when you place one, and under Received what has come of a late or part load.");
    }

    /** Released columns keep their letters, so new ones go last. */
    private void addColumns() {
        listing.add(Field.MATERIAL.label(), line -> Values.text(material(line).name()));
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
        listing.add("Note", line -> Values.note(note(line)));
        listing.add(
                "Loads",
                line -> Values.some(heads.contains(line.key()) ? line.planning().loads() : 0));
        listing.add("Supplier", line -> Values.note(material(line).sourcing().supplier()));
        listing.add(
                "Goods value",
                line -> OrderFacts.goodsValue(site, line.material(), line.quantity())
                        .map(values::money)
                        .orElse(NONE));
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

    private void foldUnneeded() {
        if (values.dated()) {
            listing.hide(Field.ORDER_DAY.label(), Field.DELIVERY_DAY.label());
        }
        listing.hide("Stock after");
        if (plan.lines().stream()
                .allMatch(line -> line.stage() == Stage.DELIVERED || note(line).isEmpty())) {
            listing.hide("Note");
        }
        hideUnless("Loads", own -> !own.stored());
        hideUnless("Supplier", own -> !own.sourcing().supplier().isEmpty());
        hideUnless("Goods value", own -> own.sourcing().unitPrice().isPresent());
    }

    private void hideUnless(String column, Predicate<Material> needs) {
        if (site.materials().stream().noneMatch(needs)) {
            listing.hide(column);
        }
    }

    private Material material(OrderLine line) {
        return site.materials().get(line.material());
    }

    /** Where the line stands, why its truck comes weeks early, and what its pour lacks. */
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
                : Values.text(own.stream()
                                .map(action -> words.brief(action, line))
                                .collect(Collectors.joining("; ")))
                        .with(look -> look.withFill(Palette.of(own.get(0).kind())));
    }

    /** In a text cell, what the buyer types stays as typed. */
    private static Cell toType(String text) {
        return Values.text(text).with(look -> look.withFormat("@"));
    }

    private void widen(Page page, Field field, int least) {
        int column = listing.names().indexOf(field.label());
        page.width(column, Math.max(least, listing.width(column)));
    }
}
