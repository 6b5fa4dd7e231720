package dev.laydown.workbook.write;

import dev.laydown.advice.Comparison;
import dev.laydown.plan.Plan;
import dev.laydown.result.Order;
import dev.laydown.site.Material;
import dev.laydown.wording.WeekOrders;
import dev.laydown.workbook.xlsx.editing.Cell;
import dev.laydown.workbook.xlsx.editing.Look;
import java.util.List;
import java.util.stream.IntStream;

/** The right of Plan Summary: the orders to place now, the plan beside the one with no moves, and then the notes. */
final class SummaryPanel {
    private static final int MOST_ORDERS = 60;
    private static final int LEFT = 3;

    /** By the panel's columns: order by, material, quantity, unit, delivery, cost and supplier. */
    private static final int[] NARROWEST = {17, 19, 11, 8, 17, 13, 13};

    private static final int WIDEST = 20;

    private final Page page;
    private final Plan plan;
    private final Values values;
    private final WeekOrders week;
    private final Listing<Order> listing;
    private int row;

    /** Sets the widths of its columns, which the rest of the page needs. */
    SummaryPanel(Page page, Plan plan, Values values) {
        this.page = page;
        this.plan = plan;
        this.values = values;
        week = WeekOrders.of(plan);
        List<Material> materials = plan.site().materials();
        listing = new Listing<>(
                week.lines().stream()
                        .limit(MOST_ORDERS)
                        .map(WeekOrders.Line::order)
                        .toList(),
                values);
        listing.add(values.dated() ? "Order by" : "Order by day", order -> values.when(order.orderDay()));
        listing.add(
                "Material", order -> Values.note(materials.get(order.material()).name()));
        listing.add("Quantity", order -> Values.quantity(order.quantity()));
        listing.add(
                "Unit", order -> Values.centred(materials.get(order.material()).unit()));
        listing.add(values.dated() ? "Delivery" : "Delivery day", order -> values.when(order.deliveryDay()));
        listing.add("Cost", order -> values.money(order.cost()));
        if (materials.stream()
                .anyMatch(material -> !material.sourcing().supplier().isEmpty())) {
            listing.add(
                    "Supplier",
                    order -> Values.note(
                            materials.get(order.material()).sourcing().supplier()));
        }
        for (int k = 0; k < listing.names().size(); k++) {
            int column = k;
            int widest = IntStream.range(0, listing.size())
                    .map(row -> Listing.width(listing.cell(row, column)) + 1)
                    .max()
                    .orElse(0);
            page.width(
                    LEFT + k,
                    Math.max(NARROWEST[k], Math.min(WIDEST, widest + (k == 1 || k == NARROWEST.length - 1 ? 1 : 0))));
        }
    }

    int lastColumn() {
        return LEFT + listing.names().size() - 1;
    }

    void write(int top) {
        row = top;
        orders();
        if (plan.activitiesMoved() > 0) {
            moves();
        }
    }

    /** A section under what is written so far, unless there is nothing to say. */
    void notes(String heading, List<?> notes) {
        if (!notes.isEmpty()) {
            row++;
            section(heading);
            notes.forEach(note -> paragraph(Values.text(note.toString())));
        }
    }

    private void orders() {
        section(week.heading());
        if (listing.size() == 0) {
            return;
        }
        page.put(row++, LEFT, listing.header());
        for (int k = 0; k < listing.size(); k++) {
            page.line(row++, LEFT, listing.row(k));
        }
        int more = week.lines().size() - listing.size();
        paragraph(Cell.of(
                (more > 0 ? "The Order Table has " + more + " more for these days. " : "")
                        + "When you place an order, type its PO number on the Order Table.",
                Palette.REMARK));
    }

    private void moves() {
        Comparison.Unmoved unmoved = plan.comparison().unmoved();
        row++;
        section("Is moving work worth it?");
        compare(
                Cell.of("", Palette.HEADER),
                Cell.of("This plan", Palette.HEADER),
                Cell.of("With no moves", Palette.HEADER));
        compare(Values.text("Cost"), values.money(plan.cost()), values.money(unmoved.cost()));
        compare(Values.text("Supply"), Values.status(plan.status()), Values.status(unmoved.status()));
        compare(Values.text("Moved activities"), Values.whole(plan.activitiesMoved()), Values.whole(0));
        compare(
                Values.text("Lateness added"),
                SummaryPage.lateness(plan.comparison().addedLateness()),
                SummaryPage.lateness(0));
        paragraph(Cell.of(
                "Lateness is an estimate, in working days. Moved Work says why each activity moves."
                        + (unmoved.rough()
                                ? " The plan with no moves was not searched in this run, and might cost less."
                                : ""),
                Palette.REMARK));
    }

    /** The second value takes two narrow columns. */
    private void compare(Cell label, Cell moved, Cell unmoved) {
        page.put(row, LEFT, List.of(label, moved.with(look -> look.with(Look.Layout.RIGHT))));
        page.join(row++, LEFT + 2, LEFT + 3, unmoved.with(look -> look.with(Look.Layout.RIGHT)));
    }

    private void section(String heading) {
        page.span(row++, LEFT, lastColumn(), Cell.of(heading, Palette.SECTION));
    }

    private void paragraph(Cell text) {
        row += page.block(row, LEFT, lastColumn(), text);
    }
}
