package org.stemmap.statistics;

import java.util.function.DoubleBinaryOperator;
import java.util.function.Supplier;
import org.stemmap.common.Progress;
import org.stemmap.common.StemMapException;
import org.stemmap.stand.Plot;
import org.stemmap.stand.PolygonPlot;
import org.stemmap.stand.RectanglePlot;

/** Estimates one kind of curve in one plot, again and again. It keeps scratch memory, so it serves one thread. */
public interface CurveEstimator {
    /**
     * The curve at the settings' distances; NaN where it is undefined. Large stands use the progress's threads.
     */
    double[] estimate(StemPattern pattern, Progress progress);

    /**
     * Makes estimators, one for each thread, for patterns of about the size of {@code like}. Refuses what the plot
     * or the pattern does not allow.
     */
    static Supplier<CurveEstimator> factory(CurveSettings settings, Plot plot, StemPattern like) {
        SummaryFunction function = settings.function;
        StemMapException.require(
                like.size() >= 2,
                "At least two stems are needed, but there " + (like.size() == 1 ? "is 1." : "are 0."));
        StemMapException.require(
                settings.correction != Correction.TOROIDAL || plot instanceof RectanglePlot,
                "The toroidal correction wraps a rectangle, and this plot is not one. Use another correction.");
        StemMapException.require(
                !like.hasTwoTypes()
                        || function != SummaryFunction.MARK_CORRELATION && function != SummaryFunction.EMPTY_SPACE,
                function.symbol + " describes one set of stems, so it takes no second type.");
        if (function.isNearest()) {
            CurveEstimator shared = new NearestCurve(settings, plot, like.size());
            return () -> shared;
        }
        double reach = settings.distances.rmax
                + (function.isSmoothed() ? settings.bandwidth : settings.distances.tolerance(plot));
        DoubleBinaryOperator overlap = settings.correction == Correction.TRANSLATION && plot instanceof PolygonPlot
                ? new OverlapTable(plot, reach)::area
                : plot::overlap;
        return () -> new PairCurve(settings, plot, reach, overlap, like);
    }

    /** One curve of one pattern. */
    static double[] once(CurveSettings settings, Plot plot, StemPattern pattern, Progress progress) {
        return factory(settings, plot, pattern).get().estimate(pattern, progress);
    }
}
