package org.stemmap.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.stemmap.common.Limits;
import org.stemmap.common.Numbers;
import org.stemmap.common.Parallel;
import org.stemmap.common.Progress;
import org.stemmap.common.Randoms;
import org.stemmap.common.StemMapException;
import org.stemmap.stand.Plot;
import org.stemmap.statistics.CurveEstimator;
import org.stemmap.statistics.CurveSettings;
import org.stemmap.statistics.StemPattern;

/**
 * An observed curve against its simulations under a null model: the band, the p-value and where it departs.
 * Immutable.
 */
public final class CurveTest {
    public final CurveSettings settings;
    public final TestSettings test;
    public final NullModel nullModel;
    public final StemPattern pattern;
    public final Plot plot;
    /** Of the global test, whichever band is drawn; NaN without simulations. */
    public final double p;

    private final double[] observed;
    private final double[] mean;
    private final double[] lower;
    private final double[] upper;
    /** Per distance: 1 above the band, -1 below it, else 0. */
    private final int[] departure;

    /** The observed curve comes first in the list. */
    private CurveTest(
            Plot plot,
            StemPattern pattern,
            CurveSettings settings,
            NullModel nullModel,
            TestSettings test,
            List<double[]> curves,
            Progress progress) {
        this.plot = plot;
        this.pattern = pattern;
        this.settings = settings;
        this.nullModel = nullModel;
        this.test = test;
        observed = curves.get(0);
        mean = settings.distances.curve(r -> Double.NaN);
        lower = mean.clone();
        upper = mean.clone();
        departure = new int[observed.length];
        int[] usable = IntStream.range(settings.firstReliable(), observed.length)
                .filter(k -> curves.stream().allMatch(curve -> Double.isFinite(curve[k])))
                .toArray();
        if (test.simulations == 0) {
            p = Double.NaN;
            return;
        }
        StemMapException.require(
                usable.length > 0,
                "There is no distance at which " + settings.function.symbol + " can be tested. "
                        + (settings.firstReliable() > 0
                                ? "Give an rmax well above the bandwidth."
                                : "Give a smaller rmax, or another correction."));
        double[] pValues = ExtremeRankLength.pValues(curves, usable, progress.part(1, 1));
        p = pValues[0];
        Parallel.each(observed.length, progress.part(1, 1), k -> drawBand(curves, pValues, k));
        findDepartures(usable);
    }

    public static CurveTest run(
            Plot plot,
            StemPattern pattern,
            CurveSettings settings,
            NullModel nullModel,
            TestSettings test,
            Progress progress) {
        return of(
                plot,
                pattern,
                settings,
                nullModel,
                test,
                curves(plot, pattern, settings, nullModel, test, progress),
                progress);
    }

    static CurveTest of(
            Plot plot,
            StemPattern pattern,
            CurveSettings settings,
            NullModel nullModel,
            TestSettings test,
            List<double[]> curves,
            Progress progress) {
        return new CurveTest(plot, pattern, settings, nullModel, test, curves, progress);
    }

    /** The observed curve, and then one for each simulation. */
    static List<double[]> curves(
            Plot plot,
            StemPattern pattern,
            CurveSettings settings,
            NullModel nullModel,
            TestSettings test,
            Progress progress) {
        Limits.memory(
                (test.simulations + 1.0) * (12.0 * settings.distances.steps + 200),
                "An envelope of " + Numbers.count(test.simulations, "simulation"));
        Supplier<CurveEstimator> estimators = CurveEstimator.factory(settings, plot, pattern);
        double share = 1.0 / (test.simulations + 1);
        List<double[]> curves = new ArrayList<>();
        curves.add(estimators.get().estimate(pattern, progress.part(0, share)));
        SplittableRandom[] streams = Randoms.streams(new SplittableRandom(test.seed), test.simulations);
        Progress serial = progress.serial();
        curves.addAll(Parallel.mapWith(test.simulations, progress.part(share, 1), () -> {
            CurveEstimator estimator = estimators.get();
            return s -> estimator.estimate(nullModel.simulate(streams[s], serial), serial);
        }));
        return curves;
    }

    private void drawBand(List<double[]> curves, double[] pValues, int k) {
        double[] simulated = curves.stream()
                .skip(1)
                .mapToDouble(curve -> curve[k])
                .filter(Double::isFinite)
                .toArray();
        if (simulated.length < test.tailRank()) return;
        mean[k] = Arrays.stream(simulated).average().getAsDouble();
        if (test.band == TestSettings.Band.GLOBAL) {
            double[] usual = IntStream.range(0, curves.size())
                    .filter(c -> pValues[c] > test.alpha + 1e-12)
                    .mapToDouble(c -> curves.get(c)[k])
                    .filter(Double::isFinite)
                    .toArray();
            lower[k] = Arrays.stream(usual).min().orElse(Double.NaN);
            upper[k] = Arrays.stream(usual).max().orElse(Double.NaN);
        } else {
            Arrays.sort(simulated);
            lower[k] = simulated[test.tailRank() - 1];
            upper[k] = simulated[simulated.length - test.tailRank()];
        }
    }

    private void findDepartures(int[] usable) {
        for (int k : usable) {
            double slack = 1e-11 * Math.abs(observed[k]);
            departure[k] = observed[k] > upper[k] + slack ? 1 : observed[k] < lower[k] - slack ? -1 : 0;
        }
        if (test.band != TestSettings.Band.GLOBAL || p > test.alpha + 1e-12 || departs(1) || departs(-1)) return;
        // With tied values a rejected curve may only touch the band.
        for (int k : usable) {
            if (lower[k] < upper[k]) departure[k] = observed[k] >= upper[k] ? 1 : observed[k] <= lower[k] ? -1 : 0;
        }
    }

    public double[] observed() {
        return observed.clone();
    }

    public double[] mean() {
        return mean.clone();
    }

    public double[] lower() {
        return lower.clone();
    }

    public double[] upper() {
        return upper.clone();
    }

    /** The curve of complete randomness. */
    public double[] theoretical() {

        return settings.distances.curve(r -> settings.function.theoretical(r, pattern, plot));
    }

    /** Whether the curve is anywhere above the band (side 1), or below it (side -1). */
    public boolean departs(int side) {
        return Arrays.stream(departure).anyMatch(value -> value == side);
    }

    /** The stretches {from, to} of distance over which the curve is on that side of the band. */
    public List<double[]> ranges(int side) {
        List<double[]> ranges = new ArrayList<>();
        for (int k = 0; k < departure.length; k++) {
            if (departure[k] != side) continue;
            if (k == 0 || departure[k - 1] != side) ranges.add(new double[] {settings.distances.r(k), 0});
            ranges.get(ranges.size() - 1)[1] = settings.distances.r(k);
        }
        return ranges;
    }
}
