package org.stemmap.reconstruct;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.stemmap.common.Progress;
import org.stemmap.stand.Plot;
import org.stemmap.stand.Positions;

/** How much a plot's edge hides of a stand, at distances up to a reach. Immutable. */
final class PlotEdge {
    private static final int KNOTS = 10;
    private static final int ANGLES = 8;
    private static final int PROBES = 20_000;

    private final double reach;
    private final double[] pairShares = new double[KNOTS + 1];
    private final double[] depths;

    PlotEdge(Plot plot, double reach, Progress progress) {
        this.reach = reach;
        for (int k = 0; k <= KNOTS; k++) {
            progress.check();
            pairShares[k] = pairShare(plot, reach * k / KNOTS);
        }
        Positions probes = plot.randomPositions(PROBES, new SplittableRandom(0));
        depths = IntStream.range(0, PROBES)
                .mapToDouble(i -> plot.distanceToEdge(probes.x(i), probes.y(i)))
                .sorted()
                .toArray();
    }

    /** The share of a stem's neighbours at this distance that stand in the plot, on average. */
    static double pairShare(Plot plot, double d) {
        return IntStream.range(0, ANGLES)
                        .mapToDouble(k -> Math.PI * (k + 0.5) / ANGLES)
                        .map(angle -> plot.overlap(d * Math.cos(angle), d * Math.sin(angle)))
                        .sum()
                / ANGLES
                / plot.area();
    }

    double pairShare(double d) {
        double knot = Math.min(KNOTS - 1e-9, KNOTS * d / reach);
        int below = (int) knot;
        return pairShares[below] + (knot - below) * (pairShares[below + 1] - pairShares[below]);
    }

    /** The share of the plot that is farther than this from its edge. */
    double innerShare(double d) {
        int at = Arrays.binarySearch(depths, d);
        return 1 - (at < 0 ? -at - 1.0 : at) / PROBES;
    }

    /**
     * Hanisch's weight of a stem at this depth whose neighbour is so far away: 0 where a nearer one may stand
     * outside, and else what makes up for such stems.
     */
    double weight(double depth, double d) {
        return depth < d ? 0 : 1 / Math.max(0.1, innerShare(d));
    }
}
