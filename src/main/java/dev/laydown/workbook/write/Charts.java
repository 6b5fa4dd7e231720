package dev.laydown.workbook.write;

import java.math.BigDecimal;
import java.util.HexFormat;
import java.util.stream.IntStream;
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
import org.apache.poi.xddf.usermodel.chart.ChartTypes;
import org.apache.poi.xddf.usermodel.chart.DisplayBlanks;
import org.apache.poi.xddf.usermodel.chart.Grouping;
import org.apache.poi.xddf.usermodel.chart.LegendPosition;
import org.apache.poi.xddf.usermodel.chart.MarkerStyle;
import org.apache.poi.xddf.usermodel.chart.ScatterStyle;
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

/** Native charts of a table's columns, one under another to the right of it. */
final class Charts {
    /** The rows that a chart takes, with the gap under it. */
    private static final int ROWS = 18;

    private static final int COLUMNS = 13;

    private static final int MARKED_UP_TO = 15;

    /** A column to draw. */
    record Curve(String column, String colour, boolean dashed) {}

    /** What to draw: the items from {@code from} until before {@code until}, over the column {@code across}. */
    record Subject(String title, String across, String up, int from, int until) {}

    private final Page page;
    private final Listing<?> listing;
    private final int left;
    private int top = Page.HEADER_ROW + 2;

    Charts(Page page, Listing<?> listing) {
        this.page = page;
        this.listing = listing;
        left = listing.names().size() + 1;
        page.width(left - 1, 2);
        IntStream.range(left, left + COLUMNS).forEach(column -> page.width(column, 9));
        page.reach(left + COLUMNS - 1);
    }

    void lines(Subject subject, boolean fromZero, Curve... curves) {
        XSSFChart chart = frame(subject);
        XDDFCategoryAxis across = chart.createCategoryAxis(AxisPosition.BOTTOM);
        XDDFValueAxis up = axes(chart, across, subject, curves[0]);
        int points = subject.until() - subject.from();
        // Working days are evenly spaced, so dates must not make this a calendar axis.
        chart.getCTChart().getPlotArea().getCatAxArray(0).getAuto().setVal(false);
        across.setMajorTickMark(AxisTickMark.NONE);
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

    /** For values that are not evenly spaced across. */
    void points(Subject subject, Curve... curves) {
        XSSFChart chart = frame(subject);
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
    private XSSFChart frame(Subject subject) {
        XSSFDrawing drawing = page.sheet().createDrawingPatriarch();
        XSSFClientAnchor anchor = drawing.createAnchor(0, 0, 0, 0, left, top - 1, left + COLUMNS, top + ROWS - 2);
        anchor.setAnchorType(ClientAnchor.AnchorType.DONT_MOVE_AND_RESIZE);
        top += ROWS;
        XSSFChart chart = drawing.createChart(anchor);
        chart.setTitleText(subject.title().replaceAll("\\p{Cntrl}", " "));
        chart.setTitleOverlay(false);
        chart.getTitle().getBody().getParagraph(0).getTextRuns().get(0).setFontSize(12.0);
        chart.getOrAddLegend().setPosition(LegendPosition.BOTTOM);
        chart.setPlotOnlyVisibleCells(false);
        chart.displayBlanksAs(DisplayBlanks.GAP);
        chart.getCTChartSpace().addNewRoundedCorners().setVal(false);
        return chart;
    }

    private XDDFValueAxis axes(XSSFChart chart, XDDFChartAxis across, Subject subject, Curve first) {
        XDDFValueAxis up = chart.createValueAxis(AxisPosition.LEFT);
        across.setTitle(subject.across());
        across.setNumberFormat(format(subject, subject.across()).contains("mmm") ? "d mmm yy" : "General");
        across.setTickLabelPosition(AxisTickLabelPosition.LOW);
        up.setTitle(subject.up().replaceAll("\\p{Cntrl}", " "));
        up.setNumberFormat(
                format(subject, first.column()).contains("\"") ? format(subject, first.column()) : "General");
        up.setCrossBetween(AxisCrossBetween.BETWEEN);
        up.getOrAddMajorGridProperties().setLineProperties(line("E3E3E3", 0.5));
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

    private static XDDFLineProperties line(String colour, double width) {
        XDDFLineProperties line = new XDDFLineProperties(
                new XDDFSolidFillProperties(XDDFColor.from(HexFormat.of().parseHex(colour))));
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
        source.setFormatCode(format(subject, name).contains("mmm") ? "d mmm yy" : "General");
        return source;
    }

    /** Prints the charts first, three to a page, and then the table. */
    void printApart() {
        for (int row = Page.HEADER_ROW + 1; row < top - 1; row += 3 * ROWS) {
            page.print(row, Math.min(top - 1, row + 3 * ROWS) - 1, left, left + COLUMNS - 1);
        }
        page.print(0, Page.HEADER_ROW + listing.size(), 0, left - 2);
    }
}
