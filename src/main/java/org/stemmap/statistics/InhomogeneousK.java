package org.stemmap.statistics;

import java.util.Optional;
import java.util.function.Supplier;
import org.stemmap.stand.Plot;

/** K with each pair's weight divided by the two local densities (Baddeley, Moller and Waagepetersen 2000). */
final class InhomogeneousK extends RipleyK {
    InhomogeneousK() {
        super("Kinhom", "inhomogeneous K", "Neighbours beyond a trend in density");
    }

    @Override
    Supplier<CurveEstimator> estimators(CurveSettings settings, Plot plot, StemPattern like) {
        return PairCurve.estimators(settings, plot, like, pairs -> pairs.overDensities(settings.bandwidth)::k);
    }

    @Override
    public Optional<Supplier<CurveEstimator>> quickEstimators(CurveSettings settings, Plot plot, StemPattern like) {
        return Optional.empty();
    }

    @Override
    public Hypothesis usualNull() {
        return Hypothesis.TREND;
    }

    @Override
    public double usualBandwidth(Plot plot, int stems) {
        return DensityTrend.usualBandwidth(plot);
    }

    /** Clusters as wide as the bandwidth become part of the trend, and then leave too few pairs beyond it. */
    @Override
    public double trustedUpTo(CurveSettings settings) {
        return settings.bandwidth;
    }
}
