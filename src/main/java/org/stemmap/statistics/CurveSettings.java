package org.stemmap.statistics;

import org.stemmap.common.StemMapException;
import org.stemmap.common.Words;
import org.stemmap.stand.Plot;

/** Which curve to estimate, and how. Immutable. */
public final class CurveSettings {
    public final SummaryFunction function;
    public final Correction correction;
    public final Distances distances;
    /**
     * The Epanechnikov half-width for g and kmm; the Gaussian's standard deviation for inhomogeneous K and L.
     */
    public final double bandwidth;
    /** Whether one type's sums are divided by n squared, as Nigh does, and not by n(n - 1). */
    public final boolean squaredCount;

    public CurveSettings(
            SummaryFunction function,
            Correction correction,
            Distances distances,
            double bandwidth,
            boolean squaredCount) {
        if (function.isSmoothed() || function.isInhomogeneous()) StemMapException.positive("bandwidth", bandwidth);
        StemMapException.require(
                !function.isNearest() || correction != Correction.ISOTROPIC && correction != Correction.TRANSLATION,
                "The " + Words.of(correction) + " correction weights pairs of stems, which " + function.symbol
                        + " does not count. Use correction=border, toroidal or none.");
        StemMapException.require(
                !function.isSmoothed() || correction != Correction.BORDER,
                "The border correction has no form for " + function.symbol
                        + ", whose kernel reaches beyond r. Use correction=isotropic or translation.");
        this.function = function;
        this.correction = correction;
        this.distances = distances;
        this.bandwidth = bandwidth;
        this.squaredCount = squaredCount;
    }

    /** K or L with the isotropic correction. */
    public static CurveSettings isotropic(SummaryFunction function, Distances distances) {
        return new CurveSettings(function, Correction.ISOTROPIC, distances, Double.NaN, false);
    }

    /** Stoyan's rule for g and kmm, and spatstat's eighth of the plot for a density trend. */
    public static double defaultBandwidth(SummaryFunction function, Plot plot, int stems) {
        return function.isSmoothed()
                ? 0.15 / Math.sqrt(stems / plot.area())
                : plot.bounds().shorterSide() / 8;
    }

    /** The first index at which the curve can be trusted: g and kmm are biased below the bandwidth. */
    public int firstReliable() {
        return function.isSmoothed() ? distances.firstReaching(bandwidth, 1e-12 * bandwidth) : 0;
    }
}
