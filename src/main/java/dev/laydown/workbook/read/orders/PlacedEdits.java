package dev.laydown.workbook.read.orders;

import dev.laydown.orders.Pairing;
import dev.laydown.site.PlacedOrder;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.read.cells.Days;
import dev.laydown.workbook.read.cells.Entry;
import dev.laydown.workbook.read.cells.Findings;
import dev.laydown.workbook.read.conditions.SettingsReader;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Carries what was typed on the Order Table over to Placed Orders, so that no order is listed twice. */
final class PlacedEdits {
    private final SettingsReader settings;
    private final Findings findings;
    private final PlacedList placed;

    /** The remembered orders as they were listed, and each one's index in today's list, by its index in the plan. */
    private final Map<Integer, PlacedOrder> remembered;

    private final Map<Integer, Integer> listed = new HashMap<>();

    /** The rows of Placed Orders that were typed since the last run. */
    private final List<Integer> unclaimed;

    PlacedEdits(SettingsReader settings, PlacedList placed, NavigableMap<Integer, PlacedOrder> remembered) {
        this.settings = settings;
        this.placed = placed;
        this.remembered = remembered;
        findings = settings.cells().findings();
        List<Integer> lines = List.copyOf(remembered.keySet());
        Function<PlacedOrder, List<?>> load = order -> List.of(order.material(), order.day(), order.quantity());
        Pairing<PlacedOrder> pairs = new Pairing<>(List.copyOf(remembered.values()), placed.orders())
                .by(order -> List.of(load.apply(order), order.poNumber()))
                .nearest(
                        order -> List.of(order.material(), order.poNumber()),
                        (was, now) -> true,
                        (was, now) -> Math.abs(was.day() - now.day()))
                .by(load);
        IntStream.range(0, placed.orders().size())
                .forEach(k -> pairs.indexBefore(k).ifPresent(was -> listed.put(lines.get(was), k)));
        unclaimed = new ArrayList<>(pairs.added());
    }

    /** Lists an order that has just been placed, unless the buyer has listed it too. {@code cell} is its PO number's. */
    void place(PlacedOrder order, Optional<LocalDate> date, Entry cell) {
        if (!claim(order, cell)) {
            placed.add(order, date);
        }
    }

    /** Whether Placed Orders has the order, for when no plan is remembered. A row that lacks only its number is given it. */
    boolean lists(PlacedOrder order, Entry cell) {
        return placed.orders().stream()
                        .anyMatch(row -> row.material() == order.material()
                                && row.poNumber().equals(order.poNumber()))
                || claim(order, cell);
    }

    /** Whether a row that was typed on Placed Orders since the last run is this very order. */
    private boolean claim(PlacedOrder order, Entry cell) {
        Predicate<PlacedOrder> sameLoad = row -> row.material() == order.material()
                && row.day() == order.day()
                && row.quantity().equals(order.quantity());
        Predicate<PlacedOrder> sameNumber =
                row -> row.material() == order.material() && row.poNumber().equals(order.poNumber());
        if (take(sameLoad.and(sameNumber)).isPresent()) {
            return true;
        }
        Optional<Integer> bare = take(sameLoad.and(row -> row.poNumber().isEmpty()));
        if (bare.isPresent()) {
            change(
                    bare.get(),
                    Field.PO_NUMBER,
                    placed.order(bare.get()).withNumber(order.poNumber()),
                    Optional.empty(),
                    cell);
            return true;
        }
        boolean known = remembered.values().stream().anyMatch(sameNumber);
        if (known || order.poNumber().isEmpty() || take(sameNumber).isEmpty()) {
            return false;
        }
        findings.warn(
                cell.place(),
                order.poNumber() + " is already on Placed Orders with another day or quantity, and that row was used.",
                "If this is a second delivery, add it there.");
        return true;
    }

    private Optional<Integer> take(Predicate<PlacedOrder> wanted) {
        Optional<Integer> found =
                unclaimed.stream().filter(k -> wanted.test(placed.order(k))).findFirst();
        found.ifPresent(unclaimed::remove);
        return found;
    }

    /** These take the order's index in the remembered plan, and say whether Placed Orders could be changed. */
    boolean move(int line, Days.Day due, Entry cell) {
        return edit(
                line,
                Field.DELIVERY,
                PlacedOrder::day,
                due.date(),
                cell,
                order -> PlacedReader.order(settings, order.material(), due, order.quantity(), order.poNumber())
                        .withReceipt(order.received(), order.state()));
    }

    boolean resize(int line, BigFraction quantity, Entry cell) {
        return edit(
                line,
                Field.QUANTITY,
                PlacedOrder::quantity,
                Optional.empty(),
                cell,
                order -> order.withQuantity(quantity));
    }

    boolean cancel(int line, Entry cell) {
        return edit(
                line,
                Field.STATUS,
                unused -> "",
                Optional.empty(),
                cell,
                order -> order.withReceipt(order.received(), PlacedOrder.State.CANCELLED));
    }

    boolean renumber(int line, String number, Entry cell) {
        return edit(
                line,
                Field.PO_NUMBER,
                PlacedOrder::poNumber,
                Optional.empty(),
                cell,
                order -> order.withNumber(number));
    }

    private boolean edit(
            int line,
            Field field,
            Function<PlacedOrder, ?> value,
            Optional<LocalDate> date,
            Entry cell,
            UnaryOperator<PlacedOrder> change) {
        Integer index = listed.get(line);
        PlacedOrder before = remembered.get(line);
        if (index == null || before == null) {
            findings.warn(
                    cell.place(),
                    cell.quoted() + " was not used, as its order is no longer on Placed Orders.",
                    "If the order stands, add it there.");
            return false;
        }
        PlacedOrder now = placed.order(index);
        PlacedOrder wanted = change.apply(now);
        if (value.apply(now).equals(value.apply(before))) {
            return change(index, field, wanted, date, cell);
        }
        if (!value.apply(now).equals(value.apply(wanted))) {
            findings.reject(
                    cell,
                    "differs from " + placed.place(index, field) + ", which was changed too",
                    "Make the two agree.");
        }
        return true;
    }

    private boolean change(int index, Field field, PlacedOrder order, Optional<LocalDate> date, Entry cell) {
        if (placed.hasFormula(index, field)) {
            findings.warn(
                    placed.place(index, field),
                    "Your formula was kept, so " + cell.quoted() + " from the Order Table was not used.",
                    "Change what the formula gives, or type the value over it.");
            return false;
        }
        placed.change(index, field, order, date);
        return true;
    }
}
