package org.stemmap.stand;

import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * The exact area that a polygon shares with its shifted copy. A polygon is the signed sum of the strips below its
 * edges, so the shared area is the signed sum, over pairs of edges, of the area below both. A sweep from west to
 * east meets only the pairs whose x ranges overlap.
 */
final class PolygonOverlap {
    /** Edges that are not vertical, by ascending west end. */
    private final double[] west;

    private final double[] east;
    private final double[] westY;
    private final double[] slope;
    private final double[] sign;

    PolygonOverlap(PolygonEdges edges) {
        int[] order = IntStream.range(0, edges.count)
                .filter(e -> edges.fromX[e] != edges.toX[e])
                .boxed()
                .sorted(Comparator.comparingDouble(e -> Math.min(edges.fromX[e], edges.toX[e])))
                .mapToInt(e -> e)
                .toArray();
        west = new double[order.length];
        east = new double[order.length];
        westY = new double[order.length];
        slope = new double[order.length];
        sign = new double[order.length];
        for (int k = 0; k < order.length; k++) {
            int e = order[k];
            boolean eastward = edges.fromX[e] < edges.toX[e];
            west[k] = Math.min(edges.fromX[e], edges.toX[e]);
            east[k] = Math.max(edges.fromX[e], edges.toX[e]);
            westY[k] = eastward ? edges.fromY[e] : edges.toY[e];
            slope[k] = (edges.toY[e] - edges.fromY[e]) / (edges.toX[e] - edges.fromX[e]);
            sign[k] = eastward ? -1 : 1;
        }
    }

    double area(double dx, double dy) {
        int n = west.length;
        double area = 0;
        int a = 0;
        int b = 0;
        while (a < n && b < n) {
            if (west[a] <= west[b] + dx) {
                for (int k = b; k < n && west[k] + dx < east[a]; k++) area += belowBoth(a, k, dx, dy);
                a++;
            } else {
                for (int k = a; k < n && west[k] < east[b] + dx; k++) area += belowBoth(k, b, dx, dy);
                b++;
            }
        }
        return Math.max(0, area);
    }

    private double belowBoth(int a, int b, double dx, double dy) {
        double from = Math.max(west[a], west[b] + dx);
        double span = Math.min(east[a], east[b] + dx) - from;
        double a0 = westY[a] + slope[a] * (from - west[a]);
        double gap0 = westY[b] + dy + slope[b] * (from - (west[b] + dx)) - a0;
        double gap1 = gap0 + (slope[b] - slope[a]) * span;
        // min(a, b) = a + gap / 2 - |gap| / 2, and the first two terms cancel over closed rings.
        double meanGap = gap0 * gap1 >= 0
                ? Math.abs(gap0 + gap1) / 2
                : (gap0 * gap0 + gap1 * gap1) / (2 * Math.abs(gap0 - gap1));
        return -sign[a] * sign[b] * span * meanGap / 2;
    }
}
