package dev.laydown.workbook.read.orders;

import static java.util.Objects.requireNonNull;

import dev.laydown.orders.PoNumbers;
import dev.laydown.progress.OrderLine;
import dev.laydown.progress.OrderLine.Standing;
import dev.laydown.progress.SavedPlan;
import dev.laydown.result.Order;
import dev.laydown.site.CalendarDay;
import dev.laydown.site.Labels;
import dev.laydown.site.PlacedOrder;
import dev.laydown.site.WorkCalendar;
import dev.laydown.text.Words;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.read.cells.Days;
import dev.laydown.workbook.read.cells.Entry;
import dev.laydown.workbook.read.cells.Findings;
import dev.laydown.workbook.read.conditions.MaterialsReader;
import dev.laydown.workbook.read.conditions.SettingsReader;
import dev.laydown.workbook.read.orders.OrderRow.Content;
import dev.laydown.workbook.read.tables.Cells;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Takes in what the buyer typed on the Order Table. What concerns a placed order goes to Placed Orders; a new order's
 * day or quantity, and every note, goes into the remembered plan. The rest is named, as the run replaces the sheet.
 */
final class OrderTableReader {
    private final SettingsReader settings;
    private final MaterialsReader materials;
    private final Cells cells;
    private final Findings findings;
    private final Optional<SavedPlan> shown;
    private final Optional<WorkCalendar> calendar;
    private final PlacedEdits placed;

    /** The remembered plan's lines by their index, in that plan's day numbers. */
    private final NavigableMap<Integer, OrderLine> lines = new TreeMap<>();

    /** What a row now asks for. */
    private record Load(int material, Days.Day due, BigFraction quantity) {}

    OrderTableReader(SettingsReader settings, MaterialsReader materials, PlacedList list, Optional<SavedPlan> shown) {
        this.settings = settings;
        this.materials = materials;
        this.shown = shown;
        cells = settings.cells();
        findings = cells.findings();
        calendar = settings.calendar();
        List<String> names = materials.materials().stream()
                .map(material -> Words.id(material.name()))
                .toList();
        NavigableMap<Integer, PlacedOrder> remembered = new TreeMap<>();
        shown.ifPresent(plan -> plan.lines().forEach(line -> {
            if (!line.unplaced()) {
                int m = names.indexOf(
                        Words.id(plan.stocks().get(line.material()).material()));
                remembered.put(
                        lines.size(),
                        new PlacedOrder(m, plan.day(line.due()).in(calendar), line.ordered(), line.poNumber()));
            }
            lines.put(lines.size(), line);
        }));
        placed = new PlacedEdits(settings, list, remembered);
    }

    /** The remembered plan's lines, as the buyer has left them. */
    List<OrderLine> read(List<OrderRow> rows) {
        int next = lines.size();
        for (OrderRow row : rows) {
            if (row.index().isPresent()) {
                nameUnread(row);
                int index = row.index().get();
                OrderLine was = requireNonNull(lines.remove(index)).withNote(cells.text(row.get(Field.YOUR_NOTE)));
                Optional<OrderLine> now =
                        was.unplaced() ? unplaced(row, was) : Optional.of(placedBefore(row, index, was));
                now.ifPresent(line -> lines.put(index, line));
            } else {
                int index = next++;
                added(row).ifPresent(line -> lines.put(index, line));
            }
        }
        return List.copyOf(lines.values());
    }

    private void nameUnread(OrderRow row) {
        if (row.retyped(Content::state) && !row.retyped(Content::poNumber)) {
            unused(
                    row.get(Field.STATE),
                    "To place an order, type its PO number. To say that it has come or is cancelled, set its Status on Placed Orders.");
        }
        if (!row.moved() && (row.retyped(Content::orderDay) || row.retyped(Content::orderDate))) {
            unused(
                    row.get(row.retyped(Content::orderDay) ? Field.ORDER_DAY : Field.ORDER_DATE),
                    "To move an order, type its new delivery day or date.");
        }
    }

    private void unused(Entry cell, String remedy) {
        findings.warn(cell.place(), cell.quoted() + " was not used.", remedy);
    }

    /** The PO number that was typed since the last run, unless it is a remark. */
    private Optional<String> newNumber(OrderRow row) {
        return Optional.of(cells.text(row.get(Field.PO_NUMBER)))
                .filter(text -> !text.isEmpty()
                        && (row.index().isEmpty() || row.changed(Content::poNumber))
                        && !PoNumbers.isRemark(text));
    }

    /** With a remark from the PO cell moved to its note. */
    private OrderLine remarked(OrderRow row, OrderLine line) {
        Entry cell = row.get(Field.PO_NUMBER);
        if (cell.blank() || cell.text().equals(line.poNumber()) || !PoNumbers.isRemark(cell.text())) {
            return line;
        }
        findings.warn(
                cell.place(),
                Entry.quote(cell.text()) + " reads as a remark and not as a PO number, so it "
                        + (line.order().isNew() ? "placed no order" : "changed no order")
                        + ". It was moved to Your note.",
                line.unplaced()
                        ? "Type the PO number once the order is placed. If it was placed without one, add it to Placed Orders."
                        : "To cancel the order, set its Status on Placed Orders.");
        return withRemark(line, cell.text());
    }

    private static OrderLine withRemark(OrderLine line, String remark) {
        return line.note().contains(remark)
                ? line
                : line.withNote(line.note().isEmpty() ? remark : line.note() + "; " + remark);
    }

    /** A new or an assumed order. Empty when the buyer has struck it out. */
    private Optional<OrderLine> unplaced(OrderRow row, OrderLine was) {
        OrderLine line = remarked(row, was);
        Optional<String> number = newNumber(row);
        boolean reloaded = row.moved() || row.changed(Content::quantity);
        if (number.isEmpty() && !reloaded) {
            return Optional.of(line);
        }
        if (number.isEmpty() && Set.of("", "0").contains(row.typed().quantity())) {
            if (line.standing() == Standing.NEW) {
                findings.warn(
                        row.get(Field.QUANTITY).place(),
                        "This order was struck out, but what the work needs is planned again, perhaps for the same day.",
                        "To move an order, type its new date. To keep all deliveries off some days, add a closure.");
            }
            return Optional.empty();
        }
        return load(
                        row,
                        row.changed(Content::quantity)
                                ? Optional.empty()
                                : Optional.of(line.order().quantity()))
                .map(load -> settle(row, reloaded ? reloaded(line, load) : line, load, number));
    }

    /** A PO number places the order. So does a new day or quantity on an assumed one, as the buyer would not know them otherwise. */
    private OrderLine settle(OrderRow row, OrderLine line, Load load, Optional<String> number) {
        if (number.isEmpty() && !line.assumed()) {
            if (load.due().onOrBefore() != load.due().onOrAfter()) {
                findings.warn(
                        row.get(Field.DELIVERY_DATE).place(),
                        "That date is not worked, so the order was planned for "
                                + Labels.date(
                                        calendar.orElseThrow().date(load.due().onOrBefore())) + ".",
                        "Type another if that does not suit.");
            }
            return line.withStanding(Standing.FIRM);
        }
        placed.place(order(load, number.orElse("")), load.due().date(), row.get(Field.PO_NUMBER));
        return line.numbered(number.orElse(""));
    }

    private PlacedOrder order(Load load, String number) {
        return PlacedReader.order(settings, load.material(), load.due(), load.quantity(), number);
    }

    private OrderLine reloaded(OrderLine line, Load load) {
        Days.Day due = load.due();
        int day = new CalendarDay(due.onOrBefore(), calendar.map(known -> known.date(due.onOrBefore())))
                .in(shown.flatMap(SavedPlan::calendar));
        return line.withLoad(line.material(), day - line.day() + line.order().orderDay(), day, load.quantity(), day);
    }

    private OrderLine placedBefore(OrderRow row, int index, OrderLine was) {
        if (row.moved()) {
            due(row).ifPresent(due -> placed.move(
                    index, due, row.get(row.retyped(Content::date) ? Field.DELIVERY_DATE : Field.DELIVERY_DAY)));
        }
        if (row.changed(Content::quantity)) {
            Entry cell = findings.required(row.get(Field.QUANTITY), "Type what is still to come: 0 cancels the order.");
            materials
                    .find(row.line())
                    .flatMap(m -> cells.numbers().quantity(cell, materials.unit(m)))
                    .ifPresent(quantity -> {
                        if (quantity.isZero()) {
                            placed.cancel(index, cell);
                        } else {
                            placed.resize(index, was.coming() ? quantity.add(was.arrived()) : quantity, cell);
                        }
                    });
        }
        Entry cell = row.get(Field.PO_NUMBER);
        if (cell.blank() && !was.poNumber().isEmpty()) {
            findings.warn(
                    cell.place(),
                    was.poNumber() + " was deleted here, but the order is still placed.",
                    "To cancel it, set its Status on Placed Orders, or delete its row there.");
        }
        OrderLine line = remarked(row, was);
        return newNumber(row)
                .map(number -> placed.renumber(index, number, cell) ? line.numbered(number) : withRemark(line, number))
                .orElse(line);
    }

    /** A row of the buyer's own, or any row when no plan is remembered. */
    private Optional<OrderLine> added(OrderRow row) {
        Entry cell = row.get(Field.PO_NUMBER);
        boolean order = !row.get(Field.MATERIAL).blank()
                && !(row.get(Field.DELIVERY_DAY).blank()
                        && row.get(Field.DELIVERY_DATE).blank());
        boolean wasPlaced = shown.isEmpty() && row.typed().state().equals("placed");
        Optional<String> number = wasPlaced ? Optional.of(cell.text()).filter(text -> !cell.blank()) : newNumber(row);
        if (!order) {
            if (number.isPresent() && !row.line().saysTotal()) {
                findings.reject(cell, "is not on an order's row", "Move it to the row of the order that was placed.");
            }
            return Optional.empty();
        }
        Optional<Integer> material = shown.map(plan -> plan.stocks().stream()
                        .map(stock -> Words.id(stock.material()))
                        .toList()
                        .indexOf(row.typed().material()))
                .filter(m -> m >= 0);
        if (material.isEmpty()) {
            unremembered(row, number, wasPlaced);
            return Optional.empty();
        }
        return load(row, Optional.empty()).map(load -> {
            int lead = load.material() < materials.materials().size()
                    ? materials.materials().get(load.material()).leadTime()
                    : 0;
            Order fresh = new Order(material.get(), -lead, 0, load.quantity(), 1, BigFraction.ZERO, Order.Kind.NEW, "");
            OrderLine line = OrderLine.planned(fresh, Standing.NEW).withNote(cells.text(row.get(Field.YOUR_NOTE)));
            return settle(row, remarked(row, reloaded(line, load)), load, number);
        });
    }

    /** With no remembered order to keep it on, only a PO number can be used. */
    private void unremembered(OrderRow row, Optional<String> number, boolean wasPlaced) {
        Entry cell = row.get(Field.PO_NUMBER);
        number.ifPresent(text -> load(row, Optional.empty()).ifPresent(load -> {
            if (!wasPlaced) {
                placed.place(order(load, text), load.due().date(), cell);
            } else if (!placed.lists(order(load, text), cell)) {
                unused(cell, "Its order was placed before, but is not on Placed Orders. If it stands, add it there.");
            }
        }));
        if (number.isEmpty() && (shown.isPresent() || !cell.blank())) {
            unused(
                    cell.blank() ? row.get(Field.MATERIAL) : cell,
                    "To place this order, type its PO number or add it to Placed Orders.");
        }
        if (!row.get(Field.YOUR_NOTE).blank()) {
            unused(row.get(Field.YOUR_NOTE), "Type it again on the new Order Table.");
        }
    }

    /** {@code known} is the exact quantity, where the cell still shows it rounded. */
    private Optional<Load> load(OrderRow row, Optional<BigFraction> known) {
        Optional<Days.Day> due = due(row);
        return materials
                .find(row.line())
                .flatMap(m -> known.or(() -> cells.numbers()
                                .positiveQuantity(
                                        findings.required(row.get(Field.QUANTITY), "Type the quantity ordered."),
                                        materials.unit(m)))
                        .flatMap(quantity -> due.map(day -> new Load(m, day, quantity))));
    }

    /** Of the day and the date, the one that the buyer changed holds, and else the date: a new holiday renumbers days. */
    private Optional<Days.Day> due(OrderRow row) {
        Entry number = row.get(Field.DELIVERY_DAY);
        Entry date = row.get(Field.DELIVERY_DATE);
        boolean dated = !date.blank() && (calendar.isPresent() || row.retyped(Content::date));
        if (!dated || (row.retyped(Content::day) && !row.retyped(Content::date))) {
            return cells.days().day(findings.required(number, "Type the date or day on which the order arrives."));
        }
        Optional<Days.Day> due = cells.days().day(date);
        if (row.retyped(Content::day)
                && due.isPresent()
                && cells.days()
                        .day(number)
                        .filter(day -> day.onOrBefore() != due.get().onOrBefore())
                        .isPresent()) {
            return findings.reject(
                    number,
                    "is not the day of the date in " + date.place().cell() + ", which was changed too",
                    "Change only one of the two, or make them agree.");
        }
        return due;
    }
}
