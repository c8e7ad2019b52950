package org.stemmap.inference.questions;

import java.util.List;
import java.util.function.Consumer;
import org.stemmap.common.Numbers;
import org.stemmap.common.Progress;
import org.stemmap.inference.checks.CheckedTest;
import org.stemmap.inference.checks.Diagnostics;
import org.stemmap.inference.nulls.Site;
import org.stemmap.inference.tests.CurveTest;
import org.stemmap.inference.tests.TestSettings;
import org.stemmap.stand.Plot;
import org.stemmap.stand.StemMap;
import org.stemmap.statistics.Correction;
import org.stemmap.statistics.CurveEstimator;
import org.stemmap.statistics.CurveSettings;
import org.stemmap.statistics.Distances;
import org.stemmap.statistics.Hypothesis;
import org.stemmap.statistics.StemPattern;
import org.stemmap.statistics.SummaryFunction;

/**
 * An analysis as a user asks for it. What is left open, as NaN, null or an empty text, is settled from the stand.
 * Immutable.
 */
public final class CurveRequest {
    public final SummaryFunction function;
    public final StemChoice choice;
    private final Correction correction;
    private final double rmax;
    private final int steps;
    private final double bandwidth;
    private final double trend;
    private final String mark;
    private final boolean squaredCount;

    public CurveRequest(SummaryFunction function, StemChoice choice, Correction correction, double rmax, int steps) {
        this(function, choice, correction, rmax, steps, Double.NaN, Double.NaN, "", false);
    }

    private CurveRequest(
            SummaryFunction function,
            StemChoice choice,
            Correction correction,
            double rmax,
            int steps,
            double bandwidth,
            double trend,
            String mark,
            boolean squaredCount) {
        this.trend = trend;
        this.function = function;
        this.choice = choice;
        this.correction = correction;
        this.rmax = rmax;
        this.steps = steps;
        this.bandwidth = bandwidth;
        this.mark = mark;
        this.squaredCount = squaredCount;
    }

    /** With the kernel's bandwidth and the trend's, the numeric mark, and whether to divide by n squared. */
    public CurveRequest with(double newBandwidth, double newTrend, String newMark, boolean squared) {
        return new CurveRequest(function, choice, correction, rmax, steps, newBandwidth, newTrend, newMark, squared);
    }

    /** Another curve over the same distances. */
    public CurveRequest of(SummaryFunction other, StemChoice stems) {
        return new CurveRequest(other, stems, correction, rmax, steps, bandwidth, trend, mark, squaredCount);
    }

    public CheckedCurve run(
            StemMap whole, NullChoice hypothesis, TestSettings test, Consumer<String> notes, Progress progress) {
        StemMap map = test.checks && !hypothesis.isGiven() ? choice.standingThen(whole) : whole;
        if (map != whole)
            notes.accept("Left out " + Numbers.count(whole.size() - map.size(), "recruit")
                    + ", which came up after the other trees had died or survived.");
        List<StemMap> types = choice.split(map.analysable());
        StemPattern pattern = pattern(map, types, notes);
        double usual = Math.min(
                Distances.defaultMax(map),
                function.reach(types.get(types.size() - 1).density()));
        double kernel = function.usualBandwidth(map.plot(), pattern.size());
        CurveSettings settings = new CurveSettings(
                function,
                correction == null ? function.usualCorrection() : correction,
                new Distances(Double.isNaN(rmax) ? usual : rmax, steps),
                Double.isNaN(bandwidth + kernel) ? kernel : bandwidth,
                trend(map.plot()),
                squaredCount);
        CurveEstimator.factory(settings, map.plot(), pattern);
        boolean befell = test.checks
                && test.simulations > 0
                && !hypothesis.isGiven()
                && function.usualNull() != Hypothesis.LABELLING
                && choice.befell(map);
        CurveHypothesis asked = new CurveHypothesis(
                this,
                map,
                settings,
                befell ? NullChoice.SUITED_LABELLING : hypothesis,
                test,
                notes,
                progress.part(0, 0.05));
        CheckedTest<CurveTest> checked = new CheckedTest<>(asked, map, test, progress.part(0.05, befell ? 0.8 : 1));
        CheckedCurve result =
                new CheckedCurve(checked.result(), checked.verdict(), pattern, choice.firstInWords(map), null);
        if (!test.checks || hypothesis.isGiven()) return result;
        result = Disagreement.of(result).map(result::noting).orElse(result);
        if (!befell) return result;
        return CrowdingOfDeaths.added(
                result.noting(Diagnostics.labelling(map.stems().mark(choice.by).name())),
                this,
                map,
                test,
                progress.part(0.8, 1));
    }

    StemPattern pattern(StemMap map, List<StemMap> types, Consumer<String> notes) {
        return function.pattern(types, () -> choice.others(map), mark, notes);
    }

    /** The scale of the trend that a check looks for: the user's, or else the usual one. */
    double siteBandwidth(Plot plot) {
        boolean given = !Double.isNaN(trend) || !Double.isNaN(bandwidth) && function.accumulates();
        return given ? trend(plot) : Site.usualBandwidth(plot);
    }

    /** The scale of the trend in the inhomogeneous functions, and in null=trend. */
    double trend(Plot plot) {
        return Double.isNaN(trend) ? function.trendBandwidth(plot, bandwidth) : trend;
    }
}
