package org.stemmap.statistics;

import java.util.function.Supplier;
import org.stemmap.common.Progress;
import org.stemmap.common.StemMapException;
import org.stemmap.stand.Plot;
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

        StemMapException.require(
                like.size() >= 2,
                "At least two stems are needed, but there " + (like.size() == 1 ? "is 1." : "are 0."));
        StemMapException.require(
                settings.correction != Correction.TOROIDAL || plot instanceof RectanglePlot,
                "The toroidal correction wraps a rectangle, and this plot is not one. Use another correction.");
        return settings.function.estimators(settings, plot, like);
    }

    /** One curve of one pattern. */
    static double[] once(CurveSettings settings, Plot plot, StemPattern pattern, Progress progress) {
        return factory(settings, plot, pattern).get().estimate(pattern, progress);
    }
}
