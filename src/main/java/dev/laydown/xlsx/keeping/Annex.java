package dev.laydown.xlsx.keeping;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.laydown.model.Note;
import dev.laydown.model.Place;
import dev.laydown.xlsx.editing.Contents;
import dev.laydown.xlsx.editing.Pivots;
import dev.laydown.xlsx.editing.SheetCells;
import dev.laydown.xlsx.parts.ExcelTable;
import dev.laydown.xlsx.parts.Parts;
import dev.laydown.xlsx.parts.Refusal;
import dev.laydown.xlsx.parts.Relation;
import dev.laydown.xlsx.parts.Tab;
import dev.laydown.xlsx.parts.Xml;
import java.util.stream.Stream;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.ss.util.CellRangeAddress;
import org.w3c.dom.Element;

/**
 * A new sheet for the pivots and tables that stand on a result sheet, where the next plan's cells could run into them.
 * Each keeps its address and its cells. The sheet is the user's from then on.
 */
final class Annex {
    private static final int LONGEST_NAME = 31;

    private final Parts parts;
    private final Tab from;
    private final SheetCells old;
    private final Element root;
    private final SheetCells cells;
    private final Tab tab;

    Annex(Parts parts, Contents contents, Tab from) {
        this.parts = parts;
        this.from = from;
        old = new SheetCells(parts.read(from.part()));
        old.unshareFormulas();
        root = Xml.root(("<worksheet xmlns='" + Xml.MAIN
                        + "'><sheetFormatPr defaultColWidth='16' defaultRowHeight='15'/><sheetData/></worksheet>")
                .getBytes(UTF_8));
        cells = new SheetCells(root);
        String part = parts.declare("xl/worksheets/sheet1.xml", Parts.WORKSHEET);
        parts.put(part, out -> Xml.write(root, out));
        String name = Stream.iterate(1, n -> n + 1)
                .map(n -> n == 1 ? " (yours)" : " (yours " + n + ")")
                .map(end -> from.name().substring(0, Math.min(from.name().length(), LONGEST_NAME - end.length())) + end)
                .filter(free -> !contents.hasSheet(free))
                .findFirst()
                .orElseThrow();
        tab = contents.addSheet(name, part);
    }

    Note takePivot(Relation link) {
        Element pivot = parts.read(link.target());
        Element location = Xml.child(pivot, "location").orElseThrow(Refusal::damaged);
        CellRangeAddress range = CellRangeAddress.valueOf(location.getAttribute("ref"));
        // Its filters stand above it, with an empty row between.
        int filters = Integer.parseInt("0" + location.getAttribute("rowPageCount"));
        range.setFirstRow(Math.max(0, range.getFirstRow() - (filters == 0 ? 0 : filters + 1)));
        take(link, range);
        Pivots.followMove(parts, from, tab);
        return moved("pivot table " + pivot.getAttribute("name"), range);
    }

    Note takeTable(Relation link) {
        ExcelTable table = new ExcelTable(parts.read(link.target()));
        Element list = Xml.child(root, "tableParts").orElseGet(() -> Xml.append(root, "tableParts"));
        Xml.append(list, "tablePart").setAttributeNS(Xml.RELATIONS, "r:id", take(link, table.range()));
        return moved("table " + table.name(), table.range());
    }

    private String take(Relation link, CellRangeAddress range) {
        for (int row = range.getFirstRow(); row <= range.getLastRow(); row++) {
            cells.put(old.in(row).subMap(range.getFirstColumn(), true, range.getLastColumn(), true).values().stream()
                    .map(cell -> (Element) root.getOwnerDocument().importNode(cell, true))
                    .toList());
        }
        parts.links(from.part()).remove(link);
        return parts.links(tab.part()).add(link.type(), link.target());
    }

    private Note moved(String what, CellRangeAddress range) {
        return new Note(
                new Place(from.name(), new CellAddress(range.getFirstRow(), range.getFirstColumn()).formatAsString()),
                "Your " + what + " was moved to the same cells of the new sheet \"" + tab.name()
                        + "\", out of the plan's way.",
                "Check any formula that points at its cells, or from them at this sheet.");
    }
}
