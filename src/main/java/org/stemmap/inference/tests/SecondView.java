package org.stemmap.inference.tests;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.stemmap.common.Progress;
import org.stemmap.statistics.Distances;
import org.stemmap.statistics.SummaryFunction;
import org.stemmap.statistics.SummaryFunctions;

/**
 * What g would show of the simulations of a test of K or L, and what L would show of those of g. It costs no further
 * simulations, and comes close to the other function's own test. Immutable.
 */
public final class SecondView {
    /** Where the largest deviation alone gives a larger p-value than this, the whole test would hardly reject. */
    private static final double WORTH_RANKING = 0.25;

    private final Map<Direction, Double> p = new EnumMap<>(Direction.class);
    private final Map<Direction, Double> distance = new EnumMap<>(Direction.class);

    /** The observed curve comes first. */
    SecondView(CurveTest test, List<double[]> curves) {
        SummaryFunction function = test.settings.function;
        Distances distances = test.settings.distances;
        double half = SummaryFunctions.named("g").usualBandwidth(test.plot, test.pattern.size()) / distances.step();
        List<double[]> view = new ArrayList<>();
        double[] kernel = function.accumulates() ? kernel(half, distances.steps) : null;
        for (double[] curve : curves) {
            double[] within = function.amounts(curve, distances);
            view.add(roots(kernel == null ? within : smoothed(within, kernel)));
        }
        int first = function.accumulates() ? Math.max(test.firstTested, (int) half) : 0;
        int[] usable = IntStream.range(first, test.endTested).toArray();
        double[] largest = new double[view.size()];
        double[] observed = new double[distances.steps];
        for (int k : usable) {
            double[] scores = GlobalTest.scores(view, k, value -> value);
            GlobalTest.raise(largest, scores, 0);
            observed[k] = scores[0];
        }
        DoubleUnaryOperator level = score ->
                (Arrays.stream(largest).skip(1).filter(other -> other >= score).count() + 1.0) / largest.length;
        double overall = level.applyAsDouble(largest[0]);
        if (overall <= WORTH_RANKING && overall > 1.5 / largest.length)
            overall = GlobalTest.sharpened(view, usable, 0, value -> value, Progress.NONE)[0];
        for (Direction direction : Direction.values()) {
            int peak = 0;
            for (int k : usable) {
                if (direction.sign * observed[k] > direction.sign * observed[peak]) peak = k;
            }
            double score = direction.sign * observed[peak];
            p.put(direction, score == largest[0] ? overall : level.applyAsDouble(score));
            distance.put(direction, distances.r(peak));
        }
    }

    /** The weights that g gives to the steps around one, for a half-width in steps. The own step is at the middle. */
    private static double[] kernel(double half, int steps) {
        int reach = Math.min(steps, (int) (half + 0.5));
        double[] weights = new double[Math.max(1, reach) + reach];
        for (int i = 0; i < weights.length; i++) {
            int offset = i - (weights.length - 1) / 2;
            weights[i] = Math.max(0.01, 1 - Math.pow((offset - 0.5) / half, 2));
        }
        return weights;
    }

    /** The pairs of each step, weighed as g weighs them. */
    private static double[] smoothed(double[] within, double[] kernel) {
        double[] added = within.clone();
        for (int k = 1; k < added.length; k++) added[k] -= within[k - 1];
        double[] sums = new double[within.length];
        for (int i = 0; i < kernel.length; i++) addShifted(added, i - (kernel.length - 1) / 2, kernel[i], sums);
        return sums;
    }

    private static void addShifted(double[] values, int offset, double weight, double[] sums) {
        int end = Math.min(sums.length, sums.length - offset);
        for (int k = Math.max(0, -offset); k < end; k++) sums[k] += weight * values[k + offset];
    }

    private static double[] roots(double[] values) {
        for (int k = 0; k < values.length; k++) values[k] = values[k] > 0 ? Math.sqrt(values[k]) : 0;
        return values;
    }

    /** The level at which the other function would show this direction. */
    public double p(Direction direction) {
        return p.get(direction);
    }

    /** Where it would show it most. */
    public double distance(Direction direction) {
        return distance.get(direction);
    }
}
