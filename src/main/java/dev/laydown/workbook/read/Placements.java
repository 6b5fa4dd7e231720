package dev.laydown.workbook.read;

import dev.laydown.site.PlacedOrder;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.xlsx.Tab;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What must be written on Placed Orders, because PO numbers were typed on the Order Table.
 *
 * @param sheet empty when the workbook has no such sheet yet
 * @param headers the column names that the sheet lacks
 * @param asDates whether deliveries are to be written as dates, and not as day numbers
 */
public record Placements(
        Optional<Tab> sheet,
        int headerRow,
        Map<Field, Integer> columns,
        List<Field> headers,
        List<Placement> rows,
        boolean asDates) {
    /** An order for a free row; or, when it is not {@code whole}, a PO number for a row that had none. */
    public record Placement(int row, PlacedOrder order, boolean whole) {}
}
