package dev.laydown.xlsx.editing;

import dev.laydown.xlsx.parts.Xml;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.poi.ss.util.CellRangeAddress;

/**
 * A native chart of some of a sheet's cells. Filtering them neither moves the chart nor empties it.
 *
 * @param place from its first row and column, up to the corner of its last
 * @param marked whether a line has a dot on each point
 * @param thickness of the lines, in points
 */
public record Chart(
        Kind kind,
        CellRangeAddress place,
        String title,
        Axis across,
        Axis up,
        Numbers along,
        List<Series> series,
        boolean marked,
        int thickness) {
    /** The colour of the gridlines in every chart of Laydown's, by which it is told from a user's. */
    public static final String GRID_COLOUR = "E3E3E3";

    /** With a number after it, the name of every chart of Laydown's. */
    public static final String NAME = "Diagramm";

    private static final Pattern CONTROL = Pattern.compile("\\p{Cntrl}");
    private static final String DRAWING_ML = "http://schemas.openxmlformats.org/drawingml/2006/";
    private static final String NAMESPACES = " xmlns:c=\"" + DRAWING_ML + "chart\" xmlns:a=\"" + DRAWING_ML + "main\"";
    private static final int EMU_A_POINT = 12_700;

    /** How the series are drawn. */
    public enum Kind {
        LINES,
        /** Columns, stacked one on another. */
        BARS,
        /** For values that are not evenly spaced across. */
        POINTS
    }

    /** {@code format} is that of the numbers on its ticks. */
    public record Axis(String title, String format, boolean fromZero) {}

    /** Cells by their address, and what they hold, for a reader that does not look. */
    public record Numbers(String address, String format, List<Cell> cells) {}

    /** The colour is RRGGBB. */
    public record Series(String name, String colour, boolean dashed, Numbers numbers) {}

    /** The part of a drawing that holds the charts, each behind the link of the same index. */
    public static String drawing(List<Chart> charts, List<String> links) {
        StringBuilder xml = new StringBuilder(Xml.DECLARATION + "<xdr:wsDr xmlns:xdr=\"" + DRAWING_ML
                + "spreadsheetDrawing\"" + NAMESPACES + " xmlns:r=\"" + Xml.RELATIONS + "\">");
        for (int k = 0; k < charts.size(); k++) {
            CellRangeAddress place = charts.get(k).place();
            xml.append("<xdr:twoCellAnchor editAs=\"absolute\"><xdr:from>"
                    + corner(place.getFirstColumn(), place.getFirstRow()) + "</xdr:from><xdr:to>"
                    + corner(place.getLastColumn(), place.getLastRow()) + "</xdr:to>"
                    + "<xdr:graphicFrame><xdr:nvGraphicFramePr><xdr:cNvPr id=\"" + k + "\" name=\"" + NAME + k
                    + "\"/><xdr:cNvGraphicFramePr/></xdr:nvGraphicFramePr>"
                    + "<xdr:xfrm><a:off x=\"0\" y=\"0\"/><a:ext cx=\"0\" cy=\"0\"/></xdr:xfrm>"
                    + "<a:graphic><a:graphicData uri=\"" + DRAWING_ML + "chart\"><c:chart r:id=\"" + links.get(k)
                    + "\"/></a:graphicData></a:graphic></xdr:graphicFrame><xdr:clientData/></xdr:twoCellAnchor>");
        }
        return xml + "</xdr:wsDr>";
    }

    private static String corner(int column, int row) {
        return "<xdr:col>" + column + "</xdr:col><xdr:colOff>0</xdr:colOff><xdr:row>" + row
                + "</xdr:row><xdr:rowOff>0</xdr:rowOff>";
    }

    /** The chart's own part. */
    public String xml() {
        return Xml.DECLARATION + "<c:chartSpace" + NAMESPACES + ">" + set("roundedCorners", false) + "<c:chart>"
                + title(title, " sz=\"1200\"") + "<c:plotArea><c:layout/>" + plot() + axes() + "</c:plotArea>"
                + (series.size() > 1 ? in("legend", set("legendPos", "b") + set("overlay", false)) : "")
                + set("plotVisOnly", false) + set("dispBlanksAs", "gap") + "</c:chart>"
                + "<c:txPr><a:bodyPr/><a:p><a:pPr><a:defRPr sz=\"1100\"/></a:pPr></a:p></c:txPr>"
                + "<c:printSettings><c:headerFooter/>"
                + "<c:pageMargins b=\"0.75\" l=\"0.7\" r=\"0.7\" t=\"0.75\" header=\"0.3\" footer=\"0.3\"/>"
                + "<c:pageSetup/></c:printSettings></c:chartSpace>";
    }

    private String plot() {
        StringBuilder all = new StringBuilder(set("varyColors", false));
        String shared = in(kind == Kind.POINTS ? "xVal" : "cat", numbers(along));
        for (int k = 0; k < series.size(); k++) {
            Series one = series.get(k);
            String head = set("idx", k) + set("order", k) + in("tx", in("v", Xml.escape(one.name())));
            String data = shared + in(kind == Kind.POINTS ? "yVal" : "val", numbers(one.numbers()));
            String dash = "<a:prstDash val=\"" + (one.dashed() ? "dash" : "solid") + "\"/>";
            all.append(in(
                    "ser",
                    kind == Kind.BARS
                            ? head + in("spPr", fill(one.colour())) + set("invertIfNegative", false) + data
                            : head
                                    + line(thickness * EMU_A_POINT, fill(one.colour()) + dash)
                                    + in("marker", set("symbol", marked ? "circle" : "none"))
                                    + data
                                    + set("smooth", false)));
        }
        String axes = set("axId", 0) + set("axId", 1);
        return switch (kind) {
            case LINES -> in("lineChart", set("grouping", "standard") + all + axes);
            case BARS ->
                in(
                        "barChart",
                        set("barDir", "col")
                                + set("grouping", "stacked")
                                + all
                                + set("gapWidth", 50)
                                + set("overlap", 100)
                                + axes);
            case POINTS -> in("scatterChart", set("scatterStyle", "lineMarker") + all + axes);
        };
    }

    private String axes() {
        // Working days are evenly spaced, so dates must not make a calendar axis by themselves.
        String bottom = kind == Kind.POINTS
                ? in("valAx", axis(0, across, "cross") + set("crossBetween", "midCat"))
                : in("catAx", axis(0, across, "none") + set("auto", false));
        return bottom + in("valAx", axis(1, up, "cross") + set("crossBetween", "between"));
    }

    /** Axis 0 runs across, and 1 up. */
    private static String axis(int id, Axis axis, String ticks) {
        String grid = in("majorGridlines", line(EMU_A_POINT / 2, fill(GRID_COLOUR)));
        return set("axId", id) + in("scaling", set("orientation", "minMax") + (axis.fromZero() ? set("min", 0) : ""))
                + set("delete", false) + (id == 0 ? set("axPos", "b") : set("axPos", "l") + grid)
                + title(axis.title(), "") + "<c:numFmt formatCode=\"" + Xml.escape(axis.format())
                + "\" sourceLinked=\"false\"/>" + set("majorTickMark", ticks) + set("minorTickMark", "none")
                + set("tickLblPos", id == 0 ? "low" : "nextTo") + set("crossAx", 1 - id) + set("crosses", "autoZero");
    }

    private static String title(String text, String size) {
        return "<c:title><c:tx><c:rich><a:bodyPr anchor=\"t\" rtlCol=\"false\"/><a:lstStyle/><a:p>"
                + "<a:pPr algn=\"l\"><a:defRPr/></a:pPr><a:r><a:rPr lang=\"en\"" + size + "/><a:t>"
                + Xml.escape(CONTROL.matcher(text).replaceAll(" "))
                + "</a:t></a:r><a:endParaRPr lang=\"en-US\" sz=\"1100\"/></a:p></c:rich></c:tx><c:layout/>"
                + set("overlay", false) + "</c:title>";
    }

    private static String numbers(Numbers numbers) {
        List<Cell> values = numbers.cells();
        boolean names = values.stream().anyMatch(cell -> !cell.text().isEmpty());
        StringBuilder cache = new StringBuilder(
                (names ? "" : in("formatCode", Xml.escape(numbers.format()))) + set("ptCount", values.size()));
        for (int k = 0; k < values.size(); k++) {
            BigDecimal value = values.get(k).number();
            String text = value != null
                    ? value.toPlainString()
                    : Xml.escape(CONTROL.matcher(values.get(k).text()).replaceAll(" "));
            cache.append(text.isEmpty() ? "" : "<c:pt idx=\"" + k + "\">" + in("v", text) + "</c:pt>");
        }
        String sort = names ? "str" : "num";
        return in(sort + "Ref", in("f", Xml.escape(numbers.address())) + in(sort + "Cache", cache.toString()));
    }

    private static String line(int width, String look) {
        return in("spPr", "<a:ln w=\"" + width + "\">" + look + "</a:ln>");
    }

    private static String fill(String colour) {
        return "<a:solidFill><a:srgbClr val=\"" + colour + "\"/></a:solidFill>";
    }

    private static String in(String element, String content) {
        return "<c:" + element + ">" + content + "</c:" + element + ">";
    }

    private static String set(String element, Object value) {
        return "<c:" + element + " val=\"" + value + "\"/>";
    }
}
