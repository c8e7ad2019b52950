package org.stemmap.statistics;

import org.stemmap.common.StemMapException;

/** Which curve to estimate, and how. Immutable. */
public final class CurveSettings {
    public final SummaryFunction function;
    public final Correction correction;
    public final Distances distances;
    /**
     * The Epanechnikov half-width for g and kmm; the Gaussian's standard deviation for inhomogeneous K and L; NaN
     * for the others.
     */
    public final double bandwidth;

    /** The standard deviation of a trend in density, for a function whose bandwidth is that of its kernel. */
    public final double trend;
    /** Whether one type's sums are divided by n squared, as Nigh does, and not by n(n - 1). */
    public final boolean squaredCount;

    public CurveSettings(
            SummaryFunction function,
            Correction correction,
            Distances distances,
            double bandwidth,
            boolean squaredCount) {
        this(function, correction, distances, bandwidth, Double.NaN, squaredCount);
    }

    public CurveSettings(
            SummaryFunction function,
            Correction correction,
            Distances distances,
            double bandwidth,
            double trend,
            boolean squaredCount) {
        this.trend = trend;
        if (!Double.isNaN(bandwidth)) StemMapException.positive("bandwidth", bandwidth);
        function.allow(correction);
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

    /** The first index at which the curve can be trusted: g and kmm are biased below the bandwidth. */
    public int firstReliable() {
        return distances.firstReaching(function.blur(this), 1e-12 * function.blur(this));
    }
}
