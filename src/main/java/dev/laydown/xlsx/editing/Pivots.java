package dev.laydown.xlsx.editing;

import dev.laydown.xlsx.parts.ExcelTable;
import dev.laydown.xlsx.parts.Parts;
import dev.laydown.xlsx.parts.Tab;
import dev.laydown.xlsx.parts.Xml;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import org.w3c.dom.Element;

/** Keeps the parts that belong to a user's pivot table in step with a sheet that changes. */
public final class Pivots {
    private Pivots() {}

    /** Changes the ranges of the sheet that pivots are made from, and has Excel refresh those pivots on opening. */
    public static void followSources(Parts parts, Tab tab, UnaryOperator<String> change) {
        List<String> tables = parts.links(tab.part()).of("table").stream()
                .map(link -> new ExcelTable(parts.read(link.target())).name())
                .toList();
        for (String part : parts.ofType("pivotCacheDefinition+xml")) {
            if (source(parts.read(part))
                    .filter(source -> source.getAttribute("sheet").equalsIgnoreCase(tab.name())
                            || tables.contains(source.getAttribute("name")))
                    .isPresent()) {
                Element cache = parts.edit(part);
                cache.setAttribute("refreshOnLoad", "1");
                source(cache)
                        .filter(source -> source.hasAttribute("ref"))
                        .ifPresent(source -> source.setAttribute("ref", change.apply(source.getAttribute("ref"))));
            }
        }
    }

    /** A source with a link is in another workbook. */
    private static Optional<Element> source(Element cache) {
        return Xml.child(cache, "cacheSource")
                .flatMap(kind -> Xml.child(kind, "worksheetSource"))
                .filter(source -> !source.hasAttributeNS(Xml.RELATIONS, "id"));
    }

    /** Tells the slicers, timelines and charts of a sheet's pivots that those are now on another sheet. */
    public static void followMove(Parts parts, Tab from, Tab to) {
        for (String part : parts.ofType("slicerCache+xml", "timelineCache+xml")) {
            Xml.descendants(parts.edit(part), "pivotTable").stream()
                    .filter(pivot -> pivot.getAttribute("tabId").equals(from.id()))
                    .forEach(pivot -> pivot.setAttribute("tabId", to.id()));
        }
        String old = "]" + from.name() + "!";
        for (String part : parts.ofType("chart+xml")) {
            if (pivotName(parts.read(part))
                    .filter(name -> name.getTextContent().contains(old))
                    .isPresent()) {
                Element chart = parts.edit(part);
                pivotName(chart)
                        .ifPresent(name ->
                                name.setTextContent(name.getTextContent().replace(old, "]" + to.name() + "!")));
                Xml.descendants(chart, "f")
                        .forEach(cells -> cells.setTextContent(cells.getTextContent()
                                .replaceFirst("^.*!", Matcher.quoteReplacement("'" + to.name() + "'!"))));
            }
        }
    }

    private static Optional<Element> pivotName(Element chart) {
        return Xml.child(chart, "pivotSource").flatMap(source -> Xml.child(source, "name"));
    }
}
