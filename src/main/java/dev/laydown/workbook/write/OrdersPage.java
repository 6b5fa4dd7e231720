package dev.laydown.workbook.write;

import dev.laydown.advice.OrderFacts;
import dev.laydown.plan.Plan;
import dev.laydown.progress.OrderLine;
import dev.laydown.result.Order;
import dev.laydown.site.Material;
import dev.laydown.site.Site;
import dev.laydown.text.English;
import dev.laydown.wording.OrderWords;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.xlsx.editing.Cell;
import java.util.HashSet;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/** The Order Table: what is still to come, by delivery day, and then what has been delivered. */
final class OrdersPage {
    private static final Cell NONE = Values.text("");
    private static final int PO_WIDTH = 16;
    private static final int NOTE_WIDTH = 24;

    private OrdersPage() {}

    static void write(Page page, Plan plan, Values values) {
        Site site = plan.site();
        Set<Order> next = new HashSet<>(plan.nextOrders());
        Function<OrderLine, Material> material = line -> site.materials().get(line.material());
        Listing<OrderLine> listing = new Listing<>(plan.lines(), values);
        listing.add(
                Field.MATERIAL.label(), line -> Values.text(material.apply(line).name()));
        listing.addDay(
                Field.ORDER_DAY.label(),
                Field.ORDER_DATE.label(),
                line -> line.order().orderDay());
        listing.addDay(Field.DELIVERY_DAY.label(), Field.DELIVERY_DATE.label(), OrderLine::day);
        listing.add(Field.QUANTITY.label(), line -> Values.quantity(line.order().quantity()));
        listing.add("Unit", line -> Values.centred(material.apply(line).unit()));
        listing.add("Cost", line -> values.money(line.order().cost()));
        listing.add(
                "Stock after",
                line -> line.coming() && material.apply(line).stored()
                        ? Values.quantity(plan.replay()
                                .stock(line.material(), Math.max(0, line.day()))
                                .closing())
                        : NONE);
        listing.add(
                Field.STATE.label(),
                line -> Values.centred(line.order().isNew() ? "New" : "Placed")
                        .with(look -> next.contains(line.order()) ? look.withFill(Palette.PALE_BLUE) : look));
        listing.add(
                Field.PO_NUMBER.label(),
                line -> toType(line.poNumber())
                        .with(look -> look.withFill(line.poNumber().isEmpty() ? Palette.PALE_YELLOW : "")));
        listing.add("Note", line -> Values.text(OrderWords.note(plan, line, next.contains(line.order()))));
        listing.add("Loads", line -> Values.whole(line.order().loads()));
        listing.add(
                "Supplier", line -> Values.note(material.apply(line).sourcing().supplier()));
        listing.add(
                "Goods value",
                line -> OrderFacts.goodsValue(site, line.order())
                        .map(values::money)
                        .orElse(NONE));
        listing.add("Needed by", line -> neededBy(plan, line, values));
        listing.add(Field.YOUR_NOTE.label(), line -> toType(line.note()));
        hideUnless(listing, "Loads", site, own -> !own.stored());
        hideUnless(listing, "Supplier", site, own -> !own.sourcing().supplier().isEmpty());
        hideUnless(
                listing, "Goods value", site, own -> own.sourcing().unitPrice().isPresent());
        page.table(listing, 0);
        widen(page, listing, Field.PO_NUMBER, PO_WIDTH);
        widen(page, listing, Field.YOUR_NOTE, NOTE_WIDTH);
        page.lead(English.count(plan.newOrders().size(), "order") + " to place, for "
                + site.labels().money(plan.replay().deliveryCost())
                + ". Type the PO number in the yellow cell when you place one.");
    }

    private static void hideUnless(Listing<OrderLine> listing, String column, Site site, Predicate<Material> needs) {
        if (site.materials().stream().noneMatch(needs)) {
            listing.hide(column);
        }
    }

    /** In a text cell, what the buyer types stays as typed. */
    private static Cell toType(String text) {
        return Values.text(text).with(look -> look.withFormat("@"));
    }

    private static Cell neededBy(Plan plan, OrderLine line, Values values) {
        OptionalInt day =
                line.coming() ? OrderFacts.neededBy(plan.site(), plan.replay(), line.order()) : OptionalInt.empty();
        return day.isEmpty() ? NONE : values.when(day.getAsInt());
    }

    private static void widen(Page page, Listing<OrderLine> listing, Field field, int least) {
        int column = listing.names().indexOf(field.label());
        page.width(column, Math.max(least, listing.width(column)));
    }
}
