package dev.laydown.xlsx.keeping;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;

import dev.laydown.model.Note;
import dev.laydown.model.Place;
import dev.laydown.xlsx.editing.Contents;
import dev.laydown.xlsx.editing.FollowingTable;
import dev.laydown.xlsx.editing.NewSheet;
import dev.laydown.xlsx.editing.Pivots;
import dev.laydown.xlsx.editing.SheetCells;
import dev.laydown.xlsx.parts.ExcelTable;
import dev.laydown.xlsx.parts.Links;
import dev.laydown.xlsx.parts.Parts;
import dev.laydown.xlsx.parts.Relation;
import dev.laydown.xlsx.parts.Tab;
import dev.laydown.xlsx.parts.Xml;
import dev.laydown.xlsx.reading.Book;
import dev.laydown.xlsx.reading.Grid;
import dev.laydown.xlsx.reading.SheetOutline;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.ss.util.CellRangeAddress;
import org.w3c.dom.Element;

/** What the user has built on a result sheet that is about to be replaced. It is carried over, or named in a warning. */
public final class Belongings {
    /** A sheet's elements after its cells, in the order that Excel insists on. */
    private static final List<String> ORDER = List.of(
            "sheetProtection",
            "autoFilter",
            "mergeCells",
            "conditionalFormatting",
            "dataValidations",
            "hyperlinks",
            "printOptions",
            "pageMargins",
            "pageSetup",
            "headerFooter",
            "rowBreaks",
            "colBreaks",
            "customProperties",
            "ignoredErrors",
            "drawing",
            "legacyDrawing",
            "legacyDrawingHF",
            "drawingHF",
            "picture",
            "oleObjects",
            "controls",
            "webPublishItems",
            "tableParts",
            "extLst");

    private static final Set<String> CARRIED = Set.of(
            "conditionalFormatting",
            "dataValidations",
            "customProperties",
            "drawing",
            "legacyDrawing",
            "legacyDrawingHF",
            "drawingHF",
            "picture",
            "oleObjects",
            "controls",
            "webPublishItems",
            "tableParts",
            "extLst");

    private final Parts parts;
    private final Tab tab;
    private final Element old;
    private final Links links;
    private final List<Note> warnings = new ArrayList<>();
    private final Optional<SharedDrawing> drawing;
    private final Optional<FollowingTable> table;

    /** Cuts the links to all that is Laydown's own, or that goes with the old cells. */
    public Belongings(Book book, Parts parts, Contents contents, Tab tab, NewSheet next) {
        this.parts = parts;
        this.tab = tab;
        SheetOutline outline = SheetOutline.of(book.archive(), tab);
        old = outline.root();
        links = parts.links(tab.part());
        links.removeAll("hyperlink");
        links.removeAll("printerSettings");
        drawing = links.of("drawing").stream()
                .findFirst()
                .map(link -> new SharedDrawing(parts, link.target()))
                .filter(shared -> !shared.isEmpty());
        if (drawing.isEmpty()) {
            links.removeAll("drawing");
            Xml.children(old, "drawing").forEach(old::removeChild);
        }
        next.listed().ifPresent(rows -> Pivots.followSources(parts, tab, source -> following(source, rows)));
        Optional<Relation> fitting = links.of("table").stream()
                .filter(link -> FollowingTable.fits(new ExcelTable(parts.read(link.target())), next))
                .findFirst();
        table = fitting.map(link -> new FollowingTable(
                new ExcelTable(parts.edit(link.target())), next, tab, new SheetCells(parts.read(tab.part()))));
        table.ifPresent(following -> warnings.addAll(following.warnings()));
        List<Relation> others = links.of("table").stream()
                .filter(link -> !fitting.equals(Optional.of(link)))
                .toList();
        if (outline.formulas()) {
            nameLostFormulas(book, others, next);
        }
        moveAside(contents, others);
        if (next.listed().isPresent() && !links.of("comments").isEmpty()) {
            warnings.add(new Note(
                    new Place(tab.name(), ""),
                    "Your comments stay on their cells, but the rows under them may have changed.",
                    "Check that each still stands by the row that it is about."));
        }
    }

    /** A pivot that is made from the sheet's rows, with their header, takes in all of the new ones. */
    private static String following(String source, CellRangeAddress rows) {
        CellRangeAddress range = CellRangeAddress.valueOf(source);
        if (range.getFirstRow() != rows.getFirstRow() || !rows.containsColumn(range.getFirstColumn())) {
            return source;
        }
        range.setLastRow(Math.max(range.getLastRow(), rows.getLastRow()));
        return range.formatAsString();
    }

    private void moveAside(Contents contents, List<Relation> tables) {
        List<Relation> pivots = links.of("pivotTable");
        if (!pivots.isEmpty() || !tables.isEmpty()) {
            Annex annex = new Annex(parts, contents, tab);
            pivots.forEach(link -> warnings.add(annex.takePivot(link)));
            tables.forEach(link -> warnings.add(annex.takeTable(link)));
        }
        for (Element list : Xml.children(old, "tableParts")) {
            Set<String> staying = links.of("table").stream().map(Relation::id).collect(toSet());
            Xml.children(list).stream()
                    .filter(entry -> !staying.contains(entry.getAttributeNS(Xml.RELATIONS, "id")))
                    .forEach(list::removeChild);
            list.removeAttribute("count");
            if (staying.isEmpty()) {
                old.removeChild(list);
            }
        }
    }

    /** Laydown writes no formulas of its own, so each is the user's. Those of a column that the new sheet has too were carried over. */
    private void nameLostFormulas(Book book, List<Relation> movedTables, NewSheet next) {
        List<CellRangeAddress> moved = movedTables.stream()
                .map(link -> new ExcelTable(parts.read(link.target())).range())
                .toList();
        Grid grid = book.peek(tab, Integer.MAX_VALUE);
        int header = next.listed().map(CellRangeAddress::getFirstRow).orElse(0);
        Set<String> carried = next.headingsOfFormulas();
        List<CellAddress> lost = grid.formulaCells().stream()
                .filter(cell -> cell.getRow() <= header
                        || !carried.contains(grid.at(header, cell.getColumn()).shown())
                        || grid.at(cell.getRow(), 0).isBlank())
                .filter(cell -> moved.stream().noneMatch(range -> range.isInRange(cell))
                        && table.filter(following -> following.accountsFor(cell.getRow(), cell.getColumn()))
                                .isEmpty())
                .toList();
        if (!lost.isEmpty()) {
            warnings.add(new Note(
                    new Place(tab.name(), lost.get(0).formatAsString()),
                    (lost.size() == 1
                                    ? "Your formula here was"
                                    : "Your formula here and " + (lost.size() - 1) + " more were")
                            + " lost, as each run writes this sheet's cells anew.",
                    "Copy formulas from the backup to a sheet of your own, from where they can point at this one."));
        }
    }

    public List<Note> warnings() {
        return warnings;
    }

    public Optional<SharedDrawing> drawing() {
        return drawing;
    }

    public Optional<FollowingTable> table() {
        return table;
    }

    /** The new sheet's XML with the belongings in it. */
    public String carriedInto(String frame) throws IOException {
        String codeName = Xml.descendants(old, "sheetPr").stream()
                .map(found -> found.getAttribute("codeName"))
                .findFirst()
                .orElse("");
        boolean pictureInHeader = Xml.child(old, "legacyDrawingHF").isPresent();
        List<Element> carried = Xml.children(old).stream()
                .filter(element -> CARRIED.contains(kind(element))
                        || (pictureInHeader && kind(element).equals("headerFooter")))
                .toList();
        if (carried.isEmpty() && codeName.isEmpty()) {
            return frame;
        }
        Element root = Xml.root(frame.getBytes(UTF_8));
        if (!codeName.isEmpty()) {
            // Macros are attached to a sheet by this name.
            Xml.childAfter(root, "sheetPr", List.of()).setAttribute("codeName", codeName);
        }
        Set<String> replaced =
                new HashSet<>(carried.stream().map(Belongings::kind).toList());
        if (table.isPresent()) {
            // A table has a filter of its own, and Excel repairs a sheet on which two overlap.
            replaced.addAll(List.of("autoFilter", "dimension"));
        }
        Xml.children(root).stream()
                .filter(element -> replaced.contains(kind(element)))
                .forEach(root::removeChild);
        carried.forEach(element -> root.appendChild(root.getOwnerDocument().importNode(element, true)));
        Xml.children(root).stream()
                .sorted(Comparator.comparingInt(element -> ORDER.indexOf(kind(element))))
                .forEach(root::appendChild);
        Xml.copyNamespaces(old, root);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Xml.write(root, out);
        return out.toString(UTF_8);
    }

    /** Buttons and embedded objects come wrapped, for the sake of older versions of Excel. */
    private static String kind(Element element) {
        return element.getLocalName().matches("AlternateContent|Choice")
                ? Xml.children(element).stream()
                        .findFirst()
                        .map(Belongings::kind)
                        .orElse("")
                : element.getLocalName();
    }
}
