package org.stemmap.statistics;

import org.stemmap.common.Progress;
import org.stemmap.neighbors.NearestStems;
import org.stemmap.stand.Bounds;
import org.stemmap.stand.Plot;
import org.stemmap.stand.Positions;

/**
 * G, the distribution of the distance from a stem to its nearest neighbour (with two types: to the nearest of
 * the second), and F, that from a point of the plot to the nearest stem. Immutable.
 */
final class NearestCurve implements CurveEstimator {
    private final CurveSettings settings;
    private final Plot plot;
    /** Null for G. */
    private final SamplePoints samples;

    NearestCurve(CurveSettings settings, Plot plot, SamplePoints samples) {
        this.settings = settings;
        this.plot = plot;
        this.samples = samples;
    }

    @Override
    public double[] estimate(StemPattern pattern, Progress progress) {
        Positions from = samples == null ? pattern.first : samples.positions;
        NearestStems targets = new NearestStems(pattern.hasTwoTypes() ? pattern.second : pattern.first);
        boolean own = samples == null && !pattern.hasTwoTypes();
        double[] nearest = SamplePoints.nearestDistances(from, targets, own, progress);
        if (settings.correction == Correction.TOROIDAL) wrap(from, targets, own, nearest);
        double[] edge = null;
        if (settings.correction == Correction.BORDER)
            edge = samples == null ? SamplePoints.edgeDistances(plot, from) : samples.edge;
        Distances distances = settings.distances;
        double tolerance = distances.tolerance(plot);
        int[] reached = new int[distances.steps + 1];
        int[] leaving = new int[distances.steps + 1];
        for (int i = 0; i < nearest.length; i++) {
            int end = edge == null ? distances.steps : distances.firstReaching(edge[i], tolerance);
            leaving[end]++;
            reached[Math.min(end, distances.firstReaching(nearest[i], tolerance))]++;
            reached[end]--;
        }
        double[] curve = new double[distances.steps];
        double within = 0;
        int interior = nearest.length;
        for (int k = 0; k < curve.length; k++) {
            within += reached[k];
            interior -= leaving[k];
            curve[k] = interior > 0 ? within / interior : Double.NaN;
        }
        return curve;
    }

    private void wrap(Positions from, NearestStems targets, boolean own, double[] nearest) {
        Bounds box = plot.bounds();
        for (int i = 0; i < nearest.length; i++) {
            double x = from.x(i);
            double y = from.y(i);
            if (nearest[i] <= plot.distanceToEdge(x, y)) continue;
            double otherX = x + (x < box.centreX() ? box.width() : -box.width());
            double otherY = y + (y < box.centreY() ? box.height() : -box.height());
            for (double[] image : new double[][] {{otherX, y}, {x, otherY}, {otherX, otherY}}) {
                if (Math.max(
                                Math.max(box.minX - image[0], image[0] - box.maxX),
                                Math.max(box.minY - image[1], image[1] - box.maxY))
                        < nearest[i]) {
                    nearest[i] = Math.min(nearest[i], targets.distance(image[0], image[1], own ? i : -1));
                }
            }
        }
    }
}
