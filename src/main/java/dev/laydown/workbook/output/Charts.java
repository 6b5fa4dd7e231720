package dev.laydown.workbook.output;

import dev.laydown.xlsx.editing.Chart;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.poi.ss.util.CellRangeAddress;

/** Native charts of a table's columns, one under another to the right of it, or under it. */
final class Charts {
    /** The rows that a chart takes, with the gap under it. */
    private static final int ROWS = 16;

    private static final int ROWS_ALONE = 24;
    private static final int ON_A_PAGE = 2;
    private static final int COLUMN_WIDTH = 9;
    private static final int MOST_COLUMNS = 12;
    private static final int FEWEST_COLUMNS = 7;
    private static final int MARKED_UP_TO = 15;
    private static final int THICK_UP_TO = 150;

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

    /** Under the table and as wide, from this row on. The sheet is then printed whole. */
    Charts(Page page, Listing<?> listing, int firstRow) {
        this.page = page;
        this.listing = listing;
        rows = ROWS;
        left = 0;
        columns = listing.names().size();
        top = firstRow + 1;
        page.print(0, top + rows - 2, 0, columns - 1);
    }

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
        add(Chart.Kind.LINES, subject, fromZero, curves);
    }

    /** Columns, stacked one on another. */
    void bars(Subject subject, Curve... curves) {
        add(Chart.Kind.BARS, subject, false, curves);
    }

    /** For values that are not evenly spaced across. */
    void points(Subject subject, Curve... curves) {
        add(Chart.Kind.POINTS, subject, false, curves);
    }

    private void add(Chart.Kind kind, Subject subject, boolean fromZero, Curve... curves) {
        int crowd = kind == Chart.Kind.POINTS ? 0 : subject.until() - subject.from();
        String format = format(subject, curves[0].column());
        page.frame()
                .add(new Chart(
                        kind,
                        new CellRangeAddress(onSheet(top - 1), onSheet(top + rows - 2), left, left + columns),
                        subject.title(),
                        new Chart.Axis(subject.across(), tickFormat(subject, subject.across()), false),
                        new Chart.Axis(
                                subject.up(), format.contains("\"") ? format : "[>=1000]#,##0;General", fromZero),
                        source(subject, subject.across()),
                        Arrays.stream(curves)
                                .map(curve -> new Chart.Series(
                                        curve.column(),
                                        curve.colour(),
                                        curve.dashed(),
                                        source(subject, curve.column())))
                                .toList(),
                        crowd <= MARKED_UP_TO,
                        crowd > THICK_UP_TO ? 1 : 2));
        top += rows;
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

    private Chart.Numbers source(Subject subject, String name) {
        int column = listing.names().indexOf(name);
        int first = Page.HEADER_ROW + 1;
        return new Chart.Numbers(
                page.address(new CellRangeAddress(first + subject.from(), first + subject.until() - 1, column, column)),
                tickFormat(subject, name),
                IntStream.range(subject.from(), subject.until())
                        .mapToObj(index -> listing.cell(index, column))
                        .toList());
    }

    /** Prints the charts beside the table where both fit, and else first, on pages of their own. */
    void print() {
        print(0);
    }

    /** The same, where more stands under the table, down to this row. */
    void print(int below) {
        int last = Math.max(below, Page.HEADER_ROW + listing.size());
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
