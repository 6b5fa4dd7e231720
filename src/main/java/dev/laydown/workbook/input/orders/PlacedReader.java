package dev.laydown.workbook.input.orders;

import dev.laydown.model.CalendarDay;
import dev.laydown.model.Material;
import dev.laydown.model.Place;
import dev.laydown.model.orders.Deal;
import dev.laydown.model.orders.Delivery;
import dev.laydown.model.orders.Identities;
import dev.laydown.model.orders.OrderIds;
import dev.laydown.model.orders.OrderLine;
import dev.laydown.weekly.progress.Memory;
import dev.laydown.weekly.progress.PlanRequest;
import dev.laydown.workbook.input.cells.Days;
import dev.laydown.workbook.input.cells.Findings;
import dev.laydown.workbook.input.cells.Names;
import dev.laydown.workbook.input.conditions.MaterialsReader;
import dev.laydown.workbook.input.conditions.SettingsReader;
import dev.laydown.workbook.input.tables.Sheets;
import dev.laydown.workbook.input.tables.Table;
import dev.laydown.workbook.layout.ResultSheet;
import dev.laydown.workbook.layout.TableKind;
import dev.laydown.workbook.memory.MemoryFormat;
import dev.laydown.xlsx.reading.Book;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Reads Placed Orders and the remembered plans, and brings both up to date with what was typed on the Order Table and This Week. */
public final class PlacedReader {
    private final SettingsReader settings;
    private final MaterialsReader materials;

    private final Findings findings;
    private final PlacedList placed;
    private final Optional<CalendarDay> status;
    private final Memory remembered;
    private final Memory memory;
    private final OrderIds ids;
    private final OrderTableReader table;
    private final Optional<Table> orderTable;
    private final List<Replies.Typed> replies;
    private final boolean reshaped;
    private final List<OrderLine> untouched;
    private final boolean dayNumbers;

    public PlacedReader(Book book, Sheets sheets, SettingsReader settings, MaterialsReader materials) {
        this.settings = settings;
        this.materials = materials;
        findings = settings.cells().findings();
        status = settings.status().map(day -> day(settings, day));
        OrderLog log = new OrderLog(sheets.lines(TableKind.PLACED), settings, materials);
        dayNumbers = log.dayNumbers()
                || settings.status().filter(day -> day.date().isEmpty()).isPresent();
        placed = new PlacedList(sheets, log.rows());
        remembered = remembered(book).dated(settings.calendar());
        ids = new OrderIds(remembered.lastId());
        placed.rows().forEach(row -> ids.reserve(row.id()));
        table = new OrderTableReader(settings, materials, remembered.shown(), ids);
        orderTable = sheets.table(TableKind.ORDERS);
        table.read(orderTable
                .map(found -> OrderRow.all(found, remembered.shown(), book.from1904()))
                .orElse(List.of()));
        reshaped = table.reshaped();
        replies = Replies.read(sheets.thisWeek(), settings, materials);
        replies.forEach(typed -> table.answer(typed.reply(), typed.cell()));
        identify();
        Map<OrderLine.Key, Deal> deals = deals();
        placed.price(materials.materials(), deals);
        untouched = orders();
        PlacedEdits edits = new PlacedEdits(findings, placed);
        table.edits().forEach(edits::apply);
        table.parts().forEach(edits::add);
        table.placedEarlier().forEach(edits::confirm);
        placed.price(materials.materials(), deals);
        memory = remembered
                .withEdits(
                        table.lines().stream().map(edits::keepingNumber).toList(),
                        materials.materials(),
                        settings.calendar())
                .withLastId(ids.last());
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

    private void identify() {
        List<Material> all = materials.materials();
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
    }

    /** Those of the orders that the result sheets show as placed. Their suppliers may have no material any more. */
    private Map<OrderLine.Key, Deal> deals() {
        Map<OrderLine.Key, Deal> deals = new HashMap<>();
        Names known = materials.suppliers();
        table.lines().stream()
                .filter(line -> line.stage().onRecord())
                .forEach(line -> deals.put(
                        line.key(),
                        Deal.with(line.supplier().isEmpty() ? "" : known.get(known.add(line.supplier())))
                                .or(line.terms().deal())));
        return deals;
    }

    public Typing typing(PlanRequest request) {
        return new Typing(
                new PlanRequest(
                        request.site(), request.choices(), request.counts(), untouched, remembered, request.places()),
                reshaped,
                replies.stream().map(Replies.Typed::reply).toList(),
                orderTable,
                table.rows());
    }

    /** A delivery on a day off serves the next working day, as does one at the close of the working day before. */
    static CalendarDay day(SettingsReader settings, Days.Day day) {
        return new CalendarDay(day.onOrBefore(), day.date()).renumbered(settings.calendar());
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
