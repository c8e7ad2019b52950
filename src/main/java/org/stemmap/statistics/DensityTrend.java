package org.stemmap.statistics;

import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.stemmap.common.Numbers;
import org.stemmap.common.Progress;
import org.stemmap.common.StemMapException;
import org.stemmap.stand.Plot;
import org.stemmap.stand.Positions;

/** A Gaussian kernel estimate of stem density, divided by the kernel's mass within the plot. */
public final class DensityTrend {
    /** A plot may be this many bandwidths across. */
    private static final int MOST_ACROSS = 2000;

    /** Holds the rule of integration, which is then made only for a trend that needs it. */
    private static final class Legendre {
        static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(24, 0, 1);
    }

    private final Positions stems;
    private final Plot plot;
    private final double bandwidth;

    public DensityTrend(Positions stems, Plot plot, double bandwidth) {
        require(plot, bandwidth);
        this.stems = stems;
        this.plot = plot;
        this.bandwidth = bandwidth;
    }

    /**
     * An eighth of the plot's width, as in spatstat. In a strip, that would smooth over hardly any stems, so it is at
     * least a 32nd of the length, which takes in about the same share of them.
     */
    public static double usualBandwidth(Plot plot) {
        double width = plot.extent();
        return Math.max(Math.max(width / 8, plot.area() / width / 32), leastBandwidth(plot));
    }

    /** Stems per square unit at each stem, from all the others. */
    public double[] atStems(Progress progress) {
        return atStems(1, progress);
    }

    /** As {@link #atStems(Progress)}, at every so many stems only. */
    public double[] atStems(int every, Progress progress) {
        KernelSum sum = new KernelSum(plot.bounds(), bandwidth, stems, progress);
        double[] density = new double[(stems.size() + every - 1) / every];
        // A stem with no neighbour in reach would get a weight without bound.
        double least = 1e-6 * stems.size() / plot.area();
        for (int i = 0; i < stems.size(); i += every) {
            progress.check();
            density[i / every] = Math.max(least, sum.at(stems.x(i), stems.y(i), true) / mass(stems.x(i), stems.y(i)));
        }
        return density;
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
                + Legendre.RULE.integrate(t -> {
                    double d = edge + span * t * t;
                    return plot.circleShare(x, y, d * bandwidth) * d * Math.exp(-d * d / 2) * 2 * span * t;
                });
    }

    /** The ground between the pieces of a sparse plot does not count. */
    private static double leastBandwidth(Plot plot) {
        return (plot.isSparse() ? Math.sqrt(2 * plot.area()) : plot.bounds().diagonal()) / MOST_ACROSS;
    }

    static void require(Plot plot, double bandwidth) {
        double most = 10 * plot.bounds().diagonal();
        if (!(bandwidth >= leastBandwidth(plot) && bandwidth <= most))
            throw new StemMapException("The bandwidth of a density trend must be from "
                    + Numbers.brief(leastBandwidth(plot)) + " to " + Numbers.brief(most) + " in this plot.");
    }
}
