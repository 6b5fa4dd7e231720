package dev.laydown.report.wording;

import dev.laydown.model.Exact;
import dev.laydown.model.Material;
import dev.laydown.model.Note;
import dev.laydown.model.OrderSizes;
import dev.laydown.model.Place;
import dev.laydown.model.Places;
import dev.laydown.model.Site;
import dev.laydown.model.orders.Delivery;
import dev.laydown.model.orders.OrderLine;
import dev.laydown.model.orders.Stage;
import dev.laydown.report.advice.BillBalance;
import dev.laydown.text.English;
import dev.laydown.weekly.Changes;
import dev.laydown.weekly.FirmOrders;
import dev.laydown.weekly.OrderBook;
import dev.laydown.weekly.progress.Breach;
import dev.laydown.weekly.progress.Review;
import dev.laydown.weekly.progress.Today;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Where the orders stand, in sentences. */
public final class OrderWords {
    private static final int NAMED = 3;

    private final Today today;
    private final Site site;

    OrderWords(Today today) {
        this.today = today;
        site = today.site();
    }

    /** For the Change column. */
    public static String kind(Changes.Kind kind) {
        return switch (kind) {
            case NEW -> "New";
            case MOVED -> "Moved";
            case RESIZED -> "Resized";
            case MOVED_AND_RESIZED -> "Moved and resized";
            case OVERDUE -> "Overdue";
            case DROPPED -> "Dropped";
            case CANCELLED -> "Cancelled";
        };
    }

    /** For the note beside a change. */
    public static String whatToDo(Changes.OrderChange change) {
        OrderLine line = change.line();
        return switch (change.kind()) {
            case OVERDUE -> "Chase the supplier";
            case CANCELLED -> "Nothing more is to come";
            case DROPPED ->
                line.stage().toPlace()
                        ? "Do not order"
                        : line.stage().assumed() ? "No longer assumed placed" : "No longer on Placed Orders";
            case NEW, MOVED, RESIZED, MOVED_AND_RESIZED ->
                line.stage().toPlace()
                        ? "Order by " + line.planning().ordered().text()
                        : line.stage().assumed() ? "Assumed placed" : "Placed";
        };
    }

    /** For the Order Table's Note. */
    public static String note(Site site, OrderLine line) {
        String arrived = line.arrived().isZero()
                ? ""
                : Exact.text(Exact.readable(line.arrived())) + " of " + Exact.text(Exact.readable(line.quantity()))
                        + " received";
        return switch (line.stage()) {
            case FIRM -> "As you typed";
            case ASSUMED -> "Assumed placed";
            case PLACED -> arrived;
            case OVERDUE -> arrived.isEmpty() ? "Overdue" : "Overdue; " + arrived;
            case ASSUMED_DELIVERED -> "Assumed delivered";
            case DELIVERED ->
                !line.arrived().equals(line.quantity())
                        ? "Closed; " + Exact.text(line.arrived()) + " received"
                        : site.materials().get(line.material()).stored() ? "In the stock count" : "Delivered";
            case PLANNED, MISSED, CANCELLED -> "";
        };
    }

    /** "6 t of Steel for day 6". */
    String load(OrderLine line) {
        return amount(line, line.quantity()) + " for " + line.terms().due().text();
    }

    private String amount(OrderLine line, BigFraction quantity) {
        Material material = site.materials().get(line.material());
        return material.amount(quantity) + " of " + material.name();
    }

    /** "PO-7 (6 t of Steel for day 6)". */
    String name(OrderLine line) {
        return line.name() + " (" + load(line) + ")";
    }

    String names(List<OrderLine> lines) {
        return English.some(lines.stream().map(this::name).toList(), 2 * NAMED);
    }

    /** What needs no search to be seen. */
    List<Note> warnings(Review review) {
        List<Note> notes = new ArrayList<>();
        review.maybeCounted()
                .forEach(
                        line -> notes.add(
                                new Note(
                                        today.place(line),
                                        name(line)
                                                + " is due before the project starts, and was added to Stock on hand. Is it counted twice?",
                                        "If Stock on hand includes it, set its Status to Received. If it does not, type 0 under Received.")));
        addUnplaced(notes);
        review.breaches().forEach(breach -> notes.add(breach(breach)));
        return notes;
    }

    /** For a workbook that is only checked, and so gets no actions. */
    Stream<Note> overdue() {
        return today.placed().stream()
                .filter(line -> line.stage() == Stage.OVERDUE)
                .map(line -> new Note(
                        today.place(line),
                        name(line) + " is overdue: " + amount(line, line.toCome()) + " has not come.",
                        "Type what has come under Received, or the new delivery date, on the Order Table."));
    }

    private void addUnplaced(List<Note> notes) {
        int status = site.statusDay();
        List<OrderLine> assumed = today.placed().stream()
                .filter(line -> line.stage() == Stage.ASSUMED)
                .toList();
        assumed.forEach(
                line -> notes.add(
                        new Note(
                                unplaced(line),
                                "It is assumed placed. Type its PO number on the Order Table; if it was not placed, type 0 as its quantity there.")));
        today.missed().stream()
                .filter(line -> line.due() > status)
                .forEach(line -> notes.add(new Note(
                        unplaced(line),
                        "This plan does without it. If it was placed, add it to Placed Orders and run again.")));
        List<String> due = today.missed().stream()
                .filter(line -> line.due() <= status)
                .map(this::load)
                .toList();
        if (!due.isEmpty()) {
            notes.add(new Note(
                    "No PO number was typed for " + English.count(due.size(), "order") + " due by the status date: "
                            + English.some(due, NAMED) + ".",
                    "Make sure that the Status date is right, and that Stock on hand is what is really in the yard."));
        }
    }

    private String unplaced(OrderLine line) {
        return "The order of " + load(line) + " was to be placed on "
                + line.planning().ordered().text() + " and has no PO number.";
    }

    private Note breach(Breach breach) {
        OrderLine first = breach.deliveries().get(0).head();
        Material material = site.materials().get(first.material());
        String loads = " " + English.count(breach.loads(), "load") + " on one day, where ";
        String broken = switch (breach.rule()) {
            case DELIVERY_DAYS -> ": that is not one of the Delivery days of " + material.name();
            case LARGEST_TRUCK ->
                ": that is more than the largest truck carries, " + Exact.text(Breach.largestTruck(material));
            case DELIVERIES_PER_DAY -> ": that is" + loads + "Deliveries per day allows " + material.deliveriesPerDay();
            case GATE_LIMIT ->
                ": that is" + loads + "the Gate limit is "
                        + site.logistics().gateLimit().orElseThrow();
        };
        return new Note(
                today.place(first),
                names(breach.deliveries().stream().map(Delivery::head).toList()) + broken
                        + ". What is placed stands, and this plan counts on it.",
                breach.rule() == Breach.Rule.LARGEST_TRUCK
                        ? "Mend the quantity if it is mistyped. If it comes in several loads, give each a row."
                        : "Confirm the day with the supplier, or type the new one under Delivery.");
    }

    /** What the buyer typed on the Order Table that the plan could not keep. */
    List<Note> notKept(OrderBook book) {
        Place table = new Place("Order Table", "");
        return book.declined().stream()
                .map(found -> new Note(
                        table,
                        "You typed " + load(OrderLine.planned(site, found.order(), List.of(found.order()), Stage.FIRM))
                                + ", but " + obstacle(found) + ". It was planned anew.",
                        "If the supplier has agreed to it, add it to Placed Orders."))
                .toList();
    }

    private String obstacle(FirmOrders.Declined declined) {
        Material material = site.materials().get(declined.order().material());
        OrderSizes sizes = material.sizes();
        return switch (declined.objection()) {
            case TOO_SOON -> "a new order cannot come before " + site.day(site.firstDelivery(material));
            case AFTER_THE_FINISH -> "that is after the project's finish";
            case NO_DELIVERY_THAT_DAY -> "no more of it can be delivered on that day";
            case SIZE ->
                "a new order must be " + Exact.text(sizes.step().multiply(sizes.fewestSteps())) + " to "
                        + material.amount(sizes.step().multiply(sizes.mostSteps())) + " a load, in steps of "
                        + Exact.text(sizes.step()) + ", and no more than the work can use";
            case YARD_OR_GATE -> "the yard or the gate has no room for it";
        };
    }

    /** One for all the materials of which more is bought than the bill has. */
    Stream<Note> overBill(List<BillBalance> balances) {
        Phrases say = new Phrases(site);
        List<BillBalance> over = balances.stream()
                .filter(balance -> balance.bought() && !balance.over().isZero())
                .toList();
        return over.stream()
                .limit(1)
                .map(
                        first -> new Note(
                                today.places().of(Places.Topic.STOCK_ON_HAND, first.material()),
                                "The first count, receipts and orders together pass the bill: "
                                        + English.some(
                                                over.stream()
                                                        .map(balance -> say.amount(balance.material(), balance.over())
                                                                + " over its "
                                                                + Exact.text(Exact.readable(balance.bill())))
                                                        .toList(),
                                                2 * NAMED)
                                        + ".",
                                "Check the count and Placed Orders before you order. If they are right, material is being lost or the bill is low."));
    }
}
