package dev.laydown.app.desktop;

import dev.laydown.report.wording.YardSeries;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.event.MouseEvent;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.text.NumberFormat;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.swing.JPanel;
import javax.swing.UIManager;

/** A yard's stock as a column for each day, under the line of its capacity. A day that is over it is red. A band shows the likely range. */
final class YardChart extends JPanel {
    private static final Color STOCK = new Color(0x8FB2DC);
    private static final Color OVER = new Color(0xD9534F);
    private static final Color CAPACITY = new Color(0xA61C1C);
    private static final Color LIKELY = new Color(0x40, 0x40, 0x40, 0x30);
    private static final Color GRID = new Color(0xE4E4E4);
    private static final int STEPS = 3;

    private final transient YardSeries yard;
    private final NumberFormat numbers = NumberFormat.getNumberInstance(Locale.ROOT);
    private final double step;
    private final double top;

    YardChart(YardSeries yard) {
        this.yard = yard;
        double highest = Stream.of(yard.use(), yard.capacity(), yard.high())
                .flatMap(List::stream)
                .reduce(0.0, Math::max);
        step = roundStep(highest == 0 ? 1 : highest / STEPS);
        top = Math.max(step, 1.08 * highest);
        setBackground(Color.WHITE);
        setBorder(UIManager.getBorder("ScrollPane.border"));
        setToolTipText("");
        getAccessibleContext().setAccessibleName(yard.title());
        getAccessibleContext()
                .setAccessibleDescription("Fullest on " + describe(yard.use().indexOf(Collections.max(yard.use()))));
    }

    /** The nearest of 1, 2 or 5 times a power of ten. */
    private static double roundStep(double rough) {
        double power = Math.pow(10, Math.floor(Math.log10(rough)));
        double lead = rough / power;
        return power * (lead < 1.5 ? 1 : lead < 3.5 ? 2 : lead < 7.5 ? 5 : 10);
    }

    private String describe(int day) {
        return yard.days().get(day) + ": " + numbers.format(yard.use().get(day)) + " of "
                + numbers.format(yard.capacity().get(day))
                + (day >= yard.low().size()
                        ? ""
                        : ", likely " + numbers.format(Math.round(yard.low().get(day))) + " to "
                                + numbers.format(Math.round(yard.high().get(day))));
    }

    @Override
    public String getToolTipText(MouseEvent event) {
        Rectangle plot = plot();
        int day = (event.getX() - plot.x) * yard.days().size() / Math.max(1, plot.width);
        return describe(Math.max(0, Math.min(yard.days().size() - 1, day)));
    }

    private Rectangle plot() {
        FontMetrics font = getFontMetrics(getFont());
        int gap = Widgets.scaled(Widgets.GAP);
        int left = 2 * gap + font.stringWidth(numbers.format(step * Math.floor(top / step)));
        int margin = font.getHeight() + gap;
        return new Rectangle(left, margin + gap / 2, getWidth() - left - gap, getHeight() - 2 * margin - gap / 2);
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        super.paintComponent(graphics);
        Graphics2D g = (Graphics2D) graphics.create();
        g.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        Rectangle plot = plot();
        paintScales(g, plot);
        paintDays(g, plot);
        g.dispose();
    }

    private void paintScales(Graphics2D g, Rectangle plot) {
        FontMetrics font = g.getFontMetrics();
        int gap = Widgets.scaled(Widgets.GAP);
        for (int k = 0; k * step <= top; k++) {
            int y = (int) level(plot, k * step);
            String label = numbers.format(k * step);
            g.setColor(GRID);
            g.drawLine(plot.x, y, plot.x + plot.width, y);
            g.setColor(getForeground());
            g.drawString(label, plot.x - gap / 2 - font.stringWidth(label), y + font.getAscent() / 3);
        }
        g.drawString(
                yard.title() + " (" + yard.unit() + ")" + (yard.low().isEmpty() ? "" : ". Grey is the likely range"),
                gap,
                font.getHeight());
        int days = yard.days().size();
        int room = yard.days().stream().mapToInt(font::stringWidth).max().orElse(0) + 2 * gap;
        int every = 1 + days * room / Math.max(1, plot.width);
        int base = plot.y + plot.height;
        for (int day = 0; day < days; day += every) {
            int x = plot.x + day * plot.width / days;
            if (x + font.stringWidth(yard.days().get(day)) < getWidth()) {
                g.drawLine(x, base, x, base + gap / 3);
                g.drawString(yard.days().get(day), x, base + font.getHeight());
            }
        }
    }

    private void paintDays(Graphics2D g, Rectangle plot) {
        int days = yard.days().size();
        double width = plot.getWidth() / days;
        Path2D limit = new Path2D.Double();
        limit.moveTo(plot.x, level(plot, yard.capacity().get(0)));
        for (int day = 0; day < days; day++) {
            double x = plot.x + day * width;
            double use = yard.use().get(day);
            double capacity = yard.capacity().get(day);
            g.setColor(use > capacity ? OVER : STOCK);
            g.fill(new Rectangle2D.Double(x, level(plot, use), Math.max(1, width), plot.getMaxY() - level(plot, use)));
            limit.lineTo(x, level(plot, capacity));
            limit.lineTo(x + width, level(plot, capacity));
        }
        g.setColor(LIKELY);
        g.fill(likelyRange(plot, width));
        g.setColor(CAPACITY);
        g.setStroke(new BasicStroke(Widgets.scaled(2)));
        g.draw(limit);
    }

    /** One shape, as columns that overlap would show darker seams. */
    private Path2D likelyRange(Rectangle plot, double width) {
        Path2D range = new Path2D.Double();
        for (int day = 0; day < yard.low().size(); day++) {
            double high = level(plot, yard.high().get(day));
            range.append(
                    new Rectangle2D.Double(
                            plot.x + day * width,
                            high,
                            width,
                            level(plot, yard.low().get(day)) - high),
                    false);
        }
        return range;
    }

    private double level(Rectangle plot, double amount) {
        return plot.getMaxY() - plot.height * amount / top;
    }
}
