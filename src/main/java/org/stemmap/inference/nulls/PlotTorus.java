package org.stemmap.inference.nulls;

import java.util.Arrays;
import org.stemmap.common.Numbers;
import org.stemmap.stand.Plot;
import org.stemmap.stand.RectanglePlot;

/**
 * Any plot rolled up into a torus, row by row and with areas kept, so that a pattern can be shifted around it as a
 * whole. In a rectangle that is the usual toroidal shift. In other shapes clusters keep their stems and their area,
 * and are somewhat stretched. Immutable.
 */
final class PlotTorus implements Torus {
    private static final int STRIPS = 1024;

    private final Plot plot;
    private final double bottom;
    private final double strip;
    /** The share of the area below each strip, and then 1. */
    private final double[] below = new double[STRIPS + 1];

    /** Plots far apart, or a sliver, would fall between the strips. They are rolled up cell by cell. */
    static Torus of(Plot plot) {
        return plot.isSparse() ? SiteDensity.even(plot, (x, y) -> true) : new PlotTorus(plot);
    }

    private PlotTorus(Plot plot) {
        this.plot = plot;
        bottom = plot.bounds().minY;
        strip = plot.bounds().height() / STRIPS;
        for (int k = 0; k < STRIPS; k++)
            below[k + 1] = below[k] + length(plot.crossings(bottom + (k + 0.5) * strip), Double.POSITIVE_INFINITY);
        double total = below[STRIPS];
        Arrays.setAll(below, k -> below[k] / total);
    }

    /** Of a row within the plot, west of x. */
    private static double length(double[] crossings, double x) {
        double length = 0;
        for (int k = 0; k < crossings.length; k += 2)
            length += Math.max(0, Math.min(x, crossings[k + 1]) - crossings[k]);
        return length;
    }

    @Override
    public double[] toSquare(double x, double y) {
        double row = Numbers.clamp((y - bottom) / strip, 0, STRIPS - 1e-9);
        double[] crossings = plot.crossings(bottom + Math.max(1e-6, row) * strip);
        double whole = length(crossings, Double.POSITIVE_INFINITY);
        return new double[] {
            whole > 0 ? length(crossings, x) / whole : 0.5,
            below[(int) row] + Torus.fraction(row) * (below[(int) row + 1] - below[(int) row])
        };
    }

    @Override
    public double[] fromSquare(double u, double v) {
        if (plot instanceof RectanglePlot)
            return new double[] {plot.bounds().minX + u * plot.bounds().width(), bottom + v * strip * STRIPS};
        int found = Arrays.binarySearch(below, v);
        int row = found < 0 ? -found - 2 : found;
        while (below[row + 1] == below[row]) row++;
        double y = bottom + (row + (v - below[row]) / (below[row + 1] - below[row])) * strip;
        double[] crossings = plot.crossings(y);
        if (crossings.length == 0) {
            y = bottom + (row + 0.5) * strip;
            crossings = plot.crossings(y);
        }
        double rest = u * length(crossings, Double.POSITIVE_INFINITY);
        int k = 0;
        for (; k + 2 < crossings.length && rest > crossings[k + 1] - crossings[k]; k += 2)
            rest -= crossings[k + 1] - crossings[k];
        return new double[] {crossings[k] + rest, y};
    }
}
