package org.stemmap.inference.nulls;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BiPredicate;
import org.stemmap.common.Numbers;
import org.stemmap.common.Progress;
import org.stemmap.common.StemMapException;
import org.stemmap.stand.Plot;
import org.stemmap.stand.RandomPoints;

/**
 * Where the stems of one type could stand, and how densely: nowhere in the openings, and elsewhere evenly or as a
 * smooth surface. As a torus, every part of it holds the same share of the stems, so a pattern that is shifted around
 * it keeps the site. Immutable.
 */
final class SiteDensity implements Torus, RandomPoints {
    /** A cell on a slanting edge reaches out of the plot, so a draw may have to be repeated. */
    private static final int TRIES = 20;

    private static final int EVEN_CELLS = 40_000;

    private final PlotCells cells;

    /** The share of the stems in all cells before each, and then 1. */
    private final double[] before;

    /** For each of as many equal steps of that share as there are cells, a cell that lies before it. */
    private final int[] guide;

    /** The weights are each cell's density, in any unit. */
    SiteDensity(PlotCells cells, double[] weights) {
        this.cells = cells;
        before = new double[cells.size() + 1];
        for (int c = 0; c < weights.length; c++) before[c + 1] = before[c] + weights[c] * cells.area(c);
        double total = before[weights.length];
        StemMapException.require(total > 0, "The plot is too narrow to simulate stands in.");
        for (int c = 0; c < before.length; c++) before[c] /= total;
        guide = new int[cells.size()];
        for (int step = 1; step < guide.length; step++)
            guide[step] = firstPassing(guide[step - 1], (step - 0.5) / guide.length);
    }

    /** Even on that ground of a plot whose x and y pass a test, and 0 elsewhere. */
    static SiteDensity even(Plot plot, BiPredicate<Double, Double> ground) {
        PlotCells cells = new PlotCells(plot, EVEN_CELLS, Progress.NONE);
        double[] weights = new double[cells.size()];
        Arrays.setAll(weights, c -> ground.test(cells.middles.x(c), cells.middles.y(c)) ? 1 : 0);
        return new SiteDensity(cells, weights);
    }

    @Override
    public void randomPoint(SplittableRandom random, double[] point) {
        for (int t = 0; t < TRIES; t++) {
            int cell = cellAt(random.nextDouble());
            point[0] = cells.middles.x(cell) + (random.nextDouble() - 0.5) * cells.width(cell);
            point[1] = cells.middles.y(cell) + (random.nextDouble() - 0.5) * cells.rowHeight;
            if (cells.plot.contains(point[0], point[1])) return;
        }
        cells.plot.randomPoint(random, point);
    }

    /** The cell in which the running share of the stems passes this value. It is never an empty one. */
    private int cellAt(double share) {
        double below = Math.min(share, Math.nextDown(1.0));
        return firstPassing(guide[(int) (Math.max(0, below) * guide.length)], below);
    }

    private int firstPassing(int from, double share) {
        int cell = from;
        while (before[cell + 1] <= share) cell++;
        return cell;
    }

    @Override
    public double[] toSquare(double x, double y) {
        int row = cells.row(y);
        int first = cells.rowStart[row];
        int end = cells.rowStart[row + 1];
        double share = before[end] - before[first];
        if (share == 0) return new double[] {0.5, before[first]};
        int cell = Math.min(end - 1, cells.firstFrom(row, x));
        if (cell > first && x < cells.middles.x(cell) - cells.width(cell) / 2) cell--;
        double east = Numbers.clamp((x - cells.middles.x(cell)) / cells.width(cell) + 0.5, 0, 1);
        double north = Numbers.clamp((y - cells.middles.y(cell)) / cells.rowHeight + 0.5, 0, 1);
        return new double[] {
            (before[cell] + east * (before[cell + 1] - before[cell]) - before[first]) / share,
            before[first] + north * share
        };
    }

    @Override
    public double[] fromSquare(double u, double v) {
        int row = cells.row(cells.middles.y(cellAt(v)));
        double start = before[cells.rowStart[row]];
        double share = before[cells.rowStart[row + 1]] - start;
        int cell = cellAt(start + u * share);
        double east = (start + u * share - before[cell]) / (before[cell + 1] - before[cell]);
        double x = cells.middles.x(cell) + (east - 0.5) * cells.width(cell);
        double y = cells.middles.y(cell) + ((v - start) / share - 0.5) * cells.rowHeight;
        return new double[] {x, cells.plot.contains(x, y) ? y : cells.middles.y(cell)};
    }
}
