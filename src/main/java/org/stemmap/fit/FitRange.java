package org.stemmap.fit;

import org.stemmap.common.StemMapException;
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

    double squaredGap(double[] a, double[] b) {
        double sum = 0;
        for (int k = first; k < a.length; k++) sum += (a[k] - b[k]) * (a[k] - b[k]);
        return sum;
    }
}
