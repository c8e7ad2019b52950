package org.stemmap.inference.nulls;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;

/** The Chebyshev polynomials at some values, whose range is taken to run from -1 to 1. For one thread. */
final class Chebyshev {
    /** By degree, as far as they have been asked for. */
    private final List<double[]> known = new ArrayList<>();

    Chebyshev(double[] values) {
        double low = StatUtils.min(values);
        double range = Math.max(1e-12, StatUtils.max(values) - low);
        double[] ones = new double[values.length];
        Arrays.fill(ones, 1);
        double[] scaled = new double[values.length];
        for (int i = 0; i < scaled.length; i++) scaled[i] = 2 * (values[i] - low) / range - 1;
        known.add(ones);
        known.add(scaled);
    }

    /** The polynomial at each value. The caller must not write to the array. */
    double[] ofDegree(int degree) {
        for (int next = known.size(); next <= degree; next++)
            known.add(following(known.get(1), known.get(next - 1), known.get(next - 2)));
        return known.get(degree);
    }

    private static double[] following(double[] x, double[] last, double[] beforeLast) {
        double[] next = new double[x.length];
        for (int i = 0; i < next.length; i++) next[i] = 2 * x[i] * last[i] - beforeLast[i];
        return next;
    }
}
