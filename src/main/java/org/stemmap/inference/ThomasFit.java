package org.stemmap.inference;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.stemmap.common.Progress;
import org.stemmap.generate.ThomasModel;
import org.stemmap.stand.StemMap;
import org.stemmap.statistics.CurveEstimator;
import org.stemmap.statistics.CurveSettings;
import org.stemmap.statistics.Distances;
import org.stemmap.statistics.StemPattern;
import org.stemmap.statistics.SummaryFunctions;

/** Fits the Thomas model by minimising the sum of (observed K^c - model K^c)^2. Immutable. */
public final class ThomasFit {
    /** Diggle's exponent for minimum contrast. */
    public static final double CONTRAST = 0.25;
    /** Nigh's. */
    public static final double LEAST_SQUARES = 1;

    private final FitRange range;
    private final double exponent;

    public ThomasFit(FitRange range, double exponent) {
        this.range = range;
        this.exponent = exponent;
    }

    public StandFit to(StemMap map, Progress progress) {
        return to(
                CurveEstimator.once(
                        CurveSettings.isotropic(SummaryFunctions.named("K"), range.distances),
                        map.plot(),
                        StemPattern.of(map.positions()),
                        progress),
                map);
    }

    /**
     * Whether sigma ran into its upper bound, rmax: the clusters are then wider than these distances can show.
     */
    public boolean isAtLimit(StandFit fit) {
        return fit.sigma() > 0.99 * range.distances.rmax;
    }

    /**
     * Searches log sigma, and for each sigma log rho, so that no starting values are needed and neither can run
     * away.
     */
    StandFit to(double[] observedK, StemMap map) {
        Distances distances = range.distances;
        double[] target = Arrays.stream(observedK).map(this::power).toArray();
        double[] disc = distances.curve(r -> Math.PI * r * r);
        double[] model = new double[disc.length];
        DoubleFunction<double[]> bestRho = logSigma -> {
            double[] excess = distances.curve(r -> ThomasModel.k(r, 1, Math.exp(logSigma)) - Math.PI * r * r);
            DoubleUnaryOperator gap = logRho -> {
                double perRho = Math.exp(-logRho);
                for (int k = 0; k < model.length; k++) model[k] = power(disc[k] + excess[k] * perRho);
                return range.squaredGap(target, model);
            };
            double logRho = Minimizer.onInterval(
                    gap, Math.log(0.2 / map.plot().area()), Math.log(100 * map.density()), 8, 1e-5);
            return new double[] {logRho, gap.applyAsDouble(logRho)};
        };
        double logSigma = Minimizer.onInterval(
                value -> bestRho.apply(value)[1], Math.log(distances.step() / 8), Math.log(distances.rmax), 20, 1e-4);
        return new StandFit(ModelKind.THOMAS, Math.exp(bestRho.apply(logSigma)[0]), Math.exp(logSigma));
    }

    private double power(double k) {
        return exponent == CONTRAST ? Math.sqrt(Math.sqrt(k)) : k;
    }
}
