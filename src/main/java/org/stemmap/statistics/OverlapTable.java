package org.stemmap.statistics;

import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;
import org.stemmap.stand.Plot;
import org.stemmap.stand.PolygonPlot;

/**
 * A polygon's overlap with its shifted copy, within 0.1%, from a table that fills as it is used. The table has
 * square patches of 3 x 3 exact values. A patch whose corners predict its other five values is interpolated; one
 * that a crease runs through is computed exactly. Threads may race to fill an entry: they write the same value.
 */
final class OverlapTable {
    private static final int PATCHES = 64;
    private static final int COLUMNS = 4 * PATCHES + 1;
    private static final double TOLERANCE = 4e-4;
    private static final byte SMOOTH = 1;
    private static final byte CREASED = 2;

    private final Plot plot;
    private final double spacing;
    /**
     * Shares of the plot's area. The overlap is symmetric, so only shifts to the north are kept. 0 is unknown.
     */
    private final float[] nodes = new float[COLUMNS * (2 * PATCHES + 1)];

    private final byte[] patches = new byte[2 * PATCHES * PATCHES];
    private final double area;

    OverlapTable(Plot polygon, double reach) {
        Geometry outline = polygon.outline();
        // Moving a finely drawn outline this little changes no overlap by more than 0.004% of the plot's area.
        plot = outline.getNumPoints() < 500
                ? polygon
                : new PolygonPlot(
                        TopologyPreservingSimplifier.simplify(outline, 2e-5 * polygon.area() / outline.getLength()));
        area = polygon.area();
        spacing = Math.min(reach, polygon.bounds().diagonal()) * 1.001 / (2 * PATCHES);
    }

    double area(double dx, double dy) {
        double u = (dy < 0 ? -dx : dx) / spacing + 2 * PATCHES;
        double v = Math.abs(dy) / spacing;
        int column = (int) u;
        int row = (int) v;
        int patch = row / 2 * 2 * PATCHES + column / 2;
        byte kind = patches[patch];
        if (kind == 0) {
            kind = isSmooth(column & ~1, row & ~1) ? SMOOTH : CREASED;
            patches[patch] = kind;
        }
        return kind == SMOOTH ? area * blend(column, row, 1, u - column, v - row) : plot.overlap(dx, dy);
    }

    private boolean isSmooth(int column, int row) {
        for (int i = 0; i < 3; i++) {
            for (int j = 0; j < 3; j++) {
                double exact = node(column + i, row + j);
                if (!(Math.abs(blend(column, row, 2, i / 2.0, j / 2.0) - exact) < TOLERANCE * exact)) return false;
            }
        }
        return true;
    }

    private double blend(int column, int row, int span, double u, double v) {
        return (1 - v) * ((1 - u) * node(column, row) + u * node(column + span, row))
                + v * ((1 - u) * node(column, row + span) + u * node(column + span, row + span));
    }

    private double node(int column, int row) {
        float share = nodes[row * COLUMNS + column];
        if (share == 0) {
            share = (float) (plot.overlap((column - 2 * PATCHES) * spacing, row * spacing) / area);
            nodes[row * COLUMNS + column] = share;
        }
        return share;
    }
}
