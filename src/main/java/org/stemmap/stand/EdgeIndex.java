package org.stemmap.stand;

import java.util.Arrays;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.stemmap.common.Numbers;

/**
 * Finds the polygon edges near a point. Consecutive edges form chains: single edges in an ordinary plot, a few
 * hundred in the largest. Each cell of a coarse grid lists the chains in order of their least possible distance
 * from it, so a search stops at the first that is too far.
 */
final class EdgeIndex {
    private static final int CHAINS = 256;
    /** The lists of all cells hold about this many entries. */
    private static final int ENTRIES = 200_000;

    private final PolygonEdges edges;
    private final int[] chainStarts;
    /** Per chain, a circle around it: x, y and radius. */
    private final double[] circles;

    private final int chains;
    private final int columns;
    private final int rows;
    private final double cell;
    private final double perCell;
    /** Filled on first use. Threads may race to fill one: they write equal lists, whose fields are final. */
    private final Nearby[] lists;
    /** Per cell that holds no edge, 1 or -1 once it is known to be inside or outside. */
    private final byte[] sides;

    EdgeIndex(PolygonEdges edges, Bounds box) {
        this.edges = edges;
        int perChain = (edges.count + CHAINS - 1) / CHAINS;
        IntStream.Builder starts = IntStream.builder();
        for (int r = 0; r + 1 < edges.ringStarts.length; r++) {
            for (int e = edges.ringStarts[r]; e < edges.ringStarts[r + 1]; e += perChain) starts.add(e);
        }
        chainStarts = starts.add(edges.count).build().toArray();
        chains = chainStarts.length - 1;
        circles = new double[3 * chains];
        for (int c = 0; c < chains; c++) enclose(c);
        double cells = Numbers.clamp(ENTRIES / chains, 16, 4096);
        cell = Math.max(Math.sqrt(box.area() / cells), box.diagonal() / cells);
        perCell = 1 / cell;
        columns = (int) (box.width() * perCell) + 1;
        rows = (int) (box.height() * perCell) + 1;
        lists = new Nearby[columns * rows];
        sides = new byte[lists.length];
    }

    private void enclose(int c) {
        int first = chainStarts[c];
        int last = chainStarts[c + 1] - 1;
        double x = (edges.fromX[first] + edges.toX[last]) / 2;
        double y = (edges.fromY[first] + edges.toY[last]) / 2;
        circles[3 * c] = x;
        circles[3 * c + 1] = y;
        for (int e = first; e <= last; e++)
            circles[3 * c + 2] = Math.max(circles[3 * c + 2], Math.hypot(edges.fromX[e] - x, edges.fromY[e] - y));
    }

    /** For a point in the box: 1 where its whole cell is inside, -1 where it is outside, and 0 near an edge. */
    int side(double x, double y, BiPredicate<Double, Double> encloses) {
        int at = Numbers.clamp((int) (y * perCell), 0, rows - 1) * columns
                + Numbers.clamp((int) (x * perCell), 0, columns - 1);
        if (sides[at] == 0 && nearby(x, y).least[0] > 0) sides[at] = (byte) (encloses.test(x, y) ? 1 : -1);
        return sides[at];
    }

    double distance(double x, double y) {
        Nearby nearby = nearby(x, y);
        double best = Double.POSITIVE_INFINITY;
        for (int k = 0; k < chains && nearby.least[k] * nearby.least[k] < best; k++) {
            int c = nearby.chain[k];
            for (int e = chainStarts[c]; e < chainStarts[c + 1]; e++)
                best = Math.min(best, edges.squaredDistance(e, x, y));
        }
        return Math.sqrt(best);
    }

    /**
     * The arc of the circle around a point in the plot that lies outside it; NaN for a point on the boundary.
     */
    double angleOutside(double x, double y, double d) {
        Nearby nearby = nearby(x, y);
        double angle = 0;
        for (int k = 0; k < chains && nearby.least[k] < d; k++) {
            int c = nearby.chain[k];
            angle += chains == edges.count ? edges.angleWithin(c, x, y, d) : chainAngle(c, x, y, d);
        }
        return angle;
    }

    int describeNear(double x, double y, double reach, double[] out) {
        Nearby nearby = nearby(x, y);
        int count = 0;
        for (int k = 0; k < chains && nearby.least[k] < reach; k++) {
            int c = nearby.chain[k];
            for (int e = chainStarts[c]; e < chainStarts[c + 1]; e++) {
                if (edges.squaredDistance(e, x, y) >= reach * reach) continue;
                if (3 * count == out.length) return -1;
                edges.describe(e, x, y, out, 3 * count++);
            }
        }
        return count;
    }

    private double chainAngle(int c, double x, double y, double d) {
        double away = fromCentre(c, x, y);
        double radius = circles[3 * c + 2];
        if (away - radius >= d) return 0;
        int first = chainStarts[c];
        int last = chainStarts[c + 1] - 1;
        if (away + radius <= d && away > 1.01 * radius) {
            // Wholly within the circle and to one side of the point: only its two ends matter.
            double ax = edges.fromX[first] - x;
            double ay = edges.fromY[first] - y;
            double bx = edges.toX[last] - x;
            double by = edges.toY[last] - y;
            return Arcs.atan2(ax * by - ay * bx, ax * bx + ay * by);
        }
        double angle = 0;
        for (int e = first; e <= last; e++) angle += edges.angleWithin(e, x, y, d);
        return angle;
    }

    private double fromCentre(int c, double x, double y) {
        double dx = circles[3 * c] - x;
        double dy = circles[3 * c + 1] - y;
        return Math.sqrt(dx * dx + dy * dy);
    }

    private Nearby nearby(double x, double y) {
        int column = Numbers.clamp((int) (x * perCell), 0, columns - 1);
        int row = Numbers.clamp((int) (y * perCell), 0, rows - 1);
        Nearby nearby = lists[row * columns + column];
        if (nearby == null) {
            nearby = new Nearby((column + 0.5) * cell, (row + 0.5) * cell);
            lists[row * columns + column] = nearby;
        }
        return nearby;
    }

    /** The chains by ascending least distance from the cell around a point. */
    private final class Nearby {
        final int[] chain = new int[chains];
        final double[] least = new double[chains];

        Nearby(double x, double y) {
            long[] keys = new long[chains];
            for (int c = 0; c < chains; c++) {
                boolean single = chainStarts[c + 1] - chainStarts[c] == 1;
                double away = single
                        ? Math.sqrt(edges.squaredDistance(chainStarts[c], x, y))
                        : fromCentre(c, x, y) - circles[3 * c + 2];
                // Floats that are not negative sort as their bits do. 0.71 is half a diagonal, rounded up.
                keys[c] = (long) Float.floatToIntBits((float) Math.max(0, away - 0.71 * cell)) << 32 | c;
            }
            Arrays.sort(keys);
            for (int k = 0; k < chains; k++) {
                chain[k] = (int) keys[k];
                least[k] = Float.intBitsToFloat((int) (keys[k] >>> 32));
            }
        }
    }
}
