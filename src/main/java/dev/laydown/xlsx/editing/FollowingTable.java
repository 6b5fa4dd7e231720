package dev.laydown.xlsx.editing;

import static java.util.Objects.requireNonNull;

import dev.laydown.model.Note;
import dev.laydown.model.Place;
import dev.laydown.xlsx.parts.CellText;
import dev.laydown.xlsx.parts.ExcelTable;
import dev.laydown.xlsx.parts.Tab;
import dev.laydown.xlsx.parts.Xml;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.w3c.dom.Element;

/**
 * The user's Excel table over a result sheet's own rows. It takes the new rows and columns, and keeps its name, its
 * totals row and, to the right of Laydown's, the user's own columns with their formulas.
 */
public final class FollowingTable {
    private final ExcelTable table;
    private final NewSheet sheet;
    private final Tab tab;
    private final SheetCells old;
    private final CellRangeAddress before;
    private final int lastRowBefore;
    private final int lastRow;
    private final int firstOwnColumn;
    private final List<Element> own = new ArrayList<>();
    private final List<Note> warnings = new ArrayList<>();

    /** Where each of its columns stood, by where it stands now. */
    private final NavigableMap<Integer, Integer> origins = new TreeMap<>();

    /** Whether the table begins in the header of the sheet's rows, and can have their headings as its own. */
    public static boolean fits(ExcelTable table, NewSheet sheet) {
        List<String> headings = sheet.headings();
        return table.hasHeader()
                && sheet.listed()
                        .filter(rows -> rows.getFirstRow() == table.range().getFirstRow()
                                && rows.containsColumn(table.range().getFirstColumn()))
                        .isPresent()
                && !headings.contains("")
                && headings.stream()
                                .map(text -> text.toLowerCase(Locale.ROOT))
                                .distinct()
                                .count()
                        == headings.size();
    }

    public FollowingTable(ExcelTable table, NewSheet sheet, Tab tab, SheetCells old) {
        this.table = table;
        this.sheet = sheet;
        this.tab = tab;
        this.old = old;
        old.unshareFormulas();
        before = table.range();
        lastRowBefore = table.lastDataRow();
        lastRow = Math.max(table.firstDataRow(), sheet.listed().orElseThrow().getLastRow());
        firstOwnColumn = sheet.headings().size();
        arrangeColumns();
        if (table.hasTotals() && sheet.rowCount() > lastRow + 1) {
            table.root().removeAttribute("totalsRowCount");
            warn("lost its totals row, as the plan needs that room.", "Put the totals on a sheet of your own.");
        }
        // The rows are all shown, and in Laydown's order.
        Xml.children(table.root(), "sortState").forEach(table.root()::removeChild);
        Xml.child(table.root(), "autoFilter").ifPresent(filter -> filter.setTextContent(""));
        table.resize(lastRow, firstOwnColumn + own.size() - 1);
    }

    /** Excel repairs a table whose columns are not named exactly as its header's cells are. */
    private void arrangeColumns() {
        List<Element> columns = table.columns();
        Element list = Xml.child(table.root(), "tableColumns").orElseThrow();
        List<Element> unplaced = new ArrayList<>(columns);
        int id = columns.stream()
                .mapToInt(column -> Integer.parseInt(column.getAttribute("id")))
                .max()
                .orElse(0);
        List<String> headings = sheet.headings();
        for (int index = before.getFirstColumn(); index < firstOwnColumn; index++) {
            String heading = CellText.encode(headings.get(index)).replace("\n", "_x000a_");
            Element column = unplaced.stream()
                    .filter(known -> known.getAttribute("name").equalsIgnoreCase(heading))
                    .findFirst()
                    .orElseGet(() -> Xml.append(list, "tableColumn"));
            if (unplaced.remove(column)) {
                origins.put(index, before.getFirstColumn() + columns.indexOf(column));
            } else {
                column.setAttribute("id", String.valueOf(++id));
            }
            column.setAttribute("name", heading);
            ExcelTable.formula(column).ifPresent(column::removeChild);
            list.appendChild(column);
        }
        unplaced.forEach(column -> keepOwn(column, before.getFirstColumn() + columns.indexOf(column), list));
        own.forEach(column -> ExcelTable.formula(column)
                .ifPresent(formula -> formula.setTextContent(followed(formula.getTextContent()))));
        list.setAttribute("count", String.valueOf(Xml.children(list).size()));
    }

    private void keepOwn(Element column, int origin, Element list) {
        String name = CellText.decode(column.getAttribute("name"));
        if (IntStream.range(before.getFirstRow(), Math.min(lastRow + 1, sheet.rowCount()))
                .anyMatch(row -> sheet.rows().apply(row).cells().size() > firstOwnColumn)) {
            list.removeChild(column);
            warn(
                    "lost your column \"" + name + "\", as the plan needs that room.",
                    "It is in the backup: copy it to a sheet of your own.");
            return;
        }
        origins.put(firstOwnColumn + own.size(), origin);
        own.add(column);
        list.appendChild(column);
        if (ExcelTable.formula(column).isEmpty()
                && IntStream.rangeClosed(before.getFirstRow() + 1, lastRowBefore)
                        .anyMatch(row -> old.at(row, origin)
                                .filter(Element::hasChildNodes)
                                .isPresent())) {
            warn(
                    "has new rows, so its column \"" + name + "\" was emptied.",
                    "What was in it is in the backup. Only a formula for the whole column is kept.");
        }
    }

    /** The formula with its references to the table's columns, and to all of its rows, brought up to date. */
    private String followed(String formula) {
        return References.rewrite(
                formula,
                (name, corners) -> name.isEmpty()
                        ? IntStream.range(0, corners.size())
                                .mapToObj(k -> followed(corners.get(k), k > 0))
                                .toList()
                        : corners);
    }

    private CellReference followed(CellReference corner, boolean ends) {
        int right = origins.entrySet().stream()
                .filter(column -> column.getValue() == corner.getCol() && corner.getRow() >= before.getFirstRow())
                .mapToInt(column -> column.getKey() - column.getValue())
                .findFirst()
                .orElse(0);
        boolean last = corner.getRow() > lastRowBefore || (ends && corner.getRow() == lastRowBefore);
        return References.moved(
                corner, last && corner.getRow() <= before.getLastRow() ? lastRow - lastRowBefore : 0, right);
    }

    private void warn(String what, String remedy) {
        warnings.add(new Note(new Place(tab.name(), ""), "Your table " + table.name() + " " + what, remedy));
    }

    public List<Note> warnings() {
        return warnings;
    }

    /** Whether a formula in this cell of the old sheet is carried over, or else named in a warning. */
    public boolean accountsFor(int row, int column) {
        return before.isInRange(row, column)
                && (row > lastRowBefore
                        || origins.headMap(firstOwnColumn).values().stream().noneMatch(origin -> origin == column));
    }

    int rowCount() {
        return table.range().getLastRow() + 1;
    }

    /** Writes the cells that the table adds to a row, which come after the sheet's own. */
    void appendTo(StringBuilder xml, int row) {
        if (row > lastRow && row < rowCount()) {
            origins.forEach((column, origin) -> appendTotal(xml, row, column, origin));
        } else if (row >= before.getFirstRow() && row <= lastRow) {
            IntStream.range(0, own.size()).forEach(k -> appendOwn(xml, row, firstOwnColumn + k, own.get(k)));
        }
    }

    private void appendOwn(StringBuilder xml, int row, int column, Element own) {
        int style = old.style(Math.min(row, table.firstDataRow()), requireNonNull(origins.get(column)));
        if (row == before.getFirstRow()) {
            Cell.of(CellText.decode(own.getAttribute("name")), Look.PLAIN).appendTo(xml, row, column, style);
        } else {
            ExcelTable.formula(own)
                    .ifPresent(formula -> xml.append(SheetCells.formulaCell(
                            row,
                            column,
                            style,
                            References.copied(formula.getTextContent(), row - table.firstDataRow(), 0))));
        }
    }

    private void appendTotal(StringBuilder xml, int row, int column, int origin) {
        int style = old.style(before.getLastRow(), origin);
        String label = table.columns().get(column - before.getFirstColumn()).getAttribute("totalsRowLabel");
        old.formula(before.getLastRow(), origin)
                .ifPresentOrElse(
                        formula -> xml.append(
                                SheetCells.formulaCell(row, column, style, followed(formula.getTextContent()))),
                        () -> Cell.of(CellText.decode(label), Look.PLAIN).appendTo(xml, row, column, style));
    }
}
