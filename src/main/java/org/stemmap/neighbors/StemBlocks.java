package org.stemmap.neighbors;

import org.stemmap.common.Progress;
import org.stemmap.stand.Bounds;
import org.stemmap.stand.Packing;
import org.stemmap.stand.Positions;

/**
 * Stems in blocks of a few that stand together, each with the stems that may be within reach of one of them, in
 * arrays of their own. One long loop over those arrays is quicker than a short one for each row of a grid. Every pair
 * within reach is met once: among one set of stems, or between two. For one thread.
 */
public final class StemBlocks {
    /** Larger blocks have more candidates that are out of reach, and smaller ones copy them more often. */
    private static final double STEMS_A_BLOCK = 5;

    /** A block is one row of the grid high and so many cells wide. The narrow cells trim its candidates. */
    private static final int CELLS = 3;

    /** The candidates of the current block, from the corner of the packed box and times the scale. */
    public float[] nearX = new float[0];

    public float[] nearY = new float[0];

    /** The labels of those candidates. */
    public int[] nearLabels = new int[0];

    private final CellGrid grid;
    private final Packing packing;
    private final double reach;
    private final double scale;

    /** For a row so many rows from a block's own: how many cells to either side of the block are within reach. */
    private final int[] cellsBeside;

    private float[] x = new float[0];
    private float[] y = new float[0];
    private int[] labels = new int[0];
    private boolean twoSets;

    /** Gives the stem at a position a number, which is handed on with it. */
    public interface Labeller {
        int label(double x, double y);
    }

    /** Takes a stem, scaled as the candidates are, and its candidates: those from (inclusive) to (exclusive). */
    public interface Visitor {
        void visit(float scaledX, float scaledY, int label, int from, int to);
    }

    /** The packing's gaps must be wider than the reach. The count only tunes the blocks. */
    public StemBlocks(Packing packing, double reach, double scale, int count) {
        this.packing = packing;
        Bounds box = packing.box;
        this.reach = reach + box.tolerance();
        this.scale = scale;
        double side = Math.max(reach / 8, Math.sqrt(STEMS_A_BLOCK * box.area() / count));
        grid = new CellGrid(box, CELLS * (int) Math.ceil(box.width() / side), (int) Math.ceil(box.height() / side), 2);
        cellsBeside = new int[(int) Math.min(grid.rows, this.reach / grid.rowHeight + 2)];
        for (int away = 0; away < cellsBeside.length; away++) {
            double gap = grid.rowHeight * Math.max(0, away - 1);
            double half = Math.sqrt(Math.abs(this.reach * this.reach - gap * gap));
            cellsBeside[away] = (int) Math.min(grid.columns, half * grid.columns / box.width() + 1);
        }
    }

    /** No candidate is farther than this from a stem of its block. */
    public double farthest() {
        return reach + Math.hypot((CELLS + 1) * grid.box.width() / grid.columns, 2 * grid.rowHeight);
    }

    /** The second set may be empty. */
    public void fill(Positions first, Positions second, Labeller labeller) {
        grid.fill(packing, first, second);
        twoSets = second.size() > 0;
        int size = first.size() + second.size();
        if (x.length < size) {
            x = new float[size];
            y = new float[size];
            labels = new int[size];
            nearX = new float[size];
            nearY = new float[size];
            nearLabels = new int[size];
        }
        for (int slot = 0; slot < size; slot++) place(slot, labeller);
    }

    private void place(int slot, Labeller labeller) {
        x[slot] = (float) ((packing.x(grid.x[slot]) - grid.box.minX) * scale);
        y[slot] = (float) ((packing.y(grid.y[slot]) - grid.box.minY) * scale);
        labels[slot] = labeller.label(grid.x[slot], grid.y[slot]);
    }

    /** Visits each stem of the first set, with candidates of the second, or of its own where there is no second. */
    public void scan(Visitor visitor, Progress progress) {
        for (int row = 0; row < grid.rows; row++) {
            progress.check();
            for (int left = 0; left < grid.columns; left += CELLS) scanBlock(row, left, visitor);
        }
    }

    private void scanBlock(int row, int left, Visitor visitor) {
        int begin = grid.start[row * grid.columns + left];
        int end = grid.start[row * grid.columns + left + CELLS];
        if (begin == end) return;
        int candidates = gather(row, left);
        // Within one set the block's own stems come first, and each meets only the candidates after itself.
        for (int slot = begin; slot < end; slot++)
            visitor.visit(x[slot], y[slot], labels[slot], twoSets ? 0 : slot - begin + 1, candidates);
    }

    /** Within one set, the stems to the west and the south have met the block's already, and are left out. */
    private int gather(int home, int left) {
        int count = 0;
        int firstRow = twoSets ? Math.max(0, home - cellsBeside.length + 1) : home;
        int endRow = Math.min(grid.rows, home + cellsBeside.length);
        for (int row = firstRow; row < endRow; row++) {
            int beside = cellsBeside[Math.abs(row - home)];
            int cells = (twoSets ? grid.rows + row : row) * grid.columns;
            int from = grid.start[cells + (row == home && !twoSets ? left : Math.max(0, left - beside))];
            int length = grid.start[cells + Math.min(grid.columns, left + CELLS + beside)] - from;
            System.arraycopy(x, from, nearX, count, length);
            System.arraycopy(y, from, nearY, count, length);
            System.arraycopy(labels, from, nearLabels, count, length);
            count += length;
        }
        return count;
    }
}
