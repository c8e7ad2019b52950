package org.stemmap.inference.nulls;

import java.util.function.IntToDoubleFunction;
import org.stemmap.stand.Positions;

/**
 * The shapes of a slow change on some ground: two slopes, three hills or saddles, and so on by degree. Over that
 * ground each has mean 0 and variance 1, and shares nothing with the others. Immutable.
 */
final class TrendShapes {
    /** A shape with less of its own than this is described by the earlier ones, as on a single line of stems. */
    private static final double LEAST_VARIANCE = 1e-10;

    final PrincipalAxes axes;

    private final int degree;
    private final double[] means;

    /** For each shape, the weights of the powers in it. They are all 0 for a shape that adds nothing. */
    private final double[][] weights;

    /** The points cover the ground evenly. */
    TrendShapes(Positions ground, int degree) {
        this.degree = degree;
        axes = new PrincipalAxes(ground);
        int count = firstOf(degree + 1);
        means = new double[count];
        double[][] products = new double[count][count];
        double[] powers = new double[count];
        for (int i = 0; i < ground.size(); i++) {
            fillPowers(ground.x(i), ground.y(i), powers);
            add(means, powers, 1.0 / ground.size());
            for (int t = 0; t < count; t++) add(products[t], powers, powers[t] / ground.size());
        }
        for (int t = 0; t < count; t++) add(products[t], means, -means[t]);
        weights = independent(products);
    }

    /** The number of the first shape of a degree. It has one shape more than the degree says. */
    static int firstOf(int degree) {
        return degree * (degree + 1) / 2 - 1;
    }

    /** What each power has beyond those before it, given their covariances (Gram and Schmidt). */
    private static double[][] independent(double[][] covariances) {
        double[][] weights = new double[covariances.length][covariances.length];
        for (int t = 0; t < weights.length; t++) {
            double[] own = new double[weights.length];
            own[t] = 1;
            for (int s = 0; s < t; s++) add(own, weights[s], -product(weights[s], covariances[t]));
            double variance = product(own, covariances[t]);
            if (variance > LEAST_VARIANCE) add(weights[t], own, 1 / Math.sqrt(variance));
        }
        return weights;
    }

    /** With u along the ground and v across it: u, v, then uu, uv, vv, and so on. */
    private void fillPowers(double x, double y, double[] powers) {
        powers[0] = axes.along(x, y) / axes.length;
        powers[1] = axes.across(x, y) / axes.breadth;
        for (int d = 2; d <= degree; d++) {
            int first = firstOf(d);
            for (int k = 0; k < d; k++) powers[first + k] = powers[0] * powers[first - d + k];
            powers[first + d] = powers[1] * powers[first - 1];
        }
    }

    /** For each shape, the sum over some points of its height there times the point's weight. */
    double[] sums(Positions points, IntToDoubleFunction weight) {
        double[] totals = new double[means.length];
        double[] powers = new double[means.length];
        double all = 0;
        for (int i = 0; i < points.size(); i++) {
            double own = weight.applyAsDouble(i);
            fillPowers(points.x(i), points.y(i), powers);
            add(totals, powers, own);
            all += own;
        }
        add(totals, means, -all);
        double[] sums = new double[totals.length];
        for (int t = 0; t < sums.length; t++) sums[t] = product(weights[t], totals);
        return sums;
    }

    private static void add(double[] sums, double[] values, double factor) {
        for (int t = 0; t < sums.length; t++) sums[t] += factor * values[t];
    }

    static double product(double[] a, double[] b) {
        double sum = 0;
        for (int t = 0; t < a.length; t++) sum += a[t] * b[t];
        return sum;
    }
}
