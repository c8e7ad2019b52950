package org.stemmap.inference.nulls;

import java.util.Arrays;
import org.stemmap.common.Progress;
import org.stemmap.neighbors.NearestStems;
import org.stemmap.stand.Positions;
import org.stemmap.stand.StemMap;

/**
 * The wide discs in a plot that hold no stem, joined into patches where they overlap. Sizes are in the stems that a
 * random stand would have there. Immutable.
 */
final class EmptyDiscs {
    private static final double LEAST_SIZE = 6;

    /**
     * A long patch, as along a stream, counts as a disc of this share of its size. Chance patches are hardly as long.
     */
    private static final double LONG_PATCH = 0.45;

    /** The size of the largest disc, and the cell at its middle; 0 and -1 without any. */
    double largest;

    int largestAt = -1;

    /** For each covered cell another of its patch, which leads on to one that stands for the patch; else -1. */
    private final int[] link;

    /** For the cell that stands for a patch, the patch's size. */
    private final double[] sizes;

    EmptyDiscs(PlotCells cells, StemMap stand, Progress progress) {
        link = new int[cells.size()];
        Arrays.fill(link, -1);
        double[] discs = new double[cells.size()];
        NearestStems search = new NearestStems(stand.positions());
        double perSquare = Math.PI * stand.density();
        double leastRadius = 0.999 * Math.sqrt(LEAST_SIZE / perSquare);
        int searched = -1;
        double spare = 0;
        for (int c = 0; c < cells.size(); c++) {
            // The stem that was nearest to the last cell searched is also near to those beside that.
            if (spare > 0 && isWithin(cells.middles, c, searched, spare)) continue;
            progress.check();
            double x = cells.middles.x(c);
            double y = cells.middles.y(c);
            double radius = search.distance(x, y, -1);
            searched = c;
            spare = leastRadius - radius;
            if (perSquare * radius * radius < LEAST_SIZE) continue;
            // The circle that halves a disc's area tells about how much of the disc lies in the plot.
            discs[c] = perSquare * radius * radius * stand.plot().circleShare(x, y, Math.sqrt(0.5) * radius);
            if (discs[c] < LEAST_SIZE) continue;
            if (discs[c] > largest) {
                largest = discs[c];
                largestAt = c;
            }
            if (link[c] < 0) link[c] = c;
            int patch = patch(c);
            // Smaller discs around the other cells cover the rest of a very large one.
            double reach = radius * Math.sqrt(Math.min(1, 1.5 * LEAST_SIZE / discs[c]));
            cells.within(x, y, reach, cell -> link[link[cell] < 0 ? cell : patch(cell)] = patch);
        }
        sizes = new double[cells.size()];
        for (int c = 0; c < link.length; c++) {
            if (link[c] < 0) continue;
            link[c] = patch(c);
            sizes[link[c]] += LONG_PATCH * stand.density() * cells.area(c);
        }
        for (int c = 0; c < link.length; c++) {
            if (link[c] >= 0) sizes[link[c]] = Math.max(sizes[link[c]], discs[c]);
        }
    }

    private static boolean isWithin(Positions points, int one, int other, double distance) {
        return Math.abs(points.x(one) - points.x(other)) + Math.abs(points.y(one) - points.y(other)) < distance;
    }

    private int patch(int cell) {
        int at = cell;
        while (link[at] != at) {
            link[at] = link[link[at]];
            at = link[at];
        }
        return at;
    }

    /** Whether a cell lies in a patch of more than this size. */
    boolean covers(int cell, double size) {
        return link[cell] >= 0 && sizes[link[cell]] > size;
    }
}
