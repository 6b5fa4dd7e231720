package dev.laydown.workbook.input.orders;

import dev.laydown.model.orders.OrderLine;
import dev.laydown.workbook.layout.Field;
import dev.laydown.xlsx.parts.Tab;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.apache.poi.ss.util.CellAddress;

/**
 * What must be written on Placed Orders, because of what was typed on the Order Table.
 *
 * @param sheet empty when the workbook has no such sheet yet
 * @param headers the column names that the sheet lacks
 * @param totalsRow the row of totals under the orders. New rows from there on are inserted above it
 * @param asDates whether deliveries are to be written as dates, and not as day numbers
 */
public record Placements(
        Optional<Tab> sheet,
        Map<CellAddress, Field> headers,
        List<Placement> rows,
        OptionalInt totalsRow,
        boolean asDates) {
    /**
     * An order for a new row, or the changed cells of a row that is there.
     *
     * @param columns of the cells to write
     *
     */
    public record Placement(int row, boolean added, Map<Field, Integer> columns, OrderLine order) {}
}
