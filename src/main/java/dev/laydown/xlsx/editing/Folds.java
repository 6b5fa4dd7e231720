package dev.laydown.xlsx.editing;

import dev.laydown.xlsx.parts.Xml;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** The rows and columns that a sheet has folded away. What is newly written there must not be out of sight. */
final class Folds {
    private final SheetCells cells;
    private final List<Element> columns;

    Folds(Element sheet, SheetCells cells) {
        this.cells = cells;
        columns = Xml.children(sheet, "cols").stream()
                .flatMap(list -> Xml.children(list).stream())
                .filter(Folds::isFolded)
                .toList();
    }

    /** Call before the cell is filled. One that had a value stays folded, and so do rows of figures, as the user chose. */
    void open(int row, int column) {
        if (cells.at(row, column).filter(Element::hasChildNodes).isPresent()) {
            return;
        }
        columns.stream()
                .filter(run -> Integer.parseInt(run.getAttribute("min")) <= column + 1
                        && column + 1 <= Integer.parseInt(run.getAttribute("max")))
                .forEach(run -> run.removeAttribute("hidden"));
        if (isFolded(cells.rows().get(row))
                && cells.in(row).values().stream()
                        .noneMatch(cell ->
                                cell.hasChildNodes() && cell.getAttribute("t").matches("n?"))) {
            int at = row;
            while (isFolded(cells.rows().get(at - 1))) {
                at--;
            }

            for (Element next = cells.rows().get(at);
                    next != null && isFolded(next);
                    next = cells.rows().get(++at)) {
                next.removeAttribute("hidden");
            }
        }
    }

    private static boolean isFolded(@Nullable Element line) {
        return line != null
                && Xml.isTrue(line.getAttribute("hidden"))
                && !line.getAttribute("outlineLevel").matches("0?");
    }
}
