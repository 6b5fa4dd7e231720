package dev.laydown.xlsx.parts;

import java.util.List;
import java.util.Optional;
import org.apache.poi.ss.util.CellRangeAddress;
import org.w3c.dom.Element;

/** A range that was formatted as a table in Excel: the root of its part. */
public record ExcelTable(Element root) {
    public String name() {
        return root.getAttribute("displayName");
    }

    /** With its header and its totals row. */
    public CellRangeAddress range() {
        return CellRangeAddress.valueOf(root.getAttribute("ref"));
    }

    public boolean hasHeader() {
        return !root.getAttribute("headerRowCount").equals("0");
    }

    public boolean hasTotals() {
        return root.getAttribute("totalsRowCount").equals("1");
    }

    public int firstDataRow() {
        return range().getFirstRow() + (hasHeader() ? 1 : 0);
    }

    public int lastDataRow() {
        return range().getLastRow() - (hasTotals() ? 1 : 0);
    }

    public List<Element> columns() {
        return Xml.children(Xml.child(root, "tableColumns").orElseThrow(Refusal::damaged), "tableColumn");
    }

    /** The formula that Excel gives each row of the column. Its references are as in the first. */
    public static Optional<Element> formula(Element column) {
        return Xml.child(column, "calculatedColumnFormula");
    }

    /** Its filter follows, and its totals row stays under the data. */
    public void resize(int lastDataRow, int lastColumn) {
        CellRangeAddress range = range();
        range.setLastColumn(lastColumn);
        range.setLastRow(lastDataRow);
        Xml.child(root, "autoFilter").ifPresent(filter -> filter.setAttribute("ref", range.formatAsString()));
        range.setLastRow(lastDataRow + (hasTotals() ? 1 : 0));
        root.setAttribute("ref", range.formatAsString());
    }
}
