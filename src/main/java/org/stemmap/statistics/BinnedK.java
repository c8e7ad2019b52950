package org.stemmap.statistics;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import org.stemmap.common.Progress;
import org.stemmap.neighbors.StemBlocks;
import org.stemmap.stand.Plot;

/**
 * K with the isotropic correction, several times as fast as the exact estimate and within a small part of its chance
 * variation. Distances are measured in floats and sorted into bins, and each pair's two weights are looked up by the
 * bin. The sums are whole numbers, so they do not depend on the order of the stems. For one thread.
 */
final class BinnedK implements CurveEstimator, StemBlocks.Visitor {
    private static final int FEWEST_BINS = 64;
    private static final int MOST_BINS = 512;
    /** Floats tell apart a small part of a bin in a plot that is at most so many bins wide. */
    private static final int MOST_ACROSS = 50_000;
    /** Adding this to a float leaves the nearest whole number in its lowest bits, which is quicker than a cast. */
    private static final float ROUNDING = 0x1p23f;

    private final CurveSettings settings;
    private final Plot plot;

    private final PlotWeights shared;

    /** The rows that are borrowed for the current stand. */
    private WeightRows weights;

    private final StemBlocks blocks;
    private final int bins;
    /** Half a bin, less the slack within which a pair at exactly r still counts there. */
    private final float half;
    /**
     * The weights around the first stem of each pair, by the bin from 1, with pairs at one position in 0. Its length is
     * a power of two, beyond the farthest candidate. Within one type it holds the weights around both stems.
     */
    private final long[] aroundFirst;

    private final long[] aroundSecond;
    private boolean twoTypes;
    private float[] distances = new float[0];

    private BinnedK(CurveSettings settings, Plot plot, PlotWeights shared, StemPattern like) {
        this.settings = settings;
        this.plot = plot;
        this.shared = shared;
        EdgeProfiles profiles = shared.profiles;
        bins = profiles.bins;
        double perBin = bins / profiles.reach;
        half = 0.5f - 4 * Math.ulp((float) Math.max(bins, profiles.packing.box.diagonal() * perBin));
        blocks = new StemBlocks(profiles.packing, profiles.reach, perBin, like.size());
        aroundFirst = new long[2 * Integer.highestOneBit((int) (blocks.farthest() * perBin) + 2)];
        aroundSecond = new long[aroundFirst.length];
    }

    /** Empty for another correction, and where the bins would be too many or would not repay their weights. */
    static Optional<Supplier<CurveEstimator>> estimators(CurveSettings settings, Plot plot, StemPattern like) {
        Distances distances = settings.distances;
        int bins = distances.steps * ((FEWEST_BINS - 1) / distances.steps + 1);
        double neighbours = like.size() * Math.PI * distances.rmax * distances.rmax / plot.area();
        if (settings.correction != Correction.ISOTROPIC
                || bins > MOST_BINS
                || neighbours < 10
                || neighbours * like.size() > Integer.MAX_VALUE) return Optional.empty();
        PlotWeights shared = PlotWeights.of(plot, distances.rmax, bins);
        EdgeProfiles profiles = shared.profiles;
        if (profiles.packing.box.diagonal() / distances.rmax * bins > MOST_ACROSS
                || plot.isSparse() && !profiles.isFine()) return Optional.empty();
        return Optional.of(() -> new BinnedK(settings, plot, shared, like));
    }

    @Override
    public double[] estimate(StemPattern pattern, Progress progress) {
        twoTypes = pattern.hasTwoTypes();
        weights = shared.borrow();
        blocks.fill(pattern.first, pattern.second, weights);
        if (distances.length < pattern.size()) distances = new float[pattern.size()];
        Arrays.fill(aroundFirst, 0);
        Arrays.fill(aroundSecond, 0);
        blocks.scan(this, progress);
        shared.giveBack(weights);
        double scale = PairCurve.areaPerPair(settings, plot, pattern) / WeightRows.ONE;
        return curve(scale * PairCurve.share(pattern, pattern.second), scale * PairCurve.share(pattern, pattern.first));
    }

    private double[] curve(double firstScale, double secondScale) {
        double[] curve = new double[settings.distances.steps];
        int each = bins / curve.length;
        long first = 0;
        long second = 0;
        int bin = 0;
        for (int step = 0; step < curve.length; step++) {
            for (; bin <= (step + 1) * each; bin++) {
                first += aroundFirst[bin];
                second += aroundSecond[bin];
            }
            curve[step] = firstScale * first + secondScale * second;
        }
        return curve;
    }

    @Override
    public void visit(float x, float y, int row, int from, int to) {
        measure(blocks.nearX, blocks.nearY, x, y, half, distances, from, to);
        if (twoTypes) addApart(distances, blocks.nearLabels, row, weights.table, from, to);
        else add(distances, blocks.nearLabels, row, weights.table, aroundFirst, from, to);
    }

    // Each loop is a method of its own and without branches, since the JIT vectorises and unrolls no others. A mask in
    // an index spares it the check of the bounds. Candidates out of reach get any weight, in bins that are never read.

    private static void measure(float[] xs, float[] ys, float x, float y, float half, float[] into, int from, int to) {
        for (int k = from; k < to; k++) {
            float dx = xs[k] - x;
            float dy = ys[k] - y;
            into[k] = (float) Math.sqrt(dx * dx + dy * dy) + half + ROUNDING;
        }
    }

    private static void add(float[] distances, int[] rows, int row, char[] table, long[] sums, int from, int to) {
        for (int k = from; k < to; k++) {
            int bin = Float.floatToRawIntBits(distances[k]) & sums.length - 1;
            sums[bin] += table[row + bin & table.length - 1] + table[rows[k] + bin & table.length - 1];
        }
    }

    private void addApart(float[] distances, int[] rows, int row, char[] table, int from, int to) {
        long[] first = aroundFirst;
        long[] second = aroundSecond;
        for (int k = from; k < to; k++) {
            int bin = Float.floatToRawIntBits(distances[k]) & first.length - 1;
            first[bin] += table[row + bin & table.length - 1];
            second[bin] += table[rows[k] + bin & table.length - 1];
        }
    }
}
