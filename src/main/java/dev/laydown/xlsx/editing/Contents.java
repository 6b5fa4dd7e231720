package dev.laydown.xlsx.editing;

import dev.laydown.xlsx.parts.Links;
import dev.laydown.xlsx.parts.Parts;
import dev.laydown.xlsx.parts.Tab;
import dev.laydown.xlsx.parts.Xml;
import dev.laydown.xlsx.reading.Book;
import dev.laydown.xlsx.reading.Calculation;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.w3c.dom.Element;

/** The workbook's own list of sheets and names, open for change. A sheet keeps its index until they are arranged. */
public final class Contents {
    private static final List<String> BEFORE_VIEWS = List.of(
            "fileVersion", "fileSharing", "workbookPr", "AlternateContent", "revisionPtr", "workbookProtection");
    private static final List<String> BEFORE_NAMES = List.of("sheets", "functionGroups", "externalReferences");
    private static final List<String> BEFORE_CALCULATION =
            List.of("sheets", "functionGroups", "externalReferences", "definedNames");

    private final Element root;
    private final Links links;
    private final Element sheets;

    public Contents(Book book, Parts parts) {
        root = parts.edit(book.mainPart());
        links = parts.links(book.mainPart());
        sheets = Xml.child(root, "sheets").orElseThrow();
    }

    public boolean hasSheet(String name) {
        return Xml.children(sheets, "sheet").stream()
                .anyMatch(sheet -> sheet.getAttribute("name").equalsIgnoreCase(name));
    }

    public Tab addSheet(String name, String target) {
        List<Element> others = Xml.children(sheets, "sheet");
        long id = others.stream()
                .mapToLong(sheet -> Long.parseLong("0" + sheet.getAttribute("sheetId")))
                .max()
                .orElse(0);
        Element sheet = Xml.append(sheets, "sheet");
        sheet.setAttribute("name", name);
        sheet.setAttribute("sheetId", String.valueOf(id + 1));
        sheet.setAttributeNS(Xml.RELATIONS, "r:id", links.add(Xml.RELATIONS + "/worksheet", target));
        return new Tab(others.size(), name, String.valueOf(id + 1), target, true);
    }

    /** Out of reach of Excel's Unhide. */
    public void conceal(int sheet) {
        Xml.children(sheets, "sheet").get(sheet).setAttribute("state", "veryHidden");
    }

    public void openOn(int sheet) {
        Xml.children(sheets, "sheet").get(sheet).removeAttribute("state");
        Element views = Xml.childAfter(root, "bookViews", BEFORE_VIEWS);
        Xml.childAfter(views, "workbookView", List.of());
        Xml.children(views, "workbookView").forEach(view -> view.setAttribute("activeTab", String.valueOf(sheet)));
    }

    /** Replaces the sheet's print area, print titles and filter range. The user's own names stay. */
    public void setRanges(int sheet, List<NewSheet.Range> ranges) {
        Element names = Xml.childAfter(root, "definedNames", BEFORE_NAMES);
        Xml.children(names).stream()
                .filter(name -> name.getAttribute("localSheetId").equals(String.valueOf(sheet))
                        && name.getAttribute("name").startsWith("_xlnm."))
                .forEach(names::removeChild);
        for (NewSheet.Range range : ranges) {
            Element name = Xml.append(names, "definedName");
            name.setAttribute("name", range.name());
            name.setAttribute("localSheetId", String.valueOf(sheet));
            name.setAttribute("hidden", range.hidden() ? "1" : "0");
            name.setTextContent(range.cells());
        }
        if (Xml.children(names).isEmpty()) {
            root.removeChild(names);
        }
    }

    /** Puts these sheets in this order, within the places that they hold together. Call it last. */
    public void arrange(List<Integer> order) {
        List<Element> tabs = Xml.children(sheets, "sheet");
        Iterator<Integer> next = order.iterator();
        List<Integer> before = IntStream.range(0, tabs.size())
                .mapToObj(place -> order.contains(place) ? next.next() : place)
                .toList();
        before.forEach(index -> sheets.appendChild(tabs.get(index)));
        renumber("definedNames", "localSheetId", before);
        renumber("bookViews", "activeTab", before);
        Xml.children(root, "bookViews")
                .forEach(views -> Xml.children(views).forEach(view -> view.removeAttribute("firstSheet")));
    }

    private void renumber(String list, String attribute, List<Integer> before) {
        Xml.children(root, list).stream()
                .flatMap(found -> Xml.children(found).stream())
                .filter(item -> item.hasAttribute(attribute))
                .forEach(item -> item.setAttribute(
                        attribute,
                        String.valueOf(Math.max(0, before.indexOf(Integer.valueOf(item.getAttribute(attribute)))))));
    }

    /** So that the user's formulas show the new plan. */
    public void recalculateOnOpening(Calculation saved) {
        Element settings = Xml.childAfter(root, "calcPr", BEFORE_CALCULATION);
        settings.setAttribute("fullCalcOnLoad", "1");
        settings.setAttribute("calcId", saved.id());
    }
}
