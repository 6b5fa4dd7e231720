package dev.laydown.workbook.input.orders;

import dev.laydown.model.orders.OrderLine;
import dev.laydown.workbook.input.tables.Line;
import dev.laydown.workbook.input.tables.Table;
import dev.laydown.workbook.layout.Field;
import dev.laydown.xlsx.reading.Grid;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What must be written on Placed Orders, because of what was typed on the Order Table.
 *
 * @param sheet empty when the workbook has no such sheet yet, as {@code table} is for an empty sheet too
 * @param asDates whether deliveries are to be written as dates, and not as day numbers
 */
public record Placements(Optional<Grid> sheet, Optional<Table> table, List<Placement> rows, boolean asDates) {
    /** The changed cells of an order's row, or those of a new row. */
    public record Placement(Optional<Line> line, OrderLine order, Set<Field> fields) {}
}
