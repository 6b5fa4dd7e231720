package dev.laydown.wording;

import dev.laydown.plan.Plan;
import dev.laydown.progress.Breach;
import dev.laydown.progress.OrderLine;
import dev.laydown.progress.Review;
import dev.laydown.progress.Today;
import dev.laydown.replan.Changes;
import dev.laydown.replan.FirmOrders;
import dev.laydown.replan.OrderBook;
import dev.laydown.replan.Surplus;
import dev.laydown.site.Exact;
import dev.laydown.site.Material;
import dev.laydown.site.Note;
import dev.laydown.site.OrderSizes;
import dev.laydown.site.Place;
import dev.laydown.site.Site;
import dev.laydown.text.English;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
    public static String whatToDo(Site site, Changes.OrderChange change) {
        OrderLine line = change.line();
        return switch (change.kind()) {
            case OVERDUE -> "Chase the supplier";
            case CANCELLED -> "Nothing more is to come";
            case DROPPED ->
                line.order().isNew()
                        ? "Do not order"
                        : line.assumed() ? "No longer assumed placed" : "No longer on Placed Orders";
            default ->
                line.order().isNew()
                        ? "Order by " + site.day(line.order().orderDay())
                        : line.assumed() ? "Assumed placed" : "Placed";
        };
    }

    /** For the Order Table's Note. {@code next} is for an order that is to be placed this week. */
    public static String note(Plan plan, OrderLine line, boolean next) {
        Optional<Surplus> surplus = plan.book().surplus().stream()
                .filter(found -> found.line().equals(line))
                .findFirst();
        if (surplus.isPresent()) {
            return surplus.get().needed().isZero() ? "No longer needed" : "More than is needed";
        }
        String arrived = line.arrived().isZero()
                ? ""
                : Exact.text(line.arrived()) + " of " + Exact.text(line.ordered()) + " received";
        return switch (line.standing()) {
            case NEW -> next ? "Order in the next five days" : "";
            case FIRM -> next ? "As you typed; order this week" : "As you typed";
            case AWAITED -> line.assumed() ? "Assumed placed" : arrived;
            case OVERDUE -> arrived.isEmpty() ? "Overdue" : "Overdue; " + arrived;
            case DELIVERED ->
                line.assumed()
                        ? "Assumed delivered"
                        : !line.arrived().equals(line.ordered())
                                ? "Closed; " + Exact.text(line.arrived()) + " received"
                                : plan.site().materials().get(line.material()).stored()
                                        ? "In the stock count"
                                        : "Delivered";
            case MISSED, CANCELLED -> "";
        };
    }

    /** "6 t of Steel for day 6". */
    String load(OrderLine line) {
        return amount(line, line.ordered()) + " for " + site.day(line.due());
    }

    private String amount(OrderLine line, BigFraction quantity) {
        Material material = site.materials().get(line.material());
        return material.amount(quantity) + " of " + material.name();
    }

    /** "PO-7 (6 t of Steel for day 6)", or "the order of 6 t of Steel for day 6". */
    String name(OrderLine line) {
        return line.poNumber().isEmpty() ? "the order of " + load(line) : line.poNumber() + " (" + load(line) + ")";
    }

    String names(List<OrderLine> lines) {
        return English.some(lines.stream().map(this::name).toList(), 2 * NAMED);
    }

    /** A PO number is left as it was typed. */
    private static String sentence(String text) {
        return text.startsWith("the ") ? "T" + text.substring(1) : text;
    }

    private List<OrderLine> overdue() {
        return today.placed().stream()
                .filter(line -> line.standing() == OrderLine.Standing.OVERDUE)
                .toList();
    }

    /** {@code surplus} orders are to be cancelled, and not chased. */
    List<Note> warnings(Review review, List<Surplus> surplus) {
        List<Note> notes = new ArrayList<>();
        toChase(surplus)
                .forEach(
                        line -> notes.add(
                                new Note(
                                        today.place(line),
                                        sentence(name(line)) + " is overdue: "
                                                + amount(line, line.order().quantity())
                                                + " has not come. This plan expects it on " + site.day(line.day())
                                                + ".",
                                        "Chase it, and type the new date under Delivery. If it will not come, set its Status to Cancelled.")));
        surplus.forEach(found -> notes.add(surplus(found)));
        review.maybeCounted()
                .forEach(
                        line -> notes.add(
                                new Note(
                                        today.place(line),
                                        sentence(name(line))
                                                + " is due before the project starts, and was added to Stock on hand. Is it counted twice?",
                                        "If Stock on hand includes it, set its Status to Received. If it does not, type 0 under Received.")));
        addUnplaced(notes);
        review.breaches().forEach(breach -> notes.add(breach(breach)));
        return notes;
    }

    private List<OrderLine> toChase(List<Surplus> surplus) {
        return overdue().stream()
                .filter(line -> surplus.stream()
                        .noneMatch(found -> found.needed().isZero()
                                && found.line().withNote("").equals(line)))
                .toList();
    }

    private Note surplus(Surplus found) {
        OrderLine line = found.line();
        boolean stored = site.materials().get(line.material()).stored();
        return found.needed().isZero()
                ? new Note(
                        today.place(line),
                        sentence(name(line)) + " is no longer needed" + (stored ? "." : " on that day."),
                        line.assumed()
                                ? "Cancel it if it was placed, and type 0 as its quantity on the Order Table."
                                : "Cancel it with the supplier, and set its Status to Cancelled"
                                        + (stored ? "." : "; or move it to the day of the work."))
                : new Note(
                        today.place(line),
                        sentence(name(line)) + " is more than is needed: " + amount(line, found.needed())
                                + " would do.",
                        "If the supplier agrees, type the smaller quantity on the Order Table.");
    }

    private void addUnplaced(List<Note> notes) {
        int status = site.statusDay();
        List<OrderLine> assumed = today.placed().stream()
                .filter(line -> line.assumed() && line.coming())
                .toList();
        assumed.forEach(
                line -> notes.add(
                        new Note(
                                unplaced(line),
                                "It is assumed placed. Type its PO number on the Order Table; if it was not placed, type 0 as its quantity there.")));
        today.missed().stream()
                .filter(line -> line.day() > status)
                .forEach(line -> notes.add(new Note(
                        unplaced(line),
                        "This plan does without it. If it was placed, add it to Placed Orders and run again.")));
        List<String> due = today.missed().stream()
                .filter(line -> line.day() <= status)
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
                + site.day(line.order().orderDay()) + " and has no PO number.";
    }

    private Note breach(Breach breach) {
        OrderLine first = breach.lines().get(0);
        Material material = site.materials().get(first.material());
        String loads = " " + English.count(breach.loads(), "load") + " on one day, where ";
        String broken = switch (breach.rule()) {
            case DELIVERY_DAYS -> ": that is not one of the Delivery days of " + material.name();
            case SITE_CLOSURE -> ": the site is closed on that day";
            case SUPPLIER_CLOSURE -> ": " + material.sourcing().supplier() + " is closed on that day";
            case DELIVERIES_PER_DAY -> ": that is" + loads + "Deliveries per day allows " + material.deliveriesPerDay();
            case GATE_LIMIT ->
                ": that is" + loads + "the Gate limit is "
                        + site.logistics().gateLimit().orElseThrow();
        };
        return new Note(
                today.place(first),
                sentence(names(breach.lines())) + broken + ". What is placed stands, and this plan counts on it.",
                "Confirm the day with the supplier, or type the new one under Delivery.");
    }

    /** What the buyer typed on the Order Table that the plan could not keep. */
    List<Note> notKept(OrderBook book) {
        Place table = new Place("Order Table", "");
        Stream<Note> declined = book.declined().stream()
                .map(found -> new Note(
                        table,
                        "You typed " + load(OrderLine.planned(found.order(), OrderLine.Standing.FIRM)) + ", but "
                                + obstacle(found) + ". It was planned anew.",
                        "If the supplier has agreed to it, add it to Placed Orders."));
        Stream<Note> lost = book.lostNotes().stream()
                .map(line -> new Note(
                        table,
                        "Your note \"" + line.note() + "\" was on " + name(line) + ", which is no longer in the plan.",
                        "Type it again on another order if it still holds."));
        return Stream.concat(declined, lost).toList();
    }

    private String obstacle(FirmOrders.Declined declined) {
        Material material = site.materials().get(declined.order().material());
        OrderSizes sizes = material.sizes();
        return switch (declined.obstacle()) {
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

    List<String> actions(List<Surplus> surplus) {
        return Stream.concat(
                        toChase(surplus).stream()
                                .map(line -> "Chase " + name(line) + ": "
                                        + amount(line, line.order().quantity()) + " is overdue."),
                        surplus.stream()
                                .map(found -> found.needed().isZero()
                                        ? "Cancel " + name(found.line()) + ": it is no longer needed."
                                        : "Cut " + name(found.line()) + " to "
                                                + site.materials()
                                                        .get(found.line().material())
                                                        .amount(found.needed()) + "."))
                .toList();
    }
}
