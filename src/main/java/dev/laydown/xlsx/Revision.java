package dev.laydown.xlsx;

import dev.laydown.model.Note;
import dev.laydown.model.Place;
import dev.laydown.xlsx.editing.Cell;
import dev.laydown.xlsx.editing.Contents;
import dev.laydown.xlsx.editing.Frames;
import dev.laydown.xlsx.editing.NewSheet;
import dev.laydown.xlsx.editing.RowInsertion;
import dev.laydown.xlsx.editing.Selection;
import dev.laydown.xlsx.editing.SheetPatch;
import dev.laydown.xlsx.editing.Styles;
import dev.laydown.xlsx.parts.Links;
import dev.laydown.xlsx.parts.Parts;
import dev.laydown.xlsx.parts.Tab;
import dev.laydown.xlsx.parts.Xml;
import dev.laydown.xlsx.reading.Book;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.poi.ss.util.CellAddress;

/**
 * A workbook with some sheets added or replaced, and some cells filled. The sheets are built apart, and grafted into the user's file.
 * No part of that file passes through POI, so nothing that POI does not know can be lost.
 */
public final class Revision {
    private final Book book;
    private final Parts parts;
    private final Contents contents;
    private final Styles styles;
    private final String stylesPart;
    private final List<Tab> replaced;
    private final List<Note> warnings = new ArrayList<>();
    private final Set<Tab> changed = new HashSet<>();
    private final List<Tab> visible = new ArrayList<>();

    /** The file will open on the first of the sheets that is not hidden, or else where it did. If one of those is new, they all take the order in which they are given; if not, they stay where the user has dragged them. */
    public Revision(Book book, List<NewSheet> sheets) throws IOException {
        this.book = book;
        parts = new Parts(book.archive());
        contents = new Contents(book, parts);
        Optional<String> own = book.part("styles");
        styles = new Styles(own.isPresent() ? parts.read(own.get()) : Xml.root(Frames.plainStyles()));
        stylesPart = own.orElseGet(this::addStyles);
        replaced = sheets.stream().flatMap(sheet -> sheet.replaces().stream()).toList();
        changed.addAll(replaced);
        List<Graft> grafts = sheets.stream()
                .map(sheet -> new Graft(book, parts, contents, sheet))
                .toList();
        parts.removeUnlinked();
        for (int k = 0; k < grafts.size(); k++) {
            Tab tab = grafts.get(k).apply(styles);
            warnings.addAll(grafts.get(k).warnings());
            if (!sheets.get(k).hidden()) {
                visible.add(tab);
            }
        }
        contents.recalculateOnOpening(book.formulas().calculation());
    }

    private String addStyles() {
        String name = parts.declare("xl/styles.xml", Parts.SPREADSHEET + "styles+xml");
        Links links = parts.links(book.mainPart());
        links.removeAll("styles");
        links.add(Xml.RELATIONS + "/styles", name);
        return name;
    }

    /** Writes cells into one of the user's sheets. A formula is never overwritten: it stays, with a warning. */
    public void fill(Tab tab, Map<CellAddress, Cell> cells) {
        for (CellAddress kept : new SheetPatch(parts, tab, styles).fill(cells)) {
            warnings.add(new Note(
                    new Place(tab.name(), kept.formatAsString()),
                    "Your formula was kept, so Laydown's value was not written here.",
                    "Check its result, or delete it to let Laydown fill the cell."));
        }
    }

    /**
     * Inserts rows, as above a table's totals row. All from {@code row} on moves down, so call it last.
     *
     * @param rows each new row's cells by column
     */
    public void insertAbove(Tab tab, int row, List<Map<Integer, Cell>> rows) {
        if (rows.isEmpty()) {
            return;
        }
        RowInsertion insertion = new RowInsertion(book, parts, tab, row, rows.size());
        insertion.apply();
        changed.add(tab);
        Map<CellAddress, Cell> cells = new HashMap<>();
        for (int k = 0; k < rows.size(); k++) {
            int index = row + k;
            rows.get(k).forEach((column, cell) -> cells.put(new CellAddress(index, column), cell));
        }
        SheetPatch patch = new SheetPatch(parts, tab, styles);
        patch.fill(cells);
        insertion.table().ifPresent(table -> patch.fillFormulas(table, row, row + rows.size() - 1));
    }

    /** Drops the saved results of these formulas, so that whoever reads them next works them out again. */
    public void forget(Tab tab, List<CellAddress> formulas) {
        new SheetPatch(parts, tab, styles).forget(formulas);
    }

    Parts parts() {
        return parts;
    }

    /** What of the user's was moved, lost or left in place of a value. */
    public List<Note> warnings() {
        return List.copyOf(warnings);
    }

    public void writeTo(OutputStream out) throws IOException {
        dropCalculationOrder();
        if (!visible.isEmpty()) {
            contents.openOn(visible.get(0).index());
            for (Tab tab : book.tabs()) {
                if (!replaced.contains(tab) && book.archive().has(tab.part())) {
                    Selection.clear(book.archive(), parts, tab);
                }
            }
        }
        if (!replaced.containsAll(visible)) {
            contents.arrange(visible.stream().map(Tab::index).toList());
        }
        parts.putLast(stylesPart, part -> Xml.write(styles.root(), part));
        parts.writeTo(out);
    }

    /** Excel rebuilds this list when it is missing, but repairs a file in which it names a formula that is gone. */
    private void dropCalculationOrder() {
        book.part("calcChain").ifPresent(chain -> {
            Set<String> named = new HashSet<>();
            Xml.scan(book.archive(), chain, xml -> named.add(Xml.attribute(xml, "i")));
            if (changed.stream().anyMatch(tab -> named.contains(tab.id()))) {
                parts.remove(chain);
                parts.links(book.mainPart()).removeAll("calcChain");
            }
        });
    }

    /** Opens what was written. Throws a {@link Refusal} unless it is whole. */
    public Book reopen(byte[] saved) {
        Book reopened = new Book(saved);
        parts.check(reopened.archive());
        return reopened;
    }
}
