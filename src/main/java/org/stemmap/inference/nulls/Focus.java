package org.stemmap.inference.nulls;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.apache.commons.math3.stat.StatUtils;
import org.stemmap.common.Progress;
import org.stemmap.common.Randoms;
import org.stemmap.stand.Positions;

/**
 * Tells whether one type has a focus among the other stems, as a disease has: a disc with a sharp rim, which describes
 * where the type stands clearly better than any gentle hill or slope does. A shape's fit is the chi-squared of its
 * correlation with the type. Immutable.
 */
final class Focus {
    /** The radii of the discs, and the standard deviations of the bell-shaped hills, in usual bandwidths. */
    private static final double[] DISCS = {0.7, 0.9, 1.1, 1.3, 1.5, 1.7};

    private static final double[] HILLS = {1.3, 2.5};

    /** Chance hardly gives any disc this fit. */
    private static final double LEAST_FIT = 25;

    /** On a true hill, the best disc seldom fits better than the best hill by so much. */
    private static final double MARGIN = 8;

    /** Slopes and waves are described by a surface of this degree. */
    private static final int DEGREE = 3;

    /** So many stems tell the shapes, and so many of those are tried as their middle. */
    private static final int MOST_STEMS = 800;

    private static final int MOST_MIDDLES = 250;

    private final Positions stems;

    /** For each stem, 1 if it is of the type and else 0, scaled to a mean of 0 and a variance of 1. */
    private final double[] scores;

    Focus(Positions type, Positions others) {
        int all = type.size() + others.size();
        int[] sample = Arrays.copyOf(Randoms.permutation(all, new SplittableRandom(0)), Math.min(all, MOST_STEMS));
        stems = type.plus(others).select(sample);
        scores = StatUtils.normalize(
                Arrays.stream(sample).mapToDouble(i -> i < type.size() ? 1 : 0).toArray());
    }

    boolean isThere(double bandwidth, Progress progress) {
        double disc = 0;
        double hill = 0;
        double[] squares = new double[stems.size()];
        double[] heights = new double[stems.size()];
        for (int middle = 0; middle < Math.min(stems.size(), MOST_MIDDLES); middle++) {
            progress.check();
            fillSquaredDistances(middle, bandwidth, squares);
            for (double radius : DISCS) {
                for (int i = 0; i < heights.length; i++) heights[i] = squares[i] < radius * radius ? 1 : 0;
                disc = Math.max(disc, fit(heights));
            }
            for (double width : HILLS) {
                for (int i = 0; i < heights.length; i++) heights[i] = Math.exp(-squares[i] / (2 * width * width));
                hill = Math.max(hill, fit(heights));
            }
        }
        return disc > LEAST_FIT && disc > Math.max(hill, fitOfSurface()) + MARGIN;
    }

    private void fillSquaredDistances(int middle, double bandwidth, double[] squares) {
        for (int i = 0; i < squares.length; i++) {
            double dx = (stems.x(i) - stems.x(middle)) / bandwidth;
            double dy = (stems.y(i) - stems.y(middle)) / bandwidth;
            squares[i] = dx * dx + dy * dy;
        }
    }

    /** Of a shape with these heights at the stems; 0 unless the type is commoner where it is high. */
    private double fit(double[] heights) {
        double sum = 0;
        double squares = 0;
        double shared = 0;
        for (int i = 0; i < heights.length; i++) {
            sum += heights[i];
            squares += heights[i] * heights[i];
            shared += heights[i] * scores[i];
        }
        double spread = squares - sum * sum / heights.length;
        return shared > 0 && spread > 1e-9 ? shared * shared / spread : 0;
    }

    /** Beyond what chance gives to so many shapes. */
    private double fitOfSurface() {
        double[] sums = new TrendShapes(stems, DEGREE).sums(stems, i -> scores[i]);
        return StatUtils.sumSq(sums) / stems.size() - sums.length;
    }
}
