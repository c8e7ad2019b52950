package org.stemmap.inference.nulls;

import java.util.function.IntToDoubleFunction;
import org.stemmap.common.Progress;
import org.stemmap.stand.Plot;
import org.stemmap.stand.Positions;
import org.stemmap.statistics.StemPattern;

/**
 * Keeps a trend out of the simulations of a stand that shows none. One random stand in ten hints at a slope or a hill
 * by chance, and the checks may put its departure down to that. Such simulations widen the band, though a real stand
 * like them might not be claimed, and so the test would claim less often than its level says. Immutable.
 */
final class NoTrend {
    /** The degree of the shapes of a slope and a hill. */
    private static final int DEGREE = 2;

    private static final int GROUND_POINTS = 1000;

    /** A simulation is drawn anew at most so many times. */
    private static final int TRIES = 10;

    private final TrendShapes shapes;

    /** The number of stems among which types are dealt out; infinite where stems are placed anew. */
    private final double pool;

    private NoTrend(Positions reference, double pool) {
        this.pool = pool;
        shapes = new TrendShapes(reference, DEGREE);
    }

    /** For stems that are placed anywhere in a plot. */
    static NoTrend inDensity(Plot plot) {
        return new NoTrend(new PlotCells(plot, GROUND_POINTS, Progress.NONE).middles, Double.POSITIVE_INFINITY);
    }

    /** For types or marks that are dealt out over these stems. */
    static NoTrend among(Positions stems) {
        return new NoTrend(stems, stems.size());
    }

    /** The simulation without its stands that show a trend; as it is, if the observed stand shows one. */
    NullModel.Simulation keptFrom(NullModel.Simulation simulation, StemPattern observed) {
        if (showsTrend(observed)) return simulation;
        return (random, progress) -> {
            StemPattern stand = simulation.draw(random, progress);
            for (int t = 0; t < TRIES && showsTrend(stand); t++) stand = simulation.draw(random, progress);
            return stand;
        };
    }

    /** In the marks, or else in the density of the first type, at the levels at which the checks look for one. */
    private boolean showsTrend(StemPattern stand) {
        IntToDoubleFunction weight = stand.hasMarks() ? stand::mark : stem -> 1;
        double total = 0;
        double squares = 0;
        for (int i = 0; i < stand.first.size(); i++) {
            double own = weight.applyAsDouble(i);
            total += own;
            squares += own * own;
        }

        double deviation = Math.sqrt(squares - total * total / pool);
        if (!(deviation > 0)) return false;
        double[] scores = shapes.sums(stand.first, weight);
        for (int t = 0; t < scores.length; t++) scores[t] /= deviation;
        return SlowChange.reaches(scores, SlowChange.LIKELY);
    }
}
