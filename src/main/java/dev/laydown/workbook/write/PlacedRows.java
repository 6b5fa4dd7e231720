package dev.laydown.workbook.write;

import dev.laydown.site.Exact;
import dev.laydown.site.PlacedOrder;
import dev.laydown.site.Site;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.read.Placements;
import dev.laydown.workbook.xlsx.Cell;
import java.util.Map;
import java.util.TreeMap;
import org.apache.poi.ss.util.CellAddress;

/** The cells that put newly numbered orders on the user's Placed Orders sheet. */
final class PlacedRows {
    private PlacedRows() {}

    static Map<CellAddress, Cell> cells(Placements placements, Site site, Values values) {
        Map<CellAddress, Cell> cells = new TreeMap<>();
        placements.columns().forEach((field, column) -> {
            if (placements.headers().contains(field)) {
                cells.put(new CellAddress(placements.headerRow(), column), Cell.of(field.label(), Palette.HEADER));
            }
            for (Placements.Placement row : placements.rows()) {
                if (row.whole() || field == Field.PO_NUMBER) {
                    PlacedOrder order = row.order();
                    cells.put(
                            new CellAddress(row.row(), column),
                            switch (field) {
                                case MATERIAL ->
                                    Values.text(site.materials()
                                            .get(order.material())
                                            .name());
                                case DELIVERY ->
                                    placements.asDates()
                                            ? values.date(order.day()).with(look -> look.withFormat("yyyy-mm-dd"))
                                            : Values.whole(order.day());
                                case QUANTITY -> Cell.of(Exact.decimal(order.quantity()), Palette.BODY);
                                default -> Values.text(order.poNumber()).with(look -> look.withFormat("@"));
                            });
                }
            }
        });
        return cells;
    }
}
