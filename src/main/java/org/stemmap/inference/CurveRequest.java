package org.stemmap.inference;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.stemmap.common.Numbers;
import org.stemmap.common.Progress;
import org.stemmap.common.StemMapException;
import org.stemmap.common.Words;
import org.stemmap.stand.Mark;
import org.stemmap.stand.MarkRole;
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
        StemPattern pattern = types.size() == 2
                ? StemPattern.of(types.get(0).positions(), types.get(1).positions())
                : function == SummaryFunction.MARK_CORRELATION
                        ? marked(types.get(0), notes)
                        : StemPattern.of(types.get(0).positions());
        Plot plot = map.plot();
        // At one mean spacing G and F are near 1, and beyond it a single lone stem would decide the test.
        double usual = Math.min(
                Distances.defaultMax(plot),
                function.isNearest() ? 1 / Math.sqrt(types.get(types.size() - 1).density()) : Double.POSITIVE_INFINITY);
        CurveSettings settings = new CurveSettings(
                function,
                !correction.isEmpty()
                        ? Words.constant(Correction.class, correction)
                        : function.isNearest() ? Correction.BORDER : Correction.ISOTROPIC,
                new Distances(Double.isNaN(rmax) ? usual : rmax, steps),
                Double.isNaN(bandwidth) ? CurveSettings.defaultBandwidth(function, plot, pattern.size()) : bandwidth,
                squaredCount);
        double trend = function.isSmoothed() || Double.isNaN(bandwidth)
                ? CurveSettings.defaultBandwidth(SummaryFunction.K_INHOMOGENEOUS, plot, pattern.size())
                : bandwidth;
        CurveEstimator.factory(settings, plot, pattern);
        NullModel model = hypothesis.model(
                new NullChoice.Subject(map, types.get(types.size() - 1), pattern, function, trend),
                test,
                notes,
                progress.part(0, 0.05));
        return CurveTest.run(plot, pattern, settings, model, test, progress.part(0.05, 1));
    }

    private StemPattern marked(StemMap map, Consumer<String> notes) {
        Mark values = MarkRole.DIAMETER.require(map.stems(), mark, "mark", "kmm");
        double[] numbers = values.numbers();
        int[] known = IntStream.range(0, numbers.length)
                .filter(i -> Double.isFinite(numbers[i]))
                .toArray();
        if (known.length < numbers.length)
            notes.accept("Warning: " + Numbers.count(numbers.length - known.length, "stem") + " without "
                    + values.name() + " were left out.");
        double[] marks = Arrays.stream(known).mapToDouble(i -> numbers[i]).toArray();
        StemMapException.require(
                marks.length >= 2, "kmm needs at least two stems with a value of " + values.name() + ".");
        StemMapException.require(
                StatUtils.min(marks) >= 0 && StatUtils.max(marks) > 0,
                "kmm needs sizes: " + values.name() + " must not be negative, nor 0 throughout.");
        return StemPattern.marked(map.positions().select(known), marks);
    }
}
