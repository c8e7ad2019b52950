package org.stemmap.inference.nulls;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import org.apache.commons.math3.stat.StatUtils;
import org.stemmap.common.Randoms;
import org.stemmap.stand.Positions;

/**
 * The slow change in the density of some stems, as it would meet a raster if it lay any other way. Shifts cannot keep
 * a slope, since they bring its foot in beside its top. So the slope keeps its steepness and is turned, and so are the
 * hills and the long waves. What counts for a tie is then only how closely they line up with the raster's own.
 * Immutable.
 */
public final class TurnedTrend {
    /** Slopes have degree 1, hills 2 and long waves 3. Shifts keep any finer change well enough. */
    private static final int DEGREE = 3;

    private final TrendShapes shapes;

    /** How much of each shape the raster has, and how much the density of the stems has. */
    private final double[] raster;

    private final double[] density;

    /** How much of each shape a change of its degree usually has, beside the others of that degree. */
    private final double[] spreads;

    /** The ground is covered evenly by its points. The raster has a value at each of them, and at each stem. */
    public TurnedTrend(Positions ground, DoubleBinaryOperator values, Positions stems) {
        shapes = new TrendShapes(ground, DEGREE);
        raster = shapes.sums(ground, i -> values.applyAsDouble(ground.x(i), ground.y(i)) / ground.size());
        density = meansAt(stems);
        spreads = new double[raster.length];
        for (int degree = 1; degree <= DEGREE; degree++) spread(degree);
    }

    private double[] meansAt(Positions stems) {
        return shapes.sums(stems, i -> 1.0 / stems.size());
    }

    /**
     * Any change of the ground shows mostly along a long plot, so two of them line up there by chance far more often.
     * That is allowed for wherever it makes this raster easier to meet.
     */
    private void spread(int degree) {
        int first = TrendShapes.firstOf(degree);
        double narrowness = shapes.axes.breadth / shapes.axes.length;
        double met = 0;
        for (int k = 0; k <= degree; k++) {
            spreads[first + k] = Math.pow(narrowness, k);
            met += Math.pow(spreads[first + k] * raster[first + k], 2);
        }
        double evenly = StatUtils.sumSq(raster, first, degree + 1) / (degree + 1);
        if (met / StatUtils.sumSq(spreads, first, degree + 1) < evenly)
            Arrays.fill(spreads, first, first + degree + 1, 1);
    }

    /** What the raster's slow change adds to its mean at some stems. */
    public double addedAt(Positions stems) {
        return TrendShapes.product(raster, meansAt(stems));
    }

    /** What it adds to the mean at the real stems, once their slow change is turned at random. */
    public double addedIfTurned(SplittableRandom random) {
        double[] direction = new double[raster.length];
        for (int t = 0; t < direction.length; t++) direction[t] = spreads[t] * Randoms.gaussian(random);
        double added = 0;
        for (int degree = 1; degree <= DEGREE; degree++) {
            int first = TrendShapes.firstOf(degree);
            double size = Math.sqrt(
                    StatUtils.sumSq(density, first, degree + 1) / StatUtils.sumSq(direction, first, degree + 1));
            for (int t = first; t <= first + degree; t++) added += size * direction[t] * raster[t];
        }
        return added;
    }

    /** The share of a raster's variance on some ground that one plain slope has; 0 for a raster with one value. */
    public static double shareOfSlope(Positions ground, DoubleBinaryOperator raster) {
        double[] values = new double[ground.size()];
        Arrays.setAll(values, i -> raster.applyAsDouble(ground.x(i), ground.y(i)));
        double variance = StatUtils.populationVariance(values);
        double[] slope = new TrendShapes(ground, 1).sums(ground, i -> values[i] / values.length);
        return variance > 0 ? StatUtils.sumSq(slope) / variance : 0;
    }
}
