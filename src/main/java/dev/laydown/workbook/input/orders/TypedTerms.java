package dev.laydown.workbook.input.orders;

import dev.laydown.model.CalendarDay;
import dev.laydown.model.orders.Deal;
import dev.laydown.model.orders.OrderLine;
import dev.laydown.model.orders.PoNumbers;
import dev.laydown.model.orders.Terms;
import dev.laydown.workbook.input.cells.Days;
import dev.laydown.workbook.input.cells.Entry;
import dev.laydown.workbook.input.cells.Findings;
import dev.laydown.workbook.input.cells.Names;
import dev.laydown.workbook.input.conditions.MaterialsReader;
import dev.laydown.workbook.input.conditions.SettingsReader;
import dev.laydown.workbook.input.orders.OrderRow.Content;
import dev.laydown.workbook.input.tables.Cells;
import dev.laydown.workbook.layout.Field;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/** Reads the cells of one row of the Order Table. What cannot be used is named, as the run replaces the sheet. */
final class TypedTerms {
    private final SettingsReader settings;
    private final MaterialsReader materials;
    private final Cells cells;
    private final Findings findings;
    private final List<String> suppliers;

    TypedTerms(SettingsReader settings, MaterialsReader materials) {
        this.settings = settings;
        this.materials = materials;
        cells = settings.cells();
        findings = cells.findings();
        suppliers = materials.suppliers().all();
    }

    /** The line's terms, with what was typed over them. {@code remainder} says that the row showed only what was still to come. */
    Terms of(OrderRow row, OrderLine line, boolean remainder) {
        String unit = materials.unit(line.material());
        Terms terms = line.terms();
        terms = number(row).map(terms::withPoNumber).orElse(terms);
        terms = row.moved() ? due(row).map(terms::withDue).orElse(terms) : terms;
        if (row.changed(Content::quantity)) {
            Entry cell = row.get(Field.QUANTITY);
            boolean struckOut =
                    cell.blank() && !line.stage().onRecord() && number(row).isEmpty();
            terms = (struckOut
                            ? Optional.of(BigFraction.ZERO)
                            : cells.numbers()
                                    .quantity(
                                            findings.required(cell, "Type the quantity ordered: 0 cancels the order."),
                                            unit))
                    .map(quantity -> remainder && !quantity.isZero() ? quantity.add(line.arrived()) : quantity)
                    .map(terms::withQuantity)
                    .orElse(terms);
        }
        if (row.line().has(Field.RECEIVED)
                && (row.changed(Content::received) || row.index().isEmpty())) {
            terms = terms.withReceived(new Receipts(cells).received(row.get(Field.RECEIVED), terms.quantity(), unit));
        }
        if (row.retyped(Content::supplier)
                || (row.index().isEmpty() && !row.typed().supplier().isEmpty())) {
            Entry cell = row.get(Field.SUPPLIER);
            Names known = materials.suppliers();
            terms = terms.withDeal(
                    Deal.with(known.get(known.add(cells.text(cell)))).or(terms.deal()));
            if (line.stage().toPlace()
                    && terms.poNumber().isEmpty()
                    && !terms.deal()
                            .supplier()
                            .equals(materials
                                    .materials()
                                    .get(line.material())
                                    .sourcing()
                                    .supplier())) {
                findings.reject(
                        cell,
                        "is not the Supplier of this material",
                        "If the order was placed with them, type its PO number on this row. To buy all of it from them, change the Supplier on Site Conditions.");
            }
        }
        nameUnread(row, line);
        return terms;
    }

    private void nameUnread(OrderRow row, OrderLine line) {
        if (row.changed(Content::state) && !row.get(Field.STATE).blank() && !row.retyped(Content::poNumber)) {
            findings.reject(
                    row.get(Field.STATE),
                    "is Laydown's to write",
                    "Undo that. To place an order, type its PO number. Say what has come under Received, and cancel it with a Quantity of 0.");
        }
        if (!row.moved() && !line.stage().onRecord() && number(row).isEmpty()) {
            orderDayCell(row).ifPresent(cell -> unused(cell, "To move an order, type its new delivery day or date."));
        }
        if (row.get(Field.PO_NUMBER).blank() && !line.poNumber().isEmpty()) {
            findings.warn(
                    row.get(Field.PO_NUMBER).place(),
                    line.poNumber() + " was deleted here, but the order is still placed.",
                    "To cancel it, type 0 as its Quantity.");
        }
    }

    private static Optional<Entry> orderDayCell(OrderRow row) {
        return row.retyped(Content::orderDate)
                ? Optional.of(row.get(Field.ORDER_DATE))
                : Optional.of(row.get(Field.ORDER_DAY)).filter(unused -> row.retyped(Content::orderDay));
    }

    void unused(Entry cell, String remedy) {
        findings.warn(cell.place(), cell.quoted() + " was not used.", remedy);
    }

    /** With its note, any remark from its PO cell, and the day on which it was really ordered if that was typed. */
    OrderLine annotated(OrderRow row, OrderLine line) {
        OrderLine noted = row.line().has(Field.YOUR_NOTE) ? line.withNote(cells.text(row.get(Field.YOUR_NOTE))) : line;
        OrderLine dated = orderDayCell(row)
                .filter(unused -> line.stage().onRecord())
                .flatMap(cells.days()::day)
                .map(day -> noted.with(noted.planning().withOrdered(PlacedReader.day(settings, day))))
                .orElse(noted);
        Entry cell = row.get(Field.PO_NUMBER);
        if (cell.blank() || !isNew(row) || number(row).isPresent()) {
            return dated;
        }
        findings.warn(
                cell.place(),
                Entry.quote(cell.text()) + " reads as a remark and not as a PO number, so it "
                        + (line.stage().toPlace() ? "placed no order" : "changed no order")
                        + ". It was moved to Your note.",
                line.stage().onRecord()
                        ? "To cancel the order, type 0 as its Quantity."
                        : "Type the PO number once the order is placed. If it was placed without one, add it to Placed Orders.");
        return dated.withRemark(cell.text());
    }

    private static boolean isNew(OrderRow row) {
        return row.index().isEmpty() || row.changed(Content::poNumber);
    }

    /** The PO number that was typed since the last run, unless it is a remark. */
    Optional<String> number(OrderRow row) {
        return Optional.of(cells.text(row.get(Field.PO_NUMBER)))
                .filter(text -> !text.isEmpty() && isNew(row) && !PoNumbers.isRemark(text, suppliers));
    }

    /** Of the day and the date, the one that the buyer changed holds, and else the date: a new holiday renumbers days. */
    Optional<CalendarDay> due(OrderRow row) {
        Entry number = row.get(Field.DELIVERY_DAY);
        Entry date = row.get(Field.DELIVERY_DATE);
        boolean dated = !date.blank() && (settings.calendar().isPresent() || row.retyped(Content::date));
        boolean byNumber = !dated || (row.retyped(Content::day) && !row.retyped(Content::date));
        Optional<Days.Day> due = cells.days()
                .day(byNumber ? findings.required(number, "Type the date or day on which the order arrives.") : date);
        if (!byNumber
                && row.retyped(Content::day)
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
        return due.map(day -> PlacedReader.day(settings, day));
    }
}
