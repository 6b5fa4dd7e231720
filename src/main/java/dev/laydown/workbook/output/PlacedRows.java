package dev.laydown.workbook.output;

import dev.laydown.model.Exact;
import dev.laydown.model.Site;
import dev.laydown.model.orders.OrderLine;
import dev.laydown.workbook.input.orders.Placements;
import dev.laydown.workbook.layout.Field;
import dev.laydown.xlsx.NewColumns;
import dev.laydown.xlsx.Revision;
import dev.laydown.xlsx.editing.Cell;
import dev.laydown.xlsx.editing.Look;
import dev.laydown.xlsx.editing.NewSheet;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.poi.ss.util.CellAddress;

/** Writes on the user's Placed Orders sheet what was typed on the Order Table. */
final class PlacedRows {
    private static final int WIDTH = 20;

    private final Placements placements;
    private final Site site;
    private final Values values;

    PlacedRows(Placements placements, Site site, Values values) {
        this.placements = placements;
        this.site = site;
        this.values = values;
    }

    boolean needsSheet() {
        return !placements.rows().isEmpty() && placements.sheet().isEmpty();
    }

    /** For a workbook that has no such sheet. */
    NewSheet sheet(Page page) {
        placements
                .headers()
                .forEach((address, field) ->
                        page.put(address.getRow(), address.getColumn(), Cell.of(field.label(), Palette.HEADER)));
        cells().forEach((address, cell) -> page.put(address.getRow(), address.getColumn(), cell));
        placements.headers().keySet().forEach(address -> page.width(address.getColumn(), WIDTH));
        page.frame().freeze(0, 1);
        return page.finish();
    }

    /** For a workbook that has one. */
    void fill(Revision revision) {
        placements.sheet().filter(unused -> !placements.rows().isEmpty()).ifPresent(tab -> {
            placements
                    .headers()
                    .forEach((address, field) -> new NewColumns(revision, tab, address.getRow())
                            .add(address.getColumn(), field.label(), Math.max(0, address.getColumn() - 1)));
            revision.fill(tab, cells());
            placements
                    .totalsRow()
                    .ifPresent(totals -> revision.insertAbove(
                            tab,
                            totals,
                            placements.rows().stream()
                                    .filter(this::inserted)
                                    .map(this::cells)
                                    .toList()));
        });
    }

    private boolean inserted(Placements.Placement row) {
        return row.added() && row.row() >= placements.totalsRow().orElse(Integer.MAX_VALUE);
    }

    private Map<CellAddress, Cell> cells() {
        Map<CellAddress, Cell> cells = new TreeMap<>();

        placements.rows().stream()
                .filter(row -> !inserted(row))
                .forEach(row ->
                        cells(row).forEach((column, cell) -> cells.put(new CellAddress(row.row(), column), cell)));
        return cells;
    }

    /** By column. A row that is there keeps its look. */
    private Map<Integer, Cell> cells(Placements.Placement row) {
        Map<Integer, Cell> cells = new TreeMap<>();
        row.columns()
                .forEach((field, column) -> cells.put(
                        column,
                        cell(field, row).with(look -> row.added() ? look : Look.KEPT.withFormat(look.format()))));
        return cells;
    }

    private Cell cell(Field field, Placements.Placement row) {
        OrderLine order = row.order();
        return switch (field) {
            case MATERIAL -> Values.text(site.materials().get(order.material()).name());
            case DELIVERY -> delivery(row);
            case QUANTITY -> Cell.of(Exact.decimal(order.quantity()), Palette.BODY);
            case RECEIVED ->
                order.terms()
                        .received()
                        .map(amount -> Cell.of(Exact.decimal(amount), Palette.BODY))
                        .orElse(Values.text(""));
            case ORDER_ID -> Values.text(order.id());
            case STATUS -> Values.text("Cancelled");
            default -> Values.text(order.poNumber()).with(look -> look.withFormat("@"));
        };
    }

    /** A day off has no number, so it is always written as a date. */
    private Cell delivery(Placements.Placement row) {
        int day = row.order().due();
        Optional<LocalDate> worked = site.date(day);
        Optional<LocalDate> dayOff = row.order().terms().due().date().filter(date -> !worked.equals(Optional.of(date)));
        return dayOff.or(() -> worked.filter(unused -> placements.asDates()))
                .map(date -> values.date(date).with(look -> look.withFormat("yyyy-mm-dd")))
                .orElse(Values.whole(day));
    }
}
