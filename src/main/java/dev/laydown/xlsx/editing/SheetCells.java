package dev.laydown.xlsx.editing;

import static java.util.Objects.requireNonNull;

import dev.laydown.xlsx.parts.Refusal;
import dev.laydown.xlsx.parts.Xml;
import dev.laydown.xlsx.reading.SheetParser;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.poi.ss.util.CellAddress;
import org.w3c.dom.Element;

/** The rows and cells of a sheet that is held in memory. Each is given its address, which the format lets it omit. */
public final class SheetCells {
    private final Element data;
    private final NavigableMap<Integer, Element> rows = new TreeMap<>();
    private final Map<Integer, NavigableMap<Integer, Element>> cells = new HashMap<>();

    public SheetCells(Element sheet) {
        data = Xml.child(sheet, "sheetData").orElseThrow(Refusal::damaged);
        for (Element row : Xml.children(data, "row")) {
            int index = SheetParser.rowIndex(row.getAttribute("r"), rows.isEmpty() ? -1 : rows.lastKey());
            row.setAttribute("r", String.valueOf(index + 1));
            rows.put(index, row);
        }
    }

    Element data() {
        return data;
    }

    public NavigableMap<Integer, Element> rows() {
        return rows;
    }

    /** The row's cells by column. */
    public NavigableMap<Integer, Element> in(int row) {
        return cells.computeIfAbsent(row, unused -> {
            NavigableMap<Integer, Element> columns = new TreeMap<>();
            for (Element cell : rows.containsKey(row) ? Xml.children(rows.get(row), "c") : List.<Element>of()) {
                int index = SheetParser.columnIndex(cell.getAttribute("r"), columns.isEmpty() ? -1 : columns.lastKey());
                cell.setAttribute("r", new CellAddress(row, index).formatAsString());
                columns.put(index, cell);
            }
            return columns;
        });
    }

    public Optional<Element> at(int row, int column) {
        return Optional.ofNullable(in(row).get(column));
    }

    /** The cell's formula element. */
    Optional<Element> formula(int row, int column) {
        return at(row, column).flatMap(cell -> Xml.child(cell, "f"));
    }

    /** The cell's style; for one that is not there, that of its row or else its column. */
    public int style(int row, int column) {
        return Integer.parseInt("0"
                + at(row, column)
                        .or(() -> Optional.ofNullable(rows.get(row))
                                .filter(line -> Xml.isTrue(line.getAttribute("customFormat"))))
                        .map(styled -> styled.getAttribute("s"))
                        .orElseGet(() -> columnStyle(column)));
    }

    private String columnStyle(int column) {
        return Xml.children((Element) data.getParentNode(), "cols").stream()
                .flatMap(list -> Xml.children(list).stream())
                .filter(span -> Integer.parseInt(span.getAttribute("min")) <= column + 1
                        && column + 1 <= Integer.parseInt(span.getAttribute("max")))
                .map(span -> span.getAttribute("style"))
                .findFirst()
                .orElse("");
    }

    /** Puts in cells that bear their addresses, in place of any that are there. */
    public void put(List<Element> added) {
        for (Element cell : added) {
            CellAddress address = new CellAddress(cell.getAttribute("r"));
            NavigableMap<Integer, Element> columns = in(address.getRow());
            Element row = row(address.getRow());
            row.removeAttribute("spans");
            Optional.ofNullable(columns.remove(address.getColumn())).ifPresent(row::removeChild);
            insert(row, columns, address.getColumn(), cell);
        }
    }

    /** As {@link #put(List)}, for cells written as XML. */
    public void put(CharSequence xml) {
        put(Xml.children(Xml.fragment(data, "<row>" + xml + "</row>")));
    }

    private Element row(int index) {
        if (!rows.containsKey(index)) {
            Element row = Xml.append(data, "row");
            data.removeChild(row);
            row.setAttribute("r", String.valueOf(index + 1));
            insert(data, rows, index, row);
        }
        return requireNonNull(rows.get(index));
    }

    private static void insert(Element parent, NavigableMap<Integer, Element> siblings, int index, Element added) {
        Map.Entry<Integer, Element> before = siblings.lowerEntry(index);
        parent.insertBefore(
                added,
                before == null ? parent.getFirstChild() : before.getValue().getNextSibling());
        siblings.put(index, added);
    }

    /** Gives each cell of a shared formula its own text, so that it can be moved or changed by itself. */
    public void unshareFormulas() {
        record Master(String text, int row, int column) {}
        Map<String, Master> masters = new HashMap<>();
        for (int row : rows.keySet()) {
            for (int column : in(row).keySet()) {
                formula(row, column)
                        .filter(found -> found.getAttribute("t").equals("shared"))
                        .ifPresent(shared -> {
                            Master master = masters.computeIfAbsent(
                                    shared.getAttribute("si"),
                                    unused -> new Master(shared.getTextContent(), row, column));
                            shared.setTextContent(
                                    References.copied(master.text(), row - master.row(), column - master.column()));
                            List.of("t", "si", "ref").forEach(shared::removeAttribute);
                        });
            }
        }
    }

    /** A cell with a formula of the user's and an empty result, until Excel calculates it on opening. */
    static String formulaCell(int row, int column, int style, String formula) {
        return "<c r=\"" + new CellAddress(row, column).formatAsString() + "\" s=\"" + style + "\" t=\"str\"><f>"
                + Xml.escape(formula) + "</f><v></v></c>";
    }
}
