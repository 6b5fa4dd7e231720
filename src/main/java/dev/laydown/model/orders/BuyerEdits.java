package dev.laydown.model.orders;

import dev.laydown.model.CalendarDay;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** What the buyer's typing on the Order Table does to a delivery. */
public final class BuyerEdits {
    private BuyerEdits() {}

    /**
     * The delivery's lines as they now stand, less any that were struck out before they were placed.
     *
     * @param typed one for each of its lines, in their order
     */
    public static List<OrderLine> apply(Delivery written, List<Terms> typed) {
        List<OrderLine> lines = written.lines();
        Optional<String> number = firstChange(lines, typed, Terms::poNumber, line -> true);
        Optional<String> supplier =
                firstChange(lines, typed, terms -> terms.deal().supplier(), line -> true);
        boolean changed = IntStream.range(0, lines.size())
                .anyMatch(k -> !typed.get(k).sameLoad(lines.get(k).terms()));
        // Nobody knows what has come of an order that was not placed, or the new terms of one that is only assumed.
        boolean placed = number.isPresent()
                || typed.stream().anyMatch(terms -> terms.received().isPresent())
                || (written.stage().assumed()
                        && IntStream.range(0, lines.size())
                                .anyMatch(k -> !typed.get(k).quantity().isZero()
                                        && !typed.get(k).sameLoad(lines.get(k).terms())));
        boolean cancelledAtOnce = number.isPresent()
                && typed.stream().allMatch(terms -> terms.quantity().isZero());
        List<OrderLine> after = new ArrayList<>();
        for (int k = 0; k < lines.size(); k++) {
            OrderLine line = lines.get(k);
            Optional<CalendarDay> due = firstChange(
                    lines,
                    typed,
                    Terms::due,
                    other -> other.terms().due().sameAs(line.terms().due()));
            Terms terms = forTheTruck(line, typed.get(k), number, due);
            Deal deal = terms.deal();
            if (line.stage().onRecord() || cancelledAtOnce) {
                terms = terms.withDeal(new Deal(supplier.orElse(deal.supplier()), deal.unitPrice(), deal.haulage()));
                after.add(
                        terms.quantity().isZero()
                                ? line.with(terms.withQuantity(line.quantity())).withStage(Stage.CANCELLED)
                                : line.with(terms));
            } else if (!terms.quantity().isZero()) {
                // The plan's prices were for the truck as it was planned.
                after.add(retimed(line, terms)
                        .with(changed || supplier.isPresent() ? Deal.with(supplier.orElse(deal.supplier())) : deal)
                        .withStage(
                                placed ? Stage.PLACED : changed && line.stage().toPlace() ? Stage.FIRM : line.stage()));
            }
        }
        return after;
    }

    private static <T> Optional<T> firstChange(
            List<OrderLine> lines, List<Terms> typed, Function<Terms, T> term, Predicate<OrderLine> among) {
        return IntStream.range(0, lines.size())
                .filter(k -> among.test(lines.get(k)))
                .filter(k ->
                        !term.apply(typed.get(k)).equals(term.apply(lines.get(k).terms())))
                .mapToObj(k -> term.apply(typed.get(k)))
                .findFirst();
    }

    /** A PO number or a day, typed once, holds for the other lines that ride with it. What has come keeps its day. */
    private static Terms forTheTruck(OrderLine line, Terms typed, Optional<String> number, Optional<CalendarDay> due) {
        Terms was = line.terms();
        Terms numbered = typed.poNumber().equals(was.poNumber())
                ? number.map(typed::withPoNumber).orElse(typed)
                : typed;
        boolean follows = typed.due().equals(was.due())
                && (line.stage().coming() || line.stage().assumed());
        return follows ? due.map(numbered::withDue).orElse(numbered) : numbered;
    }

    /** Until it is placed, an order's day follows its delivery. */
    private static OrderLine retimed(OrderLine line, Terms terms) {
        if (terms.due().equals(line.terms().due())) {
            return line.with(terms);
        }
        CalendarDay ordered = new CalendarDay(line.orderDay() + terms.due().number() - line.due(), Optional.empty());
        return line.with(terms).with(line.planning().withOrdered(ordered).withExpected(terms.due()));
    }
}
