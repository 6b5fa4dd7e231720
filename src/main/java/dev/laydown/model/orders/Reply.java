package dev.laydown.model.orders;

import dev.laydown.model.CalendarDay;
import dev.laydown.model.Exact;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * What the buyer typed under Done for one action, with what its rows of This Week say.
 *
 * @param id the Order ID; empty for goods that no order was to bring
 * @param quantities by material, as in {@link Action.Item}
 * @param poNumber empty for a plain Yes
 * @param arrived whether it says that an overdue order has come
 */
public record Reply(
        Action.Kind kind,
        String id,
        Optional<CalendarDay> to,
        Map<Integer, BigFraction> quantities,
        String poNumber,
        boolean arrived) {

    /** Whether it agrees to the action just as it was asked. */
    public boolean agreesTo(Action action) {
        return kind == action.kind()
                && !arrived
                && id.equals(action.head().id())
                && to.map(CalendarDay::number).equals(action.to().map(CalendarDay::number))
                && action.items().stream()
                        .allMatch(item -> same(
                                item.quantity(),
                                quantities.getOrDefault(item.line().material(), BigFraction.ZERO)));
    }

    /** Whether the part that it names leaves the line, for a delivery of its own. */
    public boolean splits(OrderLine line) {
        return (kind == Action.Kind.SPLIT || kind == Action.Kind.EXPEDITE)
                && (!line.stage().onRecord()
                        || Exact.less(quantities.getOrDefault(line.material(), BigFraction.ZERO), line.toCome()));
    }

    /**
     * The line once this is done. A day or a quantity that was typed on the Order Table too stays as it is there.
     *
     * @param written the line as the plan had it
     */
    public OrderLine applyTo(OrderLine line, OrderLine written) {
        BigFraction named = quantities.get(line.material());
        if (named == null || line.stage() == Stage.CANCELLED) {
            return line;
        }
        Terms terms = line.terms();
        Terms moved = terms.due().equals(written.terms().due())
                ? to.map(terms::withDue).orElse(terms)
                : terms;
        BiFunction<Terms, BigFraction, Terms> resized =
                (some, quantity) -> line.quantity().equals(written.quantity()) && !same(quantity, line.quantity())
                        ? some.withQuantity(quantity)
                        : some;
        return switch (kind) {
            case PLACE -> {
                Terms placed =
                        resized.apply(moved, named).withPoNumber(poNumber.isEmpty() ? terms.poNumber() : poNumber);
                yield line.with(placed.sameLoad(terms) ? placed : placed.withDeal(Deal.with(line.supplier())))
                        .withStage(Stage.PLACED);
            }
            case MOVE, CHASE -> onRecord(line.with(arrived ? terms.withReceived(Optional.of(line.quantity())) : moved));
            case CUT -> onRecord(line.with(resized.apply(terms, named)));
            case CANCEL -> line.withStage(Stage.CANCELLED);
            case SPLIT, EXPEDITE ->
                !splits(written)
                        ? line.with(moved)
                        : line.stage().toPlace()
                                ? line
                                : onRecord(line.with(resized.apply(
                                        terms, Exact.positive(line.quantity().subtract(named)))));
        };
    }

    /** As far as a cell tells them apart. */
    private static boolean same(BigFraction one, BigFraction other) {
        return Exact.decimal(one).compareTo(Exact.decimal(other)) == 0;
    }

    /** Nobody can agree new terms for an order that was only assumed to be placed. */
    private static OrderLine onRecord(OrderLine line) {
        return line.stage().assumed() ? line.withStage(Stage.PLACED) : line;
    }
}
