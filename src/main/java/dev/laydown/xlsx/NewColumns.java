package dev.laydown.xlsx;

import dev.laydown.xlsx.editing.Cell;
import dev.laydown.xlsx.editing.Look;
import dev.laydown.xlsx.editing.SheetCells;
import dev.laydown.xlsx.parts.ExcelTable;
import dev.laydown.xlsx.parts.Parts;
import dev.laydown.xlsx.parts.Tab;
import dev.laydown.xlsx.parts.Xml;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.ss.util.CellRangeAddress;
import org.w3c.dom.Element;

/** Adds columns to the right of a table of the user's, so that they look, sort and filter as part of it. */
public final class NewColumns {
    /** In characters: enough for a date, which Excel would show as #### in a column of the usual width. */
    private static final int WIDTH = 12;

    private final Revision revision;
    private final Tab tab;
    private final int headerRow;

    public NewColumns(Revision revision, Tab tab, int headerRow) {
        this.revision = revision;
        this.tab = tab;
        this.headerRow = headerRow;
    }

    /** Add them from the left. The heading takes the look of that in the column {@code like}. */
    public void add(int column, String title, int like) {
        revision.fill(tab, Map.of(new CellAddress(headerRow, column), Cell.of(title, Look.KEPT)));
        Parts parts = revision.parts();
        Element sheet = parts.edit(tab.part());
        SheetCells cells = new SheetCells(sheet);
        cells.at(headerRow, column).orElseThrow().setAttribute("s", String.valueOf(cells.style(headerRow, like)));
        widen(sheet, column + 1);
        Xml.child(sheet, "autoFilter").ifPresent(filter -> {
            CellRangeAddress range = CellRangeAddress.valueOf(filter.getAttribute("ref"));
            if (endsBefore(range, column)) {
                range.setLastColumn(column);
                filter.setAttribute("ref", range.formatAsString());
            }
        });
        parts.links(tab.part()).of("table").stream()
                .filter(link -> endsBefore(new ExcelTable(parts.read(link.target())).range(), column))
                .forEach(link -> join(new ExcelTable(parts.edit(link.target())), column, title));
    }

    private boolean endsBefore(CellRangeAddress range, int column) {
        return range.getFirstRow() == headerRow && range.getLastColumn() == column - 1;
    }

    private static void join(ExcelTable table, int column, String title) {
        List<Element> columns = table.columns();
        Element list = Xml.child(table.root(), "tableColumns").orElseThrow();
        Element added = Xml.append(list, "tableColumn");
        int lastId = columns.stream()
                .mapToInt(known -> Integer.parseInt(known.getAttribute("id")))
                .max()
                .orElse(0);
        added.setAttribute("id", String.valueOf(lastId + 1));
        added.setAttribute("name", title);
        list.setAttribute("count", String.valueOf(columns.size() + 1));
        table.resize(table.lastDataRow(), column);
    }

    /** Widths are kept for runs of columns, numbered from 1. A run that is too narrow is widened as a whole. */
    private static void widen(Element sheet, int number) {
        Element list = Xml.childAfter(sheet, "cols", List.of("sheetPr", "dimension", "sheetViews", "sheetFormatPr"));
        Optional<Element> next = Xml.children(list).stream()
                .filter(run -> Integer.parseInt(run.getAttribute("max")) >= number)
                .findFirst();
        Element run = next.filter(found -> Integer.parseInt(found.getAttribute("min")) <= number)
                .orElseGet(() -> {
                    Element added = Xml.append(list, "col");
                    added.setAttribute("min", String.valueOf(number));
                    added.setAttribute("max", String.valueOf(number));
                    next.ifPresent(later -> list.insertBefore(added, later));
                    return added;
                });
        if (!run.hasAttribute("width") || Double.parseDouble(run.getAttribute("width")) < WIDTH) {
            run.setAttribute("width", String.valueOf(WIDTH));
            run.setAttribute("customWidth", "1");
        }
    }
}
