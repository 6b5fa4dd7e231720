package dev.laydown.workbook.input.tables;

import dev.laydown.workbook.input.cells.Entry;
import dev.laydown.workbook.layout.Setting;
import dev.laydown.xlsx.parts.Tab;
import dev.laydown.xlsx.reading.Value;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.util.CellAddress;

/**
 * What one scenario changes in the reading of a workbook.
 *
 * @param settings read in place of the user's
 * @param rival the supplier who gets all that it has quoted for; or empty
 * @param suppliers those of the workbook as it is, whose closures and trucks may stay though they supply nothing here
 */
public record Variation(
        Map<Setting, Entry> settings, Map<Tab, Map<CellAddress, Value>> cells, String rival, List<String> suppliers) {
    public static final Variation NONE = new Variation(Map.of(), Map.of(), "", List.of());
}
