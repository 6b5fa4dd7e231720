package dev.laydown.xlsx.editing;

import dev.laydown.xlsx.parts.Xml;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;

/** Gathers a sheet's widths, panes, merges, charts and print set-up, and spells them in the order of the schema. */
public final class FrameBuilder {
    /** Widths are kept in 256ths of a character. */
    private static final int PARTS = 256;

    private static final int USUAL_WIDTH = 8 * PARTS;

    /**
     * How a sheet prints.
     *
     * @param scale in per cent, with the pages running across and then down; or 0, to fit the sheet to a page's width
     * @param header in Excel's codes, as the footer is; or empty
     */
    public record Print(boolean letter, boolean landscape, int scale, String header, String footer) {}

    private final String name;
    private final Map<Integer, Integer> widths = new TreeMap<>();
    private final BitSet folded = new BitSet();
    private final BitSet rowBreaks = new BitSet();
    private final BitSet columnBreaks = new BitSet();
    private final List<CellRangeAddress> merges = new ArrayList<>();
    private final List<Chart> charts = new ArrayList<>();
    private Optional<CellRangeAddress> listed = Optional.empty();
    private Optional<Print> print = Optional.empty();
    private String tab = "";
    private String dimension = "";
    private String view = "";
    private String pane = "";
    private boolean foldsRows;

    public FrameBuilder(String name) {
        this.name = name;
    }

    public String name() {
        return name;
    }

    /** The colour is RRGGBB. */
    public void colourTab(String colour) {
        tab = "<tabColor rgb=\"FF" + colour + "\"/>";
    }

    public void select() {
        view += " tabSelected=\"true\"";
    }

    public void hideGridlines() {
        view += " showGridLines=\"false\"";
    }

    public void size(int rows, int columns) {
        dimension = "<dimension ref=\"" + new CellRangeAddress(0, rows - 1, 0, columns - 1).formatAsString() + "\"/>";
    }

    /** Keeps one row or more in view, and any columns. */
    public void freeze(int columns, int rows) {
        String active = columns > 0 ? "bottomRight" : "bottomLeft";
        pane = "<pane" + (columns > 0 ? " xSplit=\"" + columns + "\"" : "") + " ySplit=\"" + rows
                + "\" state=\"frozen\" topLeftCell=\"" + CellReference.convertNumToColString(columns) + (rows + 1)
                + "\" activePane=\"" + active + "\"/><selection pane=\"" + active + "\"/>";
    }

    public void width(int column, double characters) {
        widths.put(column, (int) (characters * PARTS));
    }

    /** In whole characters, whether or not it is folded. */
    public int width(int column) {
        return widths.getOrDefault(column, USUAL_WIDTH) / PARTS;
    }

    /** In whole characters, of the columns that show. */
    public int widthOf(int first, int last) {
        int sum = 0;
        for (int column = first; column <= last; column++) {
            sum += folded.get(column) ? 0 : widths.getOrDefault(column, USUAL_WIDTH);
        }
        return sum / PARTS;
    }

    /** Hides the column in a group, whose + button shows that it is there. */
    public void fold(int column) {
        widths.putIfAbsent(column, USUAL_WIDTH);
        folded.set(column);
    }

    /** Some rows will be folded, each run of them under the row above it. */
    public void foldRows() {
        foldsRows = true;
    }

    public void filter(CellRangeAddress table) {
        listed = Optional.of(table);
    }

    public void merge(CellRangeAddress range) {
        merges.add(range);
    }

    public List<CellRangeAddress> merges() {
        return List.copyOf(merges);
    }

    public void add(Chart chart) {
        charts.add(chart);
    }

    public void print(Print how) {
        print = Optional.of(how);
    }

    public void breakAfterRow(int row) {
        rowBreaks.set(row);
    }

    public void breakAfterColumn(int column) {
        columnBreaks.set(column);
    }

    public Frame build() {
        StringBuilder xml = new StringBuilder(Xml.DECLARATION + "<worksheet xmlns=\"" + Xml.MAIN + "\">");
        String properties = tab
                + (foldsRows ? "<outlinePr summaryBelow=\"false\"/>" : "")
                + (print.isPresent() && print.get().scale() == 0 ? "<pageSetUpPr fitToPage=\"true\"/>" : "");
        xml.append(properties.isEmpty() ? "" : "<sheetPr>" + properties + "</sheetPr>");
        xml.append(dimension);
        xml.append("<sheetViews><sheetView workbookViewId=\"0\"" + view + ">" + pane + "</sheetView></sheetViews>");
        xml.append("<sheetFormatPr defaultRowHeight=\"15\"" + (folded.isEmpty() ? "" : " outlineLevelCol=\"1\"")
                + (foldsRows ? " outlineLevelRow=\"1\"/>" : "/>"));
        if (!widths.isEmpty()) {
            xml.append("<cols>");
            widths.forEach((column, width) -> xml.append("<col min=\"" + (column + 1) + "\" max=\"" + (column + 1)
                    + "\" width=\"" + (double) width / PARTS + "\" customWidth=\"true\""
                    + (folded.get(column) ? " hidden=\"true\" outlineLevel=\"1\"/>" : "/>")));
            xml.append("</cols>");
        }
        xml.append("<sheetData/>");
        listed.ifPresent(table -> xml.append("<autoFilter ref=\"" + table.formatAsString() + "\"/>"));
        if (!merges.isEmpty()) {
            xml.append("<mergeCells count=\"" + merges.size() + "\">");
            merges.forEach(range -> xml.append("<mergeCell ref=\"" + range.formatAsString() + "\"/>"));
            xml.append("</mergeCells>");
        }
        print.ifPresent(how -> xml.append(printing(how)));
        xml.append(breaks("rowBreaks", rowBreaks, SpreadsheetVersion.EXCEL2007.getLastColumnIndex()));
        xml.append(breaks("colBreaks", columnBreaks, SpreadsheetVersion.EXCEL2007.getLastRowIndex()));
        return new Frame(name, xml + "</worksheet>", listed, List.copyOf(charts));
    }

    private static String printing(Print how) {
        boolean headed = !how.header().isEmpty();
        return "<pageMargins left=\"0.4\" right=\"0.4\" top=\"" + (headed ? "0.8" : "0.4")
                + "\" bottom=\"0.6\" header=\"0.3\" footer=\"0.3\"/><pageSetup paperSize=\"" + (how.letter() ? 1 : 9)
                + "\" orientation=\"" + (how.landscape() ? "landscape" : "portrait")
                + (how.scale() == 0
                        ? "\" fitToHeight=\"0"
                        : "\" scale=\"" + how.scale() + "\" pageOrder=\"overThenDown")
                + "\"/><headerFooter>" + (headed ? "<oddHeader>" + Xml.escape(how.header()) + "</oddHeader>" : "")
                + "<oddFooter>" + Xml.escape(how.footer()) + "</oddFooter></headerFooter>";
    }

    private static String breaks(String element, BitSet after, int across) {
        if (after.isEmpty()) {
            return "";
        }
        StringBuilder xml = new StringBuilder("<" + element + " count=\"" + after.cardinality()
                + "\" manualBreakCount=\"" + after.cardinality() + "\">");
        after.stream().forEach(at -> xml.append("<brk id=\"" + (at + 1) + "\" man=\"true\" max=\"" + across + "\"/>"));
        return xml + "</" + element + ">";
    }
}
