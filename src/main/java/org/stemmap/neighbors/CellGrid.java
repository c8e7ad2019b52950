package org.stemmap.neighbors;

import java.util.Arrays;
import org.stemmap.common.Numbers;
import org.stemmap.stand.Bounds;
import org.stemmap.stand.Packing;
import org.stemmap.stand.Positions;

/**
 * Stems sorted into the cells of a grid, row by row, in flat arrays. A stem's place in that order is its slot;
 * the cells of one row follow each other, so any run of them is one run of slots. A grid can be filled again
 * without allocating. It holds one or two layers, the second after the first.
 */
final class CellGrid {
    final int columns;
    final int rows;
    final double rowHeight;
    final Bounds box;
    double[] x = new double[0];
    double[] y = new double[0];
    /** Per slot, the stem's index in its own layer's positions. */
    int[] stem = new int[0];
    /** Per layer and cell, its first slot; the entry after a layer's last cell is that layer's end. */
    final int[] start;

    private final double perColumn;
    private final double perRow;
    private int[] cellOfStem = new int[0];

    CellGrid(Bounds box, int columns, int rows, int layers) {
        this.box = box;
        this.columns = columns;
        this.rows = rows;
        rowHeight = box.height() / rows;
        perColumn = columns / box.width();
        perRow = rows / box.height();
        start = new int[layers * columns * rows + 2];
    }

    int column(double atX) {
        return Numbers.clamp((int) ((atX - box.minX) * perColumn), 0, columns - 1);
    }

    int row(double atY) {
        return Numbers.clamp((int) ((atY - box.minY) * perRow), 0, rows - 1);
    }

    /** A counting sort, which keeps the order of the stems within a cell. */
    void fill(Positions... layers) {
        fill(layers, layers);
    }

    /** For a grid over a packed plot: cells go by the packed positions, and slots hold the true ones. */
    void fill(Packing packing, Positions... layers) {
        Positions[] packed = new Positions[layers.length];
        for (int layer = 0; layer < layers.length; layer++) packed[layer] = packing.packed(layers[layer]);
        fill(layers, packed);
    }

    private void fill(Positions[] layers, Positions[] inGrid) {
        int total = 0;
        for (Positions layer : layers) total += layer.size();
        if (x.length < total) {
            x = new double[total];
            y = new double[total];
            stem = new int[total];
            cellOfStem = new int[total];
        }
        Arrays.fill(start, 0);
        int before = 0;
        for (int layer = 0; layer < layers.length; layer++) {
            count(inGrid[layer], layer, before);
            before += layers[layer].size();
        }
        accumulate(start);
        before = 0;
        for (Positions layer : layers) {
            deal(layer, before);
            before += layer.size();
        }
    }

    // Each loop is a method of its own, so that the JIT compiles it early and once.

    private void count(Positions at, int layer, int before) {
        for (int i = 0; i < at.size(); i++) {
            int cell = (layer * rows + row(at.y(i))) * columns + column(at.x(i));
            cellOfStem[before + i] = cell;
            start[cell + 2]++;
        }
    }

    private static void accumulate(int[] counts) {
        for (int cell = 2; cell < counts.length; cell++) counts[cell] += counts[cell - 1];
    }

    private void deal(Positions at, int before) {
        for (int i = 0; i < at.size(); i++) {
            int slot = start[cellOfStem[before + i] + 1]++;
            x[slot] = at.x(i);
            y[slot] = at.y(i);
            stem[slot] = i;
        }
    }
}
