package org.stemmap.statistics;

import java.util.Optional;
import java.util.function.Supplier;
import org.stemmap.stand.Plot;
import org.stemmap.stand.Unit;

/** Besag's L: the square root of a K over pi, which is r in a random stand and varies evenly with it. */
final class BesagL extends SummaryFunction {
    private final RipleyK k;

    BesagL(RipleyK k, String symbol, String title, String question) {
        super(symbol, title, question);
        this.k = k;
    }

    @Override
    Supplier<CurveEstimator> estimators(CurveSettings settings, Plot plot, StemPattern like) {
        return rooted(k.estimators(settings, plot, like));
    }

    @Override
    public Optional<Supplier<CurveEstimator>> quickEstimators(CurveSettings settings, Plot plot, StemPattern like) {
        return k.quickEstimators(settings, plot, like).map(this::rooted);
    }

    private Supplier<CurveEstimator> rooted(Supplier<CurveEstimator> ofK) {
        return () -> {
            CurveEstimator estimator = ofK.get();
            return (pattern, progress) -> {
                double[] curve = estimator.estimate(pattern, progress);
                for (int step = 0; step < curve.length; step++) curve[step] = fromAdditive(curve[step]);
                return curve;
            };
        };
    }

    @Override
    public double theoretical(double r, StemPattern pattern, Plot plot) {
        return r;
    }

    @Override
    public Hypothesis usualNull() {
        return k.usualNull();
    }

    @Override
    public double usualBandwidth(Plot plot, int stems) {
        return k.usualBandwidth(plot, stems);
    }

    @Override
    public double trustedUpTo(CurveSettings settings) {
        return k.trustedUpTo(settings);
    }

    @Override
    public double stabilised(double value) {
        return value;
    }

    @Override
    public double additive(double value) {
        return Math.PI * value * value;
    }

    @Override
    public double fromAdditive(double sum) {
        return sum <= 0 ? 0 : Math.sqrt(sum / Math.PI);
    }

    @Override
    public double baseline(double r) {
        return r;
    }

    @Override
    public String axisLabel(boolean twoTypes, boolean centred, Unit unit) {
        return super.axisLabel(twoTypes, centred, unit) + (centred ? " - r" : "") + " (" + unit + ")";
    }
}
