package org.stemmap.fit;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.stemmap.common.Progress;
import org.stemmap.common.StemMapException;
import org.stemmap.generate.TruncatedWeibull;

/** The left- and right-truncated Weibull that fits sizes best, by maximum likelihood. Immutable. */
public final class WeibullFit {
    public final TruncatedWeibull distribution;
    /** The Kolmogorov-Smirnov distance. */
    public final double distance;
    /** Whether the scale ran into a bound, as it does for sizes that follow a power law between the cuts. */
    public final boolean atLimit;

    private final double[] sizes;

    /**
     * Sizes that are missing, not above 0, or beyond the cuts are left out. A cut that is NaN is the extreme size.
     */
    public WeibullFit(double[] values, double least, double most, Progress progress) {
        sizes = Arrays.stream(values)
                .filter(size -> size > 0 && !(size < least) && !(size > most))
                .sorted()
                .toArray();
        int n = sizes.length;
        StemMapException.require(
                n >= 5 && Arrays.stream(sizes).distinct().limit(3).count() == 3,
                "A size distribution needs at least five sizes above 0, three of them different, but " + n
                        + " lie within the bounds.");
        double low = Double.isNaN(least) ? sizes[0] : least;
        double high = Double.isNaN(most) ? sizes[n - 1] : most;
        double[] logs =
                Arrays.stream(sizes).map(size -> Math.log(size / sizes[n / 2])).toArray();
        double meanLog = StatUtils.mean(logs);
        // For one shape, the likelihood depends on the sizes only through the mean of their powers.
        DoubleFunction<double[]> bestScale = logShape -> {
            progress.check();
            double shape = Math.exp(logShape);
            double meanPower = Arrays.stream(logs)
                    .map(log -> Math.exp(shape * log))
                    .average()
                    .getAsDouble();
            double from = Math.pow(low / sizes[n / 2], shape);
            double to = Math.pow(high / sizes[n / 2], shape);
            DoubleUnaryOperator cost = logScale -> {
                double rate = Math.exp(-shape * logScale);
                double value = rate * (meanPower - from)
                        + Math.log(-Math.expm1(rate * (from - to)))
                        - logShape
                        + shape * logScale
                        - (shape - 1) * meanLog;
                return Double.isFinite(value) ? value : Double.MAX_VALUE;
            };
            double logScale = Minimizer.onInterval(cost, -12, 8, 81, 1e-9);
            return new double[] {logScale, cost.applyAsDouble(logScale)};
        };
        double logShape =
                Minimizer.onInterval(value -> bestScale.apply(value)[1], Math.log(0.1), Math.log(60), 16, 1e-7);
        double logScale = bestScale.apply(logShape)[0];
        atLimit = logScale < -11.9 || logScale > 7.9 || logShape < Math.log(0.101) || logShape > Math.log(59);
        distribution = new TruncatedWeibull(sizes[n / 2] * Math.exp(logScale), Math.exp(logShape), low, high);
        distance = IntStream.range(0, n)
                .mapToDouble(i -> Math.abs(distribution.cumulative(sizes[i]) - (i + 0.5) / n) + 0.5 / n)
                .max()
                .getAsDouble();
    }

    /** The sizes that were fitted, ascending. */
    public double[] sizes() {
        return sizes.clone();
    }
}
