package dev.laydown.xlsx.editing;

import dev.laydown.xlsx.parts.ExcelTable;
import dev.laydown.xlsx.parts.Parts;
import dev.laydown.xlsx.parts.Relation;
import dev.laydown.xlsx.parts.Tab;
import dev.laydown.xlsx.parts.Xml;
import dev.laydown.xlsx.reading.Book;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.ss.util.CellReference;
import org.w3c.dom.Element;

/**
 * Makes room in a sheet as Excel's Insert Rows does: the cells move down, and references to them follow, in every
 * sheet, name, chart and pivot. A range that covers a table's rows takes in the new ones.
 */
public final class RowInsertion {
    private static final List<String> FORMULAS = List.of(
            "f",
            "formula",
            "formula1",
            "formula2",
            "sqref",
            "definedName",
            "calculatedColumnFormula",
            "totalsRowFormula");
    private static final List<String> RANGES = List.of("ref", "sqref");

    private final Book book;
    private final Parts parts;
    private final Tab tab;
    private final int at;
    private final int count;
    private final Optional<Relation> tableLink;
    private final int firstDataRow;

    /** The new rows go above the row {@code at}. */
    public RowInsertion(Book book, Parts parts, Tab tab, int at, int count) {
        this.book = book;
        this.parts = parts;
        this.tab = tab;
        this.at = at;
        this.count = count;
        tableLink = parts.links(tab.part()).of("table").stream()
                .filter(link -> new ExcelTable(parts.read(link.target())).lastDataRow() == at - 1)
                .findFirst();
        firstDataRow = table().map(ExcelTable::firstDataRow).orElse(-1);
    }

    /** The table whose data ends just above the new rows. */
    public Optional<ExcelTable> table() {
        return tableLink.map(link -> new ExcelTable(parts.edit(link.target())));
    }

    public void apply() {
        Element sheet = parts.edit(tab.part());
        moveCells(new SheetCells(sheet));
        follow(sheet, true);
        for (String kind : List.of("table", "pivotTable")) {
            parts.links(tab.part()).of(kind).forEach(link -> follow(parts.edit(link.target()), true));
        }
        follow(parts.edit(book.mainPart()), false);
        for (String part : parts.ofType("worksheet+xml", "chart+xml", "table+xml")) {
            if (!part.equalsIgnoreCase(tab.part()) && mentionsSheet(part)) {
                Element root = parts.edit(part);
                if (root.getLocalName().equals("worksheet")) {
                    new SheetCells(root).unshareFormulas();
                }
                follow(root, false);
            }
        }
        Pivots.followSources(parts, tab, range -> shifted(range, true));
    }

    private void moveCells(SheetCells cells) {
        cells.unshareFormulas();
        cells.rows().tailMap(at, true).forEach((index, row) -> {
            cells.in(index)
                    .forEach((column, cell) ->
                            cell.setAttribute("r", new CellAddress(index + count, column).formatAsString()));
            row.setAttribute("r", String.valueOf(index + count + 1));
            // Formatting may reach down to the sheet's last row.
            if (index + count > References.LAST_ROW) {
                cells.data().removeChild(row);
            }
        });
    }

    private boolean mentionsSheet(String part) {
        Set<String> mentions = new HashSet<>();
        Xml.scan(book.archive(), part, () -> !mentions.isEmpty(), xml -> {
            if (FORMULAS.contains(xml.getLocalName())) {
                String formula = Xml.firstText(xml);
                if (!shifted(formula, false).equals(formula)) {
                    mentions.add(formula);
                }
            }
        });
        return !mentions.isEmpty();
    }

    /** {@code local} says that a reference with no sheet's name means this sheet. */
    private void follow(Element element, boolean local) {
        List<Element> children = Xml.children(element);
        children.forEach(child -> follow(child, local));
        if (children.isEmpty() && FORMULAS.contains(element.getLocalName())) {
            element.setTextContent(shifted(element.getTextContent(), local));
        }
        RANGES.stream()
                .filter(name -> local && element.hasAttribute(name))
                .forEach(name -> element.setAttribute(name, shifted(element.getAttribute(name), true)));
    }

    private String shifted(String formula, boolean local) {
        return References.rewrite(
                formula,
                (sheet, corners) ->
                        (sheet.isEmpty() ? local : sheet.equalsIgnoreCase(tab.name())) ? shifted(corners) : corners);
    }

    private List<CellReference> shifted(List<CellReference> corners) {
        if (corners.size() == 2
                && corners.get(0).getRow() <= firstDataRow
                && corners.get(1).getRow() == at - 1) {
            return List.of(corners.get(0), References.moved(corners.get(1), count, 0));
        }
        return corners.stream()
                .map(corner -> References.moved(corner, corner.getRow() >= at ? count : 0, 0))
                .toList();
    }
}
