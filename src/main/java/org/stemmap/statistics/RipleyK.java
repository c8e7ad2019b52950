package org.stemmap.statistics;

import java.util.Optional;
import java.util.function.Supplier;
import org.stemmap.stand.Plot;
import org.stemmap.stand.Unit;

/** Ripley's K: the neighbours of a stem within r, over the density. Two types follow Lotwick and Silverman. */
class RipleyK extends SummaryFunction {
    RipleyK() {
        this("K", "Ripley's K", "Neighbours up to each distance");
    }

    RipleyK(String symbol, String title, String question) {
        super(symbol, title, question);
    }

    @Override
    Supplier<CurveEstimator> estimators(CurveSettings settings, Plot plot, StemPattern like) {
        return PairCurve.estimators(settings, plot, like, pairs -> pairs::k);
    }

    @Override
    public Optional<Supplier<CurveEstimator>> quickEstimators(CurveSettings settings, Plot plot, StemPattern like) {
        return BinnedK.estimators(settings, plot, like);
    }

    @Override
    public double theoretical(double r, StemPattern pattern, Plot plot) {
        return Math.PI * r * r;
    }

    @Override
    public String axisLabel(boolean twoTypes, boolean centred, Unit unit) {
        return super.axisLabel(twoTypes, centred, unit) + " (sq " + unit + ")";
    }
}
