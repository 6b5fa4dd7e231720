package dev.laydown.workbook.input.bill;

import dev.laydown.text.Words;
import dev.laydown.workbook.input.cells.Entry;
import dev.laydown.workbook.input.cells.Findings;
import dev.laydown.workbook.input.tables.Line;
import dev.laydown.workbook.layout.Field;
import dev.laydown.xlsx.reading.Value;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Finds a row's quantities for each day, in its Day columns or in one cell that lists them. */
final class DayCells {
    private DayCells() {}

    /** The filled day cells, by the activity's own day. */
    static NavigableMap<Integer, Entry> of(Line line, Findings findings) {
        NavigableMap<Integer, Entry> daily = new TreeMap<>();
        line.header().days().forEach((day, column) -> {
            if (!line.grid().at(line.row(), column).isBlank()) {
                Entry entry = line.entry(line.row(), column, "Day " + day);
                daily.put(day, entry);
                if (line.grid()
                                .merged(line.row(), column)
                                .filter(range -> range.getNumberOfCells() > 1)
                                .isPresent()
                        && entry.value().isNumber()) {
                    findings.reject(
                            entry, "is merged over several cells", "Unmerge them, and give each day its own quantity.");
                }
            }
        });
        Entry list = line.get(Field.DAILY);
        Entry first = daily.get(1);
        if (daily.size() == 1 && first != null && first.text().matches("(?s)[{\\[].*")) {
            return listed(first);
        }
        if (!list.blank() && !daily.isEmpty()) {
            findings.reject(list, "is given beside Day columns that are filled too", "Keep one of the two.");
        }
        return list.blank() ? daily : listed(list);
    }

    /** {2,1} or 2; 1. With semicolons between the days, a comma is a decimal mark. */
    private static NavigableMap<Integer, Entry> listed(Entry list) {
        NavigableMap<Integer, Entry> daily = new TreeMap<>();
        if (list.value().kind() != Value.Kind.TEXT) {
            daily.put(1, list);
            return daily;
        }
        String text =
                Words.plain(list.text()).replaceAll("^[{\\[(]|[}\\])]$", "").strip();
        String separator = text.contains(";")
                ? ";"
                : text.contains(", ") && !text.matches("(?s).*\\d,(\\d{1,2}|\\d{4,})\\b.*")
                        ? ", "
                        : text.contains(",") ? "," : "\\s+(?=\\d)";
        for (String part : text.split(separator, -1)) {
            daily.put(daily.size() + 1, list.part(part));
        }
        return daily;
    }
}
