package dev.laydown.workbook.output;

import dev.laydown.xlsx.editing.NewSheet;
import java.math.BigDecimal;
import java.util.HexFormat;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import javax.xml.namespace.QName;
import org.apache.poi.ss.usermodel.ClientAnchor;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xddf.usermodel.PresetLineDash;
import org.apache.poi.xddf.usermodel.XDDFColor;
import org.apache.poi.xddf.usermodel.XDDFLineProperties;
import org.apache.poi.xddf.usermodel.XDDFPresetLineDash;
import org.apache.poi.xddf.usermodel.XDDFSolidFillProperties;
import org.apache.poi.xddf.usermodel.chart.AxisCrossBetween;
import org.apache.poi.xddf.usermodel.chart.AxisPosition;
import org.apache.poi.xddf.usermodel.chart.AxisTickLabelPosition;
import org.apache.poi.xddf.usermodel.chart.AxisTickMark;
import org.apache.poi.xddf.usermodel.chart.BarDirection;
import org.apache.poi.xddf.usermodel.chart.BarGrouping;
import org.apache.poi.xddf.usermodel.chart.ChartTypes;
import org.apache.poi.xddf.usermodel.chart.DisplayBlanks;
import org.apache.poi.xddf.usermodel.chart.Grouping;
import org.apache.poi.xddf.usermodel.chart.LegendPosition;
import org.apache.poi.xddf.usermodel.chart.MarkerStyle;
import org.apache.poi.xddf.usermodel.chart.ScatterStyle;
import org.apache.poi.xddf.usermodel.chart.XDDFBarChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFCategoryAxis;
import org.apache.poi.xddf.usermodel.chart.XDDFChartAxis;
import org.apache.poi.xddf.usermodel.chart.XDDFChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFDataSourcesFactory;
import org.apache.poi.xddf.usermodel.chart.XDDFLineChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFNumericalDataSource;
import org.apache.poi.xddf.usermodel.chart.XDDFScatterChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFValueAxis;
import org.apache.poi.xssf.usermodel.XSSFChart;
import org.apache.poi.xssf.usermodel.XSSFClientAnchor;
import org.apache.poi.xssf.usermodel.XSSFDrawing;
import org.apache.xmlbeans.XmlCursor;
import org.apache.xmlbeans.XmlObject;
import org.openxmlformats.schemas.drawingml.x2006.chart.CTBarChart;
import org.openxmlformats.schemas.drawingml.x2006.main.CTTextBody;

/** Native charts of a table's columns, one under another to the right of it. */
final class Charts {
    /** The rows that a chart takes, with the gap under it. */
    private static final int ROWS = 16;

    private static final int ROWS_ALONE = 24;
    private static final int ON_A_PAGE = 2;
    private static final int COLUMN_WIDTH = 9;
    private static final int MOST_COLUMNS = 12;
    private static final int FEWEST_COLUMNS = 7;
    private static final int MARKED_UP_TO = 15;

    /** A column to draw. */
    record Curve(String column, String colour, boolean dashed) {}

    /** What to draw: the items from {@code from} until before {@code until}, over the column {@code across}. */
    record Subject(String title, String across, String up, int from, int until) {}

    private final Page page;
    private final Listing<?> listing;
    private final int left;
    private final int columns;
    private final int rows;
    private IntPredicate folded = unused -> false;

    /** Counted in the rows that show. */
    private int top = Page.HEADER_ROW + 2;

    /** The page must hold the table already. Beside a narrow one, the charts are made to fit on its printed page. */
    Charts(Page page, Listing<?> listing, boolean several) {
        rows = several ? ROWS : ROWS_ALONE;
        this.page = page;
        this.listing = listing;
        left = listing.names().size() + 1;
        page.width(left - 1, 2);
        int room = (Printing.LANDSCAPE - page.widthOf(0, left - 1)) / COLUMN_WIDTH;
        columns = room < FEWEST_COLUMNS ? MOST_COLUMNS : Math.min(MOST_COLUMNS, room);
        IntStream.range(left, left + columns).forEach(column -> page.width(column, COLUMN_WIDTH));
        page.reach(left + columns - 1);
    }

    /** These rows of the table are folded away, and give a chart no height. */
    void skipRows(IntPredicate which) {
        folded = which;
    }

    /** The sheet's row that shows as this one. */
    private int onSheet(int shown) {
        int row = shown;
        for (int index = 0; index < listing.size() && Page.HEADER_ROW + 1 + index <= row; index++) {
            row += folded.test(index) ? 1 : 0;
        }
        return row;
    }

    void lines(Subject subject, boolean fromZero, Curve... curves) {
        XSSFChart chart = frame(subject, curves.length > 1);
        XDDFCategoryAxis across = categories(chart);
        XDDFValueAxis up = axes(chart, across, subject, curves[0]);
        int points = subject.until() - subject.from();
        if (fromZero) {
            up.setMinimum(0);
        }
        XDDFLineChartData data = (XDDFLineChartData) chart.createData(ChartTypes.LINE, across, up);
        data.setGrouping(Grouping.STANDARD);
        data.setVaryColors(false);
        for (Curve curve : curves) {
            XDDFLineChartData.Series series = (XDDFLineChartData.Series)
                    data.addSeries(source(subject, subject.across()), source(subject, curve.column()));
            series.setSmooth(false);
            series.setMarkerStyle(points <= MARKED_UP_TO ? MarkerStyle.CIRCLE : MarkerStyle.NONE);
            draw(series, curve, points);
        }
    }

    /** Columns, stacked one on another. */
    void bars(Subject subject, Curve... curves) {
        XSSFChart chart = frame(subject, curves.length > 1);
        XDDFCategoryAxis across = categories(chart);
        XDDFBarChartData data =
                (XDDFBarChartData) chart.createData(ChartTypes.BAR, across, axes(chart, across, subject, curves[0]));
        data.setBarDirection(BarDirection.COL);
        data.setBarGrouping(BarGrouping.STACKED);
        CTBarChart bean = chart.getCTChart().getPlotArea().getBarChartArray(0);
        percent(bean.addNewGapWidth(), 50);
        percent(bean.addNewOverlap(), 100);
        data.setVaryColors(false);
        for (Curve curve : curves) {
            XDDFChartData.Series series =
                    data.addSeries(source(subject, subject.across()), source(subject, curve.column()));
            series.setTitle(curve.column(), null);
            series.setFillProperties(fill(curve.colour()));
            series.plot();
        }
    }

    /** POI's own setters need schema types that its lite schemas, which the JAR carries, leave out. */
    private static void percent(XmlObject element, int value) {
        try (XmlCursor cursor = element.newCursor()) {
            cursor.setAttributeText(new QName("val"), String.valueOf(value));
        }
    }

    private static XDDFCategoryAxis categories(XSSFChart chart) {
        XDDFCategoryAxis across = chart.createCategoryAxis(AxisPosition.BOTTOM);
        // Working days are evenly spaced, so dates must not make this a calendar axis.
        chart.getCTChart().getPlotArea().getCatAxArray(0).getAuto().setVal(false);
        across.setMajorTickMark(AxisTickMark.NONE);
        return across;
    }

    /** For values that are not evenly spaced across. */
    void points(Subject subject, Curve... curves) {
        XSSFChart chart = frame(subject, curves.length > 1);
        XDDFValueAxis across = chart.createValueAxis(AxisPosition.BOTTOM);
        XDDFScatterChartData data = (XDDFScatterChartData)
                chart.createData(ChartTypes.SCATTER, across, axes(chart, across, subject, curves[0]));
        data.setStyle(ScatterStyle.LINE_MARKER);
        data.setVaryColors(false);
        for (Curve curve : curves) {
            XDDFScatterChartData.Series series = (XDDFScatterChartData.Series)
                    data.addSeries(source(subject, subject.across()), source(subject, curve.column()));
            series.setSmooth(false);
            series.setMarkerStyle(MarkerStyle.CIRCLE);
            draw(series, curve, 0);
        }
    }

    /** Filtering the table neither moves the chart nor empties it. */
    private XSSFChart frame(Subject subject, boolean legend) {
        XSSFDrawing drawing = page.sheet().createDrawingPatriarch();
        XSSFClientAnchor anchor =
                drawing.createAnchor(0, 0, 0, 0, left, onSheet(top - 1), left + columns, onSheet(top + rows - 2));
        anchor.setAnchorType(ClientAnchor.AnchorType.DONT_MOVE_AND_RESIZE);
        top += rows;
        XSSFChart chart = drawing.createChart(anchor);
        chart.setTitleText(subject.title().replaceAll("\\p{Cntrl}", " "));
        chart.setTitleOverlay(false);
        chart.getTitle().getBody().getParagraph(0).getTextRuns().get(0).setFontSize(12.0);
        CTTextBody text = chart.getCTChartSpace().addNewTxPr();
        text.addNewBodyPr();
        text.addNewP().addNewPPr().addNewDefRPr().setSz(1_100);
        if (legend) {
            chart.getOrAddLegend().setPosition(LegendPosition.BOTTOM);
        }
        chart.setPlotOnlyVisibleCells(false);
        chart.displayBlanksAs(DisplayBlanks.GAP);
        chart.getCTChartSpace().addNewRoundedCorners().setVal(false);
        return chart;
    }

    private XDDFValueAxis axes(XSSFChart chart, XDDFChartAxis across, Subject subject, Curve first) {
        XDDFValueAxis up = chart.createValueAxis(AxisPosition.LEFT);
        across.setTitle(subject.across());
        across.setNumberFormat(tickFormat(subject, subject.across()));
        across.setTickLabelPosition(AxisTickLabelPosition.LOW);
        up.setTitle(subject.up().replaceAll("\\p{Cntrl}", " "));
        String format = format(subject, first.column());
        up.setNumberFormat(format.contains("\"") ? format : "[>=1000]#,##0;General");
        up.setCrossBetween(AxisCrossBetween.BETWEEN);
        up.getOrAddMajorGridProperties().setLineProperties(line(NewSheet.GRID_COLOUR, 0.5));
        chart.getCTChart()
                .getPlotArea()
                .getCatAxList()
                .forEach(axis -> axis.getNumFmt().setSourceLinked(false));
        chart.getCTChart()
                .getPlotArea()
                .getValAxList()
                .forEach(axis -> axis.getNumFmt().setSourceLinked(false));
        return up;
    }

    /** Dates lose their weekday, to take less room. */
    private String tickFormat(Subject subject, String column) {
        String format = format(subject, column);
        return format.equals(Values.DATE) ? "d mmm yy" : format.contains("mmm") ? format : "General";
    }

    private String format(Subject subject, String column) {
        return listing.cell(subject.until() - 1, listing.names().indexOf(column))
                .look()
                .format();
    }

    private void draw(XDDFChartData.Series series, Curve curve, int points) {
        series.setTitle(curve.column(), null);
        XDDFLineProperties line = line(curve.colour(), points > 150 ? 1 : 2);
        line.setPresetDash(new XDDFPresetLineDash(curve.dashed() ? PresetLineDash.DASH : PresetLineDash.SOLID));
        series.setLineProperties(line);
        series.plot();
    }

    private static XDDFSolidFillProperties fill(String colour) {
        return new XDDFSolidFillProperties(XDDFColor.from(HexFormat.of().parseHex(colour)));
    }

    private static XDDFLineProperties line(String colour, double width) {
        XDDFLineProperties line = new XDDFLineProperties(fill(colour));
        line.setWidth(width);
        return line;
    }

    private XDDFNumericalDataSource<Double> source(Subject subject, String name) {
        int column = listing.names().indexOf(name);
        Double[] numbers = new Double[subject.until() - subject.from()];
        for (int k = 0; k < numbers.length; k++) {
            BigDecimal number = listing.cell(subject.from() + k, column).number();
            if (number != null) {
                numbers[k] = number.doubleValue();
            }
        }
        int first = Page.HEADER_ROW + 1 + subject.from();
        CellRangeAddress range = new CellRangeAddress(first, first + numbers.length - 1, column, column);
        XDDFNumericalDataSource<Double> source = XDDFDataSourcesFactory.fromArray(numbers, page.address(range), column);
        source.setFormatCode(tickFormat(subject, name));
        return source;
    }

    /** Prints the charts beside the table where both fit, and else first, on pages of their own. */
    void print() {
        int last = Page.HEADER_ROW + listing.size();
        if (page.widthOf(0, left + columns - 1) <= Printing.LANDSCAPE && rows == ROWS_ALONE) {
            page.print(0, Math.max(last, top - 2), 0, left + columns - 1);
            return;
        }
        for (int row = Page.HEADER_ROW + 1; row < top - 1; row += ON_A_PAGE * rows) {
            page.print(onSheet(row), onSheet(Math.min(top - 1, row + ON_A_PAGE * rows) - 1), left, left + columns - 1);
        }
        page.print(0, last, 0, left - 2);
        page.limitLead(left - 1);
    }
}
