package org.stemmap.inference.tests;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.stemmap.common.Limits;
import org.stemmap.common.Numbers;
import org.stemmap.common.Once;
import org.stemmap.common.Parallel;
import org.stemmap.common.Progress;
import org.stemmap.common.Randoms;
import org.stemmap.inference.nulls.NullModel;
import org.stemmap.inference.nulls.Site;
import org.stemmap.stand.Plot;
import org.stemmap.statistics.CurveEstimator;
import org.stemmap.statistics.CurveSettings;
import org.stemmap.statistics.StemPattern;
import org.stemmap.statistics.SummaryFunction;

/**
 * One pattern's curve, and those of its simulations under any null model. The tests of one pattern share its pair
 * counts and its tables of edge weights. For one caller at a time.
 *
 * <p>Where the simulations take a quick estimator, the pattern takes it too, and all curves are then scaled by what
 * makes the pattern's exact. That changes no rank, so the test keeps its size.
 */
public final class Curves {
    private final StemPattern pattern;
    private final Plot plot;
    private final CurveSettings settings;
    private final Supplier<CurveEstimator> estimators;
    private final Once<Optional<Supplier<CurveEstimator>>> quickOnes = new Once<>();
    /** The pattern's own curve by each estimator; null until it is first needed. */
    private double[] exact;

    private double[] own;

    /** The mean of the last simulations on an even site, on the additive scale; null until there were any. */
    private double[] even;

    /** The simulations that have been run of the last null model, from the last seed. They are not widened. */
    private final List<double[]> kept = new ArrayList<>();

    private NullModel keptModel;
    private long keptSeed;

    public Curves(Plot plot, StemPattern pattern, CurveSettings settings) {
        this.pattern = pattern;
        this.plot = plot;
        this.settings = settings;
        estimators = CurveEstimator.factory(settings, plot, pattern);
    }

    /** The observed curve, and then one for each simulation. A longer run of the same model goes on from the last. */
    public List<double[]> under(NullModel model, TestSettings test, Progress progress) {
        Limits.memory(
                (test.simulations + 1.0) * (16.0 * settings.distances.steps + 200),
                "An envelope of " + Numbers.count(test.simulations, "simulation"));
        if (model != keptModel || test.streamSeed != keptSeed || test.simulations < kept.size()) kept.clear();
        keptModel = model;
        keptSeed = test.streamSeed;
        simulateMore(model, test, progress);
        List<double[]> curves = new ArrayList<>(kept);
        curves.add(0, exact);
        if (model.site == Site.EVEN && test.checks) even = additiveMean(kept);
        if (model.site.uncertainty() > 0) widen(curves, model.site.uncertainty());
        return curves;
    }

    private void simulateMore(NullModel model, TestSettings test, Progress progress) {
        Optional<Supplier<CurveEstimator>> quick = test.simulations == 0
                ? Optional.empty()
                : quickOnes.get(() -> settings.function.quickEstimators(settings, plot, pattern));
        SplittableRandom[] streams = Randoms.streams(new SplittableRandom(test.streamSeed), test.simulations);
        int done = kept.size();
        // With no simulations beside it, the observed curve has all the threads.
        Progress each = test.simulations == 0 ? progress : progress.serial();
        List<double[]> curves = Parallel.mapWith(test.simulations - done + 1, progress, () -> {
            CurveEstimator estimator = quick.orElse(estimators).get();
            return s -> s > 0
                    ? estimator.estimate(model.simulate(streams[done + s - 1], each), each)
                    : observe(estimator, quick.isPresent(), each);
        });
        for (double[] curve : curves.subList(1, curves.size())) {
            if (own != exact) makeExact(curve);
            kept.add(curve);
        }
    }

    /** Scales a quick curve by what makes the pattern's own exact. */
    private void makeExact(double[] curve) {
        for (int k = 0; k < curve.length; k++) {
            if (own[k] > 0 && exact[k] > 0) curve[k] = curve[k] / own[k] * exact[k];
        }
    }

    private double[] additiveMean(List<double[]> curves) {
        double[] mean = new double[exact.length];
        for (double[] curve : curves) {
            for (int k = 0; k < mean.length; k++) mean[k] += settings.function.additive(curve[k]) / curves.size();
        }
        return mean;
    }

    /** The simulations at one distance, on the additive scale. */
    private double[] simulated(List<double[]> curves, int k) {
        double[] values = new double[curves.size() - 1];
        for (int s = 0; s < values.length; s++) values[s] = settings.function.additive(curves.get(s + 1)[k]);
        return values;
    }

    private void widen(List<double[]> curves, double uncertainty) {
        SummaryFunction function = settings.function;
        for (int s = 1; s < curves.size(); s++) curves.set(s, curves.get(s).clone());
        for (int k = 0; k < exact.length; k++) {
            double usual = even != null
                    ? even[k]
                    : function.additive(function.theoretical(settings.distances.r(k), pattern, plot));
            double[] values = Widening.of(simulated(curves, k), usual, uncertainty);
            for (int s = 0; s < values.length; s++) curves.get(s + 1)[k] = function.fromAdditive(values[s]);
        }
    }

    private double[] observe(CurveEstimator estimator, boolean quick, Progress progress) {
        if (exact == null) {
            own = estimator.estimate(pattern, progress);
            exact = quick ? estimators.get().estimate(pattern, progress) : own;
        }
        return exact;
    }
}
