package org.stemmap.statistics;

import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.stemmap.common.Progress;
import org.stemmap.common.StemMapException;
import org.stemmap.stand.Bounds;
import org.stemmap.stand.Plot;
import org.stemmap.stand.Positions;

/**
 * A Gaussian kernel estimate of stem density, divided by the kernel's mass within the plot.
 *
 * <p>A Gaussian is the convolution of two narrower ones. Spreading each stem over a grid with one and reading the
 * grid back with the other gives the direct sum to about 1e-7, in time linear in the stems.
 */
public final class DensityTrend {
    /** Grid nodes are half a bandwidth apart, and a stem reaches this many of them each way. */
    private static final int REACH = 9;

    private static final int SPAN = 2 * REACH + 1;
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(24, 0, 1);

    private final Positions stems;
    private final Plot plot;
    private final double bandwidth;

    public DensityTrend(Positions stems, Plot plot, double bandwidth) {
        require(plot, bandwidth);
        this.stems = stems;
        this.plot = plot;
        this.bandwidth = bandwidth;
    }

    /** An eighth of the plot, as in spatstat. */
    public static double usualBandwidth(Plot plot) {
        return plot.bounds().shorterSide() / 8;
    }

    /** Stems per square unit at each stem, from all the others. */
    public double[] atStems(Progress progress) {
        return atStems(1, progress);
    }

    /** As {@link #atStems(Progress)}, at every so many stems only. */
    public double[] atStems(int every, Progress progress) {
        Bounds box = plot.bounds();
        int columns = (int) (2 * box.width() / bandwidth) + SPAN + 1;
        double[] grid = new double[columns * ((int) (2 * box.height() / bandwidth) + SPAN + 1)];
        double[] wx = new double[SPAN];
        double[] wy = new double[SPAN];
        for (int i = 0; i < stems.size(); i++) {
            progress.check();
            int corner = weights(stems.y(i) - box.minY, wy) * columns + weights(stems.x(i) - box.minX, wx);
            for (int v = 0; v < SPAN; v++) {
                for (int u = 0; u < SPAN; u++) grid[corner + v * columns + u] += wx[u] * wy[v];
            }
        }
        double[] density = new double[(stems.size() + every - 1) / every];
        // A stem with no neighbour in reach would get a weight without bound.
        double least = 1e-6 * stems.size() / plot.area();
        for (int i = 0; i < stems.size(); i += every) {
            progress.check();
            int corner = weights(stems.y(i) - box.minY, wy) * columns + weights(stems.x(i) - box.minX, wx);
            double sum = 0;
            for (int v = 0; v < SPAN; v++) {
                for (int u = 0; u < SPAN; u++) sum += wx[u] * wy[v] * (grid[corner + v * columns + u] - wx[u] * wy[v]);
            }
            density[i / every] =
                    Math.max(least, sum / Math.pow(2 * Math.PI * bandwidth, 2) / mass(stems.x(i), stems.y(i)));
        }
        return density;
    }

    /** Fills the weights of the nodes around a coordinate, and returns the first of those nodes. */
    private int weights(double offset, double[] weights) {
        double node = 2 * offset / bandwidth;
        int nearest = (int) (node + 0.5);
        for (int k = 0; k < SPAN; k++) {
            double away = nearest + k - REACH - node;
            weights[k] = Math.exp(-away * away / 4);
        }
        return nearest;
    }

    /**
     * The share of the kernel around a point that lies in the plot: circle shares, integrated over the radius.
     */
    private double mass(double x, double y) {
        double edge = plot.distanceToEdge(x, y) / bandwidth;
        double span = Math.min(5, plot.bounds().diagonal() / bandwidth) - edge;
        if (span <= 0) return 1;
        // The share falls as a square root from the edge on; squaring the variable smooths that away.
        return -Math.expm1(-edge * edge / 2)
                + RULE.integrate(t -> {
                    double d = edge + span * t * t;
                    return plot.circleShare(x, y, d * bandwidth) * d * Math.exp(-d * d / 2) * 2 * span * t;
                });
    }

    static void require(Plot plot, double bandwidth) {
        StemMapException.require(
                bandwidth >= plot.bounds().diagonal() / 2000
                        && bandwidth <= 10 * plot.bounds().diagonal(),
                "The bandwidth of a density trend must be from 1/2000 to 10 times the plot's diagonal.");
    }
}
