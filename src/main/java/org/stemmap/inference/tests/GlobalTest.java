package org.stemmap.inference.tests;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.stemmap.common.Progress;

/**
 * The p-value of every curve among an observed one and its simulations, over many distances at once.
 *
 * <p>The extreme rank length counts at how many distances a curve is outermost, and not by how far. So it misses a
 * deep but narrow departure, as a hard core gives. The sharpened test also ranks the curves by their largest
 * studentised deviation, and then by the smaller of their two p-values. That is again a rank test, so it keeps its
 * size.
 */
final class GlobalTest {
    private GlobalTest() {}

    /** The side is 1 or -1 for a one-sided test, and 0 for both. The scale is one on which values vary evenly. */
    static double[] sharpened(
            List<double[]> curves, int[] usable, int side, DoubleUnaryOperator scale, Progress progress) {
        double[] byLength = ExtremeRankLength.pValues(curves, usable, side, progress);
        double[] deviation = largestDeviations(curves, usable, side, scale);
        double[] byDepth =
                ExtremeRankLength.shares(curves.size(), (a, b) -> Double.compare(deviation[b], deviation[a]));
        return ExtremeRankLength.shares(curves.size(), (a, b) -> {
            int order = Double.compare(Math.min(byLength[a], byDepth[a]), Math.min(byLength[b], byDepth[b]));
            if (order == 0)
                order = Double.compare(Math.max(byLength[a], byDepth[a]), Math.max(byLength[b], byDepth[b]));
            return order == 0 ? Double.compare(byDepth[a], byDepth[b]) : order;
        });
    }

    private static double[] largestDeviations(
            List<double[]> curves, int[] usable, int side, DoubleUnaryOperator scale) {
        double[] largest = new double[curves.size()];
        double[][] all = curves.toArray(new double[0][]);
        for (int k : usable) raise(largest, scores(new Column(all, k, scale)), side);
        // Rounded, so that curves which differ only in the order of their sums stay tied.
        for (int c = 0; c < largest.length; c++) largest[c] = Math.rint(1e8 * largest[c]);
        return largest;
    }

    /** Raises each curve's largest deviation to its score, where that is larger and on a side that counts. */
    static void raise(double[] largest, double[] scores, int side) {
        for (int c = 0; c < scores.length; c++) {
            double deviation = side == 0 ? Math.abs(scores[c]) : side * scores[c];
            if (deviation > largest[c]) largest[c] = deviation;
        }
    }

    /** Each curve's studentised deviation at one distance; all 0 where the curves hardly vary there. */
    static double[] scores(List<double[]> curves, int k, DoubleUnaryOperator scale) {
        return scores(new Column(curves.toArray(new double[0][]), k, scale));
    }

    private static double[] scores(Column column) {
        double[] values = column.values;
        // Where most stands have no pair yet, a single pair would be many deviations off.
        if (column.isMostlyOneValue || !(column.deviation > 1e-9 * Math.abs(column.mean)))
            return new double[values.length];
        for (int c = 0; c < values.length; c++) values[c] = (values[c] - column.mean) / column.deviation;
        return values;
    }
}
