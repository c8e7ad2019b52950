package org.stemmap.fit;

import org.stemmap.generate.PairPotential;
import org.stemmap.stand.StemMap;
import org.stemmap.statistics.Distances;

/** How a model is held against a stand. Immutable. */
public final class FitSettings {
    public static final FitSettings USUAL =
            new FitSettings(0, Double.NaN, 200, Method.CONTRAST, new PairPotential(15, 1));

    /** What is compared with the model's K. */
    public enum Method {
        /** Diggle's minimum contrast, of fourth roots. */
        CONTRAST,
        /** Nigh's least squares, of K itself. */
        LEASTSQUARES
    }

    final Method method;

    /** The Gibbs model's, which is held while beta is fitted. */
    final PairPotential pairs;

    /** NaN for the model's own default. */
    final double rmax;

    private final double rmin;
    private final int steps;

    public FitSettings(double rmin, double rmax, int steps, Method method, PairPotential pairs) {
        this.rmin = rmin;
        this.rmax = rmax;
        this.steps = steps;
        this.method = method;
        this.pairs = pairs;
    }

    FitRange range(FitKind kind, StemMap map) {
        return new FitRange(rmin, new Distances(Double.isNaN(rmax) ? kind.usualMax(map) : rmax, steps));
    }
}
