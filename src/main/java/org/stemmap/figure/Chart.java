package org.stemmap.figure;

import java.awt.Color;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.BiConsumer;

/** Curves, bands and bars between two axes. They are drawn in the order in which they are added; NaN leaves a gap. */
public final class Chart extends Panel {
    private static final Color BAND = new Color(0xD3DAE0);
    private static final double SAMPLE = 16;

    private final String xTitle;
    private final String yTitle;
    private final boolean compact;
    private final DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
    private final List<BiConsumer<Drawing, AffineTransform>> layers = new ArrayList<>();
    private final Legend key = new Legend();

    /** A compact chart is one of several small ones with one legend. The x axis starts at {@code from}. */
    public Chart(String headline, String xTitle, String yTitle, double from, boolean compact) {
        super(headline);
        this.xTitle = xTitle;
        this.yTitle = yTitle;
        this.compact = compact;
        xs.accept(from);
    }

    /** The area between two curves. */
    public Chart band(double[] x, double[] lower, double[] upper, String label) {
        Path2D area = new Path2D.Double();
        for (int start = 0; start < x.length; start++) {
            int end = start;
            while (end < x.length && Double.isFinite(lower[end] + upper[end])) end++;
            for (int k = start; k < end; k++) to(area, k == start, x[k], upper[k]);
            for (int k = end - 1; k >= start; k--) to(area, false, x[k], lower[k]);
            if (end > start) area.closePath();
            start = end;
        }
        return filled(area, label, false);
    }

    /** Bars up from 0, between edges of which there is one more than heights. */
    public Chart bars(double[] edges, double[] heights, String label) {
        Path2D bars = new Path2D.Double();
        for (int k = 0; k < heights.length; k++) {
            for (int corner = 0; corner < 4; corner++)
                to(bars, corner == 0, edges[k + corner / 2], corner % 3 == 0 ? 0 : heights[k]);
            bars.closePath();
        }
        return filled(bars, label, true);
    }

    private Chart filled(Path2D area, String label, boolean outlined) {
        if (area.getCurrentPoint() == null) return this;
        layers.add((drawing, page) -> {
            drawing.fill(page.createTransformedShape(area), BAND);
            if (outlined) drawing.stroke(page.createTransformedShape(area), new Pen.Line(Color.GRAY, 0.4));
        });
        key.add(
                label,
                SAMPLE,
                (drawing, x, y) -> drawing.fill(new Rectangle2D.Double(x - SAMPLE / 2, y - 3.5, SAMPLE, 7), BAND));
        return this;
    }

    /** A value with no neighbour is a dot. */
    public Chart line(double[] x, double[] y, Ink ink, String label) {
        Path2D curve = new Path2D.Double();
        for (int k = 0; k < x.length; k++) {
            if (!Double.isFinite(y[k])) continue;
            if (k == 0 || !Double.isFinite(y[k - 1])) to(curve, true, x[k], y[k]);
            to(curve, false, x[k], y[k]);
        }
        if (curve.getCurrentPoint() == null) return this;
        layers.add((drawing, page) -> drawing.stroke(page.createTransformedShape(curve), ink.line));
        key.add(
                label,
                SAMPLE,
                (drawing, atX, atY) -> drawing.line(atX - SAMPLE / 2 + 1, atY, atX + SAMPLE / 2 - 1, atY, ink.line));
        return this;
    }

    private void to(Path2D path, boolean first, double x, double y) {
        if (first) path.moveTo(x, y);
        else path.lineTo(x, y);
        xs.accept(x);
        ys.accept(y);
    }

    @Override
    double narrowest() {
        return (compact ? 38 : 70) * MILLIMETRE;
    }

    @Override
    boolean sharesLegend() {
        return compact;
    }

    @Override
    void draw(Drawing drawing, double width, Legend legend) {
        double height = compact ? Math.max(78, 0.66 * width) : Math.min(0.6 * width, 95 + 0.25 * width);
        double low = ys.getCount() == 0 ? 0 : ys.getMin();
        double span = ys.getMax() - low > 1e-9 * Math.abs(low) ? ys.getMax() - low : Math.max(1, Math.abs(low));
        Axis up = Axis.upward(low == 0 ? -0.005 * span : low - 0.05 * span, low + 1.05 * span, height);
        Rectangle2D frame = new Rectangle2D.Double(up.margin(), 6, width - up.margin() - 5, height);
        Axis across =
                Axis.across(xs.getMin(), xs.getMax() > xs.getMin() ? xs.getMax() : xs.getMin() + 1, frame.getWidth());
        AffineTransform page = AffineTransform.getTranslateInstance(frame.getX(), frame.getMaxY());
        page.scale(frame.getWidth() / (across.high - across.low), -height / (up.high - up.low));
        page.translate(-across.low, -up.low);
        layers.forEach(layer -> layer.accept(drawing, page));
        drawing.line(frame.getX(), frame.getY(), frame.getX(), frame.getMaxY(), Drawing.AXIS);
        drawing.line(frame.getX(), frame.getMaxY(), frame.getMaxX(), frame.getMaxY(), Drawing.AXIS);
        up.drawBeside(drawing, frame, yTitle);
        across.drawBelow(drawing, frame, xTitle, width);
        legend.addAll(key);
    }
}
