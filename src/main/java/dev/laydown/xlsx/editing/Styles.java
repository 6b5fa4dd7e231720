package dev.laydown.xlsx.editing;

import dev.laydown.xlsx.parts.Xml;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Adds looks to the end of a workbook's styles. One that is there already is reused, so the file does not grow. */
public final class Styles {
    private static final int FIRST_CUSTOM_FORMAT = 164;
    private static final List<String> LISTS =
            List.of("numFmts", "fonts", "fills", "borders", "cellStyleXfs", "cellXfs");

    private final Element root;
    private final Map<Look, Integer> known = new HashMap<>();
    private final Map<Reformatted, Integer> reformatted = new HashMap<>();
    private final Map<String, Integer> found = new HashMap<>();

    private record Reformatted(int style, String format) {}

    public Styles(Element root) {
        this.root = root;
    }

    public Element root() {
        return root;
    }

    public int index(Look look) {
        return known.computeIfAbsent(look, this::add);
    }

    /** For a cell that has the style {@code own} now. */
    public int index(Look look, int own) {
        if (look.layout() != Look.Layout.KEPT) {
            return index(look);
        }
        return look.format().isEmpty()
                ? own
                : reformatted.computeIfAbsent(new Reformatted(own, look.format()), this::add);
    }

    private int add(Reformatted wanted) {
        Element list = list("cellXfs");
        List<Element> present = Xml.children(list);
        if (wanted.style() >= present.size()) {
            return index(Look.PLAIN.withFormat(wanted.format()));
        }
        // Some programs give a style twice, as a Choice and a Fallback.
        Element own = present.get(wanted.style());
        Element copy = (Element)
                Xml.descendants(own, "xf").stream().reduce(own, (a, b) -> b).cloneNode(true);
        copy.setAttribute("numFmtId", String.valueOf(format(wanted.format())));
        copy.setAttribute("applyNumberFormat", "1");
        return findOrAppend(list, copy);
    }

    private int add(Look look) {
        Look.Ink ink = look.ink();
        int font = find(
                "fonts",
                "<font>" + (ink.bold() ? "<b/>" : "") + (ink.struck() ? "<strike/>" : "") + "<sz val='" + ink.size()
                        + "'/><color rgb='FF" + ink.colour() + "'/><name val='Calibri'/><family val='2'/></font>");
        int fill = look.fill().isEmpty()
                ? 0
                : find(
                        "fills",
                        "<fill><patternFill patternType='solid'><fgColor rgb='FF" + look.fill()
                                + "'/><bgColor indexed='64'/></patternFill></fill>");
        String bottom = look.line().isEmpty()
                ? "<bottom/>"
                : "<bottom style='" + (look.bar() ? "thick" : "thin") + "'><color rgb='FF" + look.line()
                        + "'/></bottom>";
        int border = find("borders", "<border><left/><right/><top/>" + bottom + "<diagonal/></border>");
        return find(
                "cellXfs",
                "<xf numFmtId='" + format(look.format()) + "' fontId='" + font + "' fillId='" + fill + "' borderId='"
                        + border
                        + "' xfId='0' applyNumberFormat='1' applyFont='1' applyFill='1' applyBorder='1' applyAlignment='1'><alignment vertical='center' "
                        + alignment(look.layout()) + "/></xf>");
    }

    private static String alignment(Look.Layout layout) {
        return switch (layout) {
            case USUAL, KEPT -> "";
            case LEFT -> "horizontal='left'";
            case RIGHT -> "horizontal='right'";
            case CENTRED -> "horizontal='center'";
            case WRAPPED -> "horizontal='left' wrapText='1'";
            case INDENTED -> "horizontal='left' indent='1' wrapText='1'";
            case HEADING -> "horizontal='center' wrapText='1'";
            case UPRIGHT -> "horizontal='center' textRotation='90'";
        };
    }

    /** A new number is above all in use, those of conditional formats included. */
    private int format(String code) {
        int builtIn = BuiltinFormats.getBuiltinFormat(code);
        if (builtIn >= 0) {
            return builtIn;
        }
        Element list = list("numFmts");
        for (Element format : Xml.children(list, "numFmt")) {
            if (format.getAttribute("formatCode").equals(code)) {
                return Integer.parseInt(format.getAttribute("numFmtId"));
            }
        }
        int id = FIRST_CUSTOM_FORMAT;
        NodeList used = root.getElementsByTagNameNS(Xml.MAIN, "numFmt");
        for (int k = 0; k < used.getLength(); k++) {
            id = Math.max(id, Integer.parseInt(((Element) used.item(k)).getAttribute("numFmtId")) + 1);
        }
        find("numFmts", "<numFmt numFmtId='" + id + "' formatCode=\"" + Xml.escape(code) + "\"/>");
        return id;
    }

    private int find(String name, String xml) {
        return found.computeIfAbsent(xml, unused -> findOrAppend(list(name), Xml.fragment(list(name), xml)));
    }

    private static int findOrAppend(Element list, Element wanted) {
        List<Element> present = Xml.children(list);
        for (int index = 0; index < present.size(); index++) {
            if (present.get(index).isEqualNode(wanted)) {
                return index;
            }
        }
        list.appendChild(wanted);
        list.setAttribute("count", String.valueOf(present.size() + 1));
        return present.size();
    }

    private Element list(String name) {
        return Xml.childAfter(root, name, LISTS.subList(0, LISTS.indexOf(name)));
    }
}
