package org.stemmap.inference.tests;

import java.util.function.DoubleUnaryOperator;

/**
 * The values of many curves at one distance, with their mean and their spread. A batch of small plots makes tens of
 * thousands of these before Java has compiled much, so the loops are plain and few.
 */
final class Column {
    final double[] values;
    final double mean;

    /** The standard deviation of a sample. */
    final double deviation;

    /** Whether more than half are the least value, or the greatest, as where most stands have no pair yet. */
    final boolean isMostlyOneValue;

    Column(double[][] curves, int k, DoubleUnaryOperator scale) {
        values = new double[curves.length];
        double sum = 0;
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (int c = 0; c < values.length; c++) {
            double value = scale.applyAsDouble(curves[c][k]);
            values[c] = value;
            sum += value;
            if (value < least) least = value;
            if (value > most) most = value;
        }
        // Equal values must have no spread, whatever the rounding of their sum.
        mean = least == most && !Double.isNaN(sum) ? least : sum / values.length;
        double squares = 0;
        int low = 0;
        int high = 0;
        for (double value : values) {
            squares += (value - mean) * (value - mean);
            if (value == least) low++;
            if (value == most) high++;
        }
        deviation = Math.sqrt(squares / Math.max(1, values.length - 1));
        isMostlyOneValue = 2 * Math.max(low, high) > values.length;
    }
}
