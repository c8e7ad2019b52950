package org.stemmap.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Supplier;
import org.stemmap.common.Parallel;
import org.stemmap.common.Progress;
import org.stemmap.stand.Plot;
import org.stemmap.stand.Positions;

/** The curves that sum over pairs of stems: K, L, their inhomogeneous forms, g and kmm, for one type or two. */
final class PairCurve implements CurveEstimator {
    /** Slots are summed in chunks of this size, and the chunks in order, whatever the number of threads. */
    private static final int CHUNK = 1024;

    private final CurveSettings settings;
    private final Plot plot;
    private final SortedStems stems;
    private final Supplier<PairSums> kernels;
    private final PairSums kernel;

    PairCurve(CurveSettings settings, Plot plot, double reach, DoubleBinaryOperator overlap, StemPattern like) {
        this.settings = settings;
        this.plot = plot;
        stems = new SortedStems(plot, reach, like);
        kernels = () -> new PairSums(settings, plot, reach, overlap);
        kernel = kernels.get();
    }

    @Override
    public double[] estimate(StemPattern pattern, Progress progress) {
        SummaryFunction function = settings.function;
        stems.grid.fill(pattern.first, pattern.second);
        if (settings.correction == Correction.ISOTROPIC || settings.correction == Correction.BORDER)
            stems.measureEdges();
        if (settings.correction == Correction.ISOTROPIC && stems.profiles != null)
            stems.profiles.fill(stems.grid, stems.edge);
        if (function == SummaryFunction.MARK_CORRELATION) stems.setFactors(pattern::mark, pattern::mark);
        if (function.isInhomogeneous()) {
            double[] first = inverseDensity(pattern.first, progress);
            double[] second = inverseDensity(pattern.second, progress);
            stems.setFactors(i -> first[i], i -> second[i]);
        }
        // Lotwick and Silverman weight the circles around each type by the other type's count.
        double firstShare = pattern.hasTwoTypes() ? pattern.second.size() / (double) pattern.size() : 1;
        double secondShare = pattern.hasTwoTypes() ? pattern.first.size() / (double) pattern.size() : 1;
        double[][] sums = sum(firstShare, secondShare, progress);
        double[] curve = settings.correction == Correction.BORDER
                ? border(pattern, sums, firstShare, secondShare)
                : function.isSmoothed() ? smoothed(pattern, sums) : cumulative(sums[0], scale(pattern));
        if (function.isRoot()) Arrays.setAll(curve, k -> Math.sqrt(Math.max(0, curve[k]) / Math.PI));
        return curve;
    }

    private double[] inverseDensity(Positions type, Progress progress) {
        if (type.size() == 0) return new double[0];
        return Arrays.stream(new DensityTrend(type, plot, settings.bandwidth).atStems(progress))
                .map(density -> 1 / density)
                .toArray();
    }

    private double[][] sum(double firstShare, double secondShare, Progress progress) {
        int count = stems.grid.firstCount();
        int chunk = Math.max(CHUNK, count / 256);
        List<double[][]> parts = Parallel.mapWith((count + chunk - 1) / chunk, progress, () -> {
            PairSums own = progress.threads() == 1 ? kernel : kernels.get();
            return c -> own.sum(stems, c * chunk, Math.min(count, (c + 1) * chunk), firstShare, secondShare, progress);
        });
        double[][] total = parts.get(0);
        for (double[][] part : parts.subList(1, parts.size())) {
            for (int row = 0; row < total.length; row++) {
                for (int k = 0; k < total[row].length; k++) total[row][k] += part[row][k];
            }
        }
        return total;
    }

    /** What turns a sum of weights into an area. */
    private double scale(StemPattern pattern) {
        int n = pattern.first.size();
        if (settings.function.isInhomogeneous()) {
            // As spatstat does, rescale so that the inverse densities add up to the plot's area.
            double first = factorSum(0, n);
            return 1 / (pattern.hasTwoTypes() ? Math.sqrt(first * factorSum(n, pattern.size())) : first);
        }
        return plot.area() / n / (pattern.hasTwoTypes() ? pattern.second.size() : settings.squaredCount ? n : n - 1);
    }

    private double factorSum(int from, int to) {
        return Arrays.stream(stems.factor, from, to).sum();
    }

    private double[] cumulative(double[] increments, double scale) {
        double[] curve = new double[settings.distances.steps];
        double sum = 0;
        for (int k = 0; k < curve.length; k++) {
            sum += increments[k];
            curve[k] = scale * sum;
        }
        return curve;
    }

    private double[] smoothed(StemPattern pattern, double[][] sums) {
        double[] curve = new double[settings.distances.steps];
        if (settings.function == SummaryFunction.MARK_CORRELATION) {
            double mean = factorSum(0, pattern.size()) / pattern.size();
            Arrays.setAll(curve, k -> sums[0][k] > 0 ? sums[1][k] / (mean * mean * sums[0][k]) : Double.NaN);
        } else {
            double scale = scale(pattern) * 0.75 / settings.bandwidth / (2 * Math.PI);
            Arrays.setAll(curve, k -> scale * sums[0][k] / settings.distances.r(k));
        }
        return curve;
    }

    private double[] border(StemPattern pattern, double[][] sums, double firstShare, double secondShare) {
        int n = pattern.first.size();
        double[] first = border(sums[0], 0, n, pattern.hasTwoTypes() ? pattern.second.size() : n);
        double[] second = border(sums[1], pattern.hasTwoTypes() ? n : 0, pattern.size(), n);
        Arrays.setAll(first, k -> firstShare * first[k] + secondShare * second[k]);
        return first;
    }

    /** The mean neighbour count of the interior stems in a range of slots, over the neighbours' density. */
    private double[] border(double[] increments, int from, int to, int neighbours) {
        boolean trend = settings.function.isInhomogeneous();
        Distances distances = settings.distances;
        double tolerance = distances.tolerance(plot);
        double[] leaving = new double[distances.steps + 1];
        for (int slot = from; slot < to; slot++)
            leaving[distances.firstReaching(stems.edge[slot], tolerance)] += trend ? stems.factor[slot] : 1;
        double[] curve = cumulative(
                increments,
                trend
                        ? plot.area()
                                * (stems.grid.firstCount() == stems.grid.size()
                                        ? 1 / factorSum(from, to)
                                        : 1 / plot.area())
                        : plot.area() / neighbours);
        double interior = 0;
        for (int k = distances.steps - 1; k >= 0; k--) {
            interior += leaving[k + 1];
            curve[k] = interior > 0 ? curve[k] / interior : Double.NaN;
        }
        return curve;
    }
}
