package org.stemmap.inference.nulls;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stemmap.common.Numbers;
import org.stemmap.common.Progress;
import org.stemmap.stand.Bounds;
import org.stemmap.stand.Plot;
import org.stemmap.stand.Plots;
import org.stemmap.stand.Positions;

/**
 * A plot cut into small cells, row by row from the south. Only the plot's own ground gets cells, so that their number
 * does not depend on its shape. Each stretch of a row that lies in the plot is divided evenly. Immutable.
 */
final class PlotCells {
    /** A bound for slivers that run far from south to north. */
    private static final int MOST_ROWS = 200_000;

    final Plot plot;
    final double rowHeight;

    /** For each row its first cell, and after the last row the number of cells. */
    final int[] rowStart;

    /** The northing of each row's middle. Where the plot has no ground, there are no rows. */
    private final double[] rowY;

    /** The middle of each cell. */
    final Positions middles;

    private final double[] width;
    private final double usualWidth;
    private final double mostInStretch;

    /** With about so many cells. */
    PlotCells(Plot plot, int count, Progress progress) {
        this.plot = plot;
        double side = Math.sqrt(plot.area() / count);
        List<double[]> bands = bands(plot);
        double height = bands.stream().mapToDouble(band -> band[1] - band[0]).sum();
        rowHeight = height / Numbers.clamp(Math.ceil(height / side), 1, MOST_ROWS);
        rowY = bands.stream()
                .flatMapToDouble(
                        band -> IntStream.range(0, (int) Math.max(1, Math.round((band[1] - band[0]) / rowHeight)))
                                .mapToDouble(row -> band[0] + (row + 0.5) * rowHeight))
                .sorted()
                .toArray();
        int rows = rowY.length;
        usualWidth = side * side / rowHeight;
        mostInStretch = 2.0 * count;
        rowStart = new int[rows + 1];
        double[][] crossings = new double[rows][];
        for (int row = 0; row < rows; row++) {
            progress.check();
            crossings[row] = plot.crossings(rowY[row]);
            rowStart[row + 1] = rowStart[row];
            for (int k = 0; k < crossings[row].length; k += 2)
                rowStart[row + 1] += cellsIn(crossings[row][k + 1] - crossings[row][k]);
        }
        double[] xs = new double[rowStart[rows]];
        double[] ys = new double[xs.length];
        width = new double[xs.length];
        for (int row = 0; row < rows; row++) {
            divide(crossings[row], rowStart[row], xs);
            Arrays.fill(ys, rowStart[row], rowStart[row + 1], rowY[row]);
        }
        middles = new Positions(xs, ys);
    }

    /** The number of cells in a stretch of a row. */
    private int cellsIn(double length) {
        return (int) Math.min(Math.ceil(length / usualWidth), mostInStretch);
    }

    /** Writes the middles and widths of one row's cells, from its first cell on. */
    private void divide(double[] crossings, int first, double[] xs) {
        int cell = first;
        for (int k = 0; k < crossings.length; k += 2) {
            double length = crossings[k + 1] - crossings[k];
            int cells = cellsIn(length);
            for (int c = 0; c < cells; c++, cell++) {
                xs[cell] = crossings[k] + (c + 0.5) * length / cells;
                width[cell] = length / cells;
            }
        }
    }

    /** The stretches {from, to} of northing in which the plot has ground, from the south. */
    private static List<double[]> bands(Plot plot) {
        if (!plot.isSparse()) return Collections.singletonList(new double[] {plot.bounds().minY, plot.bounds().maxY});
        List<Bounds> rings = Plots.rings(plot).stream()
                .map(Positions::bounds)
                .sorted(Comparator.comparingDouble(box -> box.minY))
                .collect(Collectors.toList());
        List<double[]> bands = new ArrayList<>();
        for (Bounds ring : rings) {
            double[] last = bands.isEmpty() ? null : bands.get(bands.size() - 1);
            if (last != null && ring.minY <= last[1]) last[1] = Math.max(last[1], ring.maxY);
            else bands.add(new double[] {ring.minY, ring.maxY});
        }
        return bands;
    }

    int size() {
        return width.length;
    }

    double width(int cell) {
        return width[cell];
    }

    double area(int cell) {
        return width[cell] * rowHeight;
    }

    /** The row at this northing, or the nearest one. It may have no cells. */
    int row(double y) {
        int found = Arrays.binarySearch(rowY, y - rowHeight / 2);
        return Math.min(rowY.length - 1, found < 0 ? -found - 1 : found);
    }

    /** The first cell of a row whose middle is not west of x; the row's end if there is none. */
    int firstFrom(int row, double x) {
        int low = rowStart[row];
        int high = rowStart[row + 1];
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (middles.x(middle) < x) low = middle + 1;
            else high = middle;
        }
        return low;
    }

    /** Visits the cells whose middles lie in a disc. */
    void within(double x, double y, double radius, IntConsumer visitor) {
        int last = row(y + radius);
        for (int row = row(y - radius); row <= last; row++) {
            double away = rowY[row] - y;
            if (Math.abs(away) > radius) continue;
            double half = Math.sqrt(radius * radius - away * away);
            for (int c = firstFrom(row, x - half); c < rowStart[row + 1] && middles.x(c) <= x + half; c++)
                visitor.accept(c);
        }
    }

    /** The middles of at most so many of the cells that are kept, spread evenly over them. */
    Positions sample(IntPredicate kept, int most) {
        int[] all = IntStream.range(0, size()).filter(kept).toArray();
        if (all.length <= most) return middles.select(all);
        // Steps of the golden ratio within each run of cells, since even steps could fall in line with the rows.
        return middles.select(IntStream.range(0, most)
                .map(k -> all[(int) ((k + k * 0.6180339887498949 % 1) * all.length / most)])
                .toArray());
    }
}
