package org.stemmap.inference;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.stemmap.common.Parallel;
import org.stemmap.common.Progress;
import org.stemmap.stand.StemMap;
import org.stemmap.statistics.CurveSettings;
import org.stemmap.statistics.StemPattern;
import org.stemmap.statistics.SummaryFunctions;

/** A fitted model held against its stand: the envelope of L, and for Thomas a parametric bootstrap. Immutable. */
public final class FitCheck {
    /** Refitting more stands than this hardly narrows the limits' own error. */
    private static final int MOST_REFITS = 999;

    public final StandFit fit;
    public final CurveTest envelope;
    private final List<StandFit> refits;

    /** The Thomas fitter refits each simulated stand; it is null for no bootstrap. */
    public FitCheck(StemMap map, StandFit fit, FitRange range, ThomasFit fitter, TestSettings test, Progress progress) {
        this.fit = fit;
        StemPattern pattern = StemPattern.of(map.positions());
        CurveSettings settings = CurveSettings.isotropic(SummaryFunctions.L, range.distances);
        NullModel model = fit.kind == ModelKind.RANDOM
                ? NullModel.random(map.plot(), pattern)
                : NullModel.generated(fit.describe(map.unit()), fit.model(map), map.plot(), pattern);
        List<double[]> curves = CurveTest.curves(map.plot(), pattern, settings, model, test, progress.part(0, 0.7));
        envelope = CurveTest.of(map.plot(), pattern, settings, model, test, curves, progress);
        int count = fitter == null || fit.kind != ModelKind.THOMAS ? 0 : Math.min(MOST_REFITS, test.simulations);
        refits = Parallel.map(
                count,
                progress.part(0.7, 1),
                s -> fitter.to(
                        Arrays.stream(curves.get(s + 1))
                                .map(l -> Math.PI * l * l)
                                .toArray(),
                        map));
    }

    /** The 95% percentile interval {low, high} of a parameter; NaN with fewer than 19 refits. */
    public double[] interval(ToDoubleFunction<StandFit> parameter) {
        if (refits.size() < 19) return new double[] {Double.NaN, Double.NaN};
        double[] values = refits.stream().mapToDouble(parameter).toArray();
        return new double[] {new Percentile().evaluate(values, 2.5), new Percentile().evaluate(values, 97.5)};
    }
}
