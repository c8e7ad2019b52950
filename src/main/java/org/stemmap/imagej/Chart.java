package org.stemmap.imagej;

import ij.ImagePlus;
import java.awt.Color;
import java.awt.Font;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stemmap.common.Numbers;

/** An ImageJ plot with a headline and notes written above its curves. */
public final class Chart {
    static final Color BAND = new Color(0xCFD8DF);
    static final Color REFERENCE = new Color(0xD55E00);
    static final Color MEAN = new Color(0x0072B2);

    private static final Font HEADLINE = new Font(Font.SANS_SERIF, Font.BOLD, 14);
    private static final Font NOTE = new Font(Font.SANS_SERIF, Font.PLAIN, 11);

    private final ij.gui.Plot plot;
    private final int width;
    private final int height;
    private final DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
    private final List<String> labels = new ArrayList<>();

    Chart(String title, String xLabel, String yLabel, int width, int height) {
        // A plot takes an axis label in braces for a list of categories.
        plot = new ij.gui.Plot(
                MapImage.recordable(title),
                xLabel.replace('{', '('),
                yLabel.replace('{', '('),
                ij.gui.Plot.X_NUMBERS | ij.gui.Plot.Y_NUMBERS | ij.gui.Plot.X_TICKS | ij.gui.Plot.Y_TICKS);
        this.width = width;
        this.height = height;
        plot.setFrameSize(width, height);
    }

    /** The area between two curves, over the stretch where both are defined. */
    Chart band(double[] x, double[] lower, double[] upper, Color color, String label) {
        int[] known = IntStream.range(0, x.length)
                .filter(k -> Double.isFinite(lower[k] + upper[k]))
                .toArray();
        int n = known.length;
        if (n == 0) return this;
        double[] aroundX = IntStream.rangeClosed(0, 2 * n)
                .mapToDouble(k -> x[known[k < n ? k : Math.max(0, 2 * n - 1 - k)]])
                .toArray();
        double[] aroundY = IntStream.rangeClosed(0, 2 * n)
                .mapToDouble(k -> k < n ? upper[known[k]] : k < 2 * n ? lower[known[2 * n - 1 - k]] : upper[known[0]])
                .toArray();
        // ImageJ fills from a curve to 0, so what lies between 0 and the band is painted white again.
        plot.setColor(color, color);
        add("filled", aroundX, aroundY, 1, "");
        plot.setColor(Color.WHITE, Color.WHITE);
        plot.add(
                "filled",
                Arrays.copyOf(aroundX, n),
                Arrays.stream(known)
                        .mapToDouble(k -> Numbers.clamp(0, lower[k], upper[k]))
                        .map(y -> y == 0 ? Double.NaN : y)
                        .toArray());
        labels.add("");
        plot.drawShapes("redraw_grid", null);
        return line(aroundX, aroundY, color.darker().darker(), 1, label);
    }

    Chart line(double[] x, double[] y, Color color, double thickness, String label) {
        plot.setColor(color);
        return add("line", x, y, thickness, label);
    }

    Chart bars(double[] x, double[] y, String label) {
        plot.setColor(Color.GRAY, BAND);
        ys.accept(0);
        return add("bar", x, y, 1, label);
    }

    private Chart add(String shape, double[] x, double[] y, double thickness, String label) {
        if (Arrays.stream(y).noneMatch(Double::isFinite)) return this;
        plot.setLineWidth((float) thickness);
        plot.add(shape, x, y);
        labels.add(label.replaceAll("[\t\n]|__", " "));
        Arrays.stream(x).forEach(xs::accept);
        Arrays.stream(y).filter(Double::isFinite).forEach(ys::accept);
        return this;
    }

    /** Makes room at the top for the text, and with {@code legend} at the bottom for the names of the curves. */
    Chart finish(double fromX, String headline, List<String> notes, boolean legend) {
        List<String> head = Pictures.wrap(headline, HEADLINE, width - 20);
        List<String> small = notes.stream()
                .flatMap(note -> Pictures.wrap(note, NOTE, width - 20).stream())
                .collect(Collectors.toList());
        int top = 20 + 18 * head.size() + 14 * small.size();
        int bottom = legend
                ? 18
                        + 15
                                * (int) labels.stream()
                                        .filter(label -> !label.isEmpty())
                                        .count()
                : 8;
        int frame = Math.max(height, top + bottom + height / 2);
        plot.setFrameSize(width, frame);
        double low = ys.getCount() == 0 ? 0 : ys.getMin();
        double perPixel = (ys.getMax() > low ? ys.getMax() - low : 1) / (frame - top - bottom);
        plot.setLimits(
                fromX,
                xs.getMax() > fromX ? xs.getMax() : fromX + 1,
                low - bottom * perPixel,
                low + (frame - bottom) * perPixel);
        plot.setLineWidth(1);
        plot.setColor(Color.BLACK);
        int y = 10;
        for (int i = 0; i < head.size() + small.size(); i++) {
            boolean bold = i < head.size();
            y += bold ? 18 : 14;
            plot.setFont(bold ? HEADLINE : NOTE);
            plot.addLabel(10.0 / width, y / (double) frame, bold ? head.get(i) : small.get(i - head.size()));
        }
        plot.setFont(NOTE);
        if (legend) plot.setLegend(String.join("\n", labels), ij.gui.Plot.BOTTOM_LEFT);
        plot.setFont(Font.PLAIN, 13);
        return this;
    }

    /** Shown, it is an ordinary plot window, whose values can be listed and whose axes can be changed. */
    public ImagePlus image() {
        return plot.getImagePlus();
    }

    public BufferedImage picture() {
        return plot.getProcessor().convertToRGB().getBufferedImage();
    }
}
