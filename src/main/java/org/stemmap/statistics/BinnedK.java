package org.stemmap.statistics;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import org.stemmap.common.Progress;
import org.stemmap.neighbors.PairGrid;
import org.stemmap.stand.Bounds;
import org.stemmap.stand.Plot;

/**
 * K with the isotropic correction, several times as fast as pair by pair and within a small part of its chance
 * variation. A weight depends only on the stem and the distance, so each stem gets one for each bin of distance,
 * and a pair costs two look-ups. For one thread.
 */
final class BinnedK implements CurveEstimator {
    private static final int FEWEST_BINS = 64;
    private static final int MOST_BINS = 512;
    /** The weights that a thread keeps. */
    private static final int MOST_WEIGHTS = 4_000_000;
    /** Floats tell apart a small part of a bin in a plot that is at most so many bins wide. */
    private static final int MOST_ACROSS = 50_000;

    private final CurveSettings settings;
    private final Plot plot;
    private final EdgeProfiles profiles;
    private final PairGrid grid;
    private final int bins;
    private final double perBin;
    /** A distance within this of a bin's end is in that bin. */
    private final float tie;

    private final float[] row;
    /** With a spare last entry, for candidates beyond the reach. */
    private final double[] sums;
    /** By slot, in bins from the plot's corner. */
    private float[] x = new float[0];

    private float[] y = new float[0];
    /** By slot, where its row begins among the weights. The stems far from the edge share a row for each type. */
    private int[] start = new int[0];

    private float[] weights;

    private BinnedK(CurveSettings settings, Plot plot, EdgeProfiles profiles, StemPattern like) {
        this.settings = settings;
        this.plot = plot;
        this.profiles = profiles;
        bins = profiles.bins;
        perBin = bins / profiles.reach;
        tie = 4 * Math.ulp((float) Math.max(bins, plot.bounds().diagonal() * perBin));
        grid = new PairGrid(
                plot.bounds(),
                profiles.reach + tie / perBin,
                (like.hasTwoTypes() ? like.second : like.first).size(),
                like.hasTwoTypes());
        row = new float[bins];
        sums = new double[bins + 1];
        weights = new float[64 * (bins + 1)];
    }

    /** Empty for another correction, and where the bins would be too many or would not repay their weights. */
    static Optional<Supplier<CurveEstimator>> estimators(CurveSettings settings, Plot plot, StemPattern like) {
        Distances distances = settings.distances;
        int bins = distances.steps * ((FEWEST_BINS - 1) / distances.steps + 1);
        double nearEdge = like.size() * Math.min(1, plot.outline().getLength() * distances.rmax / plot.area());
        double neighbours = like.size() * Math.PI * distances.rmax * distances.rmax / plot.area();
        if (settings.correction != Correction.ISOTROPIC
                || bins > MOST_BINS
                || nearEdge * bins > MOST_WEIGHTS
                || neighbours < 10
                || plot.bounds().diagonal() / distances.rmax * bins > MOST_ACROSS) return Optional.empty();
        EdgeProfiles profiles = new EdgeProfiles(plot, distances.rmax, bins);
        return Optional.of(() -> new BinnedK(settings, plot, profiles, like));
    }

    @Override
    public double[] estimate(StemPattern pattern, Progress progress) {
        grid.fill(pattern.first, pattern.second);
        weigh(pattern);
        Arrays.fill(sums, 0);
        int[] checked = {0};
        grid.scanRuns((slot, from, to) -> {
            if (slot >= checked[0]) {
                progress.check();
                checked[0] = slot + 256;
            }
            add(slot, from, to);
        });
        double scale = PairCurve.areaPerPair(settings, plot, pattern);
        double[] curve = new double[settings.distances.steps];
        double sum = 0;
        for (int b = 0; b < bins; b++) {
            sum += sums[b];
            curve[b / (bins / curve.length)] = scale * sum;
        }
        return curve;
    }

    private void weigh(StemPattern pattern) {
        if (x.length < grid.size()) {
            x = new float[grid.size()];
            y = new float[grid.size()];
            start = new int[grid.size()];
        }
        float[] shares = {
            (float) PairCurve.share(pattern, pattern.second), (float) PairCurve.share(pattern, pattern.first)
        };
        int stride = bins + 1;
        Arrays.fill(weights, 0, stride, shares[0]);
        Arrays.fill(weights, stride, 2 * stride, shares[1]);
        Bounds box = plot.bounds();
        for (int slot = 0, next = 2 * stride; slot < grid.size(); slot++) {
            int type = slot < grid.firstCount() ? 0 : 1;
            x[slot] = (float) ((grid.x(slot) - box.minX) * perBin);
            y[slot] = (float) ((grid.y(slot) - box.minY) * perBin);
            double depth = plot.distanceToEdge(grid.x(slot), grid.y(slot));
            start[slot] = depth < profiles.reach ? next : type * stride;
            if (depth >= profiles.reach) continue;
            if (next + stride > weights.length) weights = Arrays.copyOf(weights, 2 * weights.length);
            profiles.weights(grid.x(slot), grid.y(slot), depth, shares[type], row);
            System.arraycopy(row, 0, weights, next, bins);
            next += stride;
        }
    }

    private void add(int slot, int from, int to) {
        float[] xs = x;
        float[] ys = y;
        float[] all = weights;
        int[] starts = start;
        double[] total = sums;
        float ownX = xs[slot];
        float ownY = ys[slot];
        float slack = tie;
        int own = starts[slot];
        int last = bins;
        for (int j = from; j < to; j++) {
            float dx = xs[j] - ownX;
            float dy = ys[j] - ownY;
            // The cast rounds towards 0, which puts a distance of 0 into the first bin.
            int bin = Math.min(last, (int) ((float) Math.sqrt(dx * dx + dy * dy) - slack));
            total[bin] += all[own + bin] + all[starts[j] + bin];
        }
    }
}
