package dev.laydown.xlsx.keeping;

import dev.laydown.xlsx.editing.Chart;
import dev.laydown.xlsx.parts.Parts;
import dev.laydown.xlsx.parts.Relation;
import dev.laydown.xlsx.parts.Xml;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** The drawing of a result sheet, which holds Laydown's charts and may hold the user's charts, pictures and shapes. */
public final class SharedDrawing {
    /** Excel keeps these names and names a copy afresh, but some programs rename every chart. */
    private static final Pattern OUR_NAME = Pattern.compile(Chart.NAME + "\\d+");

    private final Parts parts;
    private final String part;
    private final Element root;

    /** Takes Laydown's charts out of it. */
    SharedDrawing(Parts parts, String part) {
        this.parts = parts;
        this.part = part;
        root = parts.edit(part);
        List<Element> alike = Xml.children(root).stream()
                .filter(anchor -> chart(anchor).filter(this::inOurStyle).isPresent())
                .toList();
        List<Element> named = alike.stream()
                .filter(anchor -> Xml.descendants(anchor, "cNvPr").stream()
                        .anyMatch(frame ->
                                OUR_NAME.matcher(frame.getAttribute("name")).matches()))
                .toList();
        for (Element anchor : named.isEmpty() ? alike : named) {
            chart(anchor).ifPresent(parts.links(part)::remove);
            root.removeChild(anchor);
        }
    }

    /** The chart that an anchor holds by itself, and not in a group. */
    private Optional<Relation> chart(Element anchor) {
        return Xml.child(anchor, "graphicFrame").stream()
                .flatMap(frame -> Xml.descendants(frame, "chart").stream())
                .flatMap(chart -> parts.links(part).of("chart").stream()
                        .filter(link -> link.id().equals(chart.getAttributeNS(Xml.RELATIONS, "id"))))
                .findFirst();
    }

    private boolean inOurStyle(Relation chart) {
        return parts.text(chart.target()).toUpperCase(Locale.ROOT).contains('"' + Chart.GRID_COLOUR + '"');
    }

    public boolean isEmpty() {
        return Xml.children(root).isEmpty();
    }

    public String part() {
        return part;
    }

    /** Adds the anchors of another drawing under its own, with IDs that are free here. */
    public void add(Element drawing) {
        long id = Xml.descendants(root, "cNvPr").stream()
                .mapToLong(frame -> Long.parseLong("0" + frame.getAttribute("id")))
                .max()
                .orElse(0);
        for (Element frame : Xml.descendants(drawing, "cNvPr")) {
            frame.setAttribute("id", String.valueOf(++id));
        }
        Node first = root.getFirstChild();
        Xml.children(drawing)
                .forEach(anchor -> root.insertBefore(root.getOwnerDocument().importNode(anchor, true), first));
    }
}
