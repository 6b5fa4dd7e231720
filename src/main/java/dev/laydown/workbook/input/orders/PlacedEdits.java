package dev.laydown.workbook.input.orders;

import dev.laydown.model.orders.Deal;
import dev.laydown.model.orders.OrderLine;
import dev.laydown.model.orders.Stage;
import dev.laydown.workbook.input.cells.Entry;
import dev.laydown.workbook.input.cells.Findings;
import dev.laydown.workbook.layout.Field;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;

/** Carries what was typed on the Order Table and This Week over to Placed Orders, so that no order is listed twice. */
final class PlacedEdits {
    /** A column of Placed Orders: what a line holds for it, and a row with that taken from the line. */
    private record Column(Field field, Function<OrderLine, ?> value, BinaryOperator<OrderLine> copy) {}

    private static final Column PO_NUMBER = new Column(
            Field.PO_NUMBER,
            OrderLine::poNumber,
            (row, from) -> row.with(row.terms().withPoNumber(from.poNumber())));
    private static final Column RECEIVED = new Column(
            Field.RECEIVED,
            line -> line.terms().received(),
            (row, from) -> row.with(row.terms().withReceived(from.terms().received())));
    private static final List<Column> COLUMNS = List.of(
            new Column(
                    Field.DELIVERY,
                    line -> line.terms().due(),
                    (row, from) -> row.with(row.terms().withDue(from.terms().due()))),
            new Column(
                    Field.QUANTITY,
                    OrderLine::quantity,
                    (row, from) -> row.with(row.terms().withQuantity(from.quantity()))),
            PO_NUMBER,
            RECEIVED,
            new Column(
                    Field.SUPPLIER,
                    OrderLine::supplier,
                    (row, from) ->
                            row.with(Deal.with(from.supplier()).or(row.terms().deal()))),
            new Column(
                    Field.STATUS, line -> line.stage() == Stage.CANCELLED, (row, from) -> row.withStage(from.stage())));

    private final Findings findings;
    private final PlacedList placed;
    private final Set<OrderLine.Key> unwritten = new HashSet<>();

    PlacedEdits(Findings findings, PlacedList placed) {
        this.findings = findings;
        this.placed = placed;
    }

    void apply(OrderTableReader.Edit edit) {
        if (edit.before().stage().onRecord()) {
            COLUMNS.forEach(column -> amend(edit, column));
        } else if (edit.after().stage().onRecord()) {
            place(edit);
        }
    }

    /** Lists an order that has just been placed, unless the buyer has listed it too. That row is then given what it lacks. */
    private void place(OrderTableReader.Edit edit) {
        OrderLine line = edit.after();
        OptionalInt listed = placed.find(line.key());
        if (listed.isEmpty()) {
            placed.add(line);
            return;
        }
        OrderLine row = placed.row(listed.getAsInt());
        if (row.poNumber().isEmpty() && !line.poNumber().isEmpty()) {
            write(listed.getAsInt(), PO_NUMBER, edit);
        }
        if (row.terms().received().isEmpty() && line.terms().received().isPresent()) {
            write(listed.getAsInt(), RECEIVED, edit);
        }
        if (!row.terms().sameLoad(line.terms())
                || !(row.poNumber().isEmpty() || row.poNumber().equals(line.poNumber()))) {
            findings.warn(
                    edit.cells().apply(Field.PO_NUMBER).place(),
                    line.name()
                            + " is already on Placed Orders with another number, day or quantity, and that row was used.",
                    "If this is a second delivery, add it there.");
        }
    }

    /** A change in both places is a problem, unless they agree. */
    private void amend(OrderTableReader.Edit edit, Column column) {
        Object before = column.value().apply(edit.before());
        Object wanted = column.value().apply(edit.after());
        if (wanted.equals(before)) {
            return;
        }
        Entry cell = edit.cells().apply(column.field());
        OptionalInt listed = placed.find(edit.before().key());
        if (listed.isEmpty()) {
            findings.warn(
                    cell.place(),
                    cell.quoted() + " was not used, as its order is no longer on Placed Orders.",
                    "If the order stands, add it there.");
            return;
        }
        Object there = column.value().apply(placed.row(listed.getAsInt()));
        if (there.equals(before)
                || (column.field() == Field.SUPPLIER && !placed.has(listed.getAsInt(), Field.SUPPLIER))) {
            write(listed.getAsInt(), column, edit);
        } else if (!there.equals(wanted)) {
            findings.reject(
                    cell,
                    "differs from " + placed.place(listed.getAsInt(), column.field()) + ", which was changed too",
                    "Make the two agree.");
        }
    }

    private void write(int index, Column column, OrderTableReader.Edit edit) {
        if (placed.isDerived(index, column.field())) {
            findings.reject(
                    edit.cells().apply(column.field()),
                    "is worked out from several cells of Placed Orders",
                    "Undo this change, and make it at " + placed.place(index, column.field()) + ".");
            return;
        }
        if (!placed.hasFormula(index, column.field())) {
            placed.change(index, column.field(), column.copy().apply(placed.row(index), edit.after()));
            return;
        }
        findings.warn(
                placed.place(index, column.field()),
                "Your formula was kept, so "
                        + edit.cells().apply(column.field()).quoted() + " was not used.",
                "Change what the formula gives, or type the value over it.");
        if (column.equals(PO_NUMBER)) {
            unwritten.add(edit.after().key());
        }
    }

    /** The line with its PO number in its note, if a formula kept that off Placed Orders. */
    OrderLine keepingNumber(OrderLine line) {
        return unwritten.contains(line.key()) ? line.withRemark(line.poNumber()) : line;
    }

    /** For a row of the Order Table that says it was placed, when no plan is remembered. */
    void confirm(OrderTableReader.Edit edit) {
        OrderLine line = edit.after();
        if (placed.rows().stream()
                .noneMatch(row -> row.material() == line.material()
                        && (row.poNumber().equals(line.poNumber())
                                || row.terms().sameLoad(line.terms())))) {
            Entry cell = edit.cells().apply(Field.PO_NUMBER);
            findings.warn(
                    cell.place(),
                    cell.quoted() + " was not used.",
                    "Its order was placed before, but is not on Placed Orders. If it stands, add it there.");
        }
    }

    /** Lists a part that was split off an order, or ordered in haste, unless the buyer has listed it too. */
    void add(OrderLine part) {
        if (placed.rows().stream()
                .noneMatch(row -> row.material() == part.material()
                        && row.poNumber().equals(part.poNumber())
                        && row.terms().sameLoad(part.terms())
                        && row.stage() != Stage.CANCELLED)) {
            placed.add(part);
        }
    }
}
