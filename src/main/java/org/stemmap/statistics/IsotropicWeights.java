package org.stemmap.statistics;

import org.stemmap.neighbors.PairBlock;
import org.stemmap.stand.Arcs;
import org.stemmap.stand.Plot;
import org.stemmap.stand.RectanglePlot;

/** Ripley's isotropic weights for a block of pairs. Only the circles that reach the plot's edge are worked on. */
final class IsotropicWeights {
    static final double MOST = 100;

    private final Plot plot;
    /** In a rectangle whose sides are at least twice the reach, a circle meets only the two nearest sides. */
    private final boolean twoSides;

    private final int[] pair = new int[PairBlock.CAPACITY];
    private final double[] radius = new double[PairBlock.CAPACITY];
    private final double[] cutX = new double[PairBlock.CAPACITY];
    private final double[] cutY = new double[PairBlock.CAPACITY];
    private final double[] root = new double[PairBlock.CAPACITY];

    IsotropicWeights(Plot plot, double reach) {
        this.plot = plot;
        twoSides = plot instanceof RectanglePlot && 2 * reach <= plot.bounds().shorterSide();
    }

    /**
     * Adds {@code share} x (w - 1) to each pair's weight, where w is for the circle around its stem in {@code
     * centres}.
     */
    void addExcess(SortedStems stems, PairBlock block, int[] centres, double share, double[] weight) {
        int count = reachingEdge(stems.edge, block, centres);
        if (twoSides) {
            addInRectangle(stems, block, centres, share, weight, count);
            return;
        }
        for (int m = 0; m < count; m++) {
            int k = pair[m];
            double inside = plot.circleShare(stems.grid.x(centres[k]), stems.grid.y(centres[k]), block.distance[k]);
            weight[k] += share * ((inside > 1 / MOST ? 1 / inside : MOST) - 1);
        }
    }

    private int reachingEdge(double[] edge, PairBlock block, int[] centres) {
        double[] distance = block.distance;
        int size = block.size();
        int count = 0;
        for (int k = 0; k < size; k++) {
            pair[count] = k;
            count += (int) (Double.doubleToRawLongBits(edge[centres[k]] - distance[k]) >>> 63);
        }
        return count;
    }

    // From here on every loop is short and without branches, since the JIT vectorises no others.
    private void addInRectangle(
            SortedStems stems, PairBlock block, int[] centres, double share, double[] weight, int count) {
        for (int m = 0; m < count; m++) {
            int k = pair[m];
            radius[m] = block.distance[k];
            cutX[m] = stems.sideX[centres[k]];
            cutY[m] = stems.sideY[centres[k]];
        }
        invert(radius, count);
        halfArcsCut(cutX, count);
        halfArcsCut(cutY, count);
        excess(cutX, cutY, share, count);
        for (int m = 0; m < count; m++) weight[pair[m]] += cutX[m];
    }

    private static void invert(double[] values, int count) {
        for (int m = 0; m < count; m++) values[m] = 1 / values[m];
    }

    /** Turns each distance to a side into half of the arc that the side cuts off. */
    private void halfArcsCut(double[] side, int count) {
        depths(side, radius, root, count);
        arcs(side, root, count);
    }

    private static void depths(double[] side, double[] inverseRadius, double[] root, int count) {
        for (int m = 0; m < count; m++) {
            double depth = 1 - side[m] * inverseRadius[m];
            double positive = 0.5 * (depth + Math.abs(depth));
            side[m] = 1 - positive;
            root[m] = Math.sqrt(positive);
        }
    }

    private static void arcs(double[] cosine, double[] root, int count) {
        for (int m = 0; m < count; m++) cosine[m] = root[m] * Arcs.acosFactor(cosine[m]);
    }

    /**
     * The arc outside is s + min(s, pi / 2), where s is the sum of the half arcs: past pi / 2 they meet at a
     * corner.
     */
    private static void excess(double[] first, double[] second, double share, int count) {
        for (int m = 0; m < count; m++) {
            double sum = first[m] + second[m];
            double outside = sum + 0.5 * (sum + (Math.PI / 2 - Math.abs(sum - Math.PI / 2)));
            first[m] = share * outside / (2 * Math.PI - outside);
        }
    }
}
