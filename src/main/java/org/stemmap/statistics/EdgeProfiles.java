package org.stemmap.statistics;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.stemmap.common.Numbers;
import org.stemmap.stand.Arcs;
import org.stemmap.stand.Bounds;
import org.stemmap.stand.CirclePlot;
import org.stemmap.stand.Packing;
import org.stemmap.stand.Plot;

/**
 * The share of a stem's circle that lies outside the plot, at the middle of each bin of the radius. It is what a
 * straight edge at the stem's own distance would cut off, plus what the true edge adds to that for a point nearby.
 * Both parts are tabled, so a stem costs the same in any shape of plot. Threads may share it.
 */
final class EdgeProfiles {
    /** The classes of distance from the edge. They are narrowest at the edge, where the weights change fastest. */
    static final int DEPTHS = 64;

    /** Cells and knots, each across the reach. */
    private static final int CELLS = 8;

    private static final int KNOTS = 10;
    private static final int MOST_CELLS = 1000;
    /** A share of a circle that is less than this is only an error of rounding. */
    private static final double NEGLIGIBLE = 1e-6;

    /** The points of a cell that are tried in turn, as shares of its side. */
    private static final double[][] TRIALS = {{0.5, 0.5}, {0.9, 0.1}, {0.1, 0.1}, {0.9, 0.9}, {0.1, 0.9}};

    final int bins;
    final double reach;
    /** Keeps pieces more than the reach apart. */
    final Packing packing;

    /** The rest of every cell whose circles meet only one straight edge. */
    final float[] none;

    private final Plot plot;

    private final double cell;
    private final int columns;
    private final AtomicReferenceArray<float[]> straight;
    private final AtomicReferenceArray<float[]> rests;

    EdgeProfiles(Plot plot, double reach, int bins) {
        this.plot = plot;
        this.reach = reach;
        this.bins = bins;
        packing = new Packing(plot, 2 * reach);
        Bounds box = packing.box;
        cell = Math.max(
                Math.min(reach, Math.sqrt(plot.area()) / 3) / CELLS, Math.max(box.width(), box.height()) / MOST_CELLS);
        columns = (int) (box.width() / cell) + 1;
        rests = new AtomicReferenceArray<>(columns * ((int) (box.height() / cell) + 1));
        straight = new AtomicReferenceArray<>(DEPTHS);
        none = new float[bins];
    }

    /** Whether cells are as small as they should be, which in a long strip or a ring they may not. */
    boolean isFine() {
        return cell <= reach / 2;
    }

    int cells() {
        return rests.length();
    }

    /** {@link #DEPTHS} or more for a stem that is beyond the reach of the edge. */
    int depthClass(double x, double y) {
        return (int) (DEPTHS * Math.sqrt(plot.distanceToEdge(x, y) / reach));
    }

    /** In a circle only the distance from the edge matters, so there the cells of the middle row serve all stems. */
    int cell(double x, double y) {
        if (plot instanceof CirclePlot)
            return (int) (packing.box.height() / 2 / cell) * columns + (int) (plot.distanceToEdge(x, y) / cell);
        int column = Numbers.clamp((int) ((packing.x(x) - packing.box.minX) / cell), 0, columns - 1);
        int row = Math.max(0, (int) ((packing.y(y) - packing.box.minY) / cell));
        return Math.min(row * columns + column, rests.length() - 1);
    }

    private double radius(int bin) {
        return (bin + 0.5) * reach / bins;
    }

    private static double cutOff(double depth, double radius) {
        return depth >= radius ? 0 : Arcs.acos(depth / radius) / Math.PI;
    }

    /** What a straight edge cuts off the circles of a stem in this class of depth. */
    float[] straight(int depthClass) {
        if (straight.get(depthClass) == null) {
            double root = (depthClass + 0.5) / DEPTHS;
            float[] cut = new float[bins];
            for (int b = 0; b < bins; b++) cut[b] = (float) cutOff(root * root * reach, radius(b));
            straight.set(depthClass, cut);
        }
        return straight.get(depthClass);
    }

    /** What the true edge adds to that in a cell. The position is that of any stem in the cell. */
    float[] rest(int index, double x, double y) {
        if (rests.get(index) == null)
            rests.set(index, between(knots(index % columns, index / columns, x - packing.x(x), y - packing.y(y))));
        return rests.get(index);
    }

    private float[] between(double[] knots) {
        double largest = 0;
        for (double knot : knots) largest = Math.max(largest, Math.abs(knot));
        if (largest < NEGLIGIBLE) return none;
        float[] rest = new float[bins];
        for (int b = 0; b < bins; b++) {
            double at = (b + 0.5) * KNOTS / bins;
            int k = (int) at;
            rest[b] = (float) (knots[k] + (at - k) * (knots[k + 1] - knots[k]));
        }
        return rest;
    }

    /**
     * At the cell's middle, or else at the first of four points near its corners that is in the plot. The shift takes
     * the cell from packed coordinates to the ground. All its stems share it, as gaps are wider than cells.
     */
    private double[] knots(int column, int row, double shiftX, double shiftY) {
        double[] knots = new double[KNOTS + 1];
        for (int trial = 0; trial < TRIALS.length; trial++) {
            double x = shiftX + packing.box.minX + cell * (column + TRIALS[trial][0]);
            double y = shiftY + packing.box.minY + cell * (row + TRIALS[trial][1]);
            if (!plot.contains(x, y)) continue;
            double depth = plot.distanceToEdge(x, y);
            for (int k = 1; k <= KNOTS; k++) {
                double radius = reach * k / KNOTS;
                knots[k] = radius <= depth ? 0 : 1 - plot.circleShare(x, y, radius) - cutOff(depth, radius);
            }
            break;
        }
        return knots;
    }
}
