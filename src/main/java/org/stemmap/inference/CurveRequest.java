package org.stemmap.inference;

import java.util.List;
import java.util.function.Consumer;
import org.stemmap.common.Progress;
import org.stemmap.common.Words;
import org.stemmap.stand.Plot;
import org.stemmap.stand.StemMap;
import org.stemmap.statistics.Correction;
import org.stemmap.statistics.CurveEstimator;
import org.stemmap.statistics.CurveSettings;
import org.stemmap.statistics.Distances;
import org.stemmap.statistics.StemPattern;
import org.stemmap.statistics.SummaryFunction;

/**
 * An analysis as a user asks for it. What is left open, as NaN or an empty text, is settled from the stand. Immutable.
 */
public final class CurveRequest {
    public final SummaryFunction function;
    public final StemChoice choice;

    private final String correction;
    private final double rmax;
    private final int steps;
    private final double bandwidth;
    private final String mark;
    private final boolean squaredCount;

    public CurveRequest(SummaryFunction function, StemChoice choice, String correction, double rmax, int steps) {
        this(function, choice, correction, rmax, steps, Double.NaN, "", false);
    }

    private CurveRequest(
            SummaryFunction function,
            StemChoice choice,
            String correction,
            double rmax,
            int steps,
            double bandwidth,
            String mark,
            boolean squaredCount) {
        this.function = function;
        this.choice = choice;
        this.correction = correction;
        this.rmax = rmax;
        this.steps = steps;
        this.bandwidth = bandwidth;
        this.mark = mark;
        this.squaredCount = squaredCount;
    }

    /** With the kernel's bandwidth, the mark for kmm, and whether to divide by n squared. */
    public CurveRequest with(double newBandwidth, String newMark, boolean squared) {
        return new CurveRequest(function, choice, correction, rmax, steps, newBandwidth, newMark, squared);
    }

    /** Another curve over the same distances. */
    public CurveRequest of(SummaryFunction other, StemChoice stems) {
        return new CurveRequest(other, stems, correction, rmax, steps, bandwidth, mark, squaredCount);
    }

    public CurveTest run(
            StemMap map, NullChoice hypothesis, TestSettings test, Consumer<String> notes, Progress progress) {
        List<StemMap> types = choice.split(map.analysable());
        StemPattern pattern = function.pattern(types, mark, notes);
        Plot plot = map.plot();
        double usual = Math.min(
                Distances.defaultMax(plot),
                function.reach(types.get(types.size() - 1).density()));
        double kernel = function.usualBandwidth(plot, pattern.size());
        CurveSettings settings = new CurveSettings(
                function,
                correction.isEmpty() ? function.usualCorrection() : Words.constant(Correction.class, correction),
                new Distances(Double.isNaN(rmax) ? usual : rmax, steps),
                Double.isNaN(bandwidth + kernel) ? kernel : bandwidth,
                squaredCount);
        double trend = function.trendBandwidth(plot, bandwidth);
        CurveEstimator.factory(settings, plot, pattern);
        NullModel model = hypothesis.model(
                new NullChoice.Subject(map, types.get(types.size() - 1), pattern, function, trend),
                test,
                notes,
                progress.part(0, 0.05));
        return CurveTest.run(plot, pattern, settings, model, test, progress.part(0.05, 1));
    }
}
