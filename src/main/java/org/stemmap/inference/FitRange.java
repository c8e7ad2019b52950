package org.stemmap.inference;

import org.stemmap.common.StemMapException;
import org.stemmap.stand.Plot;
import org.stemmap.statistics.Distances;

/** The distances over which a model is held against a stand. Immutable. */
public final class FitRange {
    public final Distances distances;
    /** The index of the first distance that counts. */
    final int first;

    public FitRange(double rmin, Distances distances) {
        this.distances = distances;
        first = distances.firstReaching(rmin, 1e-12 * rmin);
        StemMapException.require(
                rmin >= 0 && distances.steps - first >= 3, "A fit needs at least three distances from rmin to rmax.");
    }

    /** The default rmax. Repulsion shows within a few mean spacings, and distances beyond add only noise. */
    public static double defaultMax(ModelKind kind, Plot plot, int stems) {
        return Math.min(
                Distances.defaultMax(plot),
                kind == ModelKind.THOMAS ? Double.POSITIVE_INFINITY : 2 * Math.sqrt(plot.area() / stems));
    }

    public static FitRange standard(ModelKind kind, Plot plot, int stems) {
        return new FitRange(0, new Distances(defaultMax(kind, plot, stems), 200));
    }

    double squaredGap(double[] a, double[] b) {
        double sum = 0;
        for (int k = first; k < a.length; k++) sum += (a[k] - b[k]) * (a[k] - b[k]);
        return sum;
    }
}
