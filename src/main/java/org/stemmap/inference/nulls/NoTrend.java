package org.stemmap.inference.nulls;

import java.util.Arrays;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.stemmap.common.Progress;
import org.stemmap.stand.Plot;
import org.stemmap.stand.Positions;
import org.stemmap.statistics.StemPattern;

/**
 * Keeps a trend out of the simulations of a stand that shows none. One random stand in thirty shows a slope or a hill
 * by chance, and the checks put its departure down to that. Such simulations widen the band, though a real stand like
 * them would never have been claimed, and so the test would claim less often than its level says. Immutable.
 */
final class NoTrend {
    /** The shapes of a slope and a hill: u, v, and their three products. */
    private static final int SHAPES = 5;

    private static final int GROUND_POINTS = 1000;

    /** A simulation is drawn anew at most so many times. */
    private static final int TRIES = 10;

    private final PrincipalAxes axes;
    private final double[] means;

    /** Turns sums of the shapes into scores that are independent of each other; null if the points are on a line. */
    private final RealMatrix whitening;

    /** The number of stems among which types are dealt out; infinite where stems are placed anew. */
    private final double pool;

    private NoTrend(Positions reference, double pool) {
        this.pool = pool;
        axes = new PrincipalAxes(reference);
        double[][] shapes = new double[reference.size()][];
        Arrays.setAll(shapes, i -> shapes(reference.x(i), reference.y(i)));
        means = new double[SHAPES];
        Arrays.setAll(
                means, t -> Arrays.stream(shapes).mapToDouble(own -> own[t]).sum() / shapes.length);
        whitening = whitening(shapes);
    }

    /** For stems that are placed anywhere in a plot. */
    static NoTrend inDensity(Plot plot) {
        return new NoTrend(new PlotCells(plot, GROUND_POINTS, Progress.NONE).middles, Double.POSITIVE_INFINITY);
    }

    /** For types or marks that are dealt out over these stems. */
    static NoTrend among(Positions stems) {
        return new NoTrend(stems, stems.size());
    }

    private static RealMatrix whitening(double[][] shapes) {
        if (shapes.length <= SHAPES) return null;
        try {
            return MatrixUtils.inverse(new CholeskyDecomposition(new Covariance(shapes).getCovarianceMatrix()).getL());
        } catch (MathIllegalArgumentException e) {
            return null;
        }
    }

    private double[] shapes(double x, double y) {
        double u = axes.along(x, y) / axes.length;
        double v = axes.across(x, y) / axes.breadth;
        return new double[] {u, v, u * u, u * v, v * v};
    }

    /** The simulation without its stands that show a trend; as it is, if the observed stand shows one. */
    NullModel.Simulation keptFrom(NullModel.Simulation simulation, StemPattern observed) {
        if (whitening == null || showsTrend(observed)) return simulation;
        return (random, progress) -> {
            StemPattern stand = simulation.draw(random, progress);
            for (int t = 0; t < TRIES && showsTrend(stand); t++) stand = simulation.draw(random, progress);
            return stand;
        };
    }

    /** In the marks, or else in the density of the first type, at the levels at which the checks look for one. */
    private boolean showsTrend(StemPattern stand) {
        int count = stand.first.size();
        double[] sums = new double[SHAPES];
        double total = 0;
        double squares = 0;
        for (int i = 0; i < count; i++) {
            double weight = stand.hasMarks() ? stand.mark(i) : 1;
            double[] own = shapes(stand.first.x(i), stand.first.y(i));
            for (int t = 0; t < SHAPES; t++) sums[t] += weight * (own[t] - means[t]);
            total += weight;
            squares += weight * weight;
        }
        double deviation = Math.sqrt(squares - total * total / pool);
        if (!(deviation > 0)) return false;
        double[] scores = whitening.operate(sums);
        for (int t = 0; t < SHAPES; t++) scores[t] /= deviation;
        return SlowChange.reaches(scores, Double.isInfinite(pool) ? 1 : SlowChange.LIKELY);
    }
}
