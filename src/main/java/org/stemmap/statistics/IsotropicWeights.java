package org.stemmap.statistics;

import org.stemmap.neighbors.PairBlock;
import org.stemmap.stand.Arcs;
import org.stemmap.stand.CirclePlot;
import org.stemmap.stand.Plot;
import org.stemmap.stand.RectanglePlot;

/** Ripley's isotropic weights for a block of pairs. Only the circles that reach the plot's edge are worked on. */
final class IsotropicWeights {
    static final double MOST = 100;

    private final Plot plot;
    private final double reach;
    /** In a rectangle whose sides are at least twice the reach, a circle meets only the two nearest sides. */
    private final boolean twoSides;

    private final int[] pair = new int[PairBlock.CAPACITY];
    private final double[] radius = new double[PairBlock.CAPACITY];
    private final double[] cutX = new double[PairBlock.CAPACITY];
    private final double[] cutY = new double[PairBlock.CAPACITY];
    private final double[] root = new double[PairBlock.CAPACITY];
    private final double[] signX = new double[PairBlock.CAPACITY];
    private final double[] signY = new double[PairBlock.CAPACITY];
    private final double[] rest = new double[PairBlock.CAPACITY];

    IsotropicWeights(Plot plot, double reach) {
        this.plot = plot;
        this.reach = reach;
        twoSides = plot instanceof RectanglePlot && 2 * reach <= plot.bounds().shorterSide();
    }

    /** Adds share x (w - 1) to each pair's weight, for the circles around its first and its second stem. */
    void addExcess(SortedStems stems, PairBlock block, double firstShare, double secondShare, double[] weight) {
        if (block.size() == 0) return;
        double least = Double.POSITIVE_INFINITY;
        for (int slot = block.first[0]; slot <= block.first[block.size() - 1]; slot++)
            least = Math.min(least, stems.edge[slot]);
        // A second stem is at most the reach nearer to the edge than its first.
        if (least <= reach) addExcess(stems, block, block.first, firstShare, weight);
        if (least <= 2 * reach) addExcess(stems, block, block.second, secondShare, weight);
    }

    private void addExcess(SortedStems stems, PairBlock block, int[] centres, double share, double[] weight) {
        int count = reachingEdge(stems.edge, block, centres);
        if (twoSides) addInRectangle(stems, block, centres, share, weight, count);
        else if (plot instanceof CirclePlot) addInCircle(stems, block, centres, share, weight, count);
        else addByEdges(stems, block, centres, share, weight, count);
    }

    private void addByEdges(
            SortedStems stems, PairBlock block, int[] centres, double share, double[] weight, int count) {
        ArcProfiles profiles = stems.profiles;
        int profiled = 0;
        for (int m = 0; m < count; m++) {
            int k = pair[m];
            int slot = centres[k];
            double d = block.distance[k];
            if (profiles == null || !profiles.has(slot)) {
                weight[k] += share * excess(plot.circleShare(stems.grid.x(slot), stems.grid.y(slot), d));
                continue;
            }
            int stretch = profiles.stretch(slot, d);
            int at = stretch * ArcProfiles.STRIDE;
            pair[profiled] = k;
            radius[profiled] = d;
            rest[profiled] = profiles.rest(stretch, d);
            cutX[profiled] = profiles.stretches[at + 2];
            signX[profiled] = profiles.stretches[at + 3];
            cutY[profiled] = profiles.stretches[at + 4];
            signY[profiled++] = profiles.stretches[at + 5];
        }
        invert(radius, profiled);
        halfArcsCut(cutX, profiled);
        halfArcsCut(cutY, profiled);
        for (int m = 0; m < profiled; m++)
            weight[pair[m]] +=
                    share * excess(1 - (rest[m] + signX[m] * cutX[m] + signY[m] * cutY[m]) * (0.5 / Math.PI));
    }

    private static double excess(double inside) {
        return (inside > 1 / MOST ? 1 / inside : MOST) - 1;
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

    private void addInCircle(
            SortedStems stems, PairBlock block, int[] centres, double share, double[] weight, int count) {
        double plotRadius = ((CirclePlot) plot).radius;
        for (int m = 0; m < count; m++) {
            int k = pair[m];
            radius[m] = block.distance[k];
            cutX[m] = plotRadius * (1 + 1e-15) - stems.edge[centres[k]];
        }
        squaredHalfCosines(cutX, radius, plotRadius, count);
        roots(cutX, root, count);
        arcs(cutX, root, count);
        excessInCircle(cutX, share, count);
        for (int m = 0; m < count; m++) weight[pair[m]] += cutX[m];
    }

    /**
     * Turns each distance from the centre into (1 + c) / 2, where c is the cosine of half the arc outside. It is not
     * below 0.
     */
    private static void squaredHalfCosines(double[] s, double[] d, double plotRadius, int count) {
        for (int m = 0; m < count; m++) {
            double gap = s[m] - d[m];
            double value = (plotRadius * plotRadius - gap * gap) / (4 * s[m] * d[m]);
            s[m] = 0.5 * (value + Math.abs(value));
        }
    }

    private static void roots(double[] squaredCosine, double[] root, int count) {
        for (int m = 0; m < count; m++) {
            double cosine = Math.sqrt(squaredCosine[m]);
            squaredCosine[m] = cosine;
            root[m] = Math.sqrt(Math.abs(1 - cosine));
        }
    }

    private static void excessInCircle(double[] quarterArc, double share, int count) {
        for (int m = 0; m < count; m++) {
            double above = 1 - 1 / MOST - quarterArc[m] * (2 / Math.PI);
            quarterArc[m] = share / (1 / MOST + 0.5 * (above + Math.abs(above))) - share;
        }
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
