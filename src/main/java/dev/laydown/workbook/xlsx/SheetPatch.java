package dev.laydown.workbook.xlsx;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.ss.util.CellRangeAddress;
import org.w3c.dom.Element;

/** Writes a few cells into a sheet of the user's. An Excel table that ends just above them grows to hold them. */
final class SheetPatch {
    private final Archive archive;
    private final Parts parts;
    private final Tab tab;
    private final Styles styles;

    SheetPatch(Archive archive, Parts parts, Tab tab, Styles styles) {
        this.archive = archive;
        this.parts = parts;
        this.tab = tab;
        this.styles = styles;
    }

    void fill(Map<CellAddress, Cell> cells) {
        Element root = parts.edit(tab.part());
        Xml.child(root, "dimension").ifPresent(root::removeChild);
        Xml.child(root, "sheetViews")
                .ifPresent(views -> Xml.children(views).forEach(view -> view.removeAttribute("tabSelected")));
        Element data = Xml.child(root, "sheetData").orElseThrow(Refusal::damaged);
        NavigableMap<Integer, Element> rows = new TreeMap<>();
        for (Element row : Xml.children(data, "row")) {
            int index = SheetParser.rowIndex(row.getAttribute("r"), rows.isEmpty() ? -1 : rows.lastKey());
            row.setAttribute("r", String.valueOf(index + 1));
            rows.put(index, row);
        }
        cells.forEach((address, cell) -> {
            int index = address.getRow();
            if (!rows.containsKey(index)) {
                insert(data, rows, index, Xml.fragment(data, "<row r='" + (index + 1) + "'/>"));
            }
            put(requireNonNull(rows.get(index)), address, cell);
        });
        Relation.of(archive, tab.part()).stream()
                .filter(link -> link.is("table"))
                .forEach(link -> grow(link.target(), cells.keySet()));
    }

    private void put(Element row, CellAddress address, Cell cell) {
        row.removeAttribute("spans");
        NavigableMap<Integer, Element> columns = new TreeMap<>();
        for (Element old : Xml.children(row, "c")) {
            int index = SheetParser.columnIndex(old.getAttribute("r"), columns.isEmpty() ? -1 : columns.lastKey());
            old.setAttribute("r", new CellAddress(address.getRow(), index).formatAsString());
            columns.put(index, old);
        }
        Optional.ofNullable(columns.remove(address.getColumn())).ifPresent(row::removeChild);
        StringBuilder xml = new StringBuilder();
        cell.appendTo(xml, address.getRow(), address.getColumn(), styles.index(cell.look()));
        insert(row, columns, address.getColumn(), Xml.fragment(row, xml.toString()));
    }

    private static void insert(Element parent, NavigableMap<Integer, Element> siblings, int index, Element added) {
        Map.Entry<Integer, Element> before = siblings.lowerEntry(index);
        parent.insertBefore(
                added,
                before == null ? parent.getFirstChild() : before.getValue().getNextSibling());
        siblings.put(index, added);
    }

    private void grow(String part, Set<CellAddress> cells) {
        Element table = Xml.root(archive, part);
        CellRangeAddress range = CellRangeAddress.valueOf(table.getAttribute("ref"));
        int last = range.getLastRow();
        while (cells.stream()
                .anyMatch(cell -> cell.getRow() == range.getLastRow() + 1 && range.containsColumn(cell.getColumn()))) {
            range.setLastRow(range.getLastRow() + 1);
        }
        if (range.getLastRow() > last && !table.getAttribute("totalsRowCount").equals("1")) {
            table.setAttribute("ref", range.formatAsString());
            Xml.child(table, "autoFilter").ifPresent(filter -> filter.setAttribute("ref", range.formatAsString()));
            parts.put(part, out -> Xml.write(table, out));
        }
    }
}
