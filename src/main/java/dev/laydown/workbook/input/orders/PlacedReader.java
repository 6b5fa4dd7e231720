package dev.laydown.workbook.input.orders;

import dev.laydown.bill.Ditto;
import dev.laydown.model.CalendarDay;
import dev.laydown.model.Material;
import dev.laydown.model.Place;
import dev.laydown.model.Site;
import dev.laydown.model.orders.Delivery;
import dev.laydown.model.orders.Identities;
import dev.laydown.model.orders.OrderIds;
import dev.laydown.model.orders.OrderLine;
import dev.laydown.model.orders.Stage;
import dev.laydown.model.orders.Terms;
import dev.laydown.weekly.progress.Memory;
import dev.laydown.workbook.input.cells.Days;
import dev.laydown.workbook.input.cells.Entry;
import dev.laydown.workbook.input.cells.Findings;
import dev.laydown.workbook.input.conditions.MaterialsReader;
import dev.laydown.workbook.input.conditions.SettingsReader;
import dev.laydown.workbook.input.tables.Cells;
import dev.laydown.workbook.input.tables.Line;
import dev.laydown.workbook.input.tables.Sheets;
import dev.laydown.workbook.input.tables.Table;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.ResultSheet;
import dev.laydown.workbook.layout.TableKind;
import dev.laydown.workbook.memory.MemoryFormat;
import dev.laydown.xlsx.reading.Book;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Reads Placed Orders and the remembered plans, and brings both up to date with what was typed on the Order Table. */
public final class PlacedReader {
    private final SettingsReader settings;
    private final MaterialsReader materials;
    private final Cells cells;
    private final Findings findings;
    private final PlacedList placed;
    private final Optional<CalendarDay> status;
    private final Memory memory;
    private boolean dayNumbers;

    /** The first row of the order that the last row belongs to. */
    private Optional<Line> heading = Optional.empty();

    public PlacedReader(Book book, Sheets sheets, SettingsReader settings, MaterialsReader materials) {
        this.settings = settings;
        this.materials = materials;
        cells = settings.cells();
        findings = cells.findings();
        status = settings.status().map(day -> day(settings, day));
        dayNumbers = settings.status().filter(day -> day.date().isEmpty()).isPresent();
        placed = new PlacedList(sheets);
        sheets.table(TableKind.PLACED).ifPresent(table -> table.lines().forEach(this::list));
        memory = merge(remembered(book).dated(settings.calendar()), sheets.table(TableKind.ORDERS), book.from1904());
    }

    private Memory remembered(Book book) {
        return MemoryFormat.read(book).orElseGet(() -> {
            ResultSheet.MEMORY
                    .in(book)
                    .ifPresent(sheet -> findings.warn(
                            new Place(sheet.name(), ""),
                            "This hidden sheet was changed, so the last plan and its history could not be used.",
                            "To keep them, go back to a backup."));
            return Memory.NONE;
        });
    }

    private Memory merge(Memory remembered, Optional<Table> orderTable, boolean from1904) {
        List<Material> all = materials.materials();
        OrderIds ids = new OrderIds(remembered.lastId());
        placed.rows().forEach(row -> ids.reserve(row.id()));
        OrderTableReader table = new OrderTableReader(settings, materials, remembered.shown(), ids);
        orderTable.ifPresent(found -> table.read(OrderRow.all(found, remembered.shown(), from1904)));
        // A row is compared with what the Order Table showed of it, or with what has just been placed there.
        List<Delivery> known = new ArrayList<>(Delivery.of(table.edits().stream()
                .filter(edit -> !edit.before().stage().onRecord())
                .map(OrderTableReader.Edit::after)
                .toList()));
        Set<String> edited = known.stream().map(Delivery::id).collect(Collectors.toSet());
        known.addAll(
                0,
                remembered.deliveries(all, settings.calendar()).stream()
                        .filter(one -> !edited.contains(one.id()))
                        .toList());
        placed.identify(Identities.of(all, ids)
                .ofRows(placed.rows(), known, status.map(CalendarDay::number).orElse(Integer.MIN_VALUE)));
        PlacedEdits edits = new PlacedEdits(findings, placed);
        table.edits().forEach(edits::apply);
        table.placedEarlier().forEach(edits::confirm);
        return remembered
                .withEdits(table.lines().stream().map(edits::keepingNumber).toList(), all, settings.calendar())
                .withLastId(ids.last());
    }

    private void list(Line line) {
        // An order's later lines often leave out its number and its day, or give ditto marks for them.
        Predicate<Field> repeats =
                field -> line.get(field).blank() || Ditto.isMark(line.get(field).text());
        boolean continues = heading.isPresent()
                && !line.get(Field.MATERIAL).blank()
                && !line.total()
                && repeats.test(Field.PO_NUMBER)
                && (repeats.test(Field.DELIVERY) || !line.get(Field.PO_NUMBER).blank())
                && !heading.get().get(Field.PO_NUMBER).blank()
                && !Receipts.closed(line);
        Optional<Line> above = heading;
        heading = continues ? heading : Optional.of(line);
        Function<Field, Entry> cell =
                field -> continues && repeats.test(field) ? above.orElseThrow().get(field) : line.get(field);
        if (line.heading()
                || (cell.apply(Field.DELIVERY).blank()
                        && (line.total() || Receipts.closed(line) || awaitsAnOrder(line)))) {
            heading = Optional.empty();
            return;
        }
        Optional<Days.Day> day = cells.days()
                .day(findings.required(cell.apply(Field.DELIVERY), "Type the date or day on which the order arrives."));
        dayNumbers |= day.filter(known -> known.date().isEmpty()).isPresent();
        Entry quantity = findings.required(line.inRowUnit(Field.QUANTITY), "Type the quantity ordered.");
        Receipts receipts = new Receipts(cells);
        materials
                .find(line.get(Field.MATERIAL), line)
                .ifPresent(m -> receipts.signed(quantity, materials.unit(m))
                        .filter(amount -> !amount.isZero())
                        .flatMap(amount -> day.map(due -> new Terms(
                                day(settings, due), amount, cells.text(cell.apply(Field.PO_NUMBER)), Optional.empty())))
                        .map(terms -> OrderLine.typed(
                                cells.text(line.get(Field.ORDER_ID)),
                                m,
                                materials.materials().get(m),
                                Stage.PLACED,
                                terms,
                                settings.calendar()))
                        .map(order -> receipts.read(line, cell.apply(Field.STATUS), order, materials.unit(m)))
                        .ifPresent(order -> {
                            query(line, order);
                            placed.list(line, order);
                        }));
    }

    /** Formulas that are filled down beyond the last order make no order of their row. */
    private static boolean awaitsAnOrder(Line line) {
        return line.header().fields().entrySet().stream()
                .allMatch(field -> line.get(field.getKey()).blank()
                        || field.getKey() == Field.ORDER_ID
                        || (field.getKey() != Field.MATERIAL
                                && field.getKey() != Field.QUANTITY
                                && line.grid().hasFormula(line.row(), field.getValue())));
    }

    /** A delivery on a day off serves the next working day, as does one at the close of the working day before. */
    static CalendarDay day(SettingsReader settings, Days.Day day) {
        return new CalendarDay(day.onOrBefore(), day.date()).renumbered(settings.calendar());
    }

    private void query(Line line, OrderLine order) {
        String name = order.poNumber().isEmpty() ? "This order" : order.poNumber();
        if (order.at(status).stage().delivered()
                && status.filter(today -> order.due() > today.number() - Site.WEEK)
                        .isPresent()
                && Receipts.leftOpen(line, order)) {
            findings.warn(
                    line.get(Field.STATUS).place(),
                    name + " is still open, but it was due by the status date and was taken to have come.",
                    "If it has, set its Status to Received. If not, type what has come under Received: 0 for nothing.");
        }
        placed.last()
                .filter(above -> above.stage() == Stage.CANCELLED
                        && !above.poNumber().isEmpty()
                        && above.material() != order.material()
                        && above.due() == order.due())
                .filter(unused ->
                        order.poNumber().isEmpty() && line.get(Field.STATUS).blank())
                .ifPresent(above -> findings.warn(
                        line.get(Field.STATUS).place(),
                        "This row may be a second line of " + above.poNumber()
                                + ", which is cancelled. It was taken as an order of its own, still to come.",
                        "Set its Status to Cancelled or to Open."));
    }

    public Memory memory() {
        return memory;
    }

    /** The rows, as they stand at the status date. */
    public List<OrderLine> orders() {
        return placed.rows().stream()
                .map(row -> OrderLine.typed(
                                row.id(),
                                row.material(),
                                materials.materials().get(row.material()),
                                row.stage(),
                                row.terms(),
                                settings.calendar())
                        .at(status))
                .toList();
    }

    /** The cell of each of {@link #orders}. */
    public List<Place> places() {
        return placed.places();
    }

    public Placements placements() {
        return placed.placements(!dayNumbers && settings.calendar().isPresent());
    }
}
