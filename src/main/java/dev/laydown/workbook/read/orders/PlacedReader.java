package dev.laydown.workbook.read.orders;

import dev.laydown.progress.Memory;
import dev.laydown.progress.Today;
import dev.laydown.site.Labels;
import dev.laydown.site.Place;
import dev.laydown.site.PlacedOrder;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.MemoryFormat;
import dev.laydown.workbook.layout.ResultSheet;
import dev.laydown.workbook.layout.TableKind;
import dev.laydown.workbook.read.cells.Days;
import dev.laydown.workbook.read.cells.Entry;
import dev.laydown.workbook.read.cells.Findings;
import dev.laydown.workbook.read.conditions.MaterialsReader;
import dev.laydown.workbook.read.conditions.SettingsReader;
import dev.laydown.workbook.read.tables.Cells;
import dev.laydown.workbook.read.tables.Line;
import dev.laydown.workbook.read.tables.Sheets;
import dev.laydown.workbook.xlsx.reading.Book;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/** Reads Placed Orders and the remembered plans, and brings both up to date with what was typed on the Order Table. */
public final class PlacedReader {
    private final SettingsReader settings;
    private final MaterialsReader materials;
    private final Cells cells;
    private final Findings findings;
    private final PlacedList placed;
    private final Memory memory;
    private boolean dayNumbers;

    public PlacedReader(Book book, Sheets sheets, SettingsReader settings, MaterialsReader materials) {
        this.settings = settings;
        this.materials = materials;
        cells = settings.cells();
        findings = cells.findings();
        dayNumbers = settings.status().filter(day -> day.date().isEmpty()).isPresent();
        placed = new PlacedList(sheets);
        sheets.table(TableKind.PLACED).ifPresent(table -> table.lines().forEach(this::list));
        Memory remembered = remembered(book).dated(settings.calendar());
        memory = sheets.table(TableKind.ORDERS)
                .map(table -> OrderRow.all(table, remembered.shown(), book.from1904()))
                .map(rows -> new OrderTableReader(settings, materials, placed, remembered.shown()).read(rows))
                .map(remembered::withEdits)
                .orElse(remembered);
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

    private void list(Line line) {
        if (line.heading()
                || (line.get(Field.DELIVERY).blank()
                        && (line.total() || Receipts.closed(line) || awaitsAnOrder(line)))) {
            return;
        }
        Optional<Days.Day> day = cells.days()
                .day(findings.required(line.get(Field.DELIVERY), "Type the date or day on which the order arrives."));
        dayNumbers |= day.filter(known -> known.date().isEmpty()).isPresent();
        Entry quantity = findings.required(line.get(Field.QUANTITY), "Type the quantity ordered.");
        String number = cells.text(line.get(Field.PO_NUMBER));
        materials
                .find(line)
                .ifPresent(m -> cells.numbers()
                        .quantity(quantity, materials.unit(m))
                        .filter(amount -> !amount.isZero())
                        .flatMap(amount -> day.map(due -> order(settings, m, due, amount, number)))
                        .map(order -> new Receipts(cells).read(line, order, materials.unit(m)))
                        .ifPresent(order -> {
                            placed.list(line, order);
                            query(line, order, day.orElseThrow());
                        }));
    }

    /** Formulas that are filled down beyond the last order make no order of their row. */
    private static boolean awaitsAnOrder(Line line) {
        return line.header().fields().entrySet().stream()
                .allMatch(field -> line.get(field.getKey()).blank()
                        || (field.getKey() != Field.MATERIAL
                                && field.getKey() != Field.QUANTITY
                                && line.grid().hasFormula(line.row(), field.getValue())));
    }

    /** A delivery on a day off serves the next working day, as does one at the close of the working day before. */
    static PlacedOrder order(SettingsReader settings, int material, Days.Day due, BigFraction quantity, String number) {
        boolean afterCount = settings.status()
                .filter(status -> due.onOrBefore() == status.onOrBefore() && due.isAfter(status))
                .isPresent();
        return new PlacedOrder(material, due.onOrBefore(), quantity, number, false, afterCount);
    }

    private void query(Line line, PlacedOrder order, Days.Day due) {
        int status = settings.status().map(Days.Day::onOrBefore).orElse(Integer.MIN_VALUE);
        String name = order.poNumber().isEmpty() ? "This order" : order.poNumber();
        boolean coming = order.day() > status || order.afterCount();
        if (!coming && order.day() > status - Today.WEEK && Receipts.leftOpen(line, order)) {
            findings.warn(
                    line.get(Field.STATUS).place(),
                    name + " is still open, but it was due by the status date and was taken to have come.",
                    "If it has, set its Status to Received. If not, type what has come under Received: 0 for nothing.");
        }
        due.date()
                .filter(date -> coming
                        && order.state() == PlacedOrder.State.OPEN
                        && settings.calendar().orElseThrow().holidays().contains(date))
                .ifPresent(date -> findings.warn(
                        line.get(Field.DELIVERY).place(),
                        name + " is due on " + Labels.date(date)
                                + ", which is a holiday. It was taken to be there for the next working day.",
                        "If nobody can take it in, agree another date with the supplier and type it here."));
    }

    public Memory memory() {
        return memory;
    }

    public List<PlacedOrder> orders() {
        return placed.orders();
    }

    /** The cell of each of {@link #orders}. */
    public List<Place> places() {
        return placed.places();
    }

    public Placements placements() {
        return placed.placements(!dayNumbers && settings.calendar().isPresent());
    }
}
