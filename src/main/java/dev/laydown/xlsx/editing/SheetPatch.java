package dev.laydown.xlsx.editing;

import static java.util.stream.Collectors.toSet;

import dev.laydown.xlsx.parts.ExcelTable;
import dev.laydown.xlsx.parts.Parts;
import dev.laydown.xlsx.parts.Tab;
import dev.laydown.xlsx.parts.Xml;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.ss.util.CellRangeAddress;
import org.w3c.dom.Element;

/** Writes cells into a sheet of the user's, and leaves the rest of it as it is. */
public final class SheetPatch {
    private final Parts parts;
    private final Tab tab;
    private final Styles styles;
    private final SheetCells sheet;
    private final Folds folds;

    public SheetPatch(Parts parts, Tab tab, Styles styles) {
        this.parts = parts;
        this.tab = tab;
        this.styles = styles;
        Element root = parts.edit(tab.part());
        Xml.child(root, "dimension").ifPresent(root::removeChild);
        sheet = new SheetCells(root);
        folds = new Folds(root, sheet);
    }

    /** An Excel table that ends just above the cells grows to hold them. Returns those left out for holding a formula. */
    public List<CellAddress> fill(Map<CellAddress, Cell> cells) {
        List<CellAddress> kept = new ArrayList<>();
        StringBuilder xml = new StringBuilder();
        new TreeMap<>(cells).forEach((address, cell) -> {
            int row = address.getRow();
            int column = address.getColumn();
            if (sheet.formula(row, column).isPresent()) {
                kept.add(address);
            } else {
                if (cell.number() != null || !cell.text().isEmpty()) {
                    folds.open(row, column);
                }
                cell.appendTo(xml, row, column, styles.index(cell.look(), sheet.style(row, column)));
            }
        });
        sheet.put(xml);
        parts.links(tab.part()).of("table").forEach(link -> grow(link.target(), cells.keySet()));
        return kept;
    }

    private void grow(String part, Set<CellAddress> cells) {
        ExcelTable table = new ExcelTable(parts.read(part));
        CellRangeAddress range = table.range();
        Set<Integer> rows = cells.stream()
                .filter(cell -> range.containsColumn(cell.getColumn()))
                .map(CellAddress::getRow)
                .collect(toSet());
        int last = range.getLastRow();
        while (!table.hasTotals() && rows.contains(last + 1)) {
            last++;
        }
        if (last > range.getLastRow()) {
            new ExcelTable(parts.edit(part)).resize(last, range.getLastColumn());
            fillFormulas(table, range.getLastRow() + 1, last);
        }
    }

    /** Gives new rows of a table the formulas of its calculated columns, as Excel would. */
    public void fillFormulas(ExcelTable table, int firstRow, int lastRow) {
        StringBuilder xml = new StringBuilder();
        List<Element> columns = table.columns();
        for (int k = 0; k < columns.size(); k++) {
            int column = table.range().getFirstColumn() + k;
            int style = sheet.style(firstRow - 1, column);
            ExcelTable.formula(columns.get(k))
                    .ifPresent(formula -> IntStream.rangeClosed(firstRow, lastRow)
                            .filter(row -> sheet.at(row, column)
                                    .filter(Element::hasChildNodes)
                                    .isEmpty())
                            .forEach(row -> xml.append(SheetCells.formulaCell(
                                    row,
                                    column,
                                    style,
                                    References.copied(formula.getTextContent(), row - table.firstDataRow(), 0)))));
        }
        sheet.put(xml);
    }

    /** Drops the saved results of these formulas. */
    public void forget(List<CellAddress> formulas) {
        formulas.forEach(address -> sheet.at(address.getRow(), address.getColumn())
                .ifPresent(cell -> {
                    Xml.children(cell, "v").forEach(cell::removeChild);
                    cell.removeAttribute("t");
                }));
    }
}
